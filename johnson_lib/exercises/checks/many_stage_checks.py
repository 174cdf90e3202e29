"""The checks for the exercises of notebooks 06 to 08."""

from collections.abc import Callable
from math import factorial
from typing import Any

import numpy as np

from ...charts import picture
from ...errors import ShopError
from ...schedule import Schedule
from ...shop import Shop, as_shop, listed_order, require_jobs
from ...solving.enumeration import best_with_passing, brute_force
from ...solving.search_tree import prefix_bound
from ...solving.solver import solve
from ...support.exact import Number
from ...support.markup import listed
from ...three_stages import theorem_2_conditions, three_stage_order, triangle
from ..written import read_figure, read_figures, read_jobs
from .function_check import Jobs, check_function, is_number, sample_shops
from .student_code import is_blank
from .verdict import Verdict, judged


def greatest_cell(u: Any, v: Any) -> Verdict:
    cells = triangle([(2, 5, 3), (6, 1, 2), (1, 6, 4)], (1, 2, 3))
    u, v = read_figure(u), read_figure(v)
    if (u, v) not in cells:
        return Verdict(False, "u and v are positions from 1 to 3, and u is at most v.")
    told = f"That entry is {cells[u, v]}"
    return judged(
        cells[u, v] == max(cells.values()), f"{told}: the delay.", f"{told}; one is greater."
    )


def _job(answer: Any) -> list[Number]:
    if len(times := read_figures(answer)) != 3:
        raise ShopError(f"A job here has three times, its A, B and C, and I got {len(times)}.")
    return times


def preference_flips(x: tuple[int, ...], y: tuple[int, ...]) -> Callable[..., Verdict]:
    def checker(x_wins: Any, y_wins: Any) -> Verdict:
        told, missed = [], []
        for first, winner, sign in ((x_wins, "x", 1), (y_wins, "y", -1)):
            shop = as_shop([_job(first), x, y])
            xy, yx = (Schedule(shop, order).makespan for order in ((1, 2, 3), (1, 3, 2)))
            told.append(f"After {shop.rows()[0]}, x then y takes {xy}, and y then x takes {yx}.")
            if sign * (yx - xy) <= 0:
                missed.append(
                    f"I still need a first job after which it is faster if {winner} goes first."
                )
        return Verdict(not missed, " ".join(told + missed))

    return checker


def delay_in_one_pass(function: Any) -> Verdict:
    def objection(result: Any, jobs: Jobs) -> str | None:
        delay = Schedule(jobs, listed_order(jobs)).delay
        return None if result == delay else f"the idle time of machine 3 is {delay}"

    return check_function(function, zip(sample_shops(3)), objection)


def near_miss(shop: Any) -> Verdict:
    shop = read_jobs(shop, 3)
    short = shop.in_units(shop.ticks[:, 1].max() - shop.ticks[:, 0].min())
    if short > 1:
        return Verdict(False, f"min A is below max B by {short}, but the exercise allows only 1.")
    rule, best = Schedule(shop, three_stage_order(shop)), solve(shop).schedule
    return judged(
        rule.makespan > best.makespan,
        f"The rule takes {rule.makespan}, but {listed(best.order)} takes {best.makespan}.",
        f"The rule takes {rule.makespan} in your shop, and I found no faster order.",
        picture(rule, best, titles=["The rule", "A best order"]),
    )


def guaranteed(function: Any) -> Verdict:
    def objection(result: Any, jobs: Jobs) -> str | None:
        a, b, c = zip(*jobs, strict=True)
        right = result == any(theorem_2_conditions(jobs))
        return None if right else f"min A is {min(a)}, max B is {max(b)} and min C is {min(c)}"

    return check_function(function, zip(sample_shops(3)), objection)


def walk_by_hand(length: Any) -> Verdict:
    plan = Schedule([(2, 6, 1, 3), (4, 1, 7, 2), (3, 5, 2, 6)], (1, 2, 3))
    length = read_figure(length)
    if length == plan.makespan:
        return Verdict(True, "That is the makespan too.", chart=picture(plan))
    hint = "There is a longer walk." if length < plan.makespan else "No walk is that long."
    return Verdict(False, f"{hint} Each step goes one box right or one box down.")


def passing_gains(shop: Any) -> Verdict:
    shop = read_jobs(shop, 4)
    require_jobs(shop, 2, 2, "This exercise")
    common, free = brute_force(shop), best_with_passing(shop)
    told = f"The best common order takes {common.makespan}, and the best of all {free.makespan}."
    return judged(
        6 * (common.makespan_ticks - free.makespan_ticks) >= common.makespan_ticks > 0,
        told,
        f"{told} Overtaking must save a sixth of the first figure, or more.",
        picture(common, free, titles=["Best common order", "Best with passing"]),
    )


def lower_bound(function: Any) -> Verdict:
    def objection(result: Any, jobs: Jobs) -> str | None:
        best, times = brute_force(jobs), np.array(jobs)
        plain = max(times.sum(axis=0).max(), times.sum(axis=1).max())
        if not is_number(result):
            return "a bound is a number"
        if result > best.makespan:
            return f"the order {listed(best.order)} takes only {best.makespan}"
        return None if result >= plain else f"one machine or one job alone needs {plain}"

    return check_function(function, zip([*sample_shops(3), *sample_shops(4)]), objection)


def first_branches(bounds: Any, cut: Any = ...) -> Verdict:
    shop = as_shop([(7, 8, 3), (4, 2, 2), (2, 3, 9), (5, 5, 4)])
    known = Schedule(shop, three_stage_order(shop)).makespan
    true = {job: prefix_bound(shop, (job,)) for job in listed_order(shop)}
    yours = read_figures(bounds)
    if len(yours) != len(shop):
        raise ShopError(f"Give {len(shop)} numbers: a bound for each job that might go first.")
    for job, bound in enumerate(yours, 1):
        if bound != true[job]:
            told = f"With job {job} first, the bound is not {bound}."
            return Verdict(False, f"{told} {_bound_hint(shop, job, bound)}")
    if is_blank(cut):
        return Verdict(True, "The bounds are right.")
    dropped = read_figures(cut, unordered=True)
    if not all(job in true for job in dropped):
        raise ShopError(f"Name each branch that you skip, by its first job, from 1 to {len(shop)}.")
    for job, bound in true.items():
        if job in dropped and bound < known:
            told = (
                f"Job {job}'s bound is {bound}, so an order that begins with it may beat {known}."
            )
            return Verdict(False, f"The bounds are right. {told}")
    hopeless = [job for job, bound in true.items() if bound >= known]
    spared = len(hopeless) * factorial(len(shop) - 1)
    return judged(
        set(dropped) == set(hopeless),
        f"That rules out {spared} of the {factorial(len(shop))} orders without timing them.",
        f"The bounds are right, but you can skip more. Keep a branch only if it may beat {known}.",
    )


def _bound_hint(shop: Shop, job: int, claimed: Any) -> str:
    times = shop.rows()
    first, rest = times[job - 1], times[: job - 1] + times[job:]
    ahead = [sum(first[: k + 1]) + sum(other[k] for other in rest) for k in range(len(first))]
    behind = [min(sum(other[k + 1 :]) for other in rest) for k in range(len(first))]
    for machine, parts in enumerate(zip(ahead, behind, strict=True), 1):
        if claimed == sum(parts):
            return f"That is what machine {machine} gives, but another gives more."
    if claimed in ahead:
        return "Perhaps you left out the third part: the last job's time on the machines below."
    return (
        "For each machine add three parts: when this job leaves it, the other jobs' work on it, "
        "and the least time that one of them needs afterwards. Keep the greatest."
    )
