"""For each of the course's predictions, the explorer that it is about, given its jobs.

A card builds one only to put the question's jobs back in place of somebody's own.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from ....setups_and_lags import SetupShop
from ....shop import Shop
from ...explorer import Explorer
from ...lessons.lesson_00_start_here import beat_the_order
from ...lessons.lesson_01_worked_example import timing, worked_example, working_rule
from ...lessons.lesson_02_same_order import same_order
from ...lessons.lesson_03_idle_time import idle_time, one_k
from ...lessons.lesson_04_interchange import descent, four_ks, interchange
from ...lessons.lesson_05_transitivity import transitivity
from ...lessons.lesson_06_three_stages import chain, first_job_matters, triangle
from ...lessons.lesson_07_special_case import collapse, special_case
from ...lessons.lesson_08_maximum_walk import maximum_walk, passing, search_tree
from ...lessons.lesson_10_setup_times import setups_and_lags
from ...lessons.lesson_11_second_special_case import crossings


def _books(jobs: Any) -> Explorer:
    titles = ["Atlas", "Comic", "Diary", "Novel"]
    return beat_the_order(Shop(jobs, jobs=titles, machines=["Print", "Bind"]))


def _with_setups(jobs: Any) -> Explorer:
    work = [(a, b) for _, a, _, b in jobs]
    return setups_and_lags(SetupShop(work, setups=[(s, r) for s, _, r, _ in jobs]))


def _with_lags(jobs: Any) -> Explorer:
    work = [(a, b) for a, _, b in jobs]
    return setups_and_lags(SetupShop(work, lags=[lag for _, lag, _ in jobs]))


PICTURES: dict[str, Callable[[Any], Explorer]] = {
    "the novel first": _books,
    "a slower job 2": timing,
    "a slower job 5": working_rule,
    "a faster job 3": worked_example,
    "the first swap": partial(same_order, first_order=(1, 2, 3, 4), second_order=(2, 4, 1, 3)),
    "a longer third B": partial(one_k, u=3),
    "a faster critical job": idle_time,
    "another pair": partial(interchange, j=2, algebra=False),
    "a longer first job": partial(four_ks, j=2),
    "the number of swaps": partial(descent, order=(2, 1, 3, 4)),
    "a shorter first B": lambda _: transitivity("Case 4"),
    "another chain": partial(chain, u=2, v=3),
    "a swap in the triangle": triangle,
    "a quicker first job": lambda _: first_job_matters(),
    "a quicker middle machine": collapse,
    "just outside the condition": lambda _: special_case(),
    "a shorter leading A": lambda _: special_case(),
    "a time off the walk": maximum_walk,
    "the cuts": search_tree,
    "a slower overtaker": lambda _: passing(),
    "a quicker overtaker": lambda _: passing(),
    "the other order": _with_setups,
    "a longer lag": _with_lags,
    "a longer middle time": crossings,
    "a tie in the middle": crossings,
}
