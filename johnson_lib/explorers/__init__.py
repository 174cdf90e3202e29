"""Everything in a notebook that a student can move or click.

An explorer is a picture with controls. Begin with `explorer.py`, which joins the two, and then
read `controls.py` and `time_sliders.py`. `lessons/` and `lectures/` contain the course's own
explorers. `pages/` has the pages that save a student's work, and `widgets/` has the code that
talks to the browser. Each function below returns a new explorer or page.
"""

from .lessons import (
    all_orders,
    beat_the_order,
    bound,
    chain,
    collapse,
    crossings,
    descent,
    first_job_matters,
    four_ks,
    idle_time,
    interchange,
    maximum_walk,
    middle_still,
    mirror,
    one_k,
    passing,
    same_order,
    search_tree,
    setups_and_lags,
    special_case,
    timing,
    transitivity,
    triangle,
    worked_example,
    working_rule,
)
from .pages.my_work.my_work import my_work
from .pages.own_jobs.your_own_jobs import your_own_jobs
from .pages.practice.practice import practice
from .pages.prediction.prediction_card import predict
from .pages.proof.proof_board import rebuild

__all__ = [
    "all_orders",
    "beat_the_order",
    "bound",
    "chain",
    "collapse",
    "crossings",
    "descent",
    "first_job_matters",
    "four_ks",
    "idle_time",
    "interchange",
    "maximum_walk",
    "middle_still",
    "mirror",
    "my_work",
    "one_k",
    "passing",
    "practice",
    "predict",
    "rebuild",
    "same_order",
    "search_tree",
    "setups_and_lags",
    "special_case",
    "timing",
    "transitivity",
    "triangle",
    "worked_example",
    "working_rule",
    "your_own_jobs",
]
