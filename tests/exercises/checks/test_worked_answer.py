from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import johnson_lib as jl

from ...oracle import every_order, exact, makespan, optimum, ordered_shops, shops

SIX = [(3, 8), (12, 10), (5, 9), (2, 6), (9, 3), (11, 1)]


@given(ordered_shops((2, 3)))
def test_exactly_the_optimal_orders_pass(case):
    times, order = case
    span = makespan(times, order)
    assert jl.check_answer(times, order, float(span)).passed == (span == optimum(times))


@pytest.mark.parametrize(
    ("times", "answer", "slip"),
    [
        (
            [(10, 2), (5, 4), (7, 5), (3, 6), (1, 7)],
            [(5, 4, 3, 2, 1), 26],
            "when machine 1 finishes",
        ),
        (SIX, [(4, 1, 3, 2, 5, 6), 42], "perhaps machine 2 started too early"),
        ([(10 * a, 10 * b) for a, b in SIX], [(6, 4, 1, 5, 3, 2), 520], "to the front"),
        (SIX, [(6, 5, 2, 3, 1, 4)], "rule backwards"),
        ([(3, 4), (2, 3), (5, 2), (4, 1)], [(1, 2, 4, 3)], "backwards"),
        ([(1, 5), (1, 2)], [(1, 2), 8, (2, 1)], "from its own finish to the very end"),
        ([(1, 5), (1, 2)], [(1, 2), 8, (1, 6)], "machine 1 comes first"),
        (SIX, [(0, 1, 2, 3, 4, 5)], "0-based"),
    ],
)
def test_the_usual_slips_are_named(times, answer, slip):
    verdict = jl.check_answer(times, *answer)
    assert not verdict.passed and slip in str(verdict)


@given(ordered_shops((2, 4), (2, 5)))
def test_a_slow_order_gets_a_first_fault_and_the_best_is_folded_away(case):
    times, order = case
    verdict = jl.check_answer(times, order)
    assert bool(verdict.folded) == (makespan(times, order) > optimum(times))
    if verdict.folded:
        best = ", ".join(map(str, jl.solve(times).order))
        assert best in verdict.folded and best not in str(verdict)
        assert verdict.message != "There is a faster order."


def test_nothing_outside_the_fold_shows_the_best_order():
    data, _ = jl.check_answer(SIX, (1, 2, 3, 4, 5, 6))._repr_mimebundle_()
    shown, folded = data["text/html"].split("<details>")
    assert "4, 1, 3, 2, 5, 6" in folded and "<img" in folded
    assert "4, 1, 3" not in shown + data["text/plain"] and "<img" not in shown and len(data) == 2


def test_timing_the_fictitious_machines_is_recognised():
    times, order = [(8, 3, 5), (6, 4, 9), (7, 2, 2), (5, 5, 8)], (2, 4, 1, 3)
    fictitious = makespan([(a + b, b + c) for a, b, c in times], order)
    assert "Perhaps you timed the two made-up" in str(jl.check_answer(times, order, fictitious))


def test_on_four_machines_only_common_orders_are_compared():
    verdict = jl.check_answer([(3, 3, 3, 3), (3, 1, 1, 3)], (1, 2))
    assert (
        verdict.passed
        and "No common order is faster" in str(verdict)
        and "overtakes" in str(verdict)
    )


THIRDS = st.integers(0, 9).map(lambda k: Fraction(k, 3)) | st.just(Fraction(1, 7))


@given(st.lists(st.tuples(THIRDS, THIRDS), min_size=1, max_size=4))
def test_times_that_do_not_end(exact_times):
    times = [tuple(map(float, job)) for job in exact_times]
    best, shortest = jl.solve(times), optimum(exact_times)
    assert jl.check_answer(times, best.order, best.makespan, best.schedule.idle).passed
    for order in every_order(times):
        span = makespan(exact_times, order)
        assert jl.check_answer(times, order, str(span)).passed == (span == shortest)
    assert jl.check_answer(times, best.order, round(float(shortest), 2)).passed
    assert not jl.check_answer(times, best.order, float(shortest) + 0.02).passed


@given(shops(jobs=(2, 3)), st.sampled_from([10**9, 10**12, 10**14]), st.data())
def test_a_huge_job_hides_no_small_loss(small, huge, data):
    times = [(huge, huge), *small]
    order = data.draw(st.sampled_from(every_order(times)))
    assert jl.check_answer(times, order).passed == (makespan(times, order) == optimum(times))


def test_two_units_count_beside_a_huge_job():
    times = [(1e14, 1e14), (1.5, 0.5), (0.5, 1.5)]
    assert makespan(times, (2, 1, 3)) == optimum(times) + 2
    assert "There is a faster order" in str(jl.check_answer(times, (2, 1, 3)))
    assert jl.check_answer(times, (3, 1, 2), float(optimum(times))).passed
    assert not jl.check_answer(times, (3, 1, 2), float(optimum(times)) + 1).passed


def test_a_figure_worked_out_in_floats_passes():
    assert jl.check_answer([(100000.1, 0.2)], [1], idle=(100000.3 - 100000.1, 100000.1)).passed


@given(shops((2, 3)), st.sampled_from([-1, -0.01, 0, 0.01, 1]))
def test_with_no_order_only_the_least_makespan_passes(times, error):
    least = optimum(times)
    verdict = jl.check_answer(times, makespan=round(float(least) + error, 2))
    assert verdict.passed == (error == 0) and verdict.readable and not verdict.folded
    idle = [float(least - sum(map(exact, column))) for column in zip(*times, strict=True)]
    assert jl.check_answer(times, ..., idle=idle).passed
    assert not jl.check_answer(times, idle=[time + 1 for time in idle]).passed


def test_with_nothing_at_all_there_is_no_pass():
    assert not jl.check_answer(SIX).passed and not jl.check_answer(SIX, ..., ..., ...).answered


def test_huge_whole_times_are_still_exact():
    assert not jl.check_answer([(10**15, 1)], [1], 10**15).passed


@pytest.mark.parametrize(
    ("idle", "told"),
    [
        (9, "Passed"),
        ("machine 2: 19", "Passed"),
        ((0, 17, 9), "does not count the wait after a machine's last job"),
        ((4, 14, 9), "does not count the wait before a machine's first job"),
        ((4, 12, 9), "before a machine's first job and after its last"),
        (4, "one figure as the last machine's, and perhaps you gave machine 1's"),
        (32, "perhaps you gave the total"),
        ("Total idle time = 32 hours", "Passed"),
        ("total idle time: 9", "Passed"),
        ("Total idle time of machine 2 is 19", "Passed"),
        ("Total idle time for machines A, B and C = 4 + 19 + 9 = 32", "Passed"),
        ("M1: 4, M2: 19, M3: 9, in total 32", "Passed"),
        ("Total 32 (M1: 4, M2: 19, M3: 9)", "Passed"),
        ("Gesamtleerzeit 32", "Passed"),
        ({"M1": 4, "total": 32}, "Passed"),
        ("Total idle time = 31", "do not add up to 31"),
        ("M1: 4, M2: 19, M3: 9, total 9", "do not add up to 9"),
        ("Total idle time of machine 2 is 32", "Machine 2 is not idle for 32"),
    ],
)
def test_idle_times_and_other_conventions(idle, told):
    # Machine 2 works 5-7, 13-16 and 22-24. Machine 3 works 7-15, 16-23 and 24-26.
    assert told in str(jl.check_answer([(5, 2, 8), (8, 3, 7), (9, 2, 2)], (1, 2, 3), 26, idle))
