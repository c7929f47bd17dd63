"""A spectrum in set notation, as text and as LaTeX."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from ..arguments import brief
from .runs import Run

MOST_RUNS_SHOWN, LONGEST_LINE = 24, 79


class Notation(NamedTuple):
    k: int
    g: int
    exists: list[Run]
    open: list[Run]
    all_from: int


def listing(runs: list[Run], step: int, dots: str, number: Callable[[int], str]) -> list[str]:
    terms: list[str] = []
    for low, high in runs[:MOST_RUNS_SHOWN]:
        if high - low < 5 * step:
            terms += map(number, range(low, high + 1, step))
        else:
            terms += [number(low), number(low + step), dots, number(high)]
    return terms + [f"({len(runs) - MOST_RUNS_SHOWN} more runs)"] * (len(runs) > MOST_RUNS_SHOWN)


def as_sets(spectrum: Notation, dots: str, number: Callable[[int], str]) -> tuple[str, str]:
    step, start = 1 + spectrum.k % 2, spectrum.all_from
    tail = dict.fromkeys(number(start + i * step) for i in range(3))
    existing = [*listing(spectrum.exists, step, dots, number), *tail, dots]
    return ", ".join(existing), ", ".join(listing(spectrum.open, step, dots, number))


def one_line(spectrum: Notation) -> str:
    existing, unknown = as_sets(spectrum, "...", brief)
    return f"({spectrum.k},{spectrum.g})-spectrum {{{existing}}}" + (f", open: {{{unknown}}}" if unknown else "")


def short_line(spectrum: Notation) -> str:
    """The sets if they fit a line, and else their outline."""
    if len(text := one_line(spectrum)) <= LONGEST_LINE:
        return text
    step = 1 + spectrum.k % 2
    count = sum((high - low) // step + 1 for low, high in spectrum.open)
    least = spectrum.exists[0][0] if spectrum.exists else spectrum.all_from
    first, start, unknown = ("~" * ("e" in text) + text for text in map(rounded, (least, spectrum.all_from, count)))
    text = f"({spectrum.k},{spectrum.g})-spectrum: least known order {first}, all {'even ' * (step - 1)}from {start}"
    return longer if len(longer := f"{text}, {unknown} open") <= LONGEST_LINE else text


def rounded(number: int) -> str:
    """Two digits and a power of ten, from ten million on."""
    if number < 10**7:
        return str(number)
    return f"{Decimal(number):.1e}".replace("+", "")


def latex(spectrum: Notation) -> str:
    def number(n: int) -> str:
        return brief(n).replace("about 10^", r"\approx 10^{") + "}" * brief(n).startswith("about")

    existing, unknown = as_sets(spectrum, r"\ldots", number)
    text = rf"\operatorname{{Spec}}({spectrum.k},{spectrum.g}) "
    if unknown:
        return text + rf"\supseteq \{{{existing}\}}, \quad \text{{open: }} \{{{unknown}\}}"
    return text + rf"= \{{{existing}\}}"
