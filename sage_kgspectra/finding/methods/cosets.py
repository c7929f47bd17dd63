"""Large girth: coset graphs of PGL(2,q), whose girth shows in one ball, and small components of D(m,q)."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import count, islice, takewhile
from random import Random

from ...constructions.algebraic import cubic_cosets
from ...constructions.algebraic.lazebnik_ustimenko import cd_graph
from ...constructions.algebraic.projective_cosets import Cosets, Matrix
from ...errors import InputError
from ...graphs.kg_graph import KGGraph
from ...graphs.provenance import Provenance
from ...groups.fields import Field, field
from ...theory.bounds import moore_order
from ...theory.family_orders import lazebnik_ustimenko
from ...theory.primes import is_prime, prime_powers

TRIES = 40
LARGEST_COMPONENT = 600_000
# By the order of its stabiliser: the family, and how its provenance names it.
CUBIC_FAMILIES = {
    24: (cubic_cosets.sextets, "the sextet construction S({})"),
    12: (cubic_cosets.hexagons, "the hexagon construction H({})"),
    6: (cubic_cosets.triplets, "the triplet construction T({})"),
}


def field_sizes(k: int, g: int, below: int, stabiliser: int) -> list[int]:
    """Those for which the graph of PSL(2,q) has an order worth trying."""
    sizes = takewhile(lambda q: q**3 < 3 * stabiliser * below, prime_powers(5))
    return [q for q in sizes if moore_order(k, g) <= (q**3 - q) // (1 + q % 2) // stabiliser < below]


def first_small_graph(candidates: Iterable[tuple[Cosets, str]], k: int, g: int, below: int) -> Iterator[KGGraph]:
    for cosets, method in candidates:
        if cosets.degree == k and cosets.girth() >= g:
            # The group may be all of PGL(2,q), and the graph too large.
            with suppress(InputError):
                yield cosets.graph(Provenance(method), below - 1)
                return


@dataclass(frozen=True)
class CubicFamilies:
    """The sextet, hexagon and triplet graphs, the smallest first."""

    g: int
    below: int

    def graphs(self) -> Iterator[KGGraph | int]:
        return first_small_graph(self.candidates(), 3, self.g, self.below)

    def candidates(self) -> Iterator[tuple[Cosets, str]]:
        members = [
            (p, size) for size in CUBIC_FAMILIES for p in field_sizes(3, self.g, self.below, size) if is_prime(p)
        ]
        for p, size in sorted(members, key=lambda member: member[0] ** 3 / member[1]):
            family, method = CUBIC_FAMILIES[size]
            # For other primes a sextet graph needs the whole of GF(p^2), and is far too large.
            if size != 24 or p % 8 in (1, 7):
                with suppress(InputError):
                    yield family(p), method.format(p)


@dataclass(frozen=True)
class CosetSearch:
    """Random Cayley graphs, and collapsed ones."""

    k: int
    g: int
    below: int
    seed: int

    def graphs(self) -> Iterator[KGGraph | int]:
        return first_small_graph(self.candidates(Random(self.seed)), self.k, self.g, self.below)

    def candidates(self, random: Random) -> Iterator[tuple[Cosets, str]]:
        stabiliser = random.choice([1, self.k, self.k])
        if not (sizes := field_sizes(self.k, self.g, self.below, stabiliser)):
            return
        gf = field(random.choice(sizes))
        if stabiliser == 1:
            for _ in range(TRIES):
                involutions = random.randrange(self.k % 2, self.k + 1, 2)
                steps = [random_matrix(gf, i < involutions, random) for i in range((self.k + involutions) // 2)]
                yield Cosets(gf.q, [], steps), f"a Cayley graph of PGL(2,{gf.q})"
        elif rotations := elements_of_order(gf, self.k):
            for _ in range(TRIES):
                cosets = Cosets(gf.q, [random.choice(rotations)], [random_matrix(gf, True, random)])
                yield cosets, f"collapsing a Cayley graph of PGL(2,{gf.q})"


def random_matrix(gf: Field, is_involution: bool, random: Random) -> Matrix:
    """In PSL(2,q) three times out of four, as that is half the size."""
    special = random.random() < 0.75
    while True:
        a, b, c, d = (random.randrange(gf.q) for _ in range(4))
        d = int(gf.neg(a)) if is_involution else d
        determinant = gf.sub(gf.mul(a, d), gf.mul(b, c))
        if determinant and (gf.p == 2 or not special or gf.log[determinant] % 2 == 0):
            return a, b, c, d


def elements_of_order(gf: Field, order: int) -> list[Matrix]:
    """One of each conjugacy class: the matrices (0, -d, 1, 1), whose powers follow a recurrence."""
    d = gf.elements[1:]
    before, term, found = 0 * d, 0 * d + 1, d == 0
    for _ in range(order - 1):
        found |= term == 0
        before, term = term, gf.sub(term, gf.mul(d, before))
    return [(0, int(gf.neg(x)), 1, 1) for x in d[(term == 0) & ~found]]


@dataclass(frozen=True)
class SmallComponents:
    """Over the least fields a component of D(m,q) can be smaller, or of larger girth, than the theorem says."""

    k: int
    g: int
    below: int

    def graphs(self) -> Iterator[KGGraph | int]:
        for q in islice(prime_powers(self.k), 3):
            for m in count(2):
                if lazebnik_ustimenko(m, q, self.k) > LARGEST_COMPONENT:
                    break
                graph = cd_graph(m, q, self.k)
                if graph.girth() >= self.g:
                    yield graph if graph.order() < self.below else graph.order()
                    break
