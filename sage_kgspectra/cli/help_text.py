"""What ``--help`` says of each command."""

import textwrap
from typing import Any

WIDTH = 78
PURPOSE = """Connected K-regular graphs of girth exactly G, for K and G from 3 on:
get one on N vertices, see why there is none, or search."""
ENDING = """`kgspectra COMMAND --help` gives a command's options.
Exit status: 0 done, 1 proved impossible or a failed check, 2 bad input,
3 still open, 4 a fault."""
# By heading: each command's summary, and the arguments of an example.
COMMANDS = {
    "What is known": {
        "spectrum": ("print a spectrum, or the evidence on one order", "3 10 76"),
        "records": ("print the least orders, ours beside the published", "6 7"),
        "table": ("print the summary tables of arXiv:2503.06466 as they stand now", "3,8 4,7"),
        "site": ("write the atlas as static web pages", "pages 3,8"),
        "bundle": ("write statements, graphs and proofs for a referee to check", "results 3,8 4,7,69"),
    },
    "Getting a graph": {
        "graph": ("print a graph, or say why there is none", "4 7 69"),
        "replay": ("build a graph again from its provenance, and print it", "4 7 69"),
        "search": ("look for graphs and store them; a pipe gets them as graph6", "4 7 90 --from-scratch"),
        "enumerate": ("print every graph once, as graph6; resumes if interrupted", "3 7 26"),
    },
    "Proofs of non-existence": {
        "prove": ("convince an independent checker that there is no graph", "3 8 32 --output proof.kgp"),
        "bound": ("rule out the least orders by their eigenvalues", "6 7 --output bound.kge"),
        "check-proof": ("check a certificate", "proof.kgp"),
    },
    "Your files and your store": {
        "check": ("print the order, degree and girth of each graph in files", "mine.g6 --invariants"),
        "import": ("add the graphs in files to the store, all or none", "mine.g6"),
        "list": ("list what the store holds", "4 7"),
        "export": ("print the store, or part of it, as text that `import` reads", "> mine.jsonl"),
    },
    "Upkeep": {
        "verify": ("check the stored graphs again with independent code", "--up-to 100"),
        "merge": ("add the store's findings to the atlas", "--time 60"),
        "gap-load": ("print the GAP statements that load the GAP package", "> load.g"),
        "build-gappy": ("build gappy-system against your own GAP and install it", ""),
    },
}


def example(name: str, arguments: str) -> str:
    return f"kgspectra {name} {arguments}".rstrip()


def overview() -> str:
    lines = []
    for heading, commands in COMMANDS.items():
        lines.append(f"{heading}:")
        for name, (summary, arguments) in commands.items():
            lines += [f"  {name:<13}{summary}", f"  {'':<15}{example(name, arguments)}"]
        lines.append("")
    return "\n".join([*lines, ENDING])


def help_of(name: str) -> dict[str, Any]:
    summary, arguments = next(commands[name] for commands in COMMANDS.values() if name in commands)
    description = textwrap.fill(f"{summary[0].upper()}{summary[1:]}.", WIDTH)
    return {"description": description, "epilog": f"Example:\n  {example(name, arguments)}"}
