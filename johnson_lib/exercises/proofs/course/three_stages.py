"""Theorem 2, and the bound that its two-machine shop gives everywhere."""

from functools import cached_property

from ....shop import Shop
from ....three_stages import made_up_shop, three_stage_order
from ..claims import Pictured, Places, given, stated
from ..proof import Blank, FalseLine, Line, Proof
from ..situations import Names, Run, cells_of_the_triangle
from ..terms import Term, greatest

_JOBS = [(7, 2, 5), (6, 4, 2), (4, 3, 8), (5, 4, 7)]


def _diagonal(run: Run) -> Term:
    return greatest(*(run.K(v) + run.H(v) for v in range(1, run.n + 1)))


class _WithSums(Run):
    """The jobs as listed, with the made-up shop (P, Q) and the order that the rule gives for it."""

    @cached_property
    def made_up(self) -> Run:
        sums = made_up_shop(self.shop)
        return Run(sums, title="The sums")

    @cached_property
    def rule(self) -> Run:
        return Run(self.shop, three_stage_order(self.shop), title="The rule's order")

    @property
    def pictured(self) -> Pictured:
        return [(run.title, run.plan) for run in (self, self.made_up, self.rule)]

    def names(self) -> Names:
        return super().names() | {
            "greatest diagonal entry": lambda: _diagonal(self),
            "greatest diagonal entry of the rule": lambda: _diagonal(self.rule),
            "makespan of the rule": lambda: self.rule.makespan,
            "makespan on P and Q": lambda: self.made_up.makespan,
            "best makespan on P and Q": lambda: Run(self.made_up.shop, self.rule.order).makespan,
            "all the P's": lambda: self.all_of(1) + self.all_of(2),
            "all the Q's": lambda: self.all_of(2) + self.all_of(3),
        }

    def in_position(self, letter: str, position: int) -> Term:
        if letter in ("P", "Q"):
            time = self.made_up.time("PQ".index(letter) + 1, position)
            return time.called(f"{letter}_[{position}]")
        return super().in_position(letter, position)


def _whole(shop: Shop) -> list[_WithSums]:
    return [_WithSums(shop)]


def _cells(shop: Shop) -> list[_WithSums]:
    return [_WithSums(shop, u=u, v=v) for u, v in cells_of_the_triangle(shop)]


def _columns(shop: Shop) -> list[_WithSums]:
    return [_WithSums(shop, v=v) for v in range(len(shop), 0, -1)]


def _steps(shop: Shop) -> list[Run]:
    """Each position u that has a next one."""
    return [Run(shop, u=u) for u in range(1, len(shop))]


def _steps_if_job_by_job(shop: Shop) -> list[Run]:
    return _steps(shop) if all(a >= b for a, b, _ in shop.rows()) else []


def _inside(places: Places) -> Places:
    return given(places, "min A ≥ max B")


