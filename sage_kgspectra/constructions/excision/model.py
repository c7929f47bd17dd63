"""Excision as a satisfiability problem.

A variable says that a vertex of the region is removed, or that two neighbours of
a removed vertex are joined. A vertex that stays gains as many edges as it loses.
Clauses against short cycles are added as solutions show such cycles. Under a
group, a whole orbit shares one variable.
"""

import math
from collections.abc import Container, Sequence
from typing import Any

import numpy

from ...bridges.sat import Solver
from ...graphs.arrays import Array, ints, rows_of
from ...graphs.kg_graph import KGGraph
from ...graphs.simple_graph import flat_graph
from ...kernels.cuts.cut_cycles import ALWAYS, CutCycles
from ...kernels.graphs.walks import orbit_leaders
from .cut import Cut

# Beyond this many pairs of variables, it is quicker to learn only the clashes that occur.
MOST_FORESEEN_CLASHES = 2_500_000
# Clashes between near edges take a search of the whole host for each variable.
MOST_STEPS_FORESEEING = 200_000_000
# What a look at a solution costs, per variable, in the solver's units of work.
WORK_PER_VARIABLE = 0.5


class Region:
    """The vertices that may be removed, the ``forced`` ones that must, and all possible new edges.

    With ``rings``, the edges among the neighbours of a forced vertex are left to ``RingModel``.
    """

    def __init__(self, host: KGGraph, vertices: Any, forced: Any = (), rings: bool = False) -> None:
        self.host, self.vertices, self.forced = host, ints(numpy.unique(vertices)), ints(forced)
        rows, (i, j) = rows_of(host)[self.vertices], numpy.triu_indices(host.degree(), 1)
        pairs, middles = numpy.stack([rows[:, i].ravel(), rows[:, j].ravel()], 1), self.vertices.repeat(len(i))
        self.rings = rings
        settled = numpy.union1d(self.forced, rows_of(host)[self.forced]) if rings else self.forced
        usable = ~numpy.isin(pairs, settled).any(1)
        order = self.keys(pairs[usable]).argsort()
        self.pairs, self.middles = ints(pairs[usable][order]), middles[usable][order]
        self._keys = self.keys(self.pairs)
        self.ends = numpy.setdiff1d(rows, settled)

    def keys(self, pairs: Array) -> Array:
        a, b = pairs.T.astype(numpy.int64)
        return numpy.minimum(a, b) * self.host.order() + numpy.maximum(a, b)

    def rows_of_pairs(self, pairs: Array) -> Array:
        return ints(self._keys.searchsorted(self.keys(pairs)))

    def rows_of_cut(self, cut: Cut) -> Array:
        return self.rows_of_pairs(cut.added[numpy.isin(self.keys(cut.added), self._keys)])


