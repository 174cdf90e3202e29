from math import factorial, inf

from ...oracle import every_order, finish, makespan, optimum, optimum_with_passing
from ..claims import experiment, prediction
from ..course import given
from ..figures import (
    added,
    best,
    bound,
    bound_parts,
    bounds,
    chain,
    columns,
    leaves,
    outs,
    rule,
    rule_order,
    span,
    summed,
)
from ..trying import do, number_in

jobs = given("08", "jobs")
a, b, c = columns(jobs)
first_bounds = [bound(jobs, [job]) for job in (1, 2, 3, 4)]
out_1, out_2, out_3 = (outs(jobs, (1, 2), machine) for machine in (1, 2, 3))
fixed_out, work, left_over = columns(bound_parts(jobs, (1, 2)))


def search():
    """The rows of the table of the whole search, and the makespans of the orders that it times."""
    rows, timed = [], []

    def look_inside(beginning):
        longer = [(*beginning, job) for job in (1, 2, 3, 4) if job not in beginning]
        for fixed in sorted(longer, key=lambda fixed: bound(jobs, fixed)):
            best_so_far = min(timed, default=inf)
            rows.append([fixed, [added(parts) for parts in bound_parts(jobs, fixed)]])
            if timed:
                rows.append(best_so_far)
            if bound(jobs, fixed) >= best_so_far:
                continue
            if len(fixed) == 1:
                look_inside(fixed)
            else:
                rest = [job for job in (1, 2, 3, 4) if job not in fixed]
                both = sorted(span(jobs, (*fixed, *end)) for end in (rest, rest[::-1]))
                rows.append(both)
                timed.extend(both)

    look_inside(())
    return rows, timed


search_rows, timed = search()
four_machines = [(3, 3, 3, 3), (3, 1, 1, 3)]
first = [(2, 6, 1, 3), (4, 1, 7, 2), (3, 5, 2, 6)]
longest_walk = [(1, 1), (1, 2), (2, 2), (2, 3), (2, 4), (3, 4)]
passing = [(1, 9, 9, 1), (9, 1, 1, 9)]
branching = [(7, 8, 3), (4, 2, 2), (2, 3, 9), (5, 5, 4)]

WITH_THE_PASS = [(1, 2), (1, 2), (2, 1), (2, 1)]

FIGURES = {
    "08-01": [rule(jobs), best(jobs)],
    "08-03": [(1, 2, 3, 4), a[0], b[0], c, chain(jobs, 1, 1)],
    "08-06": [0],
    "08-08": [
        (added([a[2], b[2]]), added([b[0], b[1], b[3]]), min(c[0], c[1], c[3])),
        added(bound_parts(jobs, [3])[1]),
        (jobs[2], (c[0], c[1], c[3]), 0, bounds(jobs, [3])[2]),
        first_bounds,
    ],
    "08-10": [
        (first_bounds[2], first_bounds[0]),
        (out_1[0], (out_1[0], b[0], out_2[0]), (out_2[0], c[0], out_3[0])),
        (out_1[0], a[1], out_1[1]),
        (out_1[1], out_2[0], b[1], out_2[1]),
        (out_2[1], out_3[0], c[1], out_3[1]),
    ],
    "08-10b": [
        (jobs[2:], fixed_out),
        ((a[2:], work[0]), (b[2:], work[1]), (c[2:], work[2])),
        ((jobs[2][1:], jobs[3][1:], left_over[0]), (c[2:], left_over[1]), left_over[2]),
        (bounds(jobs, (1, 2)), bound(jobs, (1, 2))),
    ],
    "08-12b": search_rows,
    "08-13": [len(timed), factorial(len(jobs))],
    "08-15": [four_machines, optimum_with_passing(four_machines), best(four_machines)],
    "08-19": [20, 5],  # the size of Taillard's first shop
    "08-30": columns(first),
    "08-32": [
        [outs(first, (), machine) for machine in (1, 2, 3, 4)],
        [first[job - 1][machine - 1] for job, machine in longest_walk],
    ],
    "08-35": [optimum_with_passing(passing), best(passing)],
    "08-39": [rule_order(summed(branching)), rule(branching), columns(branching)],
    "08-41": [
        [bound_parts(branching, [1])[0]] * 2,
        [(job, bounds(branching, [job]), bound(branching, [job])) for job in (1, 2, 3, 4)],
    ],
}


