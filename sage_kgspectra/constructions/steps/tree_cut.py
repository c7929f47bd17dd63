"""Cutting out a tree with no search at all, for Biggs's argument in any degree.

If each vertex of the tree has an even number of neighbours outside, join those
in pairs. In a host of girth G, a cycle with one new edge has length G - 1 or more,
and one with several at least 2(G - D - 1), where D is the tree's diameter. For
even degree the only such tree is a single vertex.
"""

from ...graphs.history import by_rule, made_from
from ...graphs.kg_graph import KGGraph
from ...graphs.simple_graph import SimpleGraph
from ...theory.bounds import moore_order
from .splice import tree_in


def largest_diameter(host_girth: int, g: int) -> int:
    # The second bound keeps the tree's neighbours distinct and apart.
    return min(host_girth - 1 - (g + 1) // 2, host_girth - 4)


def tree_sizes(k: int, host_girth: int, g: int) -> range:
    """How many vertices a graph of larger girth can lose, and keep girth at least g."""
    if k % 2 == 0:
        return range(1, 2)
    return range(2, moore_order(k, largest_diameter(host_girth, g) + 1) + 1, k - 1)


def cut_tree(host: KGGraph, size: int) -> SimpleGraph:
    """``size`` is one of ``tree_sizes``. The result may be disconnected."""
    from ...graphs.arrays import edited, ints
    from ..excision.cut import paired_neighbours

    removed = ints(tree_in(host, size))
    provenance = by_rule(made_from("cutting out a tree", host, vertices_cut=size), "tree", [host], size)
    return edited(host, removed, paired_neighbours(host, removed, removed), provenance)
