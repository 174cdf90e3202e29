"""The checks for the exercises of notebooks 01 to 05."""

from collections.abc import Iterable
from itertools import combinations, pairwise, permutations, product
from math import comb
from typing import Any

from ...charts import picture
from ...errors import ShopError
from ...idle_time import f_value, k_values, x_values
from ...interchange import relation_ii, swapped, swaps_towards
from ...schedule import Schedule, Timetable
from ...shop import Order, Shop, listed_order, require_jobs
from ...support.formulas import sub
from ...support.markup import listed
from ...transitivity import lemma_2_cases
from ...working_rule import johnson_order
from ..written import read_figure, read_figures, read_jobs, read_order
from .function_check import Jobs, check_function, is_number, sample_shops
from .verdict import Verdict, judged


def _two_machines(shop: Any, positive: bool = False) -> Shop:
    made = read_jobs(shop, 2)
    if positive and not made.ticks.all():
        raise ShopError("This exercise asks for times greater than 0.")
    return made


def _best(shop: Shop) -> Schedule:
    return Schedule(shop, johnson_order(shop))


def shortest_a_fails(shop: Any) -> Verdict:
    shop = _two_machines(shop)
    by_a = Schedule(shop, (shop.ticks[:, 0].argsort(kind="stable") + 1).tolist())
    best = _best(shop)
    return judged(
        by_a.makespan > best.makespan,
        f"Shortest A first takes {by_a.makespan}, and the working rule takes {best.makespan}.",
        f"In your shop, shortest A first takes {by_a.makespan}, and no order is faster.",
        picture(by_a, best, titles=["Shortest A first", "The working rule"]),
    )


def swap_count(swaps: Any) -> Verdict:
    first, second = (3, 4, 2, 1), (1, 2, 3, 4)
    orders = [listed(order) for _, order in swaps_towards(first, second)]
    swaps = read_figure(swaps)
    if swaps == len(orders):
        return Verdict(True, f"Machine 1's order becomes {'; then '.join(orders)}.")
    pairs = comb(len(first), 2)
    guesses = {
        pairs: "Perhaps you counted every pair. A pair on which the machines agree needs no swap.",
        pairs - len(orders): "Perhaps you counted the pairs that agree, and not the others.",
        sum(x != y for x, y in zip(first, second, strict=True)): (
            "Perhaps you counted the jobs that are out of place. One job may need several swaps."
        ),
        len(first) - 1: "Perhaps you swapped jobs that are far apart. Only neighbours may swap.",
    }
    hint = guesses.get(swaps, "Each swap fixes exactly one reversed pair, so count those pairs.")
    return Verdict(False, f"{swaps} is too {'few' if swaps < len(orders) else 'many'}. {hint}")


def different_orders_tie(shop: Any, on_first: Any, on_second: Any) -> Verdict:
    shop = _two_machines(shop, positive=True)
    orders = [read_order(shop, order).order for order in (on_first, on_second)]
    yours, best = Timetable(shop, orders), _best(shop)
    if len(set(yours.orders)) == 1:
        return Verdict(False, "The two machines must have different orders.")
    return judged(
        yours.makespan == best.makespan,
        f"Your two orders take {yours.makespan}, as the best common order does.",
        f"Your two orders take {yours.makespan}, and the best common order {best.makespan}.",
        picture(yours, best, titles=["Your two orders", "The best common order"]),
    )


def disagreements(function: Any) -> Verdict:
    def objection(result: Any, first: Order, second: Order) -> str | None:
        pairs = [(x, y) for x, y in combinations(first, 2) if second.index(x) > second.index(y)]
        return None if result == len(pairs) else f"the pairs that disagree are {pairs}"

    orders = (permutations(range(1, n + 1)) for n in range(1, 5))
    return check_function(function, (p for o in orders for p in product(o, repeat=2)), objection)


