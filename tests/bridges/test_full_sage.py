"""Debian's SageMath, into which the package is installed by the commands that the manual prints."""

import os
import re
import shutil
import subprocess
import textwrap
from pathlib import Path

import pytest
from support import ROOT, SYSTEM_GAP, from_graph6, parameters, require_system

from sage_kgspectra import cage, spectrum

SAGE = Path("/usr/bin/sage")

pytestmark = pytest.mark.full_sage


@pytest.fixture(scope="module")
def shell(tmp_path_factory):
    """Runs commands as a user with an empty home, in a copy of the sources."""
    require_system(SAGE.exists(), "Debian's SageMath")
    home = tmp_path_factory.mktemp("home")
    shutil.copytree(ROOT, home / "clone", ignore=shutil.ignore_patterns(".*", "build", "*.so", "*.egg-info"))
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("KGSPECTRA", "PYTHON"))}
    environment |= {"PATH": f"{home}/bin:/usr/bin:/bin", "PYTHONUSERBASE": str(home), "DOT_SAGE": str(home / "sage")}
    environment |= {"XDG_DATA_HOME": str(home / "data"), "KGSPECTRA_CACHE": str(home / "cache")}

    def run(commands, folder=home, status=0, **options):
        result = subprocess.run(
            ["sh", "-ec", commands], cwd=folder, env=environment, capture_output=True, text=True, **options
        )
        assert result.returncode == status, result.stdout + result.stderr
        return result.stdout + result.stderr * bool(status)

    manual = (ROOT / "doc" / "installing.rst").read_text()
    run(textwrap.dedent(re.search(r"(?: +sage -pip install .*\n)+", manual)[0]), home / "clone")
    shutil.move(home / "clone" / "doc", home / "doc")
    shutil.rmtree(home / "clone")
    return run


def in_sage(shell, code, settings=""):
    return shell(f"cat > script.sage; {settings} sage script.sage", input="from sage_kgspectra import *\n" + code)


def test_a_search_from_nothing_whose_graph_gap_accepts(shell, capsys):
    code = """
import sage_kgspectra.kernels.completion.completion as kernel
[G] = search(4, 7, [90], from_scratch=True, time=600)
export_to_gap(G, "found.g")
print(G.graph6()); print(kernel.__file__); print(version(), G, G.provenance())
"""
    graph6, kernel, story = in_sage(shell, code, "KGSPECTRA_STORE=empty").split("\n", 2)
    assert parameters(from_graph6(graph6)) == (4, 7, 90) and kernel.endswith(".so") and "site-packages" in kernel
    check = 'Read("found.g"); Print("GAP: ", IsKGGraph(gamma, 4, 7), " ", gamma.order, "\\n");'
    verdict = shell(f"(kgspectra gap-load; cat) | {SYSTEM_GAP} -q --quitonbreak", input=check).splitlines()[-1]
    assert verdict == "GAP: true 90"
    with capsys.disabled():
        print(f"\n{story}{verdict}")


def test_commands_from_a_plain_shell_and_in_a_virtual_environment(shell):
    """The environment sees the installation above, in the user's folder."""
    assert "passagemath" not in shell("sage -pip list")
    shell("/usr/bin/python3 -m venv --without-pip --system-site-packages over")
    for command in ("kgspectra", "over/bin/python -m sage_kgspectra"):
        output = shell(f"KGSPECTRA_CACHE=$(mktemp -d) {command} search 4 7 90 --from-scratch --time 600")
        assert parameters(from_graph6(output)) == (4, 7, 90)


def test_the_manual_and_every_docstring(shell):
    files = "doc/*.rst $(grep -rl --include=*.py 'sage: ' lib/python*/site-packages/sage_kgspectra)"
    output = shell(f"KGSPECTRA_STORE=manual sage -t --force-lib --optional=sage --warn-long 600 {files}")
    assert re.search(r"tutorial.rst\s+\[[1-9]\d* tests", output) and "All tests passed" in output


@pytest.mark.parametrize("backend", ["libgap", "gappy"])
def test_each_back_end(backend, shell):
    if backend == "gappy":
        shell("PIP_BREAK_SYSTEM_PACKAGES=1 PIP_USER=1 kgspectra build-gappy")
    code = """
print(cayley_graphs(42, 3, 8).first(), delete_vertices(cage(4, 6), 2, 5).first())
print(count_graphs(3, 10, 96, at_least=True, group_order=24), len(search(3, 7, [26, 28], from_scratch=True)))
"""
    output = in_sage(shell, code, f"KGSPECTRA_GAP={backend} KGSPECTRA_CACHE={backend}")
    assert output == "(3,8)-graph of order 42 (4,5)-graph of order 24\n38 2\n"


def test_canonical_forms_are_those_of_the_wheels(shell):
    graphs = "cage(3, 10), cage(5, 5), spectrum(4, 8).graph(127), spectrum(3, 9).graph(112)"
    expected = [graph.canonical_form() for graph in eval(graphs, {"cage": cage, "spectrum": spectrum})]
    assert in_sage(shell, f"for G in {graphs}: print(G.canonical_form())").split() == expected


def test_files_and_the_site_on_debians_libraries(shell):
    code = """
import networkx
networkx.write_graphml(networkx.petersen_graph(), "petersen.graphml")
print(*read_graphs("petersen.graphml"))
"""
    assert in_sage(shell, code) == "(3,5)-graph of order 10\n"
    assert '"girth": 8' in shell("kgspectra graph 3 8 --format dot | kgspectra check --json")
    assert "<svg" in shell("kgspectra site site 3,8; cat site/graphs/3-8-34.html")


def test_a_cluster(shell):
    shell("sage -pip install --user --break-system-packages distributed")
    code = """
from distributed import Client
with Client(processes=False, n_workers=int(1), dashboard_address=None) as client:
    print(search(3, 7, [26], from_scratch=True, scheduler=client))
"""
    assert in_sage(shell, code) == "[(3,7)-graph of order 26]\n"
