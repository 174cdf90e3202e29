import sys
import threading
import time
from functools import cmp_to_key
from itertools import count, permutations, takewhile

import pytest

import johnson_lib as jl
from johnson_lib.exercises import check
from johnson_lib.exercises.checks import rule_check, student_code

from ...oracle import makespan, optimum


def by(key):
    return lambda jobs: sorted(range(1, len(jobs) + 1), key=lambda job: key(*jobs[job - 1]))


RIGHT = by(lambda a, b: (0, a) if a <= b else (1, -b))


def by_comparator(jobs):
    def compare(i, j):
        (a1, b1), (a2, b2) = jobs[i - 1], jobs[j - 1]
        return min(a1, b2) - min(a2, b1)

    return sorted(range(1, len(jobs) + 1), key=cmp_to_key(compare))


@pytest.mark.parametrize(
    "rule",
    [
        jl.johnson_order,
        RIGHT,
        by(lambda a, b: (0, a, -b) if a < b else (1, -b, a)),
        lambda jobs: iter(RIGHT(jobs)),
    ],
)
def test_any_right_way_with_ties_passes(rule):
    verdict = jl.check_rule(rule)
    assert verdict.passed and verdict.counterexample is None
    assert "not a proof" in str(verdict)


@pytest.mark.parametrize(
    ("rule", "jobs"),
    [
        (by(lambda a, b: a), 2),
        (by(lambda a, b: a - b), 2),
        (by(lambda a, b: a / b), 2),
        (by(lambda a, b: (0, -a) if a <= b else (1, -b)), 2),
        (by(lambda a, b: (0, a) if a <= b else (1, b)), 2),
        (by_comparator, 3),
        (lambda jobs: (RIGHT if len(jobs) < 6 else by(lambda a, b: a))(jobs), 6),
    ],
)
def test_a_wrong_rule_gets_a_smallest_shop_and_a_chart(rule, jobs):
    verdict = jl.check_rule(rule)
    times = verdict.counterexample.rows()
    assert not verdict.passed and len(times) == jobs
    assert makespan(times, rule(times)) > optimum(times)
    assert "Your order" in repr(verdict.chart) and f"takes {optimum(times)}" in str(verdict)


def test_a_rule_that_fails_only_on_long_lists():
    verdict = jl.check_rule(lambda jobs: RIGHT(jobs)[:: 1 if len(jobs) <= 100 else -1])
    assert len(verdict.counterexample) == 101


def sorts_in_place(jobs):
    order = RIGHT(jobs)
    jobs.sort()
    return order


@pytest.mark.parametrize(
    ("rule", "told"),
    [
        (lambda jobs: jobs[5], "raised IndexError"),
        (lambda jobs: RIGHT(jobs)[:2], "leaves out job"),
        (lambda jobs: [jobs.index(jobs[job - 1]) + 1 for job in RIGHT(jobs)], "repeats job 1"),
        (lambda jobs: [job - 1 for job in RIGHT(jobs)], "0-based"),
        (sorts_in_place, "changed its input"),
        (lambda jobs: print(jobs), "returned None"),
        (sorted, "whole job numbers"),
    ],
)
def test_a_misbehaving_rule_is_told_exactly_that(rule, told):
    verdict = jl.check_rule(rule)
    assert not verdict.passed and told in str(verdict)


ENDLESS = {
    "a bare loop": "while True: pass",
    "a loop that prints": "while jobs:\n  print(jobs)",
    "a loop in a library": "min(count(), key=jl.Shop(jobs).in_units)",
    "a generator": "return (job for job in count() if job < 0)",
    "a loop that catches everything": "while True:\n  try:\n   while True: pass\n  except: pass",
    "a helper that is caught": "while True:\n  try: sum(1 for _ in count())\n  except: continue",
}


def function_with(body):
    names = {"count": count, "jl": jl}
    exec(f"def rule(jobs):\n {body}", names)
    return names["rule"]


