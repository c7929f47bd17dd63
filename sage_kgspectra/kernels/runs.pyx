"""Loops over inclusive runs of orders, of which one spectrum can have several hundred thousand.

Orders have no bound, so they stay Python integers.
"""


def merged(runs, step):
    cdef list result = []
    cdef tuple run, last
    reach = None
    for run in sorted(runs):
        if reach is None or run[0] > reach:
            result.append(run)
            reach = run[1] + step
        elif run[1] + step > reach:
            last = result[-1]
            result[-1], reach = (last[0], run[1]), run[1] + step
    return result


def gaps(runs, start, stop, step):
    """The runs of ``range(start, stop, step)`` that the given ones leave out."""
    cdef list missing = []
    cdef tuple run
    for run in [*sorted(runs), (stop, stop)]:
        end = run[0] if run[0] < stop else stop
        if start < end:
            missing.append((start, end - step))
        if run[1] >= start:
            start = run[1] + step
    return missing


def widest_gap(list runs, modulus):
    """The longest way from the residue of a member up to the next such residue; a run must start at 0."""
    cdef dict ends = {}
    cdef tuple run
    for run in runs:
        low = run[0] % modulus
        high = low + run[1] - run[0]
        if ends.get(low, -1) < high:
            ends[low] = high
    widest = reach = 0
    for low in sorted(ends):
        widest, reach = max(widest, low - reach), max(reach, ends[low])
    return max(widest, modulus - reach)


def runs_of_sorted(list orders, step):
    cdef list runs = []
    cdef Py_ssize_t first = 0, i
    for i in range(len(orders)):
        if i + 1 == len(orders) or orders[i + 1] > orders[i] + step:
            runs.append((orders[first], orders[i]))
            first = i + 1
    return runs


def with_strides(list runs, step):
    """Merged runs as (first, last, stride), with single orders that lie two steps apart taken together."""
    cdef list spans = []
    cdef tuple run
    double, follows = 2 * step, None
    for run in runs:
        if run[0] == run[1] == follows:
            spans[-1] = (spans[-1][0], follows, double)
        else:
            spans.append((run[0], run[1], step))
        follows = run[0] + double if run[0] == run[1] else None
    return spans
