"""What the checker said of a certificate."""

import hashlib
import os
import time
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

from ..errors import FormatError, InputError, InputTypeError
from ..formats.packing import UNPACKING_ERRORS, members
from ..graphs.kg_graph import KGGraph
from ..requirements.requirement import yes_or_no
from .checker import check, chosen_program
from .eigenvalues import kgecheck


@dataclass(frozen=True)
class Proof:
    """The outcome of :func:`prove` or :func:`check_proof`; it is true only if the checker accepted.

    ``statement`` is what was proved, or why nothing was. ``digest`` is the SHA-256 of the
    certificate, ``size`` its bytes, ``seconds`` the cost, and ``graph`` a graph that was met instead.
    ``verified`` is true if the checker that accepted is the one that is proved correct in Lean.
    """

    accepted: bool
    statement: str
    digest: str | None = None
    size: int = 0
    seconds: float = 0
    graph: KGGraph | None = None
    verified: bool = False

    def __bool__(self) -> bool:
        return self.accepted

    def __repr__(self) -> str:
        return self.statement


def check_proof(path: Any, *, verified: bool = False) -> Proof:
    """Run an independent checker on a file that :func:`prove` wrote, and return a :class:`Proof`.

    It also takes a certificate of the :doc:`eigenvalue bound <eigenvalues>`.
    The statement names the k, g and n of the file: see that they are the ones you mean.
    The file may be compressed; the digest and the size are those of its content.
    With ``verified``, the checker is the one that is proved correct in Lean; see :doc:`verified`.
    """
    name, verified = file_name(path), yes_or_no("verified", verified)
    content = content_of(name)
    if (start := next(content, b"")).startswith(kgecheck.HEADER.encode()):
        if verified:
            raise InputError("the checker in Lean does not take certificates of the eigenvalue bound")
        return check_eigenvalue_bound(start + next(content, b""))
    chosen_program(verified)
    digest, size, started = hashlib.sha256(), 0, time.monotonic()

    def chunks() -> Iterator[bytes]:
        nonlocal size
        for chunk in chain([start], content):
            digest.update(chunk)
            size += len(chunk)
            yield chunk

    accepted, text = check(chunks(), verified=verified)
    if not accepted:
        return Proof(False, text.strip())
    return Proof(True, text.strip(), digest.hexdigest(), size, time.monotonic() - started, verified=verified)


def check_eigenvalue_bound(certificate: bytes) -> Proof:
    started = time.monotonic()
    try:
        claim = kgecheck.check(certificate)
    except kgecheck.Rejected as reason:
        return Proof(False, f"rejected: {reason}")
    return Proof(True, claim, hashlib.sha256(certificate).hexdigest(), len(certificate), time.monotonic() - started)


def content_of(name: str) -> Iterator[bytes]:
    try:
        with open(name, "rb") as file:
            for earlier, member in enumerate(members(file)):
                if earlier:
                    raise FormatError("the archive holds more than one file")
                while chunk := member.stream.read(1 << 20):
                    yield chunk
    except (OSError, FormatError, *UNPACKING_ERRORS) as error:
        raise InputError(f"cannot read {name}: {getattr(error, 'strerror', None) or error}") from None


def file_name(path: Any) -> str:
    if not isinstance(path, str | os.PathLike):
        raise InputTypeError(f"a certificate needs a file name, not {type(path).__name__}")
    return os.fsdecode(path)
