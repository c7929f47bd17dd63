"""A stored graph as its page shows it: a picture, and a file to download."""

import json
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..constructions.excision.cut import Cut
from ..constructions.recorded.rules import follow
from ..graphs.arrays import edited_unchecked
from ..graphs.kg_graph import KGGraph
from ..graphs.layouts.choice import LARGEST_SEARCHED
from ..graphs.layouts.quotients import distance_profile
from ..graphs.simple_graph import drawing_of
from ..pictures.drawing import Drawing, Profile
from ..spectra.spectrum import Spectrum, derivation_of
from ..storage.atlas import lines_of
from ..storage.findings import Findings
from ..storage.witness import Witness, compact

# These keep the site small and quick to write. A pair's least graph is the one most wanted.
MOST_EDGES_DOWNLOADED, MOST_EDGES_OF_THE_LEAST = 10_000, 200_000
LARGEST_DRAWN = 80_000


class Exhibit(NamedTuple):
    n: int
    method: str
    picture: Drawing | Profile | None
    file_name: str
    content: str


def exhibits(known: Spectrum) -> Iterator[Exhibit]:
    for n, witness in sorted(derivation_of(known).supply.stored.items()):
        name, most = (
            f"{known.k}-{known.g}-{n}",
            MOST_EDGES_OF_THE_LEAST if n == known.least_at_hand() else MOST_EDGES_DOWNLOADED,
        )
        if witness.rule()[0] == "sparse6" or n * known.k // 2 <= most:
            graph = witness.checked()
            picture, download = (
                drawing_of(graph) if n <= LARGEST_DRAWN else None,
                (f"{name}.s6", graph.sparse6() + "\n"),
            )
        else:
            picture = picture_of_rule(witness)
            download = f"{name}.jsonl", "".join(lines_of(known.k, known.g, Findings([witness])))
        yield Exhibit(n, witness.history().method, picture, *download)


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
