"""The bundle's folder."""

import hashlib
import shutil
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

from ..arguments import MAX_EDGES
from ..bridges.children import temporary_folder
from ..errors import ContradictionError, InputError
from ..formats.writing import format_graph
from ..locations import StorePath
from ..proving import checker, lean_checker
from ..proving.eigenvalues import kgecheck
from ..proving.prover import prove
from ..reports.table import as_latex, tables
from ..spectra.base import requirements_of
from ..spectra.derivation import duration
from ..spectra.lookup import spectrum
from ..spectra.spectrum import derivation_of
from ..storage.exhaustion import CERTIFICATE
from ..theory.eigenvalue_bound import certificate_file, excluded_orders
from ..theory.evidence import Evidence
from ..theory.paper import OPEN_IN_PAPER
from .latex import bibliography, line_of
from .statements import Statement, on_orders, on_pair

STATIC = Path(__file__).with_name("static")
# Beyond this order sparse6 is by far the shorter.
LARGEST_GRAPH6 = 500
BY_EIGENVALUES = Evidence("certified", "the eigenvalues of such a graph could not be algebraic integers")


def write_bundle(
    folder: str,
    cases: Sequence[Sequence[int]],
    paper: bool,
    asked: Mapping[str, Any],
    most_bytes: float,
    store: StorePath,
) -> Path:
    """A case is (k, g) or (k, g, n). The folder appears only when it is whole."""
    target, spectrum_of = Path(folder), cache(partial(spectrum, store=store))
    pairs, orders = sorted({(case[0], case[1]) for case in cases if len(case) == 2}), dict[tuple[int, int], set[int]]()
    for k, g, *n in [*cases, *((*pair, n) for pair, some in OPEN_IN_PAPER.items() for n in some if paper)]:
        orders.setdefault((k, g), set()).update(n)
    try:
        if target.exists() and any(target.iterdir()):
            raise InputError(f"{target} holds other files; choose a new or empty folder")
        statements: list[Statement] = []
        for pair in sorted(orders):
            known = spectrum(*pair, store=store, **asked) if asked else spectrum_of(*pair)
            statements += [*on_orders(known, sorted(orders[pair])), *(on_pair(known) if pair in pairs else ())]
        if (edges := sum(x.n * x.known.k // 2 for x in statements if x.kind == "Graph")) > MAX_EDGES:
            raise InputError(f"the graphs would have {edges} edges in all, above the limit of {MAX_EDGES}")
        target.parent.mkdir(parents=True, exist_ok=True)
        with temporary_folder(target.resolve().parent) as scratch:
            draft = scratch / "bundle"
            copy_checkers(draft)
            statements = [with_file(each, draft, most_bytes, store) for each in statements]
            summarised = [pair for pair in sorted(orders) if pair in pairs or (paper and pair in OPEN_IN_PAPER)]
            summaries = tables(spectrum_of, summarised) if summarised and not asked else []
            (draft / "tables.tex").write_text("".join(as_latex(table) + "\n" for table in summaries), "utf-8")
            (draft / "statements.tex").write_text("".join(map(line_of, statements)), "utf-8")
            (draft / "references.bib").write_text(bibliography(statements, ["EJJZ"]), "utf-8")
            (draft / "SHA256SUMS").write_text("".join(digests(draft)))
            target.mkdir(exist_ok=True)
            for entry in sorted(draft.iterdir(), key=lambda entry: entry.name == "check.sh"):
                shutil.move(entry, target / entry.name)
    except OSError as error:
        raise InputError(f"cannot write the bundle to {target}: {error.strerror}") from None
    return target / "check.sh"


def copy_checkers(draft: Path) -> None:
    places = {
        source: f"checkers/lean/{source.relative_to(lean_checker.SOURCES)}" for source in lean_checker.source_files()
    }
    programs = checker.SOURCE, Path(kgecheck.__file__), *STATIC.glob("*.py")
    places |= {source: f"checkers/{source.name}" for source in programs}
    places |= {STATIC / name: name for name in ("check.sh", "note.tex", "README.txt")}
    for source, name in places.items():
        (draft / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, draft / name)
    (draft / "check.sh").chmod(0o755)
    for name in ("graphs", "certificates"):
        (draft / name).mkdir()


def with_file(statement: Statement, draft: Path, most_bytes: float, store: StorePath) -> Statement:
    known, n = statement.known, statement.n
    if statement.kind == "NoGraph" and n in excluded_orders(known.k, known.g):
        name = f"certificates/{known.k}-{known.g}.kge"
        shutil.copyfile(certificate_file(known.k, known.g), draft / name)
        others = (item for item in statement.evidence if item.kind in ("theorem", "cited"))
        return statement._replace(file=name, evidence=(BY_EIGENVALUES, *others))
    if statement.kind == "NoGraph":
        return with_certificate(statement, draft, most_bytes, store)
    if statement.kind != "Graph":
        return statement
    graph, (format, suffix) = known.graph(n), ("graph6", "g6") if n <= LARGEST_GRAPH6 else ("sparse6", "s6")
    (draft / (name := f"graphs/{known.k}-{known.g}-{n}.{suffix}")).write_text(format_graph(graph, format) + "\n")
    # The whole history would fill a page.
    made = Evidence("witness", f"its last step was {graph.provenance().method}")
    return statement._replace(file=name, evidence=(made, *(x for x in statement.evidence if x.kind == "cited")))


def with_certificate(statement: Statement, draft: Path, most_bytes: float, store: StorePath) -> Statement:
    """The certificate is made anew, unless the one on record was above the size."""
    (k, g, n), asked = (statement.known.k, statement.known.g, statement.n), requirements_of(statement.known)
    plain = derivation_of(spectrum(k, g, store=store))
    is_bipartite = not plain.is_impossible(n)
    records = [plain.findings.exhaustions.get(n, {})]
    records += [record for (order, _), record in plain.findings.empty_kinds.items() if order == n and is_bipartite]
    earlier = next((record[CERTIFICATE] for record in records if CERTIFICATE in record), None)
    size, seconds = (earlier["bytes"], earlier["seconds"]) if earlier and n not in plain.odd_excluded else (0, 0)
    name = f"certificates/{k}-{g}-{n}{'-bipartite' * is_bipartite}.kgp"
    others = tuple(item for item in statement.evidence if item.kind in ("theorem", "cited"))
    # The checker's claim must be seen to imply the statement, with no theorem between them.
    if size <= most_bytes and (not is_bipartite or asked.keywords().get("bipartite")):
        proof = prove(k, g, n, draft / name, bipartite=is_bipartite, store=draft.parent / "store")
        if not proof:
            raise ContradictionError(f"the certificate for ({k},{g},{n}) could not be made again: {proof}")
        if (size := proof.size) <= most_bytes:
            return statement._replace(file=name, evidence=others)
        (draft / name).unlink()
    command = f"kgspectra prove {k} {g} {n}" + " --bipartite" * is_bipartite
    cost = f"Our run took {duration(seconds)} of one core, and its certificate had about {max(size / 1e6, 0.1):.1f} MB"
    left_out = Evidence(
        "certified", f"the certificate is not included. The command `{command}` makes and checks it. {cost}"
    )
    return statement._replace(kind="Unchecked", evidence=(left_out, *others))


def digests(folder: Path) -> Iterator[str]:
    for file in sorted(filter(Path.is_file, folder.rglob("*"))):
        with open(file, "rb") as content:
            yield f"{hashlib.file_digest(content, 'sha256').hexdigest()}  {file.relative_to(folder).as_posix()}\n"
