"""The clauses that keep short cycles out of an excision.

``removal[v]`` is the variable that says "v is removed": 0 if v always stays, and
``ALWAYS`` if it never does. Row i of ``pairs`` is a possible new edge, present
when the variable ``joining[i]`` is true. Under a group, an orbit shares one variable.
"""

from libc.stdlib cimport free
from libc.string cimport memset

from ..arena cimport Arena, IntStack, reserve
from ..graphs.flat_graph cimport FlatGraph

ALWAYS = 1

cdef enum:
    LONGEST_CLAUSE = 2048
    # More clauses from one solution save rounds, but burden the solver.
    CYCLES_PER_EDGE = 6

cdef struct Ball:
    int* queue
    int* mark        # equals ``stamp`` inside the ball
    int* parent
    int* depth
    int* step        # the variable of the new edge to the parent, or 0
    int size, stamp


cdef class CutCycles(Arena):
    cdef FlatGraph host
    cdef int g, variables
    cdef const int[::1] removal, joining, leaders
    cdef const int[:, ::1] pairs
    cdef int* first          # the pairs at v are partner[first[v]:first[v + 1]]
    cdef int* partner
    cdef int* variable
    cdef char* value
    cdef Ball balls[2]
    cdef IntStack found      # clauses, each after its length

    def __init__(self, FlatGraph host not None, int g, removal, pairs, joining, leaders):
        """``leaders`` lists one row of ``pairs`` for each variable."""
        cdef int i, end, v, n = host.n
        self.host, self.g, self.removal, self.pairs, self.joining, self.leaders = (
            host, g, removal, pairs, joining, leaders)
        if len(removal) != n or len(joining) != len(pairs) or not 3 <= g < LONGEST_CLAUSE // 4:
            raise ValueError("the variables or the girth do not fit the host")
        self.variables = 1 + max(removal.max(initial=ALWAYS), joining.max(initial=0))
        self.value = <char*>self.zeroed(self.variables, 1)
        self.first = self.ints(n + 2)
        self.partner, self.variable = self.ints(2 * len(pairs)), self.ints(2 * len(pairs))
        for i in range(len(pairs)):
            for end in range(2):
                self.first[host.checked(0, self.pairs[i, end]) + 2] += 1
        for v in range(n):
            self.first[v + 2] += self.first[v + 1]
        for i in range(len(pairs)):
            for end in range(2):
                v = self.pairs[i, end] + 1
                self.partner[self.first[v]], self.variable[self.first[v]] = self.pairs[i, 1 - end], self.joining[i]
                self.first[v] += 1
        for i in range(2):
            self.balls[i].queue, self.balls[i].mark = self.ints(n), self.ints(n)
            self.balls[i].depth = self.ints(n)
            self.balls[i].parent, self.balls[i].step = self.ints(n), self.ints(n)

    def __dealloc__(self):
        free(self.found.items)

    def opposite_clashes(self):
        """Return the clauses for two new edges that lie opposite on a short cycle."""
        cdef int index, row, own, i, j, c
        cdef Ball* near = &self.balls[0]
        cdef Ball* far = &self.balls[1]
        self.assume([ALWAYS])
        for index in range(self.leaders.shape[0]):
            row = self.leaders[index]
            own = self.joining[row]
            self.grow(near, self.pairs[row, 0], self.pairs[row, 1], (self.g - 3) // 2, self.pairs[row, 1])
            self.grow(far, self.pairs[row, 1], self.pairs[row, 0], (self.g - 2) // 2, self.pairs[row, 0])
            for i in range(1, near.size):
                c = near.queue[i]
                for j in range(self.first[c], self.first[c + 1]):
                    if self.variable[j] >= own and far.mark[self.partner[j]] == far.stamp:
                        self.add_clause(own, self.variable[j], c, self.partner[j])
        return self.clauses()

    def near_clashes(self):
        """Return the clauses for two new edges that lie close on a short cycle, whose long side avoids the region."""
        cdef int index, row, end, a, b, i, j, c, d
        cdef Ball* near = &self.balls[0]
        cdef Ball* far = &self.balls[1]
        self.assume([ALWAYS])
        for index in range(self.leaders.shape[0]):
            row = self.leaders[index]
            for end in range(2):
                a, b = self.pairs[row, end], self.pairs[row, 1 - end]
                self.grow(near, a, b, (self.g - 4) // 2, b)
                self.grow(far, b, a, self.g - 3, a, True)
                for i in range(near.size):
                    c = near.queue[i]
                    for j in range(self.first[c], self.first[c + 1]):
                        d = self.partner[j]
                        if (self.variable[j] >= self.joining[row] and far.mark[d] == far.stamp and (c != a or d != b)
                                and (c != b or d != a) and near.depth[c] + far.depth[d] <= self.g - 3):
                            self.add_clause(self.joining[row], self.variable[j], c, d)
        return self.clauses()

    def short_cycles(self, model):
        """Return clauses against short cycles in the graph of a solution; none if it has no such cycle."""
        cdef int index, row, i, count
        cdef Ball* near = &self.balls[0]
        cdef Ball* far = &self.balls[1]
        self.assume(model)
        for index in range(self.leaders.shape[0]):
            row = self.leaders[index]
            if self.value[self.joining[row]]:
                self.grow(near, self.pairs[row, 0], self.pairs[row, 1], (self.g - 2) // 2, -1)
                self.grow(far, self.pairs[row, 1], self.pairs[row, 0], (self.g - 1) // 2, -1)
                count = 0
                for i in range(far.size):
                    if near.mark[far.queue[i]] == near.stamp and count < CYCLES_PER_EDGE:
                        self.add_clause(self.joining[row], 0, far.queue[i], far.queue[i])
                        count += 1
        return self.clauses()

    cdef assume(self, model):
        cdef int literal
        memset(self.value, 0, self.variables)
        for literal in model:
            if 0 < literal < self.variables:
                self.value[literal] = True

    cdef void grow(self, Ball* ball, int centre, int other, int radius, int beside, bint outside=False) noexcept:
        """The ball in the present graph, without the edge to ``other`` and the vertex between centre and ``beside``.

        With ``outside``, its paths may end in the region but not pass through it.
        """
        cdef int head = 0, stop, level, v, w, i
        ball.stamp += 1
        ball.queue[0], ball.size, ball.mark[centre], ball.parent[centre] = centre, 1, ball.stamp, -1
        ball.depth[centre] = 0
        for level in range(radius):
            stop = ball.size
            while head < stop:
                v = ball.queue[head]
                head += 1
                if outside and level and self.removal[v]:
                    continue
                for i in range(self.host.start[v], self.host.start[v + 1]):
                    w = self.host.heads[i]
                    if ball.mark[w] != ball.stamp and not self.value[self.removal[w]]:
                        if level or beside < 0 or not self.host.has_arc(w, beside):
                            reach(ball, w, v, 0)
                for i in range(self.first[v], self.first[v + 1] if beside < 0 else 0):
                    w = self.partner[i]
                    if self.value[self.variable[i]] and ball.mark[w] != ball.stamp and (level or w != other):
                        reach(ball, w, v, self.variable[i])

    cdef int add_clause(self, int own, int second, int near_end, int far_end) except -1:
        """One of the cycle's new edges is absent, or one of its other vertices is removed."""
        cdef int side, v, step, size = 0
        cdef bint on_new_edge
        if not reserve(&self.found, LONGEST_CLAUSE):
            raise MemoryError
        cdef int* clause = self.found.items + self.found.size + 1
        size = with_literal(clause, with_literal(clause, size, -own), -second)
        for side in range(2):
            v, on_new_edge = far_end if side else near_end, second != 0
            while self.balls[side].parent[v] >= 0:
                step = self.balls[side].step[v]
                size = with_literal(clause, size, -step if step or on_new_edge else self.removal[v])
                v, on_new_edge = self.balls[side].parent[v], step != 0
        clause[-1] = size
        self.found.size += size + 1
        return 0

    cdef list clauses(self):
        """Hand over what was found, but nothing that a clause of one literal makes idle."""
        cdef size_t position, i
        cdef int size, _pass
        cdef int* items = self.found.items
        cdef list clauses = []
        memset(self.value, 0, self.variables)
        for _pass in range(2):
            position = 0
            while position < self.found.size:
                size = items[position]
                if (size > 1) == _pass:
                    for i in range(position + 1, position + 1 + size):
                        if items[i] < 0 and self.value[-items[i]]:
                            break
                    else:
                        clauses.append([items[i] for i in range(position + 1, position + 1 + size)])
                        self.value[-items[position + 1]] |= size == 1
                position += size + 1
        self.found.size = 0
        return clauses


cdef inline void reach(Ball* ball, int v, int parent, int step) noexcept:
    ball.mark[v], ball.parent[v], ball.step[v], ball.queue[ball.size] = ball.stamp, parent, step, v
    ball.depth[v] = ball.depth[parent] + 1
    ball.size += 1


cdef inline int with_literal(int* clause, int size, int literal) noexcept:
    cdef int i
    for i in range(size):
        if clause[i] == literal:
            return size
    clause[size] = literal
    return size + (literal != 0)
