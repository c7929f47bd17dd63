"""GAP's answers about library groups, kept on disk."""

import contextlib
import json
import os
import tempfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..bridges.gap.backend import call
from ..locations import cache_folder


def cache_directory() -> Path:
    return cache_folder() / "groups-1"


def cached_call(key: str, service: str, *arguments: Any, keep_empty: bool = True) -> Any:
    return cached(key, lambda: call(service, *arguments), keep_empty)


def cached(key: str, work_out: Callable[[], Any], keep_empty: bool = True) -> Any:
    """An entry that fails its checksum or names another key is made again."""
    path = cache_directory() / key
    with contextlib.suppress(OSError, zlib.error, ValueError, TypeError, KeyError):
        return json.loads(zlib.decompress(path.read_bytes()))[key]
    answer = work_out()
    if not (answer or keep_empty):
        return answer
    # A cache that cannot be written only costs time.
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as draft:
            draft.write(zlib.compress(json.dumps({key: answer}).encode()))
        os.replace(draft.name, path)
    return answer
