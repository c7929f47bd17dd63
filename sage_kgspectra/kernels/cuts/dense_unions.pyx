"""Simulated annealing on the orbits of a bipartite host, for unions in which every vertex has k neighbours or more."""

from libc.math cimport fabs, log, pow, sqrt

from ..arena cimport Arena
from ..bits cimport random_below, word

cdef enum:
    CHANCES = 4096

# The prices of missing the order and of unequal sides, against that of one neighbour too few in a typical orbit.
cdef double ORDER_PRICE = 0.3, BALANCE_PRICE = 0.5
# A small orbit must cost nearly as much as a large one, or it would never come to rest.
cdef double SIZE_EXPONENT = 0.25
cdef double COLDEST = 0.1


cdef class DenseUnions(Arena):
    """Row i of ``rows`` has the orbit of each neighbour of a vertex in the orbit i."""

    cdef readonly long long work
    cdef int count, k, lacking
    cdef int totals[2]
    cdef const int[::1] sizes, sides
    cdef int* first         # a vertex of touched[j] has amounts[j] neighbours in i, for first[i] <= j < first[i + 1]
    cdef int* touched
    cdef int* amounts
    cdef int* degrees       # the neighbours that a vertex of each orbit has in the union
    cdef char* chosen
    cdef double* prices
    cdef double* allowances
    cdef double typical_size
    cdef word state

    def __init__(self, const int[:, ::1] rows, const int[::1] sizes, const int[::1] sides, int k, seed):
        cdef int i, j, place = 0
        self.count, self.k, self.sizes, self.sides, self.state = len(rows), k, sizes, sides, seed & 0xFFFFFFFFFFFFFFFF
        if not 0 < self.count == len(sizes) == len(sides) or min(sizes) < 1 or not set(sides) <= {0, 1}:
            raise ValueError("each orbit needs a row, a size and a side")
        columns = [{} for _ in range(self.count)]
        for i in range(self.count):
            for j in rows[i]:
                if not 0 <= j < self.count or sides[j] == sides[i]:
                    raise ValueError("each neighbour must be in an orbit of the other side")
                columns[j][i] = columns[j].get(i, 0) + 1
        self.first, self.degrees = self.ints(self.count + 1), self.ints(self.count)
        self.touched, self.amounts = self.ints(rows.size), self.ints(rows.size)
        self.chosen = <char*>self.zeroed(self.count, 1)
        self.prices = <double*>self.zeroed(self.count, sizeof(double))
        self.typical_size = sum([float(size) ** 2 for size in sizes]) / sum(sizes)
        for i in range(self.count):
            for self.touched[place], self.amounts[place] in columns[i].items():
                place += 1
            self.first[i + 1], self.prices[i] = place, pow(sizes[i] / self.typical_size, SIZE_EXPONENT)
        self.allowances = <double*>self.zeroed(CHANCES, sizeof(double))
        for i in range(CHANCES):
            self.allowances[i] = -log((i + 0.5) / CHANCES)

    def anneal(self, const unsigned char[::1] start, int order, int sweeps, double heat):
        """Cool from ``heat``, aiming at about ``order`` vertices. Return the unions met that have equal sides.

        The ``start`` and each union have a byte for each orbit, 1 if it belongs.
        """
        cdef int i, sweep
        cdef double temperature
        cdef set found = set()
        if len(start) != self.count:
            raise ValueError("the start needs an entry for each orbit")
        for i in range(self.count):
            if self.chosen[i] != (start[i] != 0):
                self.flip(i)
        for sweep in range(sweeps):
            temperature = heat + (COLDEST - heat) * sweep / sweeps
            for i in range(self.count):
                if self.cost(i, order / 2.0) <= temperature * self.allowances[random_below(&self.state, CHANCES)]:
                    self.flip(i)
                    if not self.lacking and self.totals[0] == self.totals[1] > 0:
                        found.add(self.chosen[:self.count])
        self.work += <long long>sweeps * (self.first[self.count] + 10 * self.count)
        return found

    cdef inline int lack(self, int degree) noexcept:
        return max(self.k - degree, 0)

    cdef double cost(self, int i, double half) noexcept:
        cdef int place, j, sign = 1 - 2 * self.chosen[i]
        cdef double total = sign * self.lack(self.degrees[i]) * self.prices[i]
        cdef double step = sign * self.sizes[i] / self.typical_size
        cdef double excess = (self.totals[self.sides[i]] - half) / self.typical_size
        cdef double lead = (self.totals[self.sides[i]] - self.totals[1 - self.sides[i]]) / self.typical_size
        for place in range(self.first[i], self.first[i + 1]):
            j = self.touched[place]
            total += self.prices[j] * (self.chosen[j] * (
                self.lack(self.degrees[j] + sign * self.amounts[place]) - self.lack(self.degrees[j])))
        total += BALANCE_PRICE * (sqrt(fabs(lead + step)) - sqrt(fabs(lead)))
        return total + ORDER_PRICE * step * (2 * excess + step)

    cdef void flip(self, int i) noexcept:
        cdef int place, j, sign = 1 - 2 * self.chosen[i]
        self.chosen[i] += sign
        self.totals[self.sides[i]] += sign * self.sizes[i]
        self.lacking += sign * self.lack(self.degrees[i])
        for place in range(self.first[i], self.first[i + 1]):
            j = self.touched[place]
            self.lacking -= self.chosen[j] * self.lack(self.degrees[j])
            self.degrees[j] += sign * self.amounts[place]
            self.lacking += self.chosen[j] * self.lack(self.degrees[j])
