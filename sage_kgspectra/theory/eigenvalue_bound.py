"""The orders that the package's certificates of the eigenvalue bound rule out.

A lookup reads only a certificate's first line. The tests, and ``kgspectra bound``, check the rest.
"""

from functools import cache
from pathlib import Path

from .evidence import Evidence

CERTIFICATES = Path(__file__).with_name("eigenvalue_certificates")


def certificate_file(k: int, g: int) -> Path:
    return CERTIFICATES / f"k{k}g{g}.kge"


@cache
def pairs() -> frozenset[tuple[int, int]]:
    numbers = (file.stem[1:].partition("g") for file in CERTIFICATES.glob("k*g*.kge"))
    return frozenset((int(k), int(g)) for k, _, g in numbers)


@cache
def excluded_orders(k: int, g: int) -> range:
    """Without the odd orders that parity or the odd-girth bound rules out."""
    if (k, g) not in pairs():
        return range(0)
    with open(certificate_file(k, g), "rb") as file:
        first, last = map(int, file.readline().split()[3:5])
    return range(first, last + 1, 1 if g % 2 and k % 2 == 0 else 2)


def by_eigenvalues(k: int, g: int, n: int) -> Evidence | None:
    if n not in (orders := excluded_orders(k, g)):
        return None
    span = f"from {orders[0]} to {orders[-1]}" if len(orders) > 1 else orders[0]
    return Evidence(
        "certified",
        f"the eigenvalues of a graph with {span} vertices could not be algebraic integers; "
        f"`kgspectra bound {k} {g}` checks the certificate",
    )
