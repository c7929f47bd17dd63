"""``search`` and ``enumerate``."""

import re
import time
from argparse import Namespace
from itertools import islice
from typing import Any

from .. import arguments
from ..errors import InputError
from ..formats.reading import read_graphs
from ..formats.writing import format_graph, line_format
from ..graphs.kg_graph import KGGraph
from ..graphs.simple_graph import SimpleGraph
from ..spectra.lookup import spectrum
from ..spectra.runs import runs_of, show_runs
from ..theory.published import published
from .status import DONE, IMPOSSIBLE, OPEN, tell


def print_graph(graph: KGGraph) -> None:
    print(graph.graph6(), flush=True)


def print_found(graph: KGGraph) -> None:
    print(graph.graph6() if graph.order() <= arguments.MAX_SEARCH_ORDER else graph.sparse6(), flush=True)
    if "voltages" in (details := graph.provenance().details):
        tell(f"voltage_lift({[tuple(edge) for edge in details['voltages']]}, {details['voltage_group']!r})")


def only_graph(path: str) -> SimpleGraph:
    if len(graphs := list(islice(read_graphs(path), 2))) != 1:
        raise InputError(f"{path} must hold exactly one graph")
    return graphs[0]


def base_edges(text: str) -> Any:
    if re.fullmatch(r"[0-9]{1,9}(-[0-9]{1,9})?(,[0-9]{1,9}(-[0-9]{1,9})?)+", text):
        return [tuple(map(int, edge.split("-"))) for edge in text.split(",")]
    return only_graph(text)


def print_improvement(graph: KGGraph) -> None:
    entry = published(graph.degree(), graph.girth())
    beside = (
        f"the order in [{entry.reference}] of {entry.date} is {entry.order}"
        if entry
        else "we know of no published order"
    )
    print(format_graph(graph, line_format(graph.order())), flush=True)
    tell(f"{graph}, by {graph.provenance().method}; {beside}")


def run_search(options: Namespace) -> int:
    from ..finding.result import remarks
    from ..finding.search import search

    result = search(
        options.k,
        options.g,
        options.orders or None,
        time=max(arguments.seconds(options.time) - (time.monotonic() - options.started), 1e-3),
        jobs=options.jobs,
        seed=options.seed,
        from_scratch=options.from_scratch,
        bipartite=options.bipartite,
        scheduler=options.scheduler,
        store=options.store,
        smallest=options.smallest,
        group=options.group,
        orbits=options.orbits,
        base=base_edges(options.base) if options.base else None,
        parent=only_graph(options.parent) if options.parent else None,
        partial=only_graph(options.partial) if options.partial else None,
        symmetry=options.symmetry,
        on_graph=print_improvement if options.smallest else print_found,
    )
    for remark in remarks(result, None):
        tell(remark)
    if options.smallest:
        known = spectrum(options.k, options.g, store=options.store, atlas=not options.from_scratch)
        is_cage = known.cage_order().lower == known.least_at_hand()
        if not result:
            tell(f"no graph below order {known.least_at_hand()} {'exists' if is_cage else 'was found'}")
        return DONE if result or is_cage else OPEN
    step = 1 + options.k % 2
    found = [graph.order() for graph in result]
    for label, orders in (("found", found), ("impossible", result.impossible), ("not found", result.open)):
        if orders:
            tell(f"{label}: {show_runs(runs_of(orders, step), step)}")
    if result.untried_above and not result.open:
        tell(f"name such an order, up to {arguments.MAX_LIFT_ORDER}, to look for a lift, or hunt with --smallest")
    elif not (found or result.impossible or result.open):
        tell("no order needs a search")
    if result.open or result.untried_above:
        return OPEN
    return IMPOSSIBLE if result.impossible and options.orders else DONE


def run_enumerate(options: Namespace) -> int:
    from ..proving.enumeration import count_graphs, enumerate_graphs

    problem = options.k, options.g, options.n
    settings = {
        name: getattr(options, name) for name in ("at_least", "bipartite", "group_order", "jobs", "scheduler", "store")
    }
    if options.count:
        print(count_graphs(*problem, **settings))
    else:
        for graph in enumerate_graphs(*problem, **settings):
            print_graph(graph)
    return DONE
