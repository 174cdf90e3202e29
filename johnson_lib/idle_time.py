"""The second machine's idle time: the paper's X_i, K_u and F."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from .errors import ShopError
from .schedule import Schedule
from .support.exact import Array, Number


def leads(ticks: Array, machine: int) -> Array:
    """At each position, a machine's work so far minus the next machine's work before it."""
    this, following = ticks[:, machine - 1], ticks[:, machine]
    return np.cumsum(this) - np.cumsum(following) + following


def _schedule(shop: Any, order: Iterable[int]) -> Schedule:
    plan = Schedule(shop, order)
    if plan.shop.ticks.shape[1] < 2:
        raise ShopError("X, K and F need a second machine, and this shop has only 1.")
    return plan


def x_values(shop: Any, order: Iterable[int]) -> tuple[Number, ...]:
    """X_1 ... X_n: how long machine 2 stands idle before each position. Cost: O(nm).

    >>> x_values([[4, 5], [4, 1], [30, 4], [6, 30], [2, 3]], (5, 1, 4, 3, 2))
    (2, 1, 1, 0, 0)
    """
    return _schedule(shop, order).gaps(2)


def k_values(shop: Any, order: Iterable[int]) -> tuple[Number, ...]:
    """K_1 ... K_n: the first u of the A's minus the first u - 1 of the B's. Cost: O(nm).

    >>> k_values([[4, 5], [4, 1], [30, 4], [6, 30], [2, 3]], (5, 1, 4, 3, 2))
    (2, 3, 4, 4, 4)
    """
    plan = _schedule(shop, order)
    return plan.shop.all_in_units(leads(plan.ticks_in_order, 1))


def f_value(shop: Any, order: Iterable[int]) -> Number:
    """F, the greatest K_u, which is also the sum of the X_i. Cost: O(nm).

    >>> f_value([[4, 1], [2, 3]], (1, 2))
    5
    """
    return max(k_values(shop, order))