class Model:
    """``generators`` must be automorphisms of the host that keep the region and its forced part."""

    def __init__(
        self, region: Region, g: int, generators: Sequence[Array] = (), seed: int = 0, foresee: bool = True
    ) -> None:
        self.region, n = region, region.host.order()
        leaders, free = ints(orbit_leaders(n, generators)), numpy.setdiff1d(region.vertices, region.forced)
        self.removal = numpy.zeros(n, numpy.int32)
        self.removal[region.forced] = ALWAYS
        _, numbers, sizes = numpy.unique(leaders[free], return_inverse=True, return_counts=True)
        self.removal[free] = ALWAYS + 1 + numbers
        self.orbit_sizes = dict(enumerate(sizes.tolist(), ALWAYS + 1))
        on_pairs = [region.rows_of_pairs(images[region.pairs]) for images in generators]
        rows, numbers = numpy.unique(ints(orbit_leaders(len(region.pairs), on_pairs)), return_inverse=True)
        # In their natural order the solver would go through all the triangles of a row, one by one.
        shuffled = numpy.random.RandomState(seed % 2**32).permutation(len(rows))
        self.joining = ints(ALWAYS + 1 + len(sizes) + shuffled[numbers])
        self._variables = ALWAYS + len(sizes) + len(rows)
        self._cycles = CutCycles(flat_graph(region.host), g, self.removal, region.pairs, self.joining, ints(rows))
        self._solver, self._rounds = Solver(self._variables), 0
        self._solver.add([[ALWAYS]])
        if foresee and len(rows) * len(region.vertices) <= 2 * MOST_FORESEEN_CLASHES:
            self._solver.add(self._cycles.opposite_clashes())
        if not region.rings and len(rows) * n * region.host.degree() <= MOST_STEPS_FORESEEING:
            self._solver.add(self._cycles.near_clashes())
        self._add_edge_rules(rows)
        self._add_degree_rules(region.ends[leaders[region.ends] == region.ends])
        self.true: set[int] = set()
        # Solutions of the ``wanted`` sizes are kept as they pass.
        self.wanted: Container[int] = ()
        self.by_size: dict[int, Cut] = {}

    @property
    def work(self) -> int:
        return self._solver.work + int(self._rounds * self._variables * WORK_PER_VARIABLE) + len(self.joining)

    def _add_edge_rules(self, rows: Array) -> None:
        joined = self.joining[rows]
        self._solver.add(numpy.stack([-joined, self.removal[self.region.middles[rows]]], 1).tolist())
        for end in self.removal[self.region.pairs[rows]].T:
            self._solver.add(numpy.stack([-joined, -end], 1)[end > 0].tolist())

    def _add_degree_rules(self, vertices: Array) -> None:
        ends = self.region.pairs.ravel()
        order = ends.argsort(kind="stable")
        bounds = ends[order].searchsorted([vertices, vertices + 1]).T.tolist()
        neighbours = self.removal[rows_of(self.region.host)[vertices]].tolist()
        for (first, stop), around, own in zip(bounds, neighbours, self.removal[vertices].tolist(), strict=True):
            gains, losses = self.joining[order[first:stop] // 2].tolist(), list(filter(None, around))
            kept = [-loss for loss in losses if loss != ALWAYS]
            self._solver.add_exactly(len(losses), gains + kept, [own] if own else [])

    def require_size(self, least: int) -> None:
        kept = [-variable for variable, size in self.orbit_sizes.items() for _ in range(size)]
        self._solver.add_at_most(len(self.region.vertices) - least, kept)

    def prefer(self, cut: Cut) -> None:
        """Start the solver near a cut that lies in the region."""
        signs = numpy.full(self._variables + 1, -1)
        signs[self.removal[cut.removed]] = signs[self.joining[self.region.rows_of_cut(cut)]] = 1
        self._solver.prefer((signs * numpy.arange(len(signs)))[1:].tolist())

    def forbid_solution(self) -> None:
        self._solver.add([[*(-variable for variable in self.true), *(self.orbit_sizes.keys() - self.true)]])

    def solve(self, assumptions: Sequence[int], conflicts: int, rounds: int, stop: float = math.inf) -> bool | None:
        """``False`` speaks of this region, group and assumptions only; ``None`` means that the budget is spent."""
        for _ in range(rounds):
            if self.work >= stop:
                break
            self._rounds += 1
            if not (answer := self._solver.solve(assumptions, conflicts)):
                return answer
            if not (clauses := self._cycles.short_cycles(self._solver.model[: self._variables])):
                self._note_solution()
                return True
            self._solver.add(clauses)
        return None

    def _note_solution(self) -> None:
        self.true = {literal for literal in self._solver.model[: self._variables] if literal > 0}
        if self.size() in self.wanted:
            self.by_size[self.size()] = self.cut()

    def removed_orbits(self) -> list[int]:
        return [variable for variable in self.orbit_sizes if variable in self.true]

    def size(self) -> int:
        """How many vertices the last solution removes."""
        return len(self.region.forced) + sum(self.orbit_sizes[variable] for variable in self.removed_orbits())

    def cut(self) -> Cut:
        value = numpy.zeros(self._variables + 1, bool)
        value[list(self.true)] = True
        return Cut(numpy.flatnonzero(value[self.removal]), self.region.pairs[value[self.joining]])
