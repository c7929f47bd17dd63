"""A graph of degree at most k whose vertices and edges come and go."""

from libc.string cimport memcpy, memset

from ..graphs.flat_graph cimport FlatGraph

from ...arguments import MAX_ORDER as LARGEST_ORDER


cdef class ChangingGraph(Arena):
    """It starts as the regular ``graph``, and may grow to ``capacity`` vertices."""

    def __init__(self, FlatGraph graph not None, int capacity):
        cdef int v
        degrees = graph.degree_counts()
        if len(degrees) != 1 or min(degrees) < 3 or max(capacity, graph.n) > LARGEST_ORDER:
            raise ValueError(f"the graph must be regular, of degree 3 or more and order at most {LARGEST_ORDER}")
        self.n, self.k, self.capacity = graph.n, min(degrees), max(capacity, graph.n)
        self.neighbours = self.ints(<size_t>self.capacity * self.k)
        self.degree, self.seen = self.ints(self.capacity), self.ints(self.capacity)
        self.queue = self.ints(self.capacity + 1)
        memcpy(self.neighbours, graph.heads, <size_t>self.n * self.k * sizeof(int))
        for v in range(self.n):
            self.degree[v] = self.k

    def flat(self):
        """Return a copy of the graph, which must be regular."""
        return FlatGraph.from_rows(<int[:self.n, :self.k]>self.neighbours)

    def is_bipartite(self):
        side = bytearray(self.n)
        return self.colour(side)

    cdef void add(self, int v, int w) noexcept nogil:
        self.neighbours[<size_t>v * self.k + self.degree[v]] = w
        self.neighbours[<size_t>w * self.k + self.degree[w]] = v
        self.degree[v] += 1
        self.degree[w] += 1

    cdef void drop(self, int v, int w) noexcept nogil:
        cdef int* row
        cdef int i
        for _ in range(2):
            row, i = self.neighbours + <size_t>v * self.k, 0
            while row[i] != w:
                i += 1
            self.degree[v] -= 1
            row[i] = row[self.degree[v]]
            row[self.degree[v]] = v
            v, w = w, v

    cdef bint has_edge(self, int v, int w) noexcept nogil:
        cdef int i
        for i in range(self.degree[v]):
            if self.neighbours[<size_t>v * self.k + i] == w:
                return True
        return False

    cdef void remove_vertex(self, int v) noexcept nogil:
        """The last vertex takes its number."""
        cdef int w, last = self.n - 1
        while self.degree[v]:
            self.drop(v, self.neighbours[<size_t>v * self.k])
        while self.degree[last]:
            w = self.neighbours[<size_t>last * self.k]
            self.drop(last, w)
            self.add(v, w)
        self.n -= 1

    cdef void add_vertex(self) noexcept nogil:
        cdef int i
        for i in range(self.k):
            self.neighbours[<size_t>self.n * self.k + i] = self.n
        self.degree[self.n] = 0
        self.n += 1

    cdef void copy_from(self, ChangingGraph other) noexcept nogil:
        self.n = other.n
        memcpy(self.neighbours, other.neighbours, <size_t>other.n * self.k * sizeof(int))
        memcpy(self.degree, other.degree, other.n * sizeof(int))

    cdef bint colour(self, char* side) noexcept nogil:
        """Give each vertex the side 0 or 1; false if there is an odd cycle."""
        cdef int root, head, tail, v, w, i
        memset(side, 2, self.n)
        for root in range(self.n):
            if side[root] == 2:
                side[root], self.queue[0], head, tail = 0, root, 0, 1
                while head < tail:
                    v, head = self.queue[head], head + 1
                    for i in range(self.degree[v]):
                        w = self.neighbours[<size_t>v * self.k + i]
                        if side[w] == side[v]:
                            return False
                        if side[w] == 2:
                            side[w], self.queue[tail], tail = 1 - side[v], w, tail + 1
        return True

    cdef bint is_on_short_cycle(self, int v, int w, int g) noexcept nogil:
        """Whether the edge vw lies on a cycle shorter than g: balls around its ends, without it, would meet."""
        cdef int end, root, head, tail, stop, x, y, i
        self.stamp += 2
        self.seen[v], self.seen[w] = self.stamp, self.stamp + 1
        for end in range(2):
            root = w if end else v
            self.queue[0], head, tail = root, 0, 1
            for _ in range((g - 2 + end) // 2):
                stop = tail
                while head < stop:
                    x, head = self.queue[head], head + 1
                    for i in range(self.degree[x]):
                        y = self.neighbours[<size_t>x * self.k + i]
                        if self.seen[y] < self.stamp:
                            self.seen[y], self.queue[tail], tail = self.stamp + end, y, tail + 1
                        elif self.seen[y] != self.stamp + end and not (x == root and y == v + w - root):
                            return True
        return False
