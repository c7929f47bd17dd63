"""The GAP packages that ours needs, and how to get them in this installation."""

import os
import sys
from collections.abc import Callable
from pathlib import Path

from ...errors import GapError

# GAP's name for it: (its usual name, Debian's package, SageMath's package)
PACKAGES = {"grape": ("GRAPE", "gap-grape", "gap_packages"), "smallgrp": ("SmallGrp", "gap-smallgrp", "gap")}


class MissingGrape(GapError):
    """Only some constructions need it. A search does without them."""


def lacks(name: str) -> str:
    title, debian, sage = PACKAGES[name]
    is_own_gap = os.environ.get("KGSPECTRA_GAP") == "gappy"
    if "passagemath_graphs" in sys.modules and not is_own_gap:
        command = "`pip install --force-reinstall passagemath-gap`"
    elif (Path(sys.base_prefix) / "conda-meta").is_dir() and not is_own_gap:
        command = "`conda install -c conda-forge gap`"
    elif sys.base_prefix == "/usr" or is_own_gap:
        command = f"your system's package manager, as in `apt install {debian}`"
    else:
        command = f"`sage -i {sage}`"
    return f"GAP lacks {title}: install it with {command}"


def missing_grape() -> MissingGrape:
    return MissingGrape(f"this needs GRAPE, and {lacks('grape')}")


def loading_error(is_available: Callable[[str], bool]) -> GapError:
    cause = "GAP cannot load the kgspectra package; it needs GAP 4.12"
    return GapError(cause if is_available("smallgrp") else lacks("smallgrp"))
