"""The vertex connectivity and the diameter. Sage and networkx take minutes where a search needs milliseconds."""

from cpython.exc cimport PyErr_CheckSignals

from ..arena cimport Arena
from ..bits cimport bit, random_below, word
from .flat_graph cimport FlatGraph


cdef class Fans(Arena):
    """Paths from one vertex to a set of targets that share only that vertex, by augmenting."""

    cdef FlatGraph graph
    cdef int* target     # those that hold ``mark``
    cdef int* before     # the vertex before this one on its path, if ``used`` holds ``fan``
    cdef int* used
    cdef int* seen       # for each vertex: on arriving, and on leaving
    cdef int* came_from
    cdef int* queue
    cdef int mark, fan, stamp

    def __init__(self, FlatGraph graph not None):
        self.graph, self.target, self.before, self.used = graph, self.ints(graph.n), self.ints(graph.n), self.ints(graph.n)
        self.seen, self.came_from, self.queue = self.ints(2 * graph.n), self.ints(2 * graph.n), self.ints(2 * graph.n)

    cdef int paths(self, int source, int most) noexcept:
        cdef int count = 0
        self.fan += 1
        while count < most and self.augment(source):
            count += 1
        return count

    cdef bint augment(self, int source) noexcept:
        cdef int head = 0, tail = 1, node, v, arc
        self.stamp += 1
        self.queue[0], self.seen[2 * source], self.seen[2 * source + 1] = 2 * source + 1, self.stamp, self.stamp
        while head < tail:
            node, head = self.queue[head], head + 1
            v = node >> 1
            if node & 1:
                for arc in range(self.graph.start[v], self.graph.start[v + 1]):
                    tail = self.reach(2 * self.graph.heads[arc], node, tail)
                if self.used[v] == self.fan:
                    tail = self.reach(2 * v, node, tail)
            elif self.used[v] == self.fan:
                tail = self.reach(2 * self.before[v] + 1, node, tail)
            elif self.target[v] != self.mark:
                tail = self.reach(node + 1, node, tail)
            else:
                while node != 2 * source + 1:
                    if not node & 1:
                        v = self.came_from[node] >> 1
                        self.before[node >> 1], self.used[node >> 1] = v, self.fan * (v != node >> 1)
                    node = self.came_from[node]
                return True
        return False

    cdef inline int reach(self, int node, int origin, int tail) noexcept:
        if self.seen[node] == self.stamp:
            return tail
        self.seen[node], self.came_from[node], self.queue[tail] = self.stamp, origin, node
        return tail + 1


def connectivity(FlatGraph graph not None, int most):
    """The vertex connectivity, or ``most`` if it is at least that. ``most`` must not be above the least degree.

    A smaller cut separates two of the first vertices, or some later vertex from all before it. In a random order,
    those are soon near.
    """
    cdef Fans fans = Fans(graph)
    cdef int* order = fans.ints(graph.n)
    cdef int i, j, arc, first = most
    cdef word state = 0
    for i in range(graph.n):
        j = random_below(&state, i + 1)
        order[i], order[j] = order[j], i
    for i in range(first):
        fans.mark += 1
        for arc in range(graph.start[order[i]], graph.start[order[i] + 1]):
            fans.target[graph.heads[arc]] = fans.mark
        for j in range(i):
            if fans.target[order[j]] != fans.mark:
                most = fans.paths(order[j], most)
    fans.mark += 1
    for i in range(graph.n):
        PyErr_CheckSignals()
        if i >= first:
            most = fans.paths(order[i], most)
        fans.target[order[i]] = fans.mark
    return most


def diameter(FlatGraph graph not None, int most):
    """Of a connected graph, from 64 vertices at a time. It stops at any value above ``most``."""
    cdef Arena scratch = Arena()
    cdef word* near = <word*>scratch.zeroed(graph.n, sizeof(word))
    cdef word* wider = <word*>scratch.zeroed(graph.n, sizeof(word))
    cdef int first, v, arc, radius, largest = 0
    cdef word changed, sources
    for first in range(0, graph.n, 64):
        for v in range(graph.n):
            near[v] = bit(v) if first <= v < first + 64 else 0
        radius, changed = -1, 1
        while changed and radius <= most:
            PyErr_CheckSignals()
            radius, changed = radius + 1, 0
            for v in range(graph.n):
                sources = near[v]
                for arc in range(graph.start[v], graph.start[v + 1]):
                    sources |= near[graph.heads[arc]]
                wider[v], changed = sources, changed | (sources ^ near[v])
            near, wider = wider, near
        if (largest := max(largest, radius)) > most:
            break
    return largest
