"""Exhaustive generation under a requirement beside Jooken's programs, one core each, and random graphs."""

import subprocess
import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean
from typing import Any

from sage_kgspectra import KGGraph, count_graphs

from .timing import timed

WITHOUT_NEXT_LENGTH = [(3, 3, 18), (3, 5, 26), (3, 7, 36), (3, 7, 40), (4, 3, 18), (4, 5, 42), (3, 9, 66)]
# Each ends with the number of girth cycles through an edge.
EDGE_GIRTH_REGULAR = [(3, 5, 20, 2), (3, 6, 24, 2), (3, 7, 28, 4), (3, 8, 40, 8), (4, 5, 20, 8), (4, 6, 30, 21)]
RANDOM = """
import re
from sage_kgspectra import random_kg_graph
random_kg_graph(3, 8, {}, seed=0)
print(int(re.search("VmHWM:(.*)kB", open("/proc/self/status").read())[1]) // 1000)
"""


def graphs_listed(program: Path, arguments: tuple[int, ...], limit: float) -> list[str] | None:
    try:
        result = subprocess.run(
            [program.resolve(), *map(str, arguments)], capture_output=True, text=True, timeout=limit
        )
    except subprocess.TimeoutExpired:
        return None
    return [line for line in result.stdout.splitlines() if " " not in line]


def compared(
    case: tuple[int, int, int], asked: dict[str, Any], programs: list[Path], arguments: tuple[int, ...], limit: float
) -> tuple[float, str]:
    """Beside the fastest of the programs, whose graphs of larger girth are not counted."""
    ours, count = timed(count_graphs, *case, jobs=1, **asked)
    theirs, is_finished = limit, False
    for program in programs:
        seconds, codes = timed(graphs_listed, program, arguments, 1.5 * theirs if is_finished else limit)
        if codes is not None:
            if (their_count := sum(KGGraph(code).girth() == case[1] for code in codes)) != count:
                raise SystemExit(f"{case}: we count {count} and {program.name} {their_count}")
            theirs, is_finished = min(theirs, seconds), True
        elif not is_finished:
            theirs = min(theirs, seconds)
    ending = "" if is_finished else " at least, as the peer did not finish"
    return (
        theirs / ours,
        f"{case} {asked}: {count} graphs, {ours:.3g} s, peer {theirs:.3g} s, ratio {theirs / ours:.3g}{ending}",
    )


def with_mean(rows: Iterator[tuple[float, str]]) -> Iterator[str]:
    # The first count loads the kernels.
    count_graphs(3, 5, 10, jobs=1)
    ratios = []
    for ratio, line in rows:
        ratios.append(ratio)
        yield line
    yield f"geometric mean: {geometric_mean(ratios):.3g}"


def without_cycles(options: Namespace) -> Iterator[str]:
    if not options.without_cycles:
        return iter(["skipped: give --without-cycles PROGRAM"])
    return with_mean(
        compared((k, g, n), {"without_cycles": [g + 1]}, [options.without_cycles], (n, k, g), options.limit)
        for k, g, n in WITHOUT_NEXT_LENGTH
    )


def girth_regular(options: Namespace) -> Iterator[str]:
    if not options.girth_regular:
        return iter(["skipped: give --girth-regular FOLDER"])
    programs = sorted(options.girth_regular.glob("generateRGLambda*Executable"), reverse=True)
    return with_mean(
        compared((k, g, n), {"girth_cycles_per_edge": each}, programs, (n, k, g, each), options.limit)
        for k, g, n, each in EDGE_GIRTH_REGULAR
    )


def random_graphs(options: Namespace) -> Iterator[str]:
    for n in (10**5, 10**6):
        seconds, megabytes = timed(subprocess.check_output, [sys.executable, "-c", RANDOM.format(n)])
        yield f"random_kg_graph(3, 8, {n}): {seconds:.1f} s, {int(megabytes)} MB"
