"""GRAPE graphs inside Sage's libgap, with their vertex names."""

import numbers
from collections.abc import Hashable, Sequence
from typing import Any

from ..bridges.gap.backend import named_backend
from ..bridges.gap.requirements import missing_grape
from ..bridges.sage_imports import libgap
from ..errors import InputTypeError
from .adjacency import Adjacency


def require_grape() -> None:
    if named_backend("libgap").call("has_grape") is None:
        raise missing_grape()


def from_digraph(digraph: Any) -> tuple[Adjacency, tuple[Hashable, ...] | None]:
    """An object of GAP's package Digraphs."""
    if not (libgap.IsBoundGlobal("IsDigraph") and libgap.function_factory("IsDigraph")(digraph)):
        raise InputTypeError("the GAP object is neither a GRAPE graph nor a digraph")
    adjacency = [[int(w) - 1 for w in row] for row in libgap.function_factory("OutNeighbours")(digraph)]
    labels = tuple(map(python_label, libgap.function_factory("DigraphVertexLabels")(digraph)))
    return adjacency, labels if len(set(labels)) == len(labels) else tuple(range(1, len(labels) + 1))


def to_grape(adjacency: Adjacency, labels: Sequence[Hashable]) -> Any:
    require_grape()
    lists = [[w + 1 for w in row] for row in adjacency]
    return libgap.function_factory("KGGraphFromAdjacency")(lists, [gap_name(label) for label in labels])


def gap_name(label: Any) -> Any:
    if isinstance(label, tuple):
        return [gap_name(part) for part in label]
    return int(label) if isinstance(label, numbers.Integral) else str(label)


def from_grape(record: Any) -> tuple[Adjacency, tuple[Hashable, ...]]:
    require_grape()
    if not libgap.function_factory("IsGraph")(record):
        raise InputTypeError("the GAP record is not a GRAPE graph")
    neighbours = libgap.function_factory("Adjacency")
    adjacency = [[int(w) - 1 for w in neighbours(record, v + 1)] for v in range(int(record["order"]))]
    labels = tuple(map(python_label, libgap.function_factory("VertexNames")(record)))
    return adjacency, labels if len(set(labels)) == len(labels) else tuple(range(1, len(labels) + 1))


def python_label(name: Any) -> Hashable:
    if name.IsInt():
        return int(name)
    if name.IsStringRep() or (name.IsString() and len(name)):
        return name.CopyToStringRep().sage()
    return tuple(map(python_label, name)) if name.IsDenseList() else name.String().sage()
