"""A quick test of many cuts of one graph, most of which have no completion."""

from libc.string cimport memset

from ..completion.action cimport Action
from ..completion.completion cimport Completion
from ..completion.partial cimport EXHAUSTED

cdef enum:
    BUDGET = 1000000


cdef class CutFilter(Completion):
    """For cuts of the k-regular ``parent`` that leave ``n`` vertices, new isolated ones included."""

    cdef int parent_order
    cdef int* parent
    cdef int* number

    def __init__(self, parent, int g, int n):
        cdef int v, i, k = len(parent[0])
        Completion.__init__(self, k, g, Action.trivial(n), ordering="by number")
        self.parent_order = len(parent)
        self.parent = self.ints(<size_t>self.parent_order * k)
        self.number = self.ints(self.parent_order)
        for v in range(self.parent_order):
            for i in range(k):
                self.parent[v * k + i] = self.checked(parent[v][i])

    def is_hopeless(self, vertices, edges):
        """Whether a short search proves that the graph without these has no completion."""
        cdef int v, w, i, kept = 0, k = self.k
        memset(self.number, 0, self.parent_order * sizeof(int))
        for v in vertices:
            self.number[self.checked(v)] = -1
        for v in range(self.parent_order):
            if self.number[v] == 0:
                self.number[v] = kept
                kept += 1
        if kept > self.n:
            raise ValueError(f"the cut leaves more than {self.n} vertices")
        self.clear()
        for v in range(self.parent_order):
            for i in range(k if self.number[v] >= 0 else 0):
                w = self.number[self.parent[v * k + i]]
                if w >= 0:
                    self.neighbours[self.number[v] * k + self.degree[self.number[v]]] = w
                    self.degree[self.number[v]] += 1
        for v, w in edges:
            if min(self.number[self.checked(v)], self.number[self.checked(w)]) >= 0:
                self.remove_orbit(self.number[v], self.number[w])
        self.assign_slots()
        self.find_twins()
        return self.search(self.work + BUDGET) == EXHAUSTED

    cdef int checked(self, int v) except -1:
        if not 0 <= v < self.parent_order:
            raise ValueError(f"the vertices are 0..{self.parent_order - 1}")
        return v

    cdef void clear(self) noexcept:
        cdef int v, i
        for v in range(self.n):
            self.degree[v] = 0
            for i in range(self.k):
                self.neighbours[v * self.k + i] = v
        self.depth = self.choices.size = self.bans.size = self.edges.size = 0
        self.entering = True
