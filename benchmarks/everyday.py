"""Girth, growth with the size of the input, and how soon the commands respond."""

import io
import signal
import subprocess
import sys
import time
import tracemalloc
from argparse import Namespace
from collections.abc import Iterator

from sage_kgspectra import cage, kg_graph, read_graphs, spectrum
from sage_kgspectra.kernels.graphs.girth import girth as girth_of

from .timing import timed, wall_timed

COMMAND = [sys.executable, "-m", "sage_kgspectra"]


def girth(options: Namespace) -> Iterator[str]:
    for graph in (spectrum(3, 8).graph(1000), spectrum(3, 12).graph(1000), cage(4, 12), cage(9, 8)):
        ours = min(timed(girth_of, graph.adjacency())[0] for _ in range(5))
        theirs = min(timed(graph.graph().girth)[0] for _ in range(3))
        yield f"{graph}: {1000 * ours:.3g} ms, Sage {1000 * theirs:.3g} ms, ratio {theirs / ours:.3g}"


def count(data: bytes) -> int:
    return sum(1 for _ in read_graphs(io.BytesIO(data)))


def peak_memory(data: bytes) -> int:
    tracemalloc.start()
    count(data)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def growth(options: Namespace) -> Iterator[str]:
    kg_graph(3, 8, 100)
    small, large = (timed(kg_graph, 3, 8, n)[0] for n in (10**5, 10**6))
    yield f"kg_graph(3, 8, n): {small:.2f} s for 10^5, {large:.2f} s for 10^6, ratio {large / small:.1f}"
    files = [(cage(3, 8).graph6() + "\n").encode() * copies for copies in (5000, 50_000)]
    small, large = (timed(count, data)[0] for data in files)
    less, more = map(peak_memory, files)
    yield f"reading 5000 and 50000 graphs: time ratio {large / small:.1f}, memory ratio {more / less:.2f}"


def start_up(*command: str) -> float:
    return min(wall_timed(subprocess.run, command, capture_output=True, check=True)[0] for _ in range(5))


def response(options: Namespace) -> Iterator[str]:
    sage = start_up(sys.executable, "-c", "import passagemath_graphs")
    for arguments in (["--help"], ["spectrum", "3", "8"], ["spectrum", "5", "7"]):
        ours = start_up(*COMMAND, *arguments)
        yield f"kgspectra {' '.join(arguments)}: {ours:.2f} s, importing Sage {sage:.2f} s, ratio {ours / sage:.2f}"
    hopeless = [*COMMAND, "search", "3", "13", "204"]
    yield f"--time 5 ends after {wall_timed(subprocess.run, [*hopeless, '--time', '5'], capture_output=True)[0]:.2f} s"
    with subprocess.Popen(hopeless, stderr=subprocess.DEVNULL) as process:
        time.sleep(4)
        process.send_signal(signal.SIGINT)
        yield f"Ctrl-C ends a search after {wall_timed(process.wait)[0]:.2f} s"
