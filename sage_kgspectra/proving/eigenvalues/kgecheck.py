"""Checks a certificate of the eigenvalue bound, in exact arithmetic: python3 kgecheck.py < bound.kge

It needs only Python 3.8 or later. The manual's page "The eigenvalue bound" has the format and the proof, and numbers
the conditions as they are numbered here. A polynomial is the list of its coefficients, the constant first.
"""

from __future__ import annotations

import re
import sys
from fractions import Fraction
from functools import reduce
from itertools import accumulate, count, islice, zip_longest
from math import gcd, isqrt
from typing import NamedTuple

HEADER = "KGE1"
BY_LOGARITHMS, BY_CYCLES = "logarithms", "cycles"
MOST_DEGREE, MOST_GIRTH, MOST_BYTES, MOST_LINES, MOST_COEFFICIENTS, PRIME_LIMIT = 1000, 64, 200_000, 200, 100, 10_000
# For cycles: the most vertices, the longest cycle that may split the polynomial, and the primes tried for each degree.
MOST_VERTICES, LONGEST_SPLITTING, PRIMES_PER_DEGREE = 10_000, 30, 30
# An addition in a change of variable counts as one step. The limit is reached within some minutes.
MOST_HALVINGS, MOST_STEPS = 80, 10**9
# Logarithms are rounded up to so many binary places.
PLACES = 20
BOUNDS_ON_LOG2_E = Fraction(1442695, 10**6), Fraction(1442696, 10**6)


class Rejected(Exception):
    pass


class Term(NamedTuple):
    weight: int
    prime: int
    q: list[int]


class Certificate(NamedTuple):
    k: int
    g: int
    first: int
    last: int
    method: str
    p: list[int]
    terms: list[Term]

    @property
    def power(self) -> int:
        """The polynomials are in this power of an eigenvalue."""
        return 2 - self.g % 2


def require(condition: bool, otherwise: str) -> None:
    if not condition:
        raise Rejected(otherwise)


def parse(text: bytes) -> Certificate:
    lines = [line.split() for line in text.decode("ascii", "replace").strip().splitlines()]
    is_short = len(text) <= MOST_BYTES and len(lines) <= MOST_LINES
    require(is_short, f"the file has more than {MOST_BYTES} bytes or {MOST_LINES} lines")
    headers = [[HEADER, BY_LOGARITHMS], [HEADER, BY_CYCLES]]
    is_whole = len(lines) >= 2 and all(lines) and len(lines[0]) == 6 and lines[0][::5] in headers
    require(is_whole, f"the file must start with {HEADER}, k, g, two orders and the method, and go on with p")
    method, lines[0] = lines[0][5], lines[0][1:5]
    is_numbers = all(re.fullmatch("-?[0-9]{1,300}", word) for line in lines for word in line)
    require(is_numbers, "the file holds something other than integers of up to 300 digits")
    (k, g, first, last), p, *rest = [list(map(int, line)) for line in lines]
    is_in_range = 3 <= k <= MOST_DEGREE and 5 <= g <= MOST_GIRTH
    require(is_in_range, f"the degree must be from 3 to {MOST_DEGREE}, and the girth from 5 to {MOST_GIRTH}")
    for number, line in enumerate(rest, 3):
        is_term = 4 <= len(line) <= 2 + MOST_COEFFICIENTS and line[0] >= 0 and line[-1] > 0
        require(is_term, f"line {number} needs a weight, a prime, and a polynomial with a positive last coefficient")
    return Certificate(k, g, first, last, method, p, [Term(line[0], line[1], line[2:]) for line in rest])


def value_at(a: list[int], x: int) -> int:
    return sum(c * x**i for i, c in enumerate(a))


def combined(a: list[int], factor: int, b: list[int]) -> list[int]:
    return [x + factor * y for x, y in zip_longest(a, b, fillvalue=0)]


def product(a: list[int], b: list[int]) -> list[int]:
    result = [0] * (len(a) + len(b) - 1)
    for i, c in enumerate(a):
        result[i : i + len(b)] = [x + c * y for x, y in zip(result[i:], b)]
    return result


