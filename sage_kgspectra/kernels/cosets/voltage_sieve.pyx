"""Backtracking over the voltages of a base graph, in which one search by rows sieves all voltages of an edge at once.

An edge must join vertices that are far apart, and that excludes every cycle that uses its orbit once. The few
voltages that remain are tested in a Moore tree.
"""

cimport cython
from libc.string cimport memcpy, memset

from ..arena cimport Arena
from ..bits cimport bit, lowest_bit, popcount, random_below, word
from .cyclic_rows cimport PLACE_MASK, ROW_SHIFT, CyclicRows, moved

cdef enum:
    MOST_ORBITS = 32
    # A restart may place so many edges before it leaves its first choices, which may be poor.
    EDGES_PER_RESTART = 3000
    # For parallel edges up to so many voltages are tested ahead, and up to so many are handed on with no new sieve.
    TESTED_AHEAD = 600
    HANDED_ON = 24


cdef struct Edge:
    int tail, head, voltage
    bint is_semi, joins_tree, follows_parallel
    word* candidates
    long long placements


cdef struct Dart:
    int head, reverse
    # Of the first vertex of each row. The rows of all orbits are numbered through.
    int* images


cdef struct Span:
    int first, stop


@cython.final
cdef class VoltageSieve(Arena):
    """``edges`` are (u, v) or, for a semi-edge, (u,), in the order in which they get their voltages.

    The lift has no cycle of length up to twice the ``radius``.
    """

    cdef CyclicRows rows
    cdef Edge* edges
    cdef Dart* darts
    cdef int* queue
    cdef Span* spans
    cdef int* leaving
    cdef int degrees[MOST_ORBITS]
    cdef word* seen
    cdef word* reached
    cdef word* reached_next
    cdef int edge_count, orbits, k, radius, placements_left, tree_size
    cdef word state, full_row
    cdef readonly long long work
    cdef long long limit

    def __init__(self, CyclicRows rows not None, edges, int radius, seed):
        cdef Edge* edge
        cdef int e
        ends = [range(MOST_ORBITS)[end] for each in edges for end in each]
        if not ends or radius < 1 or any([len(each) not in (1, 2) for each in edges]):
            raise ValueError("the sieve needs edges and a radius")
        self.rows, self.radius, self.state = rows, radius, seed & 0xFFFFFFFFFFFFFFFF
        self.edge_count, self.orbits, self.k = len(edges), max(ends) + 1, max([ends.count(end) for end in ends])
        self.edges = <Edge*>self.zeroed(len(edges), sizeof(Edge))
        self.darts = <Dart*>self.zeroed(2 * len(edges), sizeof(Dart))
        self.queue = self.ints(self.orbits * rows.count * rows.period + 1)
        self.spans = <Span*>self.zeroed(4 * len(edges), sizeof(Span))
        self.leaving, self.full_row = self.ints(self.orbits * self.k), bit(rows.period) - 1
        self.seen = <word*>self.zeroed(self.orbits * rows.count, sizeof(word))
        self.reached = <word*>self.zeroed(self.orbits * rows.count, sizeof(word))
        self.reached_next = <word*>self.zeroed(self.orbits * rows.count, sizeof(word))
        components, with_cycles = list(range(self.orbits)), set()
        for e, each in enumerate(edges):
            edge = &self.edges[e]
            edge.tail, edge.head, edge.is_semi = each[0], each[len(each) - 1], len(each) == 1
            first, second = components[edge.tail], components[edge.head]
            # An edge to a tree may keep the identity.
            edge.joins_tree = first != second and not {first, second} <= with_cycles
            if first == second or second in with_cycles:
                with_cycles.add(first)
            components = [first if c == second else c for c in components]
            edge.follows_parallel = e and each == edges[e - 1] and not self.edges[e - 1].joins_tree
            edge.candidates = <word*>self.zeroed(rows.count, sizeof(word))
            self.darts[2 * e] = Dart(edge.head, 2 * e + (not edge.is_semi), self.ints(rows.count))
            self.darts[2 * e + 1] = Dart(edge.tail, 2 * e, self.ints(rows.count))

    def run(self, long long budget):
        """Return the voltages, by their numbers in the group, or ``None``."""
        self.limit = self.work + budget
        while self.work < self.limit:
            self.placements_left, self.work = EDGES_PER_RESTART, self.work + 100
            memset(self.degrees, 0, sizeof(self.degrees))
            if self.extend(0, False):
                return [self.rows.number[self.edges[e].voltage] for e in range(self.edge_count)]
        return None

    def placements(self):
        """For each edge, how often it has had a voltage that closed no short cycle."""
        return [self.edges[e].placements for e in range(self.edge_count)]

    cdef bint extend(self, int e, bint follows_tested) noexcept nogil:
        if e == self.edge_count:
            return True
        cdef Edge* edge = &self.edges[e]
        cdef int count = self.rows.count, left = self.choose_candidates(e, follows_tested), row, turn
        cdef bint is_tested = edge.joins_tree
        if not left:
            return False
        self.attach(e, 1)
        if not is_tested and left <= TESTED_AHEAD and e + 1 < self.edge_count and self.edges[e + 1].follows_parallel:
            left, is_tested = self.test_all(e), True
        row = random_below(&self.state, count)
        while left and self.placements_left > 0 and self.work < self.limit:
            while not edge.candidates[row]:
                row = row + 1 if row + 1 < count else 0
            turn = random_below(&self.state, self.rows.period)
            turn = turn + lowest_bit(edge.candidates[row] >> turn) if edge.candidates[row] >> turn else lowest_bit(edge.candidates[row])
            edge.candidates[row] ^= bit(turn)
            edge.voltage, left = row << ROW_SHIFT | turn, left - 1
            if is_tested or self.is_sound(e):
                edge.placements, self.placements_left = edge.placements + 1, self.placements_left - 1
                self.write_images(e)
                if self.extend(e + 1, is_tested and left <= HANDED_ON):
                    return True
        self.attach(e, -1)
        return False

    cdef void attach(self, int e, int change) noexcept nogil:
        cdef int d, tail
        for d in range(2 * e, 2 * e + 2 - self.edges[e].is_semi):
            tail = self.darts[d ^ 1].head
            if change > 0:
                self.leaving[tail * self.k + self.degrees[tail]] = d
            self.degrees[tail] += change

    cdef void write_images(self, int e) noexcept nogil:
        cdef int count = self.rows.count, period = self.rows.period, voltage = self.edges[e].voltage, row, x
        cdef int* first = self.rows.by_power + (voltage & PLACE_MASK) * count
        cdef int* second = self.rows.by_leader + (voltage >> ROW_SHIFT) * count
        cdef int* forward = self.darts[2 * e].images
        cdef int* backward = self.darts[2 * e + 1].images
        cdef int tail = self.edges[e].tail * count, head = self.edges[e].head * count
        for row in range(count):
            x = moved(first[row], second[first[row] >> ROW_SHIFT], period)
            forward[row] = x + (head << ROW_SHIFT)
            backward[x >> ROW_SHIFT] = (tail + row) << ROW_SHIFT | (period - (x & PLACE_MASK) if x & PLACE_MASK else 0)
        self.work += 2 * count

    cdef int choose_candidates(self, int e, bint follows_tested) noexcept nogil:
        """Parallel edges take their voltages from one list, in its order. Return how many there are."""
        cdef Edge* edge = &self.edges[e]
        cdef int count = self.rows.count, row, total = 0
        cdef word* candidates = edge.candidates
        if edge.joins_tree:
            memset(candidates, 0, count * sizeof(word))
            candidates[0] = 1
            return 1
        if edge.follows_parallel:
            memcpy(candidates, self.edges[e - 1].candidates, count * sizeof(word))
        elif edge.tail == edge.head:
            memcpy(candidates, self.rows.involutions if edge.is_semi else self.rows.before_inverse, count * sizeof(word))
        else:
            for row in range(count):
                candidates[row] = self.full_row
        if not (edge.follows_parallel and follows_tested):
            self.reach(e)
            for row in range(count):
                candidates[row] &= ~self.reached[edge.head * count + row]
        for row in range(count):
            total += popcount(candidates[row])
        self.work += count + 20
        return total

    cdef int test_all(self, int e) noexcept nogil:
        cdef Edge* edge = &self.edges[e]
        cdef int row, total = 0
        cdef word rest
        for row in range(self.rows.count):
            rest = edge.candidates[row]
            while rest:
                edge.voltage, rest = row << ROW_SHIFT | lowest_bit(rest), rest & (rest - 1)
                if self.is_sound(e):
                    total += 1
                else:
                    edge.candidates[row] ^= bit(edge.voltage)
        return total

    cdef void reach(self, int e) noexcept nogil:
        """Mark the vertices in the head's orbit that are too near the tail: one by one at first, then by rows."""
        cdef int count = self.rows.count, period = self.rows.period, longest = 2 * self.radius - 1
        cdef int level = 0, i, j, d, row, image, walks = 1
        cdef word changed, changing, whole
        cdef word* source
        cdef word* target
        cdef int* images
        while level < self.radius and 2 * walks < self.orbits * count:
            level, walks = level + 1, walks * (self.k - 1)
        memset(self.reached, 0, self.orbits * count * sizeof(word))
        changed = self.grow_tree(e, level, self.reached) - 1
        while level < longest:
            level, changing = level + 1, 0
            memcpy(self.reached_next, self.reached, self.orbits * count * sizeof(word))
            for j in range(self.orbits):
                if not self.is_within(j, self.edges[e].head, longest - level):
                    continue
                target = self.reached_next + j * count
                for i in range(j * self.k, j * self.k + self.degrees[j]):
                    d = self.leaving[i]
                    if changed & bit(self.darts[d].head):
                        source, images, changing = self.reached, self.darts[d].images, changing | bit(j)
                        for row in range(count):
                            image = images[row]
                            whole = source[image >> ROW_SHIFT]
                            target[row] |= whole >> (image & PLACE_MASK) | whole << ((period - image) & PLACE_MASK)
                        self.work += count // 2
                for row in range(count):
                    target[row] &= self.full_row
            self.reached, self.reached_next, changed = self.reached_next, self.reached, changing

    cdef bint is_within(self, int orbit, int goal, int steps) noexcept nogil:
        """False only if the base has no walk of up to so many steps between them."""
        cdef int i
        if orbit == goal or steps > 1:
            return True
        for i in range(orbit * self.k, orbit * self.k + self.degrees[orbit] * steps):
            if self.darts[self.leaving[i]].head == goal:
                return True
        return False

    cdef bint is_sound(self, int e) noexcept nogil:
        """Whether the ball around the tail is a tree."""
        cdef bint is_tree = self.grow_tree(e, self.radius, self.seen) != 0
        cdef word* seen = self.seen
        cdef int* queue = self.queue
        cdef int i
        if self.orbits * self.rows.count < 4 * self.tree_size:
            memset(seen, 0, self.orbits * self.rows.count * sizeof(word))
        else:
            for i in range(self.tree_size):
                seen[queue[i] >> ROW_SHIFT] = 0
        return is_tree

    cdef word grow_tree(self, int e, int levels, word* marks) noexcept nogil:
        """Mark the ball around the tail of edge e. Return 0 if two walks meet, or else 1 plus its last level's orbits.

        A level is sorted by orbit and then by the dart that leads back, so that the inner loop has one dart.
        """
        cdef Span orbits[2 * MOST_ORBITS]
        cdef Span whole, skipped
        cdef Span* old = orbits
        cdef Span* new = orbits + MOST_ORBITS
        cdef Span* old_darts = self.spans
        cdef Span* new_darts = self.spans + 2 * self.edge_count
        cdef int root = self.edges[e].tail, level, i, j, d, back
        cdef word last = 0
        memset(old, 0, self.orbits * sizeof(Span))
        self.queue[0], marks[root * self.rows.count] = root * self.rows.count << ROW_SHIFT, 1
        self.tree_size, old[root] = 1, Span(0, 1)
        for level in range(levels):
            for j in range(self.orbits):
                new[j].first = self.tree_size
                for i in range(j * self.k + self.degrees[j] - 1, j * self.k - 1, -1):
                    back = self.leaving[i]
                    d, whole = self.darts[back].reverse, old[self.darts[back].head]
                    new_darts[back].first = self.tree_size
                    if whole.first < whole.stop:
                        skipped = old_darts[d] if level else Span(1, 1)
                        if not (self.follow(e, d, whole.first, skipped.first, marks)
                                and self.follow(e, d, skipped.stop, whole.stop, marks)):
                            self.work += self.tree_size + 3 * (level + 1) * e
                            return 0
                    new_darts[back].stop = self.tree_size
                new[j].stop = self.tree_size
            old, new, old_darts, new_darts = new, old, new_darts, old_darts
        for j in range(self.orbits):
            last |= bit(j) if old[j].first < old[j].stop else 0
        self.work += self.tree_size + 3 * levels * e
        return last + 1

    cdef inline bint follow(self, int e, int d, int first, int stop, word* marks) noexcept nogil:
        """Take these vertices along dart d, unless one arrives at a mark. Edge e has no images yet."""
        cdef int period = self.rows.period, size = self.tree_size, i, code
        cdef int tail = self.darts[self.darts[d].reverse].head * self.rows.count
        cdef int* images = self.darts[d].images
        cdef int* queue = self.queue
        cdef int voltage = self.rows.inverse[self.edges[e].voltage] if d & 1 else self.edges[e].voltage
        for i in range(first, stop):
            if d < 2 * e:
                code = moved(queue[i], images[(queue[i] >> ROW_SHIFT) - tail], period)
            else:
                code = self.rows.times(queue[i] - (tail << ROW_SHIFT), voltage)
                code += self.darts[d].head * self.rows.count << ROW_SHIFT
            if marks[code >> ROW_SHIFT] & bit(code):
                self.tree_size = size
                return False
            marks[code >> ROW_SHIFT] |= bit(code)
            queue[size], size = code, size + 1
        self.tree_size = size
        return True
