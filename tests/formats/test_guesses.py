"""Files that a reader could take for something else. None may be misread in silence."""

import io
import json
import random

import networkx
import numpy
import pytest
import scipy.io
from support import forms, parameters, shared

from sage_kgspectra import FormatError, InputError, KGGraph, cage, import_graphs, read_graphs

PETERSEN = networkx.relabel_nodes(networkx.petersen_graph(), dict(enumerate(random.Random(1).sample(range(10), 10))))
EDGES = sorted(map(sorted, PETERSEN.edges))
MATRIX = networkx.to_numpy_array(PETERSEN, range(10), int)
PAIRS = [(v, w, MATRIX[v, w]) for v in range(10) for w in range(10)]


def rows(table, separator=" "):
    return "".join(separator.join(map(str, row)) + "\n" for row in table)


def written(write, *arguments, **options):
    write(file := io.BytesIO(), *arguments, **options)
    return file.getvalue().decode()


NAMES = "abcdefghij"
TEXTS = {
    "weights 0.0 and 1.0": "source,target,weight\n" + rows([(v, w, float(x)) for v, w, x in PAIRS if v < w], ","),
    "all ordered pairs": "from;to;value\n" + rows(PAIRS, ";"),
    "weights without a heading": rows((v, w, float(x)) for v, w, x in PAIRS if v < w),
    "a melted matrix": ",Var1,Var2,Freq\n"
    + rows([(i, NAMES[v], NAMES[w], x) for i, (v, w, x) in enumerate(PAIRS)], ","),
    "an id first": "id,source,target\n" + rows([(100 + i, *edge) for i, edge in enumerate(EDGES)], ","),
    "the target first": "Label\tTarget\tType\tSource\n" + rows([("a b", w, "x", v) for v, w in EDGES], "\t"),
    "R's row names": '"from" "to"\n' + rows((f'"{i}"', *edge) for i, edge in enumerate(EDGES)),
    "order and degree": "10 3\n" + rows(EDGES),
    "degree and order": "3 10\n" + rows(EDGES),
    "the order alone": "10\n" + rows(EDGES),
    "nodes and edges": json.dumps({"nodes": list(range(10)), "edges": EDGES}),
    "edges alone": json.dumps({"name": "P", "edges": [[NAMES[v], NAMES[w], 0.5] for v, w in EDGES]}),
    "node-link": json.dumps(networkx.node_link_data(PETERSEN), indent=1),
    "links by place": json.dumps(
        {"nodes": [{"name": x} for x in NAMES], "links": [{"source": v, "target": w} for v, w in EDGES]}
    ),
    "nested pairs": str(EDGES),
    "nested pairs from 0, 1": str(sorted(map(sorted, networkx.petersen_graph().edges))),
    "savetxt edges": written(numpy.savetxt, numpy.array(EDGES) + 5),
    "savetxt matrix": written(numpy.savetxt, MATRIX, delimiter=","),
    "a labelled matrix": rows([["", *range(10)], *([v, *row] for v, row in enumerate(MATRIX))], ","),
    "labels in another order": rows([["name", *NAMES], *([NAMES[v], *MATRIX[v]] for v in range(9, -1, -1))], "\t"),
    "R's matrix": rows([[f'"V{v}"' for v in range(1, 11)], *([f'"{v + 1}"', *row] for v, row in enumerate(MATRIX))]),
    "Matrix Market": written(scipy.io.mmwrite, scipy.sparse.coo_array(MATRIX)),
    "Matrix Market, general": written(scipy.io.mmwrite, scipy.sparse.coo_array(MATRIX * 1.0), symmetry="general"),
    "Matrix Market, dense": written(scipy.io.mmwrite, MATRIX),
    "numbered graphs": "1\n1\n10\n" + rows(sorted(PETERSEN[v]) for v in range(10)),
    "DOT with clashing attributes": 'graph { graph [name=x]; node [name="a=b", obj_dict=1]; '
    + "".join(f"{v} -- {w} [src=1]; " for v, w in EDGES)
    + "}",
    "padded sparse6": networkx.to_sparse6_bytes(PETERSEN, header=False).decode().strip() + "~",
}


@pytest.mark.filterwarnings("ignore:the edge list has")
@pytest.mark.parametrize("name", TEXTS)
def test_each_kind(name):
    assert forms(read_graphs(io.StringIO(TEXTS[name]))) == forms([PETERSEN])


def test_an_alist_and_a_superscript():
    columns = [[(x + step) % 7 + 1 for step in (0, 1, 3)] + [0] for x in range(7)]
    checks = [[(x - step) % 7 + 1 for step in (0, 1, 3)] for x in range(7)]
    for text in (rows([(7, 7), (4, 3), [3] * 7, [3] * 7, *columns, *checks]), "[5,-5]\u2077"):
        assert list(map(parameters, read_graphs(io.StringIO(text)))) == [(3, 6, 14)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "10 3\n" + rows(numpy.array(EDGES) + 1),
            "line 1: .*either an edge or the order and the degree.*--skip 1 it gives a 3-regular",
        ),
        ("10 3 5\n" + rows(EDGES), "read as lists of neighbours, .*with --format edges it gives a 3-regular graph"),
        ("source,target\n,1\n" + rows(EDGES, ","), "line 2: .*cell 1 is empty"),
        (
            "source,target,weight\n0,1,0\n" + rows([(*edge, 1) for edge in EDGES[3:]], ","),
            "line 2: .*weight 0 may mean",
        ),
        (json.dumps({"directed": True, "edges": EDGES}), "directed"),
        (json.dumps({"nodes": [0, 1], "edges": EDGES}), "not among the 2 nodes"),
        (TEXTS["Matrix Market"][:-6], "announced|expected an entry"),
        ("2\n1\n10\n" + rows(sorted(PETERSEN[v]) for v in range(10)), "2 graphs are announced"),
    ],
    ids=range(8),
)
def test_a_refusal_says_how_the_file_was_read(text, message):
    with pytest.raises(FormatError, match=message):
        list(read_graphs(io.StringIO(text)))


def test_an_irregular_result_says_how_the_file_was_read(tmp_path, cli):
    (path := tmp_path / "graph").write_text("5 20\n" + rows(EDGES))
    note = "the file was read as an edge list; with --format edges --skip 1 it gives a 3-regular graph of order 10"
    status, _, message = cli("check", path)
    assert status == 1 and note in message and not cli("check", path, "--format", "edges")[2]
    with pytest.raises(InputError, match=note):
        import_graphs(path)


def test_the_collection_of_misread_files():
    for line in shared("misread/EXPECTED.tsv").read_text().splitlines()[1:]:
        name, _, expected, _ = line.split("\t")
        if expected == "refused":
            with pytest.raises(FormatError, match="line 2: .*cell 1 is empty"):
                list(read_graphs(shared(f"misread/{name}")))
        else:
            found = [",".join(map(str, parameters(graph))) for graph in read_graphs(shared(f"misread/{name}"))]
            assert found == expected.split(), name


def test_bytes_and_matrices():
    graph = cage(3, 5)
    matrix = graph.graph().adjacency_matrix()
    for data in (
        graph.graph6().encode() + b"\n",
        matrix,
        matrix.numpy(),
        matrix.numpy() > 0,
        scipy.sparse.csr_array(matrix.numpy()),
    ):
        assert KGGraph(data).adjacency() == graph.adjacency()
    for wrong, cause in (
        (2 * matrix, "entry 2"),
        (numpy.array(graph.adjacency()), "square"),
        (numpy.triu(MATRIX), "asymmetric"),
    ):
        with pytest.raises(InputError, match=cause):
            KGGraph(wrong)
