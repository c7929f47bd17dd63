"""The whole table, each pair shaded by how much of its spectrum is settled."""

from collections.abc import Mapping
from typing import Any

# From nothing to all; the text on the darker half is white.
SHADES = ("#FDF0D5", "#D5E9F7", "#9CCBEB", "#2F76AD", "#004A75")


def shade_of(share: float) -> int:
    return sum(share >= bound for bound in (0.25, 0.5, 0.75, 0.95))


def percent_of(share: float) -> int:
    """Rounded down, so that 100 means all."""
    return 100 if share == 1 else min(99, int(100 * share))


def table_figure(shares: Mapping[tuple[int, int], float], title: str) -> Any:
    from .figure import Picture

    # The cubic column is long, and continues in a row of its own.
    last = max(g for k, g in shares if k > 3)
    rest, degrees = sorted(g for _, g in shares if g > last), sorted({k for k, _ in shares})
    figure = Picture(figsize=(9, 5.6), layout="constrained")
    main, cubic = figure.subplots(2, 1, height_ratios=[last - 4, 1])
    for (k, g), share in shares.items():
        axes, x, y = (main, k, g) if g <= last else (cubic, g, 3)
        axes.bar(x, 0.92, 0.94, y - 0.46, color=SHADES[shade := shade_of(share)])
        axes.text(x, y, percent_of(share), ha="center", va="center", size=9, color="white" if shade > 2 else "#1c1c1c")
    main.set(xticks=degrees, yticks=range(5, last + 1), xlabel="degree k", ylabel="girth g", ylim=(last + 0.5, 4.5))
    cubic.set(xticks=rest, yticks=[3], xlabel="girth g", ylabel="k", ylim=(2.5, 3.5))
    main.set_title(title, size=10)
    for axes in (main, cubic):
        axes.margins(x=0)
        axes.tick_params(length=0)
        axes.spines[:].set_visible(False)
    return figure
