"""The marks of a whole sheet, and what is said of them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...schedule import Schedule
from ...shop import Shop
from ...solving.solver import solve
from ...support.exact import as_text
from ...support.validation import counted
from ...three_stages import theorem_2_conditions
from ...working_rule import steps_obeyed
from ..checks.comparing import is_slower
from ..checks.order_faults import rule_columns
from .marker import Mark, Marker
from .order import mark_order
from .steps import ENDS, Slots, Steps
from .sums import mark_condition, mark_sums
from .times import mark_times

_MOST_REREAD = 4  # slips; a sheet is marked at each key press, and each one is another reading


@dataclass(frozen=True)
class Marking:
    """The marks of a sheet, in the order of working.

    `placed` is what the steps alone have placed. `unmarked` counts the entries that had nothing to
    follow from, such as the steps after a gap. `slips` has the right values for each slip.
    """

    shop: Shop
    marks: list[Mark]
    placed: Slots
    order: Slots
    unmarked: int
    slips: Mapping[str, Sequence[Any]]

    def all_that_are(self, *states: str) -> list[Mark]:
        return [mark for mark in self.marks if mark.state in states]

    @property
    def fault(self) -> Mark | None:
        """The first entry that is a slip, or that cannot be read."""
        return next(iter(self.all_that_are("slip", "unreadable")), None)

    @property
    def finished(self) -> bool:
        return all(mark.state == "right" for mark in self.marks)

    @property
    def shown(self) -> dict[str, str]:
        """The state of each box up to the first fault. To mark the rest would give it away."""
        last = self.marks.index(self.fault) if self.fault else len(self.marks)
        return {mark.box.name: mark.state for mark in self.marks[: last + 1]}

    def __str__(self) -> str:
        fault = self.fault
        if fault and fault.state == "unreadable":
            return f"? I could not read this. {fault.box.label}: {fault.told}"
        if fault:
            return f"✗ {fault.box.label}: {fault.kind.lower()}. {fault.told}{self._the_rest(fault)}"
        if self.finished:
            return f"✓ All right. {self._worth()}"
        blank = self.all_that_are("blank")[0].box.label
        if self.unmarked:
            return f"There is a gap, and I cannot mark all that comes after it. Next: {blank}."
        start = "Right so far" if self.all_that_are("right") else "Nothing to mark yet"
        return f"{start}. Next: {blank}."

    def _the_rest(self, fault: Mark) -> str:
        later = [mark.state for mark in self.marks[self.marks.index(fault) + 1 :]]
        if more := later.count("slip"):
            return f" Further on I count {counted(more, 'more slip')}, not caused by this one."
        if "right" in later and "unreadable" not in later and not self.unmarked:
            return " What comes after it is right, given this slip, and is not counted wrong."
        return ""

    def _worth(self) -> str:
        plan = Schedule(self.shop, filter(None, self.order))
        told = f"Your order takes {as_text(plan.makespan)}"
        if len(self.shop.machines) == 2 or any(theorem_2_conditions(self.shop)):
            return f"{told}, and no order is faster."
        best = solve(self.shop)
        outcome = "a search finds none faster"
        if is_slower(plan, best.schedule):
            outcome = f"a search finds one that takes {as_text(best.makespan)}"
        return f"{told}. Outside the condition that need not be the best: here {outcome}."


def marked(shop: Shop, written: Mapping[str, str]) -> Marking:
    """Mark what is `written` in each box, by the box's name.

    After a slip, a student goes on either from what they wrote or from what they meant to write.
    The sheet is read both ways, and gets the marks of the reading that is kinder to it.

    >>> print(marked(Shop([[4, 1], [2, 3]]), {"time-1": "1", "job-1": "1", "end-1": "back"}))
    Right so far. Next: Step 2, shortest time.
    """
    kindest = as_written = _reading(shop, written, {})
    meant: dict[str, Any] = {}
    for turn in range(_MOST_REREAD):
        if turn >= len(kindest.slips) or (len(kindest.slips) == 1 and not kindest.unmarked):
            break
        name, right_values = list(kindest.slips.items())[turn]
        for value in right_values:
            other = _reading(shop, written, meant | {name: value})
            if _is_kinder(other, kindest):
                kindest, meant[name] = other, value
    # The page shows the order as it was written. The one that was meant would give the answer.
    return replace(kindest, placed=as_written.placed, order=as_written.order)


def _is_kinder(one: Marking, other: Marking) -> bool:
    """Whether a reading finds fewer slips or marks more, and is no worse in the other way."""
    fewer_slips = len(other.slips) - len(one.slips)
    more_marked = other.unmarked - one.unmarked
    return min(fewer_slips, more_marked) >= 0 and max(fewer_slips, more_marked) > 0


def _reading(
    shop: Shop, written: Mapping[str, str], meant: Mapping[str, Any], correcting: bool = False
) -> Marking:
    marker = Marker(shop, written, meant, correcting)
    table = marker.times
    if len(shop.machines) == 3:
        mark_condition(marker)
        table = mark_sums(marker)
    steps = Steps(marker, table)
    steps.mark_all()
    order = mark_order(marker, steps)
    mark_times(marker, order)
    seen = {mark.box.name for mark in marker.marks}
    unmarked = [name for name in written if marker.has(name) and name not in seen]
    return Marking(shop, marker.marks, steps.slots, order, len(unmarked), marker.slips)


def whole_working(shop: Shop, written: Mapping[str, str]) -> dict[str, str]:
    """Every box filled in rightly, with ties broken as the student has broken them so far."""
    kept = {name: text for name, text in written.items() if name != "order"}
    so_far = _reading(shop, written, {})
    if all(so_far.order) and not all(so_far.placed):
        turns = steps_obeyed(rule_columns(shop)[0], [job for job in so_far.order if job])
        for step, (job, machine) in enumerate(turns, 1):
            kept |= {f"job-{step}": shop.jobs[job - 1], f"end-{step}": ENDS[machine - 1]}
    working = {}
    for mark in _reading(shop, kept, {}, correcting=True).marks:
        name = mark.box.name
        working[name] = kept[name] if mark.state == "right" else mark.box.answer
    return working
