"""The figures in the README and in the manual's prose that the atlas determines. `make results` runs this.

Each sentence here is found in its page by its words, and gets the present figures.
"""

import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from statistics import median

from ..requirements.table import Requirements
from ..spectra.library import Library
from ..spectra.spectrum import derivation_of
from ..storage.atlas import Atlas
from ..theory import eigenvalue_bound, public_orders
from ..theory.bounds import moore_order
from ..theory.paper import OPEN_IN_PAPER
from ..theory.published import published
from .manual_tables import lower_bounds
from .records import TABLE_PAIRS, Record

LARGEST_FILLED, LARGEST_COMPARED, LARGEST_IN_CENSUS = 10_000, 20_000, 500
RAISED_EXAMPLES = (3, 16), (3, 17), (4, 10), (6, 7), (10, 5)
GAPS = (
    "{pairs} pairs of girth 5 or more whose least graph has up to 10,000 vertices",
    "{missing} admissible orders above the least",
    "**{median} times the least order** in the median, and {worst} times at worst, for {worst_pair}",
)
LEAST_ODD = "{odd_3_6} for (3,6), {odd_3_8} for (3,8), {odd_4_6} for (4,6), and {odd_7_4} for (7,4)"
SENTENCES = {
    "README.md": (
        *GAPS,
        LEAST_ODD,
        "Of the {paper_open} orders open in that paper, **{paper_settled} are settled**",
        "Of the {compared} published orders up to 20,000 that we could read, {met} are met or beaten",
        "vertex-transitive cubic graph at {transitive} of the 964",
        "These {current_count} graphs are smaller than those in a table of 2026",
        "These {weak_count} are smaller than any order that we could read",
        "| Source of the current order |\n| --- | --- | --- | --- |\n{current_rows}",
        "| Source of the older order |\n| --- | --- | --- | --- |\n{weak_rows}",
        "| Source of the published bound |\n| --- | --- | --- | --- |\n{bound_rows}",
        "Orders that are only certified, by a checker in C: {only_certified}.",
        "raises the lower bound for {raised} pairs, among them {raised_examples}; the",
    ),
    "doc/results.rst": (
        *GAPS,
        LEAST_ODD,
        "{public} triples (k,g,n)",
        "one of its own at {transitive} of them",
        "for all but {only_cited} of them",
        "   :name: current-records\n\n{current_csv}",
        "   :name: weak-records\n\n{weak_csv}",
    ),
}
SOURCES = {
    "A66": "OEIS A000066",
    "BBR": "Bamberg, Bishnoi and Royle",
    "Can": "Canli's table",
    "CP": "de la Cruz and Pizaña, 2026",
    "DS16": "the dynamic cage survey, which later work may have passed",
    "Exo": "Exoo's table as we read it",
    "HoG-8": "House of Graphs",
    "HoG-12": "House of Graphs",
    "RB": "de Ruiter and Biggs",
}
LINES, PHRASE = r"(?:.+\n)*", r"[\w.,() ]+?"


def figures(library: Library) -> dict[str, object]:
    spectrum = cache(library.spectrum)
    # The others are far above both limits, and slow to derive.
    near = [pair for pair in TABLE_PAIRS if moore_order(*pair) <= LARGEST_FILLED or published(*pair)]
    records = [Record.of(spectrum(*pair)) for pair in near]
    filled = [spectrum(row.k, row.g) for row in records if row.upper <= LARGEST_FILLED]
    ratios = {(known.k, known.g): known.built_from() / known.least_at_hand() for known in filled}
    missing = [
        n
        for derived in map(derivation_of, filled)
        for low, high in derived.supply.missing(derived.supply.least, derived.built_from)
        for n in range(low, high + 1, derived.step)
        if not derived.is_impossible(n)
    ]
    in_paper = [spectrum(*pair).status(n) for pair, orders in OPEN_IN_PAPER.items() for n in orders]
    compared = [row.upper <= row.published for row in records if row.published and row.published <= LARGEST_COMPARED]
    public = [
        spectrum(*pair).has_witness(n) for pair in public_orders.table() for n in public_orders.public_orders(*pair)
    ]
    certified = [
        f"({k},{g},{n})"
        for k, g in sorted(library.pairs())
        for n in sorted(library.findings(k, g).exhaustions)
        if all(item.kind != "verified" for item in spectrum(k, g).why(n).evidence)
    ]
    return {
        "pairs": len(filled),
        "missing": f"{len(missing):,}",
        "median": f"{median(ratios.values()):.2f}",
        "worst": f"{max(ratios.values()):.2f}",
        "worst_pair": "({},{})".format(*max(ratios, key=ratios.__getitem__)),
        "paper_open": len(in_paper),
        "paper_settled": len(in_paper) - in_paper.count("open"),
        "compared": len(compared),
        "met": sum(compared),
        "public": len(public),
        "only_cited": public.count(False),
        "only_certified": ", ".join(certified) or "none",
        "transitive": sum(transitive_orders(library, g) for k, g in public_orders.table() if k == 3),
        **raised_by_eigenvalues(library),
        "bound_rows": "".join(bound_rows(library)),
        **{f"odd_{k}_{g}": least_non_bipartite(library, k, g) for k, g in ((3, 6), (3, 8), (4, 6), (7, 4))},
        **record_tables("current", [row for row in records if row.is_below_current_table()]),
        **record_tables("weak", [row for row in records if row.caveat]),
    }


