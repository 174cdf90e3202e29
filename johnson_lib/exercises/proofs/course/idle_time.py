"""The delay is the greatest K, and the two bounds that follow."""

from ....shop import Shop
from ..proof import Blank, FalseLine, Line, Proof
from ..situations import Names, Run, as_listed, later_positions, positions

_JOBS = [(3, 5), (7, 2), (5, 6), (4, 3)]


class _Arrival(Run):
    """Position u, with when its job reaches machine 2 and when that machine is done before it."""

    def names(self) -> Names:
        return super().names() | {
            "arrival time": lambda: self.end(1, self.u),
            "ready time": lambda: self.end(2, self.u - 1),
        }


def _later_arrivals(shop: Shop) -> list[_Arrival]:
    return [_Arrival(shop, u=u) for u in range(2, len(shop) + 1)]


THE_DELAY = Proof(
    "The delay",
    "In any order, the gaps X on machine 2 add up to the greatest K. Here K_u is the first u of "
    "the A's minus the first u − 1 of the B's.",
    _JOBS,
    [
        Line(
            "arrives",
            "The job in position u reaches machine 2 at its $arrival time = A_[1] + … + A_[u]$.",
            "the time at which the job arrives",
            about=_later_arrivals,
        ),
        Line(
            "free",
            "Machine 2 can take the job in position u at its $ready time = (B_[1] + … + B_[u−1]) + "
            "(X_1 + … + X_{u−1})$.",
            "the time at which machine 2 is free",
            about=_later_arrivals,
        ),
        Line(
            "gap",
            "Each gap is the arrival time minus the ready time, or 0 if that is negative: "
            "$X_u = max(K_u − (X_1 + … + X_{u−1}), 0)$.",
            "a formula for one gap",
            "arrives free",
            about=positions,
        ),
        Line(
            "record",
            "Add the earlier gaps to the formula for X_u, and simplify: $X_1 + … + X_u = ____$.",
            "the step from one running total to the next",
            "gap",
            about=later_positions,
            blank=Blank(
                "max(K_u, X_1 + … + X_{u−1})",
                ["K_u", "K_{u−1}", "X_1", "X_{u−1}"],
                [
                    "Adding to a max adds to both numbers inside it: max(3, 0) + 5 = max(8, 5).",
                    "The new total is the old total or the new K, whichever is greater.",
                ],
            ),
        ),
        Line(
            "start",
            "Machine 2 waits for the whole of the first job's A: $X_1 = A_[1] = K_1$.",
            "the value that the running total starts from",
            about=as_listed,
        ),
        Line(
            "end",
            "Each position adds one more K to the max, so $X_1 + … + X_n = max(K_1, …, K_n)$.",
            "the conclusion",
            "record start",
            about=as_listed,
        ),
    ],
    [
        FalseLine(
            "Machine 2 can take the job in position u at its $ready time = B_[1] + … + B_[u−1]$.",
            counterexample=[(5, 2), (3, 6)],
            why="That counts its work, and forgets its earlier gaps.",
            about=_later_arrivals,
            key="no-gaps",
        ),
        FalseLine(
            "Each gap is the arrival time minus the earlier work, or 0 if that is negative: $X_u = "
            "max(K_u, 0)$.",
            counterexample=[(5, 2), (4, 6)],
            why="This forgets the earlier gaps. They make machine 2 ready later, so we must "
            "subtract them from K.",
            about=positions,
            key="own-k",
        ),
        FalseLine(
            "The last K includes all the earlier waiting, so $X_1 + … + X_n = K_n$.",
            counterexample=[(5, 6), (2, 4)],
            why="A K can fall, but the total of the gaps never falls.",
            about=as_listed,
            key="last-k",
        ),
    ],
)

EXERCISE_3_4 = Proof(
    "Exercise 3.4",
    "Every makespan is at least the shortest A plus all the B's. It is also at least all the A's "
    "plus the shortest B. We write min A and min B for those shortest times.",
    _JOBS,
    [
        Line(
            "any",
            "The delay is the greatest K, so at any position, $makespan ≥ K_u + all the B's$.",
            "the link between the makespan and a single K",
            about=positions,
        ),
        Line(
            "first",
            "The first K has no B in it: $K_1 = A_[1] ≥ min A$.",
            "what the first K is",
            about=as_listed,
        ),
        Line(
            "last",
            "Write the last K out, and cancel what you can: $K_n + all the B's = ____$.",
            "what the last K gives",
            about=as_listed,
            blank=Blank(
                "all the A's + B_[n]",
                ["all the A's", "A_[1]", "A_[n]", "B_[1]", "B_[n]"],
                ["K_n has n of the A's, but subtracts only n − 1 of the B's."],
            ),
        ),
        Line(
            "end",
            "Use the inequality for the makespan, first with u = 1 and then with u = n: "
            "$makespan ≥ min A + all the B's$ and $makespan ≥ all the A's + min B$.",
            "the conclusion",
            "any first last",
            about=as_listed,
        ),
    ],
    [
        FalseLine(
            "The delay is the greatest K, so $makespan = max(K_1, K_n) + all the B's$.",
            counterexample=[(4, 2), (8, 7), (3, 5)],
            why="The greatest K can be anywhere. So the makespan can be greater than this.",
            about=as_listed,
            key="at-an-end",
        ),
        FalseLine(
            "The last K covers the whole order: $K_n = all the A's − all the B's$.",
            counterexample=[(7, 4), (2, 3)],
            why="The last K does not subtract the last job's B.",
            about=as_listed,
            key="all-the-bs",
        ),
    ],
    on_paper_first=True,
)
