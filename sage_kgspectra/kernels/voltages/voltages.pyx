"""Local search for voltages whose lift has no short cycle.

The lift is never built: an edge is tested in the Moore tree around it, so a try
costs no more than that tree, however large the group.
"""

from libc.string cimport memcpy

from ..arena cimport Arena
from ..bits cimport random_below, word

from ..outcome import Outcome

cdef enum:
    MIXING_SLOTS = 10
    MIXING_STEPS = 60
    # Voltages tried for an edge before it pushes another out: more is greedier.
    TRIES = 40
    INVOLUTION_TRIES = 20


cdef class Voltages(Arena):
    """Dart ``v * k + i`` leaves base vertex v; ``reverse`` pairs the darts, and fixes those of semi-edges.

    The darts of ``tree`` keep the identity. The group is given by ``generators``,
    permutations, of whose products only the identity fixes every point of ``base``;
    or by ``metacyclic`` = (n, m, r), the pairs with (a,b)(c,d) = (a + r^b c, b + d).
    ``order`` bounds the order of the lift.
    """

    cdef readonly long long work
    cdef readonly int fewest_missing
    cdef int k, g, darts, width, tracked, modulus, period, slots, missing_count, capacity, culprit
    cdef word state, mask, stamp
    cdef int* reverse
    cdef char* present       # 1 for a voltage, 2 for the tree
    cdef int* voltage        # ``width`` numbers for each dart
    cdef int* missing
    cdef int* identity       # what is tracked of it: the base points, or (0, 0)
    cdef int* powers
    cdef int* mixer
    cdef int* scratch
    cdef int* elements       # the queue: ``tracked`` numbers for each vertex of the lift
    cdef int* way_back       # the dart to its parent
    cdef int* parent
    cdef int* reach
    cdef word* keys
    cdef word* stamps

    def __init__(self, int k, int g, reverse, tree, int order, seed, *, generators=(), base=(), metacyclic=None):
        cdef int d, i
        self.k, self.g, self.darts, self.state = k, g, len(reverse), seed & 0xFFFFFFFFFFFFFFFF
        if k < 1 or self.darts % k or any([not 0 <= e < self.darts or reverse[e] != d for d, e in enumerate(reverse)]):
            raise ValueError("the darts do not form a regular base graph")
        if metacyclic:
            self.modulus, self.period, multiplier = metacyclic
            self.width = self.tracked = 2
            self.powers = self.ints(self.period)
            self.powers[0] = 1 % self.modulus
            self.fill_powers(multiplier % self.modulus)
        else:
            self.width, self.tracked = len(generators[0]), len(base)
            self.set_up_mixer(generators)
        self.identity = self.ints(self.tracked)
        for i, point in enumerate(base):
            self.identity[i] = range(self.width).index(point)
        self.reverse, self.present = self.ints(self.darts), <char*>self.zeroed(self.darts, 1)
        self.voltage, self.missing = self.ints(<size_t>self.darts * self.width), self.ints(self.darts)
        for d in range(self.darts):
            self.reverse[d] = reverse[d]
            for i in range(0 if metacyclic else self.width):
                self.voltage[<size_t>d * self.width + i] = i
        for d in tree:
            self.present[range(self.darts).index(d)] = self.present[self.reverse[d]] = 2
        for d in reversed(range(self.darts)):
            if not self.present[d] and d <= self.reverse[d]:
                self.missing[self.missing_count] = d
                self.missing_count += 1
        self.fewest_missing = self.missing_count
        self.capacity = 2 + min(order, 2 * sum([(<object>k - 1) ** level for level in range((g + 1) // 2)]))
        self.elements = self.ints(<size_t>self.capacity * self.tracked)
        self.way_back, self.parent = self.ints(self.capacity), self.ints(self.capacity)
        self.reach = self.ints(self.capacity)
        self.mask = (4 << (<object>self.capacity).bit_length() - 1) - 1
        self.keys = <word*>self.zeroed(self.mask + 1, sizeof(word))
        self.stamps = <word*>self.zeroed(self.mask + 1, sizeof(word))
        self.work += self.period + <long long>self.darts * (self.width + 50)

    def run(self, long long budget):
        """After ``FOUND`` the lift has girth at least g, but may be disconnected; a later run looks further."""
        cdef long long limit = self.work + budget
        if self.missing_count == 0 and not self.drop_any():
            return Outcome.NONE_EXISTS
        with nogil:
            while self.missing_count and self.work < limit:
                self.step()
        return Outcome.BUDGET_SPENT if self.missing_count else Outcome.FOUND

    def voltages(self):
        """One tuple for each dart."""
        cdef int d, i
        return [tuple([self.voltage[<size_t>d * self.width + i] for i in range(self.width)]) for d in range(self.darts)]

    cdef void fill_powers(self, long long multiplier) noexcept:
        cdef int i
        for i in range(1, self.period):
            self.powers[i] = self.powers[i - 1] * multiplier % self.modulus

    cdef set_up_mixer(self, generators):
        cdef int i, x
        if any([sorted(generator) != list(range(self.width)) for generator in generators]):
            raise ValueError("a generator is no permutation")
        self.slots = max(MIXING_SLOTS, len(generators))
        self.mixer, self.scratch = self.ints(<size_t>(self.slots + 1) * self.width), self.ints(2 * self.width)
        for i in range(self.slots + 1):
            for x in range(self.width):
                self.mixer[<size_t>i * self.width + x] = generators[i % len(generators)][x]
        for i in range(MIXING_STEPS + 5 * self.slots):
            self.mix()

    cdef int* mix(self) noexcept nogil:
        """Product replacement; the last slot gathers the results."""
        cdef int x, i = random_below(&self.state, self.slots)
        cdef int* a = self.mixer + <size_t>i * self.width
        cdef int* b = self.mixer + <size_t>((i + 1 + random_below(&self.state, self.slots - 1)) % self.slots) * self.width
        cdef int* result = self.mixer + <size_t>self.slots * self.width
        for x in range(self.width):
            a[x] = b[a[x]]
        for x in range(self.width):
            result[x] = a[result[x]]
        self.work += 3 * self.width
        return result

    cdef bint draw(self, int d) noexcept nogil:
        cdef int* forward = self.voltage + <size_t>d * self.width
        cdef int* backward = self.voltage + <size_t>self.reverse[d] * self.width
        cdef int x, a, b, _try
        if self.mixer and forward == backward:
            return self.draw_involution(forward)
        if self.mixer:
            memcpy(forward, self.mix(), self.width * sizeof(int))
            for x in range(self.width):
                backward[forward[x]] = x
            return True
        for _try in range(INVOLUTION_TRIES):
            a, b = random_below(&self.state, self.modulus), random_below(&self.state, self.period)
            if forward == backward:
                b = random_below(&self.state, 2) * (self.period // 2)
                a = a if random_below(&self.state, 2) else a % 2 * (self.modulus // 2)
            backward[1] = (self.period - b) % self.period
            backward[0] = <long long>(self.modulus - a) * self.powers[backward[1]] % self.modulus
            if forward != backward or (backward[0] == a and backward[1] == b):
                forward[0], forward[1] = a, b
                return True
        return False

    cdef bint draw_involution(self, int* result) noexcept nogil:
        """A power of a random element: the cycles whose lengths hold the most factors 2 turn half way."""
        cdef int* element = self.mix()
        cdef int* cycle = self.scratch
        cdef int* twos = self.scratch + self.width
        cdef int x, i, length, most = 1
        for x in range(self.width):
            result[x] = -1
        for x in range(self.width):
            length = 0
            while result[x] < 0 and (length == 0 or element[cycle[length - 1]] != x):
                cycle[length] = element[cycle[length - 1]] if length else x
                length += 1
            for i in range(length):
                result[cycle[i]], twos[cycle[i]] = cycle[(i + length // 2) % length], length & -length
            most = max(most, length & -length)
        for x in range(self.width):
            result[x] = result[x] if twos[x] == most else x
        self.work += 8 * self.width
        return most > 1

    cdef void step(self) noexcept nogil:
        cdef int _try, d = self.missing[self.missing_count - 1]
        self.present[d] = self.present[self.reverse[d]] = 1
        self.culprit = -1
        for _try in range(TRIES):
            self.work += 20
            if self.draw(d) and not self.closes_short_cycle(d):
                self.missing_count -= 1
                self.fewest_missing = min(self.fewest_missing, self.missing_count)
                return
        self.present[d] = self.present[self.reverse[d]] = 0
        if self.culprit >= 0:
            # The edge that failed stays on top, and takes the place first.
            self.present[self.culprit] = self.present[self.reverse[self.culprit]] = 0
            self.missing[self.missing_count - 1], self.missing[self.missing_count] = self.culprit, d
            self.missing_count += 1

    cdef bint drop_any(self) noexcept:
        cdef int i, d, first = random_below(&self.state, self.darts)
        for i in range(self.darts):
            d = (first + i) % self.darts
            if self.present[d] == 1:
                self.present[d] = self.present[self.reverse[d]] = 0
                self.missing[0], self.missing_count = d, 1
                return True
        return False

    cdef bint closes_short_cycle(self, int edge) noexcept nogil:
        cdef int d, head = 0, tail = 2, first
        self.stamp += 1
        memcpy(self.elements, self.identity, self.tracked * sizeof(int))
        self.way_back[0], self.parent[0], self.reach[0] = edge, -1, (self.g - 1) // 2
        self.is_new(0)
        self.move(0, edge, 1)
        self.parent[1], self.reach[1] = -1, (self.g - 2) // 2
        if not self.is_new(1):
            return True
        while head < tail:
            first = self.way_back[head] - self.way_back[head] % self.k
            for d in range(first, first + self.k if self.reach[head] else 0):
                if self.present[d] and d != self.way_back[head]:
                    self.move(head, d, tail)
                    if tail + 1 == self.capacity or not self.is_new(tail):
                        self.blame(tail, edge)
                        return True
                    tail += 1
            head += 1
        return False

    cdef void blame(self, int end, int edge) noexcept nogil:
        """Choose one of the other voltages on the way to a collision."""
        cdef int d, seen = 0
        while self.parent[end] >= 0:
            d, end = self.way_back[end], self.parent[end]
            if self.present[d] == 1 and d != edge and d != self.reverse[edge]:
                seen += 1
                if random_below(&self.state, seen) == 0:
                    self.culprit = d

    cdef inline void move(self, int source, int d, int target) noexcept nogil:
        cdef int* old = self.elements + <size_t>source * self.tracked
        cdef int* new = self.elements + <size_t>target * self.tracked
        cdef int* voltage = self.voltage + <size_t>d * self.width
        cdef int i
        if self.mixer:
            for i in range(self.tracked):
                new[i] = voltage[old[i]]
        else:
            new[0] = (old[0] + <long long>self.powers[old[1]] * voltage[0]) % self.modulus
            new[1] = old[1] + voltage[1] - self.period * (old[1] + voltage[1] >= self.period)
        self.way_back[target], self.parent[target], self.reach[target] = self.reverse[d], source, self.reach[source] - 1
        self.work += 16 + 2 * self.tracked

    cdef inline bint is_new(self, int index) noexcept nogil:
        """Two vertices that share a key by chance cost only a good voltage."""
        cdef word place, key = self.way_back[index] // self.k
        cdef int i
        for i in range(self.tracked):
            key = (key << 24 ^ key >> 40 ^ <word>self.elements[<size_t>index * self.tracked + i]) * 0x9E3779B97F4A7C15ULL
        place = key >> 32 & self.mask
        while self.stamps[place] == self.stamp:
            if self.keys[place] == key:
                return False
            place = place + 1 & self.mask
        self.stamps[place], self.keys[place] = self.stamp, key
        return True
