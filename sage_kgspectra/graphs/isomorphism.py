"""Adjacency lists as Sage graphs, and their symmetries, through bliss if Sage has it."""

from collections.abc import Hashable, Sequence
from typing import Any

from ..bridges.sage_imports import Graph, PermutationGroup, bliss
from ..kernels.graphs.nauty_codes import encode_sparse6
from .adjacency import Adjacency, edges_of, from_edges


def sage_graph(adjacency: Adjacency, labels: Sequence[Hashable] | None = None) -> Any:
    graph = Graph(len(adjacency), loops=False, multiedges=False)
    graph.add_edges(edges_of(adjacency))
    if labels is not None:
        graph.relabel(dict(enumerate(labels)))
    return graph


def canonical_code(adjacency: Adjacency) -> str:
    edges = sage_graph(adjacency).canonical_label(algorithm="sage").edge_iterator(labels=False)
    return encode_sparse6(from_edges(len(adjacency), edges))


def local_code(adjacency: Adjacency) -> str:
    if bliss is None:
        return canonical_code(adjacency)
    edges = bliss.canonical_form(sage_graph(adjacency), use_edge_labels=False)
    return encode_sparse6(from_edges(len(adjacency), (edge[:2] for edge in edges)))


def automorphism_cycles(adjacency: Adjacency) -> list[list[tuple[int, ...]]]:
    """Generators of the automorphism group, each as a list of cycles."""
    graph = sage_graph(adjacency)
    group = (
        bliss.automorphism_group(graph, use_edge_labels=False) if bliss else graph.automorphism_group(algorithm="sage")
    )
    return [cycles for generator in group.gens() if (cycles := generator.cycle_tuples())]


def automorphism_generators(adjacency: Adjacency) -> list[tuple[int, ...]]:
    """Generators of the automorphism group, each as the list of all images."""
    generators = []
    for cycles in automorphism_cycles(adjacency):
        images = list(range(len(adjacency)))
        for cycle in cycles:
            for v, w in zip(cycle, cycle[1:] + cycle[:1], strict=True):
                images[v] = int(w)
        generators.append(tuple(images))
    return generators


def automorphism_group(adjacency: Adjacency, labels: Sequence[Hashable]) -> Any:
    generators = [[tuple(labels[v] for v in cycle) for cycle in cycles] for cycles in automorphism_cycles(adjacency)]
    return PermutationGroup(generators, domain=list(labels))
