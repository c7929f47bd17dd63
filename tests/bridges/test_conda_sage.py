"""conda-forge's SageMath, which has no GRAPE, with the package installed by the manual's commands."""

import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from support import ROOT, from_graph6, parameters, require_system

ENVIRONMENT = Path(os.environ.get("MAMBA_ROOT_PREFIX", Path.home() / "micromamba")) / "envs" / "sage"

pytestmark = pytest.mark.full_sage


@pytest.fixture(scope="module")
def shell(tmp_path_factory):
    require_system(shutil.which("micromamba") and (ENVIRONMENT / "bin" / "sage").exists(), "conda-forge's SageMath")
    home = tmp_path_factory.mktemp("home")
    shutil.copytree(ROOT, home / "clone", ignore=shutil.ignore_patterns(".*", "build", "*.so", "*.egg-info"))
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("KGSPECTRA", "PYTHON"))}
    environment |= {"PATH": "/usr/bin:/bin", "DOT_SAGE": str(home / "sage"), "XDG_DATA_HOME": str(home / "data")}
    environment |= {"KGSPECTRA_CACHE": str(home / "cache")}

    def run(commands, folder=home, status=0, **options):
        command = [shutil.which("micromamba"), "run", "-p", str(ENVIRONMENT), "sh", "-ec", commands]
        result = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, **options)
        assert result.returncode == status, result.stdout + result.stderr
        return result.stdout + result.stderr * bool(status)

    manual = (ROOT / "doc" / "installing.rst").read_text()
    run(re.search(r"micromamba activate sage\n +(.*)", manual)[1], home / "clone")
    shutil.move(home / "clone" / "doc", home / "doc")
    shutil.rmtree(home / "clone")
    return run


def test_sage_is_left_whole(shell):
    assert (
        "passagemath" not in shell("python -m pip list")
        and shell('sage -c \'print(integrate(var("x"), var("x")))\'') == "1/2*x^2\n"
    )


def test_a_search_from_a_plain_shell(shell):
    assert parameters(from_graph6(shell("kgspectra search 4 7 90 --from-scratch --time 600"))) == (4, 7, 90)
    shell("kgspectra search 3 8 --from-scratch --time 600 --store scratch")
    assert shell("kgspectra spectrum 3 8 --no-atlas --store scratch").startswith(
        "(3,8)-spectrum {30, 34, 36, 38, ...}\n"
    )


def test_what_needs_grape_says_how_to_get_it(shell):
    message = shell("python -c 'from sage_kgspectra import *; delete_vertices(cage(3, 6), 2, 5).first()'", status=1)
    assert "GAP lacks GRAPE" in message and "conda install" in message and "apt" not in message.splitlines()[-1]


def test_the_tutorial(shell):
    output = shell("KGSPECTRA_STORE=tutorial python -m sage.doctest --force-lib --optional=sage doc/tutorial.rst")
    assert re.search(r"\[[1-9]\d* tests", output) and "All tests passed" in output


def test_a_notebook(shell):
    lines = re.findall(r"sage: (.*)", (ROOT / "doc" / "tutorial.rst").read_text())
    sources = [
        *(line for line in lines if line != "210 in T"),
        "search(3, 7, [26], from_scratch=True, time=600)",
        "cage(3, 7).plot()",
    ]
    cells = [
        {"cell_type": "code", "source": x, "metadata": {}, "outputs": [], "execution_count": None} for x in sources
    ]
    notebook = json.dumps({"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 4})
    command = "jupyter nbconvert --stdin --stdout --to notebook --execute --ExecutePreprocessor.kernel_name=sagemath"
    *_, found, picture = json.loads(shell(f"KGSPECTRA_STORE=notebook {command}", input=notebook))["cells"]
    assert "(3,7)-graph of order 26" in json.dumps(found["outputs"]) and "image/" in json.dumps(picture["outputs"])
