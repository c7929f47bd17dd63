"""Factors of a bipartite host: delete a vertex on each side, and repair the k-factor by augmenting paths.

Stores hold such runs as a seed, so nothing here may change the graphs that a seed gives.
"""

from libc.stdlib cimport free

from ..arena cimport Arena, IntStack, reserve
from ..bits cimport random_below, word
from ..graphs.flat_graph cimport FlatGraph

from heapq import heappop, heappush

cdef enum:
    # So many pairs in a row may fail before the run ends.
    MOST_FAILURES = 300
    VERTEX_BITS = 20


class NoFactor(ValueError):
    pass


cdef class Peeling(Arena):
    """``side`` gives each vertex of the regular ``host`` 0 or 1. Those that are in the ``core`` go last.

    Arcs are named by their places in the host's rows. The factor avoids the edges of the ``barred`` arcs, and
    ``changes`` logs each arc from side 0 that enters or leaves it. The ``halved`` vertices get only k/2 edges,
    and the ``absent`` ones are gone from the start.
    """

    cdef readonly int n
    cdef int k, wide, size, stamp
    cdef int* heads
    cdef int* back          # the place of the opposite arc
    cdef int* used          # the number of edges of the factor at each vertex
    cdef int* left          # the number of neighbours that remain
    cdef int* seen
    cdef int* entry         # the arc by which a search came
    cdef int* rank
    cdef int* queues[2]
    cdef char* in_factor
    cdef char* gone
    cdef char* is_barred
    cdef const unsigned char[::1] side, core
    cdef FlatGraph host
    cdef IntStack log
    cdef list heaps

    def __init__(self, FlatGraph host not None, int k, const unsigned char[::1] side, const unsigned char[::1] core, seed,
                 barred=(), halved=(), absent=()):
        cdef int v, arc, other
        cdef word state = seed & 0xFFFFFFFFFFFFFFFF
        degrees = host.degree_counts()
        if len(degrees) != 1 or not 3 <= k < min(degrees) or host.n >> VERTEX_BITS or not len(side) == len(core) == host.n:
            raise ValueError("the host must be regular, of a larger degree, and of order up to a million")
        self.host, self.heads, self.side, self.core = host, host.heads, side, core
        self.n, self.size, self.k, self.wide, self.heaps = host.n, host.n, k, min(degrees), [[], []]
        self.back = self.ints(self.n * self.wide)
        self.in_factor, self.gone = <char*>self.zeroed(self.n * self.wide, 1), <char*>self.zeroed(self.n, 1)
        self.used, self.left, self.seen = self.ints(self.n), self.ints(self.n), self.ints(self.n)
        self.entry, self.rank = self.ints(self.n), self.ints(self.n)
        self.queues[0], self.queues[1] = self.ints(self.n), self.ints(self.n)
        for v in range(self.n):
            self.rank[v] = random_below(&state, 1 << 20)
            for arc in range(v * self.wide, (v + 1) * self.wide):
                other = self.heads[arc]
                if side[v] > 1 or side[other] == side[v]:
                    raise ValueError("the host must be bipartite")
                self.back[arc] = other * self.wide + self.left[other]
                self.left[other] += 1
        self.is_barred = <char*>self.zeroed(self.n * self.wide, 1)
        for arc in barred:
            if not 0 <= arc < self.n * self.wide or self.is_barred[arc]:
                raise ValueError("a barred edge is not in the host, or is named twice")
            self.is_barred[arc] = self.is_barred[self.back[arc]] = True
            self.left[self.heads[arc]] -= 1
            self.left[arc // self.wide] -= 1
        for v in halved:
            if not 0 <= v < self.n:
                raise ValueError("a vertex is not in the host")
            self.used[v] += k // 2
            self.left[v] += k // 2
        for v in absent:
            if not 0 <= v < self.size or self.gone[v]:
                raise ValueError("an absent vertex is not in the host, or is named twice")
            self.set_gone(v, True)
            self.n -= 1
        present = [v for v in range(self.size) if not self.gone[v]]
        for v in present:
            self.offer(v)
            for arc in range(v * self.wide, (v + 1) * self.wide) if side[v] == 0 else ():
                other = self.heads[arc]
                if self.used[v] < k and self.used[other] < k and not (self.is_barred[arc] or self.gone[other]):
                    self.flip(arc)
        if not self.repair([v for v in present if self.used[v] < k]) or any([self.used[v] < k for v in present]):
            raise NoFactor("no regular factor of the host avoids the barred edges and the absent vertices")

    def __dealloc__(self):
        free(self.log.items)

    def step(self):
        """Delete two vertices, and return them; ``None`` if no more can go."""
        cdef size_t mark = self.log.size
        cdef int v
        for _ in range(MOST_FAILURES):
            pair, short = [], []
            while len(pair) < 2 and (v := self.next_vertex(len(pair))) >= 0:
                pair.append(v)
                self.delete(v, short)
            if len(pair) == 2 and self.repair(short):
                self.n -= 2
                return tuple(pair)
            self.undo(mark)
            for v in pair:
                self.set_gone(v, False)
            if len(pair) < 2:
                break
        return None

    def toggle(self, list vertices):
        """Delete those of the vertices that are there, and put back the others, if a factor is then found."""
        cdef size_t mark = self.log.size
        cdef int v
        if len(set(vertices)) < len(vertices) or not all([0 <= v < self.size for v in vertices]):
            raise ValueError("a vertex is not in the host, or is named twice")
        short = [v for v in vertices if self.gone[v]]
        change = 2 * len(short) - len(vertices)
        for v in vertices:
            if self.gone[v]:
                self.set_gone(v, False)
            else:
                self.delete(v, short)
        if self.repair(short) and all([self.gone[v] or self.used[v] == self.k for v in short]):
            self.n += change
            return True
        self.undo(mark)
        for v in vertices:
            self.set_gone(v, not self.gone[v])
        return False

    def change_count(self):
        return self.log.size

    def changes(self):
        return (<char*>self.log.items)[:self.log.size * sizeof(int)]

    def masks(self):
        """Return a byte for each vertex, 1 if it has gone, and one for each arc, 1 if it is in the factor."""
        return self.gone[:self.size], self.in_factor[:self.size * self.wide]

    cdef int undo(self, size_t mark) except -1:
        while self.log.size > mark:
            self.flip(self.log.items[self.log.size - 1])
            self.log.size -= 2
        return 0

    cdef int offer(self, int v) except -1:
        cdef long long key = (<long long>(self.core[v] != 0) << 11 | self.left[v]) << 20 | self.rank[v]
        heappush(self.heaps[self.side[v]], key << VERTEX_BITS | v)
        return 0

    cdef int next_vertex(self, int side) except -2:
        """One with the fewest neighbours left, unless one of those has none to spare."""
        cdef long long key
        cdef int v, arc
        cdef list heap = self.heaps[side]
        while heap:
            key = heappop(heap)
            v = key & ((1 << VERTEX_BITS) - 1)
            if not self.gone[v] and key >> (20 + VERTEX_BITS) & 2047 == self.left[v]:
                for arc in range(v * self.wide, (v + 1) * self.wide):
                    if not (self.gone[self.heads[arc]] or self.is_barred[arc]) and self.left[self.heads[arc]] <= self.k:
                        break
                else:
                    return v
        return -1

    cdef int set_gone(self, int v, bint gone) except -1:
        cdef int arc
        self.gone[v] = gone
        for arc in range(v * self.wide, (v + 1) * self.wide):
            if self.is_barred[arc]:
                continue
            self.left[self.heads[arc]] += 1 - 2 * gone
            if gone and not self.gone[self.heads[arc]]:
                self.offer(self.heads[arc])
        return 0

    cdef int delete(self, int v, list short) except -1:
        cdef int arc
        self.set_gone(v, True)
        for arc in range(v * self.wide, (v + 1) * self.wide):
            if self.in_factor[arc]:
                self.flip(arc)
                short.append(self.heads[arc])
        return 0

    cdef int flip(self, int arc) except -1:
        cdef int change = 1 - 2 * self.in_factor[arc]
        if not reserve(&self.log, 1):
            raise MemoryError("the log of a run does not fit in memory")
        self.log.items[self.log.size] = arc if self.side[self.heads[arc]] else self.back[arc]
        self.log.size += 1
        self.in_factor[arc] += change
        self.in_factor[self.back[arc]] += change
        self.used[self.heads[arc]] += change
        self.used[arc // self.wide] += change
        return 0

    cdef bint repair(self, list short) except -1:
        cdef int v
        cdef list sinks = [v for v in dict.fromkeys(short) if self.side[v] and not self.gone[v]]
        for v in short:
            while not self.side[v] and not self.gone[v] and self.used[v] < self.k:
                if not self.augment(v, sinks):
                    return False
        return True

    cdef bint augment(self, int source, list sinks) except -1:
        """Search from both ends at once; in an expander they meet after about the root of the order."""
        cdef int head[2]
        cdef int tail[2]
        cdef int end, v, w, arc, wanted
        self.stamp += 2
        head[0] = head[1] = tail[1] = 0
        self.queues[0][0], tail[0], self.seen[source], self.entry[source] = source, 1, self.stamp, -1
        for v in sinks:
            if self.used[v] < self.k:
                self.queues[1][tail[1]], self.seen[v], self.entry[v] = v, self.stamp + 1, -1
                tail[1] += 1
        while head[0] < tail[0] and head[1] < tail[1]:
            end = tail[1] < tail[0]
            v = self.queues[end][head[end]]
            head[end] += 1
            wanted = self.side[v] != end
            for arc in range(v * self.wide, (v + 1) * self.wide):
                w = self.heads[arc]
                if self.in_factor[arc] != wanted or self.is_barred[arc] or self.gone[w] or self.seen[w] == self.stamp + end:
                    continue
                if self.seen[w] == self.stamp + 1 - end:
                    self.flip(arc)
                    self.flip_back(v)
                    self.flip_back(w)
                    return True
                self.seen[w], self.entry[w], self.queues[end][tail[end]] = self.stamp + end, arc, w
                tail[end] += 1
        return False

    cdef int flip_back(self, int v) except -1:
        while self.entry[v] >= 0:
            self.flip(self.entry[v])
            v = self.entry[v] // self.wide
        return 0
