from .action cimport Action
from ..arena cimport Arena
from ..bits cimport word
from ..graphs.cycles cimport CycleLimits


cdef enum Status:
    FOUND = 0
    EXHAUSTED = 1
    BUDGET_SPENT = 2
    OUT_OF_MEMORY = 3


cdef class PartialGraph(Arena):
    cdef readonly Action action
    cdef readonly int n, k, g
    cdef readonly long long work
    cdef readonly int fewest_missing
    cdef bint connected, odd_cycle
    cdef CycleLimits limits
    cdef word random_state
    cdef int* neighbours   # k per vertex; unused places hold the vertex itself
    cdef int* degree
    cdef int* slot         # each vertex's orbit, numbered with the deficient ones first
    cdef int* slot_leader
    cdef int slots, chunks
    cdef word* banned      # bit s of banned[chunk * n + v]: the leader of s may not join v
    cdef word* near
    cdef word* scratch
    cdef int* added        # the endpoints that the last add_orbit joined
    cdef int added_count
    cdef int* queue
    cdef int* came_from
    cdef word* visited
    cdef word visit

    cdef int assign_slots(self) except -1
    cdef bint add_orbit(self, int u, int w) noexcept nogil
    cdef void remove_orbit(self, int u, int w) noexcept nogil
    cdef bint is_within_limits(self, int u, int w) noexcept nogil
    cdef bint on_short_cycle(self, int u, int w) noexcept nogil
    cdef word deficient_slots(self, int chunk) noexcept nogil
    cdef void spread(self, int chunk, word sources, bint to_all) noexcept nogil
    cdef int spread_while_few(self, int count) noexcept nogil
    cdef bint is_acceptable(self) noexcept nogil
    cdef void note_progress(self, int missing) noexcept nogil
    cdef Status advance(self, long long limit) noexcept nogil
