"""One step of a run, from a regular graph to the next, as a word. ``doc/formats.rst`` gives the format.

Stores hold these words, so their meaning must never change.
"""

from .changing cimport ChangingGraph

DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
# The first digit is this plus the change of order.
NO_CHANGE = 32

cdef bytes DIGIT_BYTES = DIGITS.encode()
cdef bytes VALUES = bytes([DIGITS.find(chr(code)) % 256 for code in range(256)])


cdef class Bits:
    """Numbers of given widths, the lowest bit first, six bits to a digit."""

    cdef bytearray digits
    cdef Py_ssize_t position
    cdef unsigned long long waiting
    cdef int count

    def __init__(self, bytearray digits):
        self.digits = digits

    cdef int write(self, int value, int bound) except -1:
        self.waiting |= <unsigned long long>value << self.count
        self.count += width(bound)
        while self.count >= 6:
            self.digits.append(self.waiting & 63)
            self.waiting, self.count = self.waiting >> 6, self.count - 6
        return 0

    cdef int read(self, int bound) except -1:
        cdef int value, bits = width(bound)
        while self.count < bits:
            if self.position == len(self.digits) or self.digits[self.position] > 63:
                raise ValueError("a step is cut short")
            self.waiting |= <unsigned long long>self.digits[self.position] << self.count
            self.position, self.count = self.position + 1, self.count + 6
        value = self.waiting & ((1 << bits) - 1)
        self.waiting, self.count = self.waiting >> bits, self.count - bits
        if value >= bound:
            raise ValueError("a step names a vertex or an edge that is not there")
        return value


cdef inline int width(int bound) noexcept:
    cdef int bits = 0
    while 1 << bits < bound:
        bits += 1
    return bits


cdef int rank_of(ChangingGraph graph, int v, int w) noexcept:
    cdef int i, rank = 0
    for i in range(graph.k):
        rank += graph.neighbours[<size_t>v * graph.k + i] < w
    return rank


cdef int of_rank(ChangingGraph graph, int v, int rank) noexcept:
    cdef int* row = graph.neighbours + <size_t>v * graph.k
    while rank_of(graph, v, row[0]) != rank:
        row += 1
    return row[0]


cdef int first_unfinished(ChangingGraph graph) noexcept:
    cdef int v
    for v in range(graph.n):
        if graph.degree[v] < graph.k:
            return v
    return -1


cdef int only_in(ChangingGraph one, ChangingGraph other, int v) noexcept:
    """A neighbour of v in one graph and not in the other, or -1."""
    cdef int i
    for i in range(one.degree[v]):
        if not other.has_edge(v, one.neighbours[<size_t>v * one.k + i]):
            return one.neighbours[<size_t>v * one.k + i]
    return -1


def step_to(ChangingGraph graph not None, ChangingGraph goal not None, list removed):
    """Turn ``graph`` into ``goal``, which began by removing these vertices in turn, and return the word."""
    cdef Bits bits = Bits(bytearray())
    cdef int u = -1, w, z, equal_below = 0
    bits.write(NO_CHANGE + goal.n - graph.n, 64)
    for w in removed:
        bits.write(w, graph.n)
        graph.remove_vertex(w)
    while graph.n < goal.n:
        graph.add_vertex()
    while True:
        if u < 0 and (u := first_unfinished(graph)) < 0:
            while equal_below < graph.n and (z := only_in(graph, goal, equal_below)) < 0:
                equal_below += 1
            bits.write(equal_below < graph.n, 2)
            if equal_below == graph.n:
                break
            u = equal_below
            bits.write(u, graph.n)
            bits.write(rank_of(graph, u, z), graph.k)
            graph.drop(u, z)
        w, z = only_in(goal, graph, u), -1
        bits.write(w, graph.n)
        if graph.degree[w] == graph.k:
            z = only_in(graph, goal, w)
            bits.write(rank_of(graph, w, z), graph.k)
            graph.drop(w, z)
        graph.add(u, w)
        u = z
    if bits.count:
        bits.write(0, 64)
    return bits.digits.translate(DIGIT_BYTES * 4).decode()


def take_step(ChangingGraph graph not None, str word, int g=0):
    """Carry out a word. With ``g``, also make sure that no new edge lies on a cycle shorter than that."""
    cdef Bits bits = Bits(bytearray(word.encode().translate(VALUES)))
    cdef int u = -1, w, z, n = graph.n + bits.read(64) - NO_CHANGE
    cdef list joined = []
    if not graph.k < n <= graph.capacity:
        raise ValueError(f"a step leads to the order {n}")
    while graph.n > n:
        graph.remove_vertex(bits.read(graph.n))
    while graph.n < n:
        graph.add_vertex()
    while True:
        if u < 0 and (u := first_unfinished(graph)) < 0:
            if not bits.read(2):
                break
            u = bits.read(n)
            graph.drop(u, of_rank(graph, u, bits.read(graph.k)))
        w, z = bits.read(n), -1
        if w == u or graph.has_edge(u, w):
            raise ValueError("a step makes a loop or a double edge")
        if graph.degree[w] == graph.k:
            z = of_rank(graph, w, bits.read(graph.k))
            graph.drop(w, z)
        graph.add(u, w)
        if g:
            joined.append((u, w))
        u = z
    for u, w in joined:
        if graph.has_edge(u, w) and graph.is_on_short_cycle(u, w, g):
            raise ValueError(f"the graph of order {n} has a cycle shorter than {g}")