@prediction("a time off the walk", by_hand=[("C₁", 8)], shows="makespan 37")
def time_off_the_walk(old, new):
    def through_c1(jobs):
        return sum(jobs[0]) + sum(job[2] for job in jobs[1:])

    rise = span(new) - span(old)
    return f"It will rise by {rise}", [
        f"makespan {span(old)}, C_1 off the walk; C_1 from {old[0][2]} to {new[0][2]}",
        f"C_1 to {new[0][2]}",
        f"C_1's walk is {through_c1(old)}",
        f"by {rise}: C_1's walk from {through_c1(old)} to {through_c1(new)}",
        f"by {new[0][2] - old[0][2]}: C_1 has {span(old) - through_c1(old)} to spare",
    ]


@prediction("the cuts", by_hand=["Next"] * 13, shows="No branch is left")
def the_cuts(old, _):
    def bound(first):
        rest = [job for number, job in enumerate(old, 1) if number != first]
        return max(
            sum(old[first - 1][: m + 1])
            + sum(job[m] for job in rest)
            + min(sum(job[m + 1 :]) for job in rest)
            for m in range(3)
        )

    def best_with(first):
        return min(makespan(old, order) for order in every_order(old) if order[0] == first)

    bounds = {first: bound(first) for first in range(1, 5)}
    opened, cut = [], []
    for first in sorted(bounds, key=bounds.get):
        is_cut = any(best_with(earlier) <= bounds[first] for earlier in opened)
        (cut if is_cut else opened).append(first)
    least, next_least = opened
    return len(cut), [
        f"bounds {list(bounds.values())}; best {optimum(old)}; job {least}: {best_with(least)}",
        "",
        f"1: under {bounds[cut[0]]}, job {cut[0]} goes, and job {cut[1]}",
        f"{len(cut)}: {sorted(cut)}; job {least} takes {best_with(least)}; open job {next_least}",
        f"3: job {least} first would have to take {bounds[next_least]}",
    ]


@prediction("a quicker overtaker", by_hand=[("B₂", 0)], shows="Overtaking wins: 13 against 15")
def quicker_overtaker(old, new):
    def wait(jobs):
        """From when job 1 leaves machine 2 until job 2 leaves machine 3."""
        return leaves(jobs, 1, 2), leaves(jobs, 2, 2) + jobs[1][2]

    passing = finish(new, WITH_THE_PASS)
    assert passing == optimum_with_passing(new)
    assert leaves(old, 2, 2) < leaves(old, 1, 3)  # in the common order, job 2 waits at machine 3
    only = optimum(new) == optimum(old) and passing < finish(old, WITH_THE_PASS)
    return "Only the one with overtaking" if only else None, [
        f"job 1 waits {wait(old)} for job 2; B_2 from {old[1][1]} to {new[1][1]}",
        f"B_2 to {new[1][1]}",
        "job 2 waits for job 1 at machine 3; B_2",
        f"Job 1 waits {wait(new)}: {passing}; common: {optimum(new)}, "
        f"job 1's {sum(new[0])}, and job 2 adds {optimum(new) - sum(new[0])}",
        "job 1 waits for job 2",
    ]


@prediction("a slower overtaker", by_hand=[("B₂", 2)], shows="gains nothing")
def slower_overtaker(old, new):
    gains = optimum_with_passing(new) < optimum(new)
    return None if gains else "No, it will gain nothing", [
        f"B_2 from {old[1][1]} to {new[1][1]}; job 2",
        f"B_2 to {new[1][1]}",
        f"passing takes {finish(new, WITH_THE_PASS)}, and a common order {optimum(new)}",
        f"by {optimum(old) - optimum_with_passing(old)}: job 2, machine 3, job 1",
        "job 2",
    ]


@experiment("click each row")
def bounds(e):
    told = [do(e, ("First job", job)) for job in "1234"]
    return [number_in(r"at least (\d+)", text) for text in told] == [33, 34, 39, 38]
