"""The bundle, checked as a referee would: from a plain shell, without the package."""

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

import networkx
import pytest
from support import KGSPECTRA, ROOT, require_system, run

import sage_kgspectra as kg
from sage_kgspectra.storage.store import Store

HOSTILE = r"\input{/etc/passwd} % ^^5c } $ & # _ ~ 漢" + "\n\\Graph{3}{5}{8}"


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bundle")
    Store(folder / "store").add_graphs(
        [kg.KGGraph(networkx.LCF_graph(16, [5, -5], 8), provenance=kg.Provenance(HOSTILE))]
    )
    cases = "3,8", "3,6,16", "3,10,74", "4,8,89", "4,8,91", "4,7,81", "7,7,588", "3,6,600", "6,7,189"
    result = run(*KGSPECTRA, "bundle", folder / "my bundle", *cases, "--store", folder / "store")
    assert result.returncode == 0, result.stderr
    return folder / "my bundle"


@pytest.fixture
def bundle(written, tmp_path):
    return Path(shutil.copytree(written, tmp_path / "copy"))


def check(folder, *options):
    """With the system's own Python, if there is one."""
    path = os.pathsep.join(
        [os.defpath, *([] if options else [os.path.dirname(shutil.which("lake"))]), sys.base_prefix + "/bin"]
    )
    return subprocess.run(["sh", folder / "check.sh", *options], env={"PATH": path}, capture_output=True, text=True)


def with_new_digests(folder):
    names = [line.split("  ")[1] for line in (folder / "SHA256SUMS").read_text().splitlines()]
    lines = (f"{hashlib.sha256((folder / name).read_bytes()).hexdigest()}  {name}\n" for name in names)
    (folder / "SHA256SUMS").write_text("".join(lines))
    return folder


def replace(file, old, new):
    assert old in (content := file.read_bytes())
    file.write_bytes(content.replace(old, new, 1))


def test_it_passes_and_says_what_it_has_not_checked(written):
    result = check(written, "--no-lean")
    assert result.returncode == 0, result.stderr
    for line in (
        "ok: (3,8), order 32 is impossible",
        "ok: (4,8), order 89 is impossible",
        "ok: (3,6), order 600 exists",
        "ok: (6,7), order 189 is impossible",
    ):
        assert line in result.stdout
    assert "from 34 on is a sum" in result.stdout and "order 91" not in result.stdout
    assert (
        "not checked here: (3,10), order 74" in result.stdout and "not checked here: (7,7), order 588" in result.stdout
    )
    assert "kgspectra prove 3 10 74" in (written / "statements.tex").read_text()
    assert "Louis790" in (written / "references.bib").read_text()


@pytest.mark.parametrize(
    "name", ["graphs/3-8-34.g6", "certificates/3-8-32.kgp", "statements.tex", "checkers/kgcheck.c"]
)
def test_any_change_fails(bundle, name):
    with open(bundle / name, "a") as file:
        file.write("\n")
    result = check(bundle, "--no-lean")
    assert result.returncode == 1 and f"{name} was changed" in result.stderr


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (b"{3}{8}{34}{}{graphs", b"{3}{9}{34}{}{graphs", "another girth"),
        (b"{3}{8}{34}{}{graphs", b"{3}{7}{34}{}{graphs", "another girth"),
        (b"graphs/3-8-34", b"graphs/3-8-36", "has 36 vertices"),
        (b"{3}{8}{30}{}", b"{3}{8}{30}{--non-bipartite}", "lacks the property"),
        (b"NoGraph{3}{8}{32}", b"NoGraph{3}{8}{34}", "does not prove"),
        (b"Sums{3}{8}{34}", b"Sums{3}{8}{30}", "32 is no sum"),
        (b"\\Sums", b"\\Proved", "no statement"),
    ],
)
def test_a_false_statement_fails_under_new_digests_too(bundle, old, new, cause):
    replace(bundle / "statements.tex", old, new)
    result = check(with_new_digests(bundle), "--no-lean")
    assert result.returncode == 1 and cause in result.stderr


def test_a_cut_certificate_fails(bundle):
    (file := bundle / "certificates/3-8-32.kgp").write_bytes(file.read_bytes()[:-3])
    assert check(with_new_digests(bundle), "--no-lean").returncode == 1


