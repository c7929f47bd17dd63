"""Moving a store's findings into the atlas."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..graphs.provenance import steps_of
from ..spectra.families import family_of, smallest_non_bipartite
from ..spectra.library import Library
from ..spectra.spectrum import Spectrum
from ..spectra.supply import Supply
from ..storage.atlas import Atlas
from ..storage.exhaustion import CERTIFICATE, IMPORTED_FROM, weight
from ..storage.findings import SMALLEST, Findings
from ..storage.store import Store

# Of each order, so that an imported graph does not hide one of our own.
GRAPHS_CONSIDERED = 8
# A hunt leaves a trail of larger graphs. Those far above the least are not worth checking at every `verify`.
ALWAYS_KEPT, NEAR_LEAST, LARGEST_EXTRA = 1000, 1.1, 100_000


@dataclass
class Merged:
    """The pairs that changed, and the exhaustions that were kept out, as (k, g, n)."""

    changed: list[tuple[int, int]] = field(default_factory=list)
    refuted: list[tuple[int, int, int]] = field(default_factory=list)
    unconfirmed: list[tuple[int, int, int]] = field(default_factory=list)


def merge(store: Store, atlas: Atlas, confirm: Callable[[int, int, int, bool], bool | None]) -> Merged:
    """Add what the atlas lacks, and drop what has become a sum.

    An exhaustion goes in only if ``confirm`` agrees, which is told whether it is to be certified.
    """
    merged = Merged()
    # From the largest girth down, so that each pair sees what its neighbours have just gained.
    for k, g in sorted(store.pairs(), reverse=True):
        old, new = atlas.findings(k, g), store.findings(k, g, GRAPHS_CONSIDERED)
        new.witnesses = [witness for witness in new.witnesses if witness.history().is_own_work()]
        for n, record in sorted(new.exhaustions.items()):
            record = {key: value for key, value in record.items() if key != IMPORTED_FROM}
            if weight(record) <= weight(old.exhaustions.get(n)):
                continue
            if not (verdict := confirm(k, g, n, CERTIFICATE in record)):
                (merged.unconfirmed if verdict is None else merged.refuted).append((k, g, n))
                del new.exhaustions[n]
            else:
                new.exhaustions[n] = record
        findings = Findings.union([old, new])
        kept = essentials(k, g, findings, Supply(k, g, findings.witnesses, Library([atlas]).neighbours(k, g)).least)
        if kept != old:
            atlas.write(k, g, kept)
            merged.changed.append((k, g))
    merged.changed.sort()
    return merged


def essentials(k: int, g: int, findings: Findings, least: int) -> Findings:
    """Keep the witnesses that neither smaller ones nor the families give, and the smallest non-bipartite one."""
    useful = [
        w
        for w in findings.witnesses
        if w.n <= max(ALWAYS_KEPT, least, min(NEAR_LEAST * min(least, LARGEST_EXTRA), LARGEST_EXTRA))
    ]
    findings = Findings(useful, findings.exhaustions, findings.effort)
    known, bare = Spectrum(k, g, findings), Supply(k, g, [])
    generators = set(known.generators())
    # Of one order the first is kept, unless only a later one can be replayed.
    ranked = sorted(findings.witnesses, key=lambda witness: steps_of(witness.history()) is None)
    kept = {w.n: w for w in reversed(ranked) if w.n in generators and w.n not in bare.offers}
    witnesses = [witness for n, witness in kept.items() if not family_of(k, g, n)]
    odd = min((w for w in ranked if not w.bipartite), key=lambda witness: witness.n, default=None)
    by_rule = smallest_non_bipartite(k, g)
    if g % 2 == 0 and odd is not None and odd not in witnesses and (by_rule is None or odd.n < by_rule.order()):
        witnesses.append(odd)
    effort = {
        key: round(seconds, 1)
        for key, seconds in findings.effort.items()
        if round(seconds, 1) and (key[0] == SMALLEST or known.status(key[0]) == "open")
    }
    return Findings(sorted(witnesses, key=lambda witness: witness.n), findings.exhaustions, effort)
