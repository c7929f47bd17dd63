"""Sets of admissible orders as inclusive runs."""

from collections.abc import Iterable

from ..kernels.runs import gaps, merged

__all__ = ["Run", "gaps", "merged", "runs_of", "show_runs"]

Run = tuple[int, int]


def runs_of(orders: Iterable[int], step: int) -> list[Run]:
    return merged(((n, n) for n in orders), step)


def show_runs(runs: Iterable[Run], step: int, dash: str = "-") -> str:
    return ", ".join(
        str(low) if low == high else f"{low}{', ' if high == low + step else dash}{high}" for low, high in runs
    )


def without(runs: list[Run], others: list[Run], step: int) -> list[Run]:
    if not runs:
        return []
    first, end = runs[0][0], runs[-1][1] + step
    inside = [(max(low, first), min(high, end)) for low, high in others if high >= first and low < end]
    return gaps([*gaps(runs, first, end, step), *inside], first, end, step)
