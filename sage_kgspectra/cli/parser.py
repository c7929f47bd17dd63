"""The commands and their options."""

import argparse
from itertools import product

from ..arguments import GROUP_NAMES, LAYOUTS
from ..requirements.table import KINDS
from ..version import VERSION
from .help_text import PURPOSE, help_of, overview

OUTPUT_FORMATS = ("graph6", "sparse6", "adjacency", "gap", "grape", "dot", "alist", "mtx", "blocks", "svg", "png")
STORE_HELP = "the store's file (default: $KGSPECTRA_STORE, or one in your data folder)"


def whole_number(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        cause = "is above the limit of 4300 digits" if text.isdecimal() else f"must be an integer, not {text[:40]!r}"
        raise argparse.ArgumentTypeError(cause) from None


def whole_numbers(text: str) -> list[int]:
    return list(map(whole_number, text.split(",")))


def add_requirements(command: argparse.ArgumentParser) -> None:
    group = command.add_argument_group("requirements")
    for keyword, kind in KINDS.items():
        place = group.add_mutually_exclusive_group() if len(kind.options()) > 1 else group
        for option in kind.options():
            if option.metavar:
                parse = whole_numbers if option.takes_list else whole_number
                place.add_argument(option.flag, dest=keyword, metavar=option.metavar, type=parse, help=option.help)
            else:
                place.add_argument(
                    option.flag, dest=keyword, action="store_const", const=option.value, help=option.help
                )


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="kgspectra",
        description=PURPOSE,
        epilog=overview(),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    parser.add_argument("--store", metavar="PATH", help=STORE_HELP)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND", help="one of those below")

    def command(name: str, *numbers: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(name, formatter_class=argparse.RawDescriptionHelpFormatter, **help_of(name))
        for number in numbers:
            meaning = {"k": "the degree, from 3 on", "g": "the girth", "n": "the order"}[number]
            sub.add_argument(number, metavar=number.upper(), type=whole_number, help=meaning)
        sub.add_argument("--store", metavar="PATH", default=argparse.SUPPRESS, help=STORE_HELP)
        return sub

    spectrum = command("spectrum", "k", "g")
    spectrum.add_argument("n", metavar="N", type=whole_number, nargs="?", help="the same as --why N")
    style = spectrum.add_mutually_exclusive_group()
    style.add_argument("--json", action="store_true", help="print the verdicts as JSON")
    style.add_argument("--gap", action="store_true", help="print a file for GAP's Read, with the graphs")
    style.add_argument("--why", metavar="N", type=whole_number, help="print all the evidence on one order")
    spectrum.add_argument("--all", action="store_true", help="on a terminal, print the whole list, as into a pipe")
    spectrum.add_argument("--no-atlas", action="store_true", help="leave out the graphs that ship with the package")

    graph = command("graph", "k", "g")
    graph.add_argument("n", metavar="N", type=whole_number, nargs="?", help="the order (default: the least at hand)")
    graph.add_argument("--format", choices=OUTPUT_FORMATS, help="default: graph6, or sparse6 for a large graph")

    graph.add_argument("--random", action="store_true", help="mix the graph by edge exchanges; it is not uniform")
    graph.add_argument("--seed", metavar="S", type=whole_number, help="for --random")
    graph.add_argument("--layout", choices=LAYOUTS, help="for svg and png (default: the clearest that fits)")

    replay = command("replay", "k", "g", "n")
    replay.add_argument(
        "--gap-code", action="store_true", help="print a program for GRAPE that builds it from its group"
    )

    table = command("records")
    table.add_argument("k", metavar="K", type=whole_number, nargs="?", help="only this degree")
    table.add_argument("g", metavar="G", type=whole_number, nargs="?", help="only this girth")
    style = table.add_mutually_exclusive_group()
    style.add_argument("--all", action="store_true", help="on a terminal, print all the columns, as into a pipe")
    style.add_argument("--json", action="store_true", help="print a JSON list")
    style.add_argument("--latex", action="store_true", help="print LaTeX tables")

    search = command("search", "k", "g")
    search.add_argument("orders", metavar="N", type=whole_number, nargs="*", help="default: every open order")
    search.add_argument("--time", metavar="SECONDS", type=float, default=60, help="the limit (default: 60)")
    search.add_argument("--seed", metavar="S", type=whole_number, help="the same seed resumes an earlier search")
    search.add_argument("--from-scratch", action="store_true", help="use neither the atlas nor the store's graphs")
    search.add_argument("--smallest", action="store_true", help="hunt below the least order at hand")
    search.add_argument("--how-many", metavar="M", type=whole_number, default=1, help="non-isomorphic graphs per order")
    idea = search.add_argument_group("steering")
    idea.add_argument(
        "--group",
        action="append",
        metavar="NAME|FILE",
        help=f"may be repeated; a file of permutations, or one of {GROUP_NAMES}",
    )
    idea.add_argument("--orbits", metavar="SIZES", type=whole_numbers, help="the sizes of the orbits, as in 12,12,6")
    idea.add_argument("--base", metavar="EDGES|FILE", help="a base graph, as in 0-1,0-0,1-1 with 0 alone a semi-edge")
    idea.add_argument("--parent", metavar="FILE", help="a graph for surgery")
    idea.add_argument("--partial", metavar="FILE", help="a graph to complete")
    idea.add_argument("--action", metavar="FILE", help="permutations that are to be automorphisms")
    idea.add_argument("--largest-girth", action="store_true", help="go on to ever larger girths, at one order")
    idea.add_argument("--method", action="append", metavar="NAME", help="use only this method; may be repeated")

    listing = command("enumerate", "k", "g", "n")
    listing.add_argument("--count", action="store_true", help="print only their number")
    listing.add_argument("--at-least", action="store_true", help="include the graphs of larger girth")
    listing.add_argument("--group-order", metavar="M", type=whole_number, help="a group of order M must act freely")

    for sub in (spectrum, graph, search, listing):
        add_requirements(sub)

    prove = command("prove", "k", "g", "n")
    prove.add_argument("--bipartite", action="store_true", help="prove only that there is no bipartite graph")
    bound = command("bound", "k", "g")
    bound.add_argument("--from-scratch", action="store_true", help="search, even if the package has a certificate")
    bound.add_argument("--time", metavar="SECONDS", type=float, default=60, help="for the search (default: 60)")
    bound.add_argument("--seed", metavar="S", type=whole_number, default=0, help="another seed may reach further")
    for sub in (prove, bound):
        sub.add_argument("--output", metavar="FILE", help="keep the certificate in this file")
    checking = command("check-proof")
    checking.add_argument("file", metavar="FILE")

    for sub in (search, listing, prove):
        sub.add_argument("--jobs", metavar="J", type=whole_number, help="worker processes (default: one per core)")
        sub.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask scheduler's workers")

    check = command("check")
    check.add_argument("--json", action="store_true", help="print a JSON list")
    check.add_argument("--invariants", action="store_true", help="add the invariants of each (k,g)-graph")
    check.add_argument("--invariant", action="append", metavar="NAME", help="add this one alone; may be repeated")
    for sub in (prove, checking, check):
        sub.add_argument("--verified", action="store_true", help="use the checker that is proved correct in Lean")
    adding = command("import")
    adding.add_argument("--keep-going", action="store_true", help="take the (k,g)-graphs, and count the rest")
    for sub in (check, adding):
        sub.add_argument("files", metavar="FILE", nargs="*", default=["-"], help="default, or -: standard input")
        reading = sub.add_mutually_exclusive_group()
        reading.add_argument("--format", metavar="F", help="for an ambiguous file: edges, adjacency, matrix, gap, ...")
        reading.add_argument(
            "--incidence", dest="format", action="store_const", const="incidence", help="the file has points and blocks"
        )
        sub.add_argument("--skip", metavar="LINES", type=whole_number, default=0, help="pass over a heading")
        sub.add_argument("--degree", metavar="K", type=whole_number, help="the degree in a GENREG .scd file")

    exporting, contents = command("export"), command("list")
    for sub, number in product((exporting, contents), "kgn"):
        sub.add_argument(number, metavar=number.upper(), type=whole_number, nargs="?", help="default: any")
    exporting.add_argument("--with-atlas", action="store_true", help="add what the package ships of them")
    contents.add_argument("--graphs", action="store_true", help="print the graphs: graph6, sparse6 above 5000 vertices")

    verify = command("verify")
    verify.add_argument("--up-to", metavar="N", type=whole_number, help="pass over witnesses with more vertices")
    merge = command("merge")
    merge.add_argument(
        "--time", metavar="SECONDS", type=float, default=600, help="for repeating exhaustive searches (default: 600)"
    )
    for sub in (verify, merge):
        sub.add_argument("--atlas", metavar="FOLDER", help="default: the atlas of this installation")

    table = command("table")
    table.add_argument("pairs", metavar="K,G", type=whole_numbers, nargs="*", help="default: the pairs of the paper")
    style = table.add_mutually_exclusive_group()
    style.add_argument("--latex", action="store_true", help="as LaTeX")
    style.add_argument("--json", action="store_true", help="print each pair's verdicts as JSON")
    site = command("site")
    site.add_argument("folder", metavar="FOLDER", help="a new or empty folder, or one that holds an earlier site")
    site.add_argument("pairs", metavar="K,G", type=whole_numbers, nargs="*", help="default: all pairs of the table")
    site.add_argument("--with-store", action="store_true", help="include your own findings, as --store does")
    bundle = command("bundle")
    bundle.add_argument("folder", metavar="FOLDER", help="a new or empty folder")
    bundle.add_argument(
        "cases", metavar="K,G[,N]", type=whole_numbers, nargs="*", help="a whole spectrum, or one order"
    )
    bundle.add_argument("--paper", action="store_true", help="add the orders that were open in arXiv:2503.06466")
    bundle.add_argument(
        "--certificate-size",
        metavar="MB",
        type=float,
        default=10,
        help="leave out each larger certificate (default: 10)",
    )
    add_requirements(bundle)
    command("gap-load")
    command("build-gappy")
    return parser
