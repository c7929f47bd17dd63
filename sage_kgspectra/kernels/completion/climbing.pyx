"""Hill climbing on edge orbits."""

from ..bits cimport bit, lowest_bit, popcount, random_below, word
from .completion cimport Completion
from .partial cimport BUDGET_SPENT, FOUND, Status

cdef enum:
    LONGEST_TABU = 64

cdef struct IntPair:
    int leader
    int partner


cdef class Climb(Completion):
    """Look for a completion by trading edge orbits, those of ``start`` included.

    The depth-first search first fills the short orbits, whose edges then stay.
    After that each step joins two far deficient vertices if it can. Otherwise
    it joins a deficient vertex to a far full one, which gives up an edge, or
    drops an edge at random. The last ``tabu`` dropped orbits may not return.
    ``NONE_EXISTS`` comes only when the short orbits cannot be filled.
    """

    cdef bint climbing
    cdef int tabu, tabu_next
    cdef int dropped[2 * LONGEST_TABU]
    cdef IntPair* pairs

    def __init__(self, k, g, action, start=None, *, int tabu=3, **options):
        Completion.__init__(self, k, g, action, start, **options)
        if not 1 <= tabu <= LONGEST_TABU:
            raise ValueError(f"tabu must be between 1 and {LONGEST_TABU}")
        self.short_orbits_only, self.tabu = True, tabu
        self.pairs = <IntPair*>self.zeroed(self.n, sizeof(IntPair))

    cdef Status advance(self, long long limit) noexcept nogil:
        cdef int s, missing
        cdef Status status
        if not self.climbing:
            status = self.search(limit)
            if status != FOUND:
                return status
            while self.depth:
                self.close_level(&self.levels[self.depth - 1])
            self.climbing = True
        while self.work < limit:
            missing = 0
            for s in range(self.slots):
                missing += self.k - self.degree[self.slot_leader[s]]
            if missing:
                self.note_progress(missing)
                self.step()
            elif self.is_acceptable():
                return FOUND
            else:
                self.drop_any()
        return BUDGET_SPENT

    cdef void step(self) noexcept nogil:
        cdef int chunk = random_below(&self.random_state, self.chunks)
        cdef int v, u, w, x, i, _try, joins = 0, trades = self.n
        cdef word options, sources = self.deficient_slots(chunk)
        while not sources:
            chunk = (chunk + 1) % self.chunks
            sources = self.deficient_slots(chunk)
        self.spread(chunk, sources, True)
        # Deficient partners fill ``pairs`` from the front, full ones from the back.
        for v in range(self.n):
            options = sources & ~(self.near[v] | self.banned[<size_t>chunk * self.n + v])
            if options and self.action.stabiliser_order[v] == 1:
                if self.degree[v] < self.k:
                    i = joins
                    joins += 1
                else:
                    trades -= 1
                    i = trades
                for _try in range(random_below(&self.random_state, popcount(options))):
                    options &= options - 1
                self.pairs[i].leader = self.slot_leader[64 * chunk + lowest_bit(options)]
                self.pairs[i].partner = v
                self.work += 20
        while joins:
            i = random_below(&self.random_state, joins)
            if self.add_orbit(self.pairs[i].leader, self.pairs[i].partner):
                return
            joins -= 1
            self.pairs[i] = self.pairs[joins]
        while trades < self.n:
            i = trades + random_below(&self.random_state, self.n - trades)
            u, w = self.pairs[i].leader, self.pairs[i].partner
            x = self.neighbours[w * self.k + random_below(&self.random_state, self.k)]
            if self.action.stabiliser_order[x] == 1:
                self.remove_orbit(w, x)
                if self.add_orbit(u, w):
                    self.make_tabu(w, x)
                    return
                self.add_orbit(w, x)
            self.pairs[i] = self.pairs[trades]
            trades += 1
        self.drop_any()

    cdef void drop_any(self) noexcept nogil:
        cdef int w = random_below(&self.random_state, self.n)
        cdef int x = self.neighbours[w * self.k + random_below(&self.random_state, self.k)]
        self.work += 20
        if x != w and self.action.stabiliser_order[w] == self.action.stabiliser_order[x] == 1:
            self.remove_orbit(w, x)
            self.make_tabu(w, x)

    cdef void make_tabu(self, int w, int x) noexcept nogil:
        cdef int* oldest = self.dropped + 2 * self.tabu_next
        if oldest[0] != oldest[1]:
            self.mark(oldest[0], oldest[1], False)
        oldest[0], oldest[1] = w, x
        self.mark(w, x, True)
        self.tabu_next = (self.tabu_next + 1) % self.tabu

    cdef void mark(self, int w, int x, bint banned) noexcept nogil:
        cdef int _end
        cdef word* entry
        for _end in range(2):
            entry = self.banned + <size_t>(self.slot[w] >> 6) * self.n + self.action.images[
                <size_t>x * self.action.order + self.action.to_leader[w]]
            entry[0] = entry[0] | bit(self.slot[w]) if banned else entry[0] & ~bit(self.slot[w])
            w, x = x, w
