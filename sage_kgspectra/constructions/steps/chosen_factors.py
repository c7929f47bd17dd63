"""Regular factors of a bipartite host, on sets of vertices that a search chose."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy

from ...errors import InputError
from ...graphs.arrays import Array
from ...graphs.kg_graph import KGGraph, ruled
from ...graphs.simple_graph import flat_graph, rule_of
from ...kernels.exchange.peeling import NoFactor, Peeling
from ..packing import packed, unpacked
from .peeling import check_degrees, factor_in, sides_of


def code_of(is_chosen: Array) -> str:
    return packed(numpy.packbits(is_chosen))


def vertices_in(code: str, host: KGGraph) -> Array:
    """As a mask."""
    numbers = unpacked(code, "the set of vertices")
    if len(numbers) != -(-host.order() // 8) or numbers.max() > 255:
        raise InputError(f"the set of vertices does not belong to the {host}")
    return numpy.unpackbits(numbers.astype(numpy.uint8), count=host.order()).astype(bool)


def peeling_on(host: KGGraph, k: int, is_chosen: Array) -> Peeling:
    no_core, absent = numpy.zeros(host.order(), numpy.uint8), numpy.flatnonzero(~is_chosen).tolist()
    return Peeling(flat_graph(host), k, sides_of(host), no_core, 0, absent=absent)


def chosen_factor(host: KGGraph, k: int, code: str) -> KGGraph:
    try:
        peeling = peeling_on(host, k, vertices_in(code, host))
    except NoFactor:
        raise InputError(f"these vertices of the {host} have no {k}-regular factor") from None
    return ruled(factor_in(peeling, host, k), "chosen factor", rule_of(host), k, code)


class Choices(NamedTuple):
    """A first set of vertices. Each step deletes those of its vertices that are there, and adds the others."""

    start: Array
    steps: Sequence[list[int]]

    def codes(self) -> tuple[str, str]:
        return code_of(self.start), packed(numpy.array([x for step in self.steps for x in (len(step), *step)], int))

    @staticmethod
    def from_codes(host: KGGraph, start: str, code: str) -> "Choices":
        numbers, steps, place = unpacked(code, "the list of steps").tolist(), [], 0
        while place < len(numbers):
            steps.append(numbers[place + 1 : (place := place + 1 + numbers[place])])
        if place > len(numbers):
            raise InputError("the last step is cut short")
        return Choices(vertices_in(start, host), steps)

    def along(self) -> Iterator[tuple[int, Array]]:
        """The size of each set, and its mask, which the next step overwrites."""
        is_chosen, n = self.start.copy(), int(self.start.sum())
        yield n, is_chosen
        for step in self.steps:
            n += len(step) - 2 * int(is_chosen[step].sum())
            is_chosen[step] ^= True
            yield n, is_chosen

    def code_for(self, n: int) -> str:
        for order, is_chosen in self.along():
            if order == n:
                return code_of(is_chosen)
        raise InputError(f"these steps do not reach the order {n}")

    def check(self, host: KGGraph, k: int) -> set[int]:
        """Raise ``ValueError`` unless each set has a k-regular factor. Return their sizes."""
        peeling, sets = peeling_on(host, k, self.start), self.along()
        stops, orders = [peeling.change_count()], {next(sets)[0]}
        vertices, amounts = [numpy.arange(host.order())], [k * self.start]
        for step in self.steps:
            if not peeling.toggle(step):
                raise ValueError(f"one of its sets of vertices has no {k}-regular factor")
            n, is_chosen = next(sets)
            stops.append(peeling.change_count())
            orders.add(n)
            vertices.append(numpy.array(step, int))
            amounts.append(numpy.where(is_chosen[step], k, -k))
        steps = numpy.repeat(numpy.arange(len(stops)), list(map(len, vertices)))
        check_degrees(
            peeling, host, k, stops, steps * host.order() + numpy.concatenate(vertices), numpy.concatenate(amounts)
        )
        return orders
