"""The ways to hunt on one pair. Each gets time by its weight, which grows as it comes close."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import count, takewhile
from math import isqrt
from random import Random

from ...arguments import MAX_EDGES, MAX_ORDER, MAX_SEARCH_ORDER
from ...graphs.kg_graph import KGGraph
from ...spectra.families import Source
from ...spectra.spectrum import Spectrum
from ...storage.witness import compact
from ...theory.bounds import moore_order
from ...theory.primes import prime_powers
from ...theory.published import POLYGON_GIRTHS, published
from ..bandit import Bandit
from ..goal import SEED_BITS, Goal
from ..methods.amalgams import LARGEST_CLASS, AmalgamSearch
from ..methods.cosets import CosetSearch, CubicFamilies, SmallComponents
from ..methods.excision import Excision, Filling
from ..methods.regions import Site
from ..methods.subgraphs import SubgraphSearch
from ..methods.tower_designs import suits_towers
from ..pool import Pool
from ..portfolio import WORK_PER_TASK
from ..tasks import LIFTS, SURGERY, SYMMETRIC, TOWERS, SearchTask
from .catch import Catch, Method
from .lift_search import BASE_ORDERS, LiftSearch
from .tower_hunt import TowerHunt

# A host further above the least order than this would need a cut beyond the solver's reach.
HOST_REACH, LARGEST_HOST, MOST_HOSTS = 1.2, 150_000, 2
HOST_OVER_MOORE, FAR_HOST_SHARE, POOR_HOST_SHARE = 5, 0.1, 0.01
# A region's weight before any experience, for even and for odd degree. Wide regions are slow, and seldom better.
SHAPES = {
    "subpolygon without its corners": (1, 0.05),
    "subpolygon": (0.3, 0.05),
    "wide subpolygon": (0.01, 0.01),
    "ball": (0.05, 1),
    "edge ball": (0.05, 1),
    "wide ball": (0.01, 0.05),
    "wide edge ball": (0.01, 0.05),
    "whole host": (0.01, 0.01),
}
# The two sides of a host, and some places on each, as the host need not be transitive.
PLACES = 6
# The best subgroups are tried again, some with more effort.
ELITE_SIZE, ELITE_SHARE, EFFORTS = 8, 0.3, (1, 1, 2, 2, 4, 8, 16)
# An arm's weight falls with this power of its best cut, relative to the best of all, down to a floor.
SELECTIVITY, LEAST_WEIGHT = 8, 0.004
# An arm's weight before experience is halved once it has had so many seconds.
SECONDS_OF_TRUST = 2
# Or an arm whose tasks end at once, with nothing, would be chosen thousands of times.
LEAST_CHARGE = 0.05
FILLING_WEIGHT, TOWER_WEIGHT = 0.3, 4
CUT_RULES = ("cut", "excised polygon")
# The symmetric search draws orders down to this share of the least, and prefers those with many divisors.
DEEPEST_SHARE, ORDERS_COMPARED, SURGERY_SHARE, PUBLISHED_SHARE = 0.8, 4, 0.1, 0.3
# Beside excision, the symmetric search pays only for graphs of about this order.
SMALL_ORDER = 150
# From this order on, lifts take over from it.
LARGE_ORDER = 2000


@dataclass
class Arm:
    name: str
    seconds: float = 0
    tasks: int = 0

    def weight(self, known: Spectrum) -> float:
        """0 if there is nothing to do."""
        raise NotImplementedError

    def method(self, known: Spectrum, random: Random) -> Method:
        raise NotImplementedError

    def trust(self) -> float:
        return SECONDS_OF_TRUST / (SECONDS_OF_TRUST + self.seconds)

    def learn(self, method: Method, catch: Catch) -> None:
        self.seconds, self.tasks = self.seconds + max(catch.seconds, LEAST_CHARGE), self.tasks + 1


@dataclass(kw_only=True)
class ExcisionArm(Arm):
    code: str
    shape: str
    side: int
    host_order: int
    share: float
    elite: list[tuple[int, Excision]] = field(default_factory=list)

    def weight(self, known: Spectrum) -> float:
        record = self.host_order - known.least_at_hand()
        cut = self.host_order - self.elite[0][0] if self.elite else 0
        prior = SHAPES[self.shape][known.k % 2] * self.trust()
        return self.share * max(LEAST_WEIGHT, prior, min(1, cut / max(record, 1)) ** SELECTIVITY)

    def method(self, known: Spectrum, random: Random) -> Method:
        below, seed = known.least_at_hand(), random.getrandbits(SEED_BITS)
        gaps = frozenset(open_orders(known) if self.share == 1 else ())
        if self.elite and random.random() < ELITE_SHARE:
            return replace(
                random.choice(self.elite)[1], below=below, seed=seed, effort=random.choice(EFFORTS), gaps=gaps
            )
        return Excision(
            Site(self.code, self.shape, random.randrange(self.side, self.places, 2)),
            known.g,
            below,
            seed,
            seed,
            gaps=gaps,
        )

    @property
    def places(self) -> int:
        return 2 if self.code.startswith('["polygon"') else PLACES

    def learn(self, method: Method, catch: Catch) -> None:
        super().learn(method, catch)
        if catch.score is not None and isinstance(method, Excision):
            same = [entry for entry in self.elite if entry[1].group_seed == method.group_seed]
            best = min([(catch.score, method), *same], key=lambda entry: entry[0])
            others = [entry for entry in self.elite if entry not in same]
            self.elite = sorted([best, *others], key=lambda entry: entry[0])[:ELITE_SIZE]


class FillingArm(Arm):
    def weight(self, known: Spectrum) -> float:
        return FILLING_WEIGHT * self.trust() if self.jobs(known) else 0

    def method(self, known: Spectrum, random: Random) -> Method:
        code, orders = random.choice(self.jobs(known))
        return Filling(code, known.g, orders, random.getrandbits(SEED_BITS))

    def jobs(self, known: Spectrum) -> list[tuple[str, frozenset[int]]]:
        """Each cut graph with the open orders just above it, up to the next order at hand."""
        gaps, step, jobs = set(open_orders(known)), 1 + known.k % 2, []
        for source in known._supply.sources:
            if (source.k, source.g) == (known.k, known.g) and source.n + step in gaps and source.rule()[0] in CUT_RULES:
                jobs.append(
                    (compact(source.rule()), frozenset(takewhile(gaps.__contains__, count(source.n + step, step))))
                )
        return jobs


class AmalgamArm(Arm):
    def weight(self, known: Spectrum) -> float:
        return float(known.g == 5 and known.k <= LARGEST_CLASS)

    def method(self, known: Spectrum, random: Random) -> Method:
        return AmalgamSearch(known.k, known.least_at_hand(), random.getrandbits(SEED_BITS), random.choice(EFFORTS))


@dataclass(kw_only=True)
class SubgraphArm(Arm):
    code: str

    def weight(self, known: Spectrum) -> float:
        return 1.0

    def method(self, known: Spectrum, random: Random) -> Method:
        return SubgraphSearch(self.code, known.k, known.least_at_hand(), random.getrandbits(SEED_BITS))


class CosetArm(Arm):
    handed_out = 0

    def weight(self, known: Spectrum) -> float:
        return 1.0 if known.g > 12 else LEAST_WEIGHT

    def method(self, known: Spectrum, random: Random) -> Method:
        k, g, below = known.k, known.g, size_to_beat(known)
        # What can be tried in full goes first, and once.
        methods: list[Method] = [*[CubicFamilies(g, below)] * (k == 3), *[SmallComponents(k, g, below)] * (g > 12)]
        self.handed_out += 1
        return [*methods[self.handed_out - 1 :], CosetSearch(k, g, below, random.getrandbits(SEED_BITS))][0]


def open_orders(known: Spectrum) -> list[int]:
    """Those between the least order and that of the least host."""
    supply = known._supply
    hosts = [s.n for s in supply.sources if s.k == known.k and s.g > known.g and s.n <= HOST_REACH * supply.least]
    return [n for n in range(supply.least, min(hosts, default=0), 1 + known.k % 2) if n not in supply.offers]


def size_to_beat(known: Spectrum) -> int:
    return min(known.least_at_hand(), MAX_ORDER, 2 * MAX_EDGES // known.k)


@dataclass(kw_only=True)
class LiftArm(Arm):
    base_order: int
    share: float
    found_at: float | None = None

    def weight(self, known: Spectrum) -> float:
        """A base that has lately paid gets several times the share of the others."""
        recent = 0 if self.found_at is None else SECONDS_OF_TRUST / (SECONDS_OF_TRUST + self.seconds - self.found_at)
        return self.share * (1 / len(BASE_ORDERS) + recent) * (known.g > 8)

    def method(self, known: Spectrum, random: Random) -> Method:
        return LiftSearch(known.k, known.g, size_to_beat(known), self.base_order, random.getrandbits(SEED_BITS))

    def learn(self, method: Method, catch: Catch) -> None:
        super().learn(method, catch)
        self.found_at = self.seconds if catch.witnesses else self.found_at


@dataclass(kw_only=True)
class TowerArm(Arm):
    share: float
    bandit: Bandit = field(default_factory=Bandit)

    def weight(self, known: Spectrum) -> float:
        return self.share * suits_towers(known.k, known.g, size_to_beat(known))

    def method(self, known: Spectrum, random: Random) -> Method:
        return TowerHunt(
            known.k, known.g, size_to_beat(known), random.getrandbits(SEED_BITS), self.bandit.suggest(random)
        )

    def learn(self, method: Method, catch: Catch) -> None:
        super().learn(method, catch)
        self.bandit.learn(catch.trials)


@dataclass(frozen=True)
class Searching:
    task: SearchTask

    def graphs(self) -> Iterator[KGGraph | int]:
        return iter(self.task.run().graphs)


@dataclass(kw_only=True)
class SearchArm(Arm):
    pool: Pool
    share: float

    def weight(self, known: Spectrum) -> float:
        return self.share * min(1, LARGE_ORDER / known.least_at_hand()) * (known.least_at_hand() <= MAX_SEARCH_ORDER)

    def method(self, known: Spectrum, random: Random) -> Method:
        k, g, step = known.k, known.g, 1 + known.k % 2
        top = known.least_at_hand() - step
        if (entry := published(k, g)) and entry.order <= top and random.random() < PUBLISHED_SHARE:
            top = entry.order
        orders = range(top, max(known.cage_order().lower, int(DEEPEST_SHARE * top)) - 1, -step) or [top]
        drawn = [orders[int(len(orders) * random.random() ** 2)] for _ in range(random.randint(1, ORDERS_COMPARED))]
        goal = Goal(k, g, max(drawn, key=lambda n: sum(n % d == 0 for d in range(1, 1 + isqrt(n)))))
        parent = self.pool.random_parent(goal, random) if random.random() < SURGERY_SHARE * (top < 1000) else None
        return Searching(
            SearchTask(goal.n, 0, goal, SURGERY if parent else SYMMETRIC, random.getrandbits(64), WORK_PER_TASK, parent)
        )


def excision_share(known: Spectrum, host: Source) -> float:
    """A cut saves a few per cent. That is the best hope only if the host is excellent for the girth above."""
    is_excellent = host.n < HOST_OVER_MOORE * moore_order(host.k, host.g)
    if not is_excellent:
        return POOR_HOST_SHARE
    return 1.0 if host.g == known.g + 1 and known.g % 2 else FAR_HOST_SHARE


def subgraph_arms(known: Spectrum) -> list[Arm]:
    """For the least polygon of this girth and a larger degree."""
    q = next(prime_powers(known.k))
    is_fit = known.g in POLYGON_GIRTHS and moore_order(q + 1, known.g) <= LARGEST_HOST
    return [SubgraphArm("regular subgraphs", code=compact(("polygon", q, known.g)))] * is_fit


def arms_for(known: Spectrum, pool: Pool) -> list[Arm]:
    reach = min(HOST_REACH * min(known.least_at_hand(), LARGEST_HOST), LARGEST_HOST)
    hosts = [s for s in known._supply.sources if s.k == known.k and s.g > known.g >= 5 and s.n <= reach]
    # At a polygon's girth a cut is a regular subgraph, which keeps much of the geometry.
    natural = [s for s in sorted(hosts, key=lambda s: s.n) if s.rule()[0] not in CUT_RULES or s.g in POLYGON_GIRTHS]
    arms: list[Arm] = [
        ExcisionArm(
            "excision",
            code=compact(host.rule()),
            shape=shape,
            side=side,
            host_order=host.n,
            share=excision_share(known, host),
        )
        for host in natural[:MOST_HOSTS]
        for shape in SHAPES
        for side in (0, 1)
    ]
    share = 1.0 if not arms or known.g not in (7, 11) else min(1.0, (SMALL_ORDER / known.least_at_hand()) ** 2)
    is_buildable = 2 * moore_order(known.k, known.g) < min(MAX_ORDER, 2 * MAX_EDGES // known.k)
    is_next_to_polygon = known.g in (7, 8, 11, 12)
    lift_share = is_buildable * (LEAST_WEIGHT if is_next_to_polygon else 1.0)
    return [
        CosetArm("coset graphs"),
        *arms,
        FillingArm("smaller cuts"),
        *subgraph_arms(known),
        AmalgamArm("amalgams"),
        *(LiftArm(LIFTS, base_order=order, share=lift_share) for order in BASE_ORDERS if lift_share),
        TowerArm(TOWERS, share=TOWER_WEIGHT * lift_share),
        SearchArm(SYMMETRIC, pool=pool, share=share),
    ]
