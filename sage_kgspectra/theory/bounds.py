"""Bounds on the orders of (k,g)-graphs. The degree may be a sympy symbol."""

from typing import Any

from .. import arguments


def number_or_symbol(k: Any) -> Any:
    return k if getattr(k, "free_symbols", None) else arguments.degree(k)


def moore_order(k: Any, g: int) -> Any:
    """The Moore bound, without checks on the arguments."""
    if isinstance(k, int):
        branch = ((k - 1) ** (g // 2) - 1) // (k - 2)
    else:
        branch = sum((k - 1) ** level for level in range(g // 2))
    return 1 + k * branch if g % 2 else 2 * branch


def moore_bound(k: Any, g: Any) -> Any:
    """Return the Moore bound: no (k,g)-graph is smaller [EJJZ, equation 1].

    EXAMPLES::

        sage: from sage_kgspectra import moore_bound
        sage: moore_bound(3, 8)
        30
        sage: import sympy
        sage: moore_bound(sympy.Symbol("k"), 5).expand()
        k**2 + 1
    """
    return moore_order(number_or_symbol(k), arguments.girth(g))


def erdos_sachs_bound(k: Any, g: Any) -> Any:
    """Return the order from which every even order has a k-regular graph of girth *at least* g [ES].

    EXAMPLES::

        sage: from sage_kgspectra import erdos_sachs_bound
        sage: erdos_sachs_bound(3, 5)
        56
    """
    k = number_or_symbol(k)
    return 4 * sum((k - 1) ** power for power in range(1, arguments.girth(g) - 1))


def sauer_bound(k: Any, g: Any) -> Any:
    """Return the order from which every admissible order is in the spectrum [Sau; EJJZ, equation 2].

    EXAMPLES::

        sage: from sage_kgspectra import sauer_bound
        sage: sauer_bound(3, 5), sauer_bound(3, 8)
        (16, 128)
    """
    k, g = number_or_symbol(k), arguments.girth(g)
    return 2 * (k - 1) ** (g - 2) if g % 2 else 4 * (k - 1) ** (g - 3)
