from ...oracle import makespan
from ..claims import experiment, prediction
from ..course import given
from ..figures import added, best, columns, rule_order, span
from ..trying import do, rise

jobs = given("11", "jobs")
a, b, c = columns(jobs)
listed, swapped = (1, 2, 3, 4), (1, 3, 2, 4)
(ax, bx, cx), (ay, by, cy) = x, y = jobs[2], jobs[1]
upper_four, all_six = ax + bx + ay + by, sum(x + y)
p, q = min(ax, bx, ay, by), min(bx, cx, by, cy)
fourth_case = [(2, 1, 2), (1, 1, 2)]
tied = [(1, 1, 1), (2, 1, 1), (2, 1, 3)]

first = [(3, 5, 6), (7, 8, 2)]
second = [(5, 1, 1), (1, 1, 5)]


def left_out(leader, follower):
    """By the crossing from top to bottom that steps right on machine 1, 2 or 3."""
    return [sum(leader[machine:]) + sum(follower[: machine - 1]) for machine in (1, 2, 3)]


FIGURES = {
    "11-03": [
        (a, b, c),
        (a[2], a[1], b[0]),
        (c[0], b[2], c[3]),
        rule_order([job[1:] for job in jobs]),
        (max(b), min(a), min(c)),
    ],
    "11-06": [span(jobs, listed), span(jobs, swapped)],
    "11-08": [
        (listed, a[0], b[0], by, cy, cx, span([y[1:], x[1:]]), c[3], span(jobs, listed)),
        (swapped, a[0], b[0], bx, by, cy, span([x[1:], y[1:]]), c[3], span(jobs, swapped)),
    ],
    "11-09": [
        (x, y, (ax, ay), (ay, ax), upper_four),
        (ay, bx, upper_four, ay, bx, span([x[:2], y[:2]])),
        (ax, by, upper_four, ax, by, span([y[:2], x[:2]])),
    ],
    "11-10": [span([x[1:], y[1:]]), span([y[1:], x[1:]]), (ax, ay, by, cy), (bx, cx)],
    "08-24": [
        (left_out(x, y), left_out(y, x), all_six),
        (all_six, min(left_out(x, y)), span([x, y])),
        (all_six, min(left_out(y, x)), span([y, x])),
        (p, q, added([p, q])),
    ],
    "08-28": [fourth_case, span(fourth_case), span(fourth_case, (2, 1))],
    "11-14": [tied, (1, 2, 3), span(tied), best(tied)],
    "11-17": columns(first),
    "11-19": [sum(map(sum, first)), left_out(*first), left_out(*first[::-1])],
    "11-22": [span(second), span(second, (2, 1))],
}


@prediction(
    "a longer middle time",
    by_hand=[("B of y", 9)],
    shows="leaves out 7 with x first and 4 with y first",
)
def longer_middle_time(old, new):
    def both(jobs):
        return makespan(jobs, (1, 2)), makespan(jobs, (2, 1))

    (x_first, y_first), (new_x_first, new_y_first) = both(old), both(new)
    (growth,) = {new_x_first - x_first, new_y_first - y_first}
    left_out = [sum(map(sum, new)) - longest for longest in both(new)]
    (ax, bx, cx), (ay, _, _) = new
    assert left_out == [ay + cx, ax + bx]
    return f"It will stay at {new_y_first - new_x_first}", [
        f"by {y_first - x_first}; y's B from {old[1][1]} to {new[1][1]}",
        f"y's B to {new[1][1]}",
        f"at {new_y_first - new_x_first}: both grow by {growth}, and leave out {left_out}",
        "",
        "",
    ]


@prediction("a tie in the middle", by_hand=[("A of y", 1)], shows="y first is better")
def tie_in_the_middle(old, new):
    (ax, bx, cx), (ay, by, cy) = new
    assert old[0] == old[1] and min(ax, by) == min(ay, bx) and min(bx, cy) == min(by, cx)
    x_first, y_first = makespan(new, (1, 2)), makespan(new, (2, 1))
    assert x_first == span(old)
    total = sum(map(sum, new))
    return "y first" if y_first < x_first else None, [
        f"Both are {old[0]}; y's A to {ay}",
        f"y's A to {ay}",
        "",
        "y waits on machine 3",
        f"{y_first} against {x_first}, leaving out {total - y_first} and {total - x_first}",
    ]


@experiment("drag job 3 ahead of job 2")
def drag_job_3_ahead_of_job_2(e):
    return "makespan 33" in do(e) and rise(e, (1, 3, 2, 4)) == -2
