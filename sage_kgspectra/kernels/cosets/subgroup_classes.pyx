"""Small soluble subgroups up to conjugacy, by cyclic extension. GAP's lattice takes far longer on large groups."""

from cpython.array cimport array

from ..arena cimport Arena
from ..bits cimport next_random, word
from .large_group cimport CosetSpace, LargeGroup


cdef inline word scrambled(int x) noexcept:
    cdef word state = x
    return next_random(&state)


def subgroup_classes(LargeGroup group not None, generators, primes, int largest, int most):
    """Return (order, generators) for up to ``most`` classes whose order is at most ``largest``, with those primes."""
    cdef Arena scratch = Arena()
    cdef int count = len(generators), i, x, y, power, p, s, s_inverse
    cdef int* conjugate = scratch.ints(<size_t>count * group.order)
    cdef CosetSpace space
    cdef word key
    cdef list classes = [(1, [])], elements, cosets
    cdef set seen = set()
    cdef array members
    for i, s in enumerate(generators):
        s_inverse = group.inverse(s)
        for x in range(group.order):
            conjugate[<size_t>i * group.order + x] = group.multiply(group.multiply(s_inverse, x), s)
    for order, own in classes:
        steps = [p for p in primes if p * order <= largest]
        if not steps or len(classes) >= most:
            continue
        space, elements = CosetSpace(group, own), group.generated(own)
        fixed = space.short_orbits(space, 1)
        for x in fixed[2] + fixed[3]:
            y, power = x, 1
            while space.coset[y] and power < <int>steps[-1]:
                y, power = group.multiply(y, x), power + 1
            if space.coset[y] or power not in steps:
                continue
            cosets, y = list(elements), x
            for _ in range(power - 1):
                cosets += [group.multiply(y, h) for h in elements]
                y = group.multiply(y, x)
            key = 0
            for y in cosets:
                key += scrambled(y)
            if key not in seen and len(classes) < most:
                classes.append((len(cosets), [*own, x]))
                seen.add(key)
                mark_conjugates(array("i", cosets), conjugate, count, group.order, seen)
    return classes


cdef mark_conjugates(array subgroup, int* conjugate, int count, size_t order, set seen):
    """A subgroup is told by a sum of scrambled numbers. A chance collision could only lose a class."""
    cdef list waiting = [subgroup]
    cdef array image
    cdef word key
    cdef int i, j
    while waiting:
        subgroup = waiting.pop()
        for i in range(count):
            key = 0
            for j in range(len(subgroup)):
                key += scrambled(conjugate[i * order + subgroup.data.as_ints[j]])
            if key not in seen:
                seen.add(key)
                image = subgroup[:]
                for j in range(len(image)):
                    image.data.as_ints[j] = conjugate[i * order + image.data.as_ints[j]]
                waiting.append(image)
