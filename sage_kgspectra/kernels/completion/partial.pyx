"""A partial graph that a group preserves, grown one edge orbit at a time."""

from libc.string cimport memset

from .action cimport EITHER_SIDE
from ..bits cimport bit, lowest_bit

from ..graphs.flat_graph import FlatGraph
from ..graphs.girth import girth
from ..outcome import Outcome

cdef enum:
    # Pushing a vertex's bits to its neighbours costs so many times as much as gathering theirs.
    PUSH_COST = 3

OUTCOMES = (Outcome.FOUND, Outcome.NONE_EXISTS, Outcome.BUDGET_SPENT)


cdef inline void widen(word* inner, word* outer, int* neighbours, int n, int k) noexcept nogil:
    cdef int v, i
    cdef word sources
    for v in range(n):
        sources = inner[v]
        for i in range(k):
            sources |= inner[neighbours[i]]
        outer[v] = sources
        neighbours += k


cdef class PartialGraph(Arena):
    """What the depth-first search and the hill climb share.

    ``start`` holds adjacency lists that ``action`` preserves, of degree at most
    ``k`` and girth at least ``g``. A completion is accepted only if it is
    connected (when ``connected``) and not bipartite (when ``odd_cycle``). The ``limits`` prune further.
    """

    def __init__(self, int k, int g, Action action not None, start=None, *, seed=0,
                 bint connected=True, bint odd_cycle=False, CycleLimits limits=None):
        cdef int v, w, i, n = action.n
        if k < 1 or g < 3 or n < 1:
            raise ValueError("the kernel needs a vertex, a degree of at least 1 and a girth of at least 3")
        if <long long>n * k >= 2 ** 31:
            raise MemoryError(f"{n} vertices of degree {k} do not fit the kernel's arrays")
        self.action, self.n, self.k, self.g = action, n, k, g
        self.connected, self.odd_cycle = connected, odd_cycle
        self.random_state = seed & 0xFFFFFFFFFFFFFFFF
        self.fewest_missing = n * k
        self.neighbours = self.ints(n * k)
        self.degree = self.ints(n)
        self.limits = limits
        if limits is not None:
            limits.watch(self.neighbours, self.degree)
        self.near = <word*>self.zeroed(n, sizeof(word))
        self.scratch = <word*>self.zeroed(n, sizeof(word))
        self.visited = <word*>self.zeroed(n, sizeof(word))
        self.added = self.ints(2 * action.order)
        self.queue = self.ints(n + 1)
        self.came_from = self.ints(n)
        self.slot = self.ints(n)
        self.slot_leader = self.ints(action.orbit_count)
        self.chunks = (action.orbit_count + 63) // 64
        self.banned = <word*>self.zeroed(<size_t>self.chunks * n, sizeof(word))
        for v in range(n):
            for i in range(k):
                self.neighbours[v * k + i] = v
        if start is not None:
            check_start(k, g, action, start)
            for v in range(n):
                for w in start[v]:
                    self.neighbours[v * k + self.degree[v]] = w
                    self.degree[v] += 1
            self.work += 200 * n * k
        self.assign_slots()
        self.work += 4000 + <long long>n * (2 * action.order + 20)

    def run(self, long long budget):
        """Work for about ``budget`` steps; a later call carries on from there."""
        cdef Status status
        with nogil:
            status = self.advance(self.work + budget)
        if status == OUT_OF_MEMORY:
            raise MemoryError("the search stack does not fit in memory")
        return OUTCOMES[<int>status]

    def adjacency(self):
        """Return the current graph as sorted adjacency lists."""
        cdef int v, i
        return tuple([
            tuple(sorted([self.neighbours[v * self.k + i] for i in range(self.degree[v])]))
            for v in range(self.n)
        ])

    cdef Status advance(self, long long limit) noexcept nogil:
        return BUDGET_SPENT

    cdef int assign_slots(self) except -1:
        cdef Action action = self.action
        cdef int orbit, leader, full, v, chunk, s
        cdef word on_side[3]
        self.slots = 0
        for full in range(2):
            for orbit in range(action.orbit_count):
                leader = action.leader[orbit]
                if (self.degree[leader] == self.k) == full:
                    self.slot[leader] = self.slots
                    self.slot_leader[self.slots] = leader
                    self.slots += 1
        for v in range(self.n):
            self.slot[v] = self.slot[action.leader[action.orbit[v]]]
        memset(self.banned, 0, <size_t>self.chunks * self.n * sizeof(word))
        for chunk in range(self.chunks):
            on_side[0] = on_side[1] = 0
            for s in range(64 * chunk, min(self.slots, 64 * chunk + 64)):
                if action.side[self.slot_leader[s]] != EITHER_SIDE:
                    on_side[action.side[self.slot_leader[s]]] |= bit(s)
            on_side[EITHER_SIDE] = 0
            if on_side[0] or on_side[1]:
                for v in range(self.n):
                    self.banned[<size_t>chunk * self.n + v] = on_side[action.side[v]]
        return 0

    cdef bint add_orbit(self, int u, int w) noexcept nogil:
        """Add the orbit of uw, unless a degree passes k or a short cycle closes."""
        cdef int order = self.action.order, k = self.k, e, i, a, b, count = 0
        cdef int* from_u = self.action.images + <size_t>u * order
        cdef int* from_w = self.action.images + <size_t>w * order
        cdef int* neighbours = self.neighbours
        cdef int* degree = self.degree
        cdef int* added = self.added
        cdef bint fits = True, present = False
        cdef bint may_repeat = self.slot[u] == self.slot[w] or (
            self.action.stabiliser_order[u] > 1 and self.action.stabiliser_order[w] > 1)
        for e in range(order):
            a, b = from_u[e], from_w[e]
            if may_repeat:
                present = False
                for i in range(k):
                    present |= neighbours[a * k + i] == b
                if present:
                    continue
            if degree[a] == k or degree[b] == k:
                fits = False
                break
            neighbours[a * k + degree[a]] = b
            neighbours[b * k + degree[b]] = a
            degree[a] += 1
            degree[b] += 1
            added[count], added[count + 1] = a, b
            count += 2
        self.work += 40 + 8 * count
        # One edge between far vertices closes no short cycle; several might.
        if fits and (count == 2 or not self.on_short_cycle(u, w)) and (self.limits is None or self.is_within_limits(u, w)):
            self.added_count = count
            return True
        for i in range(count):
            a = added[i]
            degree[a] -= 1
            neighbours[a * k + degree[a]] = a
        return False

    cdef bint is_within_limits(self, int u, int w) noexcept nogil:
        cdef int s
        cdef bint fits = not self.limits.has_forbidden_cycle(u, w) and self.limits.counts_may_fit(u)
        for s in range(self.slots):
            fits = fits and (s == self.slot[u] or self.limits.counts_may_fit(self.slot_leader[s]))
        self.work, self.limits.work = self.work + self.limits.work, 0
        return fits

    cdef void remove_orbit(self, int u, int w) noexcept nogil:
        cdef int order = self.action.order, k = self.k, e, i, a, b, _end
        cdef int* row
        for e in range(order):
            a = self.action.images[<size_t>u * order + e]
            b = self.action.images[<size_t>w * order + e]
            for _end in range(2):
                row = self.neighbours + a * k
                for i in range(self.degree[a]):
                    if row[i] == b:
                        self.degree[a] -= 1
                        row[i] = row[self.degree[a]]
                        row[self.degree[a]] = a
                        break
                a, b = b, a
        self.work += 20 * order

    cdef bint on_short_cycle(self, int u, int w) noexcept nogil:
        """Grow the Moore tree of the edge uw: any collision is a cycle shorter than g."""
        cdef int head, tail = 0, stop, _level, half, v, x, i, parent, k = self.k
        cdef int* queue = self.queue
        cdef int* came_from = self.came_from
        cdef word* visited = self.visited
        self.visit += 1
        cdef word visit = self.visit
        visited[u] = visited[w] = visit
        for half in range(2):
            head = tail
            queue[tail], came_from[tail] = u, w
            tail += 1
            for _level in range((self.g - 2 + half) // 2):
                stop = tail
                while head < stop:
                    v, parent = queue[head], came_from[head]
                    head += 1
                    for i in range(self.degree[v]):
                        x = self.neighbours[v * k + i]
                        if x != parent:
                            if visited[x] == visit:
                                self.work += 8 * tail
                                return True
                            visited[x] = visit
                            queue[tail], came_from[tail] = x, v
                            tail += 1
            u, w = w, u
        self.work += 8 * tail
        return False

    cdef word deficient_slots(self, int chunk) noexcept nogil:
        cdef word found = 0
        cdef int s
        for s in range(64 * chunk, min(self.slots, 64 * chunk + 64)):
            found |= <word>(self.degree[self.slot_leader[s]] < self.k) << (s & 63)
        return found

    cdef void spread(self, int chunk, word sources, bint to_all) noexcept nogil:
        """Set bit s of near[v] if v is within g-2 of that source: 64 searches at once.

        Unless ``to_all``, that is done only where v is deficient.
        """
        cdef int n = self.n, k = self.k, s, v, i, level, count = 0
        memset(self.near, 0, n * sizeof(word))
        while sources:
            s = lowest_bit(sources)
            sources &= sources - 1
            self.queue[count] = self.slot_leader[64 * chunk + s]
            self.near[self.queue[count]] = bit(s)
            count += 1
        for level in range(self.spread_while_few(count), self.g - 2):
            self.work += n * k
            if level == self.g - 3 and not to_all:
                for v in range(n):
                    if self.degree[v] < k:
                        sources = self.near[v]
                        for i in range(self.degree[v]):
                            sources |= self.near[self.neighbours[v * k + i]]
                        self.scratch[v] = sources
            # Constant degrees let the compiler unroll the inner loop.
            elif k == 3:
                widen(self.near, self.scratch, self.neighbours, n, 3)
            elif k == 4:
                widen(self.near, self.scratch, self.neighbours, n, 4)
            elif k == 5:
                widen(self.near, self.scratch, self.neighbours, n, 5)
            elif k == 6:
                widen(self.near, self.scratch, self.neighbours, n, 6)
            elif k == 7:
                widen(self.near, self.scratch, self.neighbours, n, 7)
            else:
                widen(self.near, self.scratch, self.neighbours, n, k)
            self.near, self.scratch = self.scratch, self.near
        self.work += 4 * n + 100

    cdef int spread_while_few(self, int count) noexcept nogil:
        """Push outward from the ``count`` vertices in the queue, and return the radius reached."""
        cdef int level = 0, k = self.k, i, j, w, stop
        cdef int* queue = self.queue
        cdef word* near = self.near
        while level < self.g - 2 and count * PUSH_COST < self.n:
            stop, level = count, level + 1
            for i in range(stop):
                self.scratch[i] = near[queue[i]]
            for i in range(stop):
                for j in range(k):
                    w = self.neighbours[queue[i] * k + j]
                    queue[count] = w
                    count += near[w] == 0
                    near[w] |= self.scratch[i]
            self.work += PUSH_COST * stop * k
        return level

    cdef bint is_acceptable(self) noexcept nogil:
        cdef int root, v, x, i, head = 0, tail = 0
        cdef bint odd = False
        cdef int* colour = self.came_from
        self.visit += 1
        self.work += 4 * self.n * self.k
        for root in range(self.n):
            if self.visited[root] == self.visit:
                continue
            if root and self.connected:
                return False
            self.visited[root], colour[root], self.queue[tail] = self.visit, 0, root
            tail += 1
            while head < tail:
                v = self.queue[head]
                head += 1
                for i in range(self.k):
                    x = self.neighbours[v * self.k + i]
                    if self.visited[x] != self.visit:
                        self.visited[x], colour[x], self.queue[tail] = self.visit, 1 - colour[v], x
                        tail += 1
                    elif colour[x] == colour[v]:
                        odd = True
        return odd or not self.odd_cycle

    cdef void note_progress(self, int missing) noexcept nogil:
        self.fewest_missing = min(self.fewest_missing, missing)


cdef check_start(int k, int g, Action action, start):
    cdef int v, w, e
    cdef size_t m = action.order
    if len(start) != action.n:
        raise ValueError(f"the graph has {len(start)} vertices but the group acts on {action.n}")
    flat = FlatGraph(start)
    if flat.defect() is not None:
        raise ValueError("the partial graph is not simple")
    if max(map(len, start)) > k:
        raise ValueError(f"the partial graph has a vertex of degree above {k}")
    if (girth(flat) or g) < g:
        raise ValueError(f"the partial graph has a cycle shorter than {g}")
    if m == 1:
        return
    # Each vertex must see what its leader sees, and a leader's stabiliser must keep that.
    for v in range(action.n):
        leader = action.leader[action.orbit[v]]
        expected = sorted(start[leader])
        for e in range(action.order) if v == leader else (action.to_leader[v],):
            if action.images[v * m + e] == leader:
                if sorted([action.images[w * m + e] for w in start[v]]) != expected:
                    raise ValueError("the group does not preserve the partial graph")
