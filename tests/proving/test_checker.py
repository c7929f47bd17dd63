"""The checker against certificates that are wrong. Steps are cut up here, from the manual's format alone."""

import random
import subprocess

import pytest
from support import require_system

from sage_kgspectra.kernels.exhaustion.exhaustive import Exhaustive
from sage_kgspectra.kernels.outcome import Outcome
from sage_kgspectra.proving import checker
from sage_kgspectra.proving.parts import Problem
from sage_kgspectra.proving.segments import Segment, SegmentTask


def steps_of(k, g, n, unsound=0):
    """Graphs are passed over, as if their girth were larger."""
    kernel = Exhaustive(k, g, n, record=True)
    kernel.unsound, graphs = unsound, 0
    while kernel.run(10**12) is Outcome.FOUND:
        graphs += 1
    data, steps, at = kernel.take_steps() + b"E", [], 0
    while at < len(data):
        letter = chr(data[at])
        length = (
            9 + 2 * int.from_bytes(data[at + 1 : at + 3]) if letter == "C" else {"J": 3, "O": 3, "S": 2}.get(letter, 1)
        )
        steps.append(data[at : at + length])
        at += length
    return steps, graphs


def check(case, steps):
    return checker.check([b"KGP1 %d %d %d\n" % case, *steps])


def parts_of(case, budget):
    waiting, parts = [Segment()], []
    while waiting:
        result = SegmentTask(Problem(*case), waiting.pop(), budget, True).run()
        parts.append(result.steps)
        waiting += result.rest
    return parts


@pytest.mark.parametrize("case", [(3, 8, 32), (4, 4, 9), (3, 7, 22), (4, 6, 29), (5, 5, 28), (3, 9, 52)])
def test_a_true_certificate_is_accepted_for_its_own_order_alone(case):
    (k, g, n), (steps, _) = case, steps_of(*case)
    assert check(case, steps).accepted
    for other in (k + 1, g, n + n % 2), (k, g - 1, n), (k, g, n + 2), (k, g + 1, n):
        assert not check(other, steps).accepted


def test_graphs_of_larger_girth_are_dealt_with():
    # Of the nine cubic graphs of order 14 with no cycle below 5, only Heawood's has girth 6.
    steps, _ = steps_of(3, 5, 14)
    verdicts = [check((3, 5, 14), path_to(steps, i)).text for i, step in enumerate(steps) if step == b"L"]
    assert len(verdicts) == 9 and sum("has girth g" not in text for text in verdicts) == 1


def path_to(steps, end):
    """The joins that stand at a step, and that step."""
    stack = []
    for step in steps[:end]:
        if step[:1] == b"J":
            stack.append(step)
        elif step[:1] in b"SALC":
            stack.pop()
    return [b"B", *stack, steps[end], b"E"]


@pytest.mark.parametrize("letter", "JSOTC")
def test_a_step_that_is_dropped_altered_or_moved_is_missed(letter):
    """Some changes leave another sound proof, so this asks only that each kind of change can be fatal."""
    case = 4, 6, 29
    steps, _ = steps_of(*case)
    places = [i for i, step in enumerate(steps) if step[:1] == letter.encode()][:20]
    changes = [
        lambda i: steps[:i] + steps[i + 1 :],
        lambda i: [*steps[:i], steps[i][:-1] + bytes([steps[i][-1] ^ 1]), *steps[i + 1 :]],
        lambda i: [steps[0], steps[i], *steps[1:i], *steps[i + 1 :]],
    ]
    for change in changes:
        assert any(not check(case, change(i)).accepted for i in places)


@pytest.mark.parametrize(
    ("steps", "reason"),
    [
        (b"BE", "do not cover"),
        (b"BAE", "can still grow"),
        (b"BLE", "not complete"),
        (b"BS\x04E", "enough partners"),
        (b"BO\x04\x06E", "enough other partners"),
        (b"BJ\x04\x05E", "cannot be joined"),
        (b"BJ\x01\x06E", "not open"),
        (b"BTE", "no bar"),
        (b"BC\0\0\x04\x06\0\0\x04\x06E", "no such bar"),
        (b"BJ\x04\x06GE", "can be given"),
        (b"GBE", "can be given"),
        (b"J\x04\x06GTBS\x04E", "do not cover"),
        (b"J\x04\x06GTS\x04BE", "not begun"),
        (b"B", "ends too early"),
    ],
)
def test_false_reasons_against_the_petersen_graph(steps, reason):
    answer = check((3, 5, 10), [steps])
    assert not answer.accepted and reason in answer.text


@pytest.mark.parametrize("case", [(3, 5, 10), (3, 6, 14), (4, 5, 19), (3, 7, 24), (3, 8, 34)])
def test_no_forgery_hides_a_graph(case):
    """The search is honest but for the graphs, whose steps are replaced by steps from elsewhere."""
    steps, graphs = steps_of(*case)
    rng, others = random.Random(1), [step for step in steps if step != b"L"] + [b"A", b"G", b"EB", b""]
    assert graphs
    for _ in range(60):
        assert not check(case, [rng.choice(others) if step == b"L" else step for step in steps]).accepted


@pytest.mark.parametrize("case", [(3, 7, 24), (4, 5, 19), (3, 8, 34)])
def test_a_kernel_with_an_unsound_rule_is_caught(case):
    steps, graphs = steps_of(*case, unsound=2)
    assert graphs == 0 and "enough other partners" in check(case, steps).text


def test_parts_come_in_any_order_and_none_may_be_missing():
    case = 4, 6, 29
    parts = parts_of(case, 200_000)
    assert len(parts) > 5 and check(case, reversed(parts)).accepted
    for i in range(len(parts)):
        assert "do not cover" in check(case, parts[:i] + parts[i + 1 :]).text


@pytest.mark.parametrize("rounds", [300, pytest.param(10_000, marks=pytest.mark.long)])
def test_damaged_files_are_refused_cleanly_under_the_sanitizers(tmp_path, rounds):
    program, flags = tmp_path / "kgcheck", ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
    built = subprocess.run(["cc", "-O1", *flags, "-o", program, checker.SOURCE], capture_output=True)
    require_system(built.returncode == 0, "a compiler with sanitizers")
    seeds = [
        b"KGP1 %d %d %d\n" % case + b"".join(parts_of(case, 500_000)) for case in [(3, 8, 32), (4, 4, 9), (4, 5, 18)]
    ]
    seeds += [
        b"KGP1 254 3 255\nBJ\x01\x02TE",
        b"KGP1 3 3 254\nBJ\x01\xfdS\xfdE",
        b"KGP1 3 8 32\nat at-0e16\nat-0e16 done\n",
    ]
    rng, statuses = random.Random(0), set()
    for _ in range(rounds):
        data = bytearray(rng.choice(seeds))
        for _ in range(rng.randrange(4)):
            at = rng.randrange(len(data) + 1)
            data[at : at + rng.randrange(3)] = rng.choice(
                [rng.randbytes(rng.randrange(3)), data[-at:][:9], bytes([rng.randrange(32)])]
            )
        mode = rng.choice([[], [], ["--parts"], ["--links"]])
        done = subprocess.run([program, *mode], input=data, capture_output=True, env={"ASAN_OPTIONS": "detect_leaks=0"})
        statuses.add(done.returncode)
        assert done.stderr.startswith(b"rejected at") if done.returncode else not done.stderr, (
            bytes(data),
            done.stderr,
        )
    assert statuses == {0, 1}
