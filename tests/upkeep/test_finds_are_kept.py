"""What a search or an enumeration finds is stored, listed, exported and imported."""

import json

import pytest
from support import engine_for, parameters

from sage_kgspectra import (
    FormatError,
    StoreError,
    StoreWarning,
    count_graphs,
    enumerate_graphs,
    export_store,
    import_graphs,
    spectrum,
)
from sage_kgspectra.proving import enumeration, journal
from sage_kgspectra.storage.findings import Findings
from sage_kgspectra.storage.store import Store
from sage_kgspectra.upkeep.essentials import essentials

ASKED = {"bipartite": False, "without_cycles": [5]}


@pytest.mark.parametrize("flags", [[], ["--count"], ["--count", "--at-least"]], ids=str)
def test_a_graph_that_settles_an_order_is_stored(flags, cli):
    assert spectrum(3, 4, **ASKED).status(14) == "open"
    for _ in range(2):
        assert cli("enumerate", 3, 4, 14, "--non-bipartite", "--without-cycles", 5, *flags)[0] == 0
    assert spectrum(3, 4, **ASKED).status(14) == "exists" and len(Store().graphs(3, 4, 9)) == 1


def test_a_graph_that_settles_nothing_is_not():
    assert count_graphs(3, 5, 14) == 8 and Store().pairs() == []


def test_a_store_that_cannot_be_written_does_not_cost_the_list(monkeypatch):
    def refuse(*_):
        raise StoreError("the disk is full")

    monkeypatch.setattr(Store, "add_graphs", refuse)
    with pytest.warns(StoreWarning, match="was not saved: :"):
        assert len(list(enumerate_graphs(3, 4, 14, **ASKED))) == 3


def test_an_empty_search_under_a_requirement_travels(tmp_path, cli):
    text, other = tmp_path / "text", tmp_path / "other"
    assert count_graphs(3, 5, 12, diameter=4) == 0
    assert "(3,5,12): no graph of diameter 4, by our search" in cli("list", 3, 5)[1] and cli("list", 3, 6)[1] == ""
    export_store(text)
    assert "reports of non-existence: 1" in cli("import", text, "--store", other)[2]
    assert "as someone reports" in cli("list", "--store", other)[1]

    def kinds():
        return [item.kind for item in spectrum(3, 5, diameter=4, store=other).why(12).evidence]

    assert kinds() == ["cited"] and count_graphs(3, 5, 12, diameter=4, store=other) == 0 and kinds() == ["computed"]
    assert import_graphs(text, store=other) == 0 and kinds() == ["computed"]


def test_a_false_report_is_refused_or_yields_to_a_graph(tmp_path):
    def report(n, key, options):
        command = f"kgspectra enumerate 3 4 {n} --count {options}"
        record = {"command": command, "version": "0", "tasks": 1, "work": 1, "seconds": 1}
        lines = [
            {"format": "kgspectra atlas", "version": 3, "k": 3, "g": 4},
            {"n": n, "none_with": key, "search": record},
        ]
        (tmp_path / "text").write_text("\n".join(map(json.dumps, lines)))
        return tmp_path / "text"

    with pytest.raises(FormatError, match="against this verdict"):
        import_graphs(report(8, '{"bipartite":true}', "--bipartite"))
    with pytest.raises(FormatError, match="no argument 'colour'"):
        import_graphs(report(8, '{"colour":1}', "--colour 1"))
    import_graphs(report(14, '{"bipartite":false,"without_cycles":[5]}', "--non-bipartite --without-cycles 5"))
    assert spectrum(3, 4, **ASKED).status(14) == "impossible" and count_graphs(3, 4, 14, **ASKED) == 3
    assert parameters(spectrum(3, 4, **ASKED).graph(14)) == (3, 4, 14)


def test_an_unfinished_search_shows_and_so_does_its_resumption(monkeypatch, cli):
    command = ["enumerate", 3, 6, 20, "--count", "--diameter", 7, "--jobs", 1]
    monkeypatch.setattr(enumeration, "WORK_BEFORE_WORKERS", 20_000)
    monkeypatch.setattr(enumeration, "WORK_PER_TASK", 20_000)
    monkeypatch.setattr(journal, "SECONDS_BETWEEN_SAVES", 0)
    record = journal.Journal.record

    def interrupted(self, *arguments):
        record(self, *arguments)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(journal.Journal, "record", interrupted)
        assert cli(*command)[0] == 130
    assert "`kgspectra enumerate 3 6 20 --count --diameter 7` resumes it" in cli("list", 3, 6, 20)[1]
    assert "an unfinished exhaustive search for" in repr(spectrum(3, 6, diameter=7).why(20))
    monkeypatch.setattr(enumeration, "WORK_PER_TASK", 10**9)
    monkeypatch.setattr(enumeration, "WORK_BEFORE_WORKERS", 10**9)
    assert cli(*command)[1] == "0\n" and "unfinished" not in cli("list")[1]
    assert "were finished by an earlier run" in repr(spectrum(3, 6, diameter=7).why(20))


def test_the_effort_under_a_requirement_shows_there_alone():
    engine = engine_for(3, 12, [140], diameter=7)
    task = engine.next_task()
    engine.absorb([(task, task.run())])
    engine.write_effort()
    assert "without result" in repr(spectrum(3, 12, diameter=7).why(140))
    assert "no search so far" in repr(spectrum(3, 12, diameter=8).why(140))


def test_the_atlas_keeps_the_effort_under_a_requirement_on_an_order_that_exists():
    under = "surgery for a graph that is not bipartite"
    effort = {(14, 0, "surgery"): 1.0, (14, 0, under): 2.0, (12, 0, under): 3.0}
    assert essentials(3, 6, Findings(), Findings(effort=effort), []).effort == {(14, 0, under): 2.0}


def test_an_export_whose_keys_were_reordered(tmp_path):
    assert count_graphs(3, 4, 14, **ASKED) == 3
    export_store(tmp_path / "text")
    entries = map(json.loads, (tmp_path / "text").read_text().splitlines())
    (tmp_path / "text").write_text("\n".join(json.dumps(dict(reversed(entry.items()))) for entry in entries))
    assert import_graphs(tmp_path / "text", store=tmp_path / "other") == 1
