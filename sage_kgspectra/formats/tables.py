"""Tables whose heading says what the cells are: edges in named columns, and matrices with labels."""

from collections.abc import Iterator, Sequence
from itertools import chain

from ..errors import FormatError
from .matrix import from_matrix
from .nauty import table_cells
from .rows import Parsed, checked_order, fields, number, own_labels, whole
from .text import Line, without_comments
from .weights import WeightedEdges

# Two such words alone on a line are a heading. The others could be vertices, and count only in a wider table.
SURE_ENDS = (("source", "target"), ("from", "to"), ("node1", "node2"), ("vertex1", "vertex2"))
OTHER_ENDS = (("source", "destination"), ("src", "dst"), ("tail", "head"), ("start", "end"), ("u", "v"), ("i", "j"),
              ("v1", "v2"), ("row", "col"), ("row", "column"), ("var1", "var2"))  # fmt: skip
WEIGHTS = ("weight", "value", "count", "freq", "adjacent", "connected")
MISSING = ("NaN", "nan", "NA", "N/A", "#N/A", "NULL", "null", "None")


def cells_of(line: Line) -> list[str]:
    """Empty cells are kept, where the line has a delimiter."""
    delimiter = next((each for each in ",;\t" if each in line.text), None)
    return table_cells(line, delimiter) if delimiter else fields(line.text)


def end_columns(heading: Line) -> tuple[int, int] | None:
    if len(heading.text) > 2000 or heading.text.startswith(("{", "[")):
        return None
    names = [cell.lower().replace("_", "").replace(" ", "") for cell in cells_of(heading)]
    is_wide = len(names) > 2 and all(whole(name) is None for name in names)
    pairs = (pair for pair in SURE_ENDS + OTHER_ENDS * is_wide if set(pair) <= set(names))
    return next(((names.index(first), names.index(second)) for first, second in pairs), None)


def read_headed_edges(lines: Iterator[Line]) -> Iterator[Parsed]:
    for heading in (lines := without_comments(lines)):
        columns, names = end_columns(heading), [cell.lower() for cell in cells_of(heading)]
        assert columns is not None
        weight = next((names.index(name) for name in WEIGHTS if name in names), None)
        edges = WeightedEdges(is_named=True)
        for line in (line for line in lines if line.text != heading.text):
            cells = cells_of(line)
            # R writes a row's name, but none for that column. A trailing comma adds a cell too.
            cells = (
                cells[: len(names)] if not any(cells[len(names) :]) else cells[1:] if heading.text[0] == '"' else cells
            )
            if len(cells) != len(names):
                raise FormatError(
                    f"the heading has {len(names)} columns, but the line has {len(cells)} fields", line.number
                )
            if empty := [column + 1 for column in columns if not cells[column]]:
                raise FormatError(f"cell {min(empty)} is empty", line.number)
            if missing := [cells[column] for column in columns if cells[column] in MISSING]:
                raise FormatError(
                    f"an end is {missing[0]}, which marks a missing value: this is damaged data", line.number
                )
            v, w = (name_of(cells[column]) for column in columns)
            edges.add(v, w, line.number, None if weight is None else cells[weight])
        yield from [edges.parsed(heading.number)] if edges else []


def name_of(cell: str) -> int | str:
    return cell if (value := whole(cell)) is None else value


def starts_labelled_matrix(heading: Line, following: Sequence[Line]) -> bool:
    """Each row is a label and then 0s and 1s, one for each label in the heading."""
    rows = [fields(line.text) for line in following]
    if len(rows) < 3 or len(rows[0]) < 5 or not all(len(row) == len(rows[0]) for row in rows):
        return False
    is_binary = all(whole(cell) in (0, 1) for row in rows for cell in row[1:])
    labels = fields(heading.text)[1 - len(rows[0]) :]
    is_complete = len(fields(heading.text)) in (len(rows[0]) - 1, len(rows[0])) and len(set(labels)) == len(labels)
    return is_binary and is_complete and len({row[0] for row in rows}) == len(rows)


def read_labelled_matrix(lines: Iterator[Line]) -> Iterator[Parsed]:
    """If the rows have the columns' labels, they may come in any order."""
    lines = without_comments(lines)
    for heading, first in zip(lines, lines, strict=False):
        n = checked_order(len(fields(first.text)) - 1, first.number)
        columns, rows = fields(heading.text)[-n:], {}
        for line in chain([first], (line for _, line in zip(range(n - 1), lines, strict=False))):
            label, *cells = fields(line.text) or [""]
            if label in rows:
                raise FormatError(f"the row {label!r} is there twice", line.number)
            entries = [number(cell, line.number) for cell in cells]
            rows[label] = bytes(entries) if set(entries) <= {0, 1} else entries, line.number
        order = columns if set(columns) == set(rows) else list(rows)
        parsed = from_matrix(n, (rows[label] for label in order))
        names = list(map(name_of, order))
        yield parsed._replace(labels=own_labels(names if len(set(names)) == n else order))
