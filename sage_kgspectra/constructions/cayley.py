"""Cayley graphs."""

from collections.abc import Iterable
from typing import Any

from .. import arguments
from ..bridges.gap.backend import call
from ..errors import InputError
from ..graphs.history import by_its_edges
from ..graphs.kg_graph import built
from ..graphs.provenance import Provenance
from ..graphs.simple_graph import SimpleGraph
from ..groups.finite_group import FiniteGroup, is_order
from ..groups.library import GroupName, group_automorphisms, group_table, groups_of_order
from ..kernels.exhaustion.lifts import Lifts
from ..kernels.outcome import Outcome
from .completion import WORK_PER_STEP
from .edge_orbits import by_orbits
from .results import Results, Steps, if_girth


def cayley_graph(group: Any, elements: Iterable[Any]) -> SimpleGraph:
    """Return the Cayley graph in which x is adjacent to xs and to x/s for each given element s.

    EXAMPLES::

        sage: from sage_kgspectra import cayley_graph
        sage: S = SymmetricGroup(4)
        sage: cayley_graph(S, [S("(1,2)"), S("(1,3)"), S("(1,4)")])
        (3,6)-graph of order 24
    """
    group, elements = FiniteGroup(group), list(elements)
    neighbours: list[set[int]] = [set() for _ in group.elements]
    for element in elements:
        for x, y in enumerate(group.permutation(element)):
            if x == y:
                raise InputError("the identity in a connection set would give loops")
            neighbours[x].add(y)
            neighbours[y].add(x)
    details = {"group_order": group.name.order, "connection_set": list(map(str, elements))}
    return built([sorted(row) for row in neighbours], by_its_edges(Provenance("the Cayley construction", details)))


def cayley_graphs(group: Any, k: Any, g: Any) -> Results:
    """Return the Cayley (k,g)-graphs of a group, trying the connection sets up to its automorphisms.

    INPUT:

    - ``group`` -- a Sage, GAP or sympy group; or an order, for all its groups in SmallGroups

    EXAMPLES::

        sage: from sage_kgspectra import cayley_graphs
        sage: G = direct_product_permgroups([SymmetricGroup(3), CyclicPermutationGroup(7)])
        sage: cayley_graphs(G, 3, 8).first()
        (3,8)-graph of order 42
        sage: list(cayley_graphs(10, 3, 5))
        []
    """
    k, g = arguments.degree(k), arguments.girth(g)
    if is_order(group):
        names = groups_of_order(arguments.integer("the order of the groups", group, 1))
    else:
        names = [FiniteGroup(group).name]
    return Results(lambda: (step for name in names for step in cayley_steps(name, k, g)))


def cayley_steps(name: GroupName, k: int, g: int) -> Steps:
    kernel = Lifts(k, g, name.order, group_table(name), group_automorphisms(name))
    while (outcome := kernel.run(WORK_PER_STEP)) is not Outcome.NONE_EXISTS:
        if outcome is Outcome.FOUND:
            adjacency = kernel.adjacency()
            details = {**name.record(), "connection_set": adjacency[0]}
            yield if_girth(adjacency, g, by_orbits(Provenance("Cayley search", details), name, [[0]]))
        yield None
    yield None


def connection_sets(group: Any, k: Any, g: Any = None) -> list[list[Any]]:
    """Return the inverse-closed generating sets of size k, exactly one per orbit of Aut(G).

    With ``g``, only those whose Cayley graph has this girth.

    EXAMPLES::

        sage: from sage_kgspectra import connection_sets
        sage: len(connection_sets(SymmetricGroup(3), 3))
        2
    """
    group, girths = FiniteGroup(group), [] if g is None else [arguments.girth(g)]
    sets = call("connection_sets", group.name.generators, arguments.degree(k), girths)
    return [[group.element(number) for number in numbers] for numbers in sets]
