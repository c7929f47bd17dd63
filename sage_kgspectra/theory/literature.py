"""Results that are taken on trust from the literature. All of them are marked as cited."""

from .bounds import moore_order
from .evidence import Evidence

# Proven orders of the cages that are not complete, complete bipartite or generalised polygons.
CAGE_ORDERS = {
    (3, 5): 10, (4, 5): 19, (5, 5): 30, (6, 5): 40, (7, 5): 50, (7, 6): 90,
    (3, 7): 24, (4, 7): 67, (3, 9): 58, (3, 10): 70, (3, 11): 112,
}  # fmt: skip

# The smallest graphs known, where the cage is not.
RECORD_ORDERS = {
    (8, 5): 80, (5, 7): 152, (6, 7): 294, (7, 7): 632, (8, 7): 774, (7, 8): 658,
    (4, 9): 270, (5, 9): 1116, (4, 10): 320, (5, 10): 1296, (4, 11): 713, (5, 11): 2688,
    (6, 11): 7783, (7, 12): 32928, (3, 13): 272, (3, 14): 384, (3, 15): 620, (3, 16): 936,
}  # fmt: skip

LOWER_BOUNDS = {(3, 13): 202, (3, 14): 258, (3, 15): 384, (3, 16): 512}

# Orders that someone else's exhaustive search found empty.
EMPTY_SEARCHES = {
    (3, 8): {32: "Mer"},
    (4, 4): {9: "Mer"},
    (4, 6): {27: "Mer", 29: "Mer", 31: "Mer", 33: "Mer"},
    (6, 4): {13: "Mer"},
    (11, 6): {222: "LTS"},
}


def is_prime_power(q: int) -> bool:
    # sympy would do, but importing it takes longer than a whole spectrum.
    prime = next(divisor for divisor in range(2, q + 1) if q % divisor == 0)
    while q % prime == 0:
        q //= prime
    return q == 1


def has_generalised_polygon(k: int, g: int) -> bool:
    return g in (6, 8, 12) and is_prime_power(k - 1)


def cited_graphs(k: int, g: int) -> dict[int, Evidence]:
    if has_generalised_polygon(k, g):
        return {moore_order(k, g): Evidence("cited", f"a generalised {g // 2}-gon of order {k - 1}", "DS16")}
    if (k, g) in CAGE_ORDERS:
        return {CAGE_ORDERS[k, g]: Evidence("cited", "the order of the cage", "DS16")}
    if (k, g) in RECORD_ORDERS:
        return {RECORD_ORDERS[k, g]: Evidence("cited", "the smallest graph known", "Rec")}
    return {}


def cited_holes(k: int, g: int) -> dict[int, Evidence]:
    bound = CAGE_ORDERS.get((k, g)) or LOWER_BOUNDS.get((k, g), 0)
    too_small = Evidence("cited", f"every ({k},{g})-graph has at least {bound} vertices", "DS16")
    holes = dict.fromkeys(range(moore_order(k, g), bound), too_small)
    for n, reference in EMPTY_SEARCHES.get((k, g), {}).items():
        holes[n] = Evidence("cited", "an exhaustive search found no graph", reference)
    return holes