def test_the_checks_on_graphs_agree_with_networkx():
    source = importlib.util.spec_from_file_location("checks", ROOT / "sage_kgspectra/bundle/static/graph_checks.py")
    source.loader.exec_module(checks := importlib.util.module_from_spec(source))
    graphs = [networkx.random_regular_graph(3 + seed % 2, 8 + seed // 2 * 2, seed) for seed in range(60)]
    for graph in [*graphs, *(networkx.Graph(dict(enumerate(kg.cage(3, g).adjacency()))) for g in range(3, 9))]:
        graph, k = networkx.from_dict_of_lists({v: graph[v] for v in sorted(graph)}), len(graph[0])
        for write in (networkx.to_graph6_bytes, networkx.to_sparse6_bytes):
            rows = checks.decode(write(graph, header=False))
            assert list(map(sorted, rows)) == [sorted(graph[v]) for v in sorted(graph)]
        assert [checks.girth_up_to(rows, k, g) for g in range(3, 9)] == [
            min(g + 1, networkx.girth(graph)) for g in range(3, 9)
        ]
        lengths = set(map(len, networkx.simple_cycles(graph, 7)))
        assert {length for length in range(3, 8) if checks.has_cycle(rows, length)} == lengths
        assert checks.odd_girth(rows) == min((x for x in lengths if x % 2), default=0)
        assert checks.has_property(rows, "--diameter", [networkx.diameter(graph)])


def test_requirements(cli, tmp_path):
    assert cli("bundle", tmp_path / "odd", "3,6", "--non-bipartite")[0] == 0
    output = check(tmp_path / "odd", "--no-lean").stdout
    assert "ok: (3,6), order 18 --non-bipartite exists" in output and "No check failed" in output
    assert cli("bundle", tmp_path / "symmetric", "3,5,10", "--vertex-transitive")[0] == 0
    assert "NOT checked: --vertex-transitive" in check(tmp_path / "symmetric", "--no-lean").stdout


def test_the_note_compiles_and_a_users_text_stays_text(bundle):
    require_system(shutil.which("pdflatex") and shutil.which("bibtex"), "LaTeX")
    for command in ("pdflatex", "bibtex", "pdflatex", "pdflatex"):
        result = run(command, *["-interaction=nonstopmode"] * (command != "bibtex"), "note", cwd=bundle)
        assert result.returncode == 0, result.stdout
    log = (bundle / "note.log").read_text(errors="replace")
    assert "undefined" not in log and "passwd" not in log


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([], "name pairs"),
        (["3"], "name pairs"),
        (["3,24"], "name single orders"),
        (["3,20"], "above the limit"),
        (["2,5"], "degree"),
        (["3,5", "--certificate-size", "nan"], "size"),
    ],
)
def test_bad_input_leaves_nothing(cli, tmp_path, arguments, cause):
    status, _, message = cli("bundle", tmp_path / "out" / "bundle", *arguments)
    assert status == 2 and cause in message and not (tmp_path / "out").exists()


def test_another_folder_is_not_written_over(cli, tmp_path):
    (tmp_path / "note.tex").write_text("mine")
    assert cli("bundle", tmp_path, "3,5")[0] == 2 and (tmp_path / "note.tex").read_text() == "mine"


@pytest.mark.lean
def test_lean_checks_it_too(written):
    require_system(shutil.which("lake"), "Lean")
    result = check(written)
    assert result.returncode == 0 and "certificates checked in C and in Lean: 2" in result.stdout, result.stderr


@pytest.mark.long
def test_the_orders_of_the_paper(cli, tmp_path):
    assert cli("bundle", tmp_path / "paper", "--paper")[0] == 0
    assert check(tmp_path / "paper", "--no-lean").returncode == 0


def test_proving_needs_three_libraries_and_no_sage(tmp_path):
    assert run(sys.executable, "-m", "venv", "--without-pip", tmp_path / "prover").returncode == 0
    [packages] = (tmp_path / "prover").glob("lib/*/site-packages")
    for name in ("numpy", "platformdirs", "tqdm", "sage_kgspectra"):
        (packages / name).symlink_to(Path(importlib.util.find_spec(name).origin).parent)
    python = tmp_path / "prover" / "bin" / "python"
    assert run(python, "-c", "import networkx").returncode
    for command in ("prove 4 8 84 --jobs 2 --output proof.kgp", "check-proof proof.kgp", "prove 3 10 68 --bipartite"):
        result = run(python, "-m", "sage_kgspectra", *command.split(), cwd=tmp_path)
        assert result.returncode == 0 and result.stdout.startswith("accepted"), result.stderr


@pytest.mark.parametrize(
    ("name", "old", "new", "reason"),
    [
        ("statements.tex", b"{6}{7}{189}", b"{6}{7}{190}", "does not speak of"),
        ("statements.tex", b"{6}{7}{189}", b"{5}{7}{189}", "does not speak of"),
        ("certificates/6-7.kge", b"187 189", b"187 190", "does not prove its statement"),
    ],
)
def test_an_eigenvalue_bound_is_not_stretched(bundle, name, old, new, reason):
    replace(bundle / name, old, new)
    result = check(with_new_digests(bundle), "--no-lean")
    assert result.returncode == 1 and reason in result.stderr