@pytest.mark.parametrize("body", ENDLESS.values(), ids=ENDLESS)
def test_an_endless_loop_is_stopped_as_in_a_browser(monkeypatch, body):
    monkeypatch.setattr(student_code, "STEPS_A_CALL", 5000)
    monkeypatch.delattr(threading.Thread, "start")
    monkeypatch.delattr(time, "thread_time")
    tracer = sys.gettrace()
    assert "still running after 5,000 steps" in str(jl.check_rule(function_with(body)))
    assert "still running" in str(check("3.3", function_with(body)))
    assert sys.gettrace() is tracer


def test_a_loop_of_slow_steps_is_stopped_by_the_clock(monkeypatch):
    monkeypatch.setattr(time, "monotonic", count().__next__)
    assert "after 15 seconds" in str(jl.check_rule(function_with("while True: pass")))


def test_an_import_is_not_counted_against_the_student(monkeypatch, tmp_path):
    (tmp_path / "large_library.py").write_text("for _ in range(10_000): pass")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(student_code, "STEPS_A_CALL", 5000)
    assert "returned None" in str(jl.check_rule(function_with("import large_library")))
    assert sys.modules.pop("large_library")


def test_a_slow_machine_gives_the_same_verdict(monkeypatch):
    usual = jl.check_rule(jl.neh_order)
    for clock in ("monotonic", "thread_time", "process_time", "perf_counter"):
        monkeypatch.setattr(time, clock, count(step=0.01).__next__)
    slow = jl.check_rule(jl.neh_order)
    times = slow.counterexample.rows()
    assert not slow.passed and str(slow) == str(usual)
    assert makespan(times, jl.neh_order(times)) > optimum(times)


def test_small_shops_are_tried_however_slow_the_rule(monkeypatch):
    monkeypatch.setattr(rule_check, "STEPS_TO_TRY", 0)
    assert len(jl.check_rule(jl.neh_order).counterexample) <= 4


def crossing_off(mark):
    def rule(jobs):
        times, front, back = [list(job) for job in jobs], [], []
        for _ in jobs:
            _, job, machine = min((t, j, k) for j, ab in enumerate(times) for k, t in enumerate(ab))
            (back if machine else front).append(job + 1)
            times[job] = [mark, mark]
        return front + back[::-1]

    return rule


@pytest.mark.parametrize("places", [0, 1, 2, 3, 6])
def test_a_rule_that_rounds_is_caught(places):
    def rule(jobs):
        return RIGHT([(round(a, places), round(b, places)) for a, b in jobs])

    times = jl.check_rule(rule).counterexample.rows()
    assert len(times) == 2 and makespan(times, rule(times)) > optimum(times)


@pytest.mark.parametrize("mark", [999, 9999999, 2**31 - 1, 1e12])
def test_a_big_number_for_crossed_off_is_caught(mark):
    times = jl.check_rule(crossing_off(mark)).counterexample.rows()
    assert len(times) == 2 and mark <= max(map(max, times)) <= 2 * mark


def test_infinity_for_crossed_off_passes():
    assert jl.check_rule(crossing_off(float("inf"))).passed


@pytest.mark.parametrize("most", [8, 10, 30])
def test_a_rule_for_few_jobs_is_caught_before_its_slow_sizes_come_up(most):
    """Trying every order of 6 to 10 jobs would use up the time before a larger shop came."""
    sizes = []

    def rule(jobs):
        sizes.append(len(jobs))
        return RIGHT(jobs) if len(jobs) <= most else by(lambda a, b: a)(jobs)

    assert len(jl.check_rule(rule).counterexample) == most + 1
    assert not set(takewhile(lambda n: n <= most, sizes)) & set(range(6, 11))


def test_trying_every_order_is_slow_but_not_wrong(monkeypatch):
    monkeypatch.setattr(student_code, "STEPS_A_CALL", 100_000)
    monkeypatch.setattr(rule_check, "STEPS_TO_TRY", 200_000)

    def every_order(jobs):
        return min(permutations(range(1, len(jobs) + 1)), key=lambda order: makespan(jobs, order))

    verdict = jl.check_rule(every_order)
    assert verdict.passed and "too slow for the rest" in verdict.message
