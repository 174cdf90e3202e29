"""The checks for the exercises of notebook 11."""

from typing import Any

from ...charts import picture
from ...interchange import relation_ii
from ...schedule import Schedule
from ...shop import Shop, require_jobs
from ...support.exact import Number, as_text
from ..written import read_figure, read_jobs
from .function_check import check_function, sample_shops
from .verdict import Verdict, judged

Job = tuple[Number, ...]


def _both_ways(pair: Shop) -> tuple[Schedule, Schedule]:
    """With no other jobs, a crossing from top to bottom is a whole walk."""
    named = Shop(pair.rows(), jobs=["x", "y"])
    return Schedule(named, (1, 2)), Schedule(named, (2, 1))


def crossings_by_hand(x_first: Any, y_first: Any) -> Verdict:
    pair = Shop([(3, 5, 6), (7, 8, 2)])
    all_six, plans = sum(map(sum, pair.rows())), _both_ways(pair)
    for leader, answer, plan in zip("xy", (x_first, y_first), plans, strict=True):
        length = read_figure(answer)
        if length == plan.makespan:
            continue
        if length == all_six - plan.makespan:
            hint = "That is what it leaves out. Subtract it from the sum of all six times."
        elif length < plan.makespan:
            hint = "There is a longer one. The longest leaves out the smallest sum."
        else:
            hint = "None is that long. A crossing takes four of the six times."
        told = f"With {leader} first, the longest crossing is not {as_text(length)}."
        return Verdict(False, f"{told} {hint}")
    chart = picture(*plans, titles=["x first", "y first"])
    return Verdict(True, "Those are the makespans of the two jobs on their own.", chart=chart)


def ties_mislead(pair: Any) -> Verdict:
    pair = read_jobs(pair, 3)
    require_jobs(pair, 2, 2, "This exercise")
    x, y = pair.rows()
    for machines, columns in (("(A, B)", slice(0, 2)), ("(B, C)", slice(1, 3))):
        left, right = relation_ii(x[columns], y[columns])
        if left > right:
            sides = f"the left side of (II) is {as_text(left)}, and the right {as_text(right)}"
            return Verdict(False, f"On {machines}, (II) is false for x and y: {sides}.")
    x_first, y_first = _both_ways(pair)
    saved = x_first.makespan_ticks - y_first.makespan_ticks
    told = f"x first takes {as_text(x_first.makespan)}, and y first {as_text(y_first.makespan)}."
    return judged(
        4 * saved >= x_first.makespan_ticks > 0,
        told,
        f"{told} Putting y first must save at least a quarter of the makespan with x first.",
        picture(x_first, y_first, titles=["x first", "y first"]),
    )


def longest_crossing(function: Any) -> Verdict:
    def objection(result: Any, leader: Job, follower: Job) -> str | None:
        longest = Schedule([leader, follower], (1, 2)).makespan
        return None if result == longest else f"the longest crossing is {as_text(longest)}"

    pairs = [(jobs[0], jobs[-1]) for jobs in sample_shops(3) if len(jobs) > 1]
    return check_function(function, pairs, objection)
