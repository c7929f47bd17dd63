"""The state of a hunt: it hands out tasks, and keeps only what is new to the spectrum."""

from collections import Counter
from collections.abc import Callable
from random import Random

from ...constructions.steps.girth_lowering import lower_girth
from ...errors import ContradictionError, ExecutorError
from ...graphs.kg_graph import KGGraph
from ...spectra.spectrum import Spectrum
from ...storage.findings import SMALLEST
from ...storage.store import Store
from ...storage.witness import Witness
from ..pool import Pool
from ..result import SearchResult, save
from .arms import arms_for
from .catch import Catch, HuntTask

# What a task that is still running, or an arm that never ran, is taken to have cost.
SECONDS_ASSUMED = 0.3


class Hunt:
    def __init__(
        self, k: int, g: int, store: Store, from_scratch: bool, seed: int, on_graph: Callable[[KGGraph], object] | None
    ) -> None:
        self.k, self.g, self.store, self.seed, self.on_graph = k, g, store, seed, on_graph
        self.pool = Pool(None if from_scratch else store)
        resumed = store.next_tasks(k, g, seed).get(SMALLEST, 0)
        self.number = 0 if from_scratch else resumed
        self.arms = arms_for(self.known, self.pool)
        self.weights = [arm.weight(self.known) for arm in self.arms]
        self.running: Counter[int] = Counter()
        self.found: list[KGGraph] = []

    @property
    def known(self) -> Spectrum:
        return self.pool.spectrum(self.k, self.g)

    def is_over(self) -> bool:
        return self.known.cage_order().lower == self.known.least_at_hand()

    def summary(self) -> str:
        return f"least order {self.known.least_at_hand()}"

    def next_task(self) -> HuntTask:
        def spent(index: int) -> float:
            arm = self.arms[index]
            return (arm.seconds + SECONDS_ASSUMED * (1 + self.running[index])) / self.weights[index]

        index = min((index for index, weight in enumerate(self.weights) if weight), key=spent)
        self.running[index] += 1
        self.number += 1
        random = Random(f"{self.seed} {self.k} {self.g} {self.number}")
        return HuntTask(self.number - 1, index, self.arms[index].method(self.known, random))

    def absorb(self, results: list[tuple[HuntTask, Catch]]) -> None:
        for task, catch in results:
            self.running[task.arm] -= 1
            self.arms[task.arm].learn(task.method, catch)
            known = self.known
            for witness in catch.witnesses:
                if not known.has_witness(witness.n):
                    self.accept(witness, known.least_at_hand())
            changed = range(len(self.arms)) if catch.witnesses else [task.arm]
            for index in changed:
                self.weights[index] = self.arms[index].weight(self.known)
        if results:
            effort = [(SMALLEST, task.number, self.arms[task.arm].name, catch.seconds) for task, catch in results]
            self.store.add_effort(self.k, self.g, self.seed, effort)

    def accept(self, witness: Witness, least: int) -> None:
        try:
            graph = witness.checked()
            if witness.k != self.k or witness.g < self.g:
                raise ContradictionError(f"it is a {graph}")
        except ContradictionError as error:
            raise ExecutorError(f"a worker sent a wrong graph: {error}") from None
        save(self.store, graph, self.on_graph if witness.n < least else None)
        self.pool.add_witness(witness)
        if witness.n < least:
            self.found.append(lower_girth(graph, self.g))
            if self.on_graph:
                self.on_graph(self.found[-1])

    def result(self) -> SearchResult:
        return SearchResult.of(reversed(self.found), [], [])
