"""A shortcut for the thin subpolygon without its corners.

Each remaining side has lost two corners. Two new edges that turn from one corner
to another close a short cycle, so the sides fall into rings around single
corners, each of at least g. The solver only chooses every side's corner. The
order within a ring does not matter, and need not respect the group.
"""

from collections.abc import Sequence

import numpy

from ...graphs.arrays import Array, ints, rows_of
from ...graphs.kg_graph import KGGraph
from ...kernels.graphs.walks import orbit_leaders
from .cut import Cut
from .model import Model, Region


class RingModel(Model):
    def __init__(
        self, region: Region, g: int, generators: Sequence[Array] = (), seed: int = 0, foresee: bool = True
    ) -> None:
        super().__init__(region, g, generators, seed, foresee)
        self._sides, n = rows_of(region.host)[region.forced], region.host.order()
        corners, sides = region.forced.repeat(self._sides.shape[1]).astype(int), self._sides.ravel()
        moves = [ints((corners * n + sides).searchsorted(x[corners].astype(int) * n + x[sides])) for x in generators]
        leaders, numbers = numpy.unique(ints(orbit_leaders(len(sides), moves)), return_inverse=True)
        self._joins = numpy.array(self._solver.new_variables(len(leaders)))[numbers].reshape(self._sides.shape)
        both = self._joins.ravel()[sides.argsort(kind="stable")].reshape(-1, 2)
        for removal, *joins in numpy.unique(
            numpy.column_stack([self.removal[numpy.unique(sides)], both]), axis=0
        ).tolist():
            self._solver.add_exactly(1, joins + [removal] * bool(removal))
        for joins in numpy.unique(numpy.sort(self._joins), axis=0).tolist():
            [has_ring] = self._solver.new_variables(1)
            self._solver.add([-join, has_ring] for join in joins)
            self._solver.add_at_most(len(joins) - g, [-join for join in joins], [-has_ring])
        self._joined = numpy.zeros(self._joins.shape, bool)

    def _note_solution(self) -> None:
        self._joined = numpy.array(self._solver.model[: self._joins.max()])[self._joins - 1] > 0
        super()._note_solution()

    def cut(self) -> Cut:
        removed, added = super().cut()
        rings = [sides[joined] for sides, joined in zip(self._sides, self._joined, strict=True)]
        return Cut(
            removed, numpy.concatenate([added, *(numpy.stack([ring, numpy.roll(ring, 1)], 1) for ring in rings)])
        )


def model_for(region: Region, g: int, generators: Sequence[Array] = (), seed: int = 0, foresee: bool = True) -> Model:
    return (RingModel if region.rings else Model)(region, g, generators, seed, foresee)


def without_corners(host: KGGraph, vertices: Array) -> Region:
    """If the vertices are all the corners of a thin subpolygon and some of its sides, force the corners."""
    rows = rows_of(host)
    inside = numpy.zeros(host.order(), bool)
    inside[vertices] = True
    corners = vertices[(inside[rows[rows[vertices]]].sum(2) == 2).all(1)]
    sides, counts = numpy.unique(rows[corners], return_counts=True)
    is_thin = len(corners) > 0 and (counts == 2).all() and numpy.isin(vertices, numpy.union1d(corners, sides)).all()
    return Region(host, vertices, numpy.sort(corners), True) if is_thin else Region(host, vertices)
