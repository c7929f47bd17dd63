"""The girth of a simple graph.

A search from every vertex is quadratic near a cage. Two kinds of hint cut it
short. Both are verified here, so a wrong hint costs time but never the answer.
"""

from cpython.exc cimport PyErr_CheckSignals
from libc.string cimport memset

from ..arena cimport Arena
from .flat_graph cimport FlatGraph, flattened

cdef enum:
    UNSEEN = -1
    DISCARDED = -2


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
    cdef int* depth
    cdef int* live_degree
    cdef int* leader       # a forest whose roots are the least vertices of the orbits

    def __init__(self, FlatGraph graph not None):
        cdef int v
        self.graph, self.best, self.bipartite = graph, graph.n + 1, graph.components_and_bipartite()[1]
        self.queue, self.depth, self.live_degree = self.ints(graph.n), self.ints(graph.n), self.ints(graph.n)
        for v in range(graph.n):
            self.depth[v], self.live_degree[v] = UNSEEN, graph.start[v + 1] - graph.start[v]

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
                if self.depth[v] == DISCARDED or not first <= origin[v] < first + parent.n:
                    continue
                changed = False
                for i in range(graph.start[v], graph.start[v + 1]):
                    if self.depth[graph.heads[i]] != DISCARDED:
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
        if self.depth[root] == UNSEEN:
            with nogil:
                self.shorten(root)
                self.discard(root)
            PyErr_CheckSignals()
        return 0

    cdef void shorten(self, int root) noexcept nogil:
        cdef int head = 0, tail = 1, v, w, i, level, best = self.best
        cdef int* depth = self.depth
        cdef int* queue = self.queue
        cdef int* start = self.graph.start
        cdef int* heads = self.graph.heads
        queue[0], depth[root] = root, 0
        while head < tail:
            v = queue[head]
            level = depth[v]
            head += 1
            if 2 * level + 1 + self.bipartite >= best:
                break
            for i in range(start[v], start[v + 1]):
                w = heads[i]
                if depth[w] >= level:
                    best = min(best, level + depth[w] + 1)
                elif 2 * level + 2 < best and depth[w] == UNSEEN:
                    depth[w], queue[tail] = level + 1, w
                    tail += 1
        for head in range(tail):
            depth[queue[head]] = UNSEEN
        self.best = best

    cdef void discard(self, int root) noexcept nogil:
        # No shorter cycle passes through the root. Peeling the trees that it leaves keeps long cycles linear.
        cdef int size = 1, v, w, i
        self.queue[0], self.depth[root] = root, DISCARDED
        while size:
            size -= 1
            v = self.queue[size]
            for i in range(self.graph.start[v], self.graph.start[v + 1]):
                w = self.graph.heads[i]
                self.live_degree[w] -= 1
                if self.depth[w] == UNSEEN and self.live_degree[w] <= 1:
                    self.depth[w], self.queue[size] = DISCARDED, w
                    size += 1
