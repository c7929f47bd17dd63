"""Distances, orbits, cycles and matchings of large graphs. Results are arrays of C ints."""

from cpython.exc cimport PyErr_CheckSignals

from array import array

from ..bits cimport random_below, word
from .flat_graph cimport FlatGraph


cdef filled(int n, int value):
    return array("i", [value]) * n


def distances(FlatGraph graph not None, sources, int limit=2 ** 30):
    """Return each vertex's distance from the sources; -1 beyond ``limit``."""
    result = filled(graph.n, -1)
    cdef int[::1] distance = result, queue = filled(graph.n, 0)
    cdef int v, i, head = 0, tail = 0
    for v in sources:
        if distance[graph.checked(v, v)] < 0:
            distance[v], queue[tail] = 0, v
            tail += 1
    while head < tail and distance[queue[head]] < limit:
        v = queue[head]
        head += 1
        for i in range(graph.start[v], graph.start[v + 1]):
            if distance[graph.heads[i]] < 0:
                distance[graph.heads[i]], queue[tail] = distance[v] + 1, graph.heads[i]
                tail += 1
    return result


def orbit_leaders(int n, permutations):
    """Return the least point of each point's orbit."""
    result = array("i", range(n))
    cdef int[::1] leader = result
    cdef const int[::1] images
    cdef int v, a, b
    for images in permutations:
        for v in range(n):
            a, b = v, images[v]
            while leader[a] != a:
                leader[a] = leader[leader[a]]
                a = leader[a]
            while leader[b] != b:
                leader[b] = leader[leader[b]]
                b = leader[b]
            leader[max(a, b)] = min(a, b)
    for v in range(n):
        leader[v] = leader[leader[v]]
    return result


def short_cycle(FlatGraph graph not None, int girth):
    """Return the vertices of a cycle whose length is the girth, in order."""
    cdef int[::1] depth = filled(graph.n, -1), parent = filled(graph.n, 0), queue = filled(graph.n, 0)
    cdef int root, v, w, i, head, tail
    for root in range(graph.n):
        depth[root], parent[root], queue[0], head, tail = 0, -1, root, 0, 1
        while head < tail and 2 * depth[queue[head]] < girth:
            v = queue[head]
            head += 1
            for i in range(graph.start[v], graph.start[v + 1]):
                w = graph.heads[i]
                if depth[w] < 0:
                    depth[w], parent[w], queue[tail] = depth[v] + 1, v, w
                    tail += 1
                elif w != parent[v] and depth[v] + depth[w] + 1 == girth:
                    down, up = [v], [w]
                    for path in (down, up):
                        while path[len(path) - 1] != root:
                            path.append(parent[<int>path[len(path) - 1]])
                    return down[::-1] + up[:len(up) - 1]
        for i in range(tail):
            depth[queue[i]] = -1
        PyErr_CheckSignals()
    raise ValueError(f"the graph has no cycle of length {girth}")


def perfect_matching(FlatGraph graph not None, long long steps):
    """Return each vertex's partner, or ``None`` after that many steps.

    A single vertex takes a random neighbour, whose former partner goes on. In a
    regular bipartite graph this is a random walk that ends with probability 1.
    """
    result = filled(graph.n, -1)
    cdef int[::1] partner = result
    cdef word state = 0
    cdef int first, v, w, displaced
    for first in range(graph.n):
        v = first if partner[first] < 0 else -1
        while v >= 0:
            steps -= 1
            if steps < 0 or graph.start[v + 1] == graph.start[v]:
                return None
            w = graph.heads[graph.start[v] + random_below(&state, graph.start[v + 1] - graph.start[v])]
            displaced, partner[v], partner[w] = partner[w], w, v
            v = displaced
            if v >= 0:
                partner[v] = -1
            if not steps & 0xFFFFF:
                PyErr_CheckSignals()
    return result


def far_edges(FlatGraph graph not None, int apart, int count):
    """Greedily choose up to ``count`` edges whose ends are ``apart`` or more from each other's."""
    cdef int[::1] reach = filled(graph.n, 0), queue = filled(graph.n, 0)
    cdef int v, w, x, i, j, head, tail
    edges = []
    for v in range(graph.n):
        for i in range(graph.start[v], graph.start[v + 1]):
            w = graph.heads[i]
            if len(edges) == count:
                return edges
            if reach[v] or reach[w]:
                continue
            edges.append((v, w))
            reach[v], reach[w], queue[0], queue[1], head, tail = apart, apart, v, w, 0, 2
            while head < tail:
                x = queue[head]
                head += 1
                for j in range(graph.start[x], graph.start[x + 1] if reach[x] > 1 else 0):
                    if reach[graph.heads[j]] < reach[x] - 1:
                        reach[graph.heads[j]], queue[tail] = reach[x] - 1, graph.heads[j]
                        tail += 1
    return edges
