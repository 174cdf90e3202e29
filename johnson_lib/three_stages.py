"""Three machines: Y_i, H_v, Theorem 2 with its condition, and two more special cases."""

from collections.abc import Iterable
from typing import Any

from .idle_time import leads
from .schedule import Schedule
from .setups_and_lags import two_machine_bound_ticks
from .shop import Order, Shop, as_shop
from .support.exact import Array, Number
from .working_rule import rule_rows


def _three(shop: Any) -> Shop:
    return as_shop(shop, 3, "The three-stage problem")


def y_values(shop: Any, order: Iterable[int]) -> tuple[Number, ...]:
    """Y_1 ... Y_n: how long machine 3 stands idle before each position. Cost: O(n).

    >>> y_values([[1, 4, 1], [3, 1, 2], [1, 3, 1]], (1, 2, 3))
    (5, 0, 1)
    """
    return Schedule(_three(shop), order).gaps(3)


def h_values(shop: Any, order: Iterable[int]) -> tuple[Number, ...]:
    """H_1 ... H_n: the first v of the B's minus the first v - 1 of the C's. Cost: O(n).

    >>> h_values([[1, 4, 1], [3, 1, 2], [1, 3, 1]], (1, 2, 3))
    (4, 4, 5)
    """
    plan = Schedule(_three(shop), order)
    return plan.shop.all_in_units(leads(plan.ticks_in_order, 2))


def triangle(shop: Any, order: Iterable[int]) -> dict[tuple[int, int], Number]:
    """K_u + H_v for every (u, v) with u <= v. The greatest is the sum of the Y_i."""
    plan = Schedule(_three(shop), order)
    k, h = leads(plan.ticks_in_order, 1), leads(plan.ticks_in_order, 2)
    return {
        (u + 1, v + 1): plan.shop.in_units(k[u] + h[v]) for v in range(len(h)) for u in range(v + 1)
    }


def theorem_2_conditions(shop: Any) -> tuple[bool, bool]:
    """Whether min A >= max B, and whether min C >= max B. Either is enough. Cost: O(n).

    >>> theorem_2_conditions([[5, 2, 1], [4, 3, 6]])
    (True, False)
    """
    a, b, c = _three(shop).ticks.T
    return bool(a.min() >= b.max()), bool(c.min() >= b.max())


def middle_is_shortest(shop: Any) -> bool:
    """Whether every job has B <= min(A, C). Then `three_stage_order` is optimal. Cost: O(n).

    >>> middle_is_shortest([[2, 1, 3], [5, 4, 6], [4, 3, 3]])
    True
    """
    a, b, c = _three(shop).ticks.T
    return bool(((b <= a) & (b <= c)).all())


def agreed_order(shop: Any) -> Order | None:
    """The working rule's order if it is the same on (A, B) and (B, C), else None. O(n log n).

    This is the paper's second special case. The order is optimal, provided that both runs of the
    rule cross off tied jobs in the same priority, as ours do.

    >>> agreed_order([[1, 3, 5], [2, 6, 7], [8, 4, 2]])
    (1, 2, 3)
    """
    a, b, c = _three(shop).ticks.T
    rows = rule_rows(a, b)
    return tuple((rows + 1).tolist()) if (rows == rule_rows(b, c)).all() else None


def made_up_shop(shop: Shop) -> Shop:
    """The two machines P = A + B and Q = B + C.

    >>> made_up_shop(Shop([[7, 2, 5], [6, 4, 2]])).rows()
    [(9, 7), (10, 6)]
    """
    return Shop(shop.array_in_units(merged_ticks(shop)), shop.jobs, ["Machine P", "Machine Q"])


def merged_ticks(shop: Shop) -> Array:
    """The two columns A + B and B + C."""
    return shop.ticks[:, :2] + shop.ticks[:, 1:]


def three_stage_order(shop: Any) -> Order:
    """The working rule on (A + B, B + C): optimal under Theorem 2's condition. O(n log n).

    >>> three_stage_order([[5, 2, 1], [4, 3, 6]])
    (2, 1)
    """
    return tuple((rule_rows(*merged_ticks(_three(shop)).T) + 1).tolist())


def rule_bound_ticks(shop: Shop) -> int:
    """A lower bound: the best makespan if no job ever had to queue for the middle machine."""
    return two_machine_bound_ticks(shop.ticks, 1, 3)