def tree_polynomial(k: int, g: int) -> list[int]:
    """Of the adjacency matrix, it counts the paths of length at most (g-1)/2, or of length g/2-1, g/2-3, ..."""
    before, current = [1], [g % 2, 1]
    for _ in range((g - 1) // 2 - 1):
        before, current = current, combined([0, *current], 1 - k, before)
    return current


def closed_walks(k: int, longest: int) -> list[int]:
    """How many of each length start at a vertex of the k-regular tree."""
    by_distance, counts = [1], [1]
    for _ in range(longest):
        outward = [0, k * by_distance[0], *((k - 1) * walks for walks in by_distance[1:])]
        by_distance = combined(outward, 1, by_distance[1:])
        counts.append(by_distance[0])
    return counts


def sum_over_roots(a: list[int], monic: list[int]) -> int:
    """By Newton's identities."""
    falling, sums = monic[::-1] + [0] * len(a), [len(monic) - 1]
    for j in range(1, len(a)):
        sums.append(-j * falling[j] - sum(falling[i] * sums[j - i] for i in range(1, j)))
    return sum(c * total for c, total in zip(a, sums))


def remainder(a: list[int], b: list[int], prime: int) -> list[int]:
    """Modulo the prime, which must not divide the last coefficient of b. Zero is the empty list."""
    a, inverse = list(a), pow(b[-1], -1, prime)
    while a and (len(a) >= len(b) or a[-1] % prime == 0):
        if factor := a[-1] * inverse % prime:
            a[-len(b) :] = [x - factor * y for x, y in zip(a[-len(b) :], b)]
        a.pop()
    return [c % prime for c in a]


def is_prime(n: int) -> bool:
    return n >= 2 and all(n % d for d in range(2, isqrt(n) + 1))


def is_irreducible_modulo(q: list[int], prime: int) -> bool:
    """A factor of degree i would divide x^(prime^i) - x."""
    if q[-1] % prime == 0:
        return False
    q, power = [c % prime for c in q], [0, 1]
    for _ in range((len(q) - 1) // 2):
        base = power
        for digit in bin(prime)[3:]:
            power = remainder(product(power, power), q, prime)
            power = remainder(product(power, base), q, prime) if digit == "1" else power
        a, b = q, remainder(combined(power, -1, [0, 1]), q, prime)
        while b:
            a, b = b, remainder(a, b, prime)
        if len(a) > 1:
            return False
    return True


def log2_above(m: int) -> int:
    """An integer above 2^PLACES times the binary logarithm of a positive integer."""
    exponent = 0
    for _ in range(PLACES):
        dropped = max(0, m.bit_length() - 60)
        m, exponent = (-(-m >> dropped)) ** 2, 2 * (exponent + dropped)
    return exponent + m.bit_length()


def half(a: list[int], sign: int) -> list[int]:
    """2^degree a(sign (t+1)/2), which takes for t in [-1,1] the values of one half of that interval."""
    falling = [(c * sign**i) << (len(a) - 1 - i) for i, c in enumerate(a)][::-1]
    for end in range(len(a), 1, -1):
        falling[:end] = accumulate(falling[:end])
    return falling[::-1]


def holds_on_piece(p: list[int], terms: list[Term], halvings: int) -> bool:
    """For t in [-1,1]. Away from a root, log(1+u) <= u lets the slopes of the two sides cancel."""
    constant = slope = rest = 0
    for weight, _, q in terms:
        largest = sum(map(abs, q))
        if largest < 2 * abs(q[0]):
            largest = abs(q[0])
            slope += weight * ((q[1] << PLACES) // q[0])
            rest += weight * ((sum(map(abs, q[2:])) << PLACES) // largest + 2)
        constant += weight * (log2_above(largest) - (halvings * (len(q) - 1) << PLACES))
    unit = Fraction(1 << PLACES, 1 << halvings * (len(p) - 1))
    least = unit * (p[0] - sum(map(abs, p[2:])))
    return all(constant + c * rest + abs(c * slope - unit * sum(p[1:2])) <= least for c in BOUNDS_ON_LOG2_E)


def check_inequality(certificate: Certificate, square: list[int], limit: int) -> None:
    """Where ``square`` is at most ``limit``. A piece of the range is halved until it is seen to be fine."""
    steps, reach = 0, certificate.k**certificate.power
    cost = 1000 + sum(len(term.q) ** 2 // 2 + 200 for term in certificate.terms)

    def visit(square: list[int], p: list[int], terms: list[Term], halvings: int, signs: tuple[int, ...]) -> None:
        nonlocal steps
        require(halvings < MOST_HALVINGS, "there is a point at which p is not above the sum of logarithms")
        for sign in signs:
            square_here = half(square, sign)
            if square_here[0] - sum(map(abs, square_here[1:])) <= limit << (halvings + 1) * (len(square) - 1):
                steps += cost
                require(steps <= MOST_STEPS, "the inequality was not shown within the checker's limit on work")
                p_here, terms_here = half(p, sign), [term._replace(q=half(term.q, sign)) for term in terms]
                if not holds_on_piece(p_here, terms_here, halvings + 1):
                    visit(square_here, p_here, terms_here, halvings + 1, (1, -1))

    def stretched(a: list[int]) -> list[int]:
        return [c * reach**i for i, c in enumerate(a)]

    terms = [term._replace(q=stretched(term.q)) for term in certificate.terms]
    visit(stretched(square), stretched(certificate.p), terms, 0, (1, -1) if certificate.g % 2 else (1,))


def cycle_polynomial(k: int, g: int) -> list[int]:
    """It takes the other eigenvalues to those of cycles. Its last coefficient is 1 or -1."""
    tree = tree_polynomial(k, g)
    return combined([-2], 1, product(tree, tree)[::2]) if g % 4 == 0 else [-c for c in tree[:: 2 - g % 2]]


def fibre(c: list[int], value: int) -> list[int]:
    """The monic polynomial whose roots c takes to the value."""
    return [c[-1] * x for x in combined(c, -1, [value])]


def fibre_sums(p: list[int], c: list[int]) -> list[int]:
    """If none is negative, neither is the sum of p over a fibre at any value in [-2,2], which is a quadratic."""
    low, middle, high = (sum_over_roots(p, fibre(c, value)) for value in (-2, 0, 2))
    return [low, 4 * middle - low - high, high]


def stays_irreducible(c: list[int], length: int) -> bool:
    """Whether a prime shows that c - 2cos(2 pi/length) is irreducible over the field of that cosine."""
    divisors = [d for d in range(1, length // 2 + 1) if length % d == 0]
    for prime in islice(filter(is_prime, count(length + 1, length)), PRIMES_PER_DEGREE * len(c)):
        roots = (pow(a, (prime - 1) // length, prime) for a in range(1, prime))
        root = next(root for root in roots if all(pow(root, d, prime) != 1 for d in divisors))
        if is_irreducible_modulo(fibre(c, root + pow(root, -1, prime)), prime):
            return True
    return False


def on_cycle(c: list[int], length: int) -> list[int]:
    """It is zero wherever c gives an eigenvalue of the cycle of this length."""
    before, current = [2], c
    for _ in range(length - 1):
        before, current = current, combined(product(current, c), -1, before)
    return combined(current, -1, [2])


def without_factor(a: list[int], monic: list[int]) -> list[int]:
    rest, quotient = list(a), []
    while len(rest) >= len(monic):
        quotient.append(rest[-1])
        rest[-len(monic) :] = combined(rest[-len(monic) :], -rest[-1], monic)[:-1]
    return a if any(rest) else without_factor(quotient[::-1], monic)


def check_cycles(certificate: Certificate) -> None:
    c = cycle_polynomial(certificate.k, certificate.g)
    require(certificate.last <= MOST_VERTICES, f"the method of cycles goes up to {MOST_VERTICES} vertices")
    require(min(fibre_sums(certificate.p, c)) >= 0, "the sum of p over a fibre may be negative")
    listed = [term.q for term in certificate.terms if term.q[-1] == 1]
    for length in range(1, certificate.last + 1):
        if not stays_irreducible(c, length):
            is_listed = length <= LONGEST_SPLITTING and len(reduce(without_factor, listed, on_cycle(c, length))) == 1
            require(is_listed, f"a factor that belongs to the cycles of length {length} is not listed")


def claim(k: int, g: int, first: int, last: int) -> str:
    orders = f"from {first} to {last}" if first < last else last
    return f"accepted: no {k}-regular graph of girth at least {g} has {orders} vertices"


def check(text: bytes) -> str:
    """Return the claim that is proved, or raise ``Rejected``."""
    k, g, first, last, method, p, terms = certificate = parse(text)
    power, tree = certificate.power, tree_polynomial(k, g)
    moore = power * value_at(tree, k)
    excess = (last - moore) // power
    # Condition 1
    require(moore <= first <= last, f"the orders must rise, and start at the Moore bound, {moore}, or above it")
    require(g % 2 == 1 or last * g < moore * (g + 1), "at this order a graph of even girth need not be bipartite")
    require(power * (len(p) - 1) < g, "the degree of p is too large for the girth")
    # Condition 2
    mean = sum(c * walks for c, walks in zip(p, closed_walks(k, g)[::power]))
    is_negative = all(n * mean < power * value_at(p, k**power) for n in (first, last))
    require(is_negative, "the sum of p over the other eigenvalues is not negative")
    # Condition 3
    for number, (_, prime, q) in enumerate(terms, 3):
        is_shown = prime < PRIME_LIMIT and is_prime(prime) and reduce(gcd, q) == 1 and is_irreducible_modulo(q, prime)
        require(is_shown, f"the polynomial of line {number} is not shown to be irreducible")
        require(q[-1] > 1 or sum_over_roots(p, q) >= 0, f"the sum of p over the roots of line {number} is negative")
    # Condition 4
    if method == BY_LOGARITHMS:
        check_inequality(certificate, product(tree, tree)[::power], excess**2)
    else:
        require(excess <= 2, "the excess is too large for the method of cycles")
        check_cycles(certificate)
    return claim(k, g, first, last)


if __name__ == "__main__":
    try:
        print(check(sys.stdin.buffer.read(MOST_BYTES + 1)))
    except Rejected as reason:
        sys.exit(f"rejected: {reason}")
