"""A lesson's predictions agree with its notebook, and with the oracle."""

import re
from collections import Counter

import pytest

from johnson_lib.exercises.predictions import course_predictions

from ..explorers.driving import page
from .claims import file_of, prediction_test
from .course import LESSONS, code, names_in


def data_file(lesson):
    return f"johnson_lib/exercises/predictions/{lesson}.toml"


def figures(text):
    """A minus sign belongs to the figure after it."""
    return re.findall(r"[−-]?\d+(?:\.\d+)?", text)


def after_the_change(asked):
    jobs = [list(job) for job in asked.jobs]
    for name, value in asked.change.items():
        if found := re.fullmatch(r"([A-Z])_(\d)", name):
            letters = "ALB" if found[1] == "L" else "ABCD"
            jobs[int(found[2]) - 1][letters.index(found[1])] = value
    return jobs


@pytest.mark.parametrize("name", course_predictions())
def test_the_answer_and_every_figure_follow_from_the_jobs(name):
    asked = course_predictions()[name]
    work_out = prediction_test(name, asked.lesson).work_out
    answer, summaries = work_out(asked.jobs, after_the_change(asked))
    advice = f"Correct {name!r} in {data_file(asked.lesson)}, or else {file_of(asked.lesson)}."
    assert asked.answer == str(answer), f"The oracle's answer is {answer}. {advice}"
    reasons = [f"{choice}: {reason}" for choice, reason in asked.reasons.items()]
    texts = [asked.question, asked.instruction, *reasons]
    assert len(texts) == len(summaries), f"Each text needs one summary. {advice}"
    for text, summary in zip(texts, summaries, strict=True):
        assert figures(text) == figures(summary), f"{text!r} should have {summary!r}. {advice}"


@pytest.mark.parametrize("lesson", LESSONS)
def test_a_lesson_asks_each_prediction_of_its_data_file_once(lesson):
    in_notebook = re.findall(r'predict\(\s*"(.*?)"', "\n".join(code(lesson)))
    in_data_file = [
        name
        for name, asked in course_predictions().items()
        if asked.lesson == lesson and not asked.replaced_by
    ]
    assert Counter(in_notebook) == Counter(in_data_file), (
        f'Each prediction in {data_file(lesson)} needs one cell predict("NAME", jobs) in '
        f"notebooks/{lesson}.ipynb, and each such cell needs its prediction in that file."
    )


@pytest.mark.parametrize("lesson", LESSONS)
def test_each_question_opens_on_the_picture_that_it_is_about(lesson):
    calls = re.findall(r"^predict\(.*", "\n".join(code(lesson)), re.M)
    assert calls
    for call in calls:
        is_astray = "jl-astray" in page(eval(call, dict(names_in(lesson))))
        assert not is_astray, (
            f"{call} shows other jobs or settings than the question is about. Make `jobs` and "
            f"`start` in {data_file(lesson)} agree with notebooks/{lesson}.ipynb."
        )
