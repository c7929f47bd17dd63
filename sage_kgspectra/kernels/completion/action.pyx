"""Finite groups and their actions on vertices, as arrays."""

from libc.string cimport memset


cdef class GroupTable(Arena):
    """A group on the elements 0..order-1, where 0 is the identity.

    ``generators`` are the permutations ``x -> x*s`` of a generating set.
    ``subgroups`` lists the element sets of possible stabilisers, the trivial
    one first. ``halves`` lists those of the subgroups of index two.
    """

    def __init__(self, int order, generators, subgroups=((0,),), halves=()):
        cdef int x, y, z, s, index
        cdef size_t m = order
        cdef int* step = self.ints(m * len(generators))
        for s, generator in enumerate(generators):
            if sorted(generator) != list(range(order)):
                raise ValueError("a generator is not a permutation of the group's elements")
            for x in range(order):
                step[s * m + x] = generator[x]
        self.order = order
        self.product = self.ints(m * m)
        for x in range(order):
            self.product[x * m] = x
        reached, seen = [0], {0}
        for y in reached:
            for s in range(len(generators)):
                z = step[s * m + y]
                if z not in seen:
                    seen.add(z)
                    reached.append(z)
                    for x in range(order):
                        self.product[x * m + z] = step[s * m + self.product[x * m + y]]
        if len(reached) != order:
            raise ValueError("the generators do not generate the group")
        self.subgroups = [tuple(elements) for elements in subgroups]
        self.halves = [frozenset(elements) for elements in halves]
        for elements in self.subgroups + self.halves:
            if 0 not in elements or not seen.issuperset(elements) or order % len(elements):
                raise ValueError("a listed subgroup is not a subgroup")
        self.coset_images = <int**>self.zeroed(len(self.subgroups), sizeof(int*))
        self.coset_leaders = <int**>self.zeroed(len(self.subgroups), sizeof(int*))
        self.parity = <char*>self.zeroed(m * len(self.halves), 1)
        for index, half in enumerate(self.halves):
            for x in range(order):
                self.parity[index * m + x] = x not in half

    def multiply(self, int x, int y):
        """Return the element ``x*y``."""
        if not (0 <= x < self.order and 0 <= y < self.order):
            raise ValueError(f"the elements are 0..{self.order - 1}")
        return self.product[<size_t>x * self.order + y]

    cdef int build_cosets(self, int subgroup) except -1:
        cdef size_t m = self.order
        cdef int x, h, c, count = 0
        elements = self.subgroups[subgroup]
        cdef int* coset = self.ints(m)
        cdef int* leaders = self.ints(m)
        memset(coset, -1, m * sizeof(int))
        for x in range(self.order):
            if coset[x] < 0:
                for h in elements:
                    coset[self.product[h * m + x]] = count
                leaders[count] = x
                count += 1
        if count * len(elements) != self.order:
            raise ValueError("a listed subgroup is not a subgroup")
        cdef int* images = self.ints(count * m)
        for c in range(count):
            for x in range(self.order):
                images[c * m + x] = coset[self.product[leaders[c] * m + x]]
        self.coset_images[subgroup] = images
        self.coset_leaders[subgroup] = leaders
        return 0


