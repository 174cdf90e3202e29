"""Where an order that is not optimal first goes wrong, and a guess at how it was made."""

from collections.abc import Iterator

import numpy as np

from ...schedule import Schedule
from ...shop import Shop
from ...solving.enumeration import makespan_of_every_order
from ...support.exact import Array, as_text
from ...support.markup import listed
from ...support.validation import counted
from ...three_stages import merged_ticks, theorem_2_conditions
from ...working_rule import steps_obeyed

_MOST_CELLS = 40  # up to this size, with 8 jobs or fewer, every order can be timed at once


def rule_columns(shop: Shop) -> tuple[Array, tuple[str, str]]:
    """The two columns of ticks that the rule works on, with their names."""
    if len(shop.machines) == 2:
        return shop.ticks, ("A", "B")
    return merged_ticks(shop), ("A + B", "B + C")


def order_fault(plan: Schedule) -> str:
    """The first fault of an order that is known to be too slow. It keeps the rest to itself."""
    shop, m = plan.shop, len(plan.shop.machines)
    if m == 2 or (m == 3 and any(theorem_2_conditions(shop))):
        return f"{_first_departure(plan)} {_guess(plan)}".strip()
    if m == 3 and len(steps_obeyed(merged_ticks(shop), plan.order)) == len(shop):
        return (
            "Yours follows the rule on (A + B, B + C). But Theorem 2's condition is false here, "
            "so the rule's order may not be the best."
        )
    return _first_dead_end(plan)


def _first_departure(plan: Schedule) -> str:
    shop = plan.shop
    table, columns = rule_columns(shop)
    done = steps_obeyed(table, plan.order)
    placed = {job for job, _ in done}
    left = [(min(times), job) for job, times in enumerate(table.tolist(), 1) if job not in placed]
    shortest, job = min(left)
    column, end = (columns[0], "first") if table[job - 1, 0] == shortest else (columns[1], "last")
    lead = "The shortest time of all"
    if done:
        steps = counted(len(done), "step")
        lead = f"Yours follows the rule for {steps}. Then the shortest time left"
    return (
        f"{lead} is {as_text(shop.in_units(shortest))}, the {column} of job {shop.jobs[job - 1]}, "
        f"but that job is not in the {end} free position."
    )


def _guess(plan: Schedule) -> str:
    rows = np.subtract(plan.order, 1)
    return next((guess for made, guess in _wrong_methods(plan.shop, rows) if made), "")


def _wrong_methods(shop: Shop, rows: Array) -> Iterator[tuple[bool, str]]:
    """Whether each of the usual wrong methods could have given these rows."""
    table, (first, second) = rule_columns(shop)
    a, b = table[rows].T
    in_front_group = a <= b
    split = int(in_front_group.sum())
    groups_are_apart = bool(in_front_group[:split].all())

    def rises(times: Array) -> bool:
        return bool((np.diff(times) >= 0).all())

    def is_sorted(times: Array) -> bool:
        return rises(times) or rises(-times)

    def obeys(columns: Array, order: Array) -> bool:
        return len(steps_obeyed(columns, (order + 1).tolist())) == len(order)

    yield (
        obeys(table, rows[::-1]),
        f"Perhaps you applied the rule backwards: a short {first} goes first, and a "
        f"short {second} last.",
    )
    if len(shop.machines) == 3:
        for pair in ("AC", "AB", "BC"):
            yield (
                obeys(shop.ticks[:, ["ABC".index(letter) for letter in pair]], rows),
                f"Perhaps you applied the rule to {' and '.join(pair)} alone, and not to the sums.",
            )
    yield (
        rises(np.minimum(a, b)) and not groups_are_apart,
        f"Perhaps you sent every shortest time to the front. But a job with a short {second} goes "
        "last.",
    )
    yield (
        groups_are_apart and is_sorted(a[:split]) and is_sorted(b[split:]),
        "Perhaps you built a group backwards. The order fills from its two ends inwards.",
    )
    yield rises(a), f"Perhaps you sorted by {first} alone. The rule looks at both columns."
    yield rises(-b), f"Perhaps you sorted by {second} alone. The rule looks at both columns."
    yield rises(a + b), "Perhaps you sorted by each job's total. The rule looks at single times."


def _first_dead_end(plan: Schedule) -> str:
    """Where the order stops being the beginning of any best order."""
    shop = plan.shop
    if len(shop) > 8 or shop.ticks.size > _MOST_CELLS:
        return ""
    orders, spans = makespan_of_every_order(shop)
    agree = orders[spans == spans.min()] == np.subtract(plan.order, 1)
    common_beginnings = np.cumprod(agree, axis=1).sum(axis=1)
    good = int(common_beginnings.max())
    names = [shop.jobs[job - 1] for job in plan.order[: good + 1]]
    if not good:
        return f"No best order begins with job {names[0]}."
    return f"A best order can begin with {listed(names[:-1])}, but not go on with {names[-1]}."
