"""Every figure in the lessons' prose is the oracle's, and its arithmetic is right."""

import pytest

from .claims import file_of, quoted
from .course import NUMBERED, prose
from .prose import equations_in, figures_in, first_wrong_figure

each_lesson = pytest.mark.parametrize("number", NUMBERED)


@each_lesson
def test_every_figure_is_the_oracles(number):
    expected = quoted(number).FIGURES
    texts = prose(NUMBERED[number])
    gone = set(expected) - set(texts)
    assert not gone, f"No Markdown cell has these ids. Remove them from {file_of(number)}."
    faults = {key: first_wrong_figure(text, expected.get(key, [])) for key, text in texts.items()}
    wrong = [f"cell {key}: {fault}" for key, fault in faults.items() if fault]
    advice = (
        f"Correct these figures in notebooks/{NUMBERED[number]}.ipynb. If you added or removed a "
        f"figure, do the same in FIGURES in {file_of(number)}."
    )
    assert not wrong, "\n".join([advice, *wrong])


@each_lesson
def test_worked_arithmetic_is_right(number):
    equations = [found for text in prose(NUMBERED[number]).values() for found in equations_in(text)]
    assert [(formula, sides) for formula, sides in equations if len(set(sides)) > 1] == []


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        (r"For jobs 2 and 3, is $\max(8, 9) \le \max(4, 6)$?", ["8", "9", "4", "6"]),
        (r"$K_{u+1}$ has $u - 1$ of them, and $K_2 = 7 - 3$ on machine 2.", ["7", "3"]),
        ("Job 3 has 4, -1 and 0.5, as in [1. The rule](01.ipynb) of 1954.", ["4", "-1", "0.5"]),
    ],
)
def test_figures_are_told_from_names(text, figures):
    assert [found[0] for found in figures_in(text)] == figures


@pytest.mark.parametrize(
    ("text", "sides"),
    [
        (r"$K'_2 = T - A_2 = 11 + 7 = 4$", [18, 4]),
        (r"$\max(3, 0) + 5 = \min(8,\, 5)$", [8, 5]),
        (r"$$9 = \underbrace{(3 + 6)}_{A\text{'s}} - \big[2 \times 2\big].$$", [9, 5]),
        ("$$K = 1 + 1$$\n\n$$= 3$$", [2, 3]),
        ("| 1, 2 | **5 + 14 = 20** |", [19, 20]),
    ],
)
def test_each_way_of_writing_a_sum_is_worked_out(text, sides):
    assert [values for _, values in equations_in(text)] == [sides]
