"""The saved proofs that the results page offers must go on where they stopped."""

import lzma
import re

import pytest
from support import ROOT

from sage_kgspectra import spectrum
from sage_kgspectra.proving.parts import Problem
from sage_kgspectra.proving.saved_proof import SavedProof
from sage_kgspectra.proving.segments import SegmentTask
from sage_kgspectra.storage.store import Store

DOC = ROOT / "doc"
SECTION = (DOC / "results.rst").read_text().partition("Unfinished proofs")[2]
ROWS = [tuple(map(int, row)) for row in re.findall(r"^\((\d+),(\d+),(\d+)\) +(\d+) ", SECTION, re.MULTILINE)]


@pytest.fixture
def store(store_path):
    store_path.write_bytes(lzma.decompress((DOC / "unfinished.sqlite.xz").read_bytes()))
    return Store(store_path)


def test_the_page_lists_every_saved_run(store):
    assert len(store.rows("SELECT key FROM runs", ())) == len(ROWS) > 0


@pytest.mark.parametrize("row", ROWS, ids=str)
def test_a_run_is_no_verdict_and_its_next_part_joins_up(row, store):
    k, g, n, seconds = row
    assert spectrum(k, g, store=store.path).status(n) == "open"
    problem = Problem(k, g, n, listing=False)
    saved = SavedProof(store, problem, None)
    assert round(saved.seconds) == seconds
    result = SegmentTask(problem, min(saved.pending), 10**6, False).run()
    assert result.answer.accepted
    assert result.link().decode().split()[0] in {link.split()[1] for link in saved.links}
