"""One slip, one mark: in every kind of box, whatever the student goes on from."""

from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import johnson_lib as jl
from johnson_lib.exercises.practice.marking import marked, whole_working
from johnson_lib.exercises.practice.problems import numbered_problem

from ...oracle import exact, shops
from .pupil import ENDS, worked
from .test_practice import steps

KINDS = ["limit", "holds", "sum", "time", "job", "end", "order", "in", "out", "makespan", "idle"]


def other_entries(shop, right, name):
    """What might be put in a box, besides what is there."""
    kind, _, step = name.partition("-")
    if kind == "job":
        entries = [right[f"job-{later}"] for later in range(int(step), len(shop) + 1)]
    elif kind in ("end", "holds"):
        entries = ENDS if kind == "end" else ("yes", "no")
    elif kind == "order":
        entries = [" ".join(order) for order in permutations(shop.jobs)]
    else:
        on_the_sheet = [text for box, text in right.items() if box.startswith(("sum", "time"))]
        figures = {exact(figure) for figure in [*on_the_sheet, *sum(shop.rows(), ())]}
        due = exact(right[name])
        return sorted((figures | {due - 1, due + 1}) - {due})
    return [entry for entry in entries if entry != right[name]]


def single_slips(shop, name, entry, shown_steps):
    """Sheets with this one entry: carried on from, in two ways, and as a mere slip of the pen."""
    carried = worked(shop, slip_at=name, entry=entry, steps=shown_steps)
    yield carried
    yield worked(shop, slip_at=name, entry=entry, steps=shown_steps, forgetful=True)
    if name != "order":  # the page sets out the timing for the order that is written
        yield worked(shop, steps=shown_steps) | {name: carried[name]}


def slips_in(shop, boxes):
    return [mark.box.name for mark in marked(shop, boxes).all_that_are("slip", "unreadable")]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("examples", [12, pytest.param(100, marks=pytest.mark.full)])
def test_one_slip_gets_one_mark(kind, examples):
    @settings(max_examples=examples)
    @given(st.data())
    def for_any_slip(data):
        make_one_slip(kind, data)

    for_any_slip()


def make_one_slip(kind, data):
    fewest_machines = 3 if kind in ("limit", "holds", "sum") else 2
    shop = jl.Shop(data.draw(shops((fewest_machines, 3), (2, 4))))
    whole = st.nothing() if kind == "order" else st.none()
    shown_steps = data.draw(whole | st.integers(1, len(shop)))
    right = worked(shop, steps=shown_steps)
    names = [name for name in right if name.split("-")[0] == kind and name != f"job-{len(shop)}"]
    name = data.draw(st.sampled_from(names))
    entry = data.draw(st.sampled_from(other_entries(shop, worked(shop) | right, name)))
    carried, forgetful, *of_the_pen = single_slips(shop, name, entry, shown_steps)
    # Another job, end or order may be another way to break a tie. Any other figure is wrong.
    may_be_right = kind in ("job", "end", "order") and slips_in(shop, carried) == []
    for boxes in [] if may_be_right else [carried, forgetful, *of_the_pen]:
        marking = marked(shop, boxes)
        assert slips_in(shop, boxes) == [name] == list(marking.shown)[-1:]
        assert "more slip" not in str(marking)
    assert marked(shop, whole_working(shop, carried)).finished


def test_every_slip_in_the_steps_of_a_problem_with_no_ties():
    shop = numbered_problem(1001)
    right = worked(shop)
    for name in right:
        if name.startswith(("time", "job", "end")) and name != "end-5":
            for entry in other_entries(shop, right, name):
                for boxes in single_slips(shop, name, entry, None):
                    assert slips_in(shop, boxes) == [name]


@pytest.mark.parametrize(
    ("turns", "order", "slips"),
    [
        ("2 P front", "", ["job-1"]),
        ("10 Q front", "", ["time-1"]),
        ("2 Q back", "T P R S Q", ["end-1"]),
        ("2 Q front, 2 Q front", "", ["time-2"]),
        ("2 Q front, 5 Q front, 6 S back, 7 R back, 8 P back", "", ["job-2"]),
        ("6 S back, 7 R back, 8 P back, 10 Q back, 11 T back", "", ["time-1"]),
        # A second slip is still a slip.
        ("10 Q front, 11 T back", "", ["time-1", "time-2"]),
        ("10 Q back, 11 T back", "", ["time-1", "time-2"]),
        ("2 P front, 10 Q back", "", ["job-1", "time-2"]),
        ("2 Q back", "T R P S Q", ["end-1", "order"]),
        ("2 Q back, 5 T back", "", ["end-1", "end-2"]),
    ],
)
def test_slips_in_problem_1001(turns, order, slips):
    """Its jobs are P (9, 8), Q (2, 10), R (15, 7), S (13, 6) and T (5, 11)."""
    assert slips_in(numbered_problem(1001), steps(turns) | {"order": order}) == slips


def test_the_page_shows_the_order_that_was_written_and_not_the_one_meant():
    shop = jl.Shop({"P": (4, 1), "Q": (5, 6), "R": (2, 3)})
    marking = marked(shop, worked(shop) | {"end-1": "front"})
    assert marking.order == [1, 3, 2] and len(marking.all_that_are("slip")) == 1
