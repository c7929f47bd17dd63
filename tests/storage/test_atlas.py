"""The atlas may gain, but never lose."""

import json
import re
import shutil

import pytest
from support import ROOT, parameters, shared

from sage_kgspectra import StoreError, import_graphs, records, search, spectrum
from sage_kgspectra.bridges.sage_imports import graphs
from sage_kgspectra.storage.atlas import Atlas
from sage_kgspectra.theory.paper import OPEN_IN_PAPER, PAIRS

# The paper's smallest order, its holes and the order from which it claims all.
CLAIMS = {
    (3, 3): (4, [], 4), (3, 4): (6, [], 6), (3, 5): (10, [], 10), (3, 6): (14, [], 14), (3, 7): (24, [], 24),
    (3, 8): (30, [32], 34), (3, 9): (58, [], 58), (3, 10): (70, [], 80), (3, 11): (112, [], 144),
    (3, 12): (126, [], 204), (4, 3): (5, [], 5), (4, 4): (8, [9], 10), (4, 5): (19, [], 19),
    (4, 6): (26, [27, 29, 31, 33], 38), (4, 7): (67, [], 84), (4, 8): (80, [81, 82], 130), (5, 3): (6, [], 6),
    (5, 4): (10, [], 10), (5, 5): (30, [], 36), (5, 6): (42, [44], 46), (5, 7): (152, [], 260), (6, 3): (7, [], 7),
    (6, 4): (12, [13], 14), (7, 3): (8, [], 8), (7, 4): (14, [], 14),
}  # fmt: skip

# Of the orders open in the paper, only these may be open here.
STILL_OPEN = {
    (3, 11): [128],
    (3, 12): [*range(140, 152, 2), 160, 164, 166, 170, 172],
    (4, 8): [89, 91, 92, 93, 94, 95, 97, 99, 101, 103, 105, 109, 111],
}


@pytest.mark.parametrize("pair", PAIRS, ids=str)
def test_every_claim_of_the_paper_rests_on_our_own_evidence(pair):
    known, (smallest, holes, threshold) = spectrum(*pair), CLAIMS[pair]
    for n in range(smallest, threshold + smallest, 1 + pair[0] % 2):
        if n in holes:
            assert "computed" in [evidence.kind for evidence in known.why(n).evidence]
        elif n not in OPEN_IN_PAPER.get(pair, ()):
            assert known.has_witness(n), n
        elif n not in STILL_OPEN.get(pair, ()):
            assert known.why(n).evidence[0].kind in ("witness", "computed", "theorem"), n


def test_these_claims_are_those_of_the_reference():
    def orders(cell):
        return [] if cell == "-" else list(map(int, cell.split(",")))

    rows = [line.split("\t") for line in shared("reference/spectra.tsv").read_text().splitlines()[1:]]
    assert len(rows) == len(CLAIMS)
    for k, g, smallest, holes, unsettled, threshold, existing in rows:
        pair = int(k), int(g)
        assert CLAIMS[pair] == (int(smallest), orders(holes), int(threshold))
        assert OPEN_IN_PAPER.get(pair, []) == orders(unsettled)
        assert all(map(spectrum(*pair).has_witness, orders(existing)))


def test_every_shipped_graph_is_our_own_and_the_atlas_is_small():
    assert all(w.history().is_own_work() for pair in Atlas().pairs() for w in Atlas().findings(*pair).at_hand)
    assert sum(Atlas().path(*pair).stat().st_size for pair in Atlas().pairs()) < 20 * 10**6


@pytest.mark.parametrize(
    "pairs", [[(3, 10), (4, 6), (4, 7), (5, 5)], pytest.param(Atlas().pairs(), marks=pytest.mark.long)]
)
def test_shipped_graphs_pass_networkx(pairs):
    for k, g in pairs:
        for witness in Atlas().findings(k, g).witnesses:
            # Larger ones are left to `kgspectra verify`.
            assert witness.n > 1200 or parameters(witness.checked()) == (k, g, witness.n)


