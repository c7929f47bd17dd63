from ..arena cimport Arena


cdef class ChangingGraph(Arena):
    cdef readonly int n
    cdef readonly int k
    cdef readonly int capacity
    cdef int* neighbours   # k places for each vertex; a free one holds the vertex itself
    cdef int* degree
    cdef int* seen
    cdef int* queue
    cdef int stamp
    cdef void add(self, int v, int w) noexcept nogil
    cdef void drop(self, int v, int w) noexcept nogil
    cdef bint has_edge(self, int v, int w) noexcept nogil
    cdef void remove_vertex(self, int v) noexcept nogil
    cdef void add_vertex(self) noexcept nogil
    cdef void copy_from(self, ChangingGraph other) noexcept nogil
    cdef bint colour(self, char* side) noexcept nogil
    cdef bint is_on_short_cycle(self, int v, int w, int g) noexcept nogil
