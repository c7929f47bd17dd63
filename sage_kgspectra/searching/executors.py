"""Where tasks run. A task is a picklable object with a ``run`` method."""

import contextlib
import os
import pickle
import selectors
import subprocess
import sys
from collections import Counter, deque
from typing import IO, Any, Protocol, cast

from .. import arguments
from ..errors import ExecutorError

MOST_LOSSES = 5
MOST_JOBS = 1024


class Executor(Protocol):
    def capacity(self) -> int:
        """How many tasks to keep submitted."""

    def submit(self, task: Any) -> None: ...

    def finished(self, timeout: float) -> list[tuple[Any, Any]]:
        """Wait for (task, result) pairs. A task whose worker dies is run again, never dropped."""

    def close(self) -> None:
        """Abandon what is still running."""


def job_count(jobs: Any) -> int:
    if jobs is not None:
        return arguments.integer("the number of jobs", jobs, 1, MOST_JOBS)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def open_executor(jobs: int, scheduler: Any) -> Executor:
    if scheduler is None:
        return ProcessExecutor(jobs)
    from .dask_executor import DaskExecutor

    return DaskExecutor(scheduler)


class InlineExecutor:
    """Runs each task in this process, which saves starting another."""

    def __init__(self) -> None:
        self._waiting: deque[Any] = deque()

    def capacity(self) -> int:
        return 1

    def submit(self, task: Any) -> None:
        self._waiting.append(task)

    def finished(self, timeout: float) -> list[tuple[Any, Any]]:
        task = self._waiting.popleft()
        return [(task, task.run())]

    def close(self) -> None:
        self._waiting.clear()


class ProcessExecutor:
    """Fresh interpreters on pipes.

    ``multiprocessing`` will not do: forking can hang libgap, and spawning runs
    the user's script again.
    """

    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self._waiting: deque[Any] = deque()
        self._workers: list[subprocess.Popen[bytes]] = []
        self._running: dict[subprocess.Popen[bytes], Any] = {}
        self._losses: Counter[int] = Counter()

    def capacity(self) -> int:
        return self._jobs + 1

    def submit(self, task: Any) -> None:
        self._waiting.append(task)
        self._hand_out()

    def finished(self, timeout: float) -> list[tuple[Any, Any]]:
        results = []
        with selectors.DefaultSelector() as selector:
            for worker in self._running:
                selector.register(cast(IO[bytes], worker.stdout), selectors.EVENT_READ, worker)
            ready = [key.data for key, _ in selector.select(timeout)]
        for worker in ready:
            task = self._running.pop(worker)
            try:
                succeeded, result = pickle.load(worker.stdout)
            except (EOFError, pickle.UnpicklingError):
                self._lose(worker, task)
                continue
            if not succeeded:
                raise result
            self._losses.pop(id(task), None)
            results.append((task, result))
        self._hand_out()
        return results

    def close(self) -> None:
        for worker in list(self._workers):
            self._stop(worker)

    def _hand_out(self) -> None:
        while self._waiting and len(self._running) < self._jobs:
            worker = next((w for w in self._workers if w not in self._running), None) or self._start()
            task = self._running[worker] = self._waiting.popleft()
            # A dead worker shows up as the end of its output.
            with contextlib.suppress(BrokenPipeError):
                pickle.dump(task, cast(IO[bytes], worker.stdin))
                cast(IO[bytes], worker.stdin).flush()

    def _start(self) -> "subprocess.Popen[bytes]":
        environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}
        # Its own session keeps Ctrl-C for the coordinator to handle.
        worker = subprocess.Popen(
            [sys.executable, "-P", "-m", f"{__package__}.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=environment,
            start_new_session=True,
        )
        self._workers.append(worker)
        return worker

    def _lose(self, worker: "subprocess.Popen[bytes]", task: Any) -> None:
        self._stop(worker)
        self._losses[id(task)] += 1
        if self._losses[id(task)] == MOST_LOSSES:
            raise ExecutorError(f"{MOST_LOSSES} workers died on one task, the last with status {worker.returncode}")
        self._waiting.appendleft(task)

    def _stop(self, worker: "subprocess.Popen[bytes]") -> None:
        self._workers.remove(worker)
        worker.kill()
        with contextlib.suppress(BrokenPipeError), worker:
            pass
