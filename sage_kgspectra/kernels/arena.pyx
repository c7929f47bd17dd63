"""Memory that lives as long as the object that asked for it."""

from libc.stdlib cimport calloc, free, realloc


cdef class Arena:
    """Base class whose arrays are freed with the instance."""

    def __dealloc__(self):
        cdef void** block
        while self.newest != NULL:
            block = self.newest
            self.newest = <void**>block[0]
            free(block)

    cdef void* zeroed(self, size_t count, size_t size) except NULL:
        # Two leading pointers: one links the blocks, one keeps the alignment.
        cdef void** block = <void**>calloc(count * size + 4 * sizeof(void*), 1)
        if block == NULL:
            raise MemoryError(f"cannot allocate {count} items of {size} bytes")
        block[0] = self.newest
        self.newest = block
        return block + 2

    cdef int* ints(self, size_t count) except NULL:
        return <int*>self.zeroed(count, sizeof(int))


cdef bint reserve(IntStack* stack, size_t extra) noexcept nogil:
    """Make room for ``extra`` more items; false if memory ran out."""
    if stack.size + extra <= stack.capacity:
        return True
    cdef size_t capacity = 2 * (stack.size + extra)
    cdef int* items = <int*>realloc(stack.items, capacity * sizeof(int))
    if items == NULL:
        return False
    stack.items = items
    stack.capacity = capacity
    return True
