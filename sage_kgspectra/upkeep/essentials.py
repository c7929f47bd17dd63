"""The part of a pair's findings that the atlas keeps."""

from bisect import bisect_left
from collections import defaultdict
from dataclasses import replace

from ..arguments import MAX_RUN_ORDER
from ..graphs.provenance import steps_of
from ..requirements.table import SOUGHT_FOR
from ..spectra.families import family_of, smallest_non_bipartite
from ..spectra.runs import without
from ..spectra.spectrum import Spectrum
from ..spectra.supply import Kept, Supply
from ..storage.exhaustion import UNDER_REQUIREMENTS
from ..storage.findings import SMALLEST, Findings, RangeEffort, distinct_graphs
from ..storage.graph_run import GraphRun
from ..storage.witness import Witness
from .least_symmetric import least_symmetric

# A hunt leaves a trail of larger graphs. Those far above the least stay only if nothing else gives their order.
ALWAYS_KEPT, NEAR_LEAST, LARGEST_EXTRA = 1000, 1.1, 100_000


def essentials(k: int, g: int, old: Findings, new: Findings, neighbours: list[Kept]) -> Findings:
    findings = Findings.union([old, new])
    least = Supply(k, g, findings.at_hand, neighbours).least
    largest = max(ALWAYS_KEPT, least, min(NEAR_LEAST * min(least, LARGEST_EXTRA), LARGEST_EXTRA))
    witnesses = near_least(k, g, [w for w in findings.witnesses if w.n <= largest])
    others: list[Kept] = [*findings.runs, *(w for w in findings.witnesses if largest < w.n <= MAX_RUN_ORDER)]
    chosen = [*witnesses, *cheapest_cover(k, g, witnesses, others)]
    kept = Findings(sorted((w for w in chosen if isinstance(w, Witness)), key=lambda w: w.n), findings.exhaustions)
    kept.witnesses += [w for w in sought_for(findings.witnesses) if w not in kept.witnesses]
    for n in findings.counts:
        same_order = [w for w in [*kept.witnesses, *findings.witnesses] if w.n == n]
        kept.witnesses += [w for w in distinct_graphs(same_order) if w not in kept.witnesses]
    kept.empty_kinds, kept.counts = findings.empty_kinds, findings.counts
    kept.runs = sorted((run for run in chosen if isinstance(run, GraphRun)), key=lambda run: (run.n, run.code))
    taken = set(kept.witnesses)
    spare = [w for w in findings.witnesses if w not in taken and w.n <= LARGEST_EXTRA]
    kept.witnesses += least_symmetric(k, g, spare, kept, neighbours)
    kept.witnesses.sort(key=lambda witness: witness.n)
    known = Spectrum(k, g, kept, neighbours)
    kept.effort = {
        (n, seed, method): round(seconds, 1)
        for (n, seed, method), seconds in findings.effort.items()
        if round(seconds, 1) and is_still_wanted(known, n, method)
    }
    # Each side is narrowed first, so that effort that was merged before is counted once.
    kept.range_effort = Findings.union(Findings(range_effort=narrowed(part, known)) for part in (old, new)).range_effort
    return kept


def is_still_wanted(known: Spectrum, n: int, method: str) -> bool:
    """An order that exists may still be open under the requirement that the effort was for."""
    return n == SMALLEST or known.status(n) in (("open", "exists") if UNDER_REQUIREMENTS in method else ("open",))


def near_least(k: int, g: int, witnesses: list[Witness]) -> list[Witness]:
    """Those that neither smaller ones nor the families give, and the smallest non-bipartite one."""
    generators, bare = set(Supply(k, g, witnesses).closure.minimal), Supply(k, g, [])
    by_rule = {n for n, offer in bare.offers.items() if not offer.stride}
    # Of one order the first is kept, unless only a later one can be replayed.
    ranked = sorted(witnesses, key=lambda witness: steps_of(witness.history()) is None)
    first = {w.n: w for w in reversed(ranked) if w.n in generators and w.n not in by_rule}
    kept = [witness for n, witness in first.items() if not family_of(k, g, n)]
    odd = min((w for w in ranked if not w.bipartite), key=lambda witness: witness.n, default=None)
    odd_by_rule = smallest_non_bipartite(k, g)
    if g % 2 == 0 and odd is not None and odd not in kept and (odd_by_rule is None or odd.n < odd_by_rule.order()):
        kept.append(odd)
    return kept


def sought_for(witnesses: list[Witness]) -> list[Witness]:
    """For each requirement, one graph of each order that was found for it."""
    first = {(w.history().details.get(SOUGHT_FOR), w.n): w for w in reversed(witnesses)}
    return [witness for (requirement, _), witness in reversed(first.items()) if requirement]


def cheapest_cover(k: int, g: int, witnesses: list[Witness], options: list[Kept]) -> list[Kept]:
    """Few bytes of the options that, with sums and splices, give all the orders that the options give."""
    if not options:
        return []
    step, full = 1 + k % 2, Supply(k, g, [*witnesses, *options])
    orders = [set(each.orders()) if isinstance(each, GraphRun) else {each.n} for each in options]
    last, uses = max(map(max, orders)), defaultdict[int, set[int]](set)
    # At first, trust that splices will give their orders; then add what still lacks.
    for is_first in (True, False):
        chosen = [shortened(options[index], used) for index, used in uses.items()]
        missing = without(
            Supply(k, g, [*witnesses, *chosen]).missing(full.least, last), full.missing(full.least, last), step
        )
        needed = {
            n for low, high in missing for n in range(low, high + 1, step) if not (is_first and n in full.splices)
        }
        while useful := [index for index, own in enumerate(orders) if not own.isdisjoint(needed)]:
            best = min(useful, key=lambda i: len(options[i].code + options[i].provenance) / len(orders[i] & needed))
            uses[best] |= orders[best] & needed
            needed -= orders[best]
    return [shortened(options[index], used) for index, used in uses.items()]


def shortened(kept: Kept, used: set[int]) -> Kept:
    """An exchange without the steps after the last order that is used."""
    if not (isinstance(kept, GraphRun) and kept.is_exchange):
        return kept
    from ..constructions.steps.exchange import orders_along
    from ..storage.run_kinds import graph_of

    name, start, steps = kept.rule()
    every = orders_along(graph_of(start).order(), steps.split())
    # A run may turn back, so its last order in use need not be its least or its greatest.
    count = 1 + max(map(every.index, used))
    words, orders = steps.split()[:count], every[:count]
    shorter = GraphRun.of(kept.k, kept.g, orders, kept.bipartite, (name, start, " ".join(words)), kept.history())
    return replace(shorter, provenance=kept.provenance, source=kept.source)


def narrowed(findings: Findings, known: Spectrum) -> RangeEffort:
    """Each range cut down to its open orders."""
    effort: defaultdict[tuple[int, int, int, str], float] = defaultdict(float)
    runs = known.runs("open") if findings.range_effort else []
    orders = [n for low, high in runs for n in range(low, min(high, 2 * MAX_RUN_ORDER) + 1, 1 + known.k % 2)]
    by_parity = [[n for n in orders if n % 2 == parity] for parity in (0, 1)]
    for (first, last, seed, method), seconds in findings.range_effort.items():
        same = by_parity[first % 2]
        if (start := bisect_left(same, first)) < (stop := bisect_left(same, last + 1)):
            effort[same[start], same[stop - 1], seed, method] += seconds
    return {key: max(0.01, round(seconds, 2)) for key, seconds in effort.items()}
