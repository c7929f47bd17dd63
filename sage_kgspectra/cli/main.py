"""Dispatch, and errors as messages with an exit status."""

import os
import sys
import time
from collections.abc import Sequence
from importlib import import_module

from ..errors import ContradictionError, KGError
from .parser import build_parser
from .status import BAD_INPUT, DONE, FAILED_CHECK, INTERRUPTED, tell

HANDLERS = {
    "lookup_commands": ("spectrum", "graph", "table"),
    "search_commands": ("search", "enumerate"),
    "file_commands": ("check", "import"),
    "upkeep_commands": ("verify", "merge", "gap-load", "build-gappy"),
}


def main(argv: Sequence[str] | None = None) -> int:
    started = time.monotonic()
    options = build_parser().parse_args(argv)
    options.started = started
    try:
        module = next(module for module, commands in HANDLERS.items() if options.command in commands)
        status = getattr(import_module(f".{module}", __package__), "run_" + options.command.replace("-", "_"))(options)
        sys.stdout.flush()
        return status
    except KGError as error:
        tell(f"kgspectra: {error}")
        return FAILED_CHECK if isinstance(error, ContradictionError) else BAD_INPUT
    except MemoryError:
        tell("kgspectra: out of memory")
        return BAD_INPUT
    except KeyboardInterrupt:
        tell("kgspectra: interrupted; what was found is in the store")
        return INTERRUPTED
    except OSError as error:
        # Python would fail again when it flushes the output at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return DONE
        tell(f"kgspectra: {error}")
        return BAD_INPUT
