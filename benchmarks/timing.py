import resource
import time
from collections.abc import Callable
from typing import Any


def cpu_seconds() -> float:
    """Of this process and the children that have ended."""
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def timed(function: Callable[..., Any], *arguments: Any, **options: Any) -> tuple[float, Any]:
    start = cpu_seconds()
    result = function(*arguments, **options)
    return cpu_seconds() - start, result


def wall_timed(function: Callable[..., Any], *arguments: Any, **options: Any) -> tuple[float, Any]:
    start = time.monotonic()
    result = function(*arguments, **options)
    return time.monotonic() - start, result
