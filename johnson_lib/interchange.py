"""Theorem 1: what a swap of two neighbours does, and the walk from any order to the rule's."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import Any

from .schedule import Schedule
from .shop import Order, as_shop
from .support.exact import Number
from .working_rule import johnson_order


def relation_ii(first: Sequence[Number], second: Sequence[Number]) -> tuple[Number, Number]:
    """The two sides of (II) for jobs (A, B). If the left is smaller, `first` should lead.

    >>> relation_ii((2, 3), (4, 1))
    (1, 3)
    """
    (a1, b1), (a2, b2) = as_shop([first, second], 2, "Relation (II)").rows()
    return min(a1, b2), min(a2, b1)


def swapped(order: Order, j: int) -> Order:
    """The order with positions j and j + 1 exchanged.

    >>> swapped((5, 1, 4), 1)
    (1, 5, 4)
    """
    return (*order[: j - 1], order[j], order[j - 1], *order[j + 1 :])


def reversed_pairs(order: Order, goal: Order) -> int:
    """How many pairs of jobs are one way round in `order`, and the other way round in `goal`.

    >>> reversed_pairs((1, 2, 3, 4), (2, 4, 1, 3))
    3
    """
    return sum(goal.index(x) > goal.index(y) for x, y in combinations(order, 2))


def swaps_towards(order: Order, goal: Order) -> Iterator[tuple[int, Order]]:
    """Swap the leftmost neighbours that `goal` has the other way round, until none are left.

    Yields the position j of each swap and the order after it.
    """
    rank = {job: position for position, job in enumerate(goal)}
    while True:
        wrong_way = (j for j in range(1, len(order)) if rank[order[j - 1]] > rank[order[j]])
        j = next(wrong_way, None)
        if j is None:
            return
        order = swapped(order, j)
        yield j, order


def walk_to_optimum(shop: Any, order: Iterable[int]) -> list[tuple[int, Order]]:
    """From `order` to the rule's order by swaps, as (position swapped, order); the first is 0.

    >>> walk_to_optimum([[4, 1], [2, 3]], (1, 2))
    [(0, (1, 2)), (1, (2, 1))]
    """
    start = Schedule(shop, order).order
    return [(0, start), *swaps_towards(start, johnson_order(shop))]
