"""Edge-transitive graphs from a polyhedral subgroup H of PGL(2,q), for a prime q.

Let B have index k in H, and let t normalise B. The cosets of H and of its conjugate by t form a bipartite graph.
If t² lies in B, the cosets of H alone form an arc-transitive graph, which the first covers.
No element of the group is listed, so the graphs may have millions of vertices.
"""

from collections.abc import Iterator
from functools import partial
from random import Random
from typing import NamedTuple

import numpy

from ...arguments import MAX_EDGES, MAX_ORDER
from ...constructions.algebraic.coset_spaces import coset_spaces
from ...graphs.arrays import Array, ints
from ...graphs.kg_graph import KGGraph
from ...groups.polyhedral import Matrix, ProjectiveGroup, Subgroup, adjugate, polyhedral_groups
from ...theory.primes import is_prime
from ..goal import Attempt
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.coset_graphs import named_after

# Below this order the search on coset spaces sees these groups. A generalised polygon gives far smaller graphs.
LEAST_ORDER, LEAST_GIRTH, SHARE = 5000, 9, 1
# Of the vertices at the greatest distance from an edge that the girth concerns.
MOST_LEAVES = 300_000
# PGL(2,q) is sharply transitive on triples.
BASE = (0, 1, 2)


class Amalgam(NamedTuple):
    """``order`` bounds that of the graph, and is met unless the group is a proper subgroup of PSL(2,q)."""

    order: int
    name: str
    generators: tuple[Matrix, Matrix]
    t: Matrix
    is_arc_transitive: bool


class Tree:
    """The walks from an edge. A coset Hx is the set of the images of the base under its elements."""

    def __init__(self, group: ProjectiveGroup, vertex_group: Subgroup, edge_group: Subgroup, random: Random) -> None:
        self._group = group
        self._root = ints([group.permutation(x)[list(BASE)] for x in vertex_group]).T[:, None]
        leaders = {min(group.times(b, x) for b in edge_group) for x in vertex_group - edge_group}
        self._turns = ints([group.permutation(x) for x in sorted(leaders)])
        generator = numpy.random.default_rng(random.getrandbits(64))
        self._labels = generator.integers(1 << 63, size=(len(BASE), group.q + 1)) | 1

    def has_girth(self, t: Matrix, g: int, is_arc_transitive: bool) -> bool:
        """Equal cosets have equal hashes, so a short cycle is never missed."""
        forth = self._group.permutation(t)
        turns = self._turns, forth[self._turns[:, forth.argsort()]]
        levels, hashes = [self._root, forth[self._root]], list[list[Array]]([[], []])
        for depth in range((g + 1) // 2):
            if depth:
                levels = [numpy.hstack([turn[levels[1 - end]] for turn in turns[end]]) for end in (0, 1)]
            for end in (0,) if is_arc_transitive and 2 * depth + 1 == g else (0, 1):
                hashes[0 if is_arc_transitive else (depth + end) % 2].append(self._hashes(levels[end]))
            if not all(numpy.diff(numpy.sort(numpy.concatenate(side))).all() for side in hashes if side):
                return False
        return True

    def _hashes(self, cosets: Array) -> Array:
        """The axes are the point of the base, the coset, and its element."""
        first, second, third = (labels[points] for labels, points in zip(self._labels, cosets, strict=True))
        return (first * second * third).sum(axis=1)


def outer_elements(group: ProjectiveGroup, vertex_group: Subgroup, edge_group: Subgroup) -> Iterator[Matrix]:
    """The choices of t. Its inverse, and its products with B, give the same graphs."""
    seen = set(vertex_group)
    for t in group.normaliser(edge_group):
        if t not in seen:
            seen |= {group.times(b, x) for b in edge_group for x in (t, adjugate(t))}
            yield t


def amalgams(group: ProjectiveGroup, k: int, g: int, top: int, random: Random) -> Iterator[Amalgam]:
    """Those of girth at least g, each of a smaller order than the last."""
    whole = group.q**3 - group.q
    for kind, generators in ((x, each) for x in polyhedral_groups(k) for each in group.embeddings(x)):
        vertex_group, is_special = group.generated(*generators), all(map(group.is_special, generators))
        if whole // (1 + is_special) // kind.order > top:
            continue
        for edge_group in group.subgroup_classes(vertex_group, kind.order // k):
            tree = Tree(group, vertex_group, edge_group, random)
            for t in outer_elements(group, vertex_group, edge_group):
                for is_arc_transitive in (True, False) if group.times(t, t) in edge_group else (False,):
                    halved = is_special and (not is_arc_transitive or group.is_special(t))
                    order = whole // (1 + halved) // kind.order * (2 - is_arc_transitive)
                    if order <= top and tree.has_girth(t, g, is_arc_transitive):
                        name = f"{'PSL' if halved else 'PGL'}(2,{group.q})"
                        yield Amalgam(order, name, generators, t, is_arc_transitive)
                        top = order - 1


def graph_of(group: ProjectiveGroup, amalgam: Amalgam) -> KGGraph:
    def written(*elements: Matrix) -> list[list[int]]:
        return [group.permutation(x).tolist() for x in elements]

    first, t = written(*amalgam.generators), written(amalgam.t)
    if amalgam.is_arc_transitive:
        return named_after(amalgam.name, coset_spaces(BASE, first + t, [first], [[0, 0, *t]]))
    second = written(*(group.conjugate(x, amalgam.t) for x in amalgam.generators))
    edges = [[0, 1, list(range(group.q + 1))]]
    return named_after(amalgam.name, coset_spaces(BASE, first + second, [first, second], edges))


def search_prime(attempt: Attempt, random: Random, q: int, top: int, entry: str) -> None:
    group = ProjectiveGroup(q)
    if found := list(amalgams(group, attempt.goal.k, attempt.goal.g, top, random)):
        attempt.offer(graph_of(group, found[-1]))
    attempt.finished_work.append(entry)


def largest_order(target: Target) -> int:
    return min(target.orders[-1], MAX_ORDER, 2 * MAX_EDGES // target.goal.k)


def suited_primes(target: Target) -> list[int]:
    """Those whose PSL(2,q) may give one of the wanted orders, from the least on."""
    orders = [kind.order for kind in polyhedral_groups(target.goal.k)]
    least, most = min(orders) * target.orders[0] // 4, max(orders) * largest_order(target)
    candidates = range(7, int((2 * most) ** (1 / 3)) + 2)
    return [q for q in candidates if least <= (q**3 - q) // 2 <= most and is_prime(q)]


def fits(target: Target, pool: Pool, experience: Experience) -> dict[None, float]:
    k, g = target.goal.k, target.goal.g
    is_plain_hunt = target.is_hunt and not target.goal.requirements and target.orders
    is_suited = g >= LEAST_GIRTH and (k - 1) ** ((g - 1) // 2) <= MOST_LEAVES
    return {None: SHARE} if is_plain_hunt and is_suited and target.orders[-1] >= LEAST_ORDER else {}


def propose(target: Target, pool: Pool, experience: Experience, _: None, random: Random) -> Job | None:
    """Each prime once."""
    turn = experience.ledger.turn(METHOD.name, experience.running[None])
    for q in suited_primes(target):
        if (name := f"PSL(2,{q})") not in turn.finished and experience.is_first(name):
            return partial(search_prime, q=q, top=largest_order(target), entry=turn.entry(name))
    return None


METHOD = ScheduledMethod("polyhedral amalgams", fits, propose)
