"""Results that are taken on trust from the literature. All of them are marked as cited."""

from .bounds import moore_order
from .evidence import Evidence
from .published import EARLIER_ORDERS, published

LARGEST_PUBLISHED_GIRTH = 25

# Proven orders of the cages that are not complete, complete bipartite or generalised polygons.
CAGE_ORDERS = {
    (3, 5): 10, (4, 5): 19, (5, 5): 30, (6, 5): 40, (7, 5): 50, (7, 6): 90,
    (3, 7): 24, (4, 7): 67, (3, 9): 58, (3, 10): 70, (3, 11): 112,
}  # fmt: skip

LOWER_BOUNDS = {(3, 13): 202, (3, 14): 258, (3, 15): 384, (3, 16): 512}

# Orders that someone else's exhaustive search found empty.
EMPTY_SEARCHES = {
    (3, 8): {32: "Mer"},
    (4, 4): {9: "Mer"},
    (4, 6): {27: "Mer", 29: "Mer", 31: "Mer", 33: "Mer"},
    (6, 4): {13: "Mer"},
    # By [BI80] the graph would be bipartite, and so a symmetric configuration.
    (6, 6): {66: "KO"},
    (11, 6): {222: "LTS"},
}


def cited_graphs(k: int, g: int) -> dict[int, Evidence]:
    """The published orders of this girth, and those that a larger girth or a double cover gives."""
    cited = {}
    for girth in range(max(g, LARGEST_PUBLISHED_GIRTH), g - 2 + g % 2, -1):
        if entry := published(k, girth):
            subject = f"the published ({k},{girth})-graph"
            statement = (
                f"{subject}, then a lowering of the girth"
                if girth > g
                else f"{subject}, then the bipartite double cover"
            )
            if girth == g:
                is_cage = (k, g) in CAGE_ORDERS or entry.order == moore_order(k, g)
                statement = "the order of the cage" if is_cage else f"the least order in this source of {entry.date}"
                statement += f"; the graph is due to {entry.credit}" * bool(entry.credit)
            cited[entry.order * (2 if girth < g else 1)] = Evidence("cited", statement, entry.reference)
    if (k, g) in EARLIER_ORDERS:
        cited[EARLIER_ORDERS[k, g]] = Evidence("cited", "once the smallest graph known", "Rec")
    return cited


def cited_holes(k: int, g: int) -> dict[int, Evidence]:
    bound = CAGE_ORDERS.get((k, g)) or LOWER_BOUNDS.get((k, g), 0)
    too_small = Evidence("cited", f"every ({k},{g})-graph has at least {bound} vertices", "DS16")
    holes = dict.fromkeys(range(moore_order(k, g), bound), too_small)
    for n, reference in EMPTY_SEARCHES.get((k, g), {}).items():
        holes[n] = Evidence("cited", "an exhaustive search found no graph", reference)
    if (k, g) == (7, 5):
        holes[52] = Evidence("cited", "it would have 182 edges, and girth 5 allows 178 on 52 vertices", "McK")
    return holes
