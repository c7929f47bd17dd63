"""The questions that users ask."""

from typing import Any

from .. import arguments
from ..constructions.cages import classical_cage
from ..errors import OpenOrderError
from ..graphs.kg_graph import KGGraph
from ..locations import StorePath
from ..storage.atlas import Atlas
from ..storage.store import Store
from ..theory.obstructions import excludes_kind
from .kinds import graph_of_kind
from .library import Library
from .spectrum import Spectrum


def spectrum(k: Any, g: Any, *, store: StorePath = None, atlas: bool = True) -> Spectrum:
    """Return the (k,g)-spectrum as far as it is known.

    INPUT:

    - ``k``, ``g`` -- the degree and the girth, from 3 to 1000
    - ``store`` -- the path of the store, in place of the default
    - ``atlas`` -- whether to use the graphs that ship with the package

    EXAMPLES::

        sage: from sage_kgspectra import spectrum
        sage: spectrum(4, 6)
        (4,6)-spectrum {26, 28, 30, 32, 34, 35, 36, ...}
        sage: spectrum(8, 4).holes()
        [17, 19]
    """
    k, g = arguments.degree(k), arguments.girth(g)
    return Library([Atlas(), Store(store)] if atlas else [Store(store)]).spectrum(k, g)


def kg_graph(
    k: Any, g: Any, n: Any, *, existence: bool = False, bipartite: bool | None = None, store: StorePath = None
) -> Any:
    """Return a connected k-regular Sage ``Graph`` of girth exactly g on n vertices.

    An impossible order raises ``EmptySetError``, and one with no graph at hand
    ``NotImplementedError``.

    With ``existence=True`` the answer is ``True``, ``False`` or ``Unknown``.
    ``True`` may rest on a citation; ``spectrum(k, g).why(n)`` tells.

    With ``bipartite`` set to ``True`` or ``False``, only graphs of that kind count.

    EXAMPLES::

        sage: from sage_kgspectra import kg_graph
        sage: G = kg_graph(3, 8, 1000)
        sage: G.order(), G.is_regular(3), G.girth(), G.is_connected()
        (1000, True, 8, True)
        sage: kg_graph(3, 8, 32, existence=True), kg_graph(57, 5, 3250, existence=True)
        (False, Unknown)
    """
    known = spectrum(k, g, store=store)
    if (kind := arguments.bipartiteness(bipartite)) is not None and known.status(n) != "impossible":
        return of_kind(known, arguments.order(n), kind, existence)
    if not existence:
        return known.graph(n).graph()
    if known.status(n) != "open":
        return known.status(n) == "exists"
    from ..bridges.sage_imports import Unknown

    return Unknown


def of_kind(known: Spectrum, n: int, bipartite: bool, existence: bool) -> Any:
    from ..bridges.sage_imports import EmptySetError, Unknown

    k, g = known.k, known.g
    subject = f"{'' if bipartite else 'non-'}bipartite ({k},{g})-graph of order {n}"
    if excludes_kind(k, g, n, bipartite):
        if existence:
            return False
        raise EmptySetError(f"there is no {subject}")
    arguments.require_buildable(k, n)
    if graph := graph_of_kind(known, n, bipartite):
        return existence or graph.graph()
    if existence:
        return Unknown
    advice = f"; search({k}, {g}, [{n}], bipartite={bipartite}) looks for one" if n <= arguments.MAX_LIFT_ORDER else ""
    raise OpenOrderError(f"no {subject} is at hand{advice}")


def cage(k: Any, g: Any) -> KGGraph:
    """Return a (k,g)-graph whose order is proven to be the least.

    It is a complete or complete bipartite graph, a generalised polygon, one of
    Sage's named cages, or a graph from the atlas.

    EXAMPLES::

        sage: from sage_kgspectra import cage
        sage: cage(3, 12), cage(4, 7)
        ((3,12)-graph of order 126, (4,7)-graph of order 67)
    """
    k, g = arguments.degree(k), arguments.girth(g)
    if graph := classical_cage(k, g):
        return graph
    known = spectrum(k, g)
    if known.cage_order().value is None:
        raise OpenOrderError(f"no ({k},{g})-cage is known: its order is {known.cage_order()}")
    return known.graph(known.cage_order().value)


def smallest_graph(k: Any, g: Any, *, store: StorePath = None) -> KGGraph:
    """Return the smallest (k,g)-graph at hand, whether or not it is proven to be the least.

    EXAMPLES::

        sage: from sage_kgspectra import smallest_graph
        sage: smallest_graph(13, 6)
        (13,6)-graph of order 336
    """
    known = spectrum(k, g, store=store)
    return known.graph(known.least_at_hand())
