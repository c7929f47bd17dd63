"""A group laid out in rows, the right cosets of a cyclic subgroup <h>, so that a row of a subset is one word.

Multiplying on the right permutes the rows and turns each of them.
"""

cimport cython
from libc.string cimport memset

from ..bits cimport bit, random_below

cdef enum:
    LONGEST_ROW = 63
    ELEMENTS_DRAWN = 60

# The table of products grows with the square of this.
MOST_ROWS, LONGEST_ROW_LENGTH = 6000, LONGEST_ROW


def long_cycle(LargeGroup group not None, seed):
    """Return (order, element) for an element whose order is high, and fits in a word."""
    cdef word state = seed & 0xFFFFFFFFFFFFFFFF
    best = 1, 0
    for _ in range(ELEMENTS_DRAWN):
        powers = group.generated([random_below(&state, group.order)])
        order = max([d for d in range(1, LONGEST_ROW + 1) if len(powers) % d == 0])
        best = max(best, (order, powers[len(powers) // order % len(powers)]))
    return best


@cython.final
cdef class CyclicRows(Arena):
    """``generators`` must generate the group."""

    def __init__(self, LargeGroup group not None, generators, int h):
        cdef Arena scratch = Arena()
        cdef int* code = scratch.ints(group.order)
        cdef int row, place, x
        self.period = len(group.generated([h]))
        self.count = group.order // self.period
        if self.period > LONGEST_ROW or self.count > MOST_ROWS:
            raise ValueError(f"a group may have up to {MOST_ROWS} rows of up to {LONGEST_ROW} elements")
        self.number, self.inverse = self.ints(self.count << ROW_SHIFT), self.ints(self.count << ROW_SHIFT)
        self.by_power, self.by_leader = self.ints(group.order), self.ints(self.count * self.count)
        self.involutions = <word*>self.zeroed(self.count, sizeof(word))
        self.before_inverse = <word*>self.zeroed(self.count, sizeof(word))
        self.list_rows(group, h, [range(group.order)[s] for s in generators], code)
        for row in range(self.count):
            for place in range(self.period):
                x = row << ROW_SHIFT | place
                self.by_power[place * self.count + row] = code[group.multiply(self.number[row << ROW_SHIFT], self.number[place])]
                self.inverse[x] = code[group.inverse(self.number[x])]
                if x < self.inverse[x]:
                    self.before_inverse[row] |= bit(place)
                elif x and x == self.inverse[x]:
                    self.involutions[row] |= bit(place)
                    self.involution_count += 1

    def product(self, int x, int y):
        """Of two elements, by their numbers in the group."""
        codes = {self.number[c]: c for c in range(self.count << ROW_SHIFT) if c & PLACE_MASK < self.period}
        return self.number[self.times(codes[x], codes[y])]

    cdef int list_rows(self, LargeGroup group, int h, list generators, int* code) except -1:
        """Each row begins with the first element of an earlier one times a generator, which gives its products."""
        cdef Arena scratch = Arena()
        cdef int* images = scratch.ints(len(generators) * self.count + 1)
        cdef int row = 0, place, x, i, parent, image
        cdef list leaders = [(0, 0, 0)]
        memset(code, -1, group.order * sizeof(int))
        x = 0
        for place in range(self.period):
            code[x], self.number[place], x = place, x, group.multiply(h, x)
        while row < len(leaders):
            for i in range(len(generators)):
                x = image = group.multiply(leaders[row][0], generators[i])
                if code[x] < 0:
                    for place in range(len(leaders) << ROW_SHIFT, (len(leaders) << ROW_SHIFT) + self.period):
                        code[x], self.number[place], x = place, x, group.multiply(h, x)
                    leaders.append((image, row, i))
                images[i * self.count + row] = code[image]
            row += 1
        if len(leaders) < self.count:
            raise ValueError("the generators do not generate the group")
        for x in range(self.count):
            self.by_leader[x] = x << ROW_SHIFT
        for row in range(1, self.count):
            _, parent, i = leaders[row]
            for x in range(self.count):
                image = self.by_leader[parent * self.count + x]
                self.by_leader[row * self.count + x] = moved(image, images[i * self.count + (image >> ROW_SHIFT)], self.period)
        return 0
