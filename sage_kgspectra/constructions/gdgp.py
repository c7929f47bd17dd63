"""Group divisible generalized Petersen graphs."""

from array import array
from collections.abc import Iterable, Sequence
from typing import Any

from .. import arguments
from ..errors import InputError
from ..graphs.history import by_rule
from ..graphs.kg_graph import KGGraph
from ..graphs.provenance import Provenance
from ..kernels.graphs.flat_graph import FlatGraph
from ..kernels.graphs.girth import girth as girth_of
from .results import Results, Steps


def gdgp(n: Any, jumps: Iterable[Any]) -> KGGraph:
    """Return the cubic graph GDGP_m(n; k_0, ..., k_{m-1}) of order 2n, where m is the number of jumps.

    An outer cycle u_0, ..., u_{n-1} has spokes to v_0, ..., v_{n-1}, and v_i is
    joined to v_{i + k_j} where j = i mod m.

    EXAMPLES::

        sage: from sage_kgspectra import gdgp
        sage: gdgp(36, [7, 15, 27, 19])
        (3,10)-graph of order 72
    """
    jumps = [arguments.integer("a jump", jump) for jump in jumps]
    n, m = checked_sizes(n, len(jumps))
    residue = jumps[0] % m
    if residue == 0 or any(jump % m != residue for jump in jumps):
        raise InputError(f"the jumps must all have the same non-zero residue mod m = {m}")
    if (j := cancelling_jump(n, m, jumps)) is not None:
        raise InputError(f"jumps {j} and {(j - residue) % m} add up to 0 mod {n}, which repeats an edge")
    provenance = by_rule(Provenance("the GDGP construction", {"n": n, "jumps": jumps}), "gdgp", [], n, jumps)
    return KGGraph(with_jumps(n, m, jumps), provenance=provenance)


def gdgp_graphs(n: Any, m: Any, girth: Any) -> Results:
    """Search for the graphs GDGP_m(n; ...) of this girth; each one's provenance has its jumps.

    EXAMPLES::

        sage: from sage_kgspectra import gdgp_graphs
        sage: gdgp_graphs(18, 2, 8).first().provenance().details["jumps"]
        [5, 5]
    """
    (n, m), g = checked_sizes(n, m), arguments.girth(girth)

    def steps() -> Steps:
        stack = [[jump] for jump in range(n - 1, 0, -1) if jump % m]
        while stack:
            jumps, graph = stack.pop(), None
            if cancelling_jump(n, m, jumps) is None and (girth_of(with_jumps(n, m, jumps)) or g) >= g:
                if len(jumps) == m:
                    graph = gdgp(n, jumps)
                else:
                    # Turning the outer cycle puts the least jump first.
                    stack.extend([*jumps, jump] for jump in reversed(range(jumps[0], n, m)))
            yield graph if graph and graph.girth() == g else None

    return Results(steps)


def checked_sizes(n: Any, m: Any) -> tuple[int, int]:
    n = arguments.integer("n", n, 3, arguments.MAX_ORDER // 2)
    m = arguments.integer("the number of jumps m", m, 2)
    if n % m:
        raise InputError(f"the number of jumps m = {m} must divide n = {n}")
    return n, m


def cancelling_jump(n: int, m: int, jumps: Sequence[int]) -> int | None:
    for j, jump in enumerate(jumps):
        if (before := (j - jump) % m) < len(jumps) and (jump + jumps[before]) % n == 0:
            return j
    return None


def with_jumps(n: int, m: int, jumps: Sequence[int]) -> FlatGraph:
    ends = array("i")
    for i in range(n):
        ends.extend((i, (i + 1) % n, i, n + i))
        if i % m < len(jumps):
            ends.extend((n + i, n + (i + jumps[i % m]) % n))
    return FlatGraph.from_edges(2 * n, ends)
