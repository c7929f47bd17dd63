"""Installed outside the checkout, the package runs the main job. Only committed files take part."""

import sys

import pytest
from support import ROOT, run


@pytest.mark.long
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_main_job(source, tmp_path):
    def succeed(*command):
        result = run(*command, cwd=tmp_path, env={"KGSPECTRA_CACHE": str(tmp_path / "cache")})
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    requirement = f"git+{ROOT.as_uri()}"
    if source == "wheel":
        succeed("git", "clone", ROOT, "clone")
        succeed(sys.executable, "-m", "build", "clone")
        [requirement] = tmp_path.glob("clone/dist/*.whl")
    succeed(sys.executable, "-m", "venv", "env")
    succeed("env/bin/pip", "install", requirement)
    succeed("env/bin/kgspectra", "search", 3, 8, "--from-scratch", "--time", 600)
    assert "{30, 34, 36, 38, ...}\n" in succeed("env/bin/kgspectra", "spectrum", 3, 8, "--no-atlas")
    assert succeed("env/bin/kgspectra", "graph", 4, 7, 67)
    assert str(tmp_path / "env") in succeed("env/bin/kgspectra", "gap-load")
