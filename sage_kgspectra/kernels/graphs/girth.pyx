"""The girth of a simple graph.

A search from every vertex is quadratic near a cage. Two kinds of hint cut it
short. Both are verified here, so a wrong hint costs time but never the answer.
"""

from cpython.exc cimport PyErr_CheckSignals
from libc.string cimport memset

from ..arena cimport Arena
from .flat_graph cimport FlatGraph, flattened

cdef extern from *:
    void __builtin_prefetch(const void*) noexcept nogil

cdef enum:
    # Otherwise a vertex's mark is its depth modulo 3, which tells its neighbours' layers apart and stays in the cache.
    UNSEEN = 3
    DISCARDED = 4
    PREFETCHED = 8


def girth(adjacency, automorphisms=(), parents=(), origin=None):
    """Return the length of a shortest cycle, or ``None`` for a forest.

    Of each orbit of the ``automorphisms``, one vertex is searched.

    ``parents`` lists ``(graph, girth)``, and ``origin`` maps each vertex to one
    of theirs, numbered end to end, or to -1. Where that map keeps edges and
    folds none together, a cycle is at least as long as a parent's girth.
    """
    cdef CycleSearch search = CycleSearch(flattened(adjacency))
    cdef int floor = 3
    for images in automorphisms:
        search.join_orbits(images)
    if parents:
        search.search_changes([graph for graph, _ in parents], origin)
        floor = min([length for _, length in parents])
    search.search_until(floor + (search.bipartite and floor % 2))
    return search.best if search.best <= search.graph.n else None


cdef class CycleSearch(Arena):
    cdef FlatGraph graph
    cdef int best
    cdef bint bipartite
    cdef int* queue
    cdef char* mark
    cdef int* live_degree
    cdef int* leader       # a forest whose roots are the least vertices of the orbits

    def __init__(self, FlatGraph graph not None):
        cdef int v
        self.graph, self.best, self.bipartite = graph, graph.n + 1, graph.components_and_bipartite()[1]
        self.queue, self.live_degree = self.ints(graph.n), self.ints(graph.n)
        self.mark = <char*>self.zeroed(graph.n, 1)
        for v in range(graph.n):
            self.mark[v], self.live_degree[v] = UNSEEN, graph.start[v + 1] - graph.start[v]

    cdef join_orbits(self, const int[::1] images):
        cdef FlatGraph graph = self.graph
        cdef int v, i, a, b
        if images.shape[0] != graph.n:
            raise ValueError("an automorphism must list the image of every vertex")
        memset(self.queue, 0, graph.n * sizeof(int))
        for v in range(graph.n):
            if not 0 <= images[v] < graph.n or self.queue[images[v]]:
                raise ValueError("an automorphism must be a permutation")
            self.queue[images[v]] = True
        if self.leader == NULL:
            self.leader = self.ints(graph.n)
            for v in range(graph.n):
                self.leader[v] = v
        for v in range(graph.n):
            for i in range(graph.start[v], graph.start[v + 1]):
                if graph.heads[i] > v and not graph.has_arc(images[v], images[graph.heads[i]]):
                    raise ValueError(f"the permutation does not keep the edge between {v} and {graph.heads[i]}")
            a, b = self.find(v), self.find(images[v])
            self.leader[max(a, b)] = min(a, b)

    cdef inline int find(self, int v) noexcept nogil:
        while self.leader[v] != v:
            self.leader[v] = self.leader[self.leader[v]]
            v = self.leader[v]
        return v

    cdef search_changes(self, list parents, const int[::1] origin):
        """Search from enough vertices to meet every cycle that does not come from a parent."""
        cdef FlatGraph graph = self.graph, parent
        cdef int v, i, image, total = 0, first = 0
        cdef bint changed
        for parent in parents:
            total += parent.n
        if origin is None or origin.shape[0] != graph.n:
            raise ValueError("every vertex needs an origin")
        for v in range(graph.n):
            if not -1 <= origin[v] < total:
                raise ValueError(f"vertex {v} comes from no vertex of the parents")
            if origin[v] < 0:
                self.search_from(v)
        cdef int* last_seen_at = self.ints(total)
        for parent in parents:
            for v in range(graph.n):
                if self.mark[v] == DISCARDED or not first <= origin[v] < first + parent.n:
                    continue
                changed = False
                for i in range(graph.start[v], graph.start[v + 1]):
                    if self.mark[graph.heads[i]] != DISCARDED:
                        image = origin[graph.heads[i]]
                        changed |= last_seen_at[image] == v + 1 or not parent.has_arc(origin[v] - first, image - first)
                        last_seen_at[image] = v + 1
                if changed:
                    self.search_from(v)
            first += parent.n

    cdef search_until(self, int floor):
        cdef int v
        for v in range(self.graph.n):
            if self.best <= floor:
                break
            if self.leader == NULL or self.leader[v] == v:
                self.search_from(v)

    cdef int search_from(self, int root) except -1:
        if self.mark[root] == UNSEEN:
            with nogil:
                self.shorten(root)
                self.discard(root)
            PyErr_CheckSignals()
        return 0

    cdef void shorten(self, int root) noexcept nogil:
        cdef int head = 0, tail = 1, layer_end = 1, level = 0, v, w, i, best = self.best
        cdef char here = 0, below = 1, seen
        cdef char* mark = self.mark
        cdef int* queue = self.queue
        cdef int* start = self.graph.start
        cdef int* heads = self.graph.heads
        queue[0], mark[root] = root, here
        while head < tail:
            if head == layer_end:
                level, layer_end, here, below = level + 1, tail, below, (below + 1) % 3
            if 2 * level + 1 + self.bipartite >= best:
                break
            if head + 2 * PREFETCHED < tail:
                __builtin_prefetch(start + queue[head + 2 * PREFETCHED])
                __builtin_prefetch(heads + start[queue[head + PREFETCHED]])
                __builtin_prefetch(heads + start[queue[head + PREFETCHED] + 1] - 1)
            v = queue[head]
            head += 1
            for i in range(start[v], start[v + 1]):
                w = heads[i]
                seen = mark[w]
                if seen == UNSEEN:
                    if 2 * level + 2 < best:
                        mark[w], queue[tail] = below, w
                        tail += 1
                elif seen == here or seen == below:
                    best = min(best, 2 * level + 1 + (seen == below))
        for head in range(tail):
            mark[queue[head]] = UNSEEN
        self.best = best

    cdef void discard(self, int root) noexcept nogil:
        # No shorter cycle passes through the root. Peeling the trees that it leaves keeps long cycles linear.
        cdef int size = 1, v, w, i
        self.queue[0], self.mark[root] = root, DISCARDED
        while size:
            size -= 1
            v = self.queue[size]
            for i in range(self.graph.start[v], self.graph.start[v + 1]):
                w = self.graph.heads[i]
                self.live_degree[w] -= 1
                if self.mark[w] == UNSEEN and self.live_degree[w] <= 1:
                    self.mark[w], self.queue[size] = DISCARDED, w
                    size += 1
