"""Checks each line of statements.tex against the graph or the certificate that it names.

The status is 0 if all of them hold, 1 if one fails, and 2 if the check could not be carried out.
"""

from __future__ import annotations

import hashlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from functools import lru_cache
from pathlib import Path

import kgecheck
from graph_checks import Failure, check_graph, decode, unchecked_properties

FOLDER = Path(__file__).resolve().parent.parent
STATEMENT = re.compile(r"\\(Graph|NoGraph|Sums|Unchecked|Open)\{(\d+)\}\{(\d+)\}" + r"\{([^{}]*)\}" * 3 + r"\{.*\}")
NO_GRAPH = "accepted: no connected {}{}-regular graph of girth {} has {} vertices\n"
GRAPH = "accepted: this is a connected {}-regular graph of girth {} with {} vertices\n"
# Lean's checker of graphs walks a Moore tree from every vertex.
MOST_STEPS_IN_LEAN = 10**11


def check_digests() -> None:
    listed = dict(line.split("  ", 1)[::-1] for line in (FOLDER / "SHA256SUMS").read_text().splitlines())
    for name in sorted({*listed, "statements.tex"}):
        if not (FOLDER / name).is_file():
            raise Failure(f"{name} is missing")
        if hashlib.sha256((FOLDER / name).read_bytes()).hexdigest() != listed.get(name):
            raise Failure(f"{name} was changed")


def build_checkers(scratch: Path, with_lean: bool) -> list[Path]:
    """The one in C, and then perhaps the one in Lean."""
    compiler = shlex.split(os.environ.get("CC") or "cc")
    subprocess.run([*compiler, "-O2", "-o", scratch / "kgcheck", FOLDER / "checkers" / "kgcheck.c"], check=True)
    lake = shutil.which("lake") if with_lean else None
    if not lake:
        return [scratch / "kgcheck"]
    print("Lean checks its proofs and builds its checker. This takes about two minutes.", flush=True)
    shutil.copytree(FOLDER / "checkers" / "lean", scratch / "lean")
    # Lean links with the C compiler that was installed beside it.
    settings = dict(os.environ, PATH=os.path.dirname(os.path.abspath(lake)) + os.pathsep + os.environ["PATH"])
    subprocess.run([os.path.abspath(lake), "-q", "build"], cwd=scratch / "lean", env=settings, check=True)
    return [scratch / "kgcheck", scratch / "lean" / ".lake" / "build" / "bin" / "kgverify"]


def require_acceptance(command: list[Path | str], name: str, expected: list[str]) -> None:
    with open(FOLDER / name, "rb") as file:
        done = subprocess.run(command, stdin=file, capture_output=True, text=True, errors="replace")
    if not (done.stdout.startswith("accepted") or done.stderr.startswith("rejected")):
        raise OSError(f"a checker gave no verdict on {name}: {done.stderr.strip()}")
    if done.returncode or done.stdout not in expected:
        raise Failure(f"{name} does not prove its statement. The checker says: {(done.stdout + done.stderr).strip()}")


@lru_cache(maxsize=None)  # noqa: UP033
def accepted_bound(name: str) -> kgecheck.Certificate:
    text = (FOLDER / name).read_bytes()
    try:
        kgecheck.check(text)
    except kgecheck.Rejected as reason:
        raise Failure(f"{name} does not prove its statement. The checker says: {reason}") from None
    return kgecheck.parse(text)


def check_sums(orders: list[int], first: int, step: int) -> None:
    """A run of sums that is as long as the least order gives every later order."""
    if not orders:
        raise Failure("there are no graphs to add up")
    last, sums = first + min(orders), 1
    for n in orders:
        while n <= last:
            sums, n = (sums | sums << n) & ((2 << last) - 1), 2 * n
    for n in range(first + first % step, last, step):
        if not sums >> n & 1:
            raise Failure(f"{n} is no sum of the orders of the graphs")


def check_statements(checkers: list[Path]) -> Counter[str]:
    counts: Counter[str] = Counter()
    orders: dict[tuple[int, int], list[int]] = {}
    for line in (FOLDER / "statements.tex").read_text("utf-8").splitlines():
        found = STATEMENT.fullmatch(line)
        if not found:
            raise Failure(f"statements.tex has a line that is no statement: {line[:60]}")
        kind, k, g, n, flags, name = found[1], int(found[2]), int(found[3]), found[4], found[5], found[6]
        subject = f"({k},{g}), order {n} {flags}".strip()
        if kind == "Graph":
            check_graph(decode((FOLDER / name).read_bytes()), k, g, int(n), flags)
            if int(n) * (k - 1) ** (g // 2) <= MOST_STEPS_IN_LEAN:
                for lean in checkers[1:]:
                    require_acceptance([lean, "--graph", str(k), str(g)], name, [GRAPH.format(k, g, n)])
                    counts["graphs also checked by Lean"] += 1
            orders.setdefault((k, g), []).append(int(n))
            left_out = unchecked_properties(flags)
            counts["graphs checked"] += 1
            counts["graphs with a property that was NOT checked"] += bool(left_out)
            print(f"ok: {subject} exists" + f"; NOT checked: {left_out}" * bool(left_out), flush=True)
        elif kind == "NoGraph" and name.endswith(".kge"):
            bound = accepted_bound(name)
            if (bound.k, bound.g) != (k, g) or not bound.first <= int(n) <= bound.last:
                raise Failure(f"{name} does not speak of {subject}")
            counts["orders checked against a certificate of the eigenvalue bound, in Python"] += 1
            print(f"ok: {subject} is impossible", flush=True)
        elif kind == "NoGraph":
            kinds = ["", "bipartite "] if "--bipartite" in flags.split() else [""]
            for checker in checkers:
                require_acceptance([checker], name, [NO_GRAPH.format(each, k, g, n) for each in kinds])
            counts["certificates checked" + " in C and in Lean" * (len(checkers) > 1)] += 1
            print(f"ok: {subject} is impossible", flush=True)
        elif kind == "Sums":
            check_sums(orders.get((k, g), []), int(n), 1 + k % 2)
            counts["thresholds whose arithmetic was checked"] += 1
            print(f"ok: ({k},{g}), every admissible order from {n} on is a sum of the orders above", flush=True)
        elif kind == "Unchecked":
            counts["statements NOT checked, as they rest on a theorem, a citation or a search to be repeated"] += 1
            print(f"not checked here: {subject}")
    return counts


def main(arguments: list[str]) -> int:
    if arguments not in ([], ["--no-lean"]):
        print("usage: check.sh [--no-lean]", file=sys.stderr)
        return 2
    try:
        check_digests()
        with tempfile.TemporaryDirectory() as scratch:
            checkers = build_checkers(Path(scratch), with_lean=not arguments)
            counts = check_statements(checkers)
    except Failure as failure:
        print(f"FAILED: {failure}", file=sys.stderr)
        return 1
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        print(f"The check could not be carried out: {error}", file=sys.stderr)
        return 2
    print("", *(f"{what}: {count}" for what, count in counts.items() if count), sep="\n")
    print("No check failed." + " Lean was not used." * (len(checkers) == 1))
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
