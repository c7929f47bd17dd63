"""No output lands on a store or on an input."""

import os
import subprocess

import pytest
from support import KGSPECTRA

from sage_kgspectra import InputError, cage, export_store, export_to_gap, import_graphs, prove, spectrum
from sage_kgspectra.storage.atlas import Atlas

WRITERS = {
    "prove": lambda path: prove(3, 8, 32, path),
    "export_store": export_store,
    "export_to_gap": lambda path: export_to_gap(cage(3, 5), path),
    "picture": lambda path: spectrum(3, 5).plot().save(path, format="png"),
}


@pytest.mark.parametrize("writer", WRITERS)
def test_a_store_is_never_written_over(writer, store_path, tmp_path):
    with pytest.raises(InputError, match="the store itself"):
        WRITERS[writer](store_path)
    other = tmp_path / "other"
    for path in (store_path, other):
        import_graphs(cage(3, 5), store=path)
    (tmp_path / "soft").symlink_to(store_path)
    os.link(store_path, tmp_path / "hard")
    before = store_path.read_bytes(), other.read_bytes()
    for path in (store_path, other, tmp_path / "soft", tmp_path / "hard", f"{store_path}-journal"):
        with pytest.raises(InputError, match="store"):
            WRITERS[writer](path)
    assert (store_path.read_bytes(), other.read_bytes()) == before
    with pytest.raises(InputError, match="atlas"):
        WRITERS[writer](Atlas().directory / "unused")


def test_nor_is_it_taken_for_a_certificates_draft(cli, tmp_path):
    status, _, message = cli("prove", 3, 8, 32, "--output", tmp_path / "x", "--store", tmp_path / "x.partial")
    assert status == 2 and "the store itself" in message and not list(tmp_path.iterdir())


def test_nor_for_a_page_of_the_site(cli, tmp_path):
    assert cli("site", tmp_path / "site", "3,5")[0] == 0
    store = tmp_path / "site" / "index.html"
    store.unlink()
    import_graphs(cage(3, 5), store=store)
    before = store.read_bytes()
    assert cli("site", tmp_path / "site", "3,5")[0] == 2 and store.read_bytes() == before


def test_standard_output_is_neither_the_store_nor_an_input(store_path, tmp_path):
    graphs = tmp_path / "graphs.g6"
    graphs.write_text(cage(3, 5).graph6() + "\n")
    import_graphs(graphs)
    for target, command in ((store_path, ["export"]), (graphs, ["check", graphs])):
        before = target.read_bytes()
        with target.open("ab") as output:
            assert subprocess.run([*KGSPECTRA, *command], stdout=output).returncode == 2
        assert target.read_bytes() == before
