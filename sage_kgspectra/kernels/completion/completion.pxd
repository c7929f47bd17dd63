from ..arena cimport IntStack
from ..bits cimport word
from .partial cimport PartialGraph, Status


cdef enum:
    DEAD_END = -1
    COMPLETE = -2


cdef struct Level:
    int vertex         # the orbit leader that gets an edge here
    size_t first       # its choices are choices[first:stop]
    size_t stop
    size_t position    # the choice being tried
    size_t bans_before
    size_t edges_before


cdef class Completion(PartialGraph):
    cdef Level* levels
    cdef int depth, floor, ordering
    cdef bint entering, use_twins, short_orbits_only
    cdef IntStack choices, bans, edges
    cdef int* twin
    cdef word* allowed

    cdef int find_twins(self) except -1
    cdef int choose_vertex(self) noexcept nogil
    cdef void open_level(self, int u) noexcept nogil
    cdef void order_choices(self, int* choices, int count) noexcept nogil
    cdef inline void ban_images(self, int leader, int v) noexcept nogil
    cdef void ban_pair(self, int leader, int v) noexcept nogil
    cdef bint ban_orbit(self, int u, int w) noexcept nogil
    cdef bint reject_choice(self, Level* level) noexcept nogil
    cdef void close_level(self, Level* level) noexcept nogil
    cdef bint keep_added(self) noexcept nogil
    cdef void undo_edges(self, Level* level) noexcept nogil
    cdef bint is_repeat(self, bint complete) noexcept nogil
    cdef Status search(self, long long limit) noexcept nogil
