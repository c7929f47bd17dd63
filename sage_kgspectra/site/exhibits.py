"""A graph as its page shows it: its name, its invariants, a picture, and files to download."""

import json
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from ..constructions.excision.cut import Cut
from ..constructions.recorded.rules import follow
from ..formats.writing import format_graph
from ..graphs.arrays import edited_unchecked
from ..graphs.invariants import Invariants, Limits
from ..graphs.kg_graph import KGGraph, with_automorphisms
from ..graphs.layouts.choice import LARGEST_SEARCHED
from ..graphs.layouts.quotients import distance_profile
from ..graphs.simple_graph import drawing_of
from ..pictures.drawing import Drawing, Profile
from ..reports.records import Record
from ..requirements.table import SOUGHT_FOR
from ..spectra.spectrum import Spectrum, derivation_of
from ..storage.atlas import Atlas, lines_of
from ..storage.findings import Findings
from ..storage.witness import Witness, compact

# These keep the site small and quick to write. A pair's least graph is the one most wanted.
LARGEST_LEAST, LARGEST_RECORD, MOST_EDGES_DOWNLOADED = 20_000, 100_000, 10_000
LARGEST_DRAWN, LARGEST_GRAPH6, LARGEST_LEAST_GRAPH6, MOST_EDGES_FOR_GRAPE = 80_000, 400, 1500, 20_000
MOST_EDGES_ON_RINGS, MOST_EDGES_OF_OTHERS_FOR_GRAPE = 1200, 600
# Searches keep adding large graphs to the atlas. For each pair, only the first few get a page.
LARGEST_ALWAYS_SHOWN, LARGER_ONES_SHOWN = 1000, 20
LIMITS, LIMITS_OF_LEAST = Limits(8_000_000, 400, 300), Limits(100_000_000, 1500, 800)


class Download(NamedTuple):
    format: str
    file_name: str
    content: str


class Exhibit(NamedTuple):
    n: int
    name: str | None
    picture: Drawing | Profile | None
    invariants: dict[str, Any]
    downloads: list[Download]


def orders_shown(known: Spectrum, record: Record) -> list[int]:
    """Those of the stored graphs, and the least if it is small enough.

    The atlas has many graphs that were sought for a requirement. They are left out where sums give their order.
    """
    supply = derivation_of(known).supply
    needed = set(supply.closure.minimal)
    stored = {n for n, witness in supply.stored.items() if n in needed or SOUGHT_FOR not in witness.history().details}
    in_atlas = {witness.n for witness in Atlas().findings(known.k, known.g).witnesses}
    stored -= set(sorted(n for n in stored & in_atlas if n > LARGEST_ALWAYS_SHOWN)[LARGER_ONES_SHOWN:])
    least = [record.upper] * (record.upper <= (LARGEST_RECORD if record.is_below_published() else LARGEST_LEAST))
    return sorted({*stored, *least})


def exhibits(known: Spectrum, record: Record) -> Iterator[Exhibit]:
    for n in orders_shown(known, record):
        stem, witness = f"{known.k}-{known.g}-{n}", derivation_of(known).supply.stored.get(n)
        is_least = n == record.upper and n <= (LARGEST_RECORD if record.is_below_published() else LARGEST_LEAST)
        if is_least or not witness or witness.rule()[0] == "sparse6" or n * known.k // 2 <= MOST_EDGES_DOWNLOADED:
            yield whole_exhibit(known.graph(n), stem, is_least)
        else:
            rule = Download("rule", f"{stem}.jsonl", "".join(lines_of(known.k, known.g, Findings([witness]))))
            facts = {"order": n, "degree": known.k, "girth": known.g, "bipartite": witness.bipartite, "left_out": []}
            yield Exhibit(n, None, picture_of_rule(witness), facts, [rule])


def whole_exhibit(graph: KGGraph, stem: str, is_least: bool) -> Exhibit:
    n, limits = graph.order(), LIMITS_OF_LEAST if is_least else LIMITS
    is_small = n <= (LARGEST_LEAST_GRAPH6 if is_least else LARGEST_GRAPH6)
    formats = [("graph6", "g6")] * is_small + [("sparse6", "s6")]
    most_edges = MOST_EDGES_FOR_GRAPE if is_least else MOST_EDGES_OF_OTHERS_FOR_GRAPE
    formats += [("grape", "g")] * (n * graph.degree() // 2 <= most_edges)
    downloads = [Download(name, f"{stem}.{suffix}", format_graph(graph, name) + "\n") for name, suffix in formats]
    facts = Invariants(with_automorphisms(graph), graph.is_bipartite(), limits).values()
    picture = drawing_of(graph) if n <= LARGEST_DRAWN else None
    if is_least and isinstance(picture, Profile) and n * graph.degree() // 2 <= MOST_EDGES_ON_RINGS:
        picture = drawing_of(graph, "rings")
    return Exhibit(n, graph.name(), picture, facts, downloads)


def picture_of_rule(witness: Witness) -> Drawing | Profile | None:
    if witness.n > LARGEST_DRAWN:
        return None
    name, *arguments = witness.rule()
    if name != "cut" or witness.n <= LARGEST_SEARCHED:
        return drawing_of(witness.checked())
    # A thousand cuts share a few hosts, and a picture needs no check of the girth.
    flat, _ = edited_unchecked(host(compact(arguments[0])), *Cut.from_code(arguments[1]))
    return distance_profile(flat)


@lru_cache(maxsize=2)
def host(rule: str) -> KGGraph:
    return follow(json.loads(rule))
