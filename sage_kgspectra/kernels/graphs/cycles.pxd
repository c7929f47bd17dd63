from ..arena cimport Arena

cdef enum:
    MOST_LENGTHS = 64


cdef class CycleLimits(Arena):
    cdef int k, g, per_edge, per_vertex, length_count, stamp
    cdef int lengths[MOST_LENGTHS]
    cdef long long work
    cdef int* neighbours
    cdef int* degree
    cdef int* seen
    cdef int* label
    cdef int* queue
    cdef int* previous
    cdef int* least
    cdef int* most
    cdef void watch(self, int* neighbours, int* degree) noexcept nogil
    cdef int grow(self, int first, int root, int avoided, int depth, int label, int* stop, bint* is_whole) noexcept nogil
    cdef long long arrivals(self, int v, int previous, int steps) noexcept nogil
    cdef long long through_edge(self, int u, int w, int length) noexcept nogil
    cdef bint has_forbidden_cycle(self, int u, int w) noexcept nogil
    cdef void bound_counts(self, int v) noexcept nogil
    cdef bint counts_may_fit(self, int v) noexcept nogil
