"""Voltage lifts, and the canonical double cover."""

from array import array
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from .. import arguments
from ..arguments import require_buildable
from ..errors import InputError
from ..graphs.history import by_its_edges, by_rule, made_from
from ..graphs.kg_graph import built
from ..graphs.provenance import Provenance
from ..graphs.simple_graph import SimpleGraph
from ..groups.finite_group import FiniteGroup
from ..groups.permutations import Permutation
from ..kernels.graphs.flat_graph import FlatGraph
from .results import starting_graph


def voltage_lift(edges: Iterable[Sequence[Any]], group: Any = None) -> SimpleGraph:
    """Return the lift of a regular base graph, which may have loops, parallel edges and semi-edges.

    INPUT:

    - ``edges`` -- ``(u, v, voltage)`` for an edge or loop, ``(u, voltage)`` for a semi-edge
    - ``group`` -- a Sage, GAP or sympy group, or an integer m for addition mod m.
      Without it, each voltage is a permutation of 0..m-1, given as a list.
      For groups of up to ten million elements, give a name: ``"cyclic:N"`` or
      ``"metacyclic:N,M,R"``, with voltages (a, b); or ``"generated"``, for the group
      that the voltages generate as permutations. The result is then one component,
      numbered breadth first.

    Sheet ``x`` over the ``i``-th base vertex mentioned is vertex ``i*m + x``.
    The result is a :class:`KGGraph` if it is connected.

    EXAMPLES::

        sage: from sage_kgspectra import voltage_lift
        sage: G = voltage_lift([("u", "u", 1), ("u", "v", 0), ("v", "v", 2)], 5)
        sage: G.is_isomorphic(graphs.PetersenGraph())
        True
    """
    edges = [tuple(edge) for edge in edges]
    if not edges or any(len(edge) not in (2, 3) for edge in edges):
        raise InputError("give at least one edge, each as (u, v, voltage) or, for a semi-edge, (u, voltage)")
    if isinstance(group, str):
        return large_lift(edges, group)
    degrees = Counter(end for edge in edges for end in edge[:-1])
    if len(set(degrees.values())) > 1:
        raise InputError(f"the base graph is not regular: its degrees are {dict(degrees)}")
    as_permutation = checked_permutation if group is None else FiniteGroup(group).permutation
    voltages = [as_permutation(edge[-1]) for edge in edges]
    sheets = len(voltages[0])
    arguments.require_buildable(max(degrees.values()), sheets * len(degrees))
    first = {vertex: sheets * position for position, vertex in enumerate(degrees)}
    ends = array("i")
    for edge, voltage in zip(edges, voltages, strict=True):
        if len(voltage) != sheets:
            raise InputError(f"the voltage of {edge} permutes {len(voltage)} points, not {sheets}")
        if len(edge) == 2 and any(voltage[y] != x for x, y in enumerate(voltage)):
            raise InputError(f"the voltage of the semi-edge {edge} is not an involution")
        for x, y in enumerate(voltage):
            if len(edge) == 3 or x <= y:
                ends.extend((first[edge[0]] + x, first[edge[-2]] + y))
    lifted = FlatGraph.from_edges(sheets * len(degrees), ends)
    if defect := lifted.defect():
        kind, v, w = defect
        culprit = next(
            edge
            for edge, voltage in zip(edges[::-1], voltages[::-1], strict=True)
            for a, b in ((v, w), (w, v))
            if 0 <= a - first[edge[0]] < sheets and first[edge[-2]] + voltage[a % sheets] == b
        )
        raise InputError(f"{culprit} lifts to {'a loop' if kind == 'loop' else 'a repeated edge'}")
    return built(
        lifted,
        by_its_edges(Provenance("a voltage lift", {"sheets": sheets, "edges": [list(map(str, e)) for e in edges]})),
    )


def large_lift(edges: list[tuple[Any, ...]], name: str) -> SimpleGraph:
    from ..groups.large import Metacyclic, generated, named_groups, permutation_form
    from .algebraic.large_lifts import metacyclic_lift, permutation_lift

    # A rule is plain data, so the vertices become numbers.
    number = {v: place for place, v in enumerate(dict.fromkeys(end for edge in edges for end in edge[:-1]))}
    ends = [[number[end] for end in edge[:-1]] for edge in edges]
    if name == "generated":
        voltages = [checked_permutation(edge[-1]) for edge in edges]
        if len(set(map(len, voltages))) > 1:
            raise InputError("the voltages permute different numbers of points")
        points, _ = permutation_form(generated(voltages))
        return permutation_lift(points, [[*pair, voltage] for pair, voltage in zip(ends, voltages, strict=True)])
    group = named_groups(name)[0]
    if not isinstance(group, Metacyclic):
        raise InputError(f"for the group {name}, give the voltages as permutations and the group as 'generated'")
    voltages = [tuple(edge[-1]) if isinstance(edge[-1], list | tuple) else (edge[-1], 0) for edge in edges]
    voltages = [tuple(arguments.integer("a part of a voltage", part) for part in voltage) for voltage in voltages]
    return metacyclic_lift(*group, [[*pair, voltage] for pair, voltage in zip(ends, voltages, strict=True)])


def checked_permutation(voltage: Any) -> Permutation:
    if not isinstance(voltage, list | tuple):
        raise InputError(f"the voltage {voltage!r} is not a list of images; name its group")
    images = tuple(arguments.integer("an image in a voltage", image) for image in voltage)
    if not images or sorted(images) != list(range(len(images))):
        raise InputError(f"the voltage {list(images)} is not a bijection of 0..{len(images) - 1}")
    return images


def double_cover(graph: Any) -> SimpleGraph:
    """Return the canonical double cover: a :class:`KGGraph`, or two copies of a bipartite graph.

    EXAMPLES::

        sage: from sage_kgspectra import double_cover
        sage: double_cover(graphs.McGeeGraph())
        (3,8)-graph of order 48
        sage: double_cover(graphs.HeawoodGraph())
        disconnected (3,6)-graph of order 28
    """
    import numpy

    from ..graphs.arrays import derived, rows_of

    graph, _, _ = starting_graph(graph)
    rows, n = rows_of(graph), graph.order()
    require_buildable(rows.shape[1], 2 * n)
    provenance = by_rule(made_from("the canonical double cover", graph), "cover", [graph])
    return derived(numpy.concatenate([rows + n, rows]), provenance, [graph], numpy.arange(2 * n) % n)
