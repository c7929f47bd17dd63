cimport cython

from ..arena cimport Arena
from ..bits cimport word
from .large_group cimport LargeGroup

cdef enum:
    # A code is 64 times a row plus a place in it.
    ROW_SHIFT = 6
    PLACE_MASK = 63


cdef inline int moved(int code, int image, int period) noexcept nogil:
    # The product code * s, given the product of the first element of the code's row with s.
    cdef int place = (code & PLACE_MASK) + (image & PLACE_MASK)
    return (image & ~PLACE_MASK) | (place - period if place >= period else place)


@cython.final
cdef class CyclicRows(Arena):
    cdef readonly int period, count, involution_count
    cdef int* by_power       # for each h^a, its product with the first element of each row
    cdef int* by_leader      # the same for the first element of each row
    cdef int* inverse        # by code
    cdef int* number         # in the LargeGroup, by code
    cdef word* involutions   # by row
    cdef word* before_inverse
    cdef inline int times(self, int x, int s) noexcept nogil:
        x = moved(x, self.by_power[(s & PLACE_MASK) * self.count + (x >> ROW_SHIFT)], self.period)
        return moved(x, self.by_leader[(s >> ROW_SHIFT) * self.count + (x >> ROW_SHIFT)], self.period)
    cdef int list_rows(self, LargeGroup group, int h, list generators, int* code) except -1
