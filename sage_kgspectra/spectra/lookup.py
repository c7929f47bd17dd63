"""The questions that users ask."""

from contextlib import suppress
from random import Random
from typing import Any, overload

from .. import arguments
from ..constructions.cages import classical_cage
from ..constructions.steps.mixing import mixed
from ..errors import OpenOrderError
from ..graphs.kg_graph import KGGraph
from ..locations import StorePath
from ..requirements.table import Requirements
from ..storage.atlas import Atlas
from ..storage.store import Store
from .library import Library
from .spectrum import Spectrum

MIXING_SHARES = (1, 1, 1, 0.3, 0.1, 0.03, 0.01)


@overload
def spectrum(k: Any, g: Any, *, store: StorePath = None, atlas: bool = True) -> Spectrum: ...
@overload
def spectrum(k: Any, g: Any, *, store: StorePath = None, atlas: bool = True, **requirements: Any) -> Any: ...
def spectrum(k: Any, g: Any, *, store: StorePath = None, atlas: bool = True, **requirements: Any) -> Any:
    """Return the (k,g)-spectrum as far as it is known.

    INPUT:

    - ``k``, ``g`` -- the degree and the girth, from 3 to 1000
    - ``store`` -- the path of the store, in place of the default
    - ``atlas`` -- whether to use the graphs that ship with the package
    - :ref:`requirements <requirements>`, such as ``bipartite=False``; the result is then a :class:`RestrictedSpectrum`

    EXAMPLES::

        sage: from sage_kgspectra import spectrum
        sage: spectrum(4, 6)
        (4,6)-spectrum {26, 28, 30, 32, 34, 35, 36, ...}
        sage: spectrum(8, 4).holes()
        [17, 19]
    """
    k, g = arguments.degree(k), arguments.girth(g)
    asked, library = Requirements.of(requirements), Library([Atlas(), Store(store)] if atlas else [Store(store)])
    return library.restricted(k, g, asked) if asked else library.spectrum(k, g)


def kg_graph(k: Any, g: Any, n: Any, *, existence: bool = False, store: StorePath = None, **requirements: Any) -> Any:
    """Return a connected k-regular Sage ``Graph`` of girth exactly g on n vertices.

    An impossible order raises ``EmptySetError``, and one with no graph at hand
    ``NotImplementedError``.

    With ``existence=True`` the answer is ``True``, ``False`` or ``Unknown``.
    ``True`` may rest on a citation; ``spectrum(k, g).why(n)`` tells.

    With :ref:`requirements <requirements>`, only graphs that meet them count. Without any, a large
    graph is a chain of small ones, with edge connectivity 2; :func:`random_kg_graph` gives a well-connected one.

    EXAMPLES::

        sage: from sage_kgspectra import kg_graph
        sage: G = kg_graph(3, 8, 1000)
        sage: G.order(), G.is_regular(3), G.girth(), G.is_connected()
        (1000, True, 8, True)
        sage: kg_graph(3, 8, 32, existence=True), kg_graph(57, 5, 3250, existence=True)
        (False, Unknown)
    """
    known = spectrum(k, g, store=store, **requirements)
    if not existence:
        return known.graph(n).graph()
    if known.status(n) != "open":
        return known.status(n) == "exists"
    from ..bridges.sage_imports import Unknown

    with suppress(OpenOrderError):
        if not isinstance(known, Spectrum) and arguments.is_buildable(known.k, arguments.order(n)):
            return known.graph(n) is not None
    return Unknown


def random_kg_graph(
    k: Any, g: Any, n: Any, *, seed: Any = None, store: StorePath = None, **requirements: Any
) -> KGGraph:
    """Return a random (k,g)-graph of order n: the one at hand, mixed by edge exchanges that keep the girth.

    The distribution is not uniform. Near the least order few exchanges fit, and the graph may hardly change.
    The same ``seed`` gives the same graph from the same atlas and store. With :ref:`requirements <requirements>`,
    a few graphs are tried, each mixed less than the last.

    EXAMPLES::

        sage: from sage_kgspectra import random_kg_graph
        sage: G = random_kg_graph(3, 8, 1000, seed=1); G
        (3,8)-graph of order 1000
        sage: G.invariants()["connectivity"], G.invariants()["diameter"] < 15
        (3, True)
    """
    asked = Requirements.of(requirements)
    random = Random(None if seed is None else arguments.integer("the seed", seed))
    start = spectrum(k, g, store=store, **requirements).graph(n)
    graphs = (mixed(start, start.girth(), random, bool(asked.bipartite), share) for share in MIXING_SHARES)
    if graph := next(filter(asked.is_met_by, graphs), None):
        return graph
    raise OpenOrderError(f"mixing gave no graph {asked}; search() with how_many looks for several")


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
