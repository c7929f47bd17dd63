"""The loop of a helper process: pickled requests in, pickled answers out."""

import os
import pickle
import sys
import threading
import time
from collections.abc import Callable
from typing import Any


def serve(answer: Callable[[Any], Any]) -> None:
    """Reply ``(True, result)`` or ``(False, exception)`` to each request, until the parent is gone."""
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # GAP must neither read the requests nor print among the replies.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    threading.Thread(target=follow_parent, args=(os.getppid(),), daemon=True).start()
    try:
        while True:
            request = pickle.load(requests)
            try:
                reply = True, answer(request)
            except Exception as error:
                reply = False, error
            pickle.dump(reply, replies)
            replies.flush()
    except (EOFError, BrokenPipeError, pickle.UnpicklingError):
        sys.stderr.flush()
        os._exit(0)


def follow_parent(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(0)
