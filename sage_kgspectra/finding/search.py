"""The search: hands out tasks, checks what comes back, and alone writes the store."""

import numbers
import secrets
import time as clock
from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import closing
from itertools import count, islice, takewhile
from typing import Any

from .. import arguments
from ..constructions.recorded.rules import follow
from ..errors import ExecutorError, InputError
from ..graphs.kg_graph import KGGraph
from ..graphs.simple_graph import rule_of
from ..locations import StorePath
from ..proving.parts import Problem
from ..running.executors import job_count, open_executor
from ..running.progress import progress_bar
from ..storage.store import Store
from .goal import Attempt, Goal
from .pool import Pool
from .portfolio import Portfolio
from .result import SearchResult, save
from .steering import Steering
from .tasks import EXHAUSTIVE, SearchTask

ORDERS_AT_ONCE = 300
# Unless it is asked for by name, an order below the smallest known gets this share of another's time.
RECORD_SHARE = 0.1


def search(
    k: Any,
    g: Any,
    orders: Any = None,
    *,
    smallest: bool = False,
    time: Any = 60,
    jobs: Any = None,
    seed: Any = None,
    from_scratch: bool = False,
    bipartite: bool | None = None,
    group: Any = None,
    orbits: Any = None,
    base: Any = None,
    parent: Any = None,
    partial: Any = None,
    symmetry: str | None = None,
    scheduler: Any = None,
    store: StorePath = None,
    progress: bool | None = None,
    on_graph: Callable[[KGGraph], object] | None = None,
) -> SearchResult:
    """Look for (k,g)-graphs, and store each one as it is found.

    INPUT:

    - ``orders`` -- one order or several; by default all that have neither a graph nor a proof against
    - ``smallest`` -- hunt below the least order at hand instead; the result lists the improvements, the best first
    - ``time`` -- the limit in seconds for the whole search
    - ``jobs`` -- the number of worker processes; by default one per core
    - ``seed`` -- fixes the tasks; a later search with the same seed carries on after them
    - ``from_scratch`` -- whether to ignore the atlas and the graphs in the store
    - ``bipartite`` -- ``True`` or ``False`` to insist on it
    - ``group``, ``orbits``, ``base``, ``parent``, ``partial``, ``symmetry`` -- your own idea of where
      to look; see :ref:`steering`
    - ``scheduler`` -- a Dask ``Client`` or a scheduler's address, in place of local workers
    - ``store`` -- the path of the store, in place of the default
    - ``progress`` -- whether to show a progress bar; by default only on a terminal
    - ``on_graph`` -- called with each graph asked for, once it is stored

    EXAMPLES::

        sage: from sage_kgspectra import search
        sage: result = search(3, 8, [32, 34], from_scratch=True); result
        [(3,8)-graph of order 34]; impossible: 32
        sage: result.impossible, result.open
        ([32], [])
    """
    start, limit = clock.monotonic(), arguments.seconds(time)
    bipartite = arguments.bipartiteness(bipartite)
    seed = secrets.randbits(31) if seed is None else arguments.integer("the seed", seed, 0, 2**63 - 1)
    kind = Goal(arguments.degree(k), arguments.girth(g), 0, bipartite)
    workers = job_count(jobs)
    steering = Steering.of(kind.k, kind.g, group, orbits, base, parent, partial, symmetry)
    run: Any
    if smallest:
        if orders is not None or bipartite is not None or steering:
            raise InputError("a hunt for the smallest graph takes neither orders, nor steering, nor bipartiteness")
        from .hunting.hunt import Hunt

        run = Hunt(kind.k, kind.g, Store(store), from_scratch, seed, on_graph)
    else:
        run = Search(kind, checked_orders(orders, steering), Store(store), from_scratch, seed, on_graph, steering)
    if not run.is_over():
        layout = "{desc}: {bar} {n:.0f}/{total:.0f} s{postfix}"
        with (
            closing(open_executor(workers, scheduler)) as executor,
            progress_bar(progress, f"searching ({kind.k},{kind.g})", layout, min(limit, 1e9)) as bar,
        ):
            while not run.is_over() and (left := start + limit - clock.monotonic()) > 0:
                while run.running.total() < executor.capacity():
                    executor.submit(run.next_task())
                run.absorb(executor.finished(min(left, 0.2)))
                bar.set_postfix_str(run.summary(), False)
                bar.update(min(limit, clock.monotonic() - start) - bar.n)
    return run.result()


def checked_orders(orders: Any, steering: Steering | None) -> list[int] | None:
    if orders is None and steering is None:
        return None
    if orders is None and steering:
        orders = steering.implied_orders()
    if isinstance(orders, numbers.Number) or not isinstance(orders, Iterable):
        orders = [orders]
    return sorted(
        {arguments.order(n, steering.largest_order() if steering else arguments.MAX_LIFT_ORDER) for n in orders}
    )


