"""Adjacency lists in two integer arrays: four bytes for each vertex and each end of an edge."""

from cpython.number cimport PyNumber_Index
from libc.stdlib cimport qsort
from libc.string cimport memcmp, memcpy

from zlib import crc32


cdef int compare(const void* a, const void* b) noexcept nogil:
    return (<int*>a)[0] - (<int*>b)[0]


cdef class FlatGraph(Arena):
    """An immutable sequence of sorted neighbour lists. As a buffer it is those lists end to end."""

    def __init__(self, adjacency):
        cdef int v, position = 0
        cdef int arcs = self.allocate(len(adjacency), sum(map(len, adjacency)))
        for v in range(self.n):
            for entry in adjacency[v]:
                if position == arcs:
                    raise ValueError("the lists changed while they were read")
                self.heads[position] = self.checked(v, PyNumber_Index(entry))
                position += 1
            self.start[v + 1] = position
        self.sort_rows()

    @staticmethod
    def from_rows(const int[:, ::1] rows not None):
        """Return the graph in which row v of the array lists the neighbours of v."""
        cdef FlatGraph graph = FlatGraph.__new__(FlatGraph)
        cdef int v, i, k = rows.shape[1]
        graph.allocate(rows.shape[0], rows.shape[0] * rows.shape[1])
        for v in range(graph.n):
            for i in range(k):
                graph.heads[v * k + i] = graph.checked(v, rows[v, i])
            graph.start[v + 1] = (v + 1) * k
        graph.sort_rows()
        return graph

    @staticmethod
    def from_edges(int n, const int[::1] ends not None):
        """Return the graph whose edges are the consecutive pairs of ``ends``."""
        if ends.shape[0] % 2:
            raise ValueError("an edge has two ends")
        return from_ends(n, &ends[0] if ends.shape[0] else NULL, ends.shape[0] // 2)

    def __len__(self):
        return self.n

    def __getitem__(self, int v):
        cdef int i
        if not 0 <= v < self.n:
            raise IndexError(v)
        return tuple([self.heads[i] for i in range(self.start[v], self.start[v + 1])])

    def __getbuffer__(self, Py_buffer* view, int flags):
        if flags & 1:
            raise BufferError("a FlatGraph is immutable")
        self.buffer_shape[0], self.buffer_shape[1] = self.start[self.n], sizeof(int)
        view.obj, view.buf, view.len = self, self.heads, self.start[self.n] * sizeof(int)
        view.format, view.itemsize, view.readonly, view.ndim = b"i", sizeof(int), True, 1
        view.shape, view.strides = self.buffer_shape, self.buffer_shape + 1
        view.suboffsets = view.internal = NULL

    def __eq__(self, other):
        if not isinstance(other, FlatGraph):
            return NotImplemented
        cdef FlatGraph that = other
        return (self.n == that.n and memcmp(self.start, that.start, (self.n + 1) * sizeof(int)) == 0
                and memcmp(self.heads, that.heads, self.start[self.n] * sizeof(int)) == 0)

    def __hash__(self):
        return crc32(self)

    def degree_counts(self):
        """Return how many vertices have each degree, the least degree first."""
        cdef int v, degree, run = 0
        counts = {}
        for v in range(self.n):
            degree = self.start[v + 1] - self.start[v]
            run += 1
            if v + 1 == self.n or self.start[v + 2] - self.start[v + 1] != degree:
                counts[degree] = counts.get(degree, 0) + run
                run = 0
        return dict(sorted(counts.items()))

    def defect(self):
        """Return ``(kind, v, w)`` for a loop, repeated edge or one-way edge, else ``None``."""
        cdef int v, i
        for v in range(self.n):
            for i in range(self.start[v], self.start[v + 1]):
                if self.heads[i] == v:
                    return "loop", v, v
                if i > self.start[v] and self.heads[i] == self.heads[i - 1]:
                    return "repeated", v, self.heads[i]
        for v in range(self.n):
            for i in range(self.start[v], self.start[v + 1]):
                if not self.has_arc(self.heads[i], v):
                    return "one-way", v, self.heads[i]
        return None

    def components_and_bipartite(self):
        """Return the number of components and whether the graph is bipartite."""
        cdef Arena scratch = Arena()
        cdef int* queue = scratch.ints(self.n)
        cdef char* colour = <char*>scratch.zeroed(self.n, 1)
        cdef int root, v, w, i, head, tail, components = 0
        cdef bint bipartite = True
        with nogil:
            for root in range(self.n):
                if colour[root]:
                    continue
                components += 1
                colour[root], queue[0], head, tail = 1, root, 0, 1
                while head < tail:
                    v = queue[head]
                    head += 1
                    for i in range(self.start[v], self.start[v + 1]):
                        w = self.heads[i]
                        if not colour[w]:
                            colour[w], queue[tail] = 3 - colour[v], w
                            tail += 1
                        elif colour[w] == colour[v]:
                            bipartite = False
        return components, bipartite

    cdef int allocate(self, n, arcs) except -1:
        if n < 0 or max(n, arcs) >= 2 ** 31 - 1:
            raise ValueError(f"{n} vertices and {arcs // 2} edges do not fit 32-bit arrays")
        self.n, self.start, self.heads = n, self.ints(n + 1), self.ints(arcs)
        return arcs

    cdef int checked(self, long long v, long long w) except -1:
        if not 0 <= w < self.n:
            raise ValueError(f"vertex {v} has neighbour {w}, outside 0..{self.n - 1}")
        return w

    cdef void sort_rows(self) noexcept nogil:
        cdef int v, i, j, w, size
        cdef int* row
        for v in range(self.n):
            row, size = self.heads + self.start[v], self.start[v + 1] - self.start[v]
            if size > 32:
                qsort(row, size, sizeof(int), compare)
                continue
            for i in range(1, size):
                w, j = row[i], i
                while j and row[j - 1] > w:
                    row[j] = row[j - 1]
                    j -= 1
                row[j] = w

    cdef bint has_arc(self, int v, int w) noexcept nogil:
        cdef int middle, low = self.start[v], high = self.start[v + 1]
        while low < high:
            middle = low + (high - low) // 2
            if self.heads[middle] < w:
                low = middle + 1
            else:
                high = middle
        return low < self.start[v + 1] and self.heads[low] == w


cpdef FlatGraph flattened(adjacency):
    return adjacency if isinstance(adjacency, FlatGraph) else FlatGraph(adjacency)


cdef FlatGraph from_ends(int n, const int* ends, size_t edges):
    cdef FlatGraph graph = FlatGraph.__new__(FlatGraph)
    cdef Arena scratch = Arena()
    cdef size_t i
    cdef int v
    graph.allocate(n, 2 * edges)
    for i in range(2 * edges):
        graph.start[graph.checked(ends[i ^ 1], ends[i]) + 1] += 1
    for v in range(n):
        graph.start[v + 1] += graph.start[v]
    cdef int* fill = scratch.ints(n)
    memcpy(fill, graph.start, n * sizeof(int))
    for i in range(2 * edges):
        graph.heads[fill[ends[i]]] = ends[i ^ 1]
        fill[ends[i]] += 1
    graph.sort_rows()
    return graph
