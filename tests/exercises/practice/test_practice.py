"""Practice problems, their marking, and the recipes printed above them."""

import hashlib
import re
from fractions import Fraction

import nbformat
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import johnson_lib as jl
from johnson_lib.exercises.practice.marking import marked, whole_working
from johnson_lib.exercises.practice.problems import numbered_problem
from johnson_lib.exercises.problem_sets.sheet_codes import code_for, is_code, read_code
from tools.refresh import NOTEBOOKS

from ...oracle import makespan, optimum, shops
from .pupil import worked

TWO = jl.Shop({"P": (4, 1), "Q": (5, 6), "R": (2, 3), "S": (9, 7)})
THREE = jl.Shop({"P": (8, 3, 2), "Q": (9, 6, 11), "R": (7, 5, 9)})
SHOPS = shops((2, 3), (2, 4)).map(jl.Shop)


@pytest.mark.parametrize("kind", [1, 2, 3])
def test_each_kind_of_problem_is_what_it_says(kind):
    for number in range(1000 * kind, 1000 * kind + 1000, 100):
        shop = numbered_problem(number)
        sheets = worked(shop, min), worked(shop, max)
        assert len(shop.machines) == max(kind, 2) and sheets[0].get("holds", "yes") == "yes"
        assert len({tuple(marked(shop, boxes).order) for boxes in sheets}) == 1 or kind == 2
        assert (sheets[0] != sheets[1]) == (kind == 2)
        assert int(sheets[0]["makespan"]) == optimum(shop.rows())


def test_a_number_gives_the_same_problem_in_every_release():
    """Classes share numbers. If this fails, mend the code and not the expected value."""
    every = [numbered_problem(number).rows() for number in range(1001, 4000, 111)]
    assert hashlib.sha256(repr(every).encode()).hexdigest()[:16] == "cc900f29da8b2f2f"


@given(SHOPS, st.data())
def test_every_way_of_breaking_ties_is_right(shop, data):
    boxes = worked(shop, lambda ways: data.draw(st.sampled_from(ways)))
    marking = marked(shop, boxes)
    assert marking.finished and set(marking.shown) == set(boxes)
    assert whole_working(shop, boxes) == boxes
    slower = makespan(shop.rows(), marking.order) > optimum(shop.rows())
    assert ("finds one that takes" in str(marking)) == slower

    steps = ("time", "job", "end")
    skipping = {name: text for name, text in boxes.items() if not name.startswith(steps)}
    skipping["order"] = " → ".join(map(str, marking.order))
    assert marked(shop, skipping).finished
    assert marked(shop, whole_working(shop, skipping)).order == marking.order


@given(SHOPS, st.data())
def test_any_scribble_is_marked_and_the_whole_working_mends_it(shop, data):
    scribble = st.sampled_from(
        ["", "1", "2", "-1", "0.5", "x", "front", "back", "1 2", "1 1", "no"]
    )
    names = st.sampled_from([*worked(shop), "order"])
    boxes = worked(shop) | data.draw(st.dictionaries(names, scribble, max_size=8))
    assert str(marked(shop, boxes))[0] in "✓✗?RT"
    assert marked(shop, whole_working(shop, boxes)).finished


def steps(text):
    turns = (turn.split() for turn in text.split(","))
    return {
        f"{box}-{step}": word
        for step, turn in enumerate(turns, 1)
        for box, word in zip(("time", "job", "end"), turn, strict=True)
    }


@pytest.mark.parametrize(
    ("turns", "told"),
    [
        ("2 R front, 5 Q front, 7 S back, 1 P back", "Perhaps you looked only at the row of A"),
        ("1 P front, 2 R front, 5 Q front, 7 S back", "Step 1, end: wrong end"),
        ("1 R front, 1 P back, 5 Q front, 7 S front", "Step 1, job: wrong job"),
        ("1 P back, 4 R front, 5 Q front, 7 S back", "A placed job loses both its times"),
        ("1 P back, 2 P front", "job placed twice"),
    ],
)
def test_a_slip_in_the_steps_is_named_once(turns, told):
    marking = marked(TWO, steps(turns))
    assert told in str(marking) and len(marking.all_that_are("slip")) == 1


@pytest.mark.parametrize(
    ("shop", "name", "text", "told"),
    [
        (TWO, "in-2-2", "5", "in before it has arrived"),
        (TWO, "in-4-2", "20", "two jobs at once"),
        (TWO, "in-2-1", "5", "needless wait"),
        (TWO, "out-2-1", "5", "how long it takes"),
        (TWO, "out-2-1", "8", "another machine"),
        (TWO, "makespan", "20", "when machine 1 finishes"),
        (TWO, "idle-1", "0", "another convention"),
        (TWO, "order", "R S Q P", "order and steps differ"),
        (TWO, "order", "R Q S", "leaves out job P"),
        (TWO, "makespan", "2O", "? I could not read this. Makespan"),
        (THREE, "holds", "no", "One is enough"),
        (THREE, "sum-1-2", "10", "wrong times added"),
        (THREE, "out-1-1", "12", "you used a sum"),
        (THREE, "makespan", "49", "made-up"),
    ],
)
def test_a_slip_gets_its_kind_and_not_its_answer(shop, name, text, told):
    right = worked(shop)
    marking = marked(shop, right | {name: text})
    assert marking.fault.box.name == name and told in str(marking)
    assert right.get(name, "R, Q") not in re.findall(r"\w+", marking.fault.told)


