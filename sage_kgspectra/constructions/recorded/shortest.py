"""The shortest rule that builds a graph from nothing else."""

import json

from ...graphs.provenance import steps_of
from ...graphs.simple_graph import Rule, SimpleGraph, hints_of, known_rule
from .rules import STEPS_BETWEEN_GRAPHS


def shortest_rule(graph: SimpleGraph) -> Rule:
    rule, parents, steps = known_rule(graph), hints_of(graph).parents, steps_of(graph.provenance())
    if rule is None and parents and steps and steps[0] in STEPS_BETWEEN_GRAPHS:
        rule = steps[0], *map(shortest_rule, parents), *steps[1 + len(parents) :]
    # sparse6 spends the bits of a vertex, and one more, on each edge.
    size = graph.order() * (graph.degree() or 0) * (graph.order().bit_length() + 1) // 12
    if rule is None or (len(json.dumps(rule)) > size and graph.is_connected()):
        return "sparse6", graph.sparse6()
    return rule
