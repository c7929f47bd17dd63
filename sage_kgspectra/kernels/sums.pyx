"""A set of numbers up to some millions that is closed under addition, with one bit for each."""

from libc.string cimport memset

from .arena cimport Arena
from .bits cimport bit, lowest_bit, word


cdef void add_shifted(word* target, const word* source, Py_ssize_t words, Py_ssize_t shift) noexcept nogil:
    """From the top down, so that the target may be the source."""
    cdef Py_ssize_t whole = shift >> 6, i
    cdef int part = shift & 63
    for i in range(words - 1, whole, -1):
        target[i] |= source[i - whole] << part | source[i - whole - 1] >> 1 >> (63 - part)
    if whole < words:
        target[whole] |= source[0] << part


cdef class Sums(Arena):
    """The sums from 0 up to ``last``. At first 0 is the only one."""

    cdef word* bits
    cdef word* shifted
    cdef Py_ssize_t last, words

    def __init__(self, Py_ssize_t last):
        if last < 0:
            raise ValueError("the last sum must not be negative")
        self.last, self.words = last, (last >> 6) + 1
        self.bits = <word*>self.zeroed(self.words, sizeof(word))
        self.shifted = <word*>self.zeroed(self.words, sizeof(word))
        self.bits[0] = 1

    def add_terms(self, Py_ssize_t low, Py_ssize_t high, Py_ssize_t stride=1):
        """Add any number of terms from ``range(low, high + 1, stride)``: one, then two, then four."""
        cdef Py_ssize_t width
        if low < 1 or stride < 1:
            raise ValueError("the terms and their stride must be positive")
        while low <= self.last:
            high, width = min(high, self.last - (self.last - low) % stride), stride
            memset(self.shifted, 0, self.words * sizeof(word))
            add_shifted(self.shifted, self.bits, self.words, low)
            while width <= high - low:
                add_shifted(self.shifted, self.shifted, self.words, min(width, high - low + stride - width))
                width *= 2
            add_shifted(self.bits, self.shifted, self.words, 0)
            low, high = 2 * low, 2 * high

    def has_all(self, Py_ssize_t low, Py_ssize_t high):
        return self.next_unlike(max(low, 0), True) > high

    def runs(self, step):
        """The positive sums, each multiplied by the step, as inclusive runs."""
        cdef Py_ssize_t first, end = 1
        cdef list runs = []
        while (first := self.next_unlike(end, False)) <= self.last:
            end = self.next_unlike(first, True)
            runs.append((first * step, (end - 1) * step))
        return runs

    cdef Py_ssize_t next_unlike(self, Py_ssize_t start, bint is_sum) noexcept:
        """The first number from the start on that differs in being a sum, or else the one after the last."""
        cdef Py_ssize_t i
        cdef word unlike, skipped = bit(start & 63) - 1
        for i in range(start >> 6, self.words):
            unlike, skipped = (~self.bits[i] if is_sum else self.bits[i]) & ~skipped, 0
            if unlike:
                return min(64 * i + lowest_bit(unlike), self.last + 1)
        return self.last + 1
