# Whether a test for repeats at some depth saves more work than it costs.

cdef struct Payoff:
    long long visits, tests, hits, test_work, subtrees, subtree_work


cdef inline bint worth_testing(Payoff* payoff) noexcept nogil:
    payoff.visits += 1
    # Keep sampling, so that a poor early estimate is corrected.
    if payoff.tests < 4 or payoff.subtrees == 0 or payoff.visits & 255 == 0:
        return True
    return (payoff.hits + 0.5) * payoff.subtree_work > <double>payoff.test_work * payoff.subtrees


cdef inline void note_test(Payoff* payoff, bint hit, long long work) noexcept nogil:
    payoff.tests += 1
    payoff.hits += hit
    payoff.test_work += work


cdef inline void note_subtree(Payoff* payoff, long long work) noexcept nogil:
    payoff.subtrees += 1
    payoff.subtree_work += work
