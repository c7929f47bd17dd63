"""Voltages (a, b) in a metacyclic group, with (a,b)(c,d) = (a + r^b c, b + d), under which no short walk is closed.

Fix the second parts. A walk that they leave closed then has a voltage that is a linear form in the first parts,
modulo n, and no form may vanish. Give the unknowns their values in turn: each form whose last unknown has come rules
out a value of it. So n values are tested at once, with one step for each form.
"""

cimport cython
from libc.math cimport INFINITY, exp
from libc.string cimport memchr, memcpy, memset

from ..arena cimport Arena
from ..bits cimport greatest_common_divisor, next_random, random_below, word
from .cyclic_covers cimport CyclicCovers

from ..outcome import Outcome
from .cyclic_covers import LARGEST_PERIOD

cdef enum:
    # Twice a residue fits a short, and the processor takes eight shorts at a time.
    MODULUS_BOUND = 1 << 14
    # With more forms than this for each residue, a solution is out of reach.
    MOST_FORMS_PER_RESIDUE = 48

LARGEST_MODULUS = MODULUS_BOUND - 1


@cython.final
cdef class LinearSieve(Arena):
    """``parities``, if given, are those that the second parts must have. A semi-edge's second part is half the period.

    ``expected`` is the number of lifts that the work so far would have found, if the forms were independent.
    """

    cdef readonly long long work
    cdef readonly double expected
    cdef CyclicCovers covers
    cdef int n, period, unknowns, capacity, count, involution_scale
    cdef long long limit
    cdef double repeats     # how many walks have one form, on average
    cdef word state, mask
    cdef int* parities
    cdef int* powers
    cdef char* is_free      # of each power of r, whether it fixes no residue but 0
    cdef int* divisor       # of each residue, its greatest common divisor with n
    cdef int* normaliser    # a unit that takes the residue to the negative of that
    cdef int* second
    cdef int* generator     # of each unknown; the one after the last keeps the value 0
    cdef int* value
    cdef int* form
    cdef short* rows        # the forms as they were found
    cdef int* kinds         # twice the last unknown of each, plus one if its coefficient is no unit
    cdef int* first         # of each kind, its first place in the columns
    cdef short* columns     # for each unknown, its coefficient in each form
    cdef short* totals      # for each unknown, what those before it give in each form
    cdef char* barred       # for each unknown, the values that are ruled out
    cdef word* keys

    def __init__(self, CyclicCovers covers not None, metacyclic, parities, seed):
        cdef int a, n, generators = covers.walks.generators
        n, self.period, multiplier = metacyclic
        if not (1 < n < MODULUS_BOUND and 0 < self.period <= LARGEST_PERIOD and pow(multiplier, <object>self.period, <object>n) == 1):
            raise ValueError(f"{metacyclic} is no metacyclic group of a size that the sieve takes")
        if generators < 2 or (parities is not None and len(parities) != generators):
            raise ValueError("the sieve needs two generators or more, and a parity for each or for none")
        if self.period % 2 and (parities is not None or any([covers.walks.involution[a] for a in range(generators)])):
            raise ValueError("parities and semi-edges need an even period")
        if self.period % max(1, covers.walks.turn_order):
            raise ValueError("the order of the rotation must divide the period")
        self.covers, self.n, self.unknowns, self.state = covers, n, generators - 1, seed & 0xFFFFFFFFFFFFFFFF
        self.parities, self.powers = self.ints(generators), self.ints(self.period)
        for a in range(generators):
            self.parities[a] = -1 if parities is None else parities[a] & 1
        self.powers[0] = 1
        for a in range(1, self.period):
            self.powers[a] = self.powers[a - 1] * <int>(multiplier % n) % n
        self.divisor, self.normaliser = self.ints(n), self.ints(n)
        self.list_residues()
        self.is_free = <char*>self.zeroed(self.period, 1)
        for a in range(self.period):
            self.is_free[a] = self.divisor[self.powers[a] - 1] == 1
        self.involution_scale = n // self.divisor[(1 + self.powers[self.period // 2]) % n]
        self.second, self.generator = self.ints(generators), self.ints(generators)
        self.value, self.form, self.first = self.ints(generators), self.ints(generators), self.ints(2 * generators)
        self.capacity, self.count = min(covers.walks.count, MOST_FORMS_PER_RESIDUE * n), -1
        self.rows, self.columns, self.totals = self.shorts(), self.shorts(), self.shorts()
        self.kinds, self.barred = self.ints(self.capacity), <char*>self.zeroed(self.unknowns, n)
        self.keys = <word*>self.zeroed(4 * self.capacity + 2, sizeof(word))
        self.work = 20_000 + 30 * n

    def draw(self, int changes):
        """Take new second parts, improved by up to so many changes.

        Return how many forms vanish at a random point on average, or infinity if these parts are of no use.
        """
        cdef long long before = self.covers.work
        cdef double vanishing = INFINITY
        with nogil:
            if self.covers.choose(self.period, self.parities, self.is_free, changes, &self.state):
                vanishing = self.list_forms() if self.covers.closed_count <= self.capacity else INFINITY
            if vanishing < INFINITY:
                self.sort_forms()
            else:
                self.count = -1
        self.work += 1000 + self.covers.work - before
        return vanishing

    def run(self, long long budget):
        """``NONE_EXISTS`` speaks of the last draw alone, and of first parts that begin with 0 and 1."""
        cdef bint is_found
        if self.count < 0:
            return Outcome.NONE_EXISTS
        self.limit = self.work + budget
        with nogil:
            # Multiplying the first parts by a unit is an automorphism of the group.
            is_found = self.assign(0, 1)
        return Outcome.FOUND if is_found else Outcome.BUDGET_SPENT if self.work >= self.limit else Outcome.NONE_EXISTS

    def voltages(self):
        """After ``FOUND``, the pair of each generator."""
        cdef int i, j
        pairs = {}
        for i in range(self.unknowns + 1):
            j = self.generator[i]
            if self.covers.walks.involution[j]:
                pairs[j] = self.value[i] * self.involution_scale % self.n, self.period // 2
            else:
                pairs[j] = self.value[i], self.second[j]
        return [pairs[j] for j in range(self.unknowns + 1)]

    cdef short* shorts(self) except NULL:
        return <short*>self.zeroed(<size_t>self.unknowns * self.capacity, sizeof(short))

    cdef void list_residues(self) noexcept:
        cdef int n = self.n, a, high, low, x, y, times
        for a in range(n):
            high, low, x, y = n, a, 0, 1
            while low:
                times = high // low
                high, low, x, y = low, high - times * low, y, x - times * y
            self.divisor[a], self.normaliser[a] = high, (n - x) % n
        for a in range(1, n):
            while self.divisor[self.normaliser[a]] > 1:
                self.normaliser[a] = (self.normaliser[a] + n // self.divisor[a]) % n

    cdef void order_unknowns(self) noexcept nogil:
        """Conjugation adds a multiple of 1 - r^b to a first part. Where that is a unit, the part may as well be 0."""
        cdef int j, fixed = 0, n = self.n
        memcpy(self.second, self.covers.voltage, (self.unknowns + 1) * sizeof(int))
        for j in range(self.unknowns + 1):
            self.generator[j] = j
            if self.divisor[(n + 1 - self.powers[self.second[j]]) % n] < self.divisor[(n + 1 - self.powers[self.second[fixed]]) % n]:
                fixed = j
        # A rotation has the first part 0.
        fixed = fixed if self.covers.walks.turn < 0 else self.covers.walks.turn
        self.generator[fixed], self.generator[self.unknowns] = self.unknowns, fixed

    cdef double list_forms(self) noexcept nogil:
        """Once each, up to a unit."""
        cdef int c, w, common
        cdef long long roots = 0
        self.order_unknowns()
        self.count, self.mask = 0, 1
        while self.mask < 2 * <word>self.covers.closed_count:
            self.mask = 2 * self.mask + 1
        memset(self.keys, 0, (self.mask + 1) * sizeof(word))
        self.work += self.mask // 8 + self.covers.class_count // 2
        for c in range(self.covers.class_count):
            if self.covers.is_multiple[self.covers.sums[c]]:
                for w in range(self.covers.first[c], self.covers.first[c + 1]):
                    common = self.add_form(self.covers.walks.words.items + self.covers.members[w])
                    if common == self.n:
                        return INFINITY
                    roots += common
        self.repeats = <double>self.covers.closed_count / max(1, self.count)
        return <double>roots / self.n

    cdef int add_form(self, int* letters) noexcept nogil:
        """Return the greatest common divisor of n and the coefficients."""
        cdef unsigned int n = self.n, unit
        cdef int i, j, height = 0, last = -1, common = n
        cdef int* form = self.form
        cdef short* row = self.rows + <size_t>self.count * self.unknowns
        cdef word key = 0, place
        for j in range(self.unknowns + 1):
            form[j] = letters[0] * n
        for i in range(1, letters[0] + 1):
            j = letters[i] >> 1
            if letters[i] & 1:
                height -= self.second[j]
                height += self.period * (height < 0)
                form[j] -= self.powers[height]
            else:
                form[j] += self.powers[height]
                height += self.second[j]
                height -= self.period * (height >= self.period)
        for i in range(self.unknowns):
            j = self.generator[i]
            row[i] = <unsigned int>form[j] % n
            if self.covers.walks.involution[j]:
                row[i] = <unsigned int>row[i] * self.involution_scale % n
            last = i if row[i] else last
        self.work += 15 + 2 * letters[0] + 3 * self.unknowns
        if last < 0:
            return n
        unit, self.kinds[self.count] = self.normaliser[row[last]], 2 * last + (self.divisor[row[last]] > 1)
        for i in range(last + 1):
            row[i] = row[i] * unit % n
            key += row[i]
            key = next_random(&key)
            common = greatest_common_divisor(common, self.divisor[row[i]])
        place = key & self.mask
        while self.keys[place]:
            if self.keys[place] == key:
                return common
            place = place + 1 & self.mask
        self.keys[place], self.count = key, self.count + 1
        return common

    cdef void sort_forms(self) noexcept nogil:
        cdef int w, i, place
        memset(self.first, 0, (2 * self.unknowns + 2) * sizeof(int))
        for w in range(self.count):
            self.first[self.kinds[w] + 2] += 1
        for i in range(2 * self.unknowns):
            self.first[i + 2] += self.first[i + 1]
        for w in range(self.count):
            place = self.first[self.kinds[w] + 1]
            self.first[self.kinds[w] + 1] += 1
            for i in range(self.unknowns):
                self.columns[<size_t>i * self.capacity + place] = self.rows[<size_t>w * self.unknowns + i]
        self.work += self.count * (2 + self.unknowns // 2)

    cdef bint assign(self, int unknown, int value) noexcept nogil:
        """Give the unknown this value, which no form rules out, and look for values of the later ones."""
        cdef int n = self.n, start = self.first[2 * unknown + 2], marks, offset, i, x
        cdef size_t here = <size_t>unknown * self.capacity + start
        cdef char* barred = self.barred + (unknown + 1) * n
        self.value[unknown] = value
        if unknown + 1 == self.unknowns:
            return True
        add_multiple(self.totals + here + self.capacity, self.totals + here, self.columns + here, value, n, self.count - start)
        marks = self.rule_out(unknown + 1, barred)
        self.work += 20 + (self.count - start) // 16 + n // 32
        if unknown + 2 == self.unknowns:
            self.expected += n * exp(-self.repeats * marks / n)
        if memchr(barred, 0, n) == NULL:
            return False
        offset = random_below(&self.state, n)
        self.work += n // 2
        for i in range(n):
            x = i + offset - n * (i + offset >= n)
            if not barred[x]:
                if self.assign(unknown + 1, x):
                    return True
                if self.work >= self.limit:
                    break
        return False

    cdef int rule_out(self, int unknown, char* barred) noexcept nogil:
        """A form is its total less d times the unknown, where d divides n. Return how many marks were made."""
        cdef short* totals = self.totals + <size_t>unknown * self.capacity
        cdef short* column = self.columns + <size_t>unknown * self.capacity
        cdef int start = self.first[2 * unknown], middle = self.first[2 * unknown + 1], stop = self.first[2 * unknown + 2]
        cdef int n = self.n, w, x, d, step, marks = middle - start
        memset(barred, 0, n)
        for w in range(start, middle):
            barred[totals[w]] = True
        for w in range(middle, stop):
            d = n - column[w]
            if <unsigned int>totals[w] % d == 0:
                x, step, marks = totals[w] // d, n // d, marks + d
                while x < n:
                    barred[x], x = True, x + step
        self.work += marks // 5 + 2 * (stop - middle)
        return marks


cdef void add_multiple(short* target, short* source, short* column, unsigned short factor, short n, int count) noexcept nogil:
    """Modulo n, with no division: the quotient is estimated from factor / n, and is at most one too small."""
    cdef unsigned short ratio = (<unsigned int>factor << 16) // n, quotient
    cdef short x
    cdef int w
    for w in range(count):
        quotient = <unsigned int><unsigned short>column[w] * ratio >> 16
        x = <short>(column[w] * factor - quotient * n - n)
        x = <short>(x + (x >> 15 & n) + source[w] - n)
        target[w] = x + (x >> 15 & n)
