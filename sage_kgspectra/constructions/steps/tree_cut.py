"""Cutting out a tree with no search at all, for Biggs's argument in any degree.

If each vertex of the tree has an even number of neighbours outside, join those
in pairs. In a host of girth G, a cycle with j new edges has length at least G - j, as it
gives a closed walk in the host, and for j > 1 at least j(G - D - 1), where D is the tree's
diameter. For even degree the only such tree is a single vertex.
"""

from ...graphs.history import by_rule, made_from
from ...graphs.kg_graph import KGGraph
from ...graphs.simple_graph import SimpleGraph
from ...theory.bounds import moore_order
from .splice import tree_in


def tree_sizes(k: int, host_girth: int, g: int, fewest_edges: int = 2) -> range:
    """How many vertices a graph of larger girth can lose, and keep girth at least g.

    A cycle shorter than g must have ``fewest_edges`` new edges; that may be up to the difference in girth, plus one.
    """
    if k % 2 == 0:
        return range(1, 2)
    # The second bound keeps the tree's neighbours distinct and apart.
    diameter = min(host_girth - 1 - -(-g // fewest_edges), host_girth - 4)
    return range(2, moore_order(k, diameter + 1) + 1, k - 1)


def cut_tree(host: KGGraph, size: int) -> SimpleGraph:
    """``size`` is one of ``tree_sizes``. The result may be disconnected."""
    from ...graphs.arrays import edited, ints
    from ..excision.cut import paired_neighbours

    removed = ints(tree_in(host, size))
    provenance = by_rule(made_from("cutting out a tree", host, vertices_cut=size), "tree", [host], size)
    return edited(host, removed, paired_neighbours(host, removed, removed), provenance)
