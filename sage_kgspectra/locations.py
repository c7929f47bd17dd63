"""Where the store and the cache are, and which files an output must not replace."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import platformdirs

from .errors import InputError

StorePath = str | os.PathLike[str] | None

APPLICATION_ID = 0x4B475350  # "KGSP"
# Where an SQLite file keeps its application's number.
APPLICATION_ID_OFFSET = 68
# SQLite keeps these beside a store while it writes.
COMPANION_SUFFIXES = ("-journal", "-wal", "-shm")
SHIPPED_ATLAS = Path(__file__).parent / "storage" / "atlas_data"


def store_file(path: StorePath = None) -> Path:
    default = os.environ.get("KGSPECTRA_STORE") or platformdirs.user_data_path("kgspectra") / "store.sqlite"
    return Path(default if path is None else path).expanduser().absolute()


def cache_folder() -> Path:
    return Path(os.environ.get("KGSPECTRA_CACHE") or platformdirs.user_cache_dir("kgspectra"))


def require_safe_output(output: str | os.PathLike[str], store: StorePath = None, inputs: Iterable[str] = ()) -> None:
    """Refuse an output that would land on a store, on the atlas or on one of the ``inputs``."""
    stores = {os.path.realpath(store_file(path)) for path in (store, None)}
    if any(is_same_file(output, path + suffix) for path in stores for suffix in ("", *COMPANION_SUFFIXES)):
        raise InputError(f"cannot write to {os.fsdecode(output)}: it is the store itself")
    if is_store(output):
        raise InputError(f"cannot write to {os.fsdecode(output)}: it is a store")
    if is_same_file(os.path.dirname(os.path.realpath(output)), SHIPPED_ATLAS):
        raise InputError(f"cannot write to {os.fsdecode(output)}: it lies in the atlas")
    for name in inputs:
        if os.path.isfile(name) and is_same_file(output, name):
            raise InputError(f"cannot write to {os.fsdecode(output)}: it is the input {name}")


def is_same_file(first: str | os.PathLike[str], second: str | os.PathLike[str]) -> bool:
    """Through links too, and whether or not the file exists yet."""
    with suppress(OSError):
        return os.path.samefile(first, second)
    return os.path.realpath(first) == os.path.realpath(second)


def is_store(path: str | os.PathLike[str]) -> bool:
    # Reading from a pipe or a terminal would wait.
    if not os.path.isfile(path):
        return False
    with suppress(OSError), open(path, "rb") as file:
        start = file.read(APPLICATION_ID_OFFSET + 4)
        return start.startswith(b"SQLite format 3") and start[APPLICATION_ID_OFFSET:] == APPLICATION_ID.to_bytes(4)
    return False
