"""A long search just below the smallest known graphs, with the memory of one worker."""

from argparse import Namespace
from collections.abc import Iterator

import distributed
import psutil

from sage_kgspectra import search

BELOW_RECORDS = [
    (4, 9, range(240, 270)),
    (4, 10, range(288, 320)),
    (3, 13, range(240, 272, 2)),
    (5, 7, range(128, 152, 2)),
]
ROUNDS = 3


def megabytes(process: psutil.Process) -> int:
    return process.memory_info().rss // 10**6


def endurance(options: Namespace) -> Iterator[str]:
    if not options.minutes:
        yield "skipped: give --minutes M"
        return
    seconds = 60 * options.minutes / (ROUNDS * len(BELOW_RECORDS))
    # A Dask worker outlives each search, which a local one does not.
    with distributed.Client(processes=False, n_workers=1, threads_per_worker=1, dashboard_address=None) as client:
        for step, (k, g, orders) in enumerate(BELOW_RECORDS * ROUNDS, 1):
            found = search(k, g, orders, time=seconds, scheduler=client, store=options.store)
            yield (
                f"minute {step * seconds / 60:.0f}, ({k},{g}): found {[graph.order() for graph in found]}; "
                f"worker {sum(map(megabytes, psutil.Process().children()))} MB, "
                f"coordinator {megabytes(psutil.Process())} MB"
            )
