"""Lemmas 1 and 3: the first and last machines can take their neighbour's order at no loss."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from .interchange import swapped, swaps_towards
from .schedule import Timetable
from .shop import as_shop


class SwappedInPlace(Timetable):
    """Positions j and j + 1 exchanged on one machine, within the stretch of time that they fill.

    No other bar moves, so the result need not be feasible.
    """

    def __init__(self, old: Timetable, machine: int, j: int) -> None:
        k, orders = machine - 1, list(old.orders)
        x, y = orders[k][j - 1] - 1, orders[k][j] - 1
        orders[k] = swapped(orders[k], j)
        super().__init__(old.shop, orders)
        ends, times = old.end_ticks, old.shop.ticks
        self._ends = ends.copy()
        self._ends[y, k] = ends[x, k] - times[x, k] + times[y, k]
        self._ends[x, k] = ends[y, k]


class Repair(NamedTuple):
    """A stage of the repair, and the two jobs that were swapped to reach it, if any."""

    plan: Timetable
    pair: tuple[int, ...]


def _swaps_on(plan: Timetable, machine: int) -> Iterator[Repair]:
    """The stages by which one machine takes the order of machine 2."""
    for j, order in swaps_towards(plan.orders[machine - 1], plan.orders[1]):
        plan = SwappedInPlace(plan, machine, j)
        yield Repair(plan, (order[j], order[j - 1]))


def repairs(start: Timetable) -> list[Repair]:
    """For two or three machines: each swap towards machine 2's order, then all closed up."""
    stages = [Repair(start, ())]
    outer_machines = (1,) if len(start.orders) == 2 else (1, 3)
    for machine in outer_machines:
        stages += _swaps_on(stages[-1].plan, machine)
    return [*stages, Repair(Timetable(start.shop, [start.orders[1]] * len(start.orders)), ())]


def repair(shop: Any, first_order: Iterable[int], second_order: Iterable[int]) -> list[Repair]:
    """The start, the schedule after each swap on machine 1, and the last one closed up.

    >>> [stage.plan.makespan for stage in repair([[4, 1], [2, 3]], (1, 2), (2, 1))]
    [10, 10, 7]
    """
    return repairs(Timetable(as_shop(shop, 2, "Lemma 1"), [first_order, second_order]))
