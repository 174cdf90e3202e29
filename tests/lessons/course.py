"""The lessons as a test reads them: their prose, and the names that their code leaves behind."""

import ast
import re
from functools import cache

import nbformat

from johnson_lib.exercises.predictions import course_predictions
from johnson_lib.explorers.pages.prediction.question_pictures import question_picture
from tools.refresh import NOTEBOOKS

NUMBERED = {path.stem[:2]: path.stem for path in sorted(NOTEBOOKS.glob("[01]*.ipynb"))}
LESSONS = [lesson for number, lesson in NUMBERED.items() if number != "09"]
BLANK = re.compile(r"(=|return) \.\.\.")


@cache
def cells(lesson):
    return nbformat.read(NOTEBOOKS / f"{lesson}.ipynb", 4).cells


def prose(lesson):
    """The text of each Markdown cell, by its id. The cell ID_2 continues the cell ID."""
    found = {}
    for cell in cells(lesson):
        if cell.cell_type == "markdown":
            key = cell.id.partition("_")[0]
            found[key] = f"{found.get(key, '')}\n\n{cell.source}".strip()
    return found


def code(lesson):
    return [cell.source for cell in cells(lesson) if cell.cell_type == "code"]


def given(number, name):
    """The times that a lesson's code writes out under this name."""
    source = "\n".join(code(NUMBERED[number]))
    return ast.literal_eval(re.search(f"^{name} = (.*)", source, re.M)[1])


def explorers_in(lesson, source):
    """The explorers that this code of a lesson shows, alone or under a prediction."""
    names = dict(names_in(lesson))
    names["predict"] = lambda name, jobs: question_picture(course_predictions()[name], jobs)
    for statement in map(ast.unparse, ast.parse(source).body):
        if statement.startswith(("explorers.", "lectures.", "predict(")):
            yield eval(statement, names)


def run(sources):
    """Run cells without their live outputs, which leave no names."""
    names = {}
    for source in sources:
        for statement in map(ast.unparse, ast.parse(source).body):
            if not statement.startswith(("explorers.", "lectures.", "predict(", "rebuild(")):
                exec(statement, names)
    return names


@cache
def names_in(lesson):
    return run(source for source in code(lesson) if not BLANK.search(source))
