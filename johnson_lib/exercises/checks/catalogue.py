"""Which check belongs to which exercise. Questions, hints and solutions are in the notebooks."""

from collections.abc import Callable
from dataclasses import replace
from inspect import Parameter, signature
from typing import Any

from ...errors import ShopError
from ...support.validation import counted
from ...work.current import current_record
from ...work.entries import ExerciseWork
from . import many_stage_checks as many
from . import second_case_checks as second_case
from . import setup_checks as setups
from . import two_stage_checks as two
from .rule_check import check_rule
from .student_code import is_blank
from .verdict import NOTHING, UNANSWERED, Verdict, refused
from .worked_answer import check_answer

# Each has one optimal order, which the usual wrong methods miss.
ONE_BEST_ORDER: dict[str, list[tuple[int, ...]]] = {
    "1.1b": [(8, 3), (7, 9), (5, 4), (3, 2), (5, 6)],
    "1.2b": [(2, 1), (8, 9), (8, 4), (8, 5), (3, 7)],
    "7.1b": [(7, 5, 10), (11, 1, 5), (7, 2, 9), (7, 5, 3)],
}


def order_for(jobs: Any) -> Callable[..., Verdict]:
    return lambda order: check_answer(jobs, order)


def figures_for(jobs: Any) -> Callable[..., Verdict]:
    return lambda order, finish=..., idle=...: check_answer(jobs, order, finish, idle)


# A released key keeps its meaning, since students' copies call it. A changed exercise gets a "b".
CHECKS: dict[str, Callable[..., Verdict]] = {
    "1.1": order_for([(3, 6), (7, 2), (4, 7), (5, 3), (7, 4)]),
    "1.1b": order_for(ONE_BEST_ORDER["1.1b"]),
    "1.2": figures_for([(6, 3), (2, 5), (9, 6), (4, 4), (8, 2)]),
    "1.2b": figures_for(ONE_BEST_ORDER["1.2b"]),
    "1.3": two.shortest_a_fails,
    "1.4": check_rule,
    "2.1": two.swap_count,
    "2.2": two.different_orders_tie,
    "2.3": two.disagreements,
    "3.1": two.k_by_hand,
    "3.2": two.waits_every_time,
    "3.3": two.critical_position,
    "4.1": two.sides_by_hand,
    "4.2": two.swap_without_gain,
    "4.3": two.should_swap,
    "5.1": two.cases_by_hand,
    "5.2": two.neighbours_mislead,
    "5.2b": two.longest_go_between,
    "5.3": check_rule,
    "5.3b": two.every_pair_agrees,
    "6.1": many.greatest_cell,
    "6.2": many.preference_flips((5, 1, 4), (2, 5, 1)),
    "6.2b": many.preference_flips((7, 1, 4), (4, 2, 5)),
    "6.3": many.delay_in_one_pass,
    "7.1": order_for([(8, 3, 5), (6, 4, 9), (7, 2, 2), (5, 5, 8)]),
    "7.1b": order_for(ONE_BEST_ORDER["7.1b"]),
    "7.2": many.near_miss,
    "7.3": many.guaranteed,
    "8.1": many.walk_by_hand,
    "8.2": many.passing_gains,
    "8.3": many.lower_bound,
    "8.4": many.first_branches,
    "10.1": setups.order_and_makespan(setups.WITH_SETUPS, "SARB", "(S + A − R, B)"),
    "10.2": setups.order_and_makespan(setups.WITH_LAGS, "ALB", "(A + L, L + B)"),
    "10.3": setups.timing_with_lags,
    "11.1": second_case.crossings_by_hand,
    "11.2": second_case.ties_mislead,
    "11.3": second_case.longest_crossing,
}


def check(exercise: str, *answers: Any) -> Verdict:
    """Check the answer to one of the course's exercises.

    >>> print(check("2.1", ...))
    No answer yet. When you are ready, replace the ... and run this cell again.
    """
    if (checker := CHECKS.get(str(exercise))) is None:
        raise ShopError(f"There is no check for {exercise!r}. There are: {', '.join(CHECKS)}.")
    wanted = signature(checker).parameters
    if len(answers) != len(wanted):
        takes = counted(len(wanted), "answer")
        raise ShopError(f"Exercise {exercise} takes {takes}: {list(wanted)}.")
    verdict = _verdict_of(checker, answers)
    if not verdict.answered:
        return verdict
    record = current_record()
    before = record.work.exercises.get(str(exercise), ExerciseWork())
    record.keep(str(exercise), before.checked(verdict.passed, str(verdict)))
    return replace(verdict, saved_with=record.metadata())


def _verdict_of(checker: Callable[..., Verdict], answers: tuple[Any, ...]) -> Verdict:
    wanted = signature(checker).parameters
    blanks = [name for name, answer in zip(wanted, answers, strict=True) if is_blank(answer)]
    if len(blanks) == len(wanted):
        return UNANSWERED
    if any(answer is None for answer in answers):
        return NOTHING
    if any(map(_has_a_gap, answers)):
        return Verdict(False, "You have made a start, but there is still a ... inside your answer.")
    to_do = f"Still to fill in: {' and '.join(blanks)}."
    # A part with a default can wait, while the others are marked.
    if any(wanted[name].default is Parameter.empty for name in blanks):
        return Verdict(False, f"You have made a start. {to_do}")
    try:
        verdict = checker(*answers)
    except ShopError as error:
        return refused(error)
    return Verdict(False, f"Right so far. {to_do}") if blanks and verdict else verdict


def _has_a_gap(answer: Any, depth: int = 2) -> bool:
    inside = answer if depth and isinstance(answer, list | tuple) else ()
    return any(part is ... or _has_a_gap(part, depth - 1) for part in inside)
