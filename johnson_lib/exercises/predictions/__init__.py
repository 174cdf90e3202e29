"""Questions that a student answers before making a change to a picture.

The course's own questions are in the TOML files of this folder, with one file for each lesson.
Begin with `00_start_here.toml`, which has one question. docs/predictions.md describes the fields.
"""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cache
from importlib.resources import files
from typing import Any

from ...errors import ShopError
from ...support.exact import as_text
from ..written import Unreadable, read_figure


@dataclass(frozen=True)
class Prediction:
    """A question, its right `answer`, and the `reasons` that explain each likely answer.

    The keys of `reasons` are the choices that the student sees, in that order. If the prediction
    `takes_a_number`, the keys are likely numbers, and the student sees none of them.

    A question about an explorer gives its `change` as settings, such as {"A_2": 7}, and in words
    as an `instruction`. By default it is about the explorer as it opens. It may instead name its
    own `jobs`, and give in `start` any other settings that it needs.
    """

    question: str
    answer: str
    reasons: Mapping[str, str] = field(default_factory=dict)
    takes_a_number: bool = False
    _: KW_ONLY
    instruction: str = ""
    change: Mapping[str, Any] = field(default_factory=dict)
    jobs: Sequence[Sequence[float]] = ()
    start: Mapping[str, Any] = field(default_factory=dict)
    replaced_by: str = ""

    def __post_init__(self) -> None:
        if self.answer not in self.reasons:
            raise ShopError(f"The answer {self.answer!r} needs a reason of its own.")

    def foreseen(self, given: str) -> str | None:
        """The key of `reasons` that means the same as `given`, if there is one."""
        if given in self.reasons:
            return given
        if self.takes_a_number and (number := _number_in(given)):
            return next((text for text in self.reasons if _number_in(text) == number), None)
        return None

    def is_right(self, given: str) -> bool:
        """Whether a choice's text, or a number as a student wrote it, is the answer."""
        return self.foreseen(given) == self.answer


@dataclass(frozen=True, kw_only=True)
class CoursePrediction(Prediction):
    """One of the course's own predictions, which also knows its lesson and its explorer."""

    lesson: str  # the notebook's name, without .ipynb
    explorer: str  # a name in `johnson_lib.explorers`
    arguments: Mapping[str, Any] = field(default_factory=dict)  # for the explorer, after the jobs
    names: Mapping[str, Sequence[str]] = field(default_factory=dict)  # of the jobs and machines
    columns: str = ""  # for jobs with setups or lags, a letter for each time, such as "ALB"
    # Saved work contains the text of a choice. This maps each earlier text to today's.
    reworded: Mapping[str, str] = field(default_factory=dict)

    def foreseen(self, given: str) -> str | None:
        return super().foreseen(self.reworded.get(given, given))


def _number_in(text: str) -> str | None:
    try:
        return as_text(read_figure(text))
    except Unreadable:
        return None


@cache
def course_predictions() -> dict[str, CoursePrediction]:
    """All the course's predictions by name, in the order of the lessons."""
    found: dict[str, CoursePrediction] = {}
    for file in sorted(files(__package__).iterdir(), key=lambda file: file.name):
        if not file.name.endswith(".toml"):
            continue
        entries = tomllib.loads(file.read_text("utf-8"))
        shared = {"lesson": file.name.removesuffix(".toml"), "jobs": entries.pop("jobs", ())}
        for name, entry in entries.items():
            if name in found:
                raise ShopError(f"The prediction {name!r} is in two files. Rename the new one.")
            try:
                found[name] = CoursePrediction(**(shared | entry))
            except (TypeError, ShopError) as error:
                raise ShopError(f"In {file.name}, {name!r} is wrong: {error}") from error
    return found
