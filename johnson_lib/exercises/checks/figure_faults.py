"""What is wrong with a makespan or an idle time, and a guess at the slip behind it."""

from collections.abc import Iterator, Mapping

from ...maximum_walk import longest_walk
from ...schedule import Schedule, finishes
from ...support.exact import Number, as_text
from ...three_stages import merged_ticks
from ..written import TOTAL
from .comparing import Figure, agrees, exactly

IDLE_MEANS = "Here idle time is the makespan minus the machine's work."


def makespan_fault(plan: Schedule, claimed: Number) -> str:
    """What is wrong with a makespan, or nothing if it is right."""
    if agrees(plan.shop, claimed, plan.makespan):
        return ""
    guesses = [*mistaken_for_makespan(plan, claimed), *_started_early(plan, claimed)]
    hint = perhaps(guesses) or "Each job starts as soon as it has arrived and the machine is free."
    return f"The makespan of your order is not {as_text(claimed)}. {hint}"


def perhaps(guesses: list[str]) -> str:
    return f"Perhaps {' Or perhaps '.join(guesses)}" if guesses else ""


def mistaken_for_makespan(plan: Schedule, claimed: Figure) -> Iterator[str]:
    """The other figures of a schedule that the claim may be. Each follows "Perhaps"."""
    shop, m = plan.shop, len(plan.shop.machines)

    def claims(ticks: int) -> bool:
        return agrees(shop, claimed, shop.in_units(ticks))

    if m == 3 and claims(_timed_on_sums(plan)):
        yield (
            "you timed the two made-up machines, A + B and B + C. They serve only to find the "
            "order: time it on the real three."
        )
    if claims(shop.ticks[:, 0].sum()):
        yield (
            "you gave the time when machine 1 finishes. "
            f"The last job must still go through machine {m}."
        )
    if claims(shop.ticks.sum()):
        yield "you added up all the times. The machines work side by side."
    if claims(sum(plan.end_ticks[:, -1].tolist())):
        yield "you added up the jobs' finishing times. The makespan is the last of them."


def _timed_on_sums(plan: Schedule) -> int:
    """The makespan, in ticks, of a three-machine order on the two made-up machines."""
    merged = merged_ticks(plan.shop)[[job - 1 for job in plan.order]]
    return finishes(merged)[-1, -1]


def _started_early(plan: Schedule, claimed: Number) -> Iterator[str]:
    shop, m = plan.shop, len(plan.shop.machines)
    work_of_last = shop.in_units(shop.ticks[:, -1].sum())
    if m > 1 and work_of_last <= claimed < plan.makespan:
        position = next(p for p, machine in longest_walk(shop, plan.order) if machine == m)
        row = plan.order[position - 1] - 1
        yield (
            f"machine {m} started too early. Check that job {shop.jobs[row]} starts on it only "
            f"after leaving machine {m - 1}, at {as_text(plan.ends[row, m - 2])}."
        )


def idle_fault(plan: Schedule, claimed: Mapping[int, Number]) -> str:
    """What is wrong with some idle times, by machine number or TOTAL, or nothing if all is well."""
    by_machine = {k: time for k, time in claimed.items() if k != TOTAL}
    for k in sorted(by_machine):
        if not agrees(plan.shop, by_machine[k], plan.idle[k - 1]):
            return _machine_fault(plan, by_machine, k)
    if TOTAL not in claimed or agrees(plan.shop, claimed[TOTAL], _total_idle(plan)):
        return ""
    # With no machine named, "total idle time" is also said of the last machine's gaps.
    if not by_machine and agrees(plan.shop, claimed[TOTAL], plan.delay):
        return ""
    told = f"The machines' idle times do not add up to {as_text(claimed[TOTAL])}."
    return f"{told} {IDLE_MEANS}"


def _total_idle(plan: Schedule) -> Figure:
    return sum(map(exactly, plan.idle))


def _machine_fault(plan: Schedule, claimed: Mapping[int, Number], k: int) -> str:
    shop, m, time = plan.shop, len(plan.idle), claimed[k]
    told = f"Machine {k} is not idle for {as_text(time)}."
    if len(claimed) == m and all(agrees(shop, claimed[j], plan.idle[m - j]) for j in claimed):
        return f"{told} Perhaps the times are in the wrong order: machine 1 comes first."
    if left_out := other_convention(plan, k, time):
        return (
            f"Your {as_text(time)} for machine {k} follows another convention, found in some "
            f"textbooks, which does not count {left_out}. {IDLE_MEANS}"
        )
    if list(claimed) == [m]:
        others: dict[str, Figure] = {f"machine {j}'s": idle for j, idle in enumerate(plan.idle, 1)}
        others["the total"] = _total_idle(plan)
        for whose, idle in others.items():
            if agrees(shop, time, idle):
                return (
                    f"{told} I take one figure as the last machine's, and perhaps you gave {whose}."
                )
    if k == 1:
        told += " It is idle from its own finish to the very end of the schedule."
    return f"{told} {IDLE_MEANS}"


def other_convention(plan: Schedule, machine: int, claimed: Figure) -> str:
    """Which waits an idle time leaves out, if that is all that is wrong with it."""
    before = exactly(plan.gaps(machine)[0])
    after = exactly(plan.shop.in_units(plan.makespan_ticks - plan.end_ticks[:, machine - 1].max()))
    waits = {
        "the wait after a machine's last job": after,
        "the wait before a machine's first job": before,
        "the waits before a machine's first job and after its last": before + after,
    }
    for name, wait in waits.items():
        if agrees(plan.shop, claimed, exactly(plan.idle[machine - 1]) - wait):
            return name
    return ""
