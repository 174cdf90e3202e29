"""The makespan is the longest walk through the table of times."""

from ....maximum_walk import Walk, every_walk, longest_walk
from ....shop import Shop
from ..proof import Blank, FalseLine, Line, Proof
from ..situations import Names, Run
from ..terms import ZERO, Term, greatest, total


class _OnWalk(Run):
    def __init__(self, shop: Shop, walk: Walk) -> None:
        super().__init__(shop)
        self.walk = walk

    @property
    def where(self) -> str:
        return "The walk " + ", ".join(self.time(k, position).letters for position, k in self.walk)

    def length(self, walk: Walk) -> Term:
        return total(self.time(machine, position) for position, machine in walk)

    def names(self) -> Names:
        walks = every_walk(*self.shop.ticks.shape)
        return super().names() | {
            "its length": lambda: self.length(self.walk),
            "longest walk": lambda: greatest(*map(self.length, walks)),
        }


def _each_walk(shop: Shop) -> list[_OnWalk]:
    return [_OnWalk(shop, walk) for walk in every_walk(*shop.ticks.shape)]


def _traced(shop: Shop) -> list[_OnWalk]:
    return [_OnWalk(shop, longest_walk(shop, range(1, len(shop) + 1)))]


def _greedy(shop: Shop) -> list[_OnWalk]:
    """The walk that always steps to the greater time; none if it ever meets a tie."""
    walk, (n, m) = [(1, 1)], shop.ticks.shape
    while walk[-1] != (n, m):
        position, machine = walk[-1]
        right, down = (position + 1, machine), (position, machine + 1)
        steps = [(p, k) for p, k in (right, down) if p <= n and k <= m]
        by_time = {shop.ticks[p - 1, k - 1]: (p, k) for p, k in steps}
        if len(by_time) < len(steps):
            return []
        walk.append(by_time[max(by_time)])
    return [_OnWalk(shop, tuple(walk))]


class _Bar(Run):
    """One bar, with the ends of the bars to its left and above it in the table."""

    def __init__(self, shop: Shop, position: int, machine: int) -> None:
        super().__init__(shop, u=position)
        self.machine = machine

    @property
    def where(self) -> str:
        return f"The bar of job {self.u} on machine {self.machine}"

    def names(self) -> Names:
        position, machine = self.u, self.machine
        return {
            "start": lambda: self.start(machine, position),
            "own time": lambda: self.time(machine, position),
            "left": lambda: self.end(machine, position - 1) if position > 1 else ZERO,
            "above": lambda: self.end(machine - 1, position) if machine > 1 else ZERO,
        }


def _bars(shop: Shop) -> list[_Bar]:
    """From the last bar backwards, so that those with two neighbours come first."""
    n, m = shop.ticks.shape
    return [_Bar(shop, p, k) for p in range(n, 0, -1) for k in range(m, 0, -1)]


THE_MAXIMUM_WALK = Proof(
    "The maximum walk",
    "With a common order and no needless waiting, the makespan is the length of the longest "
    "walk. For each bar, we give names to two times. The name **left** means the end time of the "
    "bar on its left in the table. The name **above** means the end time of the bar above it. If "
    "there is no such bar, that time is 0.",
    [(3, 4, 3), (2, 7, 7), (9, 5, 9)],
    [
        Line(
            "apart",
            "A machine works on one job at a time, and a job is in one place, so for every bar, "
            "$left ≤ start$ and $above ≤ start$.",
            "a reason why the bars of a walk cannot overlap",
            about=_bars,
        ),
        Line(
            "none",
            "The bars of any walk come one after another, so $its length ≤ makespan$.",
            "to know that no walk is too long",
            "apart",
            about=_each_walk,
        ),
        Line(
            "waits",
            "Nothing waits needlessly, so a bar begins as soon as it may: $start = ____$.",
            "what a bar was waiting for",
            about=_bars,
            blank=Blank(
                "max(left, above)",
                ["left", "above", "own time"],
                [
                    "It needs its machine and its job. If the machine is free at 5 and the job "
                    "arrives at 8, when can it begin?"
                ],
            ),
        ),
        Line(
            "trace",
            "From the last bar, keep stepping back to the bar that it waited for. This traces a "
            "walk, and $its length = makespan$.",
            "one walk that is long enough",
            "waits",
            about=_traced,
        ),
        Line(
            "end",
            "One walk is as long as the makespan, and none is longer, so $longest walk = "
            "makespan$.",
            "the conclusion",
            "none trace",
            about=_traced,
        ),
    ],
    [
        FalseLine(
            "A machine works on one job at a time, and a job never waits, so for every bar, "
            "$left ≤ start$ and $above = start$.",
            counterexample=[(2, 7, 3), (4, 6, 9)],
            why="A job can be ready while its next machine is still busy. Then the job waits.",
            about=_bars,
            key="no-queue",
        ),
        FalseLine(
            "The bars of any walk run from the first to the last, so $its length = makespan$.",
            counterexample=[(7, 5, 6), (2, 3, 4)],
            why="Most walks have gaps between their bars, and the length does not count those.",
            about=_each_walk,
            key="no-breaks",
        ),
        FalseLine(
            "From the first bar, keep stepping on to the longer of the two next bars. This traces "
            "a walk, and $its length = makespan$.",
            counterexample=[(8, 4, 6), (5, 2, 3)],
            why="If we choose the longer bar now, we may miss a much longer bar later.",
            about=_greedy,
            key="greedy",
        ),
    ],
)
