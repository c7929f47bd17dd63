"""Simple graphs as adjacency lists on 0..n-1: the form that the kernels and GAP take."""

from collections.abc import Collection, Iterable, Sequence

from ..errors import InputError
from ..kernels.graphs.flat_graph import FlatGraph, flattened

Adjacency = Sequence[Sequence[int]]
Edge = tuple[int, int]


def from_edges(n: int, edges: Iterable[Sequence[int]]) -> list[list[int]]:
    adjacency: list[list[int]] = [[] for _ in range(n)]
    for v, w in edges:
        adjacency[v].append(w)
        adjacency[w].append(v)
    return adjacency


def edges_of(adjacency: Adjacency) -> list[Edge]:
    return [(v, w) for v, row in enumerate(adjacency) for w in row if v < w]


def describe_defect(defect: tuple[str, int, int], names: Sequence[object]) -> str:
    kind, v, w = defect[0], names[defect[1]], names[defect[2]]
    return {
        "loop": f"vertex {v!r} has a loop",
        "repeated": f"the edge between {v!r} and {w!r} is repeated",
        "one-way": f"it is asymmetric: {w!r} is a neighbour of {v!r}, but not the other way round",
    }[kind]


def checked_simple(adjacency: Adjacency, labels: Sequence[object] | None = None) -> FlatGraph:
    try:
        flat = flattened(adjacency)
    except (ValueError, TypeError, OverflowError) as error:
        raise InputError(f"these are not adjacency lists: {error}") from None
    if defect := flat.defect():
        raise InputError(f"the graph is not simple: {describe_defect(defect, labels or range(len(adjacency)))}")
    return flat


def without_vertices(adjacency: Adjacency, cut: Collection[int]) -> list[list[int]]:
    """Delete vertices; the others keep their relative order."""
    gone = set(cut)
    number = {v: index for index, v in enumerate(v for v in range(len(adjacency)) if v not in gone)}
    return [[number[w] for w in adjacency[v] if w in number] for v in number]


def without_edges(adjacency: Adjacency, cut: Iterable[Sequence[int]], new_vertices: int = 0) -> list[Sequence[int]]:
    """Delete edges, and append isolated vertices."""
    result = [*adjacency, *[()] * new_vertices]
    for v, w in cut:
        result[v] = [x for x in result[v] if x != w]
        result[w] = [x for x in result[w] if x != v]
    return result


def with_edges(adjacency: Adjacency, edges: Iterable[Sequence[int]]) -> list[Sequence[int]]:
    result = list(adjacency)
    for v, w in edges:
        result[v] = [*result[v], w]
        result[w] = [*result[w], v]
    return result


def disjoint_union(first: Adjacency, second: Adjacency) -> list[Sequence[int]]:
    return [*first, *([w + len(first) for w in row] for row in second)]


def distances(adjacency: Adjacency, sources: Iterable[int], limit: int | None = None) -> dict[int, int]:
    """Distances from a set of vertices, in breadth-first order, up to ``limit``."""
    distance = dict.fromkeys(sources, 0)
    queue = list(distance)
    for v in queue:
        if distance[v] == limit:
            break
        for w in adjacency[v]:
            if w not in distance:
                distance[w] = distance[v] + 1
                queue.append(w)
    return distance
