"""Every experiment that a lesson proposes is made on its own explorer, and turns out so."""

import re
from collections import Counter

import pytest

from johnson_lib.exercises.proofs import PROOFS
from johnson_lib.explorers.lectures.line_by_line import LineByLine

from ..explorers.driving import sliders
from .claims import experiment_tests, file_of
from .course import LESSONS, cells, code, explorers_in, prose

EXPERIMENTS = experiment_tests()


def explorer_beside(words):
    """The explorer in the cell after these words, or else in the cell before."""
    ((lesson, at),) = (
        (lesson, i)
        for lesson in LESSONS
        for i, cell in enumerate(cells(lesson))
        if words in " ".join(cell.source.split())
    )
    beside = (cells(lesson)[i] for i in (at + 1, at - 1, at - 2))
    sources = [cell.source for cell in beside if cell.cell_type == "code"]
    found = explorers_in(lesson, "\n".join(sources))
    return next(explorer for explorer in found if not isinstance(explorer, LineByLine))


def test_each_proof_is_in_one_lesson():
    source = "\n".join(source for lesson in LESSONS for source in code(lesson))
    assert Counter(re.findall(r'rebuild\("(.*?)"', source)) == Counter(list(PROOFS))


@pytest.mark.parametrize("lesson", LESSONS)
def test_each_lesson_is_listed_at_the_start_and_ends_with_a_link_to_my_work(lesson):
    assert "](my_work.ipynb)" in cells(lesson)[-1].source
    assert lesson == LESSONS[0] or f"]({lesson}.ipynb)" in "".join(prose(LESSONS[0]).values())


@pytest.mark.parametrize("lesson", LESSONS[1:])
def test_each_lesson_says_what_it_needs_and_how_long_it_takes(lesson):
    opening = " ".join(cells(lesson)[0].source.split())
    assert ("core lesson" if lesson < "08" else "further reading") in opening
    assert "needs" in opening and "](glossary.ipynb)" in opening
    minutes = int(re.search(r"about (\d+) minutes", opening)[1])
    has_a_stop = any("a good place to stop" in cell.source for cell in cells(lesson))
    assert has_a_stop == ("a place to stop" in opening) == (minutes > 50)


@pytest.mark.parametrize("lesson", LESSONS)
def test_steppers_begin_at_the_beginning(lesson):
    for made in explorers_in(lesson, "\n".join(code(lesson))):
        steppers = [s for s in sliders(made) if s.description.isalpha()]
        assert [s.value for s in steppers] == [s.min for s in steppers]


@pytest.mark.parametrize(
    "words",
    [
        pytest.param(words, marks=pytest.mark.full) if test.slow else words
        for words, test in EXPERIMENTS.items()
    ],
)
def test_an_experiment_turns_out_as_promised(words):
    test = EXPERIMENTS[words]
    explorer = None if test.in_code else explorer_beside(f"**Try it:** {words}")
    assert test.carry_out(explorer), f"“Try it: {words}” does not give what the lesson promises."


@pytest.mark.parametrize("lesson", LESSONS)
def test_every_experiment_is_carried_out(lesson):
    text = " ".join(" ".join(prose(lesson).values()).split())
    for proposed in text.split("**Try it:** ")[1:]:
        assert proposed.startswith(tuple(EXPERIMENTS)), (
            f"Nothing carries out “Try it: {proposed[:40]}”. Add a function to {file_of(lesson)}, "
            "and mark it with @experiment and those first words."
        )
