"""Regular induced subgraphs of a host of larger degree, under a random subgroup of its automorphisms."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from random import Random

import numpy

from ...bridges.sat import Solver
from ...constructions.excision.cut import Cut, cut_graph
from ...errors import InputError
from ...graphs.arrays import Array, ints, rows_of
from ...graphs.kg_graph import KGGraph
from ...groups.subgroups import random_subgroup
from ...kernels.graphs.walks import orbit_leaders
from .regions import host_of, symmetries

# Few orbits are searched at once, but leave little choice.
FEWEST_ORBITS, MOST_ORBITS = 20, 300
SUBGROUPS_DRAWN, SOLUTIONS_LISTED, CONFLICTS = 30, 20, 1000


@dataclass(frozen=True)
class SubgraphSearch:
    """Delete orbits so that every vertex left has k neighbours left. ``code`` is the host's, as in a witness."""

    code: str
    k: int
    below: int
    seed: int

    def graphs(self) -> Iterator[KGGraph | int]:
        host, random = host_of(self.code), Random(self.seed)
        if (orbit_of := self.orbits(random)) is None:
            return
        removed = max(deletions(host, self.k, orbit_of), key=len, default=None)
        if removed is not None and host.order() - len(removed) < self.below:
            # What is left may be disconnected.
            with suppress(InputError):
                yield cut_graph(host, Cut(removed, ints([])), "a regular subgraph by a SAT solver", seed=self.seed)

    def orbits(self, random: Random) -> Array | None:
        """The number of each vertex's orbit."""
        n = host_of(self.code).order()
        for _ in range(SUBGROUPS_DRAWN):
            wanted = FEWEST_ORBITS * (MOST_ORBITS / FEWEST_ORBITS) ** random.random()
            subgroup = random_subgroup(symmetries(self.code), range(n), 2 + int(2 * n / wanted), random)
            leaders, orbit_of = numpy.unique(orbit_leaders(n, subgroup), return_inverse=True)
            if len(leaders) <= MOST_ORBITS:
                return orbit_of
        return None


def deletions(host: KGGraph, k: int, orbit_of: Array) -> Iterator[Array]:
    """Unions of orbits that leave a k-regular graph. None lies inside an earlier one."""
    leaders = numpy.unique(orbit_of, return_index=True)[1]
    solver, gone = Solver(len(leaders)), numpy.arange(1, len(leaders) + 1)
    for orbit, row in enumerate(gone[orbit_of[rows_of(host)[leaders]]].tolist(), 1):
        solver.add_exactly(host.degree() - k, row, [orbit])
    solver.add([(-gone).tolist()])
    for _ in range(SOLUTIONS_LISTED):
        if not solver.solve([], CONFLICTS):
            return
        is_gone = numpy.array(solver.model[: len(leaders)]) > 0
        yield numpy.flatnonzero(is_gone[orbit_of])
        solver.add([gone[~is_gone].tolist()])
