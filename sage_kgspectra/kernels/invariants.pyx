"""Girth, components and two-colouring of a simple graph."""

from cpython.exc cimport PyErr_CheckSignals
from cpython.number cimport PyNumber_Index

from .arena cimport Arena


cdef class FlatGraph(Arena):
    """Adjacency lists on 0..n-1, packed into one array."""

    cdef int n
    cdef size_t* start
    cdef int* heads
    cdef int* queue
    cdef int* depth
    cdef int* live_degree

    def __init__(self, adjacency):
        cdef size_t position = 0
        cdef int v, w
        self.n = len(adjacency)
        self.start = <size_t*>self.zeroed(self.n + 1, sizeof(size_t))
        self.heads = self.ints(sum(map(len, adjacency)))
        self.queue = self.ints(self.n)
        self.depth = self.ints(self.n)
        self.live_degree = self.ints(self.n)
        for v in range(self.n):
            for entry in adjacency[v]:
                w = PyNumber_Index(entry)
                if not 0 <= w < self.n:
                    raise ValueError(f"vertex {v} has neighbour {w}, outside 0..{self.n - 1}")
                self.heads[position] = w
                position += 1
            self.start[v + 1] = position

    def defect(self):
        """Return ``(kind, v, w)`` for a loop, repeated edge or one-way edge, else ``None``."""
        cdef int v, w
        cdef size_t i
        cdef size_t* fill = <size_t*>self.zeroed(self.n + 1, sizeof(size_t))
        cdef int* tails = self.ints(self.start[self.n])
        self.clear_depths()
        for v in range(self.n):
            for i in range(self.start[v], self.start[v + 1]):
                w = self.heads[i]
                if w == v:
                    return "loop", v, w
                if self.depth[w] == v:
                    return "repeated", v, w
                self.depth[w] = v
                fill[w + 1] += 1
        for v in range(self.n):
            fill[v + 1] += fill[v]
        for v in range(self.n):
            for i in range(self.start[v], self.start[v + 1]):
                tails[fill[self.heads[i]]] = v
                fill[self.heads[i]] += 1
        self.clear_depths()
        for v in range(self.n):
            for i in range(self.start[v], self.start[v + 1]):
                self.depth[self.heads[i]] = v
            for i in range(fill[v - 1] if v else 0, fill[v]):
                if self.depth[tails[i]] != v:
                    return "one-way", tails[i], v
        return None

    def sorted_lists(self):
        """Return the adjacency lists as sorted tuples of Python ints."""
        cdef int v
        cdef size_t i
        cdef list row, rows = []
        for v in range(self.n):
            row = [self.heads[i] for i in range(self.start[v], self.start[v + 1])]
            row.sort()
            rows.append(tuple(row))
        return tuple(rows)

    def girth(self):
        """Return the length of a shortest cycle, or ``None`` for a forest."""
        cdef int root = 0, stop, best = self.n + 1
        self.clear_depths()
        for root in range(self.n):
            self.live_degree[root] = self.start[root + 1] - self.start[root]
        root = 0
        while root < self.n and best > 3:
            stop = min(self.n, root + 256)
            with nogil:
                while root < stop:
                    if self.depth[root] == -1:
                        best = self.shortest_cycle_from(root, best)
                        self.discard(root)
                    root += 1
            PyErr_CheckSignals()
        return best if best <= self.n else None

    def components_and_bipartite(self):
        """Return the number of components and whether the graph is bipartite."""
        cdef int root, v, w, head, tail, components = 0
        cdef size_t i
        cdef bint bipartite = True
        self.clear_depths()
        with nogil:
            for root in range(self.n):
                if self.depth[root] >= 0:
                    continue
                components += 1
                self.depth[root] = 0
                self.queue[0] = root
                head, tail = 0, 1
                while head < tail:
                    v = self.queue[head]
                    head += 1
                    for i in range(self.start[v], self.start[v + 1]):
                        w = self.heads[i]
                        if self.depth[w] < 0:
                            self.depth[w] = self.depth[v] + 1
                            self.queue[tail] = w
                            tail += 1
                        elif self.depth[w] == self.depth[v]:
                            bipartite = False
        return components, bipartite

    cdef void clear_depths(self) noexcept nogil:
        cdef int v
        for v in range(self.n):
            self.depth[v] = -1

    cdef int shortest_cycle_from(self, int root, int best) noexcept nogil:
        cdef int head = 0, tail = 1, v, w, level
        cdef size_t i
        cdef int* depth = self.depth
        self.queue[0] = root
        depth[root] = 0
        while head < tail:
            v = self.queue[head]
            level = depth[v]
            head += 1
            if 2 * level + 1 >= best:
                break
            for i in range(self.start[v], self.start[v + 1]):
                w = self.heads[i]
                if depth[w] >= level:
                    best = min(best, level + depth[w] + 1)
                elif 2 * level + 2 < best and depth[w] == -1:
                    depth[w] = level + 1
                    self.queue[tail] = w
                    tail += 1
        for head in range(tail):
            depth[self.queue[head]] = -1
        return best

    cdef void discard(self, int root) noexcept nogil:
        # Depth -2 marks a vertex on no unseen cycle. Peeling the trees that this
        # leaves keeps long cycles linear.
        cdef int size = 1, v, w
        cdef size_t i
        self.queue[0] = root
        self.depth[root] = -2
        while size:
            size -= 1
            v = self.queue[size]
            for i in range(self.start[v], self.start[v + 1]):
                w = self.heads[i]
                self.live_degree[w] -= 1
                if self.depth[w] == -1 and self.live_degree[w] <= 1:
                    self.depth[w] = -2
                    self.queue[size] = w
                    size += 1


def girth(adjacency):
    """Return the girth of a simple graph given by adjacency lists, or ``None``."""
    return FlatGraph(adjacency).girth()
