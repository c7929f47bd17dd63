"""The certificates of the eigenvalue bound that can be found in a given time."""

import time

from ...arguments import brief
from ...errors import InputError
from ...theory.bounds import moore_order
from . import kgecheck
from .cycles import by_cycles
from .logarithms import by_logarithms

# Beyond this the intervals that hold the eigenvalues are too short for floating point.
LARGEST_MOORE_BOUND = 10**16


def candidates(k: int, g: int, seconds: float, seed: int = 0) -> list[bytes]:
    """The best first. The checker may reject one, as samples can miss a narrow place where the inequality fails."""
    deadline = time.monotonic() + seconds
    if k > kgecheck.MOST_DEGREE or not 5 <= g <= kgecheck.MOST_GIRTH:
        limits = f"degrees up to {kgecheck.MOST_DEGREE} and girths from 5 to {kgecheck.MOST_GIRTH}"
        raise InputError(f"the eigenvalue bound is for {limits}")
    if (moore := moore_order(k, g)) > LARGEST_MOORE_BOUND:
        raise InputError(f"the Moore bound is {brief(moore)}, and the eigenvalue bound is sought only up to 10^16")
    found = list(filter(None, [by_cycles(k, g)]))
    found += by_logarithms(k, g, kgecheck.parse(found[0]).last - moore if found else 0, deadline, seed)
    return found[::-1]
