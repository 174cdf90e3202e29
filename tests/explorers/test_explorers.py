"""Every control of every explorer goes to its ends, and the numbers shown meet the oracle's."""

import json
import random
import re
from itertools import product

import ipywidgets as widgets
import pytest

import johnson_lib as jl
from johnson_lib import explorers
from johnson_lib.charts.scene import Box, job_colour

from ..charts.legibility import faults
from ..oracle import every_order, finish, makespan, optimum, optimum_with_passing
from .driving import (
    all_of,
    control,
    drag,
    picture,
    press,
    shown,
    sliders,
    targets,
    times_on_sliders,
)

TWO = [(4, 5), (4, 1), (30, 4), (6, 30), (2, 3), (9, 9)]
THREE = [(3, 4, 3), (2, 7, 7), (9, 5, 9), (5, 8, 6), (1, 1, 8), (20, 2, 1)]
NOT_PICTURES = {"my_work", "your_own_jobs", "practice", "predict", "rebuild"}
ARGUMENTS = {
    "all_orders": [TWO[:5]],
    "beat_the_order": [TWO[:5]],
    "bound": [THREE],
    "chain": [THREE],
    "collapse": [THREE],
    "crossings": [THREE[:2]],
    "four_ks": [TWO],
    "middle_still": [THREE, [(2, 1, 3, 4, 6, 5), (1, 2, 3, 4, 5, 6), (1, 4, 2, 3, 5, 6)]],
    "mirror": [THREE],
    "one_k": [TWO],
    "setups_and_lags": [jl.SetupShop(TWO[:4], [(1, 0), (2, 9), (0, 3), (4, 4)], [3, 0, 8, 1])],
    "timing": [TWO],
    "descent": [TWO, (2, 3, 4, 6, 1, 5)],
    "first_job_matters": [],
    "idle_time": [TWO],
    "interchange": [TWO],
    "maximum_walk": [THREE],
    "passing": [],
    "same_order": [TWO, (1, 2, 3, 4, 5, 6), (6, 4, 1, 3, 5, 2)],
    "search_tree": [THREE[:4]],
    "special_case": [],
    "transitivity": [],
    "triangle": [THREE],
    "worked_example": [TWO[:5]],
    "working_rule": [TWO],
}


def made(name):
    return getattr(explorers, name)(*ARGUMENTS[name])


def numbers(pattern, text):
    return [int(n) for n in re.findall(r"-?\d+", " ".join(re.search(pattern, text).groups()))]


def charts(text):
    """The orders and the makespan of each Gantt chart in a picture."""
    for named, span in re.findall(r": order ([\w, ]+); makespan (\d+)", text):
        named = named.replace("first", "1").replace("x", "2").replace("y", "3")
        yield [tuple(map(int, order.split(","))) for order in named.split(" then ")], int(span)


