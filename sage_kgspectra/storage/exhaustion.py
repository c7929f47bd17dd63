"""The record of an exhaustive search that finished: it found no graph, or listed them all."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..requirements.table import NOTHING, Requirements
from ..theory.evidence import Evidence
from ..version import VERSION

# The key under which a record names the file that it was imported from. Such a record is only someone's word.
IMPORTED_FROM = "imported_from"
CERTIFICATE = "certificate"
RESUMED = "resumed"
# The version of the checker in Lean that accepted the certificate.
VERIFIED_BY = "verified_by"
UNDER_REQUIREMENTS = " for a graph "


class Resumed(NamedTuple):
    """What a run took from the store, as an earlier run had left it."""

    parts: int
    seconds: float

    def statement(self, all_parts: int) -> str:
        return (
            f"{self.parts} of the {all_parts} parts ({self.seconds:.0f} core-seconds) were finished by an earlier "
            "run, and were taken from the store without being checked again"
        )


def command(k: int, g: int, n: int, at_least: bool) -> str:
    return f"kgspectra enumerate {k} {g} {n} --count" + " --at-least" * at_least


def exhaustion_record(k: int, g: int, n: int, at_least: bool, tasks: int, work: int, seconds: float) -> dict[str, Any]:
    costs = {"tasks": tasks, "work": work, "seconds": round(seconds, 2)}
    return {"command": command(k, g, n, at_least), "version": VERSION, **costs}


def proof_command(k: int, g: int, n: int, asked: Requirements = NOTHING, verified: bool = False) -> str:
    return f"kgspectra prove {k} {g} {n} {asked.options()}".rstrip() + " --verified" * verified


def with_certificate(
    k: int, g: int, n: int, record: dict[str, Any], digest: str, size: int, asked: Requirements = NOTHING
) -> dict[str, Any]:
    certificate = {"command": proof_command(k, g, n, asked), "sha256": digest, "bytes": size}
    return {**record, CERTIFICATE: {**certificate, "seconds": record["seconds"]}}


def with_verification(record: dict[str, Any], checker: str) -> dict[str, Any]:
    return {**record, VERIFIED_BY: checker}


def with_resumption(record: dict[str, Any], resumed: Resumed) -> dict[str, Any]:
    return {**record, RESUMED: [resumed.parts, round(resumed.seconds, 2)]} if resumed.parts else record


def resumption_note(record: Mapping[str, Any]) -> str:
    return f"; {Resumed(*record[RESUMED]).statement(record['tasks'])}" if RESUMED in record else ""


def certification(record: Mapping[str, Any]) -> list[Evidence]:
    """The size and the digest are not shown: they depend on how a run was split, and a repeat gives others."""
    if not (certificate := record.get(CERTIFICATE)):
        return []
    statement = (
        f"an independent checker accepted its certificate{resumption_note(record)}; "
        f"repeat it with `{certificate['command']}`, which took {max(certificate['seconds'], 0.1):.1f} core-seconds"
    )
    if VERIFIED_BY not in record:
        return [Evidence("certified", statement)]
    proved = (
        f"that checker is the one that is proved correct in Lean; use it with `{certificate['command']} --verified`"
    )
    return [Evidence("certified", statement), Evidence("verified", proved)]


def weight(record: Mapping[str, Any] | None) -> int:
    """Of two records for one order, the one of more weight is kept."""
    if record is None or IMPORTED_FROM in record:
        return int(record is not None)
    return 2 + 2 * (CERTIFICATE in record) + 2 * (VERIFIED_BY in record) + (RESUMED not in record)


def checked_record(k: int, g: int, n: Any, record: Any, asked: Requirements = NOTHING) -> dict[str, Any]:
    """Raise ``ValueError`` unless it is whole, and speaks of this very order."""
    if not isinstance(n, int) or not isinstance(record, dict):
        raise ValueError("it is no record of an exhaustive search")
    if missing := [name for name in ("command", "version", "tasks", "work", "seconds") if name not in record]:
        raise ValueError(f"it lacks its {missing[0]}")
    if record["command"] not in (command(k, g, n, False), command(k, g, n, True)):
        raise ValueError(f"its command is not that of order {n}")
    if not all(is_amount(record[name]) for name in ("tasks", "work", "seconds")):
        raise ValueError("its costs are no numbers")
    if CERTIFICATE in record and not is_certificate(record[CERTIFICATE], proof_command(k, g, n, asked)):
        raise ValueError("its certificate is not whole, or of another order")
    if VERIFIED_BY in record and not (CERTIFICATE in record and isinstance(record[VERIFIED_BY], str)):
        raise ValueError("it is called verified, but lacks its certificate or its checker")
    resumed = record.get(RESUMED, [0, 0])
    if not (isinstance(resumed, list) and len(resumed) == 2 and all(map(is_amount, resumed))):
        raise ValueError("its account of an earlier run is damaged")
    return record


def is_certificate(entry: Any, expected_command: str) -> bool:
    return (
        isinstance(entry, dict)
        and entry.get("command") == expected_command
        and isinstance(entry.get("sha256"), str)
        and is_amount(entry.get("bytes"))
        and is_amount(entry.get("seconds"))
    )


def is_amount(value: Any) -> bool:
    return isinstance(value, int | float) and 0 <= value < math.inf


def kind_record(k: int, g: int, n: int, asked: Requirements, record: Mapping[str, Any]) -> dict[str, Any]:
    return {**record, "command": f"{command(k, g, n, False)} {asked.options()}"}


def checked_kind_record(k: int, g: int, n: Any, key: Any, record: Any) -> dict[str, Any]:
    """Raise ``ValueError`` or ``TypeError`` unless it speaks of this very order and these requirements."""
    asked = Requirements.from_key(key)
    if not (
        asked and key == asked.key() and isinstance(record, dict) and record == kind_record(k, g, n, asked, record)
    ):
        raise ValueError(f"its command is not that of order {n} and its requirements")
    checked_record(k, g, n, {**record, "command": command(k, g, n, False)}, asked)
    return record


def effort_suffix(asked: Requirements) -> str:
    """Ends the name of the method in a record of effort. Stores have it so, and it must not change."""
    return f"{UNDER_REQUIREMENTS}{asked}" * bool(asked)


def count_record(record: Mapping[str, Any], count: int) -> dict[str, Any]:
    return {**record, "count": count}


def checked_count_record(k: int, g: int, n: Any, record: Any) -> dict[str, Any]:
    if type(checked_record(k, g, n, record).get("count")) is not int:
        raise ValueError("it lacks its count")
    return record
