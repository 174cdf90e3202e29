"""The exercises of notebook 11."""

from itertools import product

import pytest

from johnson_lib.exercises import check

from ...lessons.figures import may_precede, span


@pytest.mark.parametrize(
    ("key", "answers", "told"),
    [
        ("11.1", [11, 26], "With x first, the longest crossing is not 11. That is what it leaves"),
        ("11.1", [20, 23], "With y first, the longest crossing is not 23. There is a longer"),
        ("11.1", [31, 26], "None is that long"),
        ("11.2", [[(5, 2, 1), (1, 2, 5)]], "On (A, B), (II) is false for x and y"),
        ("11.2", [[(2, 2, 1), (2, 2, 5)]], "On (B, C), (II) is false for x and y"),
        ("11.2", [[(2, 1, 2), (1, 1, 2)]], "x first takes 7, and y first 6. Putting y first must"),
        ("11.3", [lambda x, y: x[0] + x[1] + y[1] + y[2]], "the longest crossing is"),
    ],
)
def test_each_error_gets_its_own_words(key, answers, told):
    verdict = check(key, *answers)
    assert not verdict.passed and told in verdict.message


def test_a_pair_passes_just_when_it_meets_the_exercise():
    passed = []
    for ax, by, cy in product((0, 1, 2, 3), repeat=3):
        x, y = (ax, 1, 1), (1, by, cy)
        allowed = may_precede(x[:2], y[:2]) and may_precede(x[1:], y[1:])
        passed.append(check("11.2", [x, y]).passed)
        assert passed[-1] == (allowed and span([y, x]) <= 0.75 * span([x, y]))
    assert any(passed)
