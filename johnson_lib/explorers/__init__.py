"""Sliders and buttons around the charts. Each function returns an explorer of its own."""

from .lessons.lesson_00_start_here import beat_the_order
from .lessons.lesson_01_worked_example import all_orders, timing, worked_example, working_rule
from .lessons.lesson_02_same_order import same_order
from .lessons.lesson_03_idle_time import idle_time, one_k
from .lessons.lesson_04_interchange import descent, four_ks, interchange
from .lessons.lesson_05_transitivity import transitivity
from .lessons.lesson_06_three_stages import chain, first_job_matters, middle_still, triangle
from .lessons.lesson_07_special_case import collapse, mirror, special_case
from .lessons.lesson_08_maximum_walk import bound, maximum_walk, passing, search_tree
from .lessons.lesson_10_setup_times import setups_and_lags
from .lessons.lesson_11_second_special_case import crossings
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
