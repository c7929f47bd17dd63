"""A group with one generator for each voltage of a base graph, and the short walks that stay closed in the lift."""

from libc.stdlib cimport llabs
from libc.string cimport memcpy, memset


cdef class VoltageGroup(Arena):
    """The elements are 0..order-1, and 0 is the identity."""

    @staticmethod
    def trivial(ShortWalks walks not None):
        cdef VoltageGroup group = VoltageGroup()
        cdef int i
        group.allocate(walks, 1, walks.count)
        for i in range(1, walks.count):
            group.closed[i] = group.closed[i - 1] + walks.words.items[group.closed[i - 1]] + 2
        return group

    def voltages(self):
        """Each generator as the permutation ``x -> x*s``."""
        cdef int j, x
        return [[self.times[2 * j * self.order + x] for x in range(self.order)] for j in range(self.walks.generators)]

    def abelian_relations(self):
        """An upper triangular matrix whose rows, as exponents of the generators, present the largest abelian image."""
        cdef Arena scratch = Arena()
        cdef int r = self.walks.generators, n = self.order, i, j, x, letter
        cdef int* queue = scratch.ints(n)
        cdef int* reached_by = scratch.ints(n)
        cdef int* exponents = scratch.ints(n * r)
        cdef long long* rows = <long long*>scratch.zeroed((r + 1) * r, sizeof(long long))
        cdef long long* cycle = rows + r * r
        self.span(queue, reached_by)
        for i in range(1, n):
            x, letter = queue[i], reached_by[queue[i]]
            memcpy(exponents + x * r, exponents + self.times[(letter ^ 1) * n + x] * r, r * sizeof(int))
            exponents[x * r + letter // 2] += 1 - 2 * (letter % 2)
        for j in range(r):
            rows[j * r + j] = n
        for x in range(n):
            for j in range(r):
                for i in range(r):
                    cycle[i] = exponents[x * r + i] + (i == j) - exponents[self.times[2 * j * n + x] * r + i]
                reduce_into(rows, cycle, r, n)
        return [[rows[j * r + i] for i in range(r)] for j in range(r)]

    cdef int allocate(self, ShortWalks walks, int order, int closed_count) except -1:
        self.walks, self.order, self.closed_count = walks, order, closed_count
        self.times, self.closed = self.ints(<size_t>2 * walks.generators * order), self.ints(closed_count)
        return 0

    cdef int span(self, int* queue, int* reached_by) noexcept nogil:
        """List the elements breadth first, with the last letter of each. Return how many are reached."""
        cdef int head, tail = 1, letter, y
        memset(reached_by, -1, self.order * sizeof(int))
        queue[0] = reached_by[0] = 0
        for head in range(self.order):
            for letter in range(2 * self.walks.generators):
                y = self.times[letter * self.order + queue[head]]
                if reached_by[y] < 0:
                    reached_by[y], queue[tail] = letter, y
                    tail += 1
        return tail


cdef void reduce_into(long long* rows, long long* vector, int r, int order) noexcept nogil:
    """Euclid's algorithm down the diagonal. Every ``order``-th power is a relation, which keeps the entries small."""
    cdef int i, j
    cdef long long times
    cdef long long* row
    for j in range(r):
        row = rows + j * r
        while vector[j]:
            times = vector[j] // row[j] - (vector[j] % row[j] < 0)
            for i in range(j, r):
                vector[i] -= times * row[i]
                if llabs(vector[i]) > order:
                    vector[i] %= order
            for i in range(j, r if vector[j] else 0):
                row[i], vector[i] = vector[i], row[i]
