"""Moving a store's findings into the atlas."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..requirements.table import Requirements
from ..spectra.library import Library
from ..storage.atlas import Atlas
from ..storage.exhaustion import CERTIFICATE, IMPORTED_FROM, weight
from ..storage.store import Store
from .essentials import essentials

# Of each order, so that an imported graph does not hide one of our own.
GRAPHS_CONSIDERED = 200


@dataclass
class Merged:
    """The pairs that changed, and the exhaustions that were kept out, as (k, g, n)."""

    changed: list[tuple[int, int]] = field(default_factory=list)
    refuted: list[tuple[int, int, int]] = field(default_factory=list)
    unconfirmed: list[tuple[int, int, int]] = field(default_factory=list)


def merge(store: Store, atlas: Atlas, confirm: Callable[..., bool | None]) -> Merged:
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
        for n, key in sorted(new.empty_kinds.keys() - old.empty_kinds.keys()):
            if not (verdict := confirm(k, g, n, False, asked=Requirements.from_key(key))):
                (merged.unconfirmed if verdict is None else merged.refuted).append((k, g, n))
                del new.empty_kinds[n, key]
        new.runs = [run for run in new.runs if run.history().is_own_work()]
        kept = essentials(k, g, old, new, Library([atlas]).neighbours(k, g))
        if kept != old:
            atlas.write(k, g, kept)
            merged.changed.append((k, g))
    merged.changed.sort()
    return merged
