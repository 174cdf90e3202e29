"""An explorer's settings: putting controls away, and the steps that a clicker takes."""

import ipywidgets
import ipywidgets as widgets
import pytest

import johnson_lib as jl
from johnson_lib import explorers
from johnson_lib.explorers.clicker import Clicker

from .driving import all_of, control, drag, press, shown, sliders

JOBS = [(4, 3), (7, 2), (3, 6), (2, 7)]


def labels(explorer):
    return [
        w.description for w in all_of(widgets.Widget, explorer) if getattr(w, "description", "")
    ]


def clickers(explorer):
    explorer._ipython_display_()
    return all_of(Clicker, explorer)


@pytest.mark.parametrize(
    ("names", "left"),
    [
        ((), []),
        (("A_3",), ["A₃", "Reset"]),
        (("buttons", "Positions"), ["Positions", "Make the swap", "Reset"]),
        (("times", "A_1"), ["A₁", "A₂", "A₃", "A₄", "B₁", "B₂", "B₃", "B₄", "Reset"]),
    ],
)
def test_only_the_controls_named_are_left_and_the_picture_still_answers(names, left):
    explorer = explorers.interchange(JOBS)
    before = all_of(widgets.Widget, explorer)
    after = all_of(widgets.Widget, explorer.showing(*names))
    assert labels(explorer) == left
    assert [w for w in before if w.comm is not None] == [w for w in before if w in after]
    drag(explorer, (3, 2, 1, 4))
    explorer.adjust({"B_2": 40, "Positions": 2})
    assert "Swapping jobs 2 and 1" in shown(explorer) and explorer.shop.rows()[1][1] == 40


def test_a_clicker_works_the_stepper_and_follows_the_mouse():
    explorer = explorers.descent(JOBS, (4, 2, 1, 3))
    (clicker,) = clickers(explorer)
    assert (clicker.state["forward"], clicker.state["back"]) == (True, False)
    assert [clicker.press(+1) for _ in range(4)] == [True, True, True, False]
    assert "Swap 3" in shown(explorer) and not clicker.state["forward"]
    press(explorer, "Back")
    assert clicker.state["forward"] and len(clickers(explorer)) == 1
    assert [clicker.press(-1) for _ in range(3)] == [True, True, False]


def test_a_script_adds_up_mends_what_was_moved_and_has_no_dead_press():
    explorer = explorers.idle_time(JOBS).stepping({"A_1": 9}, {"A_1": 9}, {"order": [2, 1, 3, 4]})
    opening = explorer.settings()
    (clicker,) = clickers(explorer)
    clicker.press(+1)
    control(explorer, "B₂").value = 5
    assert clicker.press(+1) and not clicker.press(+1)
    assert explorer.settings() == {**opening, "A_1": 9, "order": (2, 1, 3, 4)}
    press(explorer, "Reset")
    assert (clicker.state["forward"], clicker.state["back"]) == (True, False)


def test_a_step_past_the_sliders_present_end_is_reached_with_the_order_that_has_it():
    explorer = explorers.descent(JOBS, (4, 3, 2, 1))
    explorer.adjust({"Swap": 5, "order": (2, 1, 3, 4)})
    assert sliders(explorer)[-1].value == 5 and "Swap 5" in shown(explorer)


def test_an_explorer_with_no_steps_takes_no_press():
    assert clickers(explorers.idle_time(JOBS)) == []
    (clicker,) = clickers(explorers.timing(JOBS).stepping())
    assert not clicker.press(+1)


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        (lambda e: e.showing("A3"), "has no 'A3'. It has: times"),
        (lambda e: e.showing(["A_3"]), r"has no \['A_3'\]"),
        (lambda e: e.showing().showing("times"), "in one call"),
        (lambda e: e.stepping({"Positions": 4}), "cannot be 4. It can be 1, 2, 3"),
        (lambda e: e.stepping({"A_1": "3"}), "cannot be '3'"),
        (lambda _: explorers.timing(JOBS).adjust({"Row": 5}), "Row ends at 4"),
        (lambda e: e.stepping(("A_1", 3)), "A change is a dict"),
    ],
)
def test_a_mistake_is_named(mistake, cause):
    with pytest.raises(jl.ShopError, match=cause):
        mistake(explorers.interchange(JOBS))


@pytest.mark.parametrize(("names", "expected"), [((), 0), (("A_3",), 1), (("times",), 8)])
def test_a_slide_makes_only_the_sliders_that_it_shows(monkeypatch, names, expected):
    """The browser hears of every widget that is made, which slows Run All."""
    made = []
    monkeypatch.setattr(ipywidgets.Widget, "_widget_construction_callback", made.append)
    explorer = explorers.idle_time(JOBS).showing(*names)
    explorer.adjust({"A_3": 11})
    assert sum(isinstance(widget, ipywidgets.IntSlider) for widget in made) == expected
    assert explorer.shop.rows()[2][0] == 11
    assert sum(slider.value == 11 for slider in sliders(explorer)) == min(expected, 1)
