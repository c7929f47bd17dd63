"""All connected graphs on which a group acts freely, up to the group's automorphisms.

The test for repeats is that of ``moore_tree``: a branch is dropped if the edges
of a finished branch embed in it, now by an automorphism of the group together
with any renaming and shifting of the orbits.
"""

from libc.string cimport memset

from ..completion.action cimport Action, GroupTable
from ..arena cimport reserve
from ..bits cimport bit
from ..completion.completion cimport COMPLETE, DEAD_END, Completion, Level
from .payoff cimport Payoff, note_subtree, note_test, worth_testing


cdef class Lifts(Completion):
    """The search tree below one node; ``start`` and ``floor`` are as for ``Exhaustive``.

    ``generators`` generate a group of automorphisms of ``group``, of which up
    to ``most`` are used. Fewer automorphisms only leave more repeats.
    """

    cdef GroupTable group
    cdef int m, automorphism_count, last_rejection
    cdef int* automorphisms
    cdef int* inverse
    cdef int* twist          # the automorphism being tried, and its inverse
    cdef int* untwist
    cdef int* image          # of each orbit's leader
    cdef int* preimage       # the orbit that goes to each orbit
    cdef char* rejected      # n + 1 flags per level; the last is for a new orbit
    cdef Payoff* payoffs
    cdef long long* opened_at

    def __init__(self, k, g, int n, GroupTable group not None, generators=(), start=(), int floor=0,
                 int most=2000, limits=None):
        cdef int x, y
        if n % group.order:
            raise ValueError("a free action needs the group's order to divide n")
        Completion.__init__(self, k, g, Action.on_cosets(group, (0,) * (n // group.order)), ordering="by number",
                            limits=limits)
        self.group, self.m = group, group.order
        self.inverse = self.ints(self.m)
        for x in range(self.m):
            self.inverse[x] = self.action.to_leader[x]
        self.list_automorphisms(generators, most)
        self.untwist = self.ints(self.m)
        self.image = self.ints(self.slots)
        self.preimage = self.ints(self.slots)
        self.rejected = <char*>self.zeroed(self.slots * self.k + 1, n + 1)
        self.payoffs = <Payoff*>self.zeroed(self.slots * self.k + 1, sizeof(Payoff))
        self.opened_at = <long long*>self.zeroed(self.slots * self.k + 1, sizeof(long long))
        self.floor = floor
        if not all(self.step_down(position) for position in start):
            self.entering, self.floor = False, self.depth

    def path(self):
        """After ``BUDGET_SPENT``, the ``start`` from which to carry on."""
        return [self.levels[level].position - self.levels[level].first for level in range(self.depth)]

    def width(self):
        """As for ``Exhaustive``."""
        cdef int u = self.choose_vertex() if self.entering else DEAD_END
        if u == COMPLETE:
            return None
        if u == DEAD_END or self.is_repeat(True):
            return 0
        self.open_or_raise(u)
        return self.levels[self.depth - 1].stop - self.levels[self.depth - 1].first

    cdef list_automorphisms(self, generators, int most):
        cdef int x, index = 0, m = self.m
        cdef int* product
        for generator in generators:
            if sorted(generator) != list(range(m)):
                raise ValueError("an automorphism must be a permutation of the group's elements")
        self.automorphisms = self.ints(<size_t>(most + 1) * m)
        cdef int* images = self.ints(len(generators) * m)
        for index, generator in enumerate(generators):
            for x in range(m):
                images[index * m + x] = generator[x]
        for x in range(m):
            self.automorphisms[x] = x
        seen = {(<char*>self.automorphisms)[:m * sizeof(int)]}
        index, self.automorphism_count = 0, 1
        while index < self.automorphism_count:
            for y in range(len(generators)):
                product = self.automorphisms + <size_t>self.automorphism_count * m
                for x in range(m):
                    product[x] = images[<int>y * m + self.automorphisms[<size_t>index * m + x]]
                key = (<char*>product)[:m * sizeof(int)]
                if key not in seen and self.automorphism_count < most:
                    seen.add(key)
                    self.automorphism_count += 1
            index += 1

    cdef open_or_raise(self, int u):
        if not reserve(&self.choices, self.n):
            raise MemoryError
        self.open_level(u)

    cdef bint step_down(self, size_t position) except -1:
        cdef int u = self.choose_vertex(), w
        if u < 0:
            return False
        self.open_or_raise(u)
        cdef Level* level = &self.levels[self.depth - 1]
        if level.first + position >= level.stop:
            return False
        while level.position < level.first + position:
            if not self.reject_choice(level):
                raise MemoryError
        w = self.choices.items[level.position]
        if self.banned[<size_t>(self.slot[u] >> 6) * self.n + w] & bit(self.slot[u]) or not self.add_orbit(u, w):
            return False
        if not self.keep_added():
            raise MemoryError
        return True

    cdef void open_level(self, int u) noexcept nogil:
        self.opened_at[self.depth] = self.work
        Completion.open_level(self, u)

    cdef void close_level(self, Level* level) noexcept nogil:
        Completion.close_level(self, level)
        note_subtree(&self.payoffs[self.depth], self.work - self.opened_at[self.depth])

    cdef bint is_repeat(self, bint complete) noexcept nogil:
        cdef long long before = self.work
        if not (complete or worth_testing(&self.payoffs[self.depth])):
            return False
        cdef bint hit = self.embeds_somehow()
        note_test(&self.payoffs[self.depth], hit, self.work - before)
        return hit

    cdef bint embeds_somehow(self) noexcept nogil:
        cdef int level, index, orbit, x, w, m = self.m, started = 1
        cdef size_t position
        cdef char* rejected
        self.last_rejection = -1
        # Orbits come into use in the order of their numbers.
        for level in range(self.depth):
            rejected = self.rejected + <size_t>level * (self.n + 1)
            memset(rejected, 0, self.n + 1)
            for position in range(self.levels[level].first, self.levels[level].position):
                w = self.choices.items[position]
                rejected[w if w < started * m else self.n] = True
                self.last_rejection = level
            started += self.choices.items[self.levels[level].position] >= started * m
        memset(self.preimage, -1, self.slots * sizeof(int))
        for index in range(self.automorphism_count if self.last_rejection >= 0 else 0):
            self.twist = self.automorphisms + <size_t>index * m
            for x in range(m):
                self.untwist[self.twist[x]] = x
            self.work += m
            for orbit in range(started):
                self.image[0], self.preimage[orbit] = orbit * m, 0
                if self.embeds(0):
                    return True
                self.preimage[orbit] = -1
        return False

    cdef bint embeds(self, int level) noexcept nogil:
        """The leader of orbit i, moved by x, goes to ``image[i]`` moved by ``twist[x]``."""
        if level > self.last_rejection:
            return False
        cdef char* rejected = self.rejected + <size_t>level * (self.n + 1)
        cdef int m = self.m, u = self.image[self.slot[self.levels[level].vertex]]
        cdef int chosen = self.choices.items[self.levels[level].position], i, w, orbit, source
        cdef bint opens = self.preimage[self.slot[self.image[self.slot[chosen]]]] != self.slot[chosen]
        self.work += 12 * self.k
        for i in range(self.degree[u]):
            w = self.neighbours[u * self.k + i]
            orbit = self.slot[w]
            source = self.preimage[orbit]
            if source >= 0:
                source = source * m + self.untwist[self.group.product[
                    <size_t>self.inverse[self.image[source] - orbit * m] * m + w - orbit * m]]
                if rejected[source] or source == chosen and self.embeds(level + 1):
                    return True
            elif rejected[self.n]:
                return True
            elif opens:
                self.image[self.slot[chosen]], self.preimage[orbit] = w, self.slot[chosen]
                if self.embeds(level + 1):
                    return True
                self.preimage[orbit] = -1
        return False
