"""Keeping the handling of Ctrl-C across a library that takes it over.

Python's ``signal`` module cannot do this, as it does not see the handler that Sage installs in C.
"""

from libc.signal cimport SIGINT
from posix.signal cimport SIG_SETMASK, sigaction, sigaction_t, sigset_t

cdef extern from "<signal.h>" nogil:
    int pthread_sigmask(int, const sigset_t*, sigset_t*)


cdef class KeptInterrupts:
    """A context that leaves the handler of SIGINT, and the blocked signals, as it found them."""

    cdef sigaction_t handler
    cdef sigset_t blocked

    def __enter__(self):
        sigaction(SIGINT, NULL, &self.handler)
        pthread_sigmask(SIG_SETMASK, NULL, &self.blocked)

    def __exit__(self, *error):
        # The handler first: a waiting signal would send the library's into a frame that is gone.
        sigaction(SIGINT, &self.handler, NULL)
        pthread_sigmask(SIG_SETMASK, &self.blocked, NULL)
