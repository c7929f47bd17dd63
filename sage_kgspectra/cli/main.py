"""Dispatch, and errors as messages with an exit status."""

import os
import sys
import tempfile
import time
import traceback
import warnings
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from importlib import import_module

from ..errors import ContradictionError, KGError, StoreWarning, UndecidedError
from .parser import build_parser
from .status import BAD_INPUT, DONE, FAULT, INTERRUPTED, OPEN, OUTPUT_CLOSED, tell

STANDARD_OUTPUT = "/dev/stdout"
HANDLERS = {
    "lookup_commands": ("spectrum", "graph", "replay", "table", "records", "site"),
    "search_commands": ("search", "enumerate"),
    "proof_commands": ("prove", "bound", "check-proof", "bundle"),
    "file_commands": ("check", "import", "export", "list"),
    "upkeep_commands": ("verify", "merge", "gap-load", "build-gappy"),
}
MAKE_TEMPORARY_FILES = ("search", "enumerate", "prove", "verify", "merge", "site", "bundle")


def main(argv: Sequence[str] | None = None) -> int:
    started = time.monotonic()
    options = build_parser().parse_args(argv)
    options.started = started
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", StoreWarning)
            tell_once = cache(tell)
            warnings.showwarning = lambda message, *_: tell_once(f"kgspectra: {message}")
            with own_temporary_folder(argv is None and options.command in MAKE_TEMPORARY_FILES):
                return dispatch(options)
    except KGError as error:
        tell(f"kgspectra: {error}")
        return (
            OPEN if isinstance(error, UndecidedError) else FAULT if isinstance(error, ContradictionError) else BAD_INPUT
        )
    except MemoryError:
        tell("kgspectra: out of memory")
        return BAD_INPUT
    except KeyboardInterrupt:
        tell("kgspectra: interrupted; what was found is in the store")
        return INTERRUPTED
    except OSError as error:
        # Python would fail again when it flushes the output at exit.
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return DONE if only_lists(options) else OUTPUT_CLOSED
        tell(f"kgspectra: {error}")
        return BAD_INPUT
    except BaseException:
        tell(f"{traceback.format_exc()}kgspectra: this is a fault of the program, and no verdict")
        return FAULT


@contextmanager
def own_temporary_folder(is_needed: bool) -> Iterator[None]:
    """Sage and GAP would leave theirs behind after a signal."""
    with ExitStack() as stack:
        if is_needed:
            from ..bridges.children import temporary_folder

            os.environ["TMPDIR"] = tempfile.tempdir = str(stack.enter_context(temporary_folder()))
        yield


def dispatch(options: Namespace) -> int:
    from ..kernels.process.exit_guard import force_exit_status

    # Nothing here multiplies real matrices, and each idle BLAS thread reserves memory.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    module = next(module for module, commands in HANDLERS.items() if options.command in commands)
    require_safe_redirection(options)
    force_exit_status(FAULT)
    try:
        status = getattr(import_module(f".{module}", __package__), "run_" + options.command.replace("-", "_"))(options)
        sys.stdout.flush()
        return status
    finally:
        force_exit_status(0)


def require_safe_redirection(options: Namespace) -> None:
    """The shell may have opened the store or an input as standard output, to append to it."""
    from ..locations import require_safe_output

    if os.path.isfile(STANDARD_OUTPUT):
        named = [getattr(options, name, None) for name in ("file", "parent", "partial", "base", "action")]
        inputs = ["/dev/stdin" if name == "-" else name for name in (*getattr(options, "files", ()), *named) if name]
        require_safe_output(STANDARD_OUTPUT, options.store, inputs)


def only_lists(options: Namespace) -> bool:
    """Whether the status is settled once there is output, so that a reader may leave early."""
    return options.command in ("graph", "enumerate", "table", "records", "list", "export", "spectrum") and (
        options.command != "spectrum" or options.why is options.n is None
    )
