import re

from ...oracle import every_order, makespan, optimum
from ..claims import experiment, prediction
from ..course import given
from ..figures import (
    best,
    changed,
    columns,
    hs,
    k_sum,
    ks,
    leaves,
    rule,
    rule_on_sums,
    rule_order,
    span,
    summed,
    triangle_sums,
)
from ..trying import do

jobs, long_c = given("07", "jobs"), given("07", "backwards")
assert given("07", "long_a") == jobs, "The lesson says that long_a is the opening shop."
slow_middle = given("07", "slow_middle")
a, b, c = columns(jobs)
sums = summed(jobs)
p, q = columns(sums)
order = rule_order(sums)

just_inside = [(4, 2, 2), (4, 4, 2), (5, 4, 4)]
outside = changed(just_inside, B1=5)
short_middle = [(2, 1, 3), (5, 4, 6), (4, 3, 3)]
agreeing = [(1, 3, 5), (2, 6, 7), (8, 4, 2)]

first = [(7, 5, 10), (11, 1, 5), (7, 2, 9), (7, 5, 3)]
near_miss = [(3, 2, 1), (5, 4, 2), (3, 4, 1)]

FIGURES = {
    "07-03": [min(a), jobs, p, q, (q[1], q[0], p[2]), order],
    "07-04": [span(sums, order) - span(jobs, order)],
    "07-06": [ks(jobs), slow_middle[1][1], ks(slow_middle)],
    "07-08": [min(a)],
    "07-11": [
        (a[:3], b[:2], b[:3], c[:2]),
        ([job[:2] for job in jobs[:3]], [job[1:] for job in jobs[:2]]),
        (k_sum(sums, 3), ks(jobs)[2] + hs(jobs)[2]),
    ],
    "07-14": [min(columns(long_c)[2])],
    "07-17": [just_inside, max(columns(just_inside)[1])],
    "07-19": [just_inside[0][1], outside[0][1], rule(outside), best(outside)],
    "07-23": [
        (short_middle, ks(short_middle)),
        (ks(short_middle, (2, 1, 3)), hs(short_middle, (2, 1, 3))),
        0,
    ],
    "07-24": [agreeing, rule_order([job[:2] for job in agreeing]), best(agreeing)],
    "07-26": columns(first),
    "07-28": [
        (min(columns(first)[0]), max(columns(first)[1]), summed(first)),
        sorted(map(min, summed(first)))[:3],
    ],
    "07-31": [
        (rule_order(summed(near_miss)), rule(near_miss)),
        ((3, 2, 1), span(near_miss, (3, 2, 1))),
    ],
}


@prediction("a quicker middle machine", by_hand=[("B₂", 6)], shows="on 1 entry that")
def quicker_middle_machine(old, new):
    def above_the_diagonal(jobs):
        return [
            (u, v)
            for (u, v), cell in triangle_sums(jobs).items()
            if cell > triangle_sums(jobs)[v, v]
        ]

    (rise,) = {after - before for before, after in zip(ks(old)[2:], ks(new)[2:], strict=True)}
    left = above_the_diagonal(new)
    assert leaves(new, 3, 1) < leaves(new, 2, 2)
    return len(left), [
        f"B_2 from {old[1][1]} to {new[1][1]}; K_3 and K_4 rise by {rise}",
        f"B_2 to {new[1][1]}",
        f"Still {len(above_the_diagonal(old))}",
        f"{len(left)}: the K's are {ks(new)}; only K_{left[0][0]}, so only {left}",
        f"Job 3's A is {new[2][0]}; job 2 is on machine 2",
    ]


def outside_the_condition(jobs):
    """Whether the rule is optimal, once it is clear that Theorem 2 does not say so."""
    a, b, c = zip(*jobs, strict=True)
    assert min(a) < max(b) and min(c) < max(b)
    is_optimal = makespan(jobs, rule_on_sums(jobs)) == optimum(jobs)
    return "Still optimal" if is_optimal else "Wrong"


@prediction("a shorter leading A", by_hand=[("A₃", 3)], shows="State: Still optimal.*makespan 15")
def shorter_leading_a(old, new):
    order = rule_on_sums(new)
    assert order == rule_on_sums(old)
    was, now = makespan(old, order), makespan(new, order)
    most = max(makespan(old, other) - makespan(new, other) for other in every_order(old))
    return outside_the_condition(new), [
        f"A_3 from {old[2][0]} to {new[2][0]}; the rule gives {order}",
        f"A_3 to {new[2][0]}",
        "Theorem 2: Theorem 2 says nothing",
        f"Job {order[0]} leads: {was - now} earlier, from {was} to {now}. "
        f"All took {min(makespan(old, one) for one in every_order(old))}, none gains over {most}, "
        f"so all take {min(makespan(new, one) for one in every_order(new))}",
        "",
    ]


@prediction("just outside the condition", by_hand=[("A₁", 3)], shows="State: Still optimal")
def just_outside(old, new):
    return outside_the_condition(new), [
        f"A_1 from {old[0][0]} to {new[0][0]}; the sums {[(a + b, b + c) for a, b, c in new]}",
        f"A_1 to {new[0][0]}",
        "Theorem 2: Theorem 2 says nothing",
        f"it takes {makespan(new, rule_on_sums(new))}",
        "",
    ]


@experiment("reduce $B_2$ further")
def go_on_down_to_b_2_4(e):
    return re.search("no job. The triangle has c.* 24 of", do(e, ("B₂", 4)))


@experiment("reorder the jobs and change")
def mirrored(e):
    told = [do(e, step) for step in ("Shuffle", ("B₂", 9), "Shuffle", ("A₁", 0))]
    return all(re.search(r"takes (\d+), and the mirror shop takes \1\.", text) for text in told)


@experiment("press **Reset**, and raise $B_1$")
def reset_and_raise_b_1(e):
    return re.search("Wrong.*span 20.*span 19", do(e, ("B₁", 5)))
