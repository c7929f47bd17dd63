cdef class Arena:
    cdef void** newest
    cdef void* zeroed(self, size_t count, size_t size) except NULL
    cdef int* ints(self, size_t count) except NULL


cdef struct IntStack:
    int* items
    size_t size
    size_t capacity


cdef bint reserve(IntStack* stack, size_t extra) noexcept nogil
