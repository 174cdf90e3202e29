"""On three machines, the delay is the greatest entry K_u + H_v of a triangle."""

from ....shop import Shop
from ..proof import Blank, FalseLine, Line, Proof
from ..situations import Names, Run, cells_of_the_triangle
from ..terms import Term, greatest


class Triangle(Run):
    """A run of three machines, with its chains and cells. `u` and `v` choose one of each."""

    def chain(self, u: int, v: int) -> Term:
        return self.work(1, u) + self.work(2, v, first=u) + self.work(3, self.n, first=v)

    def names(self) -> Names:
        every_cell, every_position = cells_of_the_triangle(self.shop), range(1, self.n + 1)
        return super().names() | {
            "its length": lambda: self.chain(self.u, self.v),
            "length of the chain": lambda: self.chain(self.u, self.v),
            "longest chain": lambda: greatest(*(self.chain(u, v) for u, v in every_cell)),
            "greatest entry": lambda: greatest(*(self.K(u) + self.H(v) for u, v in every_cell)),
            "greatest K": lambda: self.F,
            "greatest H": lambda: greatest(*map(self.H, every_position)),
        }


def _whole(shop: Shop) -> list[Triangle]:
    return [Triangle(shop)]


def _cells(shop: Shop) -> list[Triangle]:
    return [Triangle(shop, u=u, v=v) for u, v in cells_of_the_triangle(shop)]


THE_TRIANGLE = Proof(
    "The triangle",
    "On three machines, the delay is the greatest entry K_u + H_v with u ≤ v. K_u is the first u "
    "of the A's minus the first u − 1 of the B's, and H_v is made of the B's and C's in the same "
    "way.",
    [(3, 2, 4), (6, 5, 2), (2, 6, 3), (4, 2, 6)],
    [
        Line(
            "chain",
            "Take any chain, stepping down at positions u and v. No bar starts before the previous "
            "bar has ended, so $its length ≤ makespan$.",
            "to know what a chain is, and that none is too long",
            about=_cells,
        ),
        Line(
            "trace",
            "Stepping back from the last bar, each time to the bar that it waited for, traces a "
            "chain with no gap. So $makespan = longest chain$.",
            "the link between the makespan and the chains",
            "chain",
            about=_whole,
        ),
        Line(
            "add",
            "Add K_u and H_v, and write the B's that do not cancel: "
            "$K_u + H_v = (A_[1] + … + A_[u]) + ____ − (C_[1] + … + C_[v−1])$.",
            "one entry, written out",
            about=_cells,
            blank=Blank(
                "B_[u] + … + B_[v]",
                ["B_[1]", "B_[u−1]", "B_[u]", "B_[u+1]", "B_[v−1]", "B_[v]"],
                [
                    "H_v adds the first v of the B's. Which of them does K_u subtract?",
                    "With u = 2 and v = 4 it is (B_[1] + B_[2] + B_[3] + B_[4]) − B_[1].",
                ],
            ),
        ),
        Line(
            "cell",
            "When we add all the C's to an entry, the C's of position v and later remain, so "
            "$K_u + H_v + all the C's = length of the chain$.",
            "the link between an entry and its chain",
            "add chain",
            about=_cells,
        ),
        Line(
            "delay",
            "Until the end, machine 3 is working or waiting, so $delay = makespan − all the C's$.",
            "the link between the delay and the makespan",
            about=_whole,
        ),
        Line(
            "end",
            "Subtracting all the C's from the longest chain leaves $delay = greatest entry$.",
            "the conclusion",
            "trace cell delay",
            about=_whole,
        ),
    ],
    [
        FalseLine(
            "Take any chain, stepping down at positions u and v. Each bar ends just as the next "
            "starts, so $its length = makespan$.",
            counterexample=[(7, 5, 6), (2, 3, 4)],
            why="Most chains have gaps between their bars, and the length does not count those.",
            about=_cells,
            key="no-breaks",
        ),
        FalseLine(
            "A sum is greatest when each of its two parts is greatest, so the "
            "$greatest entry = greatest K + greatest H$.",
            counterexample=[(4, 3, 6), (8, 2, 5)],
            why="The greatest K may come after the greatest H, and no chain steps down in "
            "that order.",
            about=_whole,
            key="any-k-and-h",
        ),
    ],
)
