"""Regular factors of a bipartite host of larger degree, for every even order down to where they give out."""

from contextlib import suppress
from functools import lru_cache, partial
from random import Random

from ...arguments import MAX_RUN_ORDER
from ...constructions.steps.peeling import peeling_of
from ...errors import InputError
from ...graphs.history import made_from
from ...spectra.supply import Supply
from ...storage.graph_run import GraphRun
from ...storage.run_kinds import graph_of
from ...storage.witness import Witness, compact, rule_in
from ..goal import Attempt
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool
from ..shared.peeling_hosts import host_shares, wanted_within

# The factors of a host of degree D end near the share k/D of its order, and seldom this much below.
REACH = 0.93
CORE_RULES = ("affine", "balls", "hyperplanes", "section", "baer")


def peel(attempt: Attempt, random: Random, host: str, core: str | None, stored: Witness | None, orders: range) -> None:
    """Keep the run if it reaches one of the ``orders``."""
    k, seed, attempt.worked_on = attempt.goal.k, random.getrandbits(30), orders
    graph, core_rule = graph_of(rule_in(host)), core and rule_in(core)
    # A core that fell apart was mended, and is then no part of the host.
    with suppress(InputError):
        peeling = peeling_of(graph, core_rule and graph_of(core_rule) or None, k, seed)
        while peeling.step():
            pass
        if peeling.n <= orders[-1]:
            history = made_from("taking a regular factor", stored.checked() if stored else graph)
            rule = "peeled", rule_in(host), core_rule, k, seed
            attempt.runs.append(GraphRun.of(k, graph.girth(), range(peeling.n, graph.order(), 2), True, rule, history))


@lru_cache(maxsize=2)
def hosts(supply: Supply) -> dict[tuple[str, str | None], range]:
    """The code of each host, with each core in it or none, and the even orders that its factors might have."""
    options: dict[tuple[str, str | None], range] = {}
    sources = [(s, s.rule()) for s in supply.sources if s.bipartite and s.g >= supply.g and s.n <= MAX_RUN_ORDER]
    for host, rule in sources:
        if host.k > supply.k and rule[0] not in CORE_RULES:
            cores = [
                compact(other)
                for part, other in sources
                if (rule[0] == "polygon" and other[0] in CORE_RULES and (other[1], part.g) == rule[1:])
                or (other[0] == "cut" and compact(other[1]) == compact(rule))
            ]
            orders = range(int(REACH * host.n * supply.k / host.k) // 2 * 2, host.n, 2)
            options |= {(compact(rule), core): orders for core in (*cores, None)}
    return options


def wanted_among(target: Target, orders: range) -> range:
    inside = wanted_within(target, orders)
    # At odd girth, a graph of one vertex more would do.
    highest = next((n + n % 2 for n in reversed(inside) if n % 2 <= target.goal.g % 2), 0)
    return range(orders.start, min(highest + 1, orders.stop), 2)


def fits(target: Target, pool: Pool, experience: Experience) -> dict[tuple[str, str | None], float]:
    if target.goal.requirements or target.goal.g < 5 or (pool.plain and target.goal.g % 2):
        return {}
    options = hosts(pool.supply(target.goal.k, target.goal.g))
    return host_shares((setting for setting, orders in options.items() if wanted_among(target, orders)), experience)


def propose(target: Target, pool: Pool, _: Experience, setting: tuple[str, str | None], random: Random) -> Job | None:
    orders = wanted_among(target, hosts(pool.supply(target.goal.k, target.goal.g))[setting])
    return partial(peel, host=setting[0], core=setting[1], stored=pool.with_code(setting[0]), orders=orders)


METHOD = ScheduledMethod("factors of a host", fits, propose)
