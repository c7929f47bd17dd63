"""A spectrum with its evidence, as the command prints it."""

from itertools import groupby
from typing import NamedTuple

from ..arguments import brief
from ..spectra.restricted import RestrictedSpectrum, kind_in_set_notation
from ..spectra.runs import runs_of, show_runs
from ..spectra.spectrum import Spectrum, derivation_of, in_set_notation
from ..spectra.verdict import STATUSES, Verdict
from ..storage.exhaustion import resumption_note
from ..theory.names import name_of_least
from ..theory.references import REFERENCES

MOST_ORDERS_EXPLAINED = 5000


class Row(NamedTuple):
    orders: str
    status: str
    reason: str
    reference: str | None = None


def report(spectrum: Spectrum) -> str:
    k, g, rows = spectrum.k, spectrum.g, explained(spectrum)
    lines = [
        in_set_notation(spectrum),
        f"n({k},{g}): {spectrum.cage_order()}",
        f"N({k},{g}): {spectrum.threshold()}",
        "",
    ]
    width = max(len(row.orders) for row in rows)
    for orders, status, reason, reference in rows:
        lines.append(f"{orders:>{width}}  {status:<10}  {reason}" + (f" [{reference}]" if reference else ""))
    if k % 2:
        lines.append("Odd orders are impossible, as the degree is odd.")
    cited = sorted({row.reference for row in rows if row.reference})
    return "\n".join(lines + [f"[{key}] {REFERENCES[key]}" for key in cited])


def report_of_kind(known: RestrictedSpectrum) -> str:
    step, lines = 1 + known.k % 2, [kind_in_set_notation(known), ""]
    orders = sorted(n for status in STATUSES for low, high in known.runs(status) for n in range(low, high + 1, step))
    for (status, reason), group in groupby(orders, key=lambda n: summary_of_kind(known.why(n))):
        lines.append(f"{show_runs(runs_of(group, step), step):>12}  {status:<10}  {reason}")
    return "\n".join(lines)


def summary_of_kind(verdict: Verdict) -> tuple[str, str]:
    """Alike for orders that differ only in the details, which ``--why`` gives."""
    evidence = verdict.evidence[0]
    plain = {"witness": "a graph at hand has the property", "tried": "no graph at hand has the property",
             "computed": "our exhaustive search found no such graph"}  # fmt: skip
    return verdict.status, f"{evidence.kind}: {plain.get(evidence.kind, evidence.statement)}"


def explained(spectrum: Spectrum) -> list[Row]:
    """The strongest evidence for each order, grouped where it is alike."""
    step = 1 + spectrum.k % 2
    first = min(runs[0][0] for runs in (spectrum.runs("impossible"), [(spectrum.cage_order().lower, 0)]) if runs)
    # The run that Theorem 3 needs ends here.
    stop = spectrum.all_from() + spectrum.cage_order().upper
    if stop - first > MOST_ORDERS_EXPLAINED * step:
        notable = [run[0] for status in STATUSES for run in spectrum.runs(status)[:3]]
        orders: list[int] | range = [*sorted(notable), spectrum.all_from()]
    else:
        orders = range(first, stop, step)
    rows = [Row(f"below {brief(first)}", "impossible", "theorem: the Moore bound")]
    summaries = ((n, *summary(spectrum, n)) for n in orders)
    for verdict, group in groupby(summaries, key=lambda row: row[1:]):
        runs = runs_of((row[0] for row in group), step)
        rows.append(Row(show_runs(runs, step) if runs[-1][1] < 10**30 else brief(runs[0][0]), *verdict))
    if isinstance(orders, range):
        return [*rows, Row(f"from {stop}", "exists", "sums of the orders above")]
    return [
        *rows,
        Row("...", "", f"more than {MOST_ORDERS_EXPLAINED} orders: only a few are shown; use --why N or --json"),
    ]


def summary(spectrum: Spectrum, n: int) -> tuple[str, str, str | None]:
    verdict = spectrum.why(n)
    evidence = verdict.evidence[0]
    statement = evidence.statement
    if evidence.kind == "tried" and "without result" in statement:
        statement = "searched without result"
    elif statement.startswith("amalgamation"):
        statement = "amalgamation of smaller graphs"
    elif statement.startswith("a splice"):
        statement = "a splice of smaller graphs"
    elif witness := derivation_of(spectrum).supply.stored.get(n):
        statement = "a stored graph, made by " + witness.history().method
    elif any(item.kind == "certified" for item in verdict.evidence) and evidence.kind == "computed":
        note = resumption_note(derivation_of(spectrum).findings.exhaustions[n])
        return verdict.status, f"certified: an independent checker accepted our exhaustive search{note}", None
    if (
        evidence.kind == "witness"
        and n == spectrum.least_at_hand()
        and (name := name_of_least(spectrum.k, spectrum.g, n))
    ):
        statement = f"the {name}"
    return verdict.status, f"{evidence.kind}: {statement}", evidence.reference
