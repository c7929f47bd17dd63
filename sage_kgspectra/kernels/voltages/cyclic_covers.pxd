from ..arena cimport Arena
from ..bits cimport word
from .short_walks cimport ShortWalks


cdef class CyclicCovers(Arena):
    cdef readonly ShortWalks walks
    cdef readonly int class_count, closed_count
    cdef readonly long long work
    cdef int period
    cdef int* members       # where the words begin, class by class
    cdef int* first         # of each class, its first place in ``members``
    cdef short* exponents   # for each generator, its exponent sum in each class
    cdef int* sums          # for each class, its voltage, before it is reduced
    cdef int* voltage
    cdef char* is_multiple  # of the period; the index may be negative
    cdef int power_count
    cdef int* powers        # for each proper power, its exponent and then the exponent sums of its root

    cdef int sort_into_classes(self) except -1
    cdef int list_powers(self) except -1
    cdef bint choose(self, int period, int* parities, char* is_free, int changes, word* state) noexcept nogil
    cdef bint open_powers(self, int* parities, char* is_free, word* state) noexcept nogil
    cdef int closed_powers(self, char* is_free, int most) noexcept nogil
    cdef int draw(self, int generator, int parity, word* state) noexcept nogil
    cdef int shift(self, int generator, int change) noexcept nogil
