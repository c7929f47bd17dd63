"""The cycles through one place of a regular graph, from walks that never turn back, a level at a time."""

import numpy

from .arrays import Array, ints


class Darts:
    """Dart kv + i leaves the vertex v for its neighbour ``rows[v, i]``."""

    def __init__(self, rows: Array) -> None:
        self.rows, (n, self.k) = rows, rows.shape
        places = [(rows[column] == numpy.arange(n)[:, None]).argmax(1) for column in rows.T]
        self.reverse = ints(self.k * rows + numpy.stack(places, 1)).ravel()
        self._turns = ints([[j - i for j in range(self.k) if j != i] for i in range(self.k)])

    def levels(self, dart: int, length: int) -> list[Array]:
        """Level i has the last darts of the walks of length i + 1; entry j continues entry j // (k - 1) before it."""
        levels = [ints([dart])]
        while len(levels) < length:
            back = self.reverse[levels[-1]]
            levels.append((back[:, None] + self._turns[back % self.k]).ravel())
        return levels

    def corners_of_cycles(self, first: int, second: int, girth: int) -> tuple[Array, Array]:
        """The two darts at each other vertex of each shortest cycle that has these two at one vertex."""
        sides = self.levels(first, girth // 2), self.levels(second, girth - girth // 2)
        heads = [self.rows.ravel()[side[-1]] for side in sides]
        # The shorter side reaches no vertex twice.
        order = heads[0].argsort()
        partners = order[numpy.minimum(heads[0][order].searchsorted(heads[1]), len(order) - 1)]
        met = numpy.flatnonzero(heads[0][partners] == heads[1])
        ends = partners[met], met
        back, ahead = ([self.reverse[side[-1][places]]] for side, places in zip(sides, ends, strict=True))
        for side, places in zip(sides, ends, strict=True):
            for level in range(len(side) - 1, 0, -1):
                ahead.append(side[level][places])
                back.append(self.reverse[side[level - 1][places := places // (self.k - 1)]])
        return numpy.concatenate(back), numpy.concatenate(ahead)

    def lies_on_cycle_below(self, a: int, b: int, length: int) -> bool:
        """Whether a closed walk shorter than ``length`` begins with the edge ab, and turns back nowhere."""
        dart = self.k * a + int((self.rows[a] == b).argmax())
        sides = self.levels(dart, length // 2), self.levels(self.reverse[dart], length - length // 2)
        return bool(numpy.isin(*(self.rows.ravel()[numpy.concatenate(side)] for side in sides)).any())
