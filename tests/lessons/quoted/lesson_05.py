import re
from itertools import product

from ...explorers.driving import sliders
from ..claims import experiment, prediction
from ..course import given
from ..figures import best, columns, may_precede, span
from ..trying import do, edited

jobs, trap = given("05", "jobs"), given("05", "trap")
case_1 = [(2, 6), (3, 7), (5, 8)]
six = (3, 9, 1, 1, 2, 9)
rankings = [times for times in product(range(1, 7), repeat=6) if len(set(times)) == max(times)]
failures = [
    (x, y, z)
    for x, y, z in ((times[:2], times[2:4], times[4:]) for times in rankings)
    if may_precede(x, y) and may_precede(y, z) and not may_precede(x, z)
]
first = [(3, 4), (3, 5), (6, 3)]
second = [(9, 6), (4, 8)]

FIGURES = {
    "05-04": [case_1, min(case_1[0] + case_1[1]), min(case_1[1] + case_1[2])],
    "05-08": [jobs[1]],
    "05-10": [six, [sorted(set(six)).index(time) + 1 for time in six], 1],
    "05-13": [len(failures)],
    "05-14": [0],
    "05-16": [span(trap), best(trap), (1, 2)],
    "05-17": columns(first),
    "05-19": [min(map(min, first))],
    "05-20": columns(second),
    "05-22": [min(map(min, second))],
}


@prediction(
    "a shorter first B",
    by_hand=[("B₁", 3)],
    shows="Both premises are true, but the conclusion fails",
)
def shorter_first_b(old, new):
    def sides(jobs, x, y):
        return min(jobs[x - 1][0], jobs[y - 1][1]), min(jobs[y - 1][0], jobs[x - 1][1])

    def holds(jobs):
        both = (sides(jobs, x, y) for x, y in [(1, 2), (2, 3), (1, 3)])
        return [left <= right for left, right in both]

    assert all(holds(old)) and sides(new, 1, 2) == sides(new, 2, 3)
    assert min(*new[0], *new[2]) == new[0][1]
    left, right = sides(new, 1, 3)
    return "Only the conclusion" if holds(new) == [True, True, False] else None, [
        f"Case 4, {old}; B_1 from {old[0][1]} to {new[0][1]}",
        f"Case 4, B_1 to {new[0][1]}",
        "jobs 1 and 3; B_1 is their least",
        "job 2",
        f"they compare {sides(new, 1, 2)}; A_1, B_3: {left}; A_3, B_1: {right}",
    ]


@experiment("press the button for each")
def three_cases(e):
    moves = [
        [f"Case {c}", (s.description, t)] for c in "123" for s in sliders(e) for t in range(11)
    ]
    told = [text for move in moves if re.search("Case [123]:", text := do(e, *move))]
    return told and all("proves the conclusion" in text for text in told)


@experiment("change the middle job", in_code=True)
def sorts_rightly(_):
    source, names = edited("05_transitivity", "(3, 10), (1, 1)", "(3, 10), (1, 2)")
    exec(source, names)
    jl = names["jl"]
    return (
        jl.Schedule(names["result"], (1, 2, 3)).makespan == jl.brute_force(names["trap"]).makespan
    )