@pytest.mark.slow
def test_the_results_page_is_current(cli):
    assert cli("table")[1] == (ROOT / "doc" / "tables.txt").read_text(), "run `make results`"
    assert cli("records")[1] == (ROOT / "doc" / "records.txt").read_text(), "run `make results`"


@pytest.fixture(scope="module")
def shipped_records(tmp_path_factory):
    return list(records(store=tmp_path_factory.mktemp("empty") / "store"))


@pytest.mark.parametrize("page", ["README.md", "doc/results.rst"])
def test_the_graphs_below_the_published_orders_are_listed(page, shipped_records):
    text = (ROOT / page).read_text().partition("Non-bipartite graphs of even girth")[0]
    text = re.sub(r"\| \(k,g\) \| Published \| Ours \| Source of the published bound.*?\n\n", "", text, flags=re.DOTALL)
    listed = re.findall(r'^[| "]+\((\d+),(\d+)\)[ |",]+(\d+)[ |*,]+(\d+)[ |*,]', text, re.MULTILINE)
    below = [(row.k, row.g, row.published, row.ours) for row in shipped_records if row.is_below_published()]
    assert sorted(tuple(map(int, row)) for row in listed) == below
    headline = {(row.k, row.g) for row in shipped_records if row.is_below_current_table()}
    assert {(int(k), int(g)) for k, g, *_ in listed[: len(headline)]} == headline
    assert headline.isdisjoint([(11, 7), (13, 7), (11, 8), (13, 8), (7, 12), (8, 11), (9, 11)])


def test_an_atlas_of_format_1_opens_whole(tmp_path):
    shutil.copy(ROOT / "tests" / "data" / "atlas-1.jsonl", tmp_path / "k4g6.jsonl")
    findings = Atlas(tmp_path).findings(4, 6)
    assert len(findings.exhaustions) + len(findings.witnesses) == 17 and 27 in findings.exhaustions
    assert all(parameters(graph) == (4, 6, graph.order()) for graph in findings.graphs)


@pytest.mark.slow
def test_the_latex_table(cli):
    status, text, _ = cli("table", "--latex")
    assert status == 0 and text.count(r"\begin{tabular}") == text.count(r"\end{tabular}") == 6
    assert r"8 & 30 & 32 & none & 34 &" in text and "<=" not in text


@pytest.fixture
def small_atlas(tmp_path):
    folder = tmp_path / "atlas"
    folder.mkdir()
    shutil.copy(Atlas().path(3, 7), folder)
    return Atlas(folder)


def test_verify_names_a_corrupted_witness(small_atlas, cli, monkeypatch):
    monkeypatch.setattr("sage_kgspectra.upkeep.verification.PAIRS", [])
    assert cli("verify", "--atlas", small_atlas.directory)[0] == 0
    lines = small_atlas.path(3, 7).read_text().splitlines()
    n = small_atlas.findings(3, 7).witnesses[0].n
    wrong = graphs.GeneralizedPetersenGraph(n // 2, 2).sparse6_string()
    lines = [{**entry, "sparse6": wrong} if entry.get("n") == n else entry for entry in map(json.loads, lines)]
    small_atlas.path(3, 7).write_text("".join(json.dumps(line) + "\n" for line in lines))
    status, output, _ = cli("verify", "--atlas", small_atlas.directory)
    assert status == 1 and f"(3,7)-witness of order {n}" in output and "has girth 5" in output


def test_merge_takes_only_our_own_graphs_and_only_once(small_atlas, cli):
    import_graphs(graphs.DodecahedralGraph())
    search(3, 9, [60], from_scratch=True, jobs=1, seed=1)
    assert "(3,9)" in cli("merge", "--atlas", small_atlas.directory)[1]
    assert 60 in [graph.order() for graph in small_atlas.findings(3, 9).graphs]
    assert small_atlas.findings(3, 5).graphs == []
    assert cli("merge", "--atlas", small_atlas.directory)[1] == "updated nothing\n"


def test_a_newer_atlas_is_refused(small_atlas):
    path = small_atlas.path(3, 7)
    path.write_text(re.sub('"version":.,', '"version":5,', path.read_text(), count=1))
    with pytest.raises(StoreError, match="newer format"):
        small_atlas.findings(3, 7)
