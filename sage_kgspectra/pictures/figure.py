"""A matplotlib figure that also behaves as Sage users expect."""

import io
import os
import sys
import tempfile
import webbrowser
from pathlib import Path
from typing import Any

from ..errors import MissingExtraError
from ..locations import require_safe_output

try:
    from matplotlib.collections import LineCollection
    from matplotlib.figure import Figure
    from matplotlib.patches import Patch
except ImportError:
    raise MissingExtraError("plotting", "matplotlib") from None

__all__ = ["LineCollection", "Patch", "Picture"]


class Picture(Figure):
    def save(self, target: Any, **options: Any) -> None:
        """Write the picture to a file, whose suffix chooses the format."""
        if isinstance(target, str | os.PathLike):
            require_safe_output(target)
        self.savefig(target, **{"dpi": 130, "bbox_inches": "tight", **options})

    def show(self, warn: bool = True) -> None:
        """Show the picture in a notebook. Elsewhere save it, say where, and open it if there is a screen."""
        ipython = sys.modules.get("IPython")
        if ipython and hasattr(ipython.get_ipython(), "kernel"):
            ipython.display.display(ipython.display.Image(self._repr_png_()))
            return
        with tempfile.NamedTemporaryFile(prefix="kgspectra-", suffix=".png", delete=False) as file:
            self.save(file, format="png")
        print(f"The picture is in {file.name}")
        if sys.platform != "linux" or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
            webbrowser.open(Path(file.name).as_uri())

    def _repr_png_(self) -> bytes:
        buffer = io.BytesIO()
        self.save(buffer, format="png")
        return buffer.getvalue()

    def __repr__(self) -> str:
        return "picture: call .show(), or .save() with a file name"
