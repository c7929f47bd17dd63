"""The table of least orders: the lower bound, the published order, and ours."""

from typing import Any, NamedTuple

from ..arguments import brief, is_buildable
from ..locations import StorePath
from ..spectra.library import Library
from ..spectra.spectrum import Spectrum, derivation_of
from ..storage.atlas import Atlas
from ..storage.store import Store
from ..theory.published import published
from ..theory.references import REFERENCES
from .table import Table, as_latex, as_text

TABLE_PAIRS = [(k, g) for k in range(3, 21) for g in range(5, 33 if k == 3 else 17)]
COLUMNS = ["k", "g", "Lower", "Published", "Source", "Date", "Ours", "Method"]
LEGEND = "* smaller than the order in that source, of that date; an order in brackets is above the size limit"


class Record(NamedTuple):
    """``upper`` is the least order that has a witness. It is also ``ours`` if it is small enough to build."""

    k: int
    g: int
    lower: int
    published: int | None
    source: str | None
    date: str | None
    ours: int | None
    upper: int
    method: str

    @staticmethod
    def of(known: Spectrum) -> "Record":
        k, g, upper = known.k, known.g, known.least_at_hand()
        order, source, date = published(k, g) or (None, None, None)
        ours = upper if is_buildable(k, upper) else None
        return Record(
            k, g, known.cage_order().lower, order, source, date, ours, upper, derivation_of(known).supply.method(upper)
        )

    def is_below_published(self) -> bool:
        return self.published is not None and self.upper < self.published

    def cells(self) -> list[str]:
        ours = brief(self.upper) + "*" * self.is_below_published()
        cells = [self.k, self.g, brief(self.lower), self.published, self.source, self.date]
        return [*(str(cell or "") for cell in cells), ours if self.ours else f"({ours})", self.method]


class Records(list[Record]):
    """The rows of :func:`records`, which print as a table.

    A row has ``k``, ``g``, ``lower``, ``published`` with its ``source`` and
    ``date``, and ``ours`` with its ``method``. ``ours`` is ``None`` above the size
    limit; ``upper`` is that order in any case.
    """

    def __repr__(self) -> str:
        sources = sorted({row.source for row in self if row.source})
        return "\n".join(
            [as_text(self._table(self), 64), "", LEGEND, *(f"[{key}] {REFERENCES[key]}" for key in sources)]
        )

    def latex(self) -> str:
        """Return one LaTeX table for each degree."""
        degrees = sorted({row.k for row in self})
        return "\n\n".join(
            as_latex(self._table([row for row in self if row.k == k], f"Degree {k} ({LEGEND})")) for k in degrees
        )

    def _latex_(self) -> str:
        return self.latex()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))

    def _table(self, rows: list[Record], title: str = "The least orders") -> Table:
        return Table(title, COLUMNS, [row.cells() for row in rows])


def records(*, store: StorePath = None) -> Records:
    """Return the table of least orders, for k = 3..20 and g = 5..16, cubic graphs to girth 32, and your own pairs.

    EXAMPLES::

        sage: from sage_kgspectra import records
        sage: [(row.lower, row.published, row.ours) for row in records() if (row.k, row.g) == (3, 13)]
        [(202, 272, 272)]
    """
    library = Library([Atlas(), Store(store)])
    own = [(k, g) for k, g in library.pairs() if g > 4 and library.findings(k, g).at_hand]
    return Records(Record.of(library.spectrum(k, g)) for k, g in sorted({*TABLE_PAIRS, *own}))
