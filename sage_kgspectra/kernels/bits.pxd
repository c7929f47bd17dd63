from libc.stdint cimport uint64_t

ctypedef uint64_t word

cdef extern from *:
    int popcount "__builtin_popcountll"(unsigned long long) noexcept nogil
    int lowest_bit "__builtin_ctzll"(unsigned long long) noexcept nogil
    int leading_zeros "__builtin_clzll"(unsigned long long) noexcept nogil


cdef inline int highest_bit(word bits) noexcept nogil:
    return 63 - leading_zeros(bits)


cdef inline word bit(int index) noexcept nogil:
    return (<word>1) << (index & 63)


cdef inline int greatest_common_divisor(int a, int b) noexcept nogil:
    while b and a != 1:
        a, b = b, a % b
    return a


cdef inline word next_random(word* state) noexcept nogil:
    # SplitMix64: the same sequence on every platform.
    state[0] += 0x9E3779B97F4A7C15ULL
    cdef word z = state[0]
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9ULL
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBULL
    return z ^ (z >> 31)


cdef inline int random_below(word* state, int bound) noexcept nogil:
    return <int>(((next_random(state) >> 32) * <word>bound) >> 32)
