"""The short closed walks of a base graph, each of which lifts to a short cycle if its voltage is trivial."""

from typing import NamedTuple

from .base_graph import Base


class Stage(NamedTuple):
    """An edge, and the number of short closed walks that it adds to the edges before it."""

    ends: tuple[int, ...]
    walks: float


def walk_count(base: Base, darts: list[int], longest: int) -> float:
    """Closed walks on these darts that never turn back, up to start and direction. An r-th power counts 1/r."""
    import numpy

    chosen = numpy.array(darts, int)
    back = numpy.array(base.reverse)[chosen, None]
    follows = ((back // base.k == chosen // base.k) & (back != chosen)).astype(float)
    total, power = 0.0, follows
    for length in range(1, longest + 1):
        total, power = total + power.trace() / (2 * length), power @ follows
    return float(total)


def stages(base: Base, longest: int, loops_first: bool = False) -> list[Stage]:
    """The edges in an order that leaves the fewest walks to the last, where a search can least afford them."""
    edges, result = base.edges(), list[Stage]()

    def count_without(place: int) -> float:
        others = edges[:place] + edges[place + 1 :]
        return walk_count(base, sorted({d for first, _ in others for d in (first, base.reverse[first])}), longest)

    count = count_without(len(edges))
    while edges:
        places = {ends: place for place, (_, ends) in enumerate(edges)}
        others = [place for ends, place in places.items() if ends[1:] != ends[:1]] if loops_first else []
        rest, place = max((round(count_without(place), 6), place) for place in others or places.values())
        result.append(Stage(edges.pop(place)[1], count - rest))
        count = rest
    return result[::-1]
