"""The methods of an unsteered search. A new one is a module with a ``METHOD``, and a name here."""

from importlib import import_module

from ...errors import InputError
from ...requirements.table import NOTHING, Requirements
from ..method import ScheduledMethod

MODULES = (
    "exhaustive",
    "factors",
    "contracted_factors",
    "symmetric_factors",
    "exchange",
    "mixing",
    "shrinking",
    "recipes",
    "symmetric",
    "surgery",
    "lifts",
    "frobenius_lifts",
    "lifts_with_room",
    "towers",
    "cosets",
    "large_groups",
    "sieved_lifts",
    "subdirect_products",
    "polyhedral_amalgams",
    "excision",
    "elation_cuts",
    "scattered_cuts",
    "subgraphs",
    "amalgams",
    "rulers",
)
# The others all but never give a graph with a transitive group.
MODULES_FOR_SYMMETRY = ("exhaustive", "transitive")
EVERY_MODULE = (*MODULES, *MODULES_FOR_SYMMETRY)


def methods(asked: Requirements = NOTHING) -> list[ScheduledMethod]:
    names = MODULES_FOR_SYMMETRY if asked.symmetry else MODULES
    return [import_module(f".{name}", __package__).METHOD for name in names]


def named(name: str) -> ScheduledMethod:
    every = {method.name: method for method in (import_module(f".{x}", __package__).METHOD for x in EVERY_MODULE)}
    if name not in every:
        raise InputError(f"there is no method {name[:60]!r}; ours are: {', '.join(sorted(every))}")
    return every[name]
