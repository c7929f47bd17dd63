"""Graphs kept as the rule that builds them: a name from this table, then the arguments.

Stores and the atlas hold rules, so a name and the numbering of the graph that it
gives must never change. A rule is data: it can call nothing but these functions.
"""

from importlib import import_module
from typing import Any

from ...arguments import MAX_EDGES, MAX_ORDER
from ...errors import InputError
from ...graphs.kg_graph import KGGraph
from ...graphs.simple_graph import Rule
from ...kernels.graphs.nauty_codes import decode_sparse6

# The modules import numpy, so they are loaded on first use.
STEPS_BETWEEN_GRAPHS = {
    "ring": ("amalgamation", "ring"),
    "joined": ("amalgamation", "join_keeping_girth"),
    "connected": ("amalgamation", "connected"),
    "cover": ("voltage_lift", "double_cover"),
    "lowered": ("steps.girth_lowering", "lower_girth"),
    "factor": ("steps.factor", "regular_factor"),
    "inserted": ("steps.insertion", "insert_vertices"),
    "tree": ("steps.tree_cut", "cut_tree"),
    "splice": ("steps.splice", "splice"),
}
BUILDERS = {
    **STEPS_BETWEEN_GRAPHS,
    "polygon": ("algebraic.polygons", "generalised_polygon"),
    "affine": ("algebraic.regular_subgraphs", "affine_part"),
    "balls": ("algebraic.regular_subgraphs", "without_two_balls"),
    "hyperplanes": ("algebraic.regular_subgraphs", "without_hyperplanes"),
    "section": ("algebraic.regular_subgraphs", "without_section"),
    "baer": ("algebraic.regular_subgraphs", "without_baer_subplanes"),
    "heisenberg": ("algebraic.heisenberg", "heisenberg_graph"),
    "excised polygon": ("algebraic.excised_polygons", "excised_polygon"),
    "elations": ("algebraic.elation_cuts", "elation_cut"),
    "amalgam": ("algebraic.amalgams", "amalgam"),
    "cycle amalgam": ("algebraic.amalgams", "cycle_amalgam"),
    "cd": ("algebraic.lazebnik_ustimenko", "cd_graph"),
    "cosets": ("algebraic.projective_cosets", "coset_graph"),
    "metacyclic lift": ("algebraic.large_lifts", "metacyclic_lift"),
    "permutation lift": ("algebraic.large_lifts", "permutation_lift"),
    "tower": ("algebraic.tower", "tower"),
    "cut": ("excision.cut", "from_code"),
    "coset spaces": ("algebraic.coset_spaces", "coset_spaces"),
    "without subhexagon": ("algebraic.excised_polygons", "without_subhexagon"),
    "ruler": ("algebraic.girth_six", "ruler_graph"),
    "extended plane": ("algebraic.girth_six", "extended_plane"),
    "punctured plane": ("algebraic.girth_six", "punctured_plane"),
    "seven layers": ("algebraic.seven_layers", "seven_layers"),
    "semiplane": ("algebraic.semiplane", "semiplane"),
    "exchange": ("steps.exchange", "exchanged"),
    "peeled": ("steps.peeling", "peeled"),
    "contracted": ("steps.contraction", "contracted"),
    "chosen factor": ("steps.chosen_factors", "chosen_factor"),
}


def follow(rule: Rule | list[Any]) -> KGGraph:
    name, *arguments = rule
    if name == "sparse6":
        return KGGraph(decode_sparse6(arguments[0].encode("ascii"), MAX_ORDER, MAX_EDGES))
    if name not in BUILDERS:
        raise InputError(f"there is no rule {name!r}; it may come from a later release")
    return builder(name)(*(follow(argument) if is_rule(argument) else argument for argument in arguments))


def builder(name: str) -> Any:
    module, function = BUILDERS[name]
    return getattr(import_module(f"..{module}", __package__), function)


def is_rule(value: Any) -> bool:
    return isinstance(value, list | tuple) and bool(value) and isinstance(value[0], str)
