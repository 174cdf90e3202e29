"""The swap of Lemma 1, which is made on one machine while all the other bars keep still."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise, permutations, product

from ....same_order import SwappedInPlace
from ....schedule import Timetable
from ....shop import Order, Shop, listed_order, with_x_and_y
from ....support.markup import listed
from ..claims import Pictured
from ..situations import Names, Place, one_pair_fewer, time_of
from ..terms import Fact, Mark, Part, Term

_BEFORE, _AFTER = "Before the swap", "After the swap"
_SIDES: tuple[Part, Part] = ("start", "end")


class AdjacentSwap(Place):
    """On one machine x runs just before y, and the two swap within the time that they fill.

    Its names are such as "end of y on machine 1" and, after the swap, "new end of y on machine 1".
    """

    def __init__(self, shop: Shop, orders: list[Order], machine: int, j: int) -> None:
        self.shop, self.n, self.machine, self.j = shop, len(shop), machine, j
        self.x, self.y = orders[machine - 1][j - 1 : j + 1]
        self.old = Timetable(shop, orders)
        self.new = SwappedInPlace(self.old, machine, j)

    @property
    def where(self) -> str:
        order = listed(self.old.orders[self.machine - 1])
        return f"Machine {self.machine} runs {order}, with x = job {self.x} and y = job {self.y}"

    @property
    def pictured(self) -> Pictured:
        old = Timetable(with_x_and_y(self.shop, self.x, self.y), self.old.orders)
        return [(_BEFORE, old), (_AFTER, SwappedInPlace(old, self.machine, self.j))]

    def names(self) -> Names:
        names: Names = {
            "makespan": partial(self._makespan, _BEFORE, self.old),
            "new makespan": partial(self._makespan, _AFTER, self.new),
        }
        jobs, machines = {"x": self.x, "y": self.y}, range(1, len(self.old.orders) + 1)
        for side, name, machine in product(_SIDES, jobs, machines):
            moment = f"{side} of {name} on machine {machine}"
            before, after = (Mark(chart, jobs[name], machine, side) for chart in (_BEFORE, _AFTER))
            names[moment] = partial(self._moment, self.old, before)
            names[f"new {moment}"] = partial(self._moment, self.new, after)
        return names

    def _moment(self, plan: Timetable, mark: Mark) -> Term:
        cell = mark.job - 1, mark.machine - 1
        ticks = plan.end_ticks[cell]
        if mark.part == "start":
            ticks -= self.shop.ticks[cell]
        return time_of(self.shop, mark.part, ticks, mark)

    def _makespan(self, chart: str, plan: Timetable) -> Term:
        last = Mark(chart, plan.orders[-1][-1], len(plan.orders), "end")
        return time_of(self.shop, "makespan", plan.makespan_ticks, last)

    def one_pair_fewer(self) -> Fact:
        old, new = self.old.orders[self.machine - 1], self.new.orders[self.machine - 1]
        return one_pair_fewer(old, new, goal=tuple(sorted(old)))


def swaps_on(
    machine: int, agreeing: bool = False, followed: bool = False
) -> Callable[[Shop], Iterator[AdjacentSwap]]:
    """For every order on a machine, the neighbours that the other machines have the other way.

    The others take the jobs as listed, but with `followed` the later ones follow this machine.
    With `agreeing`, it is the neighbours that the others have the same way.
    """

    def swaps(shop: Shop) -> Iterator[AdjacentSwap]:
        as_listed, machines = listed_order(shop), len(shop.machines)
        last = machines if followed else machine
        for order in permutations(as_listed):
            orders = [order if machine <= k <= last else as_listed for k in range(1, machines + 1)]
            for j, (x, y) in enumerate(pairwise(order), 1):
                if (x < y) == agreeing:
                    yield AdjacentSwap(shop, orders, machine, j)

    return swaps
