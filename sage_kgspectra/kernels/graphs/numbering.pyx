"""Consecutive numbers for 64-bit keys, in the order in which they are first met."""

from libc.stdint cimport int64_t, uint64_t

import numpy


cdef class Numbering:
    cdef int64_t[::1] keys
    cdef int[::1] numbers      # one more than the number; 0 marks a free place
    cdef int bits, size

    def __init__(self):
        self.bits, self.keys, self.numbers = 1, numpy.zeros(2, numpy.int64), numpy.zeros(2, numpy.int32)

    def __len__(self):
        return self.size

    def number(self, const int64_t[:] keys not None):
        """Return the number of each key, and whether it is that key's first appearance."""
        numbers, firsts = numpy.empty(keys.shape[0], numpy.int32), numpy.zeros(keys.shape[0], numpy.uint8)
        cdef int[::1] number = numbers
        cdef unsigned char[::1] first = firsts
        cdef Py_ssize_t i, place
        if 2 * (self.size + keys.shape[0]) > 1LL << self.bits:
            self.grow(self.size + keys.shape[0])
        for i in range(keys.shape[0]):
            place = self.place(keys[i])
            if not self.numbers[place]:
                self.size += 1
                self.keys[place], self.numbers[place], first[i] = keys[i], self.size, True
            number[i] = self.numbers[place] - 1
        return numbers, firsts.view(bool)

    cdef inline Py_ssize_t place(self, int64_t key) noexcept:
        cdef Py_ssize_t place = <uint64_t>key * 0x9E3779B97F4A7C15ULL >> 64 - self.bits
        while self.numbers[place] and self.keys[place] != key:
            place = place + 1 & (1LL << self.bits) - 1
        return place

    cdef grow(self, size):
        cdef int64_t[::1] keys = self.keys
        cdef int[::1] numbers = self.numbers
        cdef Py_ssize_t i, place
        self.bits = (2 * size).bit_length()
        self.keys, self.numbers = numpy.zeros(1LL << self.bits, numpy.int64), numpy.zeros(1LL << self.bits, numpy.int32)
        for i in range(keys.shape[0]):
            if numbers[i]:
                place = self.place(keys[i])
                self.keys[place], self.numbers[place] = keys[i], numbers[i]
