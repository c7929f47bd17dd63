"""Depth-first completion of a partial graph by whole edge orbits."""

from libc.stdlib cimport free
from libc.string cimport memcpy, memset

from ..arena cimport reserve
from ..bits cimport bit, lowest_bit, popcount, random_below
from .partial cimport BUDGET_SPENT, EXHAUSTED, FOUND, OUT_OF_MEMORY

cdef enum:
    # Looking at more leaders than this (times 64) costs more than it prunes.
    MOST_CHUNKS = 4

cdef enum:
    BY_NUMBER, AT_RANDOM, NEW_ORBIT_FIRST, LOW_DEGREE_FIRST, LEAST_WANTED_FIRST

# The order in which a vertex tries its partners; ties fall at random.
ORDERINGS = ("by number", "random", "new orbit first", "low degree first", "least wanted first")


cdef class Completion(PartialGraph):
    """Every way to make a partial graph k-regular with no cycle shorter than g.

    Each call of ``run`` that returns ``FOUND`` leaves another completion in
    ``adjacency()``. With ``twins``, completions that differ only by renaming
    untouched orbits come once; without, every labelled completion comes once.
    """

    def __init__(self, k, g, action, start=None, *, bint twins=True, ordering="random", **options):
        PartialGraph.__init__(self, k, g, action, start, **options)
        cdef int s, missing = 0
        for s in range(self.slots):
            missing += self.k - self.degree[self.slot_leader[s]]
        self.levels = <Level*>self.zeroed(missing + 1, sizeof(Level))
        self.allowed = <word*>self.zeroed(self.n, sizeof(word))
        self.twin = self.ints(self.n)
        self.entering, self.use_twins, self.ordering = True, twins, ORDERINGS.index(ordering)
        self.find_twins()

    def __dealloc__(self):
        free(self.choices.items)
        free(self.bans.items)
        free(self.edges.items)

    cdef int find_twins(self) except -1:
        """Isolated vertices with one stabiliser and one side can be swapped for each other."""
        cdef int v, i, classes = 0
        cdef int* firsts = self.queue
        for v in range(self.n):
            self.twin[v] = v
            if self.use_twins and self.degree[v] == 0:
                for i in range(classes):
                    if (self.action.side[v] == self.action.side[firsts[i]]
                            and self.action.same_stabiliser(v, firsts[i])):
                        self.twin[v] = firsts[i]
                        break
                else:
                    firsts[classes] = v
                    classes += 1
        return 0

    cdef Status advance(self, long long limit) noexcept nogil:
        return self.search(limit)

    cdef Status search(self, long long limit) noexcept nogil:
        cdef Level* level
        cdef int u, w
        while True:
            if self.entering:
                if self.work >= limit:
                    return BUDGET_SPENT
                self.entering = False
                u = self.choose_vertex()
                if u == COMPLETE:
                    if self.short_orbits_only or self.is_acceptable() and not self.is_repeat(True):
                        return FOUND
                elif u != DEAD_END and not self.is_repeat(False):
                    if not reserve(&self.choices, self.n):
                        return OUT_OF_MEMORY
                    self.open_level(u)
            if self.depth <= self.floor:
                return EXHAUSTED
            level = &self.levels[self.depth - 1]
            if self.edges.size > level.edges_before:
                self.undo_edges(level)
                if not self.reject_choice(level):
                    return OUT_OF_MEMORY
            u = level.vertex
            while level.position < level.stop:
                w = self.choices.items[level.position]
                if self.banned[<size_t>(self.slot[u] >> 6) * self.n + w] & bit(self.slot[u]):
                    level.position += 1
                elif self.add_orbit(u, w):
                    if not self.keep_added():
                        return OUT_OF_MEMORY
                    self.entering = True
                    break
                elif not self.reject_choice(level):
                    return OUT_OF_MEMORY
            else:
                self.close_level(level)

    cdef int choose_vertex(self) noexcept nogil:
        """Return the leader with the least choice, leaving its options in ``allowed``."""
        cdef int chunk, v, s, lack, looked = 0, best = COMPLETE, missing = 0, n = self.n, k = self.k
        cdef int counts[64]
        cdef long long key, best_key = 0
        cdef word sources, options, rest
        cdef word* banned
        cdef bint growing = False, started = False, short = False
        for s in range(self.slots):
            v = self.slot_leader[s]
            missing += k - self.degree[v]
            started |= self.degree[v] > 0
            growing |= 0 < self.degree[v] < k
            short |= self.degree[v] < k and self.action.stabiliser_order[v] > 1
        if missing == 0 or self.short_orbits_only and not short:
            return COMPLETE
        if self.connected and started and not growing:
            return DEAD_END
        if not short:
            self.note_progress(missing)
        for chunk in range(self.chunks):
            sources = self.deficient_slots(chunk)
            if not sources:
                continue
            self.spread(chunk, sources, False)
            memset(counts, 0, sizeof(counts))
            banned = self.banned + <size_t>chunk * n
            for v in range(n):
                options = sources & ~(self.near[v] | banned[v]) & -<word>(self.degree[v] < k)
                self.near[v] = options
                while options:
                    counts[lowest_bit(options)] += 1
                    options &= options - 1
            rest = sources
            while rest:
                s = lowest_bit(rest)
                rest &= rest - 1
                v = self.slot_leader[64 * chunk + s]
                lack = k - self.degree[v]
                self.work += 10 + 2 * counts[s]
                if counts[s] < lack:
                    return DEAD_END
                # Large stabilisers first, then started orbits, then the least slack.
                key = counts[s] - lack + <long long>(n + 1) * (
                    (self.degree[v] == 0) - 2 * self.action.stabiliser_order[v])
                if best == COMPLETE or key < best_key:
                    best, best_key = v, key
            if self.slot[best] >> 6 == chunk:
                self.near, self.allowed = self.allowed, self.near
            looked += 1
            if looked >= MOST_CHUNKS and (self.degree[best] or not growing):
                break
        return best

    cdef void open_level(self, int u) noexcept nogil:
        cdef Level* level = &self.levels[self.depth]
        cdef int* choices = self.choices.items + self.choices.size
        cdef int w, count = 0
        cdef word mine = bit(self.slot[u])
        self.visit += 1
        for w in range(self.n):
            if self.allowed[w] & mine:
                if self.degree[w] == 0 and self.slot[w] != self.slot[u]:
                    if self.visited[self.twin[w]] == self.visit:
                        continue
                    self.visited[self.twin[w]] = self.visit
                choices[count] = w
                count += 1
        if self.ordering != BY_NUMBER:
            self.order_choices(choices, count)
        level.vertex = u
        level.first = level.position = self.choices.size
        self.choices.size += count
        level.stop = self.choices.size
        level.bans_before, level.edges_before = self.bans.size, self.edges.size
        self.depth += 1
        self.work += self.n

    cdef void order_choices(self, int* choices, int count) noexcept nogil:
        cdef int i, j, w
        cdef int* key = self.queue
        for i in range(1, count):
            j = random_below(&self.random_state, i + 1)
            choices[i], choices[j] = choices[j], choices[i]
        for i in range(0 if self.ordering == AT_RANDOM else count):
            w = choices[i]
            if self.ordering == NEW_ORBIT_FIRST:
                key[w] = self.degree[w] > 0
            elif self.ordering == LOW_DEGREE_FIRST:
                key[w] = self.degree[w]
            else:
                key[w] = popcount(self.allowed[w])
            j = i
            while j and key[choices[j - 1]] > key[w]:
                choices[j] = choices[j - 1]
                j -= 1
            choices[j] = w
        self.work += 20 * count

    cdef bint reject_choice(self, Level* level) noexcept nogil:
        """Move on, and keep the choice and its twins out of the later branches."""
        cdef int u = level.vertex, w = self.choices.items[level.position], v
        level.position += 1
        if level.position == level.stop:
            return True
        if self.degree[w] or self.slot[w] == self.slot[u]:
            return self.ban_orbit(u, w)
        for v in range(self.n):
            if self.twin[v] == self.twin[w] and self.degree[v] == 0 and self.slot[v] != self.slot[u]:
                if not self.ban_orbit(u, v):
                    return False
        return True

    cdef bint ban_orbit(self, int u, int w) noexcept nogil:
        cdef size_t m = self.action.order
        if not reserve(&self.bans, 4 * m):
            return False
        self.ban_images(u, w)
        self.ban_images(self.slot_leader[self.slot[w]], self.action.images[u * m + self.action.to_leader[w]])
        return True

    cdef inline void ban_images(self, int leader, int v) noexcept nogil:
        """Ban the orbit of v under the leader's stabiliser."""
        cdef size_t m = self.action.order
        cdef int i, size = self.action.stabiliser_order[leader]
        cdef int* fixing = self.action.stabilisers + self.action.stabiliser_start[self.action.orbit[leader]]
        self.ban_pair(leader, v)
        for i in range(1, size):
            self.ban_pair(leader, self.action.images[v * m + fixing[i]])
        self.work += 10 * size

    cdef void ban_pair(self, int leader, int v) noexcept nogil:
        cdef int s = self.slot[leader]
        cdef word* entry = self.banned + <size_t>(s >> 6) * self.n + v
        if not entry[0] & bit(s):
            entry[0] |= bit(s)
            self.bans.items[self.bans.size] = s
            self.bans.items[self.bans.size + 1] = v
            self.bans.size += 2

    cdef bint keep_added(self) noexcept nogil:
        if not reserve(&self.edges, self.added_count):
            return False
        memcpy(self.edges.items + self.edges.size, self.added, self.added_count * sizeof(int))
        self.edges.size += self.added_count
        return True

    cdef void undo_edges(self, Level* level) noexcept nogil:
        cdef size_t i
        cdef int v
        for i in range(level.edges_before, self.edges.size):
            v = self.edges.items[i]
            self.degree[v] -= 1
            self.neighbours[v * self.k + self.degree[v]] = v
        self.edges.size = level.edges_before

    cdef void close_level(self, Level* level) noexcept nogil:
        cdef int s
        while self.bans.size > level.bans_before:
            self.bans.size -= 2
            s = self.bans.items[self.bans.size]
            self.banned[<size_t>(s >> 6) * self.n + self.bans.items[self.bans.size + 1]] &= ~bit(s)
        self.choices.size = level.first
        self.depth -= 1

    cdef bint is_repeat(self, bint complete) noexcept nogil:
        """Whether an earlier branch covered this one; for subclasses that know more symmetry."""
        return False
