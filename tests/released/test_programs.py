"""Students keep their copies, and their programs.

Version 1 is commit 687dc65, version 2 is 8a027d7, and version 3 is 8a0c062. The JSON files were
taken from those commits, and never change.
"""

import ast
import doctest
import importlib
import inspect
import json
from functools import reduce
from pathlib import Path

import pytest

from johnson_lib import explorers
from johnson_lib.charts.still import Still
from johnson_lib.exercises import problem_set
from johnson_lib.exercises.checks.catalogue import CHECKS
from johnson_lib.exercises.practice.problems import numbered_problem
from johnson_lib.exercises.proofs import PROOFS
from johnson_lib.exercises.proofs.attempts import judge
from johnson_lib.work.entries import ProofWork
from johnson_lib.work.plain_data import from_data
from tools.refresh import NOTEBOOKS

VERSION_1, VERSION_2, VERSION_3 = (
    json.loads((Path(__file__).parent / f"version_{number}.json").read_text("utf-8"))
    for number in (1, 2, 3)
)
LATER = {2: VERSION_2, 3: VERSION_3}
NOTEBOOK_CODE = {(1, name): cells for name, cells in VERSION_1.items()}
for number, release in LATER.items():
    NOTEBOOK_CODE |= {(number, name): cells for name, cells in release["notebooks"].items()}
DEEP_IMPORTS = """charts.scene.Scene explorers.explorer.Explorer explorers.time_sliders.TimeSliders
    same_order.repair interchange.walk_to_optimum three_stages.triangle"""
NAMES_IN_VERSION_1 = {
    "": """Schedule Shop ShopError ShopWarning Solution Timetable Verdict all_makespans brute_force
        cds_order check_answer check_rule f_value gantt h_values johnson_order k_values
        lemma_2_cases longest_walk neh_order parse_shop picture read_shop relation_ii rule_steps
        schedule_csv solve theorem_2_conditions three_stage_order violations x_values y_values""",
    ".explorers": """all_orders beat_the_order descent first_job_matters idle_time interchange
        maximum_walk passing same_order search_tree special_case transitivity triangle
        worked_example working_rule your_own_jobs""",
    ".exercises": "ProblemSet Verdict check check_answer check_rule problem_set",
    ".examples": "FOUR_STAGES WORKED_EXAMPLE taillard",
    ".charts": "gantt picture",
    ".reading": "parse_shop read_shop schedule_csv",
}


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Still, "png", lambda still: b"")  # most of the time, and tested elsewhere


def shown(statement, names):
    """Run a cell's last statement, and display its value as a notebook would."""
    if not isinstance(statement, ast.Expr):
        return exec(ast.unparse(statement), names)
    value = eval(ast.unparse(statement), names)
    for method in ("_ipython_display_", "_repr_mimebundle_", "_repr_html_"):
        getattr(value, method, lambda: None)()
    return value


@pytest.mark.parametrize(
    ("version", "name"),
    [key if key[0] == 3 else pytest.param(*key, marks=pytest.mark.full) for key in NOTEBOOK_CODE],
)
def test_a_released_notebook_runs_and_its_solutions_pass(version, name):
    assert (NOTEBOOKS / name).exists()
    names = {}
    for cell in NOTEBOOK_CODE[version, name]:
        *body, last = ast.parse(cell["code"]).body
        exec(ast.unparse(body), names)
        value = shown(last, names)
        if "solution" in cell:
            assert not value.answered
            exec(cell["solution"], names)
            assert shown(last, names).passed


@pytest.mark.parametrize("module", NAMES_IN_VERSION_1)
def test_released_names_are_still_public(module):
    found = importlib.import_module(f"johnson_lib{module}")
    for name in NAMES_IN_VERSION_1[module].split():
        assert name in found.__all__ and hasattr(found, name)


def assert_takes(function, released):
    """`released` is such as "shop order= * ties=", where = marks an argument with a default."""
    signature = inspect.signature(function)
    by_place, _, rest = released.partition("*")
    star, *by_name = rest.split(" ")
    names = by_place.replace("=", "").split()
    assert list(signature.parameters)[: len(names)] == names
    most = dict.fromkeys(word.rstrip("=") for word in by_name)
    if star.startswith("*"):
        signature.bind(*names, any_keyword=None)
    elif star:
        signature.bind(*names, "one more", "and another", **most)
    else:
        signature.bind(*names, **most)
    signature.bind(**{word: None for word in by_place.split() + by_name if "=" not in word})


def each_of(part):
    return [(number, key) for number, release in LATER.items() for key in release[part]]


@pytest.mark.parametrize(("version", "module"), each_of("names"))
def test_released_names_take_the_same_arguments(version, module):
    found = importlib.import_module(module)
    for name, released in LATER[version]["names"][module].items():
        assert name.split(".")[0] in found.__all__
        value = reduce(getattr, name.split("."), found)
        if released is not None:
            assert_takes(value, released)


@pytest.mark.parametrize(("version", "page"), each_of("docs"))
def test_the_examples_of_the_released_docs(version, page):
    text = "".join(LATER[version]["docs"][page])
    test = doctest.DocTestParser().get_doctest(text, {}, page, None, None)
    assert doctest.DocTestRunner().run(test) == (0, text.count(">>> "))


@pytest.mark.parametrize("release", LATER.values(), ids=LATER)
def test_released_predictions_proofs_and_exercises_keep_their_names(release):
    for name in release["predictions"]:
        assert repr(explorers.predict(name)).startswith("Predict.")
    for name in release["proofs"]:
        assert repr(explorers.rebuild(name)).startswith(name)
    assert set(release["exercises"]) <= set(CHECKS)


@pytest.mark.parametrize("name", VERSION_3["finished_boards"])
def test_a_finished_board_stays_finished(name):
    work = from_data(ProofWork, VERSION_3["finished_boards"][name])
    assert judge(PROOFS[name], work).unaided
    assert set(VERSION_3["false_lines"][name]) <= set(PROOFS[name].all_lines)


def test_a_released_number_or_seed_gives_the_same_shop():
    for number, rows in VERSION_2["practice"].items():
        assert str(numbered_problem(int(number)).rows()) == rows
    for released in VERSION_2["problem_sets"]:
        shops = problem_set(**released["arguments"]).shops
        assert [str(shop.rows()) for shop in shops] == released["shops"]


@pytest.mark.parametrize("path", DEEP_IMPORTS.split())
def test_the_deep_imports_of_the_released_docs(path):
    module, name = path.rsplit(".", 1)
    assert callable(getattr(importlib.import_module(f"johnson_lib.{module}"), name))
