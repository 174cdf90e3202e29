"""The paper's claims about two machines, and those that the notebooks add."""

from collections import Counter
from itertools import accumulate, combinations, pairwise, product

from hypothesis import given

import johnson_lib as jl
from johnson_lib.examples import PRINTED, WORKED_EXAMPLE
from johnson_lib.interchange import swapped, walk_to_optimum
from johnson_lib.same_order import repair

from .oracle import (
    every_order,
    exact,
    makespan,
    optimum,
    optimum_with_passing,
    ordered_shops,
    shops,
)

EXAMPLE = WORKED_EXAMPLE.rows()


def may_precede(x, y):
    left, right = jl.relation_ii(x, y)
    return left <= right


def test_worked_example():
    plan = jl.Schedule(WORKED_EXAMPLE, jl.johnson_order(WORKED_EXAMPLE))
    reverse = jl.Schedule(WORKED_EXAMPLE, plan.order[::-1])
    found = (plan.order, plan.delay, plan.makespan, reverse.makespan)
    assert found == ((5, 1, 4, 3, 2), 4, 47, 78) == PRINTED
    counts = Counter(makespan(EXAMPLE, order) for order in every_order(EXAMPLE))
    assert (min(counts), counts[47], max(counts), counts[78]) == (47, 2, 78, 4)


def test_what_notebook_01_says_of_the_example():
    for order in every_order(EXAMPLE):
        assert (makespan(EXAMPLE, order) < 60) == (order.index(4) < order.index(3))
    for a3 in range(4, 31):
        best = jl.solve([*EXAMPLE[:2], (a3, 4), *EXAMPLE[3:]])
        assert best.makespan == 47 and (best.order == PRINTED.order) == (a3 > 4)


@given(shops(jobs=(1, 3)))
def test_lemma_1(times):
    assert optimum_with_passing(times) == optimum(times)


@given(ordered_shops(jobs=(1, 6), orders=2))
def test_lemma_1_repair_stays_feasible_and_never_longer(case):
    times, first, second = case
    plans = [stage.plan for stage in repair(times, first, second)]
    assert all(jl.violations(times, plan.starts) == [] for plan in plans)
    assert all(new.makespan <= old.makespan for old, new in pairwise(plans))
    assert plans[-1].orders == (second, second)
    assert len(plans) - 2 == sum(
        second.index(x) > second.index(y) for x, y in combinations(first, 2)
    )


@given(ordered_shops(jobs=(1, 7)))
def test_sum_of_x_is_greatest_k(case):
    times, order = case
    x, k = (list(map(exact, f(times, order))) for f in (jl.x_values, jl.k_values))
    assert list(accumulate(x)) == list(accumulate(k, max))
    work = sum(exact(b) for _, b in times)
    assert exact(jl.f_value(times, order)) == makespan(times, order) - work


@given(ordered_shops(jobs=(2, 6)))
def test_a_swap_moves_two_k_and_relation_i_is_relation_ii(case):
    times, order = case
    for j in range(1, len(order)):
        k, new = (list(map(exact, jl.k_values(times, o))) for o in (order, swapped(order, j)))
        assert k[: j - 1] + k[j + 1 :] == new[: j - 1] + new[j + 1 :]
        left, right = map(exact, jl.relation_ii(times[order[j - 1] - 1], times[order[j] - 1]))
        assert max(k[j - 1 : j + 1]) - max(new[j - 1 : j + 1]) == left - right


@given(shops(jobs=(1, 6)))
def test_theorem_1(times):
    order = jl.johnson_order(times)
    assert makespan(times, order) == optimum(times)
    assert all(may_precede(times[x - 1], times[y - 1]) for x, y in combinations(order, 2))


@given(ordered_shops(jobs=(1, 6)))
def test_f_never_rises_on_the_walk(case):
    times, order = case
    orders = [step for _, step in walk_to_optimum(times, order)]
    assert (orders[0], orders[-1]) == (order, jl.johnson_order(times))
    assert all(makespan(times, new) <= makespan(times, old) for old, new in pairwise(orders))


@given(shops())
def test_the_reversed_rule_is_worst(times):
    worst = max(makespan(times, order) for order in every_order(times))
    assert makespan(times, jl.johnson_order(times)[::-1]) == worst


def test_the_reverse_of_another_optimum_need_not_be_worst():
    times = [(1, 2), (1, 2), (2, 1)]
    assert makespan(times, (1, 3, 2)) == makespan(times, (2, 3, 1)) == optimum(times) == 6
    assert makespan(times, (3, 1, 2)) == 7


@given(shops(jobs=(1, 12)))
def test_working_rule_step_by_step_gives_the_same_order(times):
    steps = jl.rule_steps(times)
    assert tuple(s.job for s in sorted(steps, key=lambda s: s.position)) == jl.johnson_order(times)
    assert [step.time for step in steps] == sorted(map(min, times))


def test_working_rule_ties():
    assert jl.johnson_order([(3, 1), (4, 1)]) == (2, 1)
    assert jl.johnson_order([(1, 3), (1, 2)]) == (1, 2)
    assert jl.johnson_order([(5, 6), (2, 2)]) == (2, 1)
    assert jl.johnson_order([(70_001, 80_000), (70_000, 90_000), (5000, 6000)]) == (3, 2, 1)


def test_lemma_2_on_every_ranking():
    rankings = [six for six in product(range(1, 7), repeat=6) if len(set(six)) == max(six)]
    cases, failures, premises = Counter(), 0, 0
    for x, y, z in ((six[:2], six[2:4], six[4:]) for six in rankings):
        holding = jl.lemma_2_cases([x, y, z])
        assert bool(holding) == (may_precede(x, y) and may_precede(y, z))
        cases.update(holding)
        premises += bool(holding)
        if holding and not may_precede(x, z):
            failures += 1
            assert holding == (4,) and y[0] == y[1] and may_precede(y, x) and may_precede(z, y)
    assert (len(rankings), premises, failures) == (4683, 1234, 58)
    assert cases == {1: 352, 2: 352, 3: 554, 4: 150}


def test_checking_neighbours_is_not_enough():
    for times, spans in [
        ([(2, 1), (1, 1), (1, 2)], (6, 5)),
        ([(3, 10), (1, 1), (2, 10)], (24, 23)),
    ]:
        assert all(may_precede(x, y) for x, y in pairwise(times))
        assert (makespan(times, (1, 2, 3)), optimum(times)) == spans


@given(shops())
def test_the_order_is_unique_except_for_indifferent_jobs(jobs):
    def sides(x, y):
        return jl.relation_ii(jobs[x - 1], jobs[y - 1])

    def every_pair_passes(order):
        return all(
            left <= right for left, right in (sides(*pair) for pair in combinations(order, 2))
        )

    goal = jl.johnson_order(jobs)
    for order in filter(every_pair_passes, every_order(jobs)):
        differing = [(x, y) for x, y in combinations(order, 2) if goal.index(x) > goal.index(y)]
        assert all(len(set(sides(x, y))) == 1 for x, y in differing)
    assert every_pair_passes(goal)