def assert_numbers(name, times, text):
    if name == "setups_and_lags":
        return  # its sliders are not a plain shop's; see test_drawn_numbers.py
    gantts = list(charts(text))
    tables = ("bound", "crossings", "four_ks", "working_rule", "transitivity", "search_tree")
    assert gantts or name in tables
    for orders, span in gantts:
        earliest = finish(times, orders * (len(times[0]) // len(orders)))
        assert span >= earliest if name in ("same_order", "middle_still") else span == earliest
    spans = [span for _, span in gantts]
    delay = spans[0] - sum(job[-1] for job in times) if spans else None
    match name:
        case "all_orders":
            ranked = sorted(makespan(times, order) for order in every_order(times))
            assert spans == [ranked[numbers(r"Number (\d+)", text)[0] - 1]]
        case "beat_the_order":
            faster = sum(makespan(times, order) < spans[0] for order in every_order(times))
            assert (f"Faster orders: {faster} of" if faster else "No order is faster") in text
        case "descent":
            f = numbers(r"so far: ([^.]*)", text)
            assert f == sorted(f, reverse=True) and delay == f[-1]
            assert spans[0] == optimum(times) or "This is the rule's order" not in text
        case "idle_time":
            assert numbers(r"add up to (\d+).* = (\d+)\. Job", text) == [delay, delay]
        case "interchange":
            k, new_k = numbers(r" K = ([^.]*)", text), numbers(r" K′ = ([^.]*)", text)
            assert (max(k), max(new_k)) == (delay, delay + spans[1] - spans[0])
            assert len(set(re.findall(r"\d ([<=>]) m(?:ax|in)\(", text))) == 1
        case "middle_still":
            assert "✓ Feasible" in text
        case "mirror":
            assert numbers(r"takes (\d+), and the mirror shop takes (\d+)", text) == spans * 2
        case "maximum_walk":
            *steps, length = numbers(r"\. ([\d +]+ = \d+):", text)
            assert sum(steps) == length <= spans[0]
            assert ("a longest walk" in text) == (length == spans[0])
        case "passing":
            assert spans == [optimum(times), optimum_with_passing(times)]
        case "same_order":
            assert "✓ Feasible" in text and spans[1] <= spans[0]
        case "search_tree" if "is optimal" in text:
            assert numbers(r"with makespan (\d+)", text) == [optimum(times)]
        case "special_case":
            a, b, c = zip(*times, strict=True)
            right = "Guaranteed" if max(min(a), min(c)) >= max(b) else "Still optimal"
            assert spans[1] == optimum(times)
            assert f"State: {'Wrong' if spans[0] > spans[1] else right}" in text
        case "transitivity":
            (a1, b1), _, (a3, b3) = times
            assert f"min(A₁, B₃) = {min(a1, b3)} " in text and f" {min(a3, b1)} = min(A₃" in text
        case "triangle":
            assert numbers(r"greatest entry is (\d+).*delay is (\d+)", text) == [delay, delay]
        case "worked_example":
            assert numbers(r"now: [^;]*; ([^.]*)", text) == [delay, optimum(times), spans[1]]
        case "working_rule" if "full" in text:
            order = numbers(r"so far: ([^.]*)", text)
            assert (
                numbers(r"makespan is (\d+)", text) == [makespan(times, order)] == [optimum(times)]
            )


def moves(explorer):
    """Make every move, and yield after each."""
    dice = random.Random(1)
    for end in ("min", "max"):
        for slider in sliders(explorer):
            slider.value = getattr(slider, end)
            yield
    press(explorer, "Reset")
    for choice in all_of(widgets.Dropdown, explorer):
        for index in range(len(choice.options)):
            choice.index = index
            yield
    for button in all_of(widgets.Button, explorer):
        for _ in range(7):
            press(explorer, button.description)
            yield
    for _ in range(25):
        slider = dice.choice(sliders(explorer))
        slider.value = dice.randint(slider.min, slider.max)
        yield


def test_every_explorer_is_driven():
    assert set(ARGUMENTS) == set(explorers.__all__) - NOT_PICTURES


@pytest.mark.parametrize("name", ARGUMENTS)
def test_every_control_to_its_ends(name):
    explorer, bystander = made(name), made(name)
    start, height, seen = shown(explorer), explorer.scene.height, set()
    for _ in moves(explorer):
        if (text := shown(explorer)) not in seen:
            assert_numbers(name, times_on_sliders(explorer), text)
            assert faults(explorer.scene) == []
            assert explorer.scene.height == height
        seen.add(text)
    assert len(seen) > 5 and shown(bystander) == start
    assert all(slider.continuous_update for slider in sliders(explorer))
    press(explorer, "Reset")
    assert shown(explorer) == start


def test_the_order_is_moved_by_its_buttons():
    explorer = made("idle_time")
    control(explorer, "Move job").value = 3
    press(explorer, "Earlier")
    assert "order 1, 3, 2, 4" in shown(explorer)
    for _ in range(9):
        press(explorer, "Later")
    assert "order 1, 2, 4, 5, 6, 3" in shown(explorer)


def test_the_rule_steps_forward_and_back():
    explorer = explorers.working_rule()
    for _ in range(3):
        press(explorer, "Next")
    assert "5, 1, ?, ?, 2" in shown(explorer)
    press(explorer, "Back")
    press(explorer, "Back")
    assert "?, ?, ?, ?, 2" in shown(explorer)


@pytest.mark.parametrize(
    ("name", "preset", "words"),
    [
        *(("transitivity", f"Case {case}", f"Case {case}:") for case in range(1, 5)),
        ("transitivity", "The opening shop", "the conclusion fails"),
        ("special_case", "Long C's", "State: Guaranteed"),
        ("special_case", "Outside, but right", "State: Still optimal"),
        ("special_case", "Wrong", "State: Wrong"),
        ("first_job_matters", "First job (2, 1, 3)", "y before x wins: 9 against 10"),
    ],
)
def test_a_preset_shows_what_it_names(name, preset, words):
    explorer = made(name)
    press(explorer, preset)
    assert words in shown(explorer)


def test_an_explorer_opens_on_the_chosen_preset():
    explorer = explorers.transitivity("Case 4")
    press(explorer, "Case 2")
    press(explorer, "Reset")
    assert times_on_sliders(explorer) == [(4, 7), (2, 2), (6, 5)]
    assert "State: Wrong" in shown(explorers.special_case("Wrong"))
    with pytest.raises(jl.ShopError, match=r"one of 'Case 1', .* not 'Case 5'"):
        explorers.transitivity("Case 5")


def test_the_interchange_opens_on_the_chosen_positions():
    explorer = explorers.interchange([(4, 3), (7, 2), (3, 6)], j=2)
    control(explorer, "Positions").index = 0
    press(explorer, "Reset")
    assert "Swap: 1, 3, 2" in shown(explorer)
    with pytest.raises(jl.ShopError, match="j must be from 1 to 2"):
        explorers.interchange([(4, 3), (7, 2), (3, 6)], j=3)


def test_an_explorer_refuses_a_shop_that_it_cannot_show():
    with pytest.raises(jl.ShopError, match="2 to 6 jobs"):
        explorers.idle_time([(1, 2)] * 7)
    with pytest.raises(jl.ShopError, match="needs 3 machines"):
        explorers.triangle(TWO)


@pytest.mark.parametrize("name", ARGUMENTS)
def test_whatever_the_picture_offers_can_be_done(name):
    for i, target in enumerate(targets(made(name))[::5]):
        explorer = made(name)
        if edge := target.get("edge"):
            time = int(edge["time"] == 0)
            picture(explorer).take(
                {"control": "times", "value": [target["job"], edge["machine"], time]}
            )
            assert explorer.shop.rows()[target["job"] - 1][edge["machine"] - 1] == time, i
        if picks := target.get("picks"):
            picture(explorer).take(json.loads(json.dumps(picks)))
        if moves := target.get("moves"):
            before = shown(explorer)
            drag(explorer, [2, *range(len(explorer.shop), 2, -1), 1], moves)
            assert shown(explorer) != before
        assert faults(explorer.scene) == []


def test_an_order_that_is_the_students_to_choose_can_be_dragged():
    for name in ARGUMENTS:
        explorer = made(name)
        shuffles = any("Shuffle" in b.description for b in all_of(widgets.Button, explorer))
        assert shuffles == any("moves" in target for target in targets(explorer)), name


@pytest.mark.parametrize("name", ["interchange", "idle_time"])
def test_pointing_at_a_job_leaves_the_towers_alone(name):
    scene = getattr(explorers, name)([(4, 3), (7, 2), (3, 6), (2, 7)]).scene
    colours = [job_colour(job) for job in (1, 2, 3, 4)]
    boxes = [shape for shape in scene.shapes if isinstance(shape, Box) and shape.fill in colours]
    towers = [box for box in boxes if box.height not in (27, 28, 30)]  # not cells or bars
    assert len(towers) == (8 if name == "interchange" else 4)
    for tower, target in product(towers, scene.targets):
        beside = target.x + target.width <= tower.x or tower.x + tower.width <= target.x
        level = tower.y < target.y + target.height and target.y < tower.y + tower.height
        assert beside or not level


def test_one_letter_machine_names_leave_the_axis_legible():
    shop = jl.Shop(TWO, machines=["A", "B"])
    for name in ("beat_the_order", "idle_time", "interchange", "worked_example", "one_k"):
        assert faults(getattr(explorers, name)(shop).scene) == []
