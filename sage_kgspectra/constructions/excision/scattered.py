"""Excision all over a host of girth g + 1 that has few shortest cycles.

A *piece* is a vertex for even degree, and the two ends of an edge for odd degree, with a pairing of the other
neighbours of each. A pair that is joined takes the place of a path of length two, a *shortcut*, and every such
path belongs to one piece. Two pieces conflict if they are near, or a shortest cycle has a shortcut of each.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy

from ...graphs.arrays import Array, edited_unchecked, rows_of
from ...graphs.kg_graph import KGGraph
from ...graphs.walk_levels import Darts
from .cut import Cut


def pairings(k: int) -> Array:
    """Entry (i, j) is the class of that edge in a 1-factorisation of K_k. For odd k, class c misses the vertex c."""
    odd = k - 1 + k % 2
    table = numpy.add.outer(numpy.arange(k), numpy.arange(k)) * ((odd + 1) // 2) % odd
    table[odd:, :odd], table[:odd, odd:] = numpy.arange(odd), numpy.arange(odd)[:, None]
    return table


class Pieces:
    """Piece kv + c has the vertex v, with pairing c. For odd degree that is a dart, the smaller of its edge's two."""

    def __init__(self, host: KGGraph) -> None:
        self.host, self.k, self.darts = host, host.degree(), Darts(rows_of(host))
        self._pairings, self.work = pairings(self.k), 0

    @cached_property
    def numbers(self) -> Array:
        darts = numpy.arange(len(self.darts.reverse))
        return darts[darts < self.darts.reverse if self.k % 2 else darts % self.k < self.k - 1]

    def shortcuts(self, piece: int) -> Array:
        """Each as the two darts that leave its middle."""
        ends = [piece, self.darts.reverse[piece]][: 1 + self.k % 2]
        return numpy.concatenate(
            [end - end % self.k + numpy.argwhere(numpy.triu(self._pairings == end % self.k, 1)) for end in ends]
        )

    def conflicts(self, shortcuts: Array) -> Array:
        """The pieces that conflict with these shortcuts, in order."""
        near = shortcuts.ravel() // self.k
        for _ in range(2):
            near = numpy.union1d(near, self.darts.rows[near])
        darts = [(self.k * near[:, None] + numpy.arange(self.k)).ravel()]
        for first, second in shortcuts:
            back, ahead = self.darts.corners_of_cycles(first, second, self.host.girth())
            darts.append(back - back % self.k + self._pairings[back % self.k, ahead % self.k])
            self.work += len(back) + (self.k - 1) ** (self.host.girth() // 2)
        found = numpy.concatenate(darts)
        return numpy.unique(numpy.minimum(found, self.darts.reverse[found]) if self.k % 2 else found)

    def tree_shortcuts(self, tree: Array) -> Array:
        """The neighbours outside the tree are paired in the order of their numbers."""
        darts = self.k * tree[:, None] + numpy.arange(self.k)
        return darts[~numpy.isin(self.darts.rows[tree], tree)].reshape(-1, 2)

    def allowed_beside(self, tree: Array) -> Array:
        apart = ~numpy.isin(self.numbers // self.k, tree)
        return numpy.setdiff1d(self.numbers[apart], self.conflicts(self.tree_shortcuts(tree)))

    def cut(self, tree: Array, pieces: Sequence[int]) -> Cut:
        shortcuts = numpy.concatenate([self.tree_shortcuts(tree), *map(self.shortcuts, pieces)])
        return Cut(numpy.union1d(tree, shortcuts // self.k), self.darts.rows.ravel()[shortcuts])

    def sound_cut(self, tree: Array, pieces: Sequence[int]) -> Cut:
        """Leave out the pieces that lie on a longer cycle with so many shortcuts that it gets too short."""
        kept, result = list(pieces), None
        for piece in pieces:
            if result is None:
                flat, origin = edited_unchecked(self.host, *self.cut(tree, kept))
                result = Darts(numpy.frombuffer(memoryview(flat), numpy.int32).reshape(-1, self.k))  # type: ignore[arg-type]
            new_edges = origin.searchsorted(self.darts.rows.ravel()[self.shortcuts(piece)])
            if any(result.lies_on_cycle_below(a, b, self.host.girth() - 1) for a, b in new_edges):
                kept.remove(piece)
                result = None
        return self.cut(tree, kept)
