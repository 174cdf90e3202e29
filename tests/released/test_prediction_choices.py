"""Saved work contains the text of a choice, so each released text must keep its meaning."""

import json
from pathlib import Path

import pytest

from johnson_lib.exercises.predictions import course_predictions

RELEASED = json.loads(Path(__file__).with_name("prediction_choices.json").read_text("utf-8"))
# A typed number is judged by its value, and has no wording.
WITH_CHOICES = [name for name in RELEASED if not course_predictions()[name].takes_a_number]


@pytest.mark.parametrize("name", WITH_CHOICES)
def test_a_released_choice_is_still_known_and_judged_the_same(name):
    asked, released = course_predictions()[name], RELEASED[name]
    for choice in released["choices"]:
        assert asked.foreseen(choice), (
            f"Students have saved {choice!r}. Under {name!r} in {asked.lesson}.toml, add the line "
            f'reworded."{choice}" = "THE NEW TEXT".'
        )
        assert asked.is_right(choice) == (choice == released["answer"])
