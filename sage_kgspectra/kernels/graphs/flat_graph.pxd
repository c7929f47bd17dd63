from ..arena cimport Arena


cdef class FlatGraph(Arena):
    cdef readonly int n
    cdef int* start        # the neighbours of v are heads[start[v]:start[v + 1]], in increasing order
    cdef int* heads
    cdef Py_ssize_t buffer_shape[2]
    cdef int allocate(self, n, arcs) except -1
    cdef int checked(self, long long v, long long w) except -1
    cdef void sort_rows(self) noexcept nogil
    cdef bint has_arc(self, int v, int w) noexcept nogil


cpdef FlatGraph flattened(adjacency)
cdef FlatGraph from_ends(int n, const int* ends, size_t edges)
