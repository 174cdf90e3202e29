"""The opening slides. They are worked out from the jobs, so an instructor may use any."""

from typing import Any

from ...exercises.predictions import Prediction
from ...schedule import Schedule
from ...shop import Order, Shop, listed_order
from ...support.exact import as_text
from ...working_rule import johnson_order
from ..explorer import Explorer, checked_shop
from ..lessons import beat_the_order


def _with_a_new_first_job(shop: Shop) -> Order:
    """The listed order, with the later job that has the shortest A moved to the front."""
    order = listed_order(shop)
    moved = min(order[1:], key=lambda job: shop.rows()[job - 1][0])
    return (moved, *(job for job in order if job != moved))


def new_first_job(shop: Any) -> Prediction:
    """A vote on the makespan, after a job with a short A moves to the front."""
    shop = checked_shop(shop, 2)
    order = _with_a_new_first_job(shop)
    old, new = (Schedule(shop, run).makespan_ticks for run in (listed_order(shop), order))
    head_start = int(shop.ticks[0, 0] - shop.ticks[order[0] - 1, 0])
    reasons = {
        old - head_start: "Machine 2 starts at another time, but its later gaps change too.",
        old: "The work is the same, but the waiting is not.",
        new: "The work is the same, so any change comes from the gaps of machine 2.",
    }
    for other in (new + 1, new + 2):
        if len(reasons) < 3:
            reasons[other] = "Add up the work of machine 2 and its gaps."
    name = shop.jobs[order[0] - 1]
    job = f"job {name}" if name.isdigit() else name
    return Prediction(
        f"We move {job} to the front. What will the makespan be?",
        answer=as_text(shop.in_units(new)),
        reasons={as_text(shop.in_units(ticks)): reasons[ticks] for ticks in sorted(reasons)},
        instruction=f"Drag {job} to the front.",
        change={"order": order},
    )


def towards_the_best(shop: Any) -> Explorer:
    """From the order of `new_first_job` to a best order. Each press places one more job."""
    shop = checked_shop(shop, 2)
    start, goal = _with_a_new_first_job(shop), johnson_order(shop)
    changes = []
    for placed in range(1, len(goal)):
        end = goal[-placed:]
        changes.append({"order": (*(job for job in start if job not in end), *end)})
    return beat_the_order(shop, start).stepping(*changes)
