"""Spectra as strips coloured by verdict."""

from collections.abc import Sequence
from typing import Any

from ..errors import InputError
from ..spectra.lookup import spectrum
from ..spectra.spectrum import Spectrum
from ..spectra.verdict import Status
from ..theory.bounds import moore_order
from ..theory.paper import FURTHER_PAIRS, OPEN_IN_PAPER, PAIRS, PAPER

# Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS: dict[Status, str] = {"exists": "#0072B2", "impossible": "#222222", "open": "#E69F00"}
SETTLED_COLOUR = "#7FD0F7"
LARGEST_DRAWN_ORDER = 10**15


def plot_atlas() -> Any:
    """Return a matplotlib figure of the paper's 25 spectra and five more, one strip each.

    EXAMPLES::

        sage: from sage_kgspectra import plot_atlas
        sage: plot_atlas().save(tmp_filename(ext=".png"))
    """
    return spectra_figure([spectrum(k, g) for k, g in sorted(PAIRS + FURTHER_PAIRS)])


def spectra_figure(spectra: Sequence[Spectrum]) -> Any:
    from .figure import Patch, Picture

    columns = 1 if len(spectra) < 6 else 2
    rows = -(-len(spectra) // columns)
    figure = Picture(figsize=(8 if columns == 1 else 12, 0.45 + 0.5 * rows + 0.2 * (rows == 1)), layout="constrained")
    for place, known in enumerate(spectra):
        draw_strip(figure.add_subplot(rows, columns, place % rows * columns + place // rows + 1), known)
    legend = [Patch(color=colour, label=status) for status, colour in COLOURS.items()]
    if any((known.k, known.g) in OPEN_IN_PAPER for known in spectra):
        legend.insert(1, Patch(color=SETTLED_COLOUR, label=f"exists, open in {PAPER}"))
    figure.legend(handles=legend, loc="outside lower center", ncols=4, frameon=False)
    return figure


def draw_strip(axes: Any, known: Spectrum) -> None:
    step, first, all_from = 1 + known.k % 2, moore_order(known.k, known.g), known.all_from()
    if all_from > LARGEST_DRAWN_ORDER:
        raise InputError(f"orders above the limit of {LARGEST_DRAWN_ORDER} cannot be drawn")
    settled = [n for n in OPEN_IN_PAPER.get((known.k, known.g), ()) if known.status(n) == "exists"]
    last = max([all_from, *settled])
    last += step * max(6, (last - first) // step // 8)
    layers = [(COLOURS[status], known.runs(status)) for status in COLOURS]
    layers += [(COLOURS["exists"], [(all_from, last)]), (SETTLED_COLOUR, [(n, n) for n in settled])]
    for colour, runs in layers:
        axes.broken_barh([(low - step / 2, high - low + step) for low, high in runs], (0, 1), facecolors=colour)
    orders = range(first, last + 1, step)
    if len(orders) < 150:
        axes.vlines([n + step / 2 for n in orders], 0, 1, color="white", linewidth=0.6)
    axes.set(xlim=(first - step / 2, last + step / 2), ylim=(0, 1), yticks=[])
    axes.set_xticks(orders[:: -(-len(orders) // 13)])
    axes.set_ylabel(f"({known.k},{known.g})", rotation=0, ha="right", va="center")
    axes.tick_params(labelsize=8, length=2, pad=1)
    axes.spines[:].set_visible(False)
