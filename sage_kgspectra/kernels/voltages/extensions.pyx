"""The ways to extend a voltage group G by the additive group of GF(q), all at once, by linear algebra.

Give each edge (x, j) of G's Cayley graph a value f in GF(q), zero on a spanning tree. The lift
is again a Cayley graph if each generator s, acting on the left, multiplies f by a scalar, up to a potential:

    f(sx, j) = scalar[s] f(x, j) + potential[s](xj) - potential[s](x).

Values are linear forms in a few unknowns. An equation with one value missing gives that value, one with
none missing removes an unknown, and when nothing follows, the next edge becomes a new unknown.
Stored rules name solutions by these unknowns, so the order of the steps must never change.
"""

from libc.string cimport memcpy, memset

from ..arena cimport Arena
from ..bits cimport next_random, random_below, word
from .voltage_group cimport VoltageGroup

ctypedef unsigned char byte

cdef enum:
    # Beyond this an edge takes a random form of the unknowns so far, which only loses solutions.
    MOST_UNKNOWNS = 64
    MOST_ELEMENTS = 256

LARGEST_FIELD = MOST_ELEMENTS


cdef class Extensions(Arena):
    """``sums`` and ``products`` are the field's tables, row by row. ``scalars`` are a character of the group.

    They must generate the field over its prime field, or the lift may fall apart. ``dimension`` is that of the
    solutions. ``descend`` or ``choose`` makes one of them the present one, and ``extended`` builds its group.
    """

    cdef readonly int dimension
    cdef readonly long long work
    cdef readonly word fingerprint      # of the closed walks' lengths, which a symmetry of the base keeps
    cdef VoltageGroup group
    cdef int q, n, r, known_count, ready_count
    cdef word state
    cdef byte* sums
    cdef byte* products
    cdef byte* scalars
    cdef byte negative[MOST_ELEMENTS]
    cdef byte inverse[MOST_ELEMENTS]
    cdef int* left          # n products for each generator, then as many for each inverse
    cdef byte* forms        # for f(x, j) at j n + x, then for potential[s](x) at (r + s) n + x
    cdef byte* is_known
    cdef int* known
    cdef byte* missing      # for equation (s, j, x); with s = r, it says that a semi-edge's two darts are opposite
    cdef int* ready
    cdef byte* columns      # for each unknown, its coefficient in each closed walk
    cdef byte* totals       # the present solution's sum along each closed walk
    cdef byte solution[MOST_UNKNOWNS]

    def __init__(self, VoltageGroup group not None, bytes sums, bytes products, scalars, seed=0):
        cdef int a, b, q = round(len(sums) ** 0.5), n = group.order, r = group.walks.generators
        if not (2 <= q <= MOST_ELEMENTS and len(sums) == len(products) == q * q):
            raise ValueError("these are not the tables of a small field")
        if len(scalars) != r or not all([0 < scalar < q for scalar in scalars]):
            raise ValueError("each generator needs a unit of the field")
        if <long long>n * r * max(r + 1, 2 * q, 2 * MOST_UNKNOWNS) >= 2 ** 31:
            raise MemoryError(f"a group of order {n} on {r} generators does not fit the kernel's arrays")
        self.group, self.q, self.n, self.r, self.state = group, q, n, r, 0
        self.sums, self.products, self.scalars = self.copy(sums), self.copy(products), self.copy(bytes(scalars))
        for a in range(q):
            for b in range(q):
                if max(self.sums[a * q + b], self.products[a * q + b]) >= q:
                    raise ValueError("these are not the tables of a small field")
                if self.sums[a * q + b] == 0:
                    self.negative[a] = b
                if self.products[a * q + b] == 1:
                    self.inverse[a] = b
        self.left, self.known, self.ready = self.ints(2 * r * n), self.ints(2 * r * n), self.ints((r + 1) * r * n)
        self.forms, self.is_known = <byte*>self.zeroed(2 * r * n, MOST_UNKNOWNS), <byte*>self.zeroed(2 * r * n, 1)
        self.missing = <byte*>self.zeroed((r + 1) * r * n, 1)
        self.solve(self.ints(n), self.ints(n))
        self.columns = <byte*>self.zeroed(group.closed_count, self.dimension)
        self.totals = <byte*>self.zeroed(group.closed_count, 1)
        self.trace_walks()
        self.state = seed & 0xFFFFFFFFFFFFFFFF
        self.work += 20_000 + q * q

    def descend(self, bint greedy=True):
        """Take a random solution and, if ``greedy``, improve one unknown at a time. Return how many walks stay closed."""
        cdef int i = 0, idle = 0, w, count = self.group.closed_count, closed = count
        cdef word length
        cdef int* letters
        if self.dimension == 0:
            raise ValueError("there is no solution")
        memset(self.totals, 0, count)
        memset(self.solution, 0, MOST_UNKNOWNS)
        while self.last_used(self.solution) < 0:
            for i in range(self.dimension):
                self.shift(i, random_below(&self.state, self.q))
        while greedy and idle < self.dimension and count:
            i = (i + 1) % self.dimension
            w = self.improve(i)
            closed, idle = w, 0 if w < closed else idle + 1
        self.fingerprint = closed = 0
        for w in range(count):
            if self.totals[w] == 0:
                closed += 1
                letters = self.group.walks.words.items + self.group.closed[w]
                length = letters[letters[0] + 1]
                self.fingerprint += next_random(&length)
        self.work += 3000 + 4 * count
        return closed

    def choose(self, coordinates):
        if len(coordinates) != self.dimension or not all([0 <= value < self.q for value in coordinates]):
            raise ValueError(f"a solution is {self.dimension} elements of the field")
        for i, value in enumerate(coordinates):
            self.shift(i, self.sums[value * self.q + self.negative[self.solution[i]]])

    def coordinates(self):
        return tuple(self.solution[:self.dimension])

    def extended(self):
        """The group of the present solution. Its element ``x * q + a`` lies over x."""
        cdef VoltageGroup old = self.group, new = VoltageGroup()
        cdef int q = self.q, size = self.n * q, w, j, x, i, a, y, value, count = 0
        for w in range(old.closed_count):
            count += self.totals[w] == 0
        new.allocate(old.walks, size, count)
        count = 0
        for w in range(old.closed_count):
            if self.totals[w] == 0:
                new.closed[count] = old.closed[w]
                count += 1
        for j in range(self.r):
            for x in range(self.n):
                value = 0
                for i in range(self.dimension):
                    value = self.sums[value * q + self.products[self.solution[i] * q + self.form(j * self.n + x)[i]]]
                for a in range(q):
                    y = old.times[2 * j * self.n + x] * q + self.sums[value * q + a]
                    new.times[2 * j * size + x * q + a], new.times[(2 * j + 1) * size + y] = y, x * q + a
        cdef Arena scratch = Arena()
        if new.span(scratch.ints(size), scratch.ints(size)) < size:
            raise ValueError("the lift falls apart")
        self.work += 3000 + 8 * self.r * size + 4 * old.closed_count + 4 * self.r * self.n * (q + self.dimension)
        return new

    cdef byte* copy(self, bytes data) except NULL:
        return <byte*>memcpy(self.zeroed(len(data), 1), <char*>data, len(data))

    cdef inline byte* form(self, int value) noexcept nogil:
        return self.forms + <size_t>value * MOST_UNKNOWNS

    cdef inline int last_used(self, byte* form) noexcept nogil:
        cdef int i = self.dimension - 1
        while i >= 0 and form[i] == 0:
            i -= 1
        return i

    cdef inline void add_multiple(self, byte* target, byte* source, int factor, int size) noexcept nogil:
        cdef int i, q = self.q
        cdef byte* multiples = self.products + factor * q
        cdef byte* sums = self.sums
        if factor == 1 and q % 2 == 0:
            for i in range(size):
                target[i] ^= source[i]
            self.work += 6 + size // 8
        elif factor:
            for i in range(size):
                target[i] = sums[target[i] * q + multiples[source[i]]]
            self.work += 6 + size

    cdef inline void add_form(self, byte* target, byte* source, int factor) noexcept nogil:
        # Whole vectors are quicker to add in characteristic 2, and the unused places hold zeros.
        cdef bint is_plain = factor == 1 and self.q % 2 == 0
        self.add_multiple(target, source, factor, (self.dimension + 15) & -16 if is_plain else self.dimension)

    cdef void solve(self, int* queue, int* reached_by) noexcept nogil:
        cdef int n = self.n, r = self.r, s, i, j, x, y, letter, edge
        cdef int* times = self.group.times
        self.group.span(queue, reached_by)
        memset(self.missing, 4, r * r * n)
        memset(self.missing + r * r * n, 2, r * n)
        for s in range(r):
            for i in range(n):
                x, letter = queue[i], reached_by[queue[i]]
                y = times[letter * n + self.left[s * n + times[(letter ^ 1) * n + x]]] if i else times[2 * s * n]
                self.left[s * n + x], self.left[(r + s) * n + y] = y, x
        for s in range(r):
            self.note_known((r + s) * n)
        for i in range(1, n):
            x, letter = queue[i], reached_by[queue[i]]
            self.note_known(letter // 2 * n + (x if letter % 2 else times[(letter ^ 1) * n + x]))
        self.follow()
        for i in range(n):
            for j in range(r):
                edge = j * n + queue[i]
                if not self.is_known[edge]:
                    if self.dimension < MOST_UNKNOWNS:
                        self.form(edge)[self.dimension] = 1
                        self.dimension += 1
                    else:
                        for x in range(MOST_UNKNOWNS):
                            self.form(edge)[x] = random_below(&self.state, self.q)
                    self.note_known(edge)
                    self.follow()
        self.work += 60 * r * r * n

    cdef inline void count_down(self, int s, int j, int x) noexcept nogil:
        cdef int equation = (s * self.r + j) * self.n + x
        self.missing[equation] -= 1
        if self.missing[equation] == 1:
            self.ready[self.ready_count] = equation
            self.ready_count += 1

    cdef void note_known(self, int value) noexcept nogil:
        cdef int n = self.n, r = self.r, row = value // n, x = value % n, i
        self.is_known[value], self.known[self.known_count] = True, value
        self.known_count += 1
        for i in range(r):
            if row < r:
                self.count_down(i, row, x)
                self.count_down(i, row, self.left[(r + i) * n + x])
            else:
                self.count_down(row - r, i, x)
                self.count_down(row - r, i, self.group.times[(2 * i + 1) * n + x])
        if row < r and self.group.walks.involution[row]:
            self.count_down(r, row, x)
            self.count_down(r, row, self.group.times[2 * row * n + x])

    cdef void follow(self) noexcept nogil:
        """Use every equation that lacks at most one value."""
        cdef int n = self.n, r = self.r, s, j, x, y, i, lacking, terms
        cdef int values[4]
        cdef int factors[4]
        cdef byte total[MOST_UNKNOWNS]
        factors[0], factors[2], factors[3] = 1, self.negative[1], 1
        while self.ready_count:
            self.ready_count -= 1
            i = self.ready[self.ready_count]
            s, j, x = i // n // r, i // n % r, i % n
            y, values[1] = self.group.times[2 * j * n + x], j * n + x
            if s == r:
                terms, values[0], factors[1] = 2, j * n + y, 1
            else:
                terms, values[0], factors[1] = 4, j * n + self.left[s * n + x], self.negative[self.scalars[s]]
                values[2], values[3] = (r + s) * n + y, (r + s) * n + x
            memset(total, 0, MOST_UNKNOWNS)
            lacking = -1
            for i in range(terms):
                if self.is_known[values[i]]:
                    self.add_form(total, self.form(values[i]), factors[i])
                else:
                    lacking = i
            if lacking >= 0:
                self.add_form(self.form(values[lacking]), total, self.negative[self.inverse[factors[lacking]]])
                self.note_known(values[lacking])
            elif self.last_used(total) >= 0:
                self.eliminate(total)

    cdef void eliminate(self, byte* zero) noexcept nogil:
        """Remove an unknown by a form that must vanish, and move the last unknown into its place."""
        cdef int i, pivot = self.last_used(zero), last = self.dimension - 1
        cdef byte* multiples = self.products + self.negative[self.inverse[zero[pivot]]] * self.q
        cdef byte* form
        for i in range(self.known_count):
            form = self.form(self.known[i])
            self.add_form(form, zero, multiples[form[pivot]])
            form[pivot] = form[last]
            form[last] = 0
        self.dimension = last
        self.work += 4 * self.known_count

    cdef void trace_walks(self) noexcept nogil:
        cdef int n = self.n, count = self.group.closed_count, w, i, x, y, letter
        cdef int* letters
        cdef byte total[MOST_UNKNOWNS]
        for w in range(count if self.dimension else 0):
            letters, x = self.group.walks.words.items + self.group.closed[w], 0
            memset(total, 0, MOST_UNKNOWNS)
            for i in range(1, letters[0] + 1):
                letter = letters[i]
                y = self.group.times[letter * n + x]
                if letter % 2:
                    self.add_form(total, self.form(letter // 2 * n + y), self.negative[1])
                else:
                    self.add_form(total, self.form(letter // 2 * n + x), 1)
                x = y
            for i in range(self.dimension):
                self.columns[<size_t>i * count + w] = total[i]
            self.work += 2 * self.dimension + 4 * letters[0]

    cdef void shift(self, int unknown, int change) noexcept nogil:
        cdef int count = self.group.closed_count
        self.solution[unknown] = self.sums[self.solution[unknown] * self.q + change]
        self.add_multiple(self.totals, self.columns + <size_t>unknown * count, change, count)

    cdef int improve(self, int unknown) noexcept nogil:
        """Give one unknown its best value, and return how many walks then stay closed."""
        cdef int q = self.q, count = self.group.closed_count, w, i, change, ones = 0, fixed = 0, best = 0
        cdef int closing[MOST_ELEMENTS]     # for each change, the walks that only it closes
        cdef byte* column = self.columns + <size_t>unknown * count
        cdef byte* totals = self.totals
        memset(closing, 0, q * sizeof(int))
        for w in range(count):
            fixed += (column[w] | totals[w]) == 0
        if q == 2:
            change = 0
            for w in range(count):
                change += column[w]
                ones += column[w] & totals[w]
            closing[0], closing[1] = change - ones, ones
        else:
            for w in range(count):
                closing[self.products[self.negative[totals[w]] * q + self.inverse[column[w]]]] += column[w] != 0
        self.work += 60 + 4 * q + (count // 2 if q == 2 else 4 * count)
        # Ties move on, to cross plateaus; a change to all zeros closes every walk, and must not tie.
        change = random_below(&self.state, q)
        for i in range(q):
            change = change + 1 if change + 1 < q else 0
            if closing[change] <= closing[best] and fixed + closing[change] < count:
                best = change
        self.shift(unknown, best)
        return fixed + closing[best]
