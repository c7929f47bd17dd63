"""GAP and BLAS call ``exit(1)`` when memory runs out, and to our callers status 1 means "impossible"."""

from libc.stdio cimport fputs, stderr
from libc.stdlib cimport atexit
from posix.unistd cimport _exit, getpid

cdef int forced_status = 0
cdef int owner = 0


cdef void on_exit() noexcept nogil:
    if forced_status and getpid() == owner:
        fputs("kgspectra: a library ended the process\n", stderr)
        _exit(forced_status)


def force_exit_status(int status):
    """Until it is called with 0, an ``exit`` in any library ends this process with ``status``."""
    global forced_status, owner
    if not owner:
        atexit(on_exit)
    forced_status, owner = status, getpid()
