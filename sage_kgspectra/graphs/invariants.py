"""The usual invariants of a (k,g)-graph, each only as far as it is affordable."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..kernels.graphs.connectivity import connectivity, diameter
from ..kernels.graphs.cycles import cycles_per_arc
from ..kernels.graphs.flat_graph import FlatGraph


class Limits(NamedTuple):
    steps: int
    order_for_symmetry: int
    order_for_eigenvalues: int


# These keep each invariant within some seconds.
USUAL_LIMITS = Limits(3_000_000_000, 20_000, 3000)
# A graph this long is a chain of small ones, whose group can be huge.
LONGEST_FOR_SYMMETRY = 500


def invariants_of(flat: FlatGraph, g: int, is_bipartite: bool, limits: Limits = USUAL_LIMITS) -> dict[str, Any]:
    n, k = len(flat), len(flat[0])
    found: dict[str, Any] = {"order": n, "degree": k, "girth": g, "bipartite": is_bipartite}
    left_out = []

    def add(names: list[str], is_affordable: bool, values: Callable[[], Any]) -> None:
        found.update(zip(names, values(), strict=True)) if is_affordable else left_out.extend(names)

    longest = limits.steps // (n * k * (1 + n // 64))
    width = diameter(flat, min(n, longest)) if longest > g // 2 else n
    add(["diameter"], width <= longest, lambda: [width])
    add(["connectivity"], n * k**2 * 200 <= limits.steps, lambda: [connectivity(flat, k)])
    is_tame = n <= limits.order_for_symmetry and width <= min(longest, LONGEST_FOR_SYMMETRY)
    add(["automorphism_group_order", "orbit_sizes"], is_tame, lambda: symmetries(flat))
    for length in range(g, g + 3):
        is_empty = is_bipartite and length % 2 == 1
        is_affordable = is_empty or n * k * (k - 1) ** (length - 1 - (g - 1) // 2) <= limits.steps
        names = [f"cycles_of_length_{length}", *["girth_cycles_per_edge", "girth_cycles_per_vertex"] * (length == g)]
        add(names, is_affordable, lambda: [0] if is_empty else cycle_counts(flat, g, length))  # noqa: B023
    add(["second_eigenvalue"], n <= limits.order_for_eigenvalues, lambda: [second_eigenvalue(flat)])
    return found | {"left_out": left_out}


def symmetries(flat: FlatGraph) -> tuple[int, list[int]]:
    from .isomorphism import automorphism_group

    group = automorphism_group(flat, range(len(flat)))
    return int(group.order()), sorted(map(len, group.orbits()), reverse=True)


def cycle_counts(flat: FlatGraph, g: int, length: int) -> list[int | None]:
    """The total; for the girth also the number at each edge and at each vertex, or ``None`` if that varies."""
    total, at_edges, at_vertices = 0, set[int](), set[int]()
    for counts in cycles_per_arc(flat, g, length):
        total += sum(counts)
        at_edges.update(counts)
        at_vertices.add(sum(counts) // 2)
    constants = [min(values) if len(values) == 1 else None for values in (at_edges, at_vertices)]
    return [total // (2 * length), *constants * (length == g)]


def second_eigenvalue(flat: FlatGraph) -> float:
    import numpy

    matrix = numpy.zeros((len(flat), len(flat)))
    matrix[numpy.arange(len(flat))[:, None], list(flat)] = 1
    return round(float(numpy.linalg.eigvalsh(matrix)[-2]), 9) + 0.0
