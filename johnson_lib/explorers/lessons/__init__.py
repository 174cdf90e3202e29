"""The explorers of the numbered lessons, with one module for each lesson.

In a module, each function that draws a scene is followed by the function that adds its controls.
Begin with `lesson_00_start_here.py`, which is the shortest.
"""

from .lesson_00_start_here import beat_the_order
from .lesson_01_worked_example import all_orders, timing, worked_example, working_rule
from .lesson_02_same_order import same_order
from .lesson_03_idle_time import idle_time, one_k
from .lesson_04_interchange import descent, four_ks, interchange
from .lesson_05_transitivity import transitivity
from .lesson_06_three_stages import chain, first_job_matters, middle_still, triangle
from .lesson_07_special_case import collapse, mirror, special_case
from .lesson_08_maximum_walk import bound, maximum_walk, passing, search_tree
from .lesson_10_setup_times import setups_and_lags
from .lesson_11_second_special_case import crossings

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
    "one_k",
    "passing",
    "same_order",
    "search_tree",
    "setups_and_lags",
    "special_case",
    "timing",
    "transitivity",
    "triangle",
    "worked_example",
    "working_rule",
]
