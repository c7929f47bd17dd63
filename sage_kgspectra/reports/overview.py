"""The atlas in one picture."""

from typing import Any

from ..pictures.spectrum_picture import spectra_figure
from ..spectra.lookup import spectrum
from ..spectra.spectrum import strip_of
from ..theory.paper import FURTHER_PAIRS, PAIRS


def plot_atlas() -> Any:
    """Return a matplotlib figure of the paper's 25 spectra and five more, one strip each.

    EXAMPLES::

        sage: from sage_kgspectra import plot_atlas
        sage: plot_atlas().save(tmp_filename(ext=".png"))
    """
    return spectra_figure([strip_of(spectrum(k, g)) for k, g in sorted(PAIRS + FURTHER_PAIRS)])
