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
from ..pictures.table_picture import percent_of, shade_of
from ..reports.overview import SHARE_MEANING, settled_share
from ..reports.records import TABLE_PAIRS, Record, comparison
from ..reports.report import explained
from ..spectra.library import Library
from ..spectra.spectrum import Spectrum, strip_of
from ..storage.atlas import Atlas
from ..storage.store import Store
from ..theory.published import AS_OF, published
from ..theory.references import REFERENCES
from ..version import VERSION
from .answers import answers
from .exhibits import LARGEST_LEAST, exhibits, orders_shown
from .filters import compact_order, in_words, label, with_addresses, with_graph_links

# Only a folder with this file is written over, and only the files that it lists.
MANIFEST = "kgspectra-site.txt"
SMALL_GIRTH_PAIRS = [(k, g) for k in range(3, 21) for g in (3, 4)]
MOST_ROWS = 300
# Only the cubic graphs go on beyond it, and have a table of their own.
LAST_COMMON_GIRTH = 16

TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader(__package__),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
TEMPLATES.filters.update(brief=brief, shade=shade_of, percent=percent_of, compact=compact_order, label=label)
TEMPLATES.filters.update(in_words=in_words, with_addresses=with_addresses, with_graph_links=with_graph_links)
TEMPLATES.globals.update(share_meaning=SHARE_MEANING, largest_least=f"{LARGEST_LEAST:,}")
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
    records, shares, with_page = {}, {}, set()
    for k, g in pairs:
        known = library.spectrum(k, g)
        records[k, g], shares[k, g] = Record.of(known), settled_share(known)
        with_page |= {(k, g)} if records[k, g].upper in orders_shown(known, records[k, g]) else set()
        yield from pair_files(known, records[k, g])
    girths = sorted({g for k, g in pairs if k > 3 or g <= LAST_COMMON_GIRTH})
    axes = {"degrees": sorted({k for k, g in pairs if g in girths}), "girths": girths}
    cubic_girths = [g for _, g in pairs if g not in girths]
    yield (
        "index.html",
        page("index", "", records=records, shares=shares, with_page=with_page, cubic_girths=cubic_girths, **axes),
    )
    yield "references.html", page("references", "")
    for file in (files(__package__) / "static").iterdir():
        yield file.name, file.read_text("utf-8")


def pair_files(known: Spectrum, record: Record) -> Iterator[tuple[str, str]]:
    name, shown = f"{known.k}-{known.g}", orders_shown(known, record)
    for exhibit in exhibits(known, record):
        yield from ((f"graphs/{file.file_name}", file.content) for file in exhibit.downloads)
        text = page("graph", "../", known=known, record=record, exhibit=exhibit, verdict=known.why(exhibit.n))
        yield f"graphs/{name}-{exhibit.n}.html", text
    rows, entry = explained(known), published(known.k, known.g)
    details = {"strip": strip_of(known), "rows": rows[:MOST_ROWS], "is_cut": len(rows) > MOST_ROWS, "shown": shown}
    details |= {"name": name, "comparison": entry and comparison(entry, record.upper)}
    yield f"pairs/{name}.html", page("pair", "../", known=known, record=record, **details)
    # A script, as a page opened from disk may not fetch data.
    yield f"pairs/{name}.js", f'answers["{name}"] = {json.dumps(answers(known, shown), separators=(",", ":"))};\n'


def page(template: str, root: str, **values: Any) -> str:
    return TEMPLATES.get_template(f"{template}.html").render(root=root, **values)
