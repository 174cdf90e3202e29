"""Check an order, makespan and idle times worked out by hand."""

from dataclasses import replace
from typing import Any

from ...errors import ShopError
from ...schedule import Schedule
from ...shop import Shop, as_shop
from ...solving.solver import Solution, solve
from ...support.exact import Number, as_text
from ..written import read_figure, read_idle, read_order
from .comparing import agrees, is_slower
from .figure_faults import idle_fault, makespan_fault, mistaken_for_makespan, perhaps
from .order_faults import order_fault
from .student_code import is_blank
from .verdict import NOTHING, UNANSWERED, Verdict, difference, refused


def check_answer(shop: Any, order: Any = None, makespan: Any = None, idle: Any = None) -> Verdict:
    """Check whichever of an order, a makespan and idle times are given. Each may be text.

    Any optimal order passes. With no order, the figures must be those of an optimal one. `idle`
    is a figure for each machine, or one for the last, or a total that is labelled so.

    >>> print(check_answer([[4, 1], [2, 3]], "J2 → J1", makespan="7 hours", idle=(1, 3)))
    ✓ Passed. No order is faster, and your figures are right.
    >>> check_answer([[4, 1], [2, 3]], makespan=7).passed
    True
    """
    shop = as_shop(shop)
    try:
        if _is_given(order):
            return _check_with_order(shop, order, makespan, idle)
        if _is_given(makespan) or _is_given(idle):
            return _check_figures_alone(shop, makespan, idle)
    except ShopError as error:
        return refused(error)
    return NOTHING if order is None else UNANSWERED


def _is_given(answer: Any) -> bool:
    return answer is not None and not is_blank(answer)


def _check_with_order(shop: Shop, order: Any, makespan: Any, idle: Any) -> Verdict:
    written = read_order(shop, order)
    plan = Schedule(shop, written.order)
    faults = []
    if _is_given(makespan):
        faults.append(makespan_fault(plan, read_figure(makespan, near=plan.makespan)))
    if _is_given(idle):
        faults.append(idle_fault(plan, read_idle(shop, idle)))
    best = solve(shop)
    if not is_slower(plan, best.schedule):
        verdict = _of_a_best_order(plan, best, faults)
    elif written.as_names and not is_slower(Schedule(shop, written.as_names), best.schedule):
        return Verdict(False, written.note, readable=False)  # right as names, and wrong as rows
    else:
        verdict = _of_a_slow_order(plan, best, faults)
    return replace(verdict, message=_sentences(written.note, verdict.message))


def _of_a_slow_order(plan: Schedule, best: Solution, faults: list[str]) -> Verdict:
    """`faults` has an entry for each figure given, which is empty if the figure is right."""
    of_figures = _first(faults)
    if faults and not of_figures:
        of_figures = "Your figures are right for your order."
    told = _sentences("There is a faster order.", order_fault(plan), of_figures)
    sentence, chart = difference(plan, best.schedule)
    return Verdict(False, told, chart=chart, folded=sentence)


def _of_a_best_order(plan: Schedule, best: Solution, faults: list[str]) -> Verdict:
    told = _none_faster(plan, best)
    if fault := _first(faults):
        return Verdict(False, f"{told} than yours, but one of your numbers is wrong. {fault}")
    if faults:
        told += ", and your figures are right"
    return Verdict(True, _sentences(f"{told}.", _passing_may_gain(plan.shop)))


def _check_figures_alone(shop: Shop, makespan: Any, idle: Any) -> Verdict:
    """Every optimal order has the same makespan and idle times, so any one of them will do."""
    best = solve(shop)
    claimed_idle = read_idle(shop, idle) if _is_given(idle) else {}
    if _is_given(makespan):
        claimed = read_figure(makespan, near=best.makespan)
        if not agrees(shop, claimed, best.makespan):
            return _not_the_least(best, claimed)
    if fault := idle_fault(best.schedule, claimed_idle):
        return Verdict(False, fault)
    told = f"You gave no order, but your figures are right. {_none_faster(best.schedule, best)}."
    return Verdict(True, _sentences(told, _passing_may_gain(shop)))


def _not_the_least(best: Solution, claimed: Number) -> Verdict:
    figure, kind = as_text(claimed), _kind_of_order(best.schedule.shop)
    if claimed > best.makespan:
        told = f"There is an order that takes less than {figure}."
    elif claimed < best.lower_bound:
        told = f"No {kind} takes as little as {figure}."
    else:
        told = f"I found no {kind} that takes {figure}, and cannot rule one out. Give yours."
        return Verdict(False, told, readable=False)
    guess = perhaps(list(mistaken_for_makespan(best.schedule, claimed)))
    return Verdict(False, _sentences(told, guess or "Give your order too, and I can say more."))


def _none_faster(plan: Schedule, best: Solution) -> str:
    kind = _kind_of_order(plan.shop)
    if best.optimal or plan.makespan == best.lower_bound:
        return f"No {kind} is faster"
    return f"I found no faster {kind}"


def _kind_of_order(shop: Shop) -> str:
    return "common order" if len(shop.machines) > 3 else "order"


def _passing_may_gain(shop: Shop) -> str:
    if len(shop.machines) <= 3:
        return ""
    return "With four machines or more, it may be even faster if one job overtakes another."


def _first(faults: list[str]) -> str:
    return next(filter(None, faults), "")


def _sentences(*sentences: str) -> str:
    return " ".join(filter(None, sentences))