def k_by_hand(values: Any) -> Verdict:
    jobs = [(3, 2), (5, 6), (2, 1), (6, 4)]
    yours, true = read_figures(values), k_values(jobs, listed_order(jobs))
    if len(yours) != len(true):
        return Verdict(False, f"There are {len(true)} positions, so there are {len(true)} K's.")
    for u, (your_k, k) in enumerate(zip(yours, true, strict=True), 1):
        if your_k != k:
            sum_of = f"the A's up to position {u}, minus the B's before it" if u > 1 else "just A1"
            return Verdict(False, f"K{u} is not {your_k!r}. It is {sum_of}.")
    return Verdict(True, f"The greatest is {max(true)}, so that is the delay.")


def waits_every_time(shop: Any) -> Verdict:
    shop = _two_machines(shop)
    require_jobs(shop, 3, 100, "This exercise")
    if not (shop.ticks[:, 0] < shop.ticks[:, 1]).all():
        return Verdict(False, "Every job's A must be less than its own B.")
    gaps = x_values(shop, listed_order(shop))
    told = f"The gaps are {listed(gaps)}."
    chart = picture(Schedule(shop, listed_order(shop)))
    return judged(all(gaps), told, f"{told} They must all be greater than 0.", chart)


def critical_position(function: Any) -> Verdict:
    def objection(result: Any, jobs: Jobs) -> str | None:
        k = dict(enumerate(k_values(jobs, listed_order(jobs)), 1))
        top = max(k.values())
        if not is_number(result):
            return "a position is one whole number"
        if k.get(result) == top:
            return None
        fault = f"there is no position {result}"
        if result in k:
            fault = f"{sub('K', int(result))} is {k[result]}, and the greatest K is {top}"
        if result == top:
            return f"{fault}. Perhaps you returned the greatest K itself, and not its position"
        if k.get(result + 1) == top:
            return f"{fault}. Perhaps you counted from 0: positions start at 1"
        return fault

    # In the smallest shops a K and a position are too often the same number to tell apart.
    return check_function(function, zip([[(5, 2), (9, 7), (3, 4)], *sample_shops(2)]), objection)


def sides_by_hand(left: Any, right: Any) -> Verdict:
    (a1, b1), (a2, b2) = leader, follower = (7, 3), (5, 4)
    true = relation_ii(leader, follower)
    left, right = read_figure(left), read_figure(right)
    if (left, right) == true:
        return Verdict(True, f"Since {true[0]} > {true[1]}, the second job should go ahead.")
    guesses = {
        true[::-1]: "Perhaps you exchanged the sides, or took each job's own two times.",
        (max(a1, b2), max(a2, b1)): "Perhaps you took the greater time of each pair.",
        (min(a1, a2), min(b1, b2)): "Perhaps you put both A's on the left, and both B's right.",
        (a1 + b2, a2 + b1): "Perhaps you added the two times of each side.",
    }
    side, a, b = ("left", "leader", "follower")
    if left == true[0]:
        side, a, b = ("right", "follower", "leader")
    told = f"The {side} side is wrong. It is the smaller of the {a}'s A and the {b}'s B."
    return Verdict(False, f"{told} {guesses.get((left, right), '')}".strip())


def swap_without_gain(shop: Any) -> Verdict:
    shop = _two_machines(shop)
    require_jobs(shop, 2, 100, "This exercise")
    left, right = relation_ii(*shop.rows()[:2])
    if left <= right:
        return Verdict(False, f"The sides of (II) are {left} and {right}: it asks for no swap.")
    old, new = (
        f_value(shop, order) for order in (listed_order(shop), swapped(listed_order(shop), 1))
    )
    told = f"(II) asks for the swap, as {left} > {right}. F is {old} before it and {new} after."
    return judged(old == new, told, f"{told} Those two must be equal.")


def should_swap(function: Any) -> Verdict:
    def objection(result: Any, first: tuple[int, int], second: tuple[int, int]) -> str | None:
        left, right = relation_ii(first, second)
        allowed = (True, False) if left == right else (left > right,)
        return None if result in allowed else f"the sides of (II) are {left} and {right}"

    return check_function(function, product(product(range(1, 5), repeat=2), repeat=2), objection)


