"""Short Golomb rulers, cut from Singer's difference sets."""

from functools import cache
from itertools import count, product
from math import gcd

from .primes import is_prime


@cache
def golomb_ruler(k: int) -> tuple[int, ...]:
    """The shortest k marks in a row, over all multiples of the difference set of the least prime that will do."""
    p = next(filter(is_prime, count(k - 1)))
    modulus, marks = p * p + p + 1, singer_set(p)
    best: list[int] = []
    for factor in range(1, modulus // 2 + 1):
        if gcd(factor, modulus) == 1:
            circle = sorted(mark * factor % modulus for mark in marks)
            circle += [mark + modulus for mark in circle]
            length, first = min((circle[i + k - 1] - circle[i], i) for i in range(len(marks)))
            if not best or length < best[-1]:
                best = [mark - circle[first] for mark in circle[first : first + k]]
    return tuple(best)


def singer_set(p: int) -> list[int]:
    """The places of the zeros in a linear recurrence of order 3 mod p. Its differences are checked, not assumed."""
    modulus = p * p + p + 1
    for a, b, c in product(range(p), range(p), range(1, p)):
        if all((x**3 - a * x * x - b * x - c) % p for x in range(p)):
            terms = [0, 0, 1]
            while len(terms) < modulus:
                terms.append((a * terms[-1] + b * terms[-2] + c * terms[-3]) % p)
            zeros = [place for place, term in enumerate(terms) if term == 0]
            if len(zeros) == p + 1 and len({(x - y) % modulus for x in zeros for y in zeros}) == modulus:
                return zeros
    raise ValueError(f"{p} is not a prime")
