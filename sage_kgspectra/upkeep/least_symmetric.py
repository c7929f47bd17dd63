"""Graphs whose orders the atlas has anyway, but which are its least with some symmetry."""

from collections.abc import Iterator

from ..requirements.symmetry import NAMES, Symmetry
from ..requirements.table import Requirements
from ..spectra.restricted_supply import RestrictedSupply
from ..spectra.supply import Kept, Supply
from ..storage.findings import Findings
from ..storage.witness import Witness


def least_symmetric(k: int, g: int, spare: list[Witness], kept: Findings, neighbours: list[Kept]) -> list[Witness]:
    """Those of the ``spare`` graphs that have a symmetry at a smaller order than ``kept`` shows it."""
    needed: list[Witness] = []
    for witness, asked in first_with_each_symmetry(spare):
        witnesses = [*kept.witnesses, *needed]
        least = RestrictedSupply(Supply(k, g, [*kept.at_hand, *needed], neighbours), witnesses, asked).least
        if witness not in needed and (least is None or witness.n < least):
            needed.append(witness)
    return needed


def first_with_each_symmetry(witnesses: list[Witness]) -> Iterator[tuple[Witness, Requirements]]:
    unmet = [Requirements.of({Symmetry.keyword: name}) for name in NAMES]
    for witness in sorted(witnesses, key=lambda witness: witness.n):
        if not unmet:
            return
        graph = witness.checked()
        for asked in [each for each in unmet if each.is_met_by(graph)]:
            unmet.remove(asked)
            yield witness, asked
