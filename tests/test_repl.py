"""The real ``sage`` prompt."""

import pytest
from support import sage_prompt


@pytest.fixture(scope="module")
def prompt(tmp_path_factory):
    with sage_prompt(tmp_path_factory.mktemp("sage")) as enter:
        assert "Error" not in enter("from sage_kgspectra import *")
        enter("from sage_kgspectra.bridges.gap.backend import call")
        yield enter


def works(prompt):
    return prompt("cayley_graphs(SymmetricGroup(4), 3, 6).first()").endswith("(3,6)-graph of order 24")


def test_a_session(prompt):
    assert prompt("S = spectrum(3, 8); S").endswith("(3,8)-spectrum {30, 34, 36, 38, ...}")
    # Which other orders are settled on the way depends on the task that ends first.
    found = prompt("search(4, 6, [37], time=600.0, seed=1, from_scratch=True)").split("; also settled for (4,6): ")[0]
    assert found.endswith("[(4,6)-graph of order 37]")
    assert r"\operatorname{Spec}(3,8)" in prompt("latex(S)")
    assert prompt("loads(dumps(S)) == S").endswith("True")
    assert ".open_orders" in prompt("get_ipython().complete('S.op')")


def test_show(prompt):
    assert "The picture is in" in prompt("spectrum(3, 8).plot().show()")


def test_after_a_gap_error(prompt):
    assert "GapError" in prompt("call('regular_generators', [int(16), int(99)])")
    assert works(prompt)


def test_after_gaps_memory_limit(prompt):
    prompt("libgap.eval('KG_Services.allocate := EmptyPlist')")
    assert "cannot extend the workspace" in prompt("call('allocate', int(10^13))")
    assert works(prompt)


def test_after_ctrl_c_inside_gap(prompt):
    assert "KeyboardInterrupt" in prompt("print('star' + 'ted'); connection_sets(SymmetricGroup(6), 9)", interrupt=True)
    assert works(prompt)
