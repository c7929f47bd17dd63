"""What a search gives back."""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType

from ..graphs.kg_graph import KGGraph
from ..spectra.runs import Run, show_runs

MOST_ORDERS_SHOWN = 12


class SearchResult(list[KGGraph]):
    """The graphs found, by order. ``impossible`` and ``open`` list the other orders asked for.

    ``also_settled`` maps a pair (k,g) to the further orders that were open before the search and are not now, as
    inclusive runs. ``untried_above`` is ``None``, or the size limit if open orders above it were left out.
    ``no_cayley_graph`` has the orders for which a Cayley search tried every connection set of its groups in vain.
    """

    impossible: list[int]
    open: list[int]
    also_settled: Mapping[tuple[int, int], Sequence[Run]] = MappingProxyType({})
    untried_above: int | None = None
    no_cayley_graph: Sequence[int] = ()

    def __repr__(self) -> str:
        parts = [
            ("impossible", self.impossible),
            ("no Cayley graph", list(self.no_cayley_graph)),
            ("still open", self.open),
        ]
        listed = [f"{name}: {shown(orders)}" for name, orders in parts if orders]
        return "; ".join([list.__repr__(self), *listed, *remarks(self)])

    @staticmethod
    def of(graphs: Iterable[KGGraph], impossible: Iterable[int], still_open: Iterable[int]) -> "SearchResult":
        result = SearchResult(graphs)
        result.impossible, result.open = sorted(impossible), sorted(still_open)
        return result


def shown(orders: list[int]) -> str:
    listed = orders if len(orders) <= MOST_ORDERS_SHOWN else [*orders[: MOST_ORDERS_SHOWN - 1], "...", orders[-1]]
    return ", ".join(map(str, listed))


def remarks(result: SearchResult, most: int | None = MOST_ORDERS_SHOWN) -> list[str]:
    lines = [
        f"also settled for ({k},{g}): {show_runs(runs[:most], 1 + k % 2)}{', ...' * (runs[:most] != runs)}"
        for (k, g), runs in result.also_settled.items()
    ]
    if result.untried_above:
        lines.append(f"the open orders above {result.untried_above} were not tried, as they exceed the size limit")
    return lines
