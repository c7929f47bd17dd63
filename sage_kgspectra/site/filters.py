"""Text for the templates. Whatever is not marked up here is escaped."""

import re
from collections.abc import Container
from typing import Any

from markupsafe import Markup

from ..spectra.notation import rounded

SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
ADDRESSES = {
    r"arXiv:(\d{4}\.\d{4,5})": "https://arxiv.org/abs/{}",
    r"(github\.com/[\w/-]+)": "https://{}",
    r"(mathworld\.wolfram\.com/\S+html)": "https://{}",
    r"(ginger\.indstate\.edu/[\w/]+)": "http://{}",
    r"sequence (A\d{6})": "https://oeis.org/{}",
}
LABELS = {
    "automorphism_group_order": "Automorphisms",
    "connectivity": "Vertex connectivity",
    "orbit_sizes": "Orbits on the vertices",
    "second_eigenvalue": "Second largest eigenvalue",
}


def compact_order(n: int) -> str:
    mantissa, _, exponent = rounded(n).partition("e")
    return f"{mantissa}·10{exponent.translate(SUPERSCRIPTS)}" if exponent else mantissa


def with_addresses(reference: str) -> Markup:
    """For the bibliography alone."""
    text = str(Markup.escape(reference))
    for pattern, address in ADDRESSES.items():
        text = re.sub(pattern, lambda match, to=address: f'<a href="{to.format(match[1])}">{match[0]}</a>', text)  # type: ignore[misc]
    return Markup(text)


def with_graph_links(orders: str, pair: str, shown: Container[int]) -> Markup:
    """Each order leads to its graph's page if it has one, and else to its verdict."""

    def link(match: re.Match[str]) -> str:
        k, g = pair.split("-")
        target = f"../graphs/{pair}-{match[0]}.html" if int(match[0]) in shown else f"#k={k}&amp;g={g}&amp;n={match[0]}"
        return f'<a href="{target}">{match[0]}</a>'

    return Markup.escape(orders) if "^" in orders else Markup(re.sub(r"\d+", link, str(Markup.escape(orders))))


def label(invariant: str) -> str:
    return LABELS.get(invariant) or invariant.replace("_", " ").capitalize()


def in_words(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(f"{value.count(size)} of size {size}" for size in sorted(set(value), reverse=True))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "not constant" if value is None else f"{value:.6g}" if isinstance(value, float) else str(value)
