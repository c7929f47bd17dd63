from ..arena cimport Arena


cdef class GroupTable(Arena):
    cdef readonly int order
    cdef readonly list subgroups
    cdef readonly list halves
    cdef int* product
    cdef int** coset_images
    cdef int** coset_leaders
    cdef char* parity
    cdef int build_cosets(self, int subgroup) except -1


cdef class Action(Arena):
    cdef readonly int n
    cdef readonly int order
    cdef readonly int orbit_count
    cdef int* images       # images[v * order + e] is v moved by element e; 0 is the identity
    cdef int* orbit        # the orbit number of each vertex
    cdef int* leader       # the least vertex of each orbit
    cdef int* to_leader    # an element that takes the vertex to its leader
    cdef int* stabilisers  # the elements that fix each leader, from its orbit's ``stabiliser_start`` on
    cdef int* stabiliser_start
    cdef int* stabiliser_order  # of each vertex
    cdef unsigned char* side        # 0 or 1 in a forced bipartition, else EITHER_SIDE
    cdef int allocate(self, int n, int order) except -1
    cdef int find_orbits(self) except -1
    cdef bint same_stabiliser(self, int v, int w) noexcept nogil


cdef enum:
    EITHER_SIDE = 2
