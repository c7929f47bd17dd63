"""Girth 7 from the regular subgraphs of a quadrangle of even order: every order down to that of the largest cut."""

from functools import lru_cache, partial
from math import inf
from random import Random

from ...constructions.algebraic.elation_cuts import METHOD_NAME, elation_cut, is_fit_host, orders_from
from ...graphs.history import made_from
from ...spectra.supply import Supply
from ...storage.graph_run import GraphRun
from ...storage.run_kinds import graph_of
from ...storage.witness import Witness, compact, rule_in
from ..goal import Attempt
from ..method import Experience, Job, ScheduledMethod, Target
from ..pool import Pool


def cut_along_elations(attempt: Attempt, random: Random, host: str, stored: Witness | None) -> None:
    graph = stored.checked() if stored else graph_of(rule_in(host))
    if orders := orders_from(graph):
        attempt.offer(elation_cut(graph, orders[0]))
        rule, history = ("elations", rule_in(host)), made_from(METHOD_NAME, graph)
        attempt.runs.append(GraphRun.of(graph.degree(), 7, orders, False, rule, history))


@lru_cache(maxsize=2)
def hosts(supply: Supply) -> dict[str, int]:
    """The code and the order of each."""
    near = (host for host in supply.sources if (host.k, host.g) == (supply.k, 8) and host.length == 1)
    return {compact(host.rule()): host.n for host in near if is_fit_host(host.rule(), host.k)}


def fits(target: Target, pool: Pool, experience: Experience) -> dict[str, float]:
    """A host takes a moment, and always gives the same graphs."""
    k, g = target.goal.k, target.goal.g
    if g != 7 or k.bit_count() > 1 or not target.orders or target.goal.requirements:
        return {}
    options = hosts(pool.supply(k, g)).items()
    in_reach = (host for host, n in options if n - k * k <= target.orders[-1] and target.orders[0] < n)
    return {host: inf for host in in_reach if host not in experience.handed_out}


def propose(target: Target, pool: Pool, experience: Experience, host: str, random: Random) -> Job | None:
    return partial(cut_along_elations, host=host, stored=pool.with_code(host)) if experience.is_first(host) else None


METHOD = ScheduledMethod("elation cuts", fits, propose)