def least_non_bipartite(library: Library, k: int, g: int) -> str:
    known = library.restricted(k, g, Requirements.of({"bipartite": False}))
    lower = known.lower_bound()
    return str(lower) if known.has_witness(lower) else f"at least {lower}"


def transitive_orders(library: Library, g: int) -> int:
    """The census is complete, so a cubic vertex-transitive graph can only have one of the public orders."""
    orders = [n for n in public_orders.public_orders(3, g) if n <= LARGEST_IN_CENSUS]
    known = library.restricted(3, g, Requirements.of({"symmetry": "vertex-transitive"}))
    return sum(map(known.has_witness, orders))


def raised_by_eigenvalues(library: Library) -> dict[str, object]:
    """The pairs whose first order that is otherwise open has such a certificate."""
    lower = {pair: library.spectrum(*pair).cage_order().lower for pair in eigenvalue_bound.pairs()}
    raised = [pair for pair, n in lower.items() if n > eigenvalue_bound.excluded_orders(*pair)[-1]]
    examples = [f"({k},{g}) to {lower[k, g]}" for k, g in RAISED_EXAMPLES]
    return {"raised": len(raised), "raised_examples": f"{', '.join(examples[:-1])} and {examples[-1]}"}


def bound_rows(library: Library) -> Iterator[str]:
    for pair, _, read, ours, methods in lower_bounds(library).rows:
        bound, _, key = read.removesuffix("]").partition(" [")
        if bound != ours and methods == "search":
            yield f"| {pair} | {bound or 'none read'} | {ours} | {SOURCES.get(key, key) or '-'} |\n"


def record_tables(name: str, records: list[Record]) -> dict[str, object]:
    rows = (
        f"| ({x.k},{x.g}) | {x.published} | **{x.upper}** | {SOURCES[x.source or '']}, {x.date} |\n" for x in records
    )
    cells = (f'   "({x.k},{x.g})", {x.published}, {x.upper}, [{x.source}]_, {x.date}, "{x.method}"\n' for x in records)
    return {f"{name}_count": len(records), f"{name}_rows": "".join(rows), f"{name}_csv": "".join(cells)}


def with_figures(text: str, sentences: tuple[str, ...], values: dict[str, object]) -> str:
    for sentence in sentences:
        parts = re.split(r"\{(\w+)\}", sentence)
        # A figure at either end of a sentence has no words to bound it.
        gaps = [LINES if name.endswith(("_rows", "_csv")) else PHRASE for name in parts[1::2]]
        gaps[0] = r"[0-9][0-9,]*" if not parts[0] else gaps[0]
        gaps[-1] = r"\([0-9,]+\)" if not parts[-1] and gaps[-1] == PHRASE else gaps[-1]
        pattern = "".join(re.escape(words) + gap for words, gap in zip(parts[::2], [*gaps, ""], strict=True))
        if len(found := list(re.finditer(pattern, text))) != 1:
            raise ValueError(f"this sentence stands {len(found)} times in its page, and not once: {sentence}")
        text = text[: found[0].start()] + sentence.format(**values) + text[found[0].end() :]
    return text


def pages(root: Path) -> Iterator[tuple[Path, str]]:
    values = figures(Library([Atlas()]))
    for name, sentences in SENTENCES.items():
        yield root / name, with_figures((root / name).read_text("utf-8"), sentences, values)


if __name__ == "__main__":
    for path, text in list(pages(Path(sys.argv[1]))):
        path.write_text(text, "utf-8")
