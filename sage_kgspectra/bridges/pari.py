"""Lattices and integer polynomials, by PARI. A polynomial is the tuple of its coefficients, the constant first."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from ..errors import MissingExtraError

Polynomial = tuple[int, ...]
LARGEST_STACK = 1 << 30


@cache
def pari() -> Any:
    try:
        from cypari2 import Pari
    except ImportError:
        raise MissingExtraError("without a SageMath, this", "sage_kgspectra[sage]") from None
    library = Pari(sizemax=LARGEST_STACK)
    library.default("debugmem", 0)
    return library


def coefficients(polynomial: Any) -> Polynomial:
    return tuple(map(int, polynomial.Vecrev()))


def short_combinations(rows: Sequence[Sequence[int]], count: int) -> list[Polynomial]:
    """The first vectors of an LLL basis of the lattice that the columns span, in terms of the columns."""
    matrix = pari().matrix(len(rows), len(rows[0]), [entry for row in rows for entry in row])
    return [tuple(map(int, column)) for column in list(matrix.qflll())[:count]]


def irreducible_factors(polynomial: Polynomial) -> list[Polynomial]:
    """Each is primitive, and has a positive leading coefficient."""
    whole = pari().Polrev(polynomial)
    return [coefficients(factor) for factor in whole.factor()[0]] if whole.poldegree() > 0 else []


def inert_prime(polynomial: Polynomial, limit: int) -> int | None:
    """The least prime modulo which the polynomial keeps its degree and is irreducible."""
    whole = pari().Polrev(polynomial)
    primes = (int(prime) for prime in pari().primes([2, limit - 1]) if polynomial[-1] % int(prime))
    return next((prime for prime in primes if (whole * pari().Mod(1, prime)).polisirreducible()), None)


def has_roots_within(irreducible: Polynomial, function: Polynomial, limit: int) -> bool:
    """Whether all its roots are real, and ``function`` lies between 0 and ``limit`` at each."""
    whole = pari().Polrev(irreducible)
    if whole.polsturm() < whole.poldegree():
        return False
    image = pari().Mod(pari().Polrev(function), whole).minpoly()
    return bool(image.polsturm([0, limit]) == image.poldegree())
