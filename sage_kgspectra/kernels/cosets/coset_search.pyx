"""A regular graph on a few coset spaces, one orbit of edges at a time, and never built.

An orbit of edges joins xH to x h d K for all h in H. By symmetry, a short cycle shows in one Moore tree.
"""

from cpython.array cimport array
from libc.string cimport memcpy

from ..arena cimport Arena
from ..bits cimport random_below, word
from .large_group cimport LONGEST_BASE, CosetSpace, LargeGroup, point

cdef enum:
    MOST_ORBITS = 24
    # A restart tries up to 2 to this power of edges at each point of choice, and so many times that in all.
    WIDEST = 8
    TESTS_PER_WIDTH = 12

LARGEST_ORBIT_COUNT = MOST_ORBITS


cdef struct Orbit:
    int kind, first, degree, stabiliser_order
    int* coset
    point* stabiliser
    point* darts    # a permutation for each edge at the first vertex
    int* heads      # and the orbit that it leads to


cdef struct Vertex:
    int orbit, number, parent


cdef class CosetSearch(Arena):
    """``classes`` has (order, generators) for each stabiliser. ``wanted`` has a byte for each order, 1 if it will do.

    ``quotas`` says how many orbits there may be of each size, and ``most_orbits`` how many in all.
    """

    cdef LargeGroup group
    cdef list classes, spaces, edges
    cdef dict double_cosets, quotas
    cdef bytearray wanted, hopeful
    cdef int k, g, count, total, most_orbits, stamp, tests_left, width
    cdef long long own_work, limit
    cdef word state
    cdef Orbit orbits[MOST_ORBITS]
    cdef array orders
    cdef int* seen
    cdef Vertex* queue
    cdef point* tuples
    cdef point* scratch

    def __init__(self, LargeGroup group not None, classes, int k, int g, wanted, int most_orbits, dict quotas, seed):
        cdef int i
        if not (classes and 0 < most_orbits <= MOST_ORBITS and k >= 3 and g >= 3):
            raise ValueError(f"the search needs a stabiliser, a degree and girth of 3, and up to {MOST_ORBITS} orbits")
        self.group, self.classes, self.k, self.g, self.most_orbits = group, list(classes), k, g, most_orbits
        self.spaces, self.double_cosets, self.quotas = [None] * len(classes), {}, dict(quotas)
        self.orders, self.state = array("i", [order for order, _ in classes]), seed & 0xFFFFFFFFFFFFFFFF
        self.want(wanted)
        room = len(wanted) + 2
        self.seen, self.queue = self.ints(room), <Vertex*>self.zeroed(room, sizeof(Vertex))
        self.tuples = <point*>self.zeroed(room * group.depth, sizeof(point))
        self.scratch = <point*>self.zeroed(group.points, sizeof(point))
        for i in range(most_orbits):
            self.orbits[i].darts = <point*>self.zeroed(k * group.points, sizeof(point))
            self.orbits[i].heads = self.ints(k)

    @property
    def work(self):
        return self.own_work + self.group.work

    def want(self, wanted):
        """Change the orders that will do; the list must not grow. Return whether the orbits can add up to one."""
        if self.wanted is not None and len(wanted) > len(self.wanted):
            raise ValueError("the list of orders must not grow")
        self.wanted = bytearray(wanted)
        hopeful = int.from_bytes(wanted, "little")
        for _ in range(self.most_orbits):
            reached = hopeful
            for order in set(self.orders):
                hopeful |= reached >> 8 * (self.group.order // order)
        self.hopeful = bytearray(hopeful.to_bytes(len(wanted), "little"))
        return any(self.hopeful[:1])

    def run(self, long long budget):
        """Return the stabilisers' generators and an (i, j, d) for each orbit of edges, or ``None``."""
        cdef int kind
        self.limit = self.work + budget
        while self.own_work + self.group.work < self.limit:
            self.count, self.total, self.edges, self.own_work = 0, 0, [], self.own_work + 30
            self.width = 2 << random_below(&self.state, WIDEST)
            self.tests_left = TESTS_PER_WIDTH * self.width
            kind = random_below(&self.state, len(self.classes))
            if self.has_room(kind):
                self.open_orbit(kind)
                is_found = self.extend()
                stabilisers = [self.classes[self.orbits[i].kind][1] for i in range(self.count)]
                while self.count:
                    self.close_orbit()
                if is_found:
                    return stabilisers, self.edges
        return None

    cdef bint has_room(self, int kind) except -1:
        cdef int size = self.group.order // self.orders.data.as_ints[kind]
        if self.count == self.most_orbits or self.total + size >= len(self.hopeful):
            return False
        is_last = self.count + 1 == self.most_orbits
        return (self.wanted if is_last else self.hopeful)[self.total + size] and (not self.quotas or self.quotas.get(size))

    cdef CosetSpace space(self, int kind):
        if self.spaces[kind] is None:
            self.spaces[kind] = CosetSpace(self.group, self.classes[kind][1])
        return self.spaces[kind]

    cdef int open_orbit(self, int kind) except -1:
        cdef CosetSpace space = self.space(kind)
        cdef Orbit* orbit = &self.orbits[self.count]
        orbit.kind, orbit.first, orbit.degree, orbit.coset = kind, self.total, 0, space.coset
        orbit.stabiliser, orbit.stabiliser_order = space.elements, space.stabiliser_order
        self.count, self.total = self.count + 1, self.total + space.size
        if self.quotas:
            self.quotas[space.size] -= 1
        return 0

    cdef int close_orbit(self) except -1:
        self.count -= 1
        if self.quotas:
            self.quotas[self.total - self.orbits[self.count].first] += 1
        self.total = self.orbits[self.count].first
        return 0

    cdef bint extend(self) except -1:
        """Add an orbit of edges at the unfinished orbit with the largest stabiliser, and go on."""
        cdef int unfinished[MOST_ORBITS]
        cdef int count = 0, i = -1, j, kind, d, before_i, before_j, tests = 0, draws = 0
        cdef bint is_new
        for j in range(self.count):
            if self.orbits[j].degree < self.k:
                unfinished[count], count = j, count + 1
                if i < 0 or self.orbits[j].stabiliser_order > self.orbits[i].stabiliser_order:
                    i = j
        if i < 0:
            return True
        while tests < self.width and draws < 12 + 6 * tests + len(self.classes) and self.tests_left > 0:
            draws, self.own_work = draws + 1, self.own_work + 25
            j = random_below(&self.state, count + 2)
            is_new = j >= count
            kind = random_below(&self.state, len(self.classes)) if is_new else self.orbits[unfinished[j]].kind
            if is_new and not self.has_room(kind):
                continue
            j = self.count if is_new else unfinished[j]
            if (d := self.random_edge(i, j, kind)) < 0:
                continue
            if is_new:
                self.open_orbit(kind)
            before_i, before_j = self.orbits[i].degree, self.orbits[j].degree
            self.add_darts(i, j, d)
            self.add_darts(j, i, self.group.inverse(d))
            if self.wanted[self.total] or not self.is_finished():
                tests, self.tests_left = tests + 1, self.tests_left - 1
                if self.is_sound(i, before_i):
                    self.edges.append((i, j, d))
                    if self.extend():
                        return True
                    self.edges.pop()
            self.orbits[j].degree, self.orbits[i].degree = before_j, before_i
            if is_new:
                self.close_orbit()
            if self.own_work + self.group.work > self.limit:
                self.tests_left = 0
        return False

    cdef bint is_finished(self) noexcept:
        cdef int i
        for i in range(self.count):
            if self.orbits[i].degree < self.k:
                return False
        return True

    cdef int random_edge(self, int i, int j, int kind) except -2:
        """An element d whose orbit of edges fits the degrees that are left, or -1."""
        cdef int here = self.orbits[i].stabiliser_order, there = self.orders.data.as_ints[kind]
        cdef int left = self.k - self.orbits[i].degree, left_there = self.k - self.orbits[j].degree * (j < self.count)
        cdef int size, paired, options = 0
        cdef list lists = None
        cdef array chosen = None
        for size in range(1, left + 1):
            if here % size or size * there % here or size * there // here > left_there:
                continue
            if lists is None:
                key = self.orbits[i].kind * len(self.classes) + kind
                if (lists := self.double_cosets.get(key)) is None:
                    lists = self.space(self.orbits[i].kind).short_orbits(self.space(kind), self.k)
                    self.double_cosets[key] = lists
            for paired in range(2):
                if len(<array>lists[2 * size + paired]) and (i != j or paired or 2 * size <= left):
                    options += 1
                    if random_below(&self.state, options) == 0:
                        chosen = lists[2 * size + paired]
        return chosen.data.as_ints[random_below(&self.state, len(chosen))] if options else -1

    cdef void add_darts(self, int i, int j, int d) noexcept:
        """Those h d that lead to a new neighbour. An orbit that is there already adds none."""
        cdef Orbit* orbit = &self.orbits[i]
        cdef LargeGroup group = self.group
        cdef point images[LONGEST_BASE]
        cdef point* row
        cdef int h, v, number, p = group.points
        group.write_out(d, self.scratch)
        self.stamp += 1
        for h in range(orbit.degree):
            for v in range(group.depth):
                images[v] = orbit.darts[h * p + group.base[v]]
            self.seen[self.orbits[orbit.heads[h]].first + self.orbits[orbit.heads[h]].coset[group.number(images)]] = self.stamp
        for h in range(orbit.stabiliser_order):
            row = orbit.stabiliser + h * p
            for v in range(group.depth):
                images[v] = self.scratch[row[group.base[v]]]
            number = self.orbits[j].first + self.orbits[j].coset[group.number(images)]
            if self.seen[number] != self.stamp:
                self.seen[number], orbit.heads[orbit.degree] = self.stamp, j
                for v in range(p):
                    orbit.darts[orbit.degree * p + v] = self.scratch[row[v]]
                orbit.degree += 1
        self.own_work += (p + 3 * orbit.stabiliser_order) * (group.depth + 2)

    cdef bint is_sound(self, int i, int dart) noexcept:
        """Whether this dart is new, and the Moore tree around it, or for odd girth around its tail, is a tree."""
        cdef LargeGroup group = self.group
        cdef int depth = group.depth, p = group.points, head = 0, tail = 1, stop, level, h, v, number
        cdef point images[LONGEST_BASE]
        cdef point* row
        cdef point* here
        cdef point* there
        cdef Orbit* orbit
        cdef Orbit* other
        cdef bint is_edge = self.g % 2 == 0, is_first
        if dart == self.orbits[i].degree:
            return False
        self.stamp += 1
        self.queue[0], self.seen[self.orbits[i].first] = Vertex(i, self.orbits[i].first, -1), self.stamp
        memcpy(self.tuples, group.base, depth * sizeof(point))
        for level in range(self.g // 2):
            stop, is_first = tail, is_edge and level == 0
            while head < stop:
                orbit, here = &self.orbits[self.queue[head].orbit], self.tuples + head * depth
                for h in range(dart if is_first else 0, dart + 1 if is_first else orbit.degree):
                    row, there, other = orbit.darts + h * p, self.tuples + tail * depth, &self.orbits[orbit.heads[h]]
                    for v in range(depth):
                        images[v] = there[v] = row[here[v]]
                    number = other.first + other.coset[group.number(images)]
                    if number == self.queue[head].parent:
                        continue
                    if self.seen[number] == self.stamp:
                        self.own_work += 4 * depth * tail
                        return False
                    self.seen[number], self.queue[tail] = self.stamp, Vertex(orbit.heads[h], number, self.queue[head].number)
                    tail += 1
                head += 1
            if is_first:
                # Both ends of the edge are roots.
                self.queue[0].parent, head = self.queue[1].number, 0
        self.own_work += 4 * depth * tail
        return True
