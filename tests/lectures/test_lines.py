"""Each line of a lecture's proof is true on many shops, as the lines of a proof board are.

A formula between dollar signs is worked out from its own text. For a line in words, the words that
carry the claim are read from the text, and then compared with the oracle.
"""

import re
from itertools import product

import pytest
from hypothesis import given, settings

from johnson_lib import Shop, explorers
from johnson_lib.exercises.proofs import claims, situations
from johnson_lib.exercises.proofs.claims import stated
from johnson_lib.exercises.proofs.course import idle_time, three_stages, transitivity, triangle
from johnson_lib.explorers import lectures
from johnson_lib.explorers.lectures.line_by_line import LineByLine
from johnson_lib.working_rule import johnson_order

from ..lessons.figures import may_precede, rule_order, span, summed
from ..oracle import exact, shops
from .course import LECTURES, SWAP, THREE, TWO, slides


class Gaps(idle_time._Arrival):
    def names(self):
        earlier, so_far = (lambda: self.gaps(self.u - 1)), (lambda: self.gaps(self.u))
        return super().names() | {"earlier gaps": earlier, "gaps so far": so_far}


class Sums(triangle.Triangle):
    def names(self):
        made_up = three_stages.made_up_shop(self.shop)
        job = situations.Job(self.shop, self.u)
        sums = situations.Job(made_up, self.u)
        times = {"A": job.A, "B": job.B, "C": job.C, "P": sums.A, "Q": sums.B}
        return super().names() | {name: lambda time=time: time for name, time in times.items()}


def gaps(shop):
    return [Gaps(shop, u=u) for u in range(2, len(shop) + 1)]


def entries(shop):
    return [Sums(shop, u=u, v=v) for u, v in situations.cells_of_the_triangle(shop)]


def x_first_is_no_worse(shop):
    """The neighbours for which the oracle says so, when they are the only two jobs."""
    rows = [[exact(time) for time in job] for job in shop.rows()]
    for pair in situations.neighbours(shop):
        both = rows[pair.j - 1 : pair.j + 1]
        if span(both) <= span(both, (2, 1)):
            yield pair


def in_the_rules_order(shop):
    return situations.pairs_in(shop, johnson_order(shop))


def on_the_way_to_it(shop):
    return situations.swaps_to(shop, johnson_order(shop))


def with_long(machine):
    """The entries of the shop, after its A's or its C's are made at least as long as every B."""

    def places(shop):
        longest_b = max(job[1] for job in shop.rows())
        rows = [list(job) for job in shop.rows()]
        for job in rows:
            job[machine] = max(job[machine], longest_b)
        return entries(Shop(rows))

    return places


# For each slide: its number of machines, and the places in a shop that its formulas are about.
ABOUT = {
    (TWO, "greatest-k"): (2, gaps),
    (SWAP, "two-ks"): (2, x_first_is_no_worse),
    (SWAP, "t-cancels"): (2, x_first_is_no_worse),
    (SWAP, "swap-test"): (2, x_first_is_no_worse),
    (SWAP, "every-pair"): (2, in_the_rules_order),
    (SWAP, "theorem-1"): (2, on_the_way_to_it),
    (THREE, "three-times"): (3, entries),
    (THREE, "longest-chain"): (3, entries),
    (THREE, "formula"): (3, entries),
    (THREE, "diagonal"): (3, with_long(0)),
    (THREE, "made-up"): (3, entries),
    (THREE, "theorem-2"): (3, entries),
    (THREE, "long-c"): (3, with_long(2)),
}
CASES = {1: ("A_1", "A_2"), 2: ("B_2", "B_3"), 3: ("A_1", "B_3"), 4: ("B_2", "A_2")}
FOUR_JOBS = [(4, 3, 5), (7, 2, 1), (3, 6, 4), (2, 7, 9)]


def formulas(lecture, key):
    return re.findall(r"\$(.+?)\$", " ".join(slides(lecture)[key].explorer.written))


def lines(lecture, key):
    return slides(lecture)[key].explorer.lines


def test_every_formula_has_places_at_which_it_is_tried():
    with_formulas = {
        (lecture, key)
        for lecture in LECTURES
        for key, slide in slides(lecture).items()
        if isinstance(slide.explorer, LineByLine) and formulas(lecture, key)
    }
    assert with_formulas == {*ABOUT, *((SWAP, f"case-{case}") for case in CASES)}


@pytest.mark.parametrize("slide", ABOUT, ids=lambda slide: slide[1])
def test_every_formula_is_true(slide):
    machines, places = ABOUT[slide]

    def findings(formula, jobs):
        return list(stated(places, formula)(Shop([job[:machines] for job in jobs])))

    @settings(max_examples=15)
    @given(shops(machines=(3, 3), jobs=(3, 5)))
    def on_any_shop(jobs):
        for formula in formulas(*slide):
            assert [one.facts for one in findings(formula, jobs) if not one.holds] == [], formula

    on_any_shop()
    for formula in formulas(*slide):
        found = findings(formula, FOUR_JOBS)
        assert found and all(one.holds for one in found), formula