def cases_by_hand(cases: Any) -> Verdict:
    jobs = [(3, 4), (3, 5), (6, 3)]
    yours, true = read_figures(cases, unordered=True), lemma_2_cases(jobs)
    # For each case, the (job, machine) of the shortest time of jobs 1 and 2, and of jobs 2 and 3.
    needs = {1: [(1, 1), (2, 1)], 2: [(2, 2), (3, 2)], 3: [(1, 1), (3, 2)], 4: [(2, 2), (2, 1)]}
    for case in yours:
        if case not in needs:
            raise ShopError(f"The cases are numbered 1 to 4, and I got {case}.")
        for first, (job, machine) in enumerate(needs[int(case)], 1):
            if (time := jobs[job - 1][machine - 1]) > min(*jobs[first - 1], *jobs[first]):
                return Verdict(
                    False,
                    f"Case {case} needs {sub('AB'[machine - 1], job)} to be the shortest time of "
                    f"jobs {first} and {first + 1}. It is {time}, and they have a shorter one.",
                )
    so_far = f"Case {yours[0]} is true, but so is another" if yours else "At least one case is true"
    return judged(
        set(yours) == set(true),
        "With a tie for the shortest time, more than one case can be true.",
        f"{so_far}. Find every shortest time of jobs 1 and 2, then of jobs 2 and 3: there is a "
        "tie.",
    )


def _broken_pair(jobs: Jobs, pairs: Iterable[tuple[int, int]]) -> str | None:
    for x, y in pairs:
        left, right = relation_ii(jobs[x - 1], jobs[y - 1])
        if left > right:
            return f"Jobs {x} and {y} break (II), since {left} > {right}"
    return None


def neighbours_mislead(shop: Any) -> Verdict:
    shop = _two_machines(shop)
    if fault := _broken_pair(shop.rows(), pairwise(listed_order(shop))):
        return Verdict(False, f"{fault}.")
    yours, best = Schedule(shop, listed_order(shop)), _best(shop)
    told = f"Each may precede the next. That takes {yours.makespan}, and the best {best.makespan}."
    return judged(
        shop.in_units(yours.makespan_ticks - best.makespan_ticks) >= 5,
        told,
        f"{told} It must lose at least 5.",
        picture(yours, best, titles=["As listed", "The working rule"]),
    )


def longest_go_between(middle: Any) -> Verdict:
    first, last = (9, 6), (4, 8)
    times = read_figures(middle)
    if len(times) != 2:
        raise ShopError("The middle job is one pair of times: its A and its B.")
    shop = _two_machines([first, times, last])
    if fault := _broken_pair(shop.rows(), pairwise(listed_order(shop))):
        return Verdict(False, f"{fault}.")
    yours, best = Schedule(shop, listed_order(shop)), _best(shop)
    if min(times) < min(*first, *last):
        return Verdict(False, "Both pairs of neighbours satisfy (II), but job 2 could be longer.")
    return Verdict(
        True,
        f"Job 2 is indifferent to both. As listed they take {yours.makespan}, and at best "
        f"{best.makespan}.",
        chart=picture(yours, best, titles=["As listed", "The working rule"]),
    )


def every_pair_agrees(function: Any) -> Verdict:
    def objection(result: Any, jobs: Jobs) -> str | None:
        fault = _broken_pair(jobs, combinations(listed_order(jobs), 2))
        if result == (fault is None):
            return None
        if result not in (True, False):
            return "the answer is True or False"
        return fault.replace("Jobs", "jobs") if fault else "every job may precede every later one"

    sizes = [(1, 3), (2, 3), (3, 3), (4, 2), (5, 2)]
    shops = (product(product(range(1, top + 1), repeat=2), repeat=n) for n, top in sizes)
    return check_function(function, ((list(jobs),) for some in shops for jobs in some), objection)
