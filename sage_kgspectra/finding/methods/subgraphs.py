"""Regular induced subgraphs of a host of larger degree, under a random subgroup of its automorphisms."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from random import Random

import numpy

from ...bridges.sat import Solver
from ...constructions.excision.cut import Cut, cut_graph
from ...errors import InputError
from ...graphs.arrays import Array, ints, rows_of
from ...graphs.kg_graph import KGGraph
from ...storage.witness import compact
from ...theory.bounds import moore_order
from ...theory.primes import prime_powers
from ...theory.published import POLYGON_GIRTHS
from ..goal import Attempt
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.host_orbits import random_orbits
from ..shared.regions import LARGEST_HOST, host_of, symmetries

# Few orbits are searched at once, but leave little choice.
FEWEST_ORBITS, MOST_ORBITS = 20, 300
SOLUTIONS_LISTED, CONFLICTS = 20, 1000


def subgraph_search(attempt: Attempt, random: Random, code: str, orders: range) -> None:
    """Delete orbits so that every vertex left has k neighbours left. ``code`` is the host's, as in a witness."""
    host = host_of(code)
    if not (orbits := next(random_orbits(host, symmetries(code), FEWEST_ORBITS, MOST_ORBITS, random), None)):
        return
    fitting = (gone for gone in deletions(host, attempt.goal.k, orbits.of_vertex) if host.order() - len(gone) in orders)
    if (removed := max(fitting, key=len, default=None)) is not None:
        # What is left may be disconnected.
        with suppress(InputError):
            attempt.offer(cut_graph(host, Cut(removed, ints([])), "a regular subgraph by a SAT solver"))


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


def fits(target: Target, pool: Pool, experience: Experience) -> dict[str, float]:
    """The host is the least polygon of this girth and a larger degree."""
    goal, q = target.goal, next(prime_powers(target.goal.k))
    is_even = target.is_hunt or goal.n % 2 == 0
    is_fit = is_even and goal.g in POLYGON_GIRTHS and goal.n < moore_order(q + 1, goal.g) <= LARGEST_HOST
    return {compact(("polygon", q, goal.g)): target.algebra_share} if is_fit else {}


def propose(target: Target, pool: Pool, experience: Experience, code: str, random: Random) -> Job | None:
    return partial(subgraph_search, code=code, orders=target.orders)


METHOD = ScheduledMethod("regular subgraphs", fits, propose)