@pytest.mark.parametrize("step", [1, 2, 3])
def test_the_wrong_end_is_a_slip_at_every_step_but_the_last(step):
    boxes = steps("1 P back, 2 R front, 5 Q front, 7 S back")
    other_end = {"front": "back", "back": "front"}
    name = f"end-{step}"
    assert f"✗ Step {step}, end: wrong end" in str(
        marked(TWO, boxes | {name: other_end[boxes[name]]})
    )
    assert marked(TWO, boxes | {"end-4": "front"}).fault is None


@pytest.mark.parametrize("gap", ["time-1", "job-1", "end-1", "job-2"])
def test_a_gap_does_not_hide_wrong_steps(gap):
    boxes = worked(TWO) | {"order": "R Q S P", "time-3": "9", "job-3": "S", gap: ""}
    marking = marked(TWO, boxes)
    assert not marking.finished and not re.search("All right|Right so far", str(marking))


@settings(max_examples=30)
@given(SHOPS, st.data())
def test_a_finished_sheet_has_had_every_entry_marked(shop, data):
    right = worked(shop)
    order = " ".join(map(str, marked(shop, right).order))
    steps = [name for name in right if name.startswith(("time", "job", "end"))]
    rubbed_out = data.draw(st.sets(st.sampled_from(steps)))
    boxes = {name: text for name, text in right.items() if name not in rubbed_out}
    marking = marked(shop, boxes | {"order": order})
    assert marking.fault is None
    assert not marking.finished or set(marking.shown) == {*boxes, "order"}


@pytest.mark.parametrize("big", [100000.1, 1234567.89, 10**12 + 0.5])
def test_the_whole_working_has_no_noise(big):
    shop = jl.Shop([(big, 0.2), (0.1, 0.3)])
    working = whole_working(shop, {})
    assert working["idle-1"] == "0.2" and marked(shop, working).finished
    assert Fraction(working["makespan"]) == optimum(shop.rows())
    assert not marked(shop, working | {"idle-1": "0.21"}).finished


@pytest.mark.parametrize(
    ("figure", "right"),
    [("13/3", True), ("4.33", True), ("4.3333", True), ("4.3", False), ("4.34", False)],
)
def test_practice_rounds_as_check_answer_does(figure, right):
    shop = jl.Shop([(1, 2), (5 / 3, 4 / 3)])
    assert jl.check_answer(shop, (1, 2), figure).passed == right
    assert marked(shop, whole_working(shop, {}) | {"makespan": figure}).finished == right


@settings(max_examples=25)
@given(shops((2, 3), (2, 4)))
def test_a_sheet_of_thirds_may_be_rounded_throughout(times):
    shop = jl.Shop([[round(time) / 3 for time in job] for job in times])
    working = whole_working(shop, {})
    rounded = {n: f"{float(t):.2f}" for n, t in working.items() if re.fullmatch(r"-?\d+\.\d+", t)}
    assert marked(shop, working).finished and marked(shop, working | rounded).finished


@given(st.integers(2, 3), st.sampled_from([9, 31, 32, 999]), st.integers(1, 1000), st.data())
def test_a_code_gives_its_sheet_back(machines, longest, number, data):
    job = st.tuples(*[st.integers(1, longest)] * machines)
    shop = jl.Shop(data.draw(st.lists(job, min_size=2, max_size=12)))
    code = code_for(number, shop)
    assert is_code(code) and read_code(code) == (number, shop)
    assert read_code(f" {code.lower().replace('-', ' ')}\n") == (number, shop)


def test_a_printed_code_lasts_and_a_typo_in_it_is_refused():
    code = "S1-21J9-DR82-Y2JH-JNV"
    assert read_code(code) == (1, jl.Shop([(18, 9), (13, 24), (8, 2), (30, 2), (18, 17)]))
    for at in range(1, len(code)):
        with pytest.raises(jl.ShopError, match="not the code"):
            read_code(code[:at] + ("7" if code[at] != "7" else "8") + code[at + 1 :])
    assert not is_code("1001") and not is_code(1001)


def test_an_order_with_no_steps_must_be_the_rules():
    assert "not the rule's order" in str(marked(TWO, {"order": "P Q R S"}))


def test_a_second_slip_is_counted_but_not_placed():
    told = str(marked(TWO, worked(TWO, slip_at="out-1-1") | {"idle-2": "99"}))
    assert "1 more slip" in told and "Idle" not in told


def test_the_recipes_quote_true_figures():
    prose = " ".join(nbformat.read(NOTEBOOKS / "practice.ipynb", 4).cells[1].source.split())
    jobs = {job: (int(a), int(b)) for job, a, b in re.findall(r"([P-R]) \((\d), (\d)\)", prose)}
    shop, boxes = jl.Shop(jobs), worked(jl.Shop(jobs))
    said = (
        "The {time-1} sends {job-1} to the last position, and the {time-2} sends {job-2} to the "
        "first position. The makespan is {makespan}, and the machines are idle for {idle-1} and "
        "{idle-2}:"
    )
    assert said.format(**boxes) in prose
    assert (boxes["end-1"], boxes["end-2"]) == ("back", "front")
    order = marked(shop, boxes).order
    assert f"| In–out | {' | '.join(shop.jobs[job - 1] for job in order)} |" in prose
    for k in (1, 2):
        stays = (f"{boxes[f'in-{p}-{k}']}–{boxes[f'out-{p}-{k}']}" for p in (1, 2, 3))
        assert f"| Machine {k} | {' | '.join(stays)} |" in prose

    other = [shop.jobs.index(job) + 1 for job in re.search("order (., ., .)", prose)[1][::3]]
    rule, rival = ([makespan(shop.rows(), o[:k]) for k in (1, 2, 3)] for o in (order, other))
    assert sum(rival) < sum(rule) and f"times add up to {sum(rule)}." in prose
    assert f"add up to {sum(rival)}, although the makespan is {rival[-1]}." in prose
