"""Graphs and spectra as files for GAP."""

import os
from pathlib import Path
from typing import Any

from ..arguments import MAX_EDGES
from ..errors import InputError
from ..formats.gap_syntax import assignment
from ..formats.grape_record import grape_record
from ..graphs.simple_graph import SimpleGraph
from ..locations import require_safe_output
from ..spectra.spectrum import Spectrum


def export_to_gap(data: Any, path: str | os.PathLike[str], name: str | None = None) -> None:
    """Write a graph or a spectrum to a file that GAP can ``Read``.

    A graph becomes a GRAPE record called ``gamma``, with its labels as vertex
    names. A spectrum becomes a record called ``spectrum`` with the fields of
    ``Spectrum.as_dict`` and ``graphs``, enough of them for sums to give the rest.

    EXAMPLES::

        sage: from sage_kgspectra import export_to_gap, read_graphs, spectrum
        sage: path = tmp_filename(ext=".g")
        sage: export_to_gap(spectrum(3, 5), path)
        sage: [G.order() for G in read_graphs(path)]
        [10, 12, 14, 16, 18]
    """
    require_safe_output(path)
    Path(path).write_text(gap_source(data, name) + "\n", "ascii")


def gap_source(data: Any, name: str | None = None) -> str:
    if not isinstance(data, Spectrum):
        return assignment(name or "gamma", grape_record(SimpleGraph(data)))
    orders = data.generators()
    if data.k * sum(orders) > 2 * MAX_EDGES:
        raise InputError(
            f"the {len(orders)} graphs of this spectrum are together above the limit of {MAX_EDGES} edges; "
            "export single graphs, or the verdicts as JSON"
        )
    graphs = (grape_record(data.graph(n)) for n in orders)
    return assignment(name or "spectrum", {**data.as_dict(), "graphs": graphs})
