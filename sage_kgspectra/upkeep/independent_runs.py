"""Every graph of a run, checked in Python and numpy, with none of the kernels' tests.

The steps of an exchange are read here by a second decoder, written from the format in the manual.
"""

import string
from collections.abc import Iterator

import numpy

from ..constructions.algebraic.elation_cuts import elation_cut, orders_from, removable
from ..constructions.steps.girth_lowering import lower_girth
from ..graphs.arrays import Array, rows_of
from ..graphs.kg_graph import KGGraph
from ..storage.graph_run import GraphRun
from ..storage.run_kinds import graph_of
from .independent_check import depths, fault_of

VALUES = {digit: value for value, digit in enumerate(string.ascii_uppercase + string.ascii_lowercase + "0123456789+/")}
EDGES_AT_ONCE = 128


def fault_of_run(run: GraphRun) -> str | None:
    _, first, *rest = run.rule()
    start = graph_of(first)
    if start.girth() < run.g or (fault := fault_of(start, start.degree(), start.girth(), start.order(), None)):
        return f"starts from a graph that {'has too small a girth' if start.girth() < run.g else fault}"
    last = run.n
    if run.is_exchange:
        reached = set()
        for rows, new_edges, sides in graphs_along(rows_of(start), rest[0].split()):
            if len(new_edges) and lies_on_short_cycle(rows, new_edges, run.g):
                return f"has a cycle shorter than {run.g} at order {len(rows)}"
            if run.bipartite and (sides[rows] == sides[:, None]).any():
                return f"is not bipartite at order {len(rows)}"
            reached.add(last := len(rows))
        if not reached.issuperset(run.orders()):
            return "does not reach all its orders"
        graph = run.graph(last)
        is_checked = numpy.array_equal(numpy.sort(rows), rows_of(graph))
        # The kernel's graph differs only if it had to be made connected.
        if not is_checked and (depths(rows, 0) >= 0).all():
            return f"hands over another graph of order {last} than its steps give"
    elif run.rule()[0] == "elations":
        return fault_of_cuts(run, start)
    else:
        # This check is in numpy as it is.
        run.check()
        graph, is_checked = run.graph(last), False
    return fault_of(lower_girth(graph, run.g), run.k, run.g, last, None, graph if is_checked else None)


def fault_of_cuts(run: GraphRun, host: KGGraph) -> str | None:
    """Each graph lacks a vertex of the one before. Only the edges that are new then can lie on a short cycle."""
    vertices, previous = removable(host.degree(), run.rule()[1][2])[0], rows_of(host)
    if run.bipartite or run.k != host.degree() or not set(run.orders()) <= set(orders_from(host)):
        return "has another degree, other orders or fewer sides than it claims"
    for place, v in enumerate(vertices):
        rows, gone = rows_of(elation_cut(host, len(previous) - 1)), v - (vertices[:place] < v).sum()
        old = numpy.delete(numpy.where(previous == gone, -1, previous - (previous > gone)), gone, 0)
        tails, places = numpy.nonzero((rows[:, :, None] != old[:, None, :]).all(2))
        if lies_on_short_cycle(rows, numpy.stack([tails, rows[tails, places]], 1), run.g):
            return f"has a cycle shorter than {run.g} at order {len(rows)}"
        previous = rows
    return fault_of(run.graph(run.n), run.k, run.g, run.n, None)


def graphs_along(start: Array, words: list[str]) -> Iterator[tuple[Array, Array, Array]]:
    """After each step: the rows, the new edges, and a 2-colouring that is right if the graph is still bipartite."""
    k, lists = start.shape[1], [set(row) for row in start.tolist()]
    rows, sides = start.copy(), depths(start, 0) % 2
    for word in words:
        before = len(lists)
        touched, joined, moved = take_step(lists, k, Numbers(word))
        for old, new in moved:
            sides[new] = sides[old]
        if len(lists) > before:
            rows = numpy.concatenate([rows, numpy.zeros((len(lists) - before, k), rows.dtype)])
        rows, sides = rows[: len(lists)], numpy.resize(sides, len(lists))
        changed = [v for v in touched if v < len(lists)]
        rows[changed] = [list(lists[v]) for v in changed]
        for v in range(before, len(lists)):
            sides[v] = 1 - sides[min(lists[v])]
        yield rows, numpy.array([(u, w) for u, w in joined if w in lists[u]]), sides


class Numbers:
    def __init__(self, word: str) -> None:
        self._digits, self._bits, self._count = iter(word), 0, 0

    def below(self, bound: int) -> int:
        width = (bound - 1).bit_length()
        while self._count < width:
            self._bits |= VALUES[next(self._digits, "")] << self._count
            self._count += 6
        value, self._bits, self._count = self._bits % 2**width, self._bits >> width, self._count - width
        return value


def take_step(
    lists: list[set[int]], k: int, numbers: Numbers
) -> tuple[set[int], list[tuple[int, int]], list[tuple[int, int]]]:
    """Return the vertices that changed, the edges that were added, and the vertices that got another number."""
    touched, joined, moved = set[int](), list[tuple[int, int]](), []

    def toggle(v: int, w: int) -> None:
        lists[v] ^= {w}
        lists[w] ^= {v}
        touched.update((v, w))

    n = len(lists) + numbers.below(64) - 32
    while len(lists) > n:
        v, last = numbers.below(len(lists)), len(lists) - 1
        for w in list(lists[v]):
            toggle(v, w)
        for w in list(lists[last]):
            toggle(last, w)
            toggle(v, w)
        moved.append((last, v))
        lists.pop()
    touched.update(range(len(lists), n))
    lists += [set() for _ in range(len(lists), n)]
    unfinished, u = {v for v in touched if v < n}, None
    while True:
        if u is None:
            unfinished = {v for v in unfinished if len(lists[v]) < k}
            if unfinished:
                u = min(unfinished)
            elif numbers.below(2):
                u = numbers.below(n)
                unfinished.add(other := sorted(lists[u])[numbers.below(k)])
                toggle(u, other)
            else:
                return touched, joined, moved
        w = numbers.below(n)
        if w == u or w in lists[u]:
            raise ValueError("a step makes a loop or a double edge")
        z = sorted(lists[w])[numbers.below(k)] if len(lists[w]) == k else None
        if z is not None:
            toggle(w, z)
        toggle(u, w)
        joined.append((u, w))
        u = z


def lies_on_short_cycle(rows: Array, edges: Array, g: int) -> bool:
    """Whether, for one of the edges, walks away from its two ends with at most g - 2 steps together meet."""
    for chunk in numpy.array_split(edges, -(-len(edges) // EDGES_AT_ONCE)):
        is_near, each = numpy.zeros((len(chunk), len(rows)), bool), numpy.arange(len(chunk))[:, None]
        for layer in layers(rows, chunk[:, :1], chunk[:, 1:], (g - 2) // 2):
            is_near[each, layer] = True
        if any(is_near[each, layer].any() for layer in layers(rows, chunk[:, 1:], chunk[:, :1], (g - 1) // 2)):
            return True
    return False


def layers(rows: Array, layer: Array, previous: Array, depth: int) -> Iterator[Array]:
    """The ends of the walks that never turn back, with a row for each start."""
    yield layer
    for _ in range(depth):
        following = rows[layer]
        following = following[following != previous[..., None]].reshape(len(layer), -1)
        layer, previous = following, layer.repeat(rows.shape[1] - 1, 1)
        yield layer
