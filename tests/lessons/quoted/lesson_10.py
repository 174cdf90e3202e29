from ...explorers.driving import drag, shown
from ...known_answers import TAILLARD
from ...oracle import every_order
from ..claims import experiment, prediction
from ..course import given
from ..figures import added, best, columns, ks, leaves, rule_order, span, with_setups
from ..trying import makespan_in

(s1, a1, r1, b1), (s2, a2, r2, b2) = early = [(1, 1, 0, 3), (1, 3, 4, 2)]
lumped = [(s + a, r + b) for s, a, r, b in early]
drying = [(2, 5, 3), (3, 0, 4), (4, 2, 1)]
a, lag, b = columns(drying)
slow_to_dry = [(1, 4, 1), (1, 0, 1)]
walks = given("08", "jobs")

first = [(1, 7, 0, 6), (2, 4, 1, 7), (2, 5, 6, 7), (3, 8, 4, 2)]
second = [(5, 3, 6), (7, 1, 3), (1, 6, 2), (3, 0, 6)]


def plain_for_setups(jobs):
    return [(s + a - r, b) for s, a, r, b in jobs]


def plain_for_lags(jobs):
    return [(a + lag, lag + b) for a, lag, b in jobs]


def with_lags(jobs, order=()):
    return with_setups([(0, a, lag, 0, b) for a, lag, b in jobs], order)


def best_with_lags(jobs):
    return min(with_lags(jobs, order) for order in every_order(jobs))


def with_early_setups(jobs):
    return with_setups([(s, a, 0, r, b) for s, a, r, b in jobs])


def timing_table(order):
    rows, arrives, done = [order], 0, 0
    for s, a, r, b in (early[job - 1] for job in order):
        terms = [arrives, s, a] if arrives else [s, a]
        arrives, ready = sum(terms), done + r
        starts = max(arrives, ready)
        rows.append([added(terms), added([done, r]), starts - ready, added([starts, b])])
        done = starts + b
    return rows


def solved(plain):
    order = rule_order(plain)
    return [plain, order, ks(plain, order)]


def lag_table(jobs, order):
    arrivals, outs, clock, done = [], [], 0, 0
    for a, lag, b in (jobs[job - 1] for job in order):
        clock += a
        arrivals.append(added([clock, lag]))
        outs.append(added([max(clock + lag, done), b]))
        done = outs[-1][-1]
    return [arrivals, outs]


lag_order = rule_order(plain_for_lags(walks))
first_two, least_c = best([job[:2] for job in walks]), min(job[2] for job in walks)
negative = [(-2, 3), (4, 1)]
raised = [(p + 2, b + 2) for p, b in negative]
after_the_swap = slow_to_dry[0][0] + slow_to_dry[1][0]  # when job 1 leaves machine 1
second_k = ks(plain_for_setups(early))[1]
lag_k = ks(plain_for_lags(drying))

FIGURES = {
    "10-03": [
        (lumped, rule_order(lumped), best(lumped)),
        (0, with_early_setups(early[:1]), with_early_setups(early)),
    ],
    "10-05b": [timing_table((2, 1)), timing_table((1, 2)), r1 + b1 + r2 + b2],
    "10-06": [
        (added([s1, a1, s2, a2]), r1, b1, r2),
        (s1, a1, s2, a2, r1, b1, r2, second_k),
        ((s1, a1, r1), (s2, a2, r2), b1, second_k),
        plain_for_setups(early),
    ],
    "10-07": [0, 0],
    "10-07b": [0, 0, 0],
    "10-07c": [negative, ks(negative), 2, raised, ks(raised)],
    "10-09": [drying, rule_order([(a, b) for a, _, b in drying]), with_lags(drying)],
    "10-12": [
        (added([*a[:1], lag[0]]), lag_k[0]),
        (added([*a[:2], lag[1]]), b[0], lag_k[1]),
        (added([*a[:3], lag[2]]), added(b[:2]), lag_k[2]),
        (max(lag_k), sum(b), with_lags(drying)),
        ([job[:2] for job in drying], [job[1:] for job in drying[:2]], lag_k[2]),
    ],
    "10-12b": [0, rule_order(plain_for_lags(drying)), best_with_lags(drying)],
    # With passing, the slow job never waits for a machine.
    "10-13": [
        slow_to_dry,
        best_with_lags(slow_to_dry),
        sum(slow_to_dry[0]),
        (after_the_swap, slow_to_dry[0][1], after_the_swap + slow_to_dry[0][1]),
        sum(slow_to_dry[0][:2]),
    ],
    "10-15": [
        (walks, lag_order),
        lag_table(walks, lag_order),
        (span(walks, lag_order), best_with_lags(walks), best(walks)),
        ((2, 1, 3, 4), span(walks, (2, 1, 3, 4))),
    ],
    "10-15b": [first_two, least_c, added([first_two, least_c])],
    "10-17": [TAILLARD[0][1]],
    "10-19": columns(first),
    "10-21": [solved(plain_for_setups(first)), sum(r + b for _, _, r, b in first)],
    "10-22": columns(second),
    "10-24": [solved(plain_for_lags(second)), sum(columns(second)[2])],
}


@prediction("the other order", by_hand=[(2, 1)], shows="makespan 9")
def other_order(old, _):
    def timed(jobs, early):
        clock1 = clock2 = 0
        for setup1, a, setup2, b in jobs:
            clock1 += setup1 + a
            start = max(clock1, clock2 + setup2) if early else max(clock1, clock2) + setup2
            clock2 = start + b
        return clock2

    one, two = old
    now = timed([two, one], early=True)
    return now, [
        f"Job 1: {one[:2]} on machine 1, {one[2:]} on machine 2; job 2: {two}; job 2 first",
        "Drag job 2",
        f"{now}: machine 2 is set for job 2 from 0 to {two[2]}, with it on machine 1; "
        f"{two[2]} + {two[3]} + {one[3]} = {now}",
        f"{timed([two, one], early=False)}: it can begin at 0",
        f"{timed(old, early=True)}: job 2's setup, on machine 2",
    ]


@prediction("a longer lag", by_hand=[("L₂", 4)], shows="makespan 15")
def longer_lag(old, new):
    def ends(jobs):
        clock1, clock2 = 0, [0]
        for a, lag, b in jobs:
            clock1 += a
            clock2.append(max(clock1 + lag, clock2[-1]) + b)
        return clock2[1:]

    lag = new[1][1]
    return "No later" if ends(new) == ends(old) else None, [
        f"Job 2; L_2 from {old[1][1]} to {lag}",
        f"L_2 to {lag}",
        f"Job 2 leaves machine 1 at {leaves(old, 2, 1)}; machine 2 has job 1 until {ends(old)[0]}",
        f"1 to {lag - 1} later: job 2, machine 2, job 1",
        f"{lag} later: the chain has job 1's lag",
    ]


@experiment("drag the jobs on machine 2")
def lags_in_a_common_order(e):
    drag(e, (1, 2), "second")
    return makespan_in(shown(e)) == 7
