"""Random lists of orbits that add up to a given order."""

from .action cimport EITHER_SIDE, GroupTable
from ..arena cimport Arena
from ..bits cimport random_below, word

cdef enum:
    MOST_SHORT_ORBITS = 24
    ATTEMPTS = 60


cdef class OrbitSampler(Arena):
    """Draws arguments for ``Action.on_cosets`` with ``n`` vertices in all."""

    cdef GroupTable group
    cdef int n, k, kinds
    cdef word state
    cdef int* orbit_size
    cdef int* by_size      # the usable non-trivial subgroups, grouped by their order
    cdef int* kind_start

    def __init__(self, GroupTable group not None, int k, int n, seed):
        cdef int index, position = 0
        self.group, self.k, self.n = group, k, n
        self.state = seed & 0xFFFFFFFFFFFFFFFF
        self.orbit_size = self.ints(len(group.subgroups))
        self.by_size = self.ints(len(group.subgroups))
        self.kind_start = self.ints(len(group.subgroups) + 1)
        usable = {}
        for index, elements in enumerate(group.subgroups):
            self.orbit_size[index] = group.order // len(elements)
            if index and self.orbit_size[index] <= n and can_stabilise(len(elements), k):
                usable.setdefault(len(elements), []).append(index)
        for size in sorted(usable):
            for index in usable[size]:
                self.by_size[position] = index
                position += 1
            self.kinds += 1
            self.kind_start[self.kinds] = position

    def draw(self, bint bipartite, int unbound=0):
        """Return ``(stabilisers, sides, half)``, or ``None`` if nothing fitted.

        With ``bipartite``, all but ``unbound`` vertices are split evenly into two sides.
        """
        cdef int half = -1, bound = self.n - unbound
        if not bipartite:
            orbits = self.fill(self.n, -1)
            return None if orbits is None else (orbits, None, -1)
        if bound % 2 or bound <= 0:
            return None
        if self.group.halves and random_below(&self.state, 3):
            half = random_below(&self.state, len(self.group.halves))
            parts = [self.fill(bound, half), ()]
        else:
            parts = [self.fill(bound // 2, -1), self.fill(bound // 2, -1)]
        parts.append(self.fill(unbound, -1) if unbound else ())
        if None in parts:
            return None
        sides = (0,) * len(parts[0]) + (1,) * len(parts[1]) + (<int>EITHER_SIDE,) * len(parts[2])
        return parts[0] + parts[1] + parts[2], sides, half

    cdef tuple fill(self, int total, int half):
        cdef int chosen[MOST_SHORT_ORBITS]
        cdef int order = self.group.order, _attempt, count, wanted, rest, kind, subgroup, i
        if total % order == 0 and (self.kinds == 0 or random_below(&self.state, 4) == 0):
            return (0,) * (total // order)
        for _attempt in range(ATTEMPTS if self.kinds else 0):
            wanted = 1 + random_below(&self.state, 1 + random_below(&self.state, MOST_SHORT_ORBITS))
            count, rest = 0, total
            while count < MOST_SHORT_ORBITS and rest > 0:
                # The smaller of two draws: small stabilisers are the likelier to work.
                kind = min(random_below(&self.state, self.kinds), random_below(&self.state, self.kinds))
                subgroup = self.by_size[self.kind_start[kind] + random_below(
                    &self.state, self.kind_start[kind + 1] - self.kind_start[kind])]
                chosen[count] = subgroup
                count += 1
                rest -= self.orbit_size[subgroup]
                if rest >= 0 and rest % order == 0 and (2 * count >= wanted or rest == 0):
                    shorts = sorted([chosen[i] for i in range(count)], reverse=True)
                    if half < 0 or all([
                        self.group.halves[half].issuperset(self.group.subgroups[i]) for i in shorts
                    ]):
                        return tuple(shorts) + (0,) * (rest // order)
                    break
                if count >= wanted:
                    break
        return None


cpdef bint can_stabilise(int size, int k):
    """In a connected graph, an automorphism of prime order above k fixes no vertex."""
    cdef int prime
    if size > 4 * k * (k - 1):
        return False
    for prime in range(2, k + 1):
        while size % prime == 0:
            size //= prime
    return size == 1
