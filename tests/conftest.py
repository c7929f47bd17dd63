import os

import pytest


@pytest.fixture(scope="session", autouse=True)
def group_cache(tmp_path_factory):
    """One cache for the whole run, apart from the user's own."""
    os.environ.setdefault("KGSPECTRA_CACHE", str(tmp_path_factory.mktemp("groups")))


@pytest.fixture(autouse=True)
def store_path(tmp_path, monkeypatch):
    path = tmp_path / "store.sqlite"
    monkeypatch.setenv("KGSPECTRA_STORE", str(path))
    monkeypatch.delenv("KGSPECTRA_GAP", raising=False)
    return path


@pytest.fixture
def cli(capsys):
    """Runs a command in this process, and returns its status, output and messages."""
    from sage_kgspectra.cli.main import main

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


def pytest_collection_modifyitems(items):
    """The examples are one long test. Begun last, it would leave the other core idle."""
    items.sort(key=lambda item: item.path.name != "test_doctests.py")


@pytest.fixture
def no_atlas(monkeypatch, tmp_path):
    (tmp_path / "atlas").mkdir()
    monkeypatch.setattr("sage_kgspectra.storage.atlas.SHIPPED_ATLAS", tmp_path / "atlas")
