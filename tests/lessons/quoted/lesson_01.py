import re
from math import factorial

from ...oracle import every_order, makespan, optimum
from ..claims import experiment, prediction
from ..course import given
from ..figures import best, columns, in_order, leaves, outs, rule_order, span
from ..trying import do

jobs = given("01", "jobs")
left_1, left_2 = outs(jobs, (), 1), outs(jobs, (), 2)
fast = [span(jobs, order) for order in every_order(jobs) if order.index(4) < order.index(3)]
slow = [span(jobs, order) for order in every_order(jobs) if order.index(4) > order.index(3)]
tied = [(2, 6), (2, 9)]

first = [(8, 3), (7, 9), (5, 4), (3, 2), (5, 6)]
second = [(2, 1), (8, 9), (8, 4), (8, 5), (3, 7)]
second_order = rule_order(second)
third = [(2, 1), (3, 5)]

FIGURES = {
    "01-01": [span(jobs)],
    "01-03": [
        (0, left_1[0], left_1[0], left_2[0]),
        (left_1[0], left_1[1], left_2[0]),
        (left_2[1] - jobs[1][1], left_2[1]),
    ],
    "01-09": [range(len(jobs), 0, -1), factorial(len(jobs))],
    "01-11": [best(jobs)],
    "01-16": [tied, span(tied), span(tied, (2, 1)), [(b, a) for a, b in tied]],
    "01-21": [factorial(len(jobs))],
    "01-23": [min(fast), max(fast), min(slow), max(slow)],
    "01-25": [factorial(len(jobs))],
    "01-26": columns(first),
    "01-28": [min(map(min, first)), first[3][1], first[0][1], first[2][1], first[4][0]],
    "01-29": columns(second),
    "01-31": [
        second_order,
        outs(second, second_order, 1),
        outs(second, second_order, 2),
        [sum(times) for times in columns(second)],
    ],
    "01-34": [third[0], span(third), best(third)],
}


@prediction("a slower job 2", by_hand=[("A₂", 7), "Next"], shows="It is out at .* = 12")
def slower_job_2(old, new):
    (a1, _), (a2, b2) = new[:2]
    free, out, extra = leaves(new, 1, 2), leaves(new, 2, 2), a2 - old[1][0]
    return out, [
        f"A_2 from {old[1][0]} to {a2}: job 2 out of machine 2",
        f"A_2 to {a2}",
        f"{out}: job 2 leaves machine 1 at {a1} + {a2} = {leaves(new, 2, 1)}; "
        f"machine 2 is free at {free}, and takes {b2}",
        f"{free + b2}: machine 2 is free at {free}",
        f"{leaves(old, 2, 2) + extra}: {extra} extra; job 2 queued {free - leaves(old, 2, 1)}",
    ]


@prediction("a slower job 5", by_hand=[("A₅", 7), "Next", "Next"], shows=r"\?, \?, \?, 5, 2")
def slower_job_5(old, new):
    order = rule_order(new)
    last = order[-1]
    return ["The first", "", "", "The fourth", "The last"][order.index(5)], [
        f"A_5 from {old[4][0]} to {new[4][0]}: job 5 is {new[4]}",
        f"A_5 to {new[4][0]}, until job 5 is placed",
        "",
        f"B_{last} = {new[last - 1][1]} sends job {last} last; then B_5 = {new[4][1]}",
        f"job {last} is last",
    ]


@prediction("a faster job 3", by_hand=[("A₃", 20)], shows="makespan 47")
def faster_job_3(old, new):
    order = rule_order(new)
    ahead = order[order.index(3) - 1]
    plan, place = in_order(new, order), order.index(3) + 1
    assert leaves(plan, place, 1) < leaves(plan, place - 1, 2)  # job 3 queues
    was = in_order(old, order)
    last_gap = max(u for u in range(2, len(old) + 1) if leaves(was, u, 1) > leaves(was, u - 1, 2))
    assert last_gap < place
    return "No sooner" if optimum(new) == optimum(old) else None, [
        f"Job 3 holds machine 1 for {old[2][0]}; A_3 to {new[2][0]}",
        f"A_3 to {new[2][0]}",
        f"{old[2][0] - new[2][0]} sooner: machine 2 waiting for job 3",
        "a gap on machine 2 ends before job 3 is on machine 1",
        f"job 3 waits while machine 2 has job {ahead}, and it takes {makespan(new, order)}",
    ]


@experiment("look at a few fast orders and a few slow orders", slow=True)
def heaps(e):
    told = [do(e, ("Number", rank)) for rank in range(1, 121)]
    orders = [re.search(r"order ([\d, ]+)\)", text)[1] for text in told]
    return [order.index("4") < order.index("3") for order in orders] == [True] * 60 + [False] * 60
