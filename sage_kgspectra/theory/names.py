"""The names under which graphs are known."""

from .bounds import moore_order

# For each degree, girth and order: the names, each with its constructor among Sage's ``graphs``.
NAMED_GRAPHS: dict[tuple[int, int, int], dict[str, str]] = {
    (3, 4, 8): {"cube": "HexahedralGraph", "Wagner graph": "WagnerGraph"},
    (3, 4, 12): {"Franklin graph": "FranklinGraph"},
    (3, 5, 10): {"Petersen graph": "PetersenGraph"},
    (3, 5, 20): {"dodecahedron": "DodecahedralGraph"},
    (3, 6, 14): {"Heawood graph": "HeawoodGraph"},
    (3, 6, 16): {"Möbius–Kantor graph": "MoebiusKantorGraph"},
    (3, 6, 18): {"Pappus graph": "PappusGraph"},
    (3, 6, 20): {"Desargues graph": "DesarguesGraph"},
    (3, 6, 24): {"Nauru graph": "NauruGraph"},
    (3, 6, 26): {"F26A graph": "F26AGraph"},
    (3, 6, 32): {"Dyck graph": "DyckGraph"},
    (3, 7, 24): {"McGee graph": "McGeeGraph"},
    (3, 7, 28): {"Coxeter graph": "CoxeterGraph"},
    (3, 7, 56): {"cubic Klein graph": "Klein3RegularGraph"},
    (3, 8, 30): {"Tutte–Coxeter graph": "TutteCoxeterGraph"},
    (3, 8, 54): {"Gray graph": "GrayGraph"},
    (3, 9, 102): {"Biggs–Smith graph": "BiggsSmithGraph"},
    (3, 10, 70): {
        "Balaban 10-cage": "Balaban10Cage",
        "Harries graph": "HarriesGraph",
        "Harries–Wong graph": "HarriesWongGraph",
    },
    (3, 10, 90): {"Foster graph": "FosterGraph"},
    (3, 10, 112): {"Ljubljana graph": "LjubljanaGraph"},
    (3, 11, 112): {"Balaban 11-cage": "Balaban11Cage"},
    (3, 12, 126): {"Tutte 12-cage": "Tutte12Cage"},
    (4, 3, 6): {"octahedron": "OctahedralGraph"},
    (4, 4, 12): {"Chvátal graph": "ChvatalGraph"},
    (4, 4, 20): {"Folkman graph": "FolkmanGraph"},
    (4, 5, 19): {"Robertson graph": "RobertsonGraph"},
    (4, 5, 21): {"Brinkmann graph": "BrinkmannGraph"},
    (4, 5, 27): {"Holt graph": "HoltGraph"},
    (5, 3, 12): {"icosahedron": "IcosahedralGraph"},
    (5, 4, 16): {"Clebsch graph": "ClebschGraph"},
    (5, 5, 32): {"Wells graph": "WellsGraph"},
    (5, 5, 36): {"Sylvester graph": "SylvesterGraph"},
    (6, 3, 16): {"Shrikhande graph": "ShrikhandeGraph"},
    (6, 5, 57): {"Perkel graph": "PerkelGraph"},
    (7, 5, 50): {"Hoffman–Singleton graph": "HoffmanSingletonGraph"},
}
# The tables use these names without building the graph. The tests compare each with the graph that is handed over.
NAMED_CAGES = {
    (3, 5): "Petersen graph",
    (3, 6): "Heawood graph",
    (3, 7): "McGee graph",
    (3, 8): "Tutte–Coxeter graph",
    (3, 11): "Balaban 11-cage",
    (3, 12): "Tutte 12-cage",
    (4, 5): "Robertson graph",
    (7, 5): "Hoffman–Singleton graph",
}
POLYGONS = {6: "projective plane", 8: "generalised quadrangle", 12: "generalised hexagon"}


def name_of_moore_graph(k: int, g: int, n: int) -> str | None:
    """What every graph with these parameters is."""
    if n != moore_order(k, g):
        return None
    if g <= 4:
        return f"complete graph K{n}" if g == 3 else f"complete bipartite graph K{k},{k}"
    return f"incidence graph of a {POLYGONS[g]} of order {k - 1}" if g in POLYGONS else None


def name_of_least(k: int, g: int, n: int) -> str | None:
    """For the least order at hand."""
    name = NAMED_CAGES.get((k, g))
    return name if name in NAMED_GRAPHS.get((k, g, n), ()) else name_of_moore_graph(k, g, n)
