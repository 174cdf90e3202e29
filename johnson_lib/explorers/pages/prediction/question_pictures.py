"""Build the explorer that one of the course's predictions names in its data file."""

from typing import Any

from ....exercises.predictions import CoursePrediction
from ....setups_and_lags import SetupShop
from ....shop import Shop, as_shop
from ... import lessons
from ...explorer import Explorer


def question_picture(asked: CoursePrediction, jobs: Any = None) -> Explorer:
    """The question's explorer, with the question's own jobs unless others are given."""
    if jobs is None:
        jobs = _own_shop(asked)
    elif not isinstance(jobs, SetupShop):
        jobs = as_shop(jobs)
    make = getattr(lessons, asked.explorer)
    if len(jobs) != len(asked.jobs):
        return make(jobs)  # the arguments name positions that these jobs may not have
    return make(jobs, **asked.arguments)


def _own_shop(asked: CoursePrediction) -> Shop | SetupShop:
    if not asked.columns:
        return Shop(asked.jobs, **asked.names)
    column = dict(zip(asked.columns, zip(*asked.jobs, strict=True), strict=True))
    work = list(zip(column["A"], column["B"], strict=True))
    setups = list(zip(column["S"], column["R"], strict=True)) if "S" in column else None
    return SetupShop(work, setups=setups, lags=column.get("L"))
