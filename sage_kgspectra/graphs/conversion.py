"""Other libraries' graphs as labelled adjacency lists."""

from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple

from ..arguments import MAX_EDGES, MAX_ORDER
from ..errors import InputError, InputTypeError
from ..kernels.graphs.flat_graph import FlatGraph
from ..kernels.graphs.nauty_codes import decode_graph6, decode_sparse6
from .adjacency import Adjacency

Labels = tuple[Hashable, ...] | None


class Labelled(NamedTuple):
    adjacency: Adjacency
    labels: Labels


def labelled_adjacency(data: Any) -> tuple[Adjacency, Labels]:
    """Return adjacency lists on 0..n-1 and the labels, which are ``None`` if they are just that."""
    if isinstance(data, Labelled):
        return data
    if isinstance(data, list | tuple | FlatGraph):
        return data, None
    if isinstance(data, str):
        return from_code(data), None
    if isinstance(data, bytes | bytearray):
        return from_code(data.decode("latin-1")), None
    if isinstance(data, Mapping):
        return from_mapping(data)
    if type(data).__module__.startswith("sage.libs.gap"):
        from .grape import from_digraph, from_grape

        return from_grape(data) if type(data).__name__ == "GapElement_Record" else from_digraph(data)
    if hasattr(data, "nonzero_positions") or (hasattr(data, "nonzero") and hasattr(data, "shape")):
        return from_matrix(data), None
    if hasattr(data, "is_directed"):
        if data.is_directed():
            raise InputError("the graph is directed")
        if hasattr(data, "edge_iterator"):
            return from_labelled_edges(list(data), data.edge_iterator(labels=False))
        return from_labelled_edges(list(data), data.edges())
    raise InputTypeError(
        "expected a Sage, networkx, GRAPE or Digraphs graph, a matrix, adjacency lists or a graph6 code, "
        f"not {type(data).__name__}"
    )


def from_matrix(matrix: Any) -> Adjacency:
    """Sage's, numpy's or scipy's."""
    is_sage = hasattr(matrix, "nonzero_positions")
    shape = tuple(matrix.dimensions() if is_sage else matrix.shape)
    if len(shape) != 2 or shape[0] != shape[1]:
        raise InputError(f"an adjacency matrix is square, but this has the shape {shape}; for lists, use tolist()")
    adjacency: list[list[int]] = [[] for _ in range(shape[0])]
    entries = matrix.tocsr() if hasattr(matrix, "tocsr") else matrix
    for v, w in matrix.nonzero_positions() if is_sage else zip(*matrix.nonzero(), strict=True):
        if entries[v, w] != 1:
            raise InputError(f"the matrix has the entry {entries[v, w]}, not 0 or 1")
        adjacency[v].append(int(w))
    return adjacency


def from_code(text: str) -> Adjacency:
    code = text.strip().removeprefix(">>graph6<<").removeprefix(">>sparse6<<")
    decode = decode_sparse6 if code.startswith(":") else decode_graph6
    try:
        return decode(code.encode(errors="surrogatepass"), MAX_ORDER, MAX_EDGES)
    except ValueError as error:
        raise InputError(f"the text is no graph6 or sparse6 code ({error}); read_graphs() reads files") from None


def from_mapping(neighbours: Mapping[Hashable, Any]) -> tuple[Adjacency, Labels]:
    """As in Sage, a dictionary may list an edge at one end or at both."""
    arcs = [(v, w) for v, row in neighbours.items() for w in row]
    seen, edges = set(), []
    for v, w in arcs:
        if (w, v) not in seen or (v, w) in seen:
            edges.append((v, w))
        seen.add((v, w))
    return from_labelled_edges(list(dict.fromkeys([*neighbours, *(w for _, w in arcs)])), edges)


def from_labelled_edges(vertices: list[Hashable], edges: Any) -> tuple[Adjacency, Labels]:
    numbered = set(vertices) == set(range(len(vertices)))
    index = {v: i for i, v in enumerate(range(len(vertices)) if numbered else vertices)}
    adjacency: list[list[int]] = [[] for _ in vertices]
    for v, w in edges:
        adjacency[index[v]].append(index[w])
        adjacency[index[w]].append(index[v])
    return adjacency, None if numbered else tuple(vertices)
