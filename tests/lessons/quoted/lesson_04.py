import re
from itertools import combinations

from ..claims import experiment, prediction
from ..course import given
from ..figures import columns, in_order, k_sum, ks, rule_order, span
from ..trying import hunt

jobs = given("04", "jobs")
(a1, b1), (a2, b2), (a3, b3), _ = jobs
keep, swap = (1, 2, 3, 4), (1, 3, 2, 4)
k1, k2, k3, k4 = ks(jobs, keep)
new_k1, new_k2, new_k3, new_k4 = ks(jobs, swap)
t = a1 + a2 + a3 - b1

(ax, bx), (ay, by) = pair = [(7, 3), (5, 4)]
no_gain = [(2, 1), (1, 2), (9, 1)]

FIGURES = {
    "04-01": [span(jobs, keep) - span(jobs, swap)],
    "04-03": [
        (keep, swap),
        (k1, new_k1),
        (k_sum(jobs, 2, keep), k2, k_sum(jobs, 2, swap), new_k2),
        (k_sum(jobs, 3, keep), k3, k_sum(jobs, 3, swap), new_k3),
        (k_sum(jobs, 4, keep), k4, k_sum(jobs, 4, swap), new_k4),
    ],
    "04-06": [max(k2, k3), max(new_k2, new_k3), (k2, k3), (new_k2, new_k3)],
    "04-06b": [a1, a2, a3, b1, t],
    "04-07": [
        (t, a3, k2, t, a2, new_k2),
        (t, b2, k3, t, b3, new_k3),
        (t, a3, b2, max(k2, k3), t, a2, b3, max(new_k2, new_k3)),
    ],
    "04-14": rule_order(jobs),
    "04-17": [b2],
    "04-21": columns(pair),
    "04-23": [(ax, by), (ay, bx), pair[rule_order(pair)[0] - 1]],
    "04-26": [ks(no_gain), ks(no_gain, (2, 1, 3))],
}


@prediction("another pair", by_hand=[("Positions", "j = 1: 1 and 2")], shows="leaves F at 9")
def another_pair(old, _):
    k, new_k = ks(old), ks(in_order(old, (2, 1, 3, 4)))
    tallest = k.index(max(k)) + 1
    return "Leave it the same" if max(k) == max(new_k) else None, [
        f"F is {max(k)}; jobs 1 = {old[0]} and 2 = {old[1]}",
        "Click job 1",
        f"from {k[:2]} to {new_k[:2]}, below K_{tallest}",
        f"K_{tallest} would have to fall, but K_{tallest} stays",
        f"K_1 and K_2 stay within {max(k)}; K_{tallest}",
    ]


@prediction("a longer first job", by_hand=[("A₁", 8)], shows="13 if we keep, and 9 if")
def longer_first_job(old, new):
    def greater_ks(jobs):
        return max(ks(in_order(jobs, (1, 3, 2)))[1:]), max(ks(jobs)[1:3])

    (swap, keep), (new_swap, new_keep) = greater_ks(old), greater_ks(new)
    rise = new[0][0] - old[0][0]
    return f"Swapping will still win by {new_keep - new_swap}", [
        f"jobs 2 and 3: by {keep - swap}, {swap} to {keep}; A_1 from {old[0][0]} to {new[0][0]}",
        f"A_1 to {new[0][0]}",
        f"by {new_keep - new_swap}: T grows by {rise}; {new_swap} against {new_keep}",
        "A_1",
        f"the swap's K's rise by {new_swap - swap}",
    ]


@prediction(
    "the number of swaps",
    by_hand=[(4, 2, 1, 3), "Next", "Next", "Next"],
    shows="Swap 3.*This is the rule's",
)
def number_of_swaps(old, _):
    goal, start = rule_order(old), [4, 2, 1, 3]
    wrong = [(x, y) for x, y in combinations(start, 2) if goal.index(x) > goal.index(y)]
    misplaced = [job for job, wanted in zip(start, goal, strict=True) if job != wanted]
    return len(wrong), [
        f"The start is {start}; the goal is {goal}",
        f"Drag job {start[0]}",
        f"{len(wrong)}: the pairs {wrong}",
        f"1: exchange {misplaced}",
        f"{start.index(3) - goal.index(3)}: swaps place job 3, and leave {wrong[0]}",
    ]


@experiment("press **Reset**, and follow the swaps", slow=True)
def never_rises(e):
    series = [re.findall(r"\d+", re.search(r"so far: ([^.]*)", text)[1]) for text in hunt(e)]
    return all(list(map(int, f)) == sorted(map(int, f), reverse=True) for f in series)