@pytest.mark.parametrize("key", ["two-ks", "t-cancels", "swap-test"])
def test_each_form_of_the_swap_test_fails_when_x_first_is_worse(key):
    (worse,) = situations.neighbours(Shop([(7, 2), (3, 6)]))
    tests = [formula for formula in formulas(SWAP, key) if "≤" in formula]
    assert tests and not any(claims.fact_at(worse, test).holds for test in tests)


@pytest.mark.parametrize("case", CASES)
def test_each_line_of_a_case_is_true_on_every_shop_of_small_times(case):
    places, tried = transitivity._case("≤", *CASES[case]), 0
    for six in product(range(1, 4 if case < 4 else 5), repeat=6):
        jobs = [six[:2], six[2:4], six[4:]]
        times = dict(zip(["A_1", "B_1", "A_2", "B_2", "A_3", "B_3"], six, strict=True))
        if [times[name] for name in CASES[case]] != [min(six[:4]), min(six[2:])]:
            continue
        tried += 1
        (finding,) = stated(places, *formulas(SWAP, f"case-{case}"))(Shop(jobs))
        assert finding.holds, jobs
        for name, first in re.findall(
            r"(\w+) is shortest in jobs (\d)", " ".join(lines(SWAP, f"case-{case}"))
        ):
            assert times[name] == min(six[:4] if first == "1" else six[2:])
        if case < 4:
            assert may_precede(jobs[0], jobs[2])
        else:
            assert all(may_precede(jobs[1], job) and may_precede(job, jobs[1]) for job in jobs)
    assert tried > 30


def test_the_times_that_the_words_name_are_the_shortest():
    at_the_front, at_the_back = (
        re.search(r"went to the (\w+), so (\w+) was", line).groups()
        for line in lines(SWAP, "every-pair")[1:3]
    )
    either = re.search(r"when (\w+) or (\w+) is a shortest", lines(SWAP, "swap-test")[1]).groups()
    for four in product(range(1, 5), repeat=4):
        x, y = four[:2], four[2:]
        times = dict(zip(["A_x", "B_x", "A_y", "B_y"], four, strict=True))
        assert may_precede(x, y) == (min(four) in [times[name] for name in either])
        if len(set(four)) == 4 and rule_order([x, y]) == [1, 2]:
            end, name = at_the_front if min(four) in x else at_the_back
            assert times[name] == min(four) and end == ("front" if min(four) in x else "back")


def test_the_split_into_cases_names_the_times_that_each_premise_makes_shortest():
    for first, line in enumerate(lectures.four_cases().lines[:2], 1):
        named = re.search(r"shortest time is (\w+) or (\w+)\.", line).groups()
        names = [f"{letter}_{job}" for job in (first, first + 1) for letter in "AB"]
        for four in product(range(1, 4), repeat=4):
            times = dict(zip(names, four, strict=True))
            is_named = min(four) in [times[name] for name in named]
            assert may_precede(four[:2], four[2:]) == is_named


@pytest.mark.parametrize(("x", "y"), [((3, 6), (7, 2)), ((7, 2), (3, 6)), ((2, 2), (5, 4))])
def test_the_verdict_of_the_swap_test_allows_a_tie(x, y):
    verdict = "x may precede y" if span([x, y]) <= span([y, x]) else "(II) is false"
    assert f": {verdict}." in lectures.swap_test(x, y).scene.description


def test_the_rule_on_sums_sends_each_job_to_the_right_end():
    jobs = slides(THREE)["theorem-2"].explorer.shop.rows()
    free = list(rule_order(summed(jobs)))
    steps = re.findall(
        r"(\w)_\d = (\d+), so job (\d) takes the (\w+)", " ".join(lines(THREE, "rule-on-sums"))
    )
    for letter, time, job, end in steps:
        assert int(time) == min(min(summed(jobs)[left - 1]) for left in free)
        assert summed(jobs)[int(job) - 1]["PQ".index(letter)] == int(time)
        assert free.pop({"first": 0, "last": -1}[end]) == int(job)
    assert len(free) == 1


def test_the_cure_gives_only_optimal_orders():
    cure = slides(SWAP)["cure"]
    jobs = cure.explorer.shop.rows()
    shown = re.findall(r"Order (\d), (\d), (\d): makespan (\d+)", cure.scenes()[-1].description)
    best = span(jobs, rule_order(jobs))
    assert len(shown) == 3 and span(jobs) > best
    for *order, makespan in shown:
        assert int(makespan) == span(jobs, [*map(int, order)]) == best


@settings(max_examples=20)
@given(shops(jobs=(2, 6)))
def test_the_opening_slides_are_right_for_any_jobs(jobs):
    vote, jobs_exactly = lectures.new_first_job(jobs), [[*map(exact, job)] for job in jobs]
    assert exact(float(vote.answer)) == span(jobs_exactly, vote.change["order"])
    assert len(vote.reasons) == 3 and explorers.predict(vote, explorers.beat_the_order(jobs))
    last = lectures.towards_the_best(jobs).steps_from_here().states[-1]["order"]
    assert span(jobs_exactly, last) == span(jobs_exactly, rule_order(jobs_exactly))
