from ..arena cimport Arena
from .short_walks cimport ShortWalks


cdef class VoltageGroup(Arena):
    cdef readonly ShortWalks walks
    cdef readonly int order, closed_count
    cdef int* times      # ``order`` products for each letter
    cdef int* closed     # where the words begin that are the identity here

    cdef int allocate(self, ShortWalks walks, int order, int closed_count) except -1
    cdef int span(self, int* queue, int* reached_by) noexcept nogil
