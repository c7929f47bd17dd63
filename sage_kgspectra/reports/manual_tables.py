"""The tables of the manual's page of results that the atlas determines. `make results` runs this."""

import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..requirements.symmetry import CAYLEY, VERTEX_TRANSITIVE
from ..requirements.table import Requirements
from ..spectra.library import Library
from ..storage.atlas import Atlas
from ..storage.exhaustion import CERTIFICATE, VERIFIED_BY
from ..theory import eigenvalue_bound
from ..theory.bounds import moore_order
from ..theory.literature import CAGE_ORDERS, published_lower_bound
from .records import TABLE_PAIRS
from .table import Table, as_text

LARGEST_NON_BIPARTITE = LARGEST_MOORE_BOUND_LISTED = 1000
LAST_SYMMETRIC_GIRTH = {3: 18, 4: 12, 5: 10}


def non_bipartite(library: Library) -> Table:
    rows = []
    for k, g in TABLE_PAIRS:
        is_small = g % 2 == 0 and moore_order(k, g) <= LARGEST_NON_BIPARTITE
        if is_small and (least := library.spectrum(k, g).least_at_hand()) <= LARGEST_NON_BIPARTITE:
            known = library.restricted(k, g, Requirements.of({"bipartite": False}))
            rows.append([f"({k},{g})", str(least), str(known.lower_bound()), str(known.least_at_hand() or "none")])
    return Table("Graphs that are not bipartite", ["(k,g)", "Least of any graph", "Lower bound", "Ours"], rows)


def symmetric(library: Library) -> Table:
    def least(k: int, g: int, symmetry: str) -> str:
        return str(library.restricted(k, g, Requirements.of({"symmetry": symmetry})).least_at_hand() or "none")

    rows = [
        [f"({k},{g})", str(library.spectrum(k, g).least_at_hand()), least(k, g, VERTEX_TRANSITIVE), least(k, g, CAYLEY)]
        for k, last in LAST_SYMMETRIC_GIRTH.items()
        for g in range(3, last + 1)
    ]
    return Table("The least graphs at hand", ["(k,g)", "Any", "Vertex-transitive", "Cayley"], rows)


def lower_bounds(library: Library, pairs: Sequence[tuple[int, int]] = ()) -> Table:
    """For the small pairs whose cage is unknown, and whose bound rests on a certificate of ours."""
    rows = []
    for k, g in sorted(set(pairs or {*library.pairs(), *eigenvalue_bound.pairs()}) - CAGE_ORDERS.keys()):
        if moore_order(k, g) > LARGEST_MOORE_BOUND_LISTED:
            continue
        searched = [n for n, record in library.findings(k, g).exhaustions.items() if CERTIFICATE in record]
        proofs = {"search": searched, "eigenvalues": eigenvalue_bound.excluded_orders(k, g)}
        if not any(proofs.values()) or (bounds := library.spectrum(k, g).cage_order()).value:
            continue
        if used := [method for method, orders in proofs.items() if any(n < bounds.lower for n in orders)]:
            read = "{} [{}]".format(*entry) if (entry := published_lower_bound(k, g)) else ""
            rows.append([f"({k},{g})", str(moore_order(k, g)), read, str(bounds.lower), ", ".join(used)])
    return Table("Lower bounds on n(k,g)", ["(k,g)", "Moore", "Read", "Ours", "By"], rows)


def excesses() -> Table:
    """What each certificate of the eigenvalue bound rules out."""
    spans: defaultdict[int, defaultdict[tuple[int, int], list[str]]] = defaultdict(lambda: defaultdict(list))
    for k, g in sorted(eigenvalue_bound.pairs()):
        orders, moore = eigenvalue_bound.excluded_orders(k, g), moore_order(k, g)
        spans[g][orders[-1] - moore, orders[0] - moore].append(str(k))

    def entry(last: int, first: int, degrees: list[str]) -> str:
        span = f"up to {last}" if first == 0 else f"{first} to {last}" if first < last else str(last)
        return f"{span} for k = {', '.join(degrees)}"

    rows = [[str(g), "; ".join(entry(*span, spans[g][span]) for span in sorted(spans[g]))] for g in sorted(spans)]
    return Table("Excesses that the eigenvalue bound rules out", ["g", "Order less the Moore bound"], rows)


def checked_orders(library: Library, pairs: Sequence[tuple[int, int]] = ()) -> Table:
    """The orders that have a certificate, by the checker that accepted it."""
    rows = []
    for k, g in sorted(pair for pair in pairs or library.pairs() if library.findings(*pair).exhaustions):
        known, verified, certified = library.spectrum(k, g), list[str](), list[str]()
        for n, record in sorted(library.findings(k, g).exhaustions.items()):
            if CERTIFICATE in record:
                is_verified = any(item.kind == "verified" for item in known.why(n).evidence)
                seconds = record[CERTIFICATE]["seconds"] * (VERIFIED_BY in record or not is_verified)
                (verified if is_verified else certified).append(f"{n}" + f" ({seconds:.0f} s)" * (seconds >= 10))
        if verified or certified:
            rows.append([f"({k},{g})", ", ".join(verified), ", ".join(certified)])
    return Table("Impossible orders", ["(k,g)", "Verified in Lean", "Only certified"], rows)


def files() -> Iterator[tuple[str, str]]:
    library = Library([Atlas()])
    for make in (non_bipartite, symmetric, lower_bounds, checked_orders):
        yield f"{make.__name__}.txt", as_text(make(library), 48) + "\n"
    yield "excesses.txt", as_text(excesses(), 100) + "\n"


if __name__ == "__main__":
    for name, text in files():
        Path(sys.argv[1], name).write_text(text, "utf-8")
