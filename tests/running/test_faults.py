"""Processes that die, or share a store."""

import signal
import time
from random import Random

import psutil
import pytest
from support import KGSPECTRA, engine_for, from_graph6, parameters, start, wait_for

from sage_kgspectra import ExecutorError, count_graphs, search, spectrum
from sage_kgspectra.constructions.steps.girth_lowering import lower_girth
from sage_kgspectra.proving import enumeration
from sage_kgspectra.running.process_executor import ProcessExecutor
from sage_kgspectra.storage.store import Store

HOPELESS = 204

pytestmark = pytest.mark.slow


def stored_codes(k, g):
    return {witness.checked().graph6() for witness in Store().witnesses("k = ? AND g = ?", (k, g))}


def codes_in_runs(k, g, n):
    return {lower_girth(run.graph(n), g).graph6() for run in Store().findings(k, g).runs if n in run.orders()}


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.fixture
def killings(monkeypatch):
    """Kills the worker that gets the 2nd, the 5th and the 9th task."""
    original, sent, killed = ProcessExecutor.submit, [], []

    def submit(executor, task):
        original(executor, task)
        sent.append(task)
        if len(sent) in (2, 5, 9):
            killed.append(next(iter(executor._running)).process)
            killed[-1].kill()

    monkeypatch.setattr(ProcessExecutor, "submit", submit)
    return killed


def test_a_lost_part_is_redone(killings, monkeypatch):
    monkeypatch.setattr(enumeration, "WORK_BEFORE_WORKERS", 5_000_000)
    assert count_graphs(3, 7, 30, at_least=True, jobs=2) == 546
    assert len(killings) == 3


def test_a_search_outlives_its_workers(killings):
    # One run of edge exchange can end a search before its ninth task.
    for _ in range(9):
        assert len(search(3, 7, range(24, 48, 2), from_scratch=True, jobs=2, time=600)) == 12
        if len(killings) == 3:
            break
    assert len(killings) == 3


def test_a_task_that_kills_every_worker_is_an_error(monkeypatch):
    monkeypatch.setattr("sage_kgspectra.bridges.helper_process.Helper.send", lambda helper, task: helper.process.kill())
    with pytest.raises(ExecutorError, match="workers died"):
        search(3, 7, 24, from_scratch=True)


def test_ctrl_c_loses_nothing_and_leaves_no_worker():
    with start(*KGSPECTRA, "search", 3, 13, HOPELESS, 1200, "--from-scratch", "--time", 600) as process:
        line = process.stdout.readline().strip()
        workers = psutil.Process(process.pid).children()
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130 and "Traceback" not in process.stderr.read()
    assert line in stored_codes(3, 13) | codes_in_runs(3, 13, 1200) and workers and all(map(is_gone, workers))


def test_a_killed_coordinator_has_stored_all_that_it_reported():
    random, reported = Random(1), set()
    for _ in range(5):
        with start(*KGSPECTRA, "search", 3, 9, *range(60, 600, 2), "--from-scratch", "--time", 600) as process:
            lines = [process.stdout.readline()]
            workers = psutil.Process(process.pid).children()
            time.sleep(random.uniform(0, 0.4))
            process.kill()
            lines += process.stdout.readlines()
        graphs = [line.strip() for line in lines if line.endswith("\n")]
        known = spectrum(3, 9, atlas=False)
        assert all(known.has_witness(len(from_graph6(line))) for line in graphs)
        reported.update(graphs)
        wait_for(lambda workers=workers: all(map(is_gone, workers)))
    assert reported & stored_codes(3, 9) and list(Store().rows("PRAGMA integrity_check")) == [("ok",)]


def test_a_killed_search_resumes_after_its_finished_tasks():
    with start(*KGSPECTRA, "search", 3, 13, HOPELESS, "--seed", 5, "--time", 600) as process:
        wait_for(lambda: Store().next_tasks(3, 13, 5).get(HOPELESS, 0) > 2)
        process.kill()
    resumed = engine_for(3, 13, [HOPELESS], from_scratch=False, seed=5)
    assert resumed.next_task().number == Store().next_tasks(3, 13, 5)[HOPELESS] > 2
    assert "symmetric search for" in repr(spectrum(3, 13).why(HOPELESS))


def test_two_searches_share_a_store():
    processes = [start(*KGSPECTRA, "search", 3, 8, "--from-scratch", "--jobs", 1, "--time", 600) for _ in range(2)]
    outputs = [process.communicate() for process in processes]
    assert [process.returncode for process in processes] == [0, 0], outputs
    assert all(parameters(from_graph6(line))[:2] == (3, 8) for output, _ in outputs for line in output.split())
    assert spectrum(3, 8, atlas=False).is_complete()
