"""The eigenvalue bound: its premises on real graphs, its checker against other libraries, and its certificates."""

import math
import random
import subprocess
import sys
import time

import mpmath
import networkx
import numpy
import pytest
import sympy
from support import KGSPECTRA, as_networkx, run

import sage_kgspectra as kg
from sage_kgspectra.proving.eigenvalues import kgecheck
from sage_kgspectra.proving.eigenvalues.cycles import by_cycles
from sage_kgspectra.proving.eigenvalues.logarithms import by_logarithms
from sage_kgspectra.theory import eigenvalue_bound

X = sympy.Symbol("x")
SHIPPED = sorted(eigenvalue_bound.pairs())


def shipped(k, g):
    return eigenvalue_bound.certificate_file(k, g).read_bytes()


def text_of(certificate):
    k, g, first, last, method, p, terms = certificate
    lines = [("KGE1", k, g, first, last, method), p, *((w, prime, *q) for w, prime, q in terms)]
    return "".join(" ".join(map(str, line)) + "\n" for line in lines).encode()


def reason_against(certificate):
    with pytest.raises(kgecheck.Rejected) as caught:
        kgecheck.check(text_of(certificate))
    return str(caught.value)


@pytest.fixture(scope="module")
def logarithms():
    """For (20,10), up to an excess beyond the method of cycles."""
    found = map(kgecheck.parse, by_logarithms(20, 10, 0, math.inf, 0))
    return next(each for each in found if each.last - each.first >= 6)


