"""Automorphisms of large graphs, by nauty's dreadnaut. Sage's own algorithm is too slow on finite geometries."""

import re
import subprocess
from collections.abc import Iterable, Sequence

from ..errors import ExecutorError


def automorphisms(adjacency: Sequence[Sequence[int]], cells: Iterable[Sequence[int]]) -> list[list[int]]:
    """Generators, as lists of images, of the group that keeps each of the disjoint ``cells``."""
    from .sage_imports import nauty_program

    if (program := nauty_program("dreadnaut")) is None:
        raise ExecutorError("nauty's dreadnaut is missing: install it with `apt install nauty`")
    lists = ";".join(" ".join(str(w) for w in row if w > v) for v, row in enumerate(adjacency))
    partition = "|".join(",".join(map(str, cell)) for cell in cells if len(cell))
    # Without its random Schreier method, nauty gives the same generators every time.
    commands = f"As -m -G +a +p l=0 n={len(adjacency)} g {lists}.\nf=[{partition}] x q\n"
    result = subprocess.run([program], input=commands, capture_output=True, text=True)
    if result.returncode or "grpsize" not in result.stdout:
        raise ExecutorError(f"dreadnaut failed: {result.stderr[-200:]}")
    lines = (re.fullmatch(r"(?:Gen.*:)?([ 0-9]+)", line) for line in result.stdout.splitlines())
    return [images for line in lines if line and len(images := list(map(int, line[1].split()))) == len(adjacency)]
