"""Regular base graphs for lifts: loops, parallel edges and semi-edges are allowed."""

from collections import Counter
from collections.abc import Iterable, Sequence
from random import Random
from typing import Any, NamedTuple

from ..errors import InputError


class Base(NamedTuple):
    """Dart ``v * k + i`` leaves vertex v. ``reverse`` pairs the darts, and fixes those of semi-edges."""

    k: int
    reverse: tuple[int, ...]

    @staticmethod
    def of(edges: Iterable[Sequence[Any]]) -> "Base":
        """From ``(u, v)`` and ``(u,)``; vertices are numbered in the order of their first mention."""
        return with_darts(edges)[0]

    @property
    def order(self) -> int:
        return len(self.reverse) // self.k

    def edges(self) -> list[tuple[int, tuple[int, ...]]]:
        """Each edge's first dart and its ends."""
        k = self.k
        return [(d, (d // k, e // k) if d < e else (d // k,)) for d, e in enumerate(self.reverse) if d <= e]

    def with_voltages(self, voltages: Sequence[Any]) -> list[list[Any]]:
        """Each edge's ends, and then the voltage of its first dart."""
        return [[*ends, voltages[dart]] for dart, ends in self.edges()]

    def spanning_tree(self) -> list[int]:
        """The darts of a breadth-first tree of the component of vertex 0."""
        tree, reached, queue = [], {0}, [0]
        for v in queue:
            for d in range(v * self.k, (v + 1) * self.k):
                if (w := self.reverse[d] // self.k) not in reached:
                    tree.append(d)
                    reached.add(w)
                    queue.append(w)
        return tree

    def free_darts(self) -> list[int]:
        """The first dart of each edge outside the spanning tree."""
        tree = set(self.spanning_tree())
        return [d for d, _ in self.edges() if d not in tree and self.reverse[d] not in tree]

    def cycle_parities(self) -> list[int]:
        """For each free dart, 1 if it closes a cycle of odd length with the spanning tree, and otherwise 0."""
        side = {0: 0}
        for d in self.spanning_tree():
            side[self.reverse[d] // self.k] = 1 - side[d // self.k]
        return [int(side[d // self.k] == side[self.reverse[d] // self.k]) for d in self.free_darts()]

    def is_connected(self) -> bool:
        return len(self.spanning_tree()) == self.order - 1


def with_darts(edges: Iterable[Sequence[Any]]) -> tuple[Base, list[int]]:
    """The base graph, and the dart at the first end of each edge."""
    edges = [tuple(edge) for edge in edges]
    if not edges or any(len(edge) not in (1, 2) for edge in edges):
        raise InputError("give at least one edge of the base graph, each as (u, v) or, for a semi-edge, (u,)")
    degrees = Counter(end for edge in edges for end in edge)
    if len(set(degrees.values())) > 1:
        raise InputError(f"the base graph is not regular: its degrees are {dict(degrees)}")
    k = degrees[edges[0][0]]
    free = {v: iter(range(k * place, k * (place + 1))) for place, v in enumerate(degrees)}
    reverse, firsts = [0] * (k * len(degrees)), []
    for edge in edges:
        darts = [next(free[end]) for end in edge]
        reverse[darts[0]], reverse[darts[-1]] = darts[-1], darts[0]
        firsts.append(darts[0])
    return Base(k, tuple(reverse)), firsts


def random_base(k: int, order: int, bipartite: bool, semi_edges: int, random: Random) -> Base:
    """It may be disconnected. A bipartite one has even order and no semi-edges; another may get one more."""
    darts = list(range(k * order))
    if bipartite:
        left, right = darts[: len(darts) // 2], random.sample(darts[len(darts) // 2 :], len(darts) // 2)
    else:
        random.shuffle(darts)
        pairs = max(0, len(darts) - semi_edges) // 2
        left, right = darts[:pairs], darts[pairs : 2 * pairs]
    reverse = sorted(darts)
    for d, e in zip(left, right, strict=True):
        reverse[d], reverse[e] = e, d
    return Base(k, tuple(reverse))
