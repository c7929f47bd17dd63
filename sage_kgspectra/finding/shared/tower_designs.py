"""Designs for a tower of covers: a base graph, and the size of each storey's field."""

from math import gcd, prod
from random import Random
from typing import NamedTuple

from ...constructions.algebraic.tower import MOST_TOWER_EDGES
from ...graphs.base_graph import Base, random_base
from ...kernels.voltages.extensions import LARGEST_FIELD
from ...theory.primes import is_prime_power, least_factor, prime_factors
from ..goal import Goal

FIELD_SIZES = tuple(filter(is_prime_power, range(LARGEST_FIELD + 1)))
# More voltages give more freedom, but leave a smaller group to break the cycles, and cost by their square.
MOST_VOLTAGES = 14
# A bipartite base excludes all odd cycles; semi-edges let a small base have odd degree.
BIPARTITE_SHARE, SEMI_EDGE_SHARE = 0.6, 0.4
# Every short walk of the base is listed, at about 50 bytes each.
MOST_WALKS = 5_000_000
# Below this girth the other methods reach smaller orders.
LEAST_GIRTH = 9
# Of so many orders, the one with the most factors is taken, as it has the most towers.
ORDERS_COMPARED = 12
SMALL_BASE = 4
NEW_BASE_SHARE, RESIZED_BASE_SHARE, MOVE_SHARE = 0.5, 0.3, 0.4


class Design(NamedTuple):
    base: Base
    fields: tuple[int, ...]

    @property
    def order(self) -> int:
        return self.base.order * prod(self.fields)

    @property
    def family(self) -> tuple[int, ...]:
        """Small bases of different shapes are kept apart: the best in a narrow beam is seldom so in a wide one."""
        ends = [each for _, each in self.base.edges()]
        shape = sum(len(each) == 1 for each in ends), len(set(ends)) * (self.base.order <= SMALL_BASE)
        return self.base.order, *shape, *sorted(self.fields)


def suits_towers(k: int, g: int, n: int) -> bool:
    return (
        g >= LEAST_GIRTH
        and (k - 1) ** (g - 1) // g <= MOST_WALKS
        and n * k // 2 <= MOST_TOWER_EDGES
        and k <= MOST_VOLTAGES
    )


def random_design(goal: Goal, orders: range, random: Random) -> Design | None:
    n = max(random.choices(orders, k=random.randint(1, ORDERS_COMPARED)), key=factor_count)
    size = random.choice(base_orders(goal.k, n))
    return completed(random_base_for(goal, size, n, random), (), n, random)


def varied(design: Design, goal: Goal, orders: range, random: Random) -> Design | None:
    """Another base, a storey moved, or some storeys drawn anew."""
    base, fields = design.base, list(design.fields)
    if design.order in orders and random.random() < NEW_BASE_SHARE:
        return completed(random_base_for(goal, base.order, design.order, random), design.fields, design.order, random)
    if design.order in orders and fields and random.random() < MOVE_SHARE:
        q = fields.pop(random.randrange(len(fields)))
        fields.insert(random.randint(0, len(fields)), q)
        return Design(base, tuple(fields))
    for _ in range(min(len(fields), random.randint(1, 2))):
        fields.pop(random.randrange(len(fields)))
    is_resized = random.random() < RESIZED_BASE_SHARE
    kept = prod(fields) * (1 if is_resized else base.order)
    if not (multiples := [n for n in range(orders[-1] // kept * kept, orders[0] - 1, -kept) if n in orders]):
        return None
    n = max(random.choices(multiples, k=2), key=factor_count)
    if is_resized:
        base = random_base_for(goal, random.choice(base_orders(goal.k, n // kept)), n, random)
    return completed(base, tuple(fields), n, random)


def base_orders(k: int, n: int) -> list[int]:
    return [size for size in range(1, max(1, 2 * (MOST_VOLTAGES - 1) // (k - 2)) + 1) if n % size == 0]


def random_base_for(goal: Goal, size: int, n: int, random: Random) -> Base:
    may_have_sides = size % 2 == 0 and not goal.needs_odd_cycle
    has_sides = may_have_sides and bool(goal.bipartite or random.random() < BIPARTITE_SHARE)
    has_semi_edges = n // size % 2 == 0 and random.random() < SEMI_EDGE_SHARE
    return random_base(goal.k, size, has_sides, random.randint(0, goal.k + size // 2) * has_semi_edges, random)


def completed(base: Base, fields: tuple[int, ...], n: int, random: Random) -> Design | None:
    """Put in storeys until the order is n."""
    plan = list(fields)
    while (rest := n // base.order // prod(plan)) > 1:
        place = random.randint(0, len(plan)) if fields else len(plan)
        below = prod(plan[:place])
        # A field that is not prime needs a character with values outside its prime field.
        sizes = [
            q for q in FIELD_SIZES if rest % q == 0 and (q == (p := least_factor(q)) or (p - 1) % gcd(below, q - 1))
        ]
        if not sizes:
            return None
        plan.insert(place, random.choice(sizes))
    return Design(base, tuple(plan)) if base.is_connected() else None


def factor_count(n: int) -> int:
    return len(prime_factors(n))
