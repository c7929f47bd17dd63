"""The pages and their files."""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from importlib.resources import files
from pathlib import Path
from typing import Any

import jinja2

from ..arguments import brief
from ..errors import InputError
from ..locations import require_safe_output
from ..pictures.drawing import PALETTE
from ..reports.records import TABLE_PAIRS, Record
from ..reports.report import explained
from ..spectra.library import Library
from ..spectra.spectrum import Spectrum, strip_of
from ..storage.atlas import Atlas
from ..storage.store import Store
from ..theory.published import AS_OF
from ..theory.references import REFERENCES
from ..version import VERSION
from .answers import answers
from .exhibits import exhibits

# Only a folder with this file is written over, and only the files that it lists.
MANIFEST = "kgspectra-site.txt"
SMALL_GIRTH_PAIRS = [(k, g) for k in range(3, 21) for g in (3, 4)]
MOST_ROWS = 300

TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader(__package__),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
TEMPLATES.filters["brief"] = brief
TEMPLATES.globals.update(references=REFERENCES, as_of=AS_OF, version=VERSION, palette=PALETTE)


def write_site(folder: str, pairs: Sequence[tuple[int, int]], store: Store | None) -> Path:
    """Return the first page. A failure on the way leaves an earlier site as it was."""
    target, library = Path(folder), Library([Atlas(), *([store] if store else [])])
    chosen = sorted(set(pairs or [*SMALL_GIRTH_PAIRS, *TABLE_PAIRS, *library.pairs()]))
    try:
        earlier = earlier_files(target)
        target.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="kgspectra-site-") as draft:
            names = [put(Path(draft), name, text) for name, text in site_files(library, chosen)]
            for name in {*names, *earlier, MANIFEST}:
                require_safe_output(target / name, store.path if store else None)
            put(target, MANIFEST, "\n".join(sorted({*names, *earlier})))
            for name in names:
                (target / name).parent.mkdir(exist_ok=True)
                shutil.copyfile(Path(draft, name), target / name)
        for name in earlier - set(names):
            (target / name).unlink()
        put(target, MANIFEST, "\n".join(sorted(names)))
    except OSError as error:
        raise InputError(f"cannot write the site to {target}: {error.strerror}") from None
    return target / "index.html"


def earlier_files(target: Path) -> set[str]:
    if (target / MANIFEST).exists():
        present = {
            Path(top, name).relative_to(target).as_posix() for top, _, names in os.walk(target) for name in names
        }
        return present.intersection((target / MANIFEST).read_text("utf-8", "replace").splitlines())
    if target.exists() and any(target.iterdir()):
        raise InputError(f"{target} holds other files; choose a new or empty folder")
    return set()


def put(folder: Path, name: str, text: str) -> str:
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text(text, "utf-8", "replace")
    return name


def site_files(library: Library, pairs: list[tuple[int, int]]) -> Iterator[tuple[str, str]]:
    records = {}
    for k, g in pairs:
        known = library.spectrum(k, g)
        records[k, g] = Record.of(known)
        yield from pair_files(known, records[k, g])
    degrees, girths = (sorted({pair[i] for pair in pairs}) for i in (0, 1))
    below = [record for record in records.values() if record.is_below_published()]
    yield "index.html", page("index", "", records=records, degrees=degrees, girths=girths, below=below)
    yield "references.html", page("references", "")
    for file in (files(__package__) / "static").iterdir():
        yield file.name, file.read_text("utf-8")


def pair_files(known: Spectrum, record: Record) -> Iterator[tuple[str, str]]:
    name, stored = f"{known.k}-{known.g}", []
    for exhibit in exhibits(known):
        stored.append((exhibit.n, exhibit.method))
        yield f"graphs/{exhibit.file_name}", exhibit.content
        text = page("graph", "../", known=known, exhibit=exhibit, verdict=known.why(exhibit.n))
        yield f"graphs/{name}-{exhibit.n}.html", text
    rows = explained(known)
    details = {"strip": strip_of(known), "rows": rows[:MOST_ROWS], "is_cut": len(rows) > MOST_ROWS, "stored": stored}
    yield f"pairs/{name}.html", page("pair", "../", known=known, record=record, **details)
    # A script, as a page opened from disk may not fetch data.
    yield f"pairs/{name}.js", f'answers["{name}"] = {json.dumps(answers(known), separators=(",", ":"))};\n'


def page(template: str, root: str, **values: Any) -> str:
    return TEMPLATES.get_template(f"{template}.html").render(root=root, **values)
