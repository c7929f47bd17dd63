from random import Random

import pytest

from sage_kgspectra.kernels.sums import Sums
from sage_kgspectra.spectra import closure
from sage_kgspectra.spectra.closure import Closure


def cases(count):
    random = Random(1)
    for _ in range(count):
        step = random.choice([1, 2])
        lows = [step * random.randint(3, 40) for _ in range(random.randint(1, 4))]
        runs = [(low, low + step * random.choice([0, 0, 0, 1, 5])) for low in lows]
        filler = 3 * min(lows), 3 * min(lows) + step * random.randint(1, 3)
        generators = {n for low, high in [*runs, filler] for n in range(low, high + 1, step)}
        sums = set(generators)
        for n in range(0, 12000, step):
            if any(n - a in sums for a in generators):
                sums.add(n)
        yield Closure(runs, step, filler), generators, sums


def test_closure_is_the_set_of_sums():
    for known, generators, sums in cases(100):
        assert {n for n in range(12000) if n in known} == sums
        assert known.all_from == known.step + max(set(range(0, 12000, known.step)) - sums)
        assert known.minimal == [n for n in sorted(generators) if not any(n - a in sums for a in generators)]
        for n in sorted(sums)[:400:7]:
            assert sum(known.summands(n)) == n and generators.issuperset(known.summands(n))


@pytest.mark.parametrize(("limit", "additions"), [(2, 6), (30, 20), (100, 1), (2, 10_000)])
def test_beyond_the_size_limit_every_claim_is_still_a_sum(limit, additions, monkeypatch):
    monkeypatch.setattr(closure, "MAX_ORDER", limit)
    monkeypatch.setattr(closure, "MOST_ADDITIONS", additions)
    for known, _, sums in cases(60):
        claimed = {n for n in range(12000) if n in known}
        assert claimed <= sums and claimed >= {n for n in sums if n <= known.listed_to}
        assert known.all_from < 12000 and 2 * known.least in claimed


def test_the_bits_of_sums_against_plain_sets():
    random = Random(0)
    for _ in range(300):
        last = random.randrange(400)
        sums, expected = Sums(last), {0}
        for _ in range(random.randrange(4)):
            low, stride = random.randint(1, 200), random.randint(1, 2)
            terms = range(low, low + random.randrange(70) + 1, stride)
            sums.add_terms(low, terms[-1], stride)
            for n in range(last + 1):
                expected.update(n + term for term in terms if n in expected and n + term <= last)
        assert [n // 3 for low, high in sums.runs(3) for n in range(low, high + 1, 3)] == sorted(expected - {0})
        assert all(sums.has_all(n, n + 2) == ({n, n + 1, n + 2} <= expected) for n in range(last + 4))
