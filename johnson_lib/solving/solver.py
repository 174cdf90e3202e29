"""The best order for any shop, with the reason why it is best."""

import time
from dataclasses import dataclass
from html import escape
from math import factorial
from typing import Any

from ..schedule import Schedule
from ..shop import Order, Shop, as_shop
from ..support.exact import Number, as_text
from ..support.markup import html_block, listed
from ..support.validation import checked_seconds, counted
from ..three_stages import (
    agreed_order,
    middle_is_shortest,
    rule_bound_ticks,
    theorem_2_conditions,
    three_stage_order,
)
from ..working_rule import johnson_order, quick_rows
from .enumeration import best_rows
from .full_search import FullSearch
from .progress import Progress


@dataclass(frozen=True, repr=False)
class Solution:
    """An order, a makespan that no common order can beat, and the reason in words."""

    schedule: Schedule
    lower_bound: Number
    optimal: bool
    reason: str

    @property
    def order(self) -> Order:
        return self.schedule.order

    @property
    def makespan(self) -> Number:
        return self.schedule.makespan

    def __repr__(self) -> str:
        return (
            f"Solution(order=({listed(self.order)}), makespan={self.makespan}, "
            f"lower_bound={self.lower_bound}, optimal={self.optimal})"
        )

    def _repr_html_(self) -> str:
        names = self.schedule.shop.jobs
        order = listed([names[job - 1] for job in self.order], most=100)
        heading = "An optimal order" if self.optimal else "The best order found"
        return html_block(
            f"<p><strong>{heading}: {escape(order)}. Makespan {as_text(self.makespan)}.</strong>"
            f"</p><p>{escape(self.reason)}</p>"
        )


def solve(shop: Any, time_limit: float = 10) -> Solution:
    """The best common order, proved where `time_limit` seconds are enough.

    At the limit, or on an interrupt, it returns the best order found and a valid lower bound.

    >>> solve([[1, 2, 2], [1, 4, 2], [3, 4, 4]])
    Solution(order=(1, 3, 2), makespan=14, lower_bound=14, optimal=True)
    """
    deadline = time.monotonic() + checked_seconds(time_limit)
    shop = as_shop(shop)
    if by_theorem := _by_theorem(shop):
        plan = Schedule(shop, by_theorem[0])
        return Solution(plan, plan.makespan, True, by_theorem[1])

    three = shop.ticks.shape[1] == 3
    search = FullSearch(shop.ticks, quick_rows(shop.ticks), rule_bound_ticks(shop) if three else 0)
    if not search.finished and _is_tiny(shop):
        search.end_with(best_rows(shop))
    stopped_by = _run(search, shop, deadline)
    plan = Schedule(shop, (search.rows + 1).tolist())
    bound = search.lower_bound
    optimal = bound == plan.makespan_ticks
    reason = _search_reason(search, plan, None if optimal else stopped_by)
    return Solution(plan, shop.in_units(bound), optimal, reason)


def _by_theorem(shop: Shop) -> tuple[Order, str] | None:
    n, m = shop.ticks.shape
    if m == 2:
        return johnson_order(shop), (
            "Theorem 1: on two machines the working rule's order is optimal. Any other order can "
            "be turned into it by swaps of neighbours, and none of those swaps adds time."
        )
    if n == 1:
        return (1,), "There is only one job, so there is only one order."
    if m == 1:
        return tuple(range(1, n + 1)), "On one machine every order takes the sum of the times."
    if m == 3 and any(holds := theorem_2_conditions(shop)):
        letter, side, column = ("A", "first", 0) if holds[0] else ("C", "third", 2)
        least, most = shop.all_in_units([shop.ticks[:, column].min(), shop.ticks[:, 1].max()])
        return three_stage_order(shop), (
            f"Theorem 2, since min {letter} >= max B: the shortest time on the {side} machine "
            f"({as_text(least)}) is at least the longest on the second ({as_text(most)}). "
            "So the working rule on (A + B, B + C) gives an optimal order."
        )
    if m == 3 and middle_is_shortest(shop):
        return three_stage_order(shop), (
            "A short middle stage, since every job has B <= min(A, C). The greatest K + H then "
            "has both at the same position, as in Theorem 2. So the working rule on "
            "(A + B, B + C) gives an optimal order."
        )
    if m == 3 and (agreed := agreed_order(shop)):
        return agreed, (
            "The paper's second special case: the working rule gives this same order on (A, B) "
            "and on (B, C), with tied jobs crossed off lowest number first. Such an order is "
            "optimal on all three machines."
        )
    return None


def _is_tiny(shop: Shop) -> bool:
    """Whether timing every order at once is quicker than a search that goes step by step."""
    n, m = shop.ticks.shape
    return n <= 7 and m <= 5


def _run(search: FullSearch, shop: Shop, deadline: float) -> str:
    """Search until finished or stopped, and say what would have stopped it."""
    progress = Progress()

    def status() -> str:
        best, bound = map(as_text, shop.all_in_units([search.best, search.lower_bound]))
        return f"the best order so far takes {best}, and none can take less than {bound}."

    def out_of_time() -> bool:
        progress.report(status)
        return time.monotonic() >= deadline

    try:
        steps = search.all_steps()
        while not search.finished and not out_of_time():
            next(steps)
    except KeyboardInterrupt:
        return "was interrupted"
    finally:
        progress.clear()
    return "reached its time limit"


def _search_reason(search: FullSearch, plan: Schedule, stopped_by: str | None) -> str:
    makespan, bound = as_text(plan.makespan), as_text(plan.shop.in_units(search.lower_bound))
    three = plan.shop.ticks.shape[1] == 3
    if stopped_by:
        reason = (
            f"Not proved optimal: the search {stopped_by}. This order takes {makespan}, "
            f"and no order can take less than {bound}."
        )
    elif not search.met_known_bound and _is_tiny(plan.shop):
        reason = (
            f"A finished search: all {factorial(len(plan.shop)):,} orders were tried, "
            f"and none takes less than {makespan}."
        )
    elif not search.met_known_bound:
        looked_at = counted(search.nodes, "partial order")
        reason = (
            f"A finished search: branch and bound looked at {looked_at}, "
            f"and its bounds exclude every order that might take less than {makespan}."
        )
    elif search.bounding_pair:
        first, second = search.bounding_pair
        reason = (
            f"It meets a lower bound. Even if jobs had to wait only for machines {first} and "
            f"{second}, no order could take less than {bound}. That is the best makespan on those "
            "two machines, with any machines between them as time lags. We add the shortest time "
            "that a job needs before them, and the shortest time after them. This order takes no "
            "more."
        )
    elif three and rule_bound_ticks(plan.shop) == search.best:
        reason = (
            "It meets a lower bound. Even if no job ever had to wait for the second machine, the "
            f"best order would take {bound}. That is the best makespan on (A + B, B + C), minus "
            "all the B's. This order takes no more."
        )
    else:
        reason = (
            "It meets a lower bound. A machine must wait for its first job and do all its work, "
            "and its last job must then finish. Whatever the order, for some machine that adds up "
            f"to at least {bound}, and this order takes no more."
        )
    if three:
        return reason
    return (
        f"{reason} This compares common orders only, the same on every machine: with four or more "
        "machines, it can be faster if one job overtakes another."
    )