cdef class Action(Arena):
    """A group acting on the vertices 0..n-1, perhaps keeping a bipartition."""

    @staticmethod
    def trivial(int n):
        """Return the action of the trivial group on ``n`` vertices."""
        return Action.from_elements([range(n)])

    @staticmethod
    def from_elements(elements):
        """Return the action of a permutation group listed in full, the identity first."""
        cdef Action action = Action()
        cdef int e, v, image, n = len(elements[0])
        points = list(range(n))
        if list(elements[0]) != points:
            raise ValueError("the first element must be the identity")
        action.allocate(n, len(elements))
        for e, element in enumerate(elements):
            if e and sorted(element) != points:
                raise ValueError(f"element {e} is not a permutation of 0..{n - 1}")
            for v, image in enumerate(element):
                action.images[<size_t>v * action.order + e] = image
        action.find_orbits()
        return action

    @staticmethod
    def on_cosets(GroupTable group, stabilisers, sides=None, int half=-1):
        """Return the action on the right cosets of the numbered subgroups.

        ``sides`` puts each orbit on side 0 or 1 of a bipartition, or leaves it
        unbound with 2. With ``half``, the elements outside that subgroup of
        index two swap the sides.
        """
        cdef Action action = Action()
        cdef size_t m = group.order, i
        cdef int subgroup, size, side, c, position, first = 0, n = 0
        cdef int* source
        cdef int* target
        if half >= len(group.halves):
            raise ValueError(f"the group has no subgroup of index two numbered {half}")
        for subgroup in stabilisers:
            if not 0 <= subgroup < len(group.subgroups):
                raise ValueError(f"the group has no subgroup numbered {subgroup}")
            n += group.order // len(group.subgroups[subgroup])
        action.allocate(n, group.order)
        for position, subgroup in enumerate(stabilisers):
            if group.coset_images[subgroup] == NULL:
                group.build_cosets(subgroup)
            size = group.order // len(group.subgroups[subgroup])
            source, target = group.coset_images[subgroup], action.images + first * m
            for i in range(size * m):
                target[i] = first + source[i]
            side = EITHER_SIDE if sides is None else sides[position]
            if side != EITHER_SIDE:
                if half >= 0 and not group.halves[half].issuperset(group.subgroups[subgroup]):
                    raise ValueError("a stabiliser swaps the sides of the bipartition")
                for c in range(size):
                    action.side[first + c] = side
                    if half >= 0:
                        action.side[first + c] ^= group.parity[half * m + group.coset_leaders[subgroup][c]]
            first += size
        action.find_orbits()
        return action

    def orbits(self):
        """Return the orbits, each in increasing order."""
        cdef int v
        orbits = [[] for _ in range(self.orbit_count)]
        for v in range(self.n):
            orbits[self.orbit[v]].append(v)
        return orbits

    def on_copies(self, orbits):
        """Return the action on copies of whole orbits, their vertices numbered as listed."""
        cdef Action action = Action()
        cdef size_t m = self.order, e
        cdef int v, count = 0
        action.allocate(sum(map(len, orbits)), self.order)
        cdef int* number = action.ints(self.n)
        for orbit in orbits:
            if not (all([0 <= x < self.n and self.orbit[x] == self.orbit[orbit[0]] for x in orbit])
                    and len(set(orbit)) == len(orbit) == self.order // self.stabiliser_order[orbit[0]]):
                raise ValueError(f"{orbit} is not an orbit")
            for offset, v in enumerate(orbit):
                number[v] = count + offset
            for v in orbit:
                for e in range(m):
                    action.images[number[v] * m + e] = number[self.images[v * m + e]]
            count += len(orbit)
        action.find_orbits()
        return action

    def edge_orbit(self, int v, int w):
        """Return the images of the edge vw, each with its smaller end first."""
        if not (0 <= v < self.n and 0 <= w < self.n):
            raise ValueError(f"the vertices are 0..{self.n - 1}")
        cdef int* a = self.images + <size_t>v * self.order
        cdef int* b = self.images + <size_t>w * self.order
        cdef int e
        return {(min(a[e], b[e]), max(a[e], b[e])) for e in range(self.order)}

    def permutation(self, int element):
        """Return the images of all vertices under one element."""
        if not 0 <= element < self.order:
            raise ValueError(f"the elements are 0..{self.order - 1}")
        return [self.images[<size_t>v * self.order + element] for v in range(self.n)]

    cdef int allocate(self, int n, int order) except -1:
        self.n, self.order = n, order
        self.images = self.ints(<size_t>n * order)
        self.orbit = self.ints(n)
        self.leader = self.ints(n)
        self.to_leader = self.ints(n)
        self.stabiliser_order = self.ints(n)
        self.side = <unsigned char*>self.zeroed(n, 1)
        memset(self.side, EITHER_SIDE, n)
        return 0

    cdef int find_orbits(self) except -1:
        cdef int v, e, i, leader, fixing, total = 0
        cdef int* row
        for v in range(self.n):
            if self.stabiliser_order[v] == 0:
                row = self.images + <size_t>v * self.order
                fixing = 0
                for e in range(self.order):
                    fixing += row[e] == v
                for e in range(self.order):
                    self.orbit[row[e]] = self.orbit_count
                    self.stabiliser_order[row[e]] = fixing
                self.leader[self.orbit_count] = v
                self.orbit_count += 1
                total += fixing
        self.stabilisers, self.stabiliser_start, total = self.ints(total), self.ints(self.orbit_count), 0
        for i in range(self.orbit_count):
            self.stabiliser_start[i] = total
            for e in range(self.order):
                if self.images[<size_t>self.leader[i] * self.order + e] == self.leader[i]:
                    self.stabilisers[total] = e
                    total += 1
        for v in range(self.n):
            row = self.images + <size_t>v * self.order
            leader = self.leader[self.orbit[v]]
            e = 0
            while e < self.order - 1 and row[e] != leader:
                e += 1
            self.to_leader[v] = e
        return 0

    cdef bint same_stabiliser(self, int v, int w) noexcept nogil:
        cdef int e
        if self.stabiliser_order[v] != self.stabiliser_order[w]:
            return False
        if self.stabiliser_order[v] > 1:
            for e in range(self.order):
                if (self.images[<size_t>v * self.order + e] == v
                        and self.images[<size_t>w * self.order + e] != w):
                    return False
        return True
