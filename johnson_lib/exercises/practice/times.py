"""Marking the table of times in and out, the makespan and the idle times.

A figure is right if it follows from the student's earlier ones, or is true of their order.
"""

from fractions import Fraction
from itertools import takewhile
from typing import NamedTuple

from ...schedule import Schedule
from ..checks.comparing import exactly
from ..checks.figure_faults import IDLE_MEANS, mistaken_for_makespan, other_convention, perhaps
from .marker import Box, Marker, Slip, written_out
from .steps import Slots


class Stay(NamedTuple):
    """When the student has a job come onto a machine, and leave it."""

    start: Fraction
    end: Fraction


def mark_times(marker: Marker, slots: Slots) -> None:
    """Mark the timing of the order, as far as its jobs are known from the front."""
    shop, machines = marker.shop, range(len(marker.shop.machines))
    known = [job for job in takewhile(bool, slots) if job]
    others = [job for job in range(1, len(shop) + 1) if job not in known]
    plan = Schedule(shop, known + others)
    stays: list[list[Stay]] = [[] for _ in machines]
    for position in range(1, len(known) + 1):
        arrives = Fraction(0)
        for k in machines:
            free = stays[k][-1].end if stays[k] else Fraction(0)
            start = _mark_in(marker, plan, position, k, arrives, free)
            arrives = _mark_out(marker, plan, position, k, start)
            stays[k].append(Stay(start, arrives))
    if not others:
        makespan = _mark_makespan(marker, plan, stays[-1][-1].end)
        for k in machines:
            _mark_idle(marker, plan, k, makespan, stays[k])


def _mark_in(
    marker: Marker, plan: Schedule, position: int, k: int, arrives: Fraction, free: Fraction
) -> Fraction:
    row, machines = plan.order[position - 1] - 1, plan.shop.machines
    name, due = plan.shop.jobs[row], max(arrives, free)
    ready = f"leaves {machines[k - 1]}" if k else "is ready"
    box = Box(
        f"in-{position}-{k + 1}",
        f"Job {name}, {machines[k]} in",
        written_out(due),
        "A job comes in when it has arrived and the machine is free. When is each of those?",
        f"Job {name} {ready} at {written_out(arrives)}, and {machines[k]} is free from "
        f"{written_out(free)}. The later is {written_out(due)}.",
    )

    def diagnose(start: Fraction) -> Slip:
        if start < arrives and k > 0:
            return "In before it has arrived", f"Job {name} has not yet left {machines[k - 1]}."
        if start < free and position > 1:
            return "Two jobs at once", f"{machines[k]} is still busy with the job before."
        if start < 0:
            return "Before the start", "The clock starts at 0."
        return "Needless wait", f"Job {name} could come in sooner."

    return marker.figure(box, [due, exactly(plan.starts[row, k])], diagnose)


def _mark_out(marker: Marker, plan: Schedule, position: int, k: int, start: Fraction) -> Fraction:
    row, machine = plan.order[position - 1] - 1, plan.shop.machines[k]
    name, times = plan.shop.jobs[row], marker.times[row]
    due = start + times[k]
    box = Box(
        f"out-{position}-{k + 1}",
        f"Job {name}, {machine} out",
        written_out(due),
        f"How long does job {name} need on {machine}?",
        f"In at {written_out(start)}, plus {written_out(times[k])}, is {written_out(due)}.",
    )

    def diagnose(end: Fraction) -> Slip:
        told = "Out is in, plus the job's own time on this machine."
        sums = _sums_with(times, k)
        guesses = {
            "you used a sum. The sums only find the order: time it on the real machines": sums,
            "you took its time on another machine": times,
            "you read the table in the order listed": [marker.times[position - 1][k]],
            "you wrote how long it takes, and not when it ends": [times[k] - start],
        }
        for guess, lengths in guesses.items():
            if marker.is_among(end, [start + length for length in lengths]):
                return "Wrong length", f"{told} Perhaps {guess}."
        return "Wrong length", told

    return marker.figure(box, [due, exactly(plan.ends[row, k])], diagnose)


def _sums_with(times: list[Fraction], k: int) -> list[Fraction]:
    """Those of a job's A + B and B + C that take in its time on machine k, counted from 0."""
    if len(times) != 3:
        return []
    a, b, c = times
    return [[a + b], [a + b, b + c], [b + c]][k]


def _mark_makespan(marker: Marker, plan: Schedule, due: Fraction) -> Fraction:
    box = Box(
        "makespan",
        "Makespan",
        written_out(due),
        "When is all the work done? The figure is already in your table.",
        f"The last job leaves {plan.shop.machines[-1]} at {written_out(due)}.",
    )

    def diagnose(makespan: Fraction) -> Slip:
        told = "The makespan is when the last job leaves the last machine."
        guess = perhaps(list(mistaken_for_makespan(plan, makespan)))
        return "Not the last finish", f"{told} {guess}".strip()

    return marker.figure(box, [due, exactly(plan.makespan)], diagnose)


def _mark_idle(
    marker: Marker, plan: Schedule, k: int, makespan: Fraction, stays: list[Stay]
) -> None:
    machine, work = plan.shop.machines[k], sum((job[k] for job in marker.times), Fraction(0))
    due = makespan - work
    box = Box(
        f"idle-{k + 1}",
        f"Idle time of {machine}",
        written_out(due),
        f"From 0 to the makespan, {machine} is either working or idle. How long does it work?",
        f"The makespan {written_out(makespan)}, minus its work {written_out(work)}, is "
        f"{written_out(due)}.",
    )

    def diagnose(idle: Fraction) -> Slip:
        if left_out := other_convention(plan, k + 1, idle):
            return "Another convention", f"Some textbooks do not count {left_out}. {IDLE_MEANS}"
        return "Idle time miscounted", IDLE_MEANS

    by_gaps = makespan - sum(stay.end - stay.start for stay in stays)
    marker.figure(box, [due, exactly(plan.idle[k]), by_gaps], diagnose)
