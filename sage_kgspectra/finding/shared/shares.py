"""How well each kind of method suits a task, from 0 to 1, and which orders it shares with the task."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from ...arguments import MAX_EDGES, MAX_ORDER, MAX_SEARCH_ORDER
from ...theory.bounds import moore_order
from ...theory.published import is_cut_from_polygon, is_near_hexagon
from ..method import Target

# In a hunt, lifts take over from the first order on. Beside a polygon, excision does from the second.
LARGE_ORDER, SMALL_ORDER, LIFTS_BESIDE_POLYGON = 2000, 150, 0.004
# A hunt for lifts draws orders down to this share of the least.
DEEPEST_SHARE = 0.75


def completion_share(target: Target) -> float:
    """For the methods that add edges to the graph itself."""
    n = target.goal.n
    if not target.is_hunt or n > MAX_SEARCH_ORDER:
        return n <= MAX_SEARCH_ORDER
    return min(1, LARGE_ORDER / n) * (min(1, (SMALL_ORDER / n) ** 2) if is_cut_from_polygon(target.goal.g) else 1)


def lift_share(target: Target) -> float:
    """For those that hunt on a quotient."""
    k, g = target.goal.k, target.goal.g
    has_room = bool(target.orders) and 2 * moore_order(k, g) < min(MAX_ORDER, 2 * MAX_EDGES // k)
    return has_room * (g > 8) * (LIFTS_BESIDE_POLYGON if is_near_hexagon(g) else 1)


def orders_near(orders: Sequence[int], n: int, share: float) -> Sequence[int]:
    """Those of the ascending ``orders`` that differ from n by at most this share of it."""
    return orders[bisect_left(orders, (1 - share) * n) : bisect_right(orders, (1 + share) * n)]
