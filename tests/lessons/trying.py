"""Ways to carry out an instruction on an explorer, and to read what it then shows."""

import re

import ipywidgets as widgets

from ..explorers.driving import all_of, control, drag, press, shown
from .course import code, names_in


def do(explorer, *steps):
    """A step is a button, an order to drag into, or a control and its value."""
    for step in steps:
        if isinstance(step, str):
            press(explorer, step)
        elif isinstance(step[0], int):
            drag(explorer, step)
        else:
            control(explorer, step[0]).value = step[1]
    return shown(explorer)


def number_in(pattern, text):
    return int(re.search(pattern, text)[1])


def makespan_in(text):
    return number_in(r"makespan (\d+)", text)


def rise(e, *steps):
    return -makespan_in(do(e)) + makespan_in(do(e, *steps))


def hunt(e, rounds=30):
    """All that is shown at every step, after each of many shuffles."""
    shuffles = [b.description for b in all_of(widgets.Button, e) if "Shuffle" in b.description]
    return [
        do(e, step) for _ in range(rounds) for step in [*shuffles, *["Back"] * 7, *["Next"] * 7]
    ]


def edited(lesson, old, new):
    (source,) = (source for source in code(lesson) if old in source)
    return source.replace(old, new), dict(names_in(lesson))
