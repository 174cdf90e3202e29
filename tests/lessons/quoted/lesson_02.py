from itertools import combinations
from math import factorial

from ..claims import experiment, prediction
from ..course import given
from ..figures import ends, in_order, leaves, outs
from ..trying import edited, hunt

jobs = given("02", "jobs")
first, second = (1, 2, 3, 4), (2, 4, 1, 3)
orders = factorial(len(jobs))
end = ends(jobs, [first, second])
job_2_starts = end[2, 2] - jobs[1][1]
disagreed = [(x, y) for x, y in combinations(first, 2) if second.index(x) > second.index(y)]
assert disagreed == [(1, 2), (1, 4), (3, 4)]  # the reversed pairs that the lesson names
exercise = (3, 4, 2, 1)
solution = [(1, 5), (1, 1), (1, 1)]

FIGURES = {
    "02-03": [job_2_starts - 1, job_2_starts, job_2_starts],
    "02-07": [orders, orders, orders, orders * orders, orders],
    "02-14": [end[1, 1], end[2, 1], job_2_starts],
    "02-20": [exercise, sorted(exercise)],
    "02-22": [(x, y) for x, y in combinations(exercise, 2) if x < y],
    "02-23": [0],
    "02-25": [outs(solution, (), 1)[-1], outs(solution, (), 2)[0]],
}


@prediction("the first swap", by_hand=["Next"], shows="Job 1 now leaves at 6")
def first_swap(old, _):
    swapped = in_order(old, (2, 1))
    was, now = leaves(old, 1, 1), leaves(swapped, 2, 1)
    return now, [
        f"Jobs 1 = {old[0]} and 2 = {old[1]} on machine 1; job 1 leaves at {was}",
        "",
        f"{now}: from 0 to {leaves(old, 2, 1)}; job 1 leaves as job 2 did",
        f"{was}: job 1 waits for job 2",
        f"{leaves(swapped, 1, 1)}: job 2 leaves and job 1 starts",
        f"{old[1][1] + old[0][0]}: machine 1, and job 2's B",
    ]


@experiment("put the 6 back", in_code=True)
def feasible_again(_):
    source, names = edited("02_same_order", "starts[1][1] = 5", "starts[1][1] = 6")
    exec(source, names)
    return eval(source.splitlines()[-1], names) == []


@experiment("press **Next** until the end", slow=True)
def step_to_the_end(e):
    return all("✓ Feasible" in text for text in hunt(e))