THEOREM_2 = Proof(
    "Theorem 2",
    "If min A ≥ max B, the working rule on the sums P = A + B and Q = B + C gives an optimal "
    "schedule.",
    _JOBS,
    [
        Line(
            "rise",
            "From one K to the next, $K_{u+1} − K_u = ____$. As $min A ≥ max B$, the K's "
            "never fall.",
            "the pattern in the K's",
            about=_inside(_steps),
            blank=Blank(
                "A_[u+1] − B_[u]",
                ["A_[u]", "A_[u+1]", "B_[u−1]", "B_[u]", "B_[u+1]"],
                [
                    "K_u has the first u of the A's, and subtracts the first u − 1 of the B's.",
                    "The next K has one more A and one more B, and they belong to different jobs.",
                ],
            ),
        ),
        Line(
            "column",
            "In each column of the triangle, no entry is greater than the diagonal entry: $K_u + "
            "H_v ≤ K_v + H_v$.",
            "a reason why only the diagonal matters",
            "rise",
            about=_inside(_cells),
        ),
        Line(
            "makespan",
            "In every order, $makespan = all the C's + greatest diagonal entry$.",
            "the makespan in terms of the diagonal",
            "column",
            about=_inside(_whole),
        ),
        Line(
            "sums",
            "Group the terms of a diagonal entry job by job. Written with P's and Q's, $K_v + H_v "
            "= ____$.",
            "what the diagonal entries are",
            about=_inside(_columns),
            blank=Blank(
                "(P_[1] + … + P_[v]) − (Q_[1] + … + Q_[v−1])",
                ["P_[1]", "P_[v−1]", "P_[v]", "Q_[1]", "Q_[v−1]", "Q_[v]"],
                [
                    "The entry adds v of the A's and v of the B's. What does it subtract?",
                    "It subtracts v − 1 of the B's and v − 1 of the C's, so it is a K of the shop "
                    "(P, Q).",
                ],
            ),
        ),
        Line(
            "rule",
            "By Theorem 1, the working rule on (P, Q) makes the greatest diagonal entry as small "
            "as it can be.",
            "an order that makes the greatest diagonal entry smallest",
            "sums",
            stated(_whole, "greatest diagonal entry of the rule ≤ greatest diagonal entry"),
        ),
        Line(
            "end",
            "No common order is faster than the rule's, and by Lemma 3 no other schedule is.",
            "the conclusion",
            "makespan rule",
            stated(_inside(_whole), "makespan of the rule ≤ makespan"),
        ),
    ],
    [
        FalseLine(
            "It is enough that each job's A is at least its own B, because then $K_u ≤ K_{u+1}$.",
            counterexample=[(9, 7, 3), (4, 2, 6)],
            why="The step from one K to the next compares one job's A with another job's B.",
            about=_steps_if_job_by_job,
            key="job-by-job",
        ),
        FalseLine(
            "In each row of the triangle, no entry is greater than the diagonal entry: $K_u + H_v "
            "≤ K_u + H_u$.",
            counterexample=[(9, 3, 2), (7, 6, 5)],
            why="Along a row it is the H's that change, and the condition lets them rise.",
            about=_inside(_cells),
            key="rows",
        ),
        FalseLine(
            "An order's makespan is the same as its makespan in the two-machine shop (P, Q).",
            stated(_inside(_whole), "makespan = makespan on P and Q"),
            [(4, 3, 6), (8, 2, 5)],
            "That shop counts each B twice. Use it only to find the order. Then time that order "
            "on the real machines.",
            key="same-makespan",
        ),
    ],
)

EXERCISE_7_4 = Proof(
    "Exercise 7.4",
    "In any three-machine shop, take the best makespan of the made-up machines, and subtract all "
    "the B's. No order is faster than the result. The made-up machines have the times P = A + B "
    "and Q = B + C.",
    [(3, 4, 3), (2, 7, 7), (9, 5, 9), (5, 8, 6)],
    [
        Line(
            "some",
            "The diagonal is a part of the triangle, so in every order, "
            "$makespan ≥ all the C's + greatest diagonal entry$.",
            "a bound from the diagonal alone",
            about=_whole,
        ),
        Line(
            "sums",
            "A diagonal entry is a K of the made-up machines: "
            "$K_v + H_v = (P_[1] + … + P_[v]) − (Q_[1] + … + Q_[v−1])$.",
            "what the diagonal entries are",
            about=_columns,
        ),
        Line(
            "two",
            "By the formula for two machines, $makespan on P and Q = greatest diagonal entry + "
            "____$.",
            "the order's makespan in the shop (P, Q)",
            "sums",
            about=_whole,
            blank=Blank(
                "all the B's + all the C's",
                ["all the A's", "all the B's", "all the C's", "all the P's", "all the Q's"],
                ["On two machines, the makespan is the greatest K plus the second machine's work."],
            ),
        ),
        Line(
            "end",
            "Put the two makespans together: $makespan ≥ makespan on P and Q − all the B's ≥ "
            "best makespan on P and Q − all the B's$.",
            "the conclusion",
            "some two",
            about=_whole,
        ),
    ],
    [
        FalseLine(
            "The diagonal ends each column of the triangle, so "
            "$makespan = all the C's + greatest diagonal entry$.",
            counterexample=[(3, 9, 5), (2, 8, 4)],
            why="That needs a condition, such as Theorem 2's. Here a job waits for machine 2.",
            about=_whole,
            key="on-the-diagonal",
        ),
        FalseLine(
            "Two machines are no slower than three: $makespan ≥ makespan on P and Q$.",
            counterexample=[(7, 5, 6), (2, 3, 4)],
            why="The made-up machines count each B twice, so the B's must be subtracted once.",
            about=_whole,
            key="b-twice",
        ),
    ],
    on_paper_first=True,
)
