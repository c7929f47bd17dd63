"""Voltages in a cyclic group under which few of a base graph's short walks stay closed.

The cyclic group is to act on a normal subgroup. Call a walk free if its voltage fixes only the identity there. A power of
a free walk that is closed here stays closed in the larger group, whatever the voltages are, so those are avoided first.
"""

cimport cython
from libc.stdlib cimport free
from libc.string cimport memcmp, memcpy, memset

from ..arena cimport IntStack, reserve
from ..bits cimport greatest_common_divisor, next_random, random_below

cdef enum:
    LONGEST_PERIOD = 4096
    CHANGES_PER_GENERATOR = 30

LARGEST_PERIOD = LONGEST_PERIOD


@cython.final
cdef class CyclicCovers(Arena):
    """Walks with the same exponent sums have the same voltage in every abelian group, and form a class."""

    def __init__(self, ShortWalks walks not None):
        self.walks, self.members, self.first = walks, self.ints(walks.count), self.ints(walks.count + 2)
        self.sort_into_classes()
        self.list_powers()
        self.sums, self.voltage = self.ints(self.class_count), self.ints(walks.generators)
        self.is_multiple = <char*>self.zeroed(2 * walks.g, LONGEST_PERIOD) + walks.g * LONGEST_PERIOD
        self.work = 40 * <long long>walks.count

    cdef int sort_into_classes(self) except -1:
        cdef ShortWalks walks = self.walks
        cdef Arena scratch = Arena()
        cdef int r = walks.generators, w, i, c, start = 0
        cdef word state = 0, key, place, mask = (2 << (<object>walks.count).bit_length()) - 1
        cdef word* weights = <word*>scratch.zeroed(2 * r, sizeof(word))
        cdef word* keys = <word*>scratch.zeroed(walks.count, sizeof(word))
        cdef int* table = scratch.ints(mask + 1)
        cdef int* class_of = scratch.ints(walks.count)
        cdef int* letters
        for i in range(r):
            weights[2 * i] = next_random(&state)
            weights[2 * i + 1] = -weights[2 * i]
        for w in range(walks.count):
            letters, key = walks.words.items + start, 0
            for i in range(1, letters[0] + 1):
                key += weights[letters[i]]
            place = key >> 32 & mask
            while table[place] and keys[table[place] - 1] != key:
                place = place + 1 & mask
            if not table[place]:
                keys[self.class_count] = key
                self.class_count += 1
                table[place] = self.class_count
            class_of[w], start = table[place] - 1, start + letters[0] + 2
            self.first[class_of[w] + 2] += 1
        for c in range(self.class_count):
            self.first[c + 2] += self.first[c + 1]
        start = 0
        for w in range(walks.count):
            self.members[self.first[class_of[w] + 1]] = start
            self.first[class_of[w] + 1] += 1
            start += walks.words.items[start] + 2
        self.exponents = <short*>self.zeroed(<size_t>r * self.class_count, sizeof(short))
        for c in range(self.class_count):
            letters = walks.words.items + self.members[self.first[c]]
            for i in range(1, letters[0] + 1):
                self.exponents[<size_t>(letters[i] // 2) * self.class_count + c] += 1 - 2 * (letters[i] % 2)
        return 0

    cdef int list_powers(self) except -1:
        cdef IntStack found = IntStack(NULL, 0, 0)
        cdef int r = self.walks.generators, w, i, root
        cdef int* letters
        for w in range(self.walks.count):
            letters, root = self.walks.words.items + self.members[w], 1
            while 2 * root <= letters[0] and (
                letters[0] % root or memcmp(letters + 1, letters + 1 + root, (letters[0] - root) * sizeof(int))
            ):
                root += 1
            if 2 * root > letters[0]:
                continue
            if not reserve(&found, r + 1):
                free(found.items)
                raise MemoryError("the short walks do not fit in memory")
            memset(found.items + found.size, 0, (r + 1) * sizeof(int))
            found.items[found.size] = letters[0] // root
            for i in range(1, root + 1):
                found.items[found.size + 1 + letters[i] // 2] += 1 - 2 * (letters[i] % 2)
            found.size, self.power_count = found.size + r + 1, self.power_count + 1
        try:
            self.powers = self.ints(found.size)
            if found.size:
                memcpy(self.powers, found.items, found.size * sizeof(int))
        finally:
            free(found.items)
        return 0

    cdef bint choose(self, int period, int* parities, char* is_free, int changes, word* state) noexcept nogil:
        """Draw voltages that close no power of a free walk, and try so many changes of one to close fewer walks.

        A generator's parity is 0, 1, or -1 for either. A walk is free if ``is_free`` says so of its voltage.
        """
        cdef int j, old, new, closed, reach = self.walks.g * self.period
        if period != self.period:
            memset(self.is_multiple - reach, 0, 2 * reach)
            for j in range(1 - self.walks.g, self.walks.g):
                self.is_multiple[j * period] = True
            self.period = period
        if not self.open_powers(parities, is_free, state):
            return False
        memset(self.sums, 0, self.class_count * sizeof(int))
        for j in range(self.walks.generators):
            self.closed_count = self.shift(j, self.voltage[j])
        for _ in range(changes):
            j = random_below(state, self.walks.generators)
            old, new = self.voltage[j], self.draw(j, parities[j], state)
            self.voltage[j] = new
            if new != old and not self.closed_powers(is_free, 0):
                closed = self.shift(j, new - old)
                if closed <= self.closed_count:
                    self.closed_count = closed
                    continue
                self.shift(j, old - new)
            self.voltage[j] = old
        return True

    cdef bint open_powers(self, int* parities, char* is_free, word* state) noexcept nogil:
        cdef int j, old, closed, fewest
        for j in range(self.walks.generators):
            self.voltage[j] = self.draw(j, parities[j], state)
        fewest = self.closed_powers(is_free, self.power_count)
        for _ in range(CHANGES_PER_GENERATOR * self.walks.generators):
            if not fewest:
                break
            j = random_below(state, self.walks.generators)
            old, self.voltage[j] = self.voltage[j], self.draw(j, parities[j], state)
            closed = self.closed_powers(is_free, fewest)
            if closed <= fewest:
                fewest = closed
            else:
                self.voltage[j] = old
        return not fewest

    cdef int closed_powers(self, char* is_free, int most) noexcept nogil:
        """Count until there are more than ``most``. Voltages that lie in a proper subgroup count as worse than all."""
        cdef int r = self.walks.generators, common = self.period, i = 0, j, total, closed = 0
        cdef int* power = self.powers
        for j in range(r):
            common = greatest_common_divisor(common, self.voltage[j])
        if common > 1:
            return self.power_count + 1
        while i < self.power_count and closed <= most:
            total = 0
            for j in range(r):
                total += power[j + 1] * self.voltage[j]
            if self.is_multiple[total * power[0]]:
                closed += is_free[(total + self.walks.g * self.period) % self.period]
            i, power = i + 1, power + r + 1
        self.work += 20 + i * (1 + r // 3)
        return closed

    cdef int draw(self, int generator, int parity, word* state) noexcept nogil:
        if self.walks.involution[generator]:
            return self.period // (self.walks.turn_order if generator == self.walks.turn else 2)
        if parity < 0:
            return random_below(state, self.period)
        return 2 * random_below(state, self.period // 2) + parity

    cdef int shift(self, int generator, int change) noexcept nogil:
        """Return how many walks are closed afterwards."""
        cdef int c, closed = 0, count = self.class_count
        cdef short step = change
        cdef short* exponents = self.exponents + <size_t>generator * count
        cdef int* sums = self.sums
        cdef int* first = self.first
        cdef char* is_multiple = self.is_multiple
        for c in range(count):
            sums[c] += exponents[c] * step
        for c in range(count):
            closed += is_multiple[sums[c]] * (first[c + 1] - first[c])
        self.work += 10 + count // 2
        return closed