def other_eigenvalues(k, g, n):
    """Of the adjacency matrix; for even girth, one of each pair of opposite ones."""
    graph = as_networkx(kg.spectrum(k, g).graph(n))
    values = numpy.linalg.eigvalsh(networkx.to_numpy_array(graph))
    return values[:-1] if g % 2 else values[n // 2 : -1]


@pytest.mark.parametrize(
    "case", [(3, 5, 12), (4, 5, 19), (6, 5, 40), (3, 7, 24), (3, 9, 58), (3, 6, 16), (4, 6, 28), (5, 6, 46), (3, 8, 30)]
)
def test_real_graphs_have_the_sums_and_the_intervals(case):
    k, g, n = case
    power, values = 2 - g % 2, other_eigenvalues(*case)
    for j, walks in list(enumerate(kgecheck.closed_walks(k, g - 1)))[::power]:
        assert sum(values**j) == pytest.approx(n // power * walks - k**j, abs=1e-6)
    excess = (n - kg.moore_bound(k, g)) // power
    assert max(abs(numpy.polyval(kgecheck.tree_polynomial(k, g)[::-1], values))) <= excess + 1e-9
    if excess <= 2:
        cosines = numpy.array([2 * math.cos(2 * math.pi * j / m) for m in range(1, n + 1) for j in range(m)])
        for value in numpy.polyval(kgecheck.cycle_polynomial(k, g)[::-1], values**power):
            assert min(abs(cosines - value)) < 1e-9


def test_the_arithmetic_agrees_with_sympy():
    draw, answers = random.Random(1), set()
    for _ in range(300):
        q = [draw.randint(-9, 9) for _ in range(draw.randint(1, 7))] + [1]
        prime, whole = draw.choice((2, 3, 5, 101)), sympy.Poly(q[::-1], X)
        answers.add(answer := kgecheck.is_irreducible_modulo(q, prime))
        assert answer == sympy.Poly(q[::-1], X, modulus=prime).is_irreducible
        p = [draw.randint(-9, 9) for _ in range(6)]
        on_roots = numpy.polyval(p[::-1], numpy.roots(q[::-1])).sum().real
        assert kgecheck.sum_over_roots(p, q) == pytest.approx(on_roots, rel=1e-6, abs=1e-3)
        sign = draw.choice((1, -1))
        expected = whole.compose(sympy.Poly(sign * (X + 1) / 2)) * 2 ** whole.degree()
        assert kgecheck.half(q, sign) == expected.all_coeffs()[::-1]
    assert answers == {True, False}


def test_logarithms_are_rounded_up():
    with mpmath.workdps(60):
        for m in (
            1,
            2,
            3,
            2**60 - 1,
            2**60,
            2**61 + 1,
            3**500,
            *(random.Random(j).getrandbits(j) + 1 for j in range(200)),
        ):
            assert 0 < kgecheck.log2_above(m) - mpmath.log(m, 2) * 2**kgecheck.PLACES <= 1.01
        low, high = kgecheck.BOUNDS_ON_LOG2_E
        assert low < 1 / math.log(2) < high


def test_a_piece_passes_only_if_the_inequality_holds_on_it():
    draw, points, passed = random.Random(2), numpy.linspace(-1, 1, 401), 0
    for _ in range(2000):
        qs = [[draw.randint(-60, 60) or 1, *(draw.randint(-12, 12) for _ in range(2))] for _ in range(2)]
        terms = [kgecheck.Term(draw.randint(0, 50), 2, q) for q in qs]
        p = [0, draw.randint(-40, 40), draw.randint(-9, 9)]
        right = sum(w * numpy.log2(abs(numpy.polyval(q[::-1], points)) + 1e-99) for w, _, q in terms)
        lack = max(right - numpy.polyval(p[::-1], points))
        assert not kgecheck.holds_on_piece([math.ceil(lack) - 1, *p[1:]], terms, 0)
        passed += kgecheck.holds_on_piece([math.ceil(lack) + 30, *p[1:]], terms, 0)
    assert passed > 1000


@pytest.mark.parametrize("pair", [(8, 5), (12, 5), (4, 7), (3, 10), (4, 8)])
def test_a_fibre_is_called_irreducible_just_when_it_is(pair):
    """Over the rationals, its product with the conjugate fibres is then irreducible too."""
    c, answers = kgecheck.cycle_polynomial(*pair), set()
    for m in range(1, 16):
        cosine = sympy.minimal_polynomial(2 * sympy.cos(2 * sympy.pi / m), X, polys=True)
        answers.add(answer := kgecheck.stays_irreducible(c, m))
        assert answer == cosine.compose(sympy.Poly(c[::-1], X)).is_irreducible
    assert answers == {True, False}


@pytest.mark.parametrize("pair", [(3, 5), (4, 5), (3, 7), (3, 6), (4, 6), (5, 6), (3, 8)])
def test_cycles_give_nothing_where_there_is_a_graph(pair):
    assert by_cycles(*pair) is None


@pytest.mark.parametrize("pair", [(7, 5), (3, 12), (4, 8)])
def test_cycles_spare_the_moore_graphs(pair):
    assert kgecheck.parse(by_cycles(*pair)).first == kg.moore_bound(*pair) + 2


@pytest.mark.parametrize(
    "case", [(8, 5, 67), (4, 7, 55), (5, 7, 108), (3, 9, 48), (4, 9, 163), (3, 14, 258), (4, 8, 84)]
)
def test_cycles_agree_with_the_exhaustive_search(case):
    k, g, n = case
    assert kgecheck.check(by_cycles(k, g)).endswith(f" {n} vertices")
    assert "verified" in [item.kind for item in kg.spectrum(k, g).why(n).evidence]


@pytest.mark.slow
@pytest.mark.parametrize(("k", "g", "cage"), [(3, 5, 10), (4, 5, 19), (3, 7, 24), (3, 8, 30), (3, 12, 126)])
def test_logarithms_never_reach_the_order_of_a_cage(k, g, cage):
    assert all(kgecheck.parse(text).last < cage for text in by_logarithms(k, g, 0, time.monotonic() + 20, 0))


def test_a_certificate_by_logarithms_holds_at_many_points(logarithms):
    """With mpmath, and with no code of the checker but its reader."""
    assert kgecheck.check(text_of(logarithms)).startswith("accepted: no 20-regular graph of girth at least 10 has from")
    with mpmath.workdps(150):
        for step in range(-60, 61):
            value = mpmath.mpf(logarithms.last - logarithms.first) / 2 * step / 60
            for z in mpmath.polyroots([1, -3 * 19, 19**2 - value], extraprec=200):
                right = sum(w * mpmath.log(abs(mpmath.polyval(q[::-1], z)), 2) for w, _, q in logarithms.terms)
                assert mpmath.polyval(logarithms.p[::-1], z) >= right


def test_each_condition_is_checked(logarithms):
    good, cycles = logarithms, kgecheck.parse(by_cycles(8, 5))
    weight = max(term.weight for term in good.terms)
    for changed, reason in [
        (good._replace(first=good.first - 2), "start at the Moore bound"),
        (good._replace(last=good.last * 2), "need not be bipartite"),
        (good._replace(p=[*good.p, 0]), "degree of p"),
        (good._replace(last=good.last + 100), "is not negative"),
        (good._replace(terms=[kgecheck.Term(1, 3, [-1, 0, 1])]), "irreducible"),
        (good._replace(terms=[kgecheck.Term(1, 9, [1, 0, 1])]), "irreducible"),
        (good._replace(terms=[kgecheck.Term(1, 3, [2, 0, 2])]), "irreducible"),
        (good._replace(terms=[kgecheck.Term(1, 3, [1, 4, 3])]), "irreducible"),
        (good._replace(terms=[kgecheck.Term(-1, 2, [1, 2])]), "needs a weight"),
        (good._replace(terms=[kgecheck.Term(1, 2, [1, -1])]), "needs a weight"),
        (good._replace(terms=[]), "not above the sum of logarithms"),
        (good._replace(terms=[*good.terms, kgecheck.Term(weight, 3, [1, 2])]), "not above the sum of logarithms"),
        (good._replace(method="cycles"), "excess is too large"),
        (cycles._replace(terms=[]), "is not listed"),
        (cycles._replace(p=[-1], terms=[]), "over a fibre"),
        (cycles._replace(p=[-1]), "roots of line 3 is negative"),
    ]:
        assert reason in reason_against(changed)


def test_a_forged_certificate_does_not_deny_the_robertson_graph():
    """The sum of -1 - 2x is zero on each fibre, and negative over the other eigenvalues."""
    factors = sympy.factor_list(sympy.Poly(kgecheck.on_cycle(kgecheck.cycle_polynomial(4, 5), 12)[::-1], X))[1]
    qs = [[int(c) for c in factor.all_coeffs()[::-1]] for factor, _ in factors]
    terms = [
        kgecheck.Term(0, next(p for p in sympy.primerange(99) if kgecheck.is_irreducible_modulo(q, p)), q) for q in qs
    ]
    forged = kgecheck.Certificate(4, 5, 19, 19, "cycles", [-1, -2], [])
    assert "is not listed" in reason_against(forged)
    assert "is negative" in reason_against(forged._replace(terms=terms))
    harmless = [term for term in terms if kgecheck.sum_over_roots(forged.p, term.q) >= 0]
    assert "is not listed" in reason_against(forged._replace(terms=harmless))


@pytest.mark.parametrize(
    "text",
    [
        b"KGE1",
        b"KGE1 6 7 187 189 cycles\n",
        b"KGE1 6 7 187 189 cycles\n1e3",
        b"KGE1 6 7 187 189 other\n1",
        b"KGE1\xff 1\n",
    ]
    + [b"KGE1 6 99999999 1 1 cycles\n-1", b"KGE1 6 7 187 189 cycles\n-1\n\n0 2 1 1", b"KGE1 " + b"1" * 300_000],
    ids=range(8),
)
def test_a_damaged_file_is_rejected(text, tmp_path, cli):
    (tmp_path / "bad.kge").write_bytes(text)
    status, output, message = cli("check-proof", tmp_path / "bad.kge")
    assert (status, output) == (1, "") and message.startswith("rejected: ")


def test_the_route_of_the_manual(tmp_path):
    claim = "accepted: no 40-regular graph of girth at least 5 has from 1601 to 1603 vertices\n"
    assert run(*KGSPECTRA, "bound", 40, 5, "--time", 1, "--output", tmp_path / "bound.kge").stdout.startswith(claim)
    assert run(*KGSPECTRA, "check-proof", tmp_path / "bound.kge").stdout.startswith(claim)
    with open(tmp_path / "bound.kge") as file:
        alone = subprocess.run(
            [sys.executable, "-I", "-S", kgecheck.__file__], stdin=file, capture_output=True, text=True
        )
    assert alone.stdout == claim


def test_the_command_says_what_it_cannot_do(cli, tmp_path):
    assert cli("bound", 3, 7, "--time", 0.1)[:2] == (3, "")
    for arguments, cause in [
        ((3, 4), "girths from 5"),
        ((1000, 30), "Moore bound is"),
        ((6, 7, "--time", 0), "must be positive"),
        ((6, 7, "--output", tmp_path / "no" / "file"), "cannot write"),
    ]:
        status, _, message = cli("bound", *arguments)
        assert status == 2 and cause in message
    assert cli("bound", 6, 7, "--output", tmp_path / "bound.kge")[0] == 0
    assert cli("check-proof", tmp_path / "bound.kge", "--verified")[0] == 2


def test_a_spectrum_takes_just_the_certified_orders():
    assert [kg.spectrum(3, 16).status(n) for n in (512, 514, 516)] == ["impossible", "impossible", "open"]
    assert [kg.spectrum(7, 8).status(n) for n in (518, 522, 524)] == ["open", "impossible", "open"]
    assert kg.spectrum(7, 8).cage_order().lower == 518
    assert kg.spectrum(6, 7, bipartite=False).status(189) == "impossible"


def test_each_file_is_named_for_its_pair():
    assert len(SHIPPED) == len(list(eigenvalue_bound.CERTIFICATES.iterdir())) > 0
    for k, g in SHIPPED:
        certificate, orders = kgecheck.parse(shipped(k, g)), eigenvalue_bound.excluded_orders(k, g)
        assert certificate[:4] == (k, g, orders[0], orders[-1])


@pytest.mark.slow
@pytest.mark.parametrize("pair", SHIPPED, ids=str)
def test_each_shipped_certificate_is_accepted(pair):
    assert kgecheck.check(shipped(*pair)).startswith(
        f"accepted: no {pair[0]}-regular graph of girth at least {pair[1]} "
    )
