"""Building gappy-system against the GAP that the user installed."""

import importlib.util
import os
import shlex
import subprocess
import sys
from pathlib import Path

from ...errors import GapError

REQUIREMENT = "gappy-system==0.1.0a3"
DEBIAN_PACKAGES = "gap-core gap-dev libgap-dev libgmp-dev gap-grape gap-smallgrp"


def build_gappy() -> None:
    header = shlex.quote(str(Path(__file__).with_name("compat.h")))
    # While building, gappy would take GAP_ROOT for a source tree of GAP 4.11.
    environment = {name: value for name, value in os.environ.items() if name != "GAP_ROOT"}
    environment["CFLAGS"] = f"{environment.get('CFLAGS', '')} -include {header}"
    status = subprocess.run([sys.executable, "-m", "pip", "install", REQUIREMENT], env=environment).returncode
    # The status is 0 whenever SIGCHLD is ignored, so look for the package too.
    importlib.invalidate_caches()
    if status or importlib.util.find_spec("gappy") is None:
        raise GapError(f"gappy did not build. It needs GAP 4.12 with its headers; on Debian: {DEBIAN_PACKAGES}")
