"""Exercises that need the idea that they teach, and what each tells a student who is wrong."""

from itertools import combinations, pairwise, permutations, product

import pytest

import johnson_lib as jl
from johnson_lib.exercises import check
from johnson_lib.exercises.checks.catalogue import ONE_BEST_ORDER

from ...oracle import every_order, makespan, optimum


def wrong_methods(times):
    def by(key):
        return tuple(sorted(range(1, len(times) + 1), key=lambda job: key(times[job - 1])))

    def groups(front, back):
        def key(job):
            a, b = sum(job[:-1]), sum(job[1:])
            return (0, front * a) if a <= b else (1, back * b)

        return by(key)

    keys = [len, sum, min, max, lambda job: job[0] - job[-1], lambda job: job[0] / job[-1]]
    keys += [lambda job, k=k: job[k] for k in range(len(times[0]))]
    for key in keys:
        yield from (by(key), by(key)[::-1], by(lambda job, key=key: -key(job)))
    yield from (groups(1, 1), groups(-1, -1), groups(-1, 1), groups(1, -1)[::-1])
    if len(times[0]) == 3:
        for k, later in combinations(range(3), 2):
            yield jl.johnson_order([(job[k], job[later]) for job in times])


@pytest.mark.parametrize("key", ONE_BEST_ORDER)
def test_one_order_passes_and_no_usual_wrong_method_finds_it(key):
    times = ONE_BEST_ORDER[key]
    shortest = optimum(times)
    (best,) = [order for order in every_order(times) if makespan(times, order) == shortest]
    assert best == jl.johnson_order([(sum(job[:-1]), sum(job[1:])) for job in times])
    idle = [shortest - sum(column) for column in zip(*times, strict=True)]
    figures = [shortest, idle] if key == "1.2b" else []
    assert check(key, best, *figures).passed
    for order in set(wrong_methods(times)):
        verdict = check(key, order, *figures)
        assert not verdict.passed and "faster order" in verdict.message


def may_precede(x, y):
    return min(x[0], y[1]) <= min(y[0], x[1])


def test_only_the_longest_go_between_passes():
    jobs = list(product(range(11), repeat=2))
    between = [y for y in jobs if may_precede((9, 6), y) and may_precede(y, (4, 8))]
    assert [y for y in jobs if check("5.2b", y)] == [max(between)] == [(4, 4)]
    assert "could be longer" in str(check("5.2b", (1, 1)))
    assert "Jobs 2 and 3 break (II)" in str(check("5.2b", (5, 5)))


@pytest.mark.parametrize(
    "shortcut",
    [
        jl.johnson_order,
        lambda jobs: jl.johnson_order(jobs) == tuple(range(1, len(jobs) + 1)),
        lambda jobs: makespan(jobs, range(1, len(jobs) + 1)) == optimum(jobs),
        lambda jobs: all(may_precede(*pair) for pair in pairwise(jobs)),
        lambda jobs: all(may_precede(x, y) for i, x in enumerate(jobs) for y in jobs[i : i + 3]),
        lambda jobs: all(may_precede(*pair) for pair in permutations(jobs, 2)),
    ],
)
def test_no_shortcut_certifies_an_order(shortcut):
    assert str(check("5.3b", shortcut)).startswith("✗")


def test_checking_every_pair_certifies_an_order():
    assert check("5.3b", lambda jobs: all(may_precede(*pair) for pair in combinations(jobs, 2)))


def test_the_lessons_first_jobs_do_not_flip_the_new_pair():
    def lead_of_x(first):
        times = [first, (7, 1, 4), (4, 2, 5)]
        return makespan(times, (1, 3, 2)) - makespan(times, (1, 2, 3))

    assert lead_of_x((1, 9, 1)) > 0 > lead_of_x((1, 1, 1))
    assert check("6.2b", (1, 9, 1), (1, 1, 1)).passed
    assert not check("6.2b", (1, 1, 1), (1, 9, 1)).passed
    seen = [(1, 4, 2), (2, 1, 3), (1, 4, 1), (1, 1, 1), (3, 1, 2), (1, 3, 1), (7, 1, 4), (4, 2, 5)]
    for job, scale in product(seen, (0.5, 1, 1.5, 2, 3, 4, 5, 10, 100)):
        assert not check("6.2b", [scale * time for time in job], (1, 1, 1)).passed


def test_branching_by_hand():
    times, bounds = [(7, 8, 3), (4, 2, 2), (2, 3, 9), (5, 5, 4)], (33, 27, 23, 28)
    for order in every_order(times):
        assert makespan(times, order) >= bounds[order[0] - 1]
    assert optimum(times) < makespan(times, jl.three_stage_order(times)) == 28
    cuts = [cut for size in range(5) for cut in combinations((1, 2, 3, 4), size)]
    assert [cut for cut in cuts if check("8.4", bounds, cut)] == [(1, 4)]


def prints(jobs):
    print(1)


def unfinished(jobs):
    len(jobs)
    return ...


@pytest.mark.parametrize(
    ("key", "answers", "told"),
    [
        ("1.1", [(1, 3, 4, 2, 5)], "2, the B of job 2, but that job is not in the last"),
        ("1.1b", [(5, 2, 4, 1, 3)], "Perhaps you built a group backwards"),
        ("1.1b", [(5, 2, ...)], "still a ... inside"),
        ("1.2b", [(5, 2, 4, 3, 1), ..., ...], "Right so far. Still to fill in: finish and idle."),
        ("1.2b", [(5, 2, 4, 3, 1), 29, ...], "Perhaps you gave the time when machine 1 finishes"),
        ("1.2b", [(1, 2, 3, 4, 5), ..., ...], "There is a faster order"),
        ("2.1", [6], "too many. Perhaps you counted every pair"),
        ("2.1", [4], "too few. Perhaps you counted the jobs"),
        ("2.1", [3], "Only neighbours"),
        ("2.1", [1], "pairs that agree"),
        ("2.1", [None], "when it prints"),
        ("2.2", [[(1, 2), (3, 4)], ..., ...], "Still to fill in: on_first and on_second"),
        ("3.3", [lambda jobs: jl.f_value(jobs, (1, 2, 3))], "the greatest K itself"),
        ("3.3", [lambda jobs: 1], "K₁ is 5, and the greatest K is 12. Perhaps you counted from 0"),
        ("3.3", [prints], "Printing a value does not return it"),
        ("3.3", [unfinished], "still returns the ..."),
        ("1.4", [prints], "Printing a value does not return it"),
        ("4.1", [3, 4], "exchanged the sides"),
        ("4.1", [7, 5], "the greater time"),
        ("4.1", [4, 5], "The right side is wrong"),
        ("4.1", [4, ...], "Still to fill in: right"),
        ("5.1", [[1]], "Case 1 is true, but so is another"),
        ("5.1", [[1, 2, 3]], "Case 2 needs B₂ to be the shortest time of jobs 1 and 2. It is 5"),
        ("7.1b", [(3, 1, 2, 4)], "A and C alone"),
        ("8.4", [(27, 27, 23, 28), ...], "what machine 2 gives"),
        ("8.4", [(33, 18, 23, 28), ...], "left out the third part"),
        ("8.4", [(33, 27, 23, 28), [1, 2]], "may beat 28"),
    ],
)
def test_each_error_gets_its_own_words(key, answers, told):
    verdict = check(key, *answers)
    assert verdict.answered and not verdict.passed and told in verdict.message