class Search:
    """The state of one search. ``kind`` is its goal but for the order."""

    def __init__(
        self,
        kind: Goal,
        orders: list[int] | None,
        store: Store,
        from_scratch: bool,
        seed: int,
        on_graph: Callable[[KGGraph], object] | None,
        steering: Steering | None = None,
    ) -> None:
        self.kind, self.orders, self.store, self.seed, self.on_graph = kind, orders, store, seed, on_graph
        self.pool = Pool(None if from_scratch else store, plain=from_scratch)
        self.portfolio = Portfolio(self.pool, seed, steering)
        # A steered search answers only with graphs of its own making.
        self.steered: dict[int, KGGraph] | None = {} if steering else None
        self.none_of_kind: set[int] = set()
        # Reading also shows at once whether the file is a store.
        resumed = store.next_tasks(kind.k, kind.g, seed)
        self.task_numbers = Counter({} if from_scratch else resumed)
        self.seconds: dict[int, float] = {}
        self.running: Counter[int] = Counter()
        self.found: dict[int, KGGraph] = {}
        self.impossible: set[int] = set()
        self.targets: list[int] = []
        self.review()
        if steering:
            for n in self.targets:
                steering.check(self.goal(n))

    def goal(self, n: int) -> Goal:
        return Goal(self.kind.k, self.kind.g, n, self.kind.bipartite)

    def is_over(self) -> bool:
        return not self.targets

    def summary(self) -> str:
        return f"{len(self.found)} found, {len(self.targets)} to go"

    def next_task(self) -> SearchTask:
        smallest = 0 if self.orders else self.pool.spectrum(self.kind.k, self.kind.g).cage_order().upper

        def spent(n: int) -> float:
            return (self.seconds.get(n, 0) + 0.2 * self.running[n] + 0.1) / (RECORD_SHARE if n < smallest else 1)

        n = min(self.targets, key=spent)
        self.running[n] += 1
        self.task_numbers[n] += 1
        return self.portfolio.task(self.goal(n), self.task_numbers[n] - 1)

    def absorb(self, results: list[tuple[SearchTask, Attempt]]) -> None:
        news = False
        for task, attempt in results:
            self.running[task.target] -= 1
            self.portfolio.learn(task, attempt)
            self.seconds[task.target] = self.seconds.get(task.target, 0) + attempt.seconds
            for graph in attempt.graphs:
                news |= self.accept(task.goal, graph)
            if attempt.exhausted and task.goal.bipartite is not None:
                # That rules out only one kind of graph, so it is no evidence on the order.
                self.none_of_kind.add(task.goal.n)
                news = True
            elif attempt.exhausted and task.method == EXHAUSTIVE:
                goal, news = task.goal, True
                record = Problem(goal.k, goal.g, goal.n).exhaustion_record(1, attempt.work, attempt.seconds)
                self.store.add_exhaustion(goal.k, goal.g, goal.n, record)
                self.pool.add_exhaustion(goal, record)
        if news:
            self.review()
        if results:
            effort = [(task.target, task.number, effort_name(task), attempt.seconds) for task, attempt in results]
            self.store.add_effort(self.kind.k, self.kind.g, self.seed, effort)

    def accept(self, goal: Goal, sent: KGGraph) -> bool:
        """Check a worker's graph afresh. Return whether it is wanted, or the first of its kind."""
        try:
            graph = KGGraph(follow(rule_of(sent)), goal.k, provenance=sent.provenance())
            if graph.order() != goal.n or graph.girth() < goal.g:
                raise ValueError(f"it is a {graph}")
        except ValueError as error:
            raise ExecutorError(f"a worker sent a wrong graph for order {goal.n}: {error}") from None
        is_new = not self.pool.has_kind_of(graph)
        if self.steered is not None and goal.is_met_by(graph) and goal.n not in self.steered:
            self.steered[goal.n], is_new = graph, True
        is_wanted = self.goal(graph.order()).is_met_by(graph) and graph.order() in self.targets
        if is_new:
            save(self.store, graph, self.on_graph if is_wanted else None)
        self.pool.add(graph)
        return is_new or is_wanted

    def review(self) -> None:
        """Report the orders that are now settled, and choose the ones to work on."""
        known = self.pool.spectrum(self.kind.k, self.kind.g)
        supply, targets = self.pool.supply(self.kind.k, self.kind.g, max(self.orders or [0])), []
        for n in self.targets if self.targets else self.orders or ():
            goal = self.goal(n)
            graph = self.pool.find(goal) if self.steered is None else self.steered.get(n)
            if graph is None and self.steered is None and self.orders is not None and n in supply:
                graph = supply.build(n)
            if graph is not None and goal.is_met_by(graph):
                self.found[n] = graph
                if self.on_graph:
                    self.on_graph(graph)
            elif known.status(n) == "impossible" or goal.is_ruled_out or n in self.none_of_kind:
                self.impossible.add(n)
            else:
                targets.append(n)
        self.targets = targets if self.orders is not None else list(islice(self.unsettled(), ORDERS_AT_ONCE))

    def unsettled(self) -> Iterable[int]:
        """The orders with no graph: first from the smallest known on, then those below it."""
        known, step = self.pool.spectrum(self.kind.k, self.kind.g), 1 + self.kind.k % 2
        lower, upper = known.cage_order().lower, known.cage_order().upper
        last = arguments.MAX_SEARCH_ORDER
        supply = self.pool.supply(self.kind.k, self.kind.g, last)
        if self.kind.bipartite is not None:
            # Only the smallest graph of the kind is of interest.
            graphs = self.pool.graphs(self.kind.k, self.kind.g)
            last = min([last, 2 * upper] + [n - 1 for n in graphs if self.pool.find(self.goal(n))])
        upward = takewhile(lambda n: n <= min(last, 4 * known.all_from()), count(upper, step))
        for orders in (upward, range(min(upper, last + step - last % step) - step, lower - 1, -step)):
            for n in orders:
                wanted = self.kind.bipartite is not None or n not in supply
                if (
                    wanted
                    and known.status(n) != "impossible"
                    and not self.goal(n).is_ruled_out
                    and n not in self.none_of_kind
                ):
                    yield n

    def result(self) -> SearchResult:
        return SearchResult.of((self.found[n] for n in sorted(self.found)), self.impossible, self.targets)


def effort_name(task: SearchTask) -> str:
    return task.method if task.goal.n == task.target else "making parents"
