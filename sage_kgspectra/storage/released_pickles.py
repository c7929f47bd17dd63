"""The modules that released pickles name, and that have since moved.

A pickle finds a class or function by the module that it had when it was saved.
Users' pickles must load for ever, so each old name stays, as a stand-in.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import Any

MOVED = {
    "constructions.girth_lowering": "constructions.steps.girth_lowering",
    "finding.coordinator": "finding.search",
    "graph": "graphs.kg_graph",
    "provenance": "graphs.provenance",
    "searching": "finding",
    "searching.coordinator": "finding.result",
    "simple_graph": "graphs.simple_graph",
    "spectra.exchange": "upkeep.transfer",
    "spectra.gap_export": "reports.gap_export",
    "spectra.overview": "reports.overview",
    "spectra.records": "reports.records",
}


def keep_old_modules(package: str) -> None:
    for old, new in MOVED.items():
        sys.modules[f"{package}.{old}"] = stand_in(f"{package}.{old}", f"{package}.{new}")


def stand_in(old: str, new: str) -> ModuleType:
    def forward(name: str) -> Any:
        # Tools that walk sys.modules ask for such names, and must not set off an import.
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(import_module(new), name)

    module = ModuleType(old)
    vars(module).update(__getattr__=forward, __path__=[])
    return module
