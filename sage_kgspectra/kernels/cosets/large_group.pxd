from ..arena cimport Arena

ctypedef unsigned short point

cdef enum:
    LONGEST_BASE = 16


cdef class LargeGroup(Arena):
    cdef readonly int order
    cdef readonly int points
    cdef readonly long long work
    cdef int depth
    cdef point base[LONGEST_BASE]
    cdef int lengths[LONGEST_BASE]          # of the basic orbits
    cdef int* place[LONGEST_BASE]           # of each point in them
    cdef point* forward[LONGEST_BASE]       # for each place, a permutation that takes the base point there
    cdef point* backward[LONGEST_BASE]
    cdef inline int number(self, point* images) noexcept nogil:
        # This overwrites the images.
        cdef int i, j, place, number = 0
        cdef point* back
        for i in range(self.depth):
            place = self.place[i][images[i]]
            number, back = number * self.lengths[i] + place, self.backward[i] + place * self.points
            for j in range(i + 1, self.depth):
                images[j] = back[images[j]]
        return number
    cdef void move(self, int x, point* points, int count) noexcept nogil
    cdef void base_images(self, int x, point* images) noexcept nogil
    cdef void write_out(self, int x, point* images) noexcept nogil
    cpdef int multiply(self, int x, int y) noexcept
    cdef int inverse(self, int x) noexcept nogil


cdef class CosetSpace(Arena):
    cdef readonly int size
    cdef readonly int stabiliser_order
    cdef readonly list generators
    cdef LargeGroup group
    cdef point* elements   # of the stabiliser, written out
    cdef int* coset        # of each element of the group
    cdef int* leader
    cdef list short_orbits(self, CosetSpace other, int longest)
