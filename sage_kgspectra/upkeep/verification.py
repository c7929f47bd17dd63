"""An independent check of every witness, by Sage's graph code or by numpy, and not by our kernels."""

from collections.abc import Iterable, Iterator
from typing import Any

from ..bridges.sage_imports import Graph
from ..errors import ContradictionError, KGError
from ..reports.records import TABLE_PAIRS
from ..spectra.library import Library
from ..spectra.spectrum import Spectrum, derivation_of
from ..storage.atlas import Atlas
from ..storage.graph_run import GraphRun
from ..storage.store import Store
from ..storage.witness import FAULTS_OF_DATA, Witness
from ..theory.paper import PAIRS as PAPERS_PAIRS
from . import independent_check
from .independent_runs import fault_of_run

PAIRS = [*PAPERS_PAIRS, *TABLE_PAIRS]
LARGEST_FOR_SAGE = 500
# Graphs built on demand: every order behind the threshold up to the first, and each pair's least up to the second.
LARGEST_BUILT_ORDER, LARGEST_LEAST_ORDER = 400, 20_000


class Verification:
    def __init__(self, atlas: Atlas, store: Store, largest: int | None = None) -> None:
        self._atlas, self._store, self._library = atlas, store, Library([atlas, store])
        self.pairs = sorted({*PAIRS, *self._library.pairs()})
        self._largest = largest
        self.stored = self.in_runs = self.built = self.skipped = 0

    def failures(self) -> Iterator[str]:
        yield from self._check_stored(self._store.witnesses())
        for k, g in self.pairs:
            try:
                yield from self._store.findings(k, g, 0).damaged.values()
                yield from self._check_stored(self._atlas.findings(k, g).witnesses)
                yield from self._check_runs(self._library.findings(k, g).runs)
                yield from self._check_built(self._library.spectrum(k, g))
            except KGError as error:
                yield f"the ({k},{g})-spectrum cannot be derived: {error}"

    def _check_stored(self, witnesses: Iterable[Witness]) -> Iterator[str]:
        for witness in witnesses:
            if self._largest is not None and isinstance(witness.n, int) and witness.n > self._largest:
                self.skipped += 1
                continue
            self.stored += 1
            try:
                if str(witness.code).startswith(":") and witness.n <= LARGEST_FOR_SAGE:
                    graph = Graph(witness.code, format="sparse6", loops=True, multiedges=True)
                    fault = fault_in_sage(graph, witness.k, witness.g, witness.n, witness.bipartite)
                    if fault is None:
                        witness.checked()
                else:
                    fault = independent_check.fault_of(
                        witness.checked(), witness.k, witness.g, witness.n, witness.bipartite
                    )
            except KGError as error:
                yield str(error)
            except Exception as error:
                yield f"{witness} cannot be decoded: {error}"
            else:
                yield from [f"{witness} {fault}"] if fault else ()

    def _check_runs(self, runs: Iterable[GraphRun]) -> Iterator[str]:
        for run in runs:
            if self._largest is not None and run.n > self._largest:
                self.skipped += 1
                continue
            self.in_runs += len(run.orders())
            try:
                fault = fault_of_run(run)
            except ContradictionError as error:
                yield str(error)
            except FAULTS_OF_DATA as error:
                yield f"{run} cannot be decoded: {error}"
            else:
                yield from [f"{run} {fault}"] if fault else ()

    def _check_built(self, known: Spectrum) -> Iterator[str]:
        least, stored = known.least_at_hand(), derivation_of(known).supply.stored
        last = min(LARGEST_BUILT_ORDER, known.built_from() + least) if least < LARGEST_BUILT_ORDER else 0
        orders = {*range(least, last + 1), *[least] * (least <= LARGEST_LEAST_ORDER)}
        for n in sorted(filter(known.has_witness, orders.difference(stored))):
            self.built += 1
            if fault := independent_check.fault_of(known.graph(n), known.k, known.g, n, None):
                yield f"the ({known.k},{known.g})-graph built for order {n} {fault}"


def fault_in_sage(graph: Any, k: int, g: int, n: int, bipartite: bool | None) -> str | None:
    if graph.has_loops() or graph.has_multiple_edges():
        return "is not simple"
    if graph.order() != n:
        return f"has {graph.order()} vertices"
    if not graph.is_regular(k):
        return f"is not {k}-regular"
    if not graph.is_connected():
        return "is not connected"
    graph = graph.to_simple(keep_label="any") if graph.allows_multiple_edges() else graph
    if (girth := graph.girth()) != g:
        return f"has girth {girth}"
    if bipartite not in (None, graph.is_bipartite()):
        return "is not bipartite" if bipartite else "is bipartite"
    return None
