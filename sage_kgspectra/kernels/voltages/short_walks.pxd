from ..arena cimport Arena, IntStack


cdef class ShortWalks(Arena):
    cdef readonly int count, generators
    cdef readonly long long work
    cdef int k, g
    cdef int* reverse
    cdef int* letter        # of each dart: 2j for generator j, 2j + 1 for its inverse, -1 in the tree
    cdef int* involution    # of each generator: whether it is a semi-edge's
    cdef int turn           # the generator that stands for a rotation, or -1
    cdef int turn_order
    cdef int* path
    cdef IntStack words     # each is its number of letters, the letters, and its number of darts

    cdef int extend(self, int length) except -1
    cdef bint is_least(self, int length) noexcept
    cdef int list_turns(self, int length, int semi_edge) except -1
    cdef int keep(self, int length, int turns=*) except -1
