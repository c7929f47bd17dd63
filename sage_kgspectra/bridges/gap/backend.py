"""The interface that both GAP back ends offer, and the choice between them."""

import os
from functools import cache
from typing import Any, Protocol

from ...errors import InputError
from .requirements import missing_grape


class Backend(Protocol):
    def call(self, service: str, *arguments: Any) -> Any:
        """Run a service of ``gap/lib/bridge.gi``, or raise ``GapError``. ``None`` means that GRAPE is missing."""


@cache
def named_backend(name: str) -> Backend:
    if name == "libgap":
        from .libgap_backend import LibgapBackend

        return LibgapBackend()
    if name == "gappy":
        from .gappy_backend import GappyBackend

        return GappyBackend()
    raise InputError(f"KGSPECTRA_GAP must be 'libgap' or 'gappy', not {name!r}")


def current_backend() -> Backend:
    return named_backend(os.environ.get("KGSPECTRA_GAP") or "libgap")


def call(service: str, *arguments: Any) -> Any:
    return call_on(current_backend(), service, *arguments)


def call_on(backend: Backend, service: str, *arguments: Any) -> Any:
    """A service that is missing must not pass for an empty answer."""
    if (answer := backend.call(service, *arguments)) is None:
        raise missing_grape()
    return answer
