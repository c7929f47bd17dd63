"""The closed walks of a base graph that could lift to cycles shorter than g."""

from libc.stdlib cimport free

from ..arena cimport reserve


cdef class ShortWalks(Arena):
    """Those that never turn back, once each up to starting point and direction, as words.

    Dart ``v * k + i`` leaves vertex v, and ``reverse`` pairs the darts. ``free_darts`` has one
    dart of each edge outside a spanning tree; their voltages are the generators.
    A lift has girth at least g exactly if no word is the identity.
    """

    def __init__(self, int k, int g, reverse, free_darts):
        cdef int d, j, darts = len(reverse)
        if k < 1 or g < 3 or darts % k or any([not 0 <= e < darts or reverse[e] != d for d, e in enumerate(reverse)]):
            raise ValueError("the darts do not form a regular base graph")
        self.k, self.g, self.generators = k, g, len(free_darts)
        self.reverse, self.letter, self.path = self.ints(darts), self.ints(darts), self.ints(g)
        self.involution = self.ints(self.generators)
        for d in range(darts):
            self.reverse[d], self.letter[d] = reverse[d], -1
        for j, d in enumerate(map(range(darts).index, free_darts)):
            self.letter[self.reverse[d]] = 2 * j + 1
            self.letter[d], self.involution[j] = 2 * j, self.reverse[d] == d
        for d in range(darts):
            self.path[0] = d
            if d == self.reverse[d]:
                self.keep(1)
            if d <= self.reverse[d]:
                self.extend(1)

    def __dealloc__(self):
        free(self.words.items)

    cdef int extend(self, int length) except -1:
        """The first dart is the least of the walk and of its reverse."""
        cdef int d, first = self.path[0], back = self.reverse[self.path[length - 1]], end = back // self.k
        self.work += 10
        if end == first // self.k and back != first and self.is_least(length):
            self.keep(length)
        for d in range(end * self.k, (end + 1) * self.k if length < self.g - 1 else 0):
            if d != back and d >= first and self.reverse[d] >= first:
                self.path[length] = d
                self.extend(length + 1)
        return 0

    cdef bint is_least(self, int length) noexcept:
        cdef int start, i, d, backward
        for start in range(length):
            for backward in range(2):
                for i in range(length):
                    d = self.path[(start + length - i if backward else start + i) % length]
                    d = self.reverse[d] if backward else d
                    if d < self.path[i]:
                        return False
                    if d > self.path[i]:
                        break
        self.work += 10 * length
        return True

    cdef int keep(self, int length) except -1:
        cdef int i
        if not reserve(&self.words, length + 2):
            raise MemoryError("the short walks do not fit in memory")
        cdef int* letters = self.words.items + self.words.size
        letters[0] = 0
        for i in range(length):
            if self.letter[self.path[i]] >= 0:
                letters[0] += 1
                letters[letters[0]] = self.letter[self.path[i]]
        letters[letters[0] + 1] = length
        self.words.size += letters[0] + 2
        self.count += 1
        return 0
