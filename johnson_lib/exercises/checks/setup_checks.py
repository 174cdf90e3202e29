"""The checks for the exercises of notebook 10."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ...schedule import Schedule
from ...setups_and_lags import SetupShop, from_columns
from ...shop import Order, Shop
from ...support.exact import Number, as_text
from ...working_rule import johnson_order
from ..written import read_figure, read_order
from .function_check import Jobs, check_function, sample_shops
from .student_code import is_blank
from .verdict import Verdict

# Each has one best order, which the rule misses if the setups or lags are ignored or only added.
WITH_SETUPS: Jobs = [(1, 7, 0, 6), (2, 4, 1, 7), (2, 5, 6, 7), (3, 8, 4, 2)]
WITH_LAGS: Jobs = [(5, 3, 6), (7, 1, 3), (1, 6, 2), (3, 0, 6)]


def order_and_makespan(jobs: Jobs, letters: str, sums: str) -> Callable[..., Verdict]:
    """A check for jobs whose times have these `letters`. The rule should be used on `sums`."""

    def checker(order: Any, finish: Any = ...) -> Verdict:
        shop = from_columns(Shop(jobs), letters)
        mine = read_order(shop.work, order).order
        takes, best = shop.makespan(mine), shop.makespan(shop.best_order)
        if takes > best:
            told = f"Your order takes {as_text(takes)}, and one is faster."
            return Verdict(False, f"{told} {_order_slip(shop, mine)}Use the rule on {sums}.")
        if is_blank(finish) or read_figure(finish) == best:
            rivals = "common order" if "L" in letters else "order"  # with lags, passing may win
            return Verdict(True, f"No {rivals} beats {as_text(best)}.")
        slip = _makespan_slip(shop, mine, read_figure(finish), sums)
        return Verdict(False, f"The order is right, but not the makespan. {slip}")

    return checker


def _plain_shops(shop: SetupShop) -> dict[str, Shop]:
    """The shops that a student may have worked on by mistake, by the mistake."""
    s, a, lag, r, b = np.array(shop.rows()).T
    if lag.any():
        mistakes = {
            "left out the lags": (a, b),
            "kept machine 1 busy during each lag": (a + lag, b),
            "kept machine 2 busy during each lag": (a, lag + b),
        }
    else:
        mistakes = {
            "left out the setups": (a, b),
            "left out machine 1's setups": (a, r + b),
            "left out machine 2's setups": (s + a, b),
            "made each setup on machine 2 wait for its job": (s + a, r + b),
        }
    return {mistake: Shop(np.column_stack(times)) for mistake, times in mistakes.items()}


def _order_slip(shop: SetupShop, order: Order) -> str:
    for mistake, plain in _plain_shops(shop).items():
        if order == johnson_order(plain):
            return f"Perhaps you {mistake}. "
    return ""


def _makespan_slip(shop: SetupShop, order: Order, claimed: Number, sums: str) -> str:
    """A guess at the slip if there is one, and in any case a way to find it."""
    work = {(span.job, span.machine): span for span in shop.spans(order) if span.kind == "work"}
    figures = {
        f"timed the made-up shop {sums}": Schedule(shop.equivalent, order).makespan,
        "gave the time when machine 1 finishes": work[order[-1], 1].end,
    }
    for mistake, plain in _plain_shops(shop).items():
        figures[mistake] = Schedule(plain, order).makespan
    guesses = [mistake for mistake, figure in figures.items() if figure == claimed]
    if guesses:
        told = f"Perhaps you {guesses[0]}."
    else:
        told = f"{as_text(claimed)} is too {'early' if claimed < shop.makespan(order) else 'late'}."
    has_lags = any(lag for _, _, lag, _, _ in shop.rows())
    how = (
        "A job's B starts when its lag is over and machine 2 is free."
        if has_lags
        else "Machine 2 is set up as soon as it is free, and B starts when the job is there too."
    )
    halfway = order[len(order) // 2 - 1]
    return (
        f"{told} {how} To check your table: job {halfway} leaves machine 1 at "
        f"{as_text(work[halfway, 1].end)}, and machine 2 at {as_text(work[halfway, 2].end)}."
    )


def timing_with_lags(function: Any) -> Verdict:
    def objection(result: Any, jobs: Jobs) -> str | None:
        makespan = from_columns(Shop(jobs), "ALB").makespan(range(1, len(jobs) + 1))
        return None if result == makespan else f"the last job is done at {as_text(makespan)}"

    return check_function(function, zip(sample_shops(3)), objection)
