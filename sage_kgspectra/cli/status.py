"""Exit statuses, and messages for the user."""

import sys

DONE = 0
IMPOSSIBLE = FAILED_CHECK = 1
BAD_INPUT = 2
OPEN = 3
INTERRUPTED = 130


def tell(message: object) -> None:
    print(message, file=sys.stderr, flush=True)
