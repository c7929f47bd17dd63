"""Mixing a graph by random changes of edges that keep its degree and close no short cycle."""

from random import Random

from ...graphs.history import by_its_edges, made_from
from ...graphs.kg_graph import KGGraph
from ...graphs.simple_graph import SimpleGraph, flat_graph
from ...kernels.exchange.changing import ChangingGraph
from ...kernels.exchange.exchange import Exchange
from ...kernels.exchange.switching import switch_edges
from ..amalgamation import connected
from .girth_lowering import lower_girth

# A switch moves two edges, so after this many for each edge about one in fifty has stayed.
SWITCHES_PER_EDGE, TRIES_PER_SWITCH, FEWEST_TRIES = 2, 8, 20_000
# Where few switches fit, longer exchanges still do. Each of their moves looks at the whole graph.
MOVES_PER_EXCHANGE, WORK_OF_EXCHANGES = 200, 300_000_000


def mixed(graph: KGGraph, g: int, random: Random, two_sides: bool = False, share: float = 1) -> KGGraph:
    """Connected, and of girth exactly g. With a ``share`` below 1, only some of the edges are moved."""
    changing = ChangingGraph(flat_graph(graph), 0)
    wanted = max(1, int(share * SWITCHES_PER_EDGE * graph.order() * graph.degree() / 2))
    tries = TRIES_PER_SWITCH * wanted + FEWEST_TRIES
    made = switch_edges(changing, g, wanted, tries, random.getrandbits(64), two_sides)
    if g > 4 and made < wanted and graph.order() <= Exchange.largest_order():
        kernel = Exchange(changing, g, random.getrandbits(64), two_sides)
        for _ in range(wanted - made):
            kernel.step(0, MOVES_PER_EXCHANGE)
            if kernel.work > share * WORK_OF_EXCHANGES:
                break
    return finished(changing, g, "random edge exchanges", graph)


def finished(changing: ChangingGraph, g: int, method: str, start: KGGraph) -> KGGraph:
    return lower_girth(connected(SimpleGraph(changing.flat(), provenance=by_its_edges(made_from(method, start)))), g)
