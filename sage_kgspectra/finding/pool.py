"""The graphs that a search has at hand, as answers and as parents."""

from collections import defaultdict
from random import Random

from ..arguments import MAX_SEARCH_ORDER
from ..graphs.kg_graph import KGGraph
from ..spectra.library import Library
from ..spectra.spectrum import Spectrum
from ..spectra.supply import PlainSupply, Supply
from ..storage.atlas import Atlas
from ..storage.store import Store
from ..storage.witness import Witness
from .goal import Goal
from .methods.recipes import doubling_radius
from .tasks import Parent

GRAPHS_PER_ORDER = 12
PARENT_REACH = 1.25


class Pool:
    """With no store, the pool starts empty and ignores the atlas too. If ``plain``, it also ignores most rules."""

    def __init__(self, store: Store | None, plain: bool = False) -> None:
        self._store, self._plain = store, plain
        self._library = Library([] if store is None else [Atlas(), store])
        self._graphs: dict[tuple[int, int], dict[int, list[KGGraph]]] = {}
        self._spectra: dict[tuple[int, int], Spectrum] = {}
        self._plain_supplies: dict[tuple[int, int, int], Supply] = {}

    def graphs(self, k: int, g: int) -> dict[int, list[KGGraph]]:
        if (k, g) not in self._graphs:
            self._graphs[k, g] = defaultdict(list)
            more = self._store.findings(k, g, GRAPHS_PER_ORDER // 2).witnesses if self._store else []
            for witness in dict.fromkeys(self._library.findings(k, g).witnesses + more):
                if witness.n <= 2 * MAX_SEARCH_ORDER:
                    self._keep(witness.checked())
        return self._graphs[k, g]

    def spectrum(self, k: int, g: int) -> Spectrum:
        if (k, g) not in self._spectra:
            self._spectra[k, g] = self._library.spectrum(k, g)
        return self._spectra[k, g]

    def supply(self, k: int, g: int, limit: int) -> Supply:
        """The graphs that need no search, at least up to the order ``limit``."""
        if not self._plain:
            return self.spectrum(k, g)._supply
        if (k, g, limit) not in self._plain_supplies:
            self._plain_supplies[k, g, limit] = PlainSupply(k, g, self._library.findings(k, g).witnesses, limit)
        return self._plain_supplies[k, g, limit]

    def has_kind_of(self, graph: KGGraph) -> bool:
        return self.find(Goal(graph.degree(), graph.girth(), graph.order(), graph.is_bipartite())) is not None

    def find(self, goal: Goal) -> KGGraph | None:
        return next(filter(goal.is_met_by, self.graphs(goal.k, goal.g).get(goal.n, ())), None)

    def add(self, graph: KGGraph) -> None:
        if not self.has_kind_of(graph):
            self.add_witness(Witness.of(graph))
        else:
            self._keep(graph)

    def add_witness(self, witness: Witness) -> None:
        self._library.findings(witness.k, witness.g).witnesses.append(witness)
        self._spectra.clear()
        self._plain_supplies.clear()
        if (witness.k, witness.g) in self._graphs:
            self._keep(witness.checked())

    def _keep(self, graph: KGGraph) -> None:
        same_order = self._graphs[graph.degree(), graph.girth()][graph.order()]
        if not self.has_kind_of(graph):
            same_order.insert(0, graph)
        elif graph not in same_order:
            # The first two stay, as they are the first of each kind; the others take turns.
            same_order.append(graph)
            if len(same_order) > GRAPHS_PER_ORDER:
                del same_order[2]

    def add_exhaustion(self, goal: Goal, record: dict[str, object]) -> None:
        self._library.findings(goal.k, goal.g).exhaustions[goal.n] = record
        self._spectra.pop((goal.k, goal.g), None)

    def random_parent(self, goal: Goal, random: Random) -> Parent | None:
        """A graph or double cover near the goal's order, the nearer and the larger in girth the likelier."""
        options, weights = [], []
        for g in range(goal.g if goal.g % 2 else goal.g - 1, goal.g + 3):
            for order, graphs in self._parents(goal.k, g, goal.n).items():
                for cover in (False, True)[g < goal.g :]:
                    distance = abs(order * (1 + cover) - goal.n) / (1 + goal.k % 2)
                    spare_girth = g + (cover and g % 2) > goal.g
                    if distance <= 4 + goal.n // 8:
                        options.append((graphs, cover))
                        weights.append((6 if spare_girth else 1) / (2 + distance) ** 1.5)
        if not options:
            return None
        graphs, cover = random.choices(options, weights)[0]
        return Parent(random.choice(graphs), cover)

    def _parents(self, k: int, g: int, n: int) -> dict[int, list[KGGraph]]:
        """The graphs found, and the least that a rule gives if it is near enough to be a parent."""
        graphs, supply = self.graphs(k, g), self.supply(k, g, 0)
        if supply.offers and supply.least not in graphs and supply.least <= PARENT_REACH * n:
            self._keep(supply.build(supply.least))
        return graphs

    def exact_parents(self, goal: Goal) -> list[Parent]:
        """Parents from which one construction leads straight to the goal's order."""
        k, g, n = goal.k, goal.g, goal.n
        parents = [Parent(graphs[0]) for m, graphs in self.graphs(k, g).items() if doubling_radius(goal, m) is not None]
        parents += map(Parent, self.graphs(k + 1, g).get(n, ()))
        if g % 2 == 0 and n % 2 == 0:
            parents += [Parent(graph, cover=True) for graph in self.graphs(k, g - 1).get(n // 2, ())]
        return parents
