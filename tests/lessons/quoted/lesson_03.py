from ..claims import experiment, prediction
from ..course import given
from ..figures import added, columns, delay, ks, outs, span
from ..trying import do, rise

jobs = given("03", "jobs")
a, b = columns(jobs)
k = ks(jobs)
gaps_so_far = [delay(jobs[:u]) for u in (1, 2, 3, 4)]
gaps = [now - before for before, now in zip([0, *gaps_so_far], gaps_so_far, strict=False)]
arrives, work, earlier_gaps = sum(a[:3]), sum(b[:2]), sum(gaps[:2])

exercise = [(3, 2), (5, 6), (2, 1), (6, 4)]
new_a, new_b = columns(exercise)
new_k = ks(exercise)

FIGURES = {
    "03-01": [sum(b), span(jobs), delay(jobs)],
    "03-03": gaps,
    "03-05": [span(jobs), sum(b), delay(jobs), a[::-1]],
    "03-06": [added(a[:3]), added(b[:2]), arrives, work, k[2]],
    "03-11": [k, gaps_so_far, a[:3], b[2:], span(jobs)],
    "03-14": [10, 2],
    "03-16": [
        (gaps[2], arrives, outs(jobs, (), 2)[1], work, earlier_gaps),
        (arrives, work, earlier_gaps, gaps[2]),
    ],
    "03-17": [0, 0, gaps[2], 0, earlier_gaps, k[2], earlier_gaps],
    "03-20": [new_a, new_b],
    "03-22": [new_k[0], [(new_k[u - 1], new_a[u], new_b[u - 1], new_k[u]) for u in (1, 2, 3)]],
    "03-26": [1],
    "03-28": [0],
}


@prediction("a longer third B", by_hand=[("B₃", 9)], shows=r"= 8\. By")
def longer_third_b(old, new):
    k, new_k = ks(old), ks(new)
    return "Only K_4 will fall" if new_k[2] == k[2] and new_k[3] < k[3] else None, [
        f"K_4 and K_3, position 4; B_3 from {old[2][1]} to {new[2][1]}",
        f"B_3 to {new[2][1]}",
        "K_3, job 3, machine 2",
        f"K_4: K_3 stays {new_k[2]}; K_4 from {k[3]} to {new_k[3]}",
        "K_3 stays; K_4 subtracts B_3",
    ]


@prediction("a faster critical job", by_hand=[("A₃", 1)], shows="makespan 21")
def faster_critical_job(old, new):
    k, new_k, cut = ks(old), ks(new), old[2][0] - new[2][0]
    critical, new_critical = k.index(max(k)) + 1, new_k.index(max(new_k)) + 1
    return span(new), [
        f"Job {critical}, makespan {span(old)}; A_3 from {old[2][0]} to {new[2][0]}",
        f"A_3 to {new[2][0]}",
        f"{span(new)}: K_3 and K_4 fall by {cut} to {new_k[2:]}; K_2 is {new_k[1]}; "
        f"F from {max(k)} to {max(new_k)}; job {new_critical}",
        f"{span(old) - cut}: the tallest falls by {cut}",
        f"{span(old)}: A_3 is on the chain",
    ]


@experiment("press **Reset**, and reduce $A_4$")
def off_the_chain(e):
    same = rise(e, ("A₄", 1)) == 0
    return same and "X = 3, 0, 0, 0. K = 3, -5" in do(e, ("B₁", 10), ("A₂", 2))
