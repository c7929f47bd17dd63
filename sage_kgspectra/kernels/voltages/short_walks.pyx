"""The closed walks of a base graph that could lift to cycles shorter than g."""

from libc.stdlib cimport free

from ..arena cimport reserve


cdef class ShortWalks(Arena):
    """Those that never turn back, once each up to starting point and direction, as words.

    Dart ``v * k + i`` leaves vertex v, and ``reverse`` pairs the darts. ``free_darts`` has one
    dart of each edge outside a spanning tree; their voltages are the generators.
    A lift has girth at least g exactly if no word is the identity.

    With a ``turn_order`` c, the generator of the first semi-edge stands for a rotation of order c, and the semi-edge has
    half a full turn. Further words then keep short cycles from a new vertex that is joined to a whole orbit of the
    rotation, if c = k, or from two adjacent ones that share the orbit, if c = 2(k - 1).
    """

    def __init__(self, int k, int g, reverse, free_darts, int turn_order=0):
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
        self.turn, self.turn_order = -1, turn_order
        if turn_order:
            semi_edges = [d for d in range(darts) if self.reverse[d] == d and self.letter[d] >= 0]
            if not semi_edges or turn_order % 2 or turn_order not in (k, 2 * k - 2):
                raise ValueError("a rotation needs a semi-edge, and an even order that is k or 2(k - 1)")
            self.turn = self.letter[semi_edges[0]] // 2
            self.list_turns(0, semi_edges[0])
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

    cdef int list_turns(self, int length, int semi_edge) except -1:
        """The walks from the semi-edge's vertex and back, with each turn that would close them to a short cycle."""
        cdef int d, turns, back = self.reverse[self.path[length - 1]] if length else semi_edge, end = back // self.k
        self.work += 10
        # A turn of more than a half is the reverse of a lesser one.
        for turns in range(1, self.turn_order // 2 if end == semi_edge // self.k and back != semi_edge else 0):
            if length + 2 + (turns % 2 if self.turn_order != self.k else 0) < self.g:
                self.keep(length, turns)
        for d in range(end * self.k, (end + 1) * self.k if length + 3 < self.g else 0):
            if d != back:
                self.path[length] = d
                self.list_turns(length + 1, semi_edge)
        return 0

    cdef int keep(self, int length, int turns=0) except -1:
        cdef int i, letter
        if not reserve(&self.words, (length + 1) * (1 + self.turn_order) + 2):
            raise MemoryError("the short walks do not fit in memory")
        cdef int* letters = self.words.items + self.words.size
        letters[0] = 0
        for i in range(length + turns):
            letter = self.letter[self.path[i]] if i < length else 2 * self.turn
            for _ in range(0 if letter < 0 else self.turn_order // 2 if i < length and letter == 2 * self.turn else 1):
                letters[0] += 1
                letters[letters[0]] = letter
        letters[letters[0] + 1] = length
        self.words.size += letters[0] + 2
        self.count += 1
        return 0
