"""Each exercise as its notebook prints it: left blank, solved, and answered wrongly."""

import ast
import re
from itertools import permutations

import pytest

from johnson_lib.exercises import check
from johnson_lib.exercises.checks.catalogue import CHECKS

from ...lessons import course

WRONG = {
    "1.1": [(1, 2, 3, 4, 5)],
    "1.2": [(2, 4, 3, 1, 5), 29, (2, 11)],
    "1.3": [[(1, 2), (3, 4)]],
    "1.4": [lambda jobs: range(1, len(jobs) + 1)],
    "2.1": [4],
    "2.2": [[(1, 2), (3, 4)], (1, 2), (2, 1)],
    "2.3": [lambda first, second: sum(x != y for x, y in zip(first, second, strict=True))],
    "3.1": [(1, 0, 1, 3)],
    "3.2": [[(1, 2), (1, 2), (1, 2)]],
    "3.3": [len],
    "4.1": [3, 4],
    "4.2": [[(2, 1), (1, 2)]],
    "4.3": [lambda first, second: first[0] > second[0]],
    "5.1": [[1]],
    "5.2": [[(2, 1), (1, 1), (1, 2)]],
    "5.3": [lambda jobs: range(len(jobs), 0, -1)],
    "6.1": [1, 3],
    "6.2": [(1, 1, 1), (1, 4, 1)],
    "6.3": [lambda jobs: jobs[0][0] + jobs[0][1]],
    "7.1": [(1, 2, 3, 4)],
    "7.2": [[(1, 2, 2), (1, 4, 2), (3, 4, 4)]],
    "7.3": [lambda jobs: all(a >= b for a, b, _ in jobs)],
    "8.1": [23],
    "8.2": [[(3, 3, 3, 3), (3, 1, 1, 3)]],
    "8.3": [lambda jobs: sum(map(sum, jobs))],
    "1.1b": [(1, 2, 3, 4, 5)],
    "1.2b": [(5, 2, 4, 3, 1), 29, (3, 6)],
    "5.2b": [(1, 1)],
    "5.3b": [lambda jobs: True],
    "6.2b": [(1, 4, 2), (2, 1, 3)],
    "7.1b": [(1, 2, 3, 4)],
    "8.4": [(33, 27, 23, 28), [1]],
    "10.1": [(3, 2, 1, 4), 35],
    "10.2": [(1, 2, 3, 4), 21],
    "10.3": [lambda jobs: sum(map(sum, jobs))],
    "11.1": [11, 5],
    "11.2": [[(2, 1, 2), (1, 1, 2)]],
    "11.3": [lambda leader, follower: sum(leader) + sum(follower)],
}


@pytest.mark.parametrize("lesson", course.LESSONS[1:])
def test_blank_is_polite_and_the_printed_solution_passes(lesson):
    cells, checked = course.cells(lesson), []
    asked = [i for i, cell in enumerate(cells) if re.search(r"\*\*Exercise \d+\.\d", cell.source)]
    assert len(asked) in (3, 4)
    names = course.run(cell.source for cell in cells[: asked[0]] if cell.cell_type == "code")
    closing = len(cells) - 1  # the cell that links to My work
    for start, end in zip(asked, [*asked[1:], closing], strict=True):
        question, code, hidden = (cell.source for cell in cells[start:end])
        number = re.search(r"Exercise (\d+\.\d)", question)[1]
        assert re.findall("<details><summary>(.*?)<", hidden) == ["Hint", "Solution"]
        if "Prove it" in question:
            assert code == f'rebuild("Exercise {number}")'
            continue
        call = ast.unparse(ast.parse(code).body[-1])
        exec(code, names)
        assert str(eval(call, names)).startswith("No answer yet")
        exec(re.search(r"```python\n(.*?)```", hidden, re.S)[1], names)
        assert str(eval(call, names)).startswith("✓")
        newest = f"{number}b" if f"{number}b" in CHECKS else number
        assert call.startswith((f"check('{newest}'", "jl.check_rule"))
        checked.append(number)
    assert checked == [key for key in CHECKS if re.fullmatch(rf"{int(lesson[:2])}\.\d", key)]


@pytest.mark.parametrize("exercise", CHECKS)
def test_a_wrong_answer_fails(exercise):
    assert str(check(exercise, *WRONG[exercise])).startswith("✗")


@pytest.mark.parametrize("exercise", CHECKS)
@pytest.mark.parametrize("nonsense", ["seven", -1, [], [[1, "x"]], {1: 2}, lambda *_: "x"])
def test_nonsense_gets_words_and_no_traceback(exercise, nonsense):
    assert not check(exercise, *[nonsense] * len(WRONG[exercise])).passed


def test_other_right_answers_pass():
    assert check("7.1", (4, 2, 1, 3)).passed
    assert check("6.1", 3, 3).passed
    assert check("1.3", [(0.5, 0.1), (7, 30), (8, 8)]).passed


def test_the_exercises_on_setups_and_lags_need_their_rule():
    for key, finish in (("10.1", 34), ("10.2", 21)):
        assert sum(check(key, order, finish).passed for order in permutations(range(1, 5))) == 1


@pytest.mark.parametrize(
    ("key", "order", "finish", "told"),
    [
        ("10.2", "4-3-1-2", "31 hours", "made-up shop"),
        ("10.2", "4-3-1-2", 16, "when machine 1 finishes"),
        ("10.2", "4-3-1-2", 20, "left out the lags"),
        ("10.2", "4-3-1-2", 22, "22 is too late. A job's B starts when its lag is over"),
        ("10.2", "4-3-1-2", 19, "job 3 leaves machine 1 at 4, and machine 2 at 12"),
        ("10.2", "3-4-1-2", ..., "Perhaps you left out the lags"),
        ("10.1", "3-2-1-4", 40, "made each setup on machine 2 wait for its job"),
        ("10.1", "3-2-1-4", 33, "33 is too early. Machine 2 is set up as soon as it is free"),
        ("10.1", "3-2-1-4", 33, "job 2 leaves machine 1 at 13, and machine 2 at 22"),
    ],
)
def test_a_slip_with_setups_or_lags_gets_a_way_on(key, order, finish, told):
    assert told in check(key, order, finish).message
