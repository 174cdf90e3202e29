"""From (I) to (II), Theorem 1, and the worst order."""

from collections.abc import Iterator
from itertools import combinations

from ....errors import ShopError
from ....shop import Order, Shop, listed_order
from ....working_rule import johnson_order, rule_steps
from ..claims import Pictured, each, given, stated
from ..proof import Blank, FalseLine, Line, Proof
from ..situations import (
    Names,
    Neighbours,
    Pair,
    Run,
    Swap,
    neighbours,
    one_pair_fewer,
    pairs_in,
    swaps_to,
)
from ..terms import Fact, Term, fact, greatest, least

_JOBS = [(4, 3), (7, 2), (3, 6), (2, 7)]
_FOUR_TIMES = ["A_x", "B_x", "A_y", "B_y"]
_THE_SHORTER_PIECE = "We subtract a piece from T. Which piece leaves the greater K?"


def _sides_of_ii(pair: Pair) -> tuple[Term, Term]:
    """By name only, so that trying a line does not give a blank away."""
    return (
        least(pair.x.A, pair.y.B).called("left of (II)"),
        least(pair.y.A, pair.x.B).called("right of (II)"),
    )


def _x_may_precede_y(pair: Pair) -> Fact:
    left, right = _sides_of_ii(pair)
    return fact(left, "≤", right)


def _t_is_the_same(pair: Neighbours) -> Fact:
    kept, swapped = (run.work(1, pair.j + 1) - run.work(2, pair.j - 1) for run in (pair, pair.new))
    return fact(kept.called("T with x first"), "=", swapped.called("T with y first"))


def _same_verdict(pair: Neighbours) -> Fact:
    """Both relations hold or fail together, because their two sides are equally far apart."""
    kept = greatest(pair.K(pair.j), pair.K(pair.j + 1)).called("left of (I)")
    swapped = greatest(pair.new.K(pair.j), pair.new.K(pair.j + 1)).called("right of (I)")
    left, right = _sides_of_ii(pair)
    return fact(swapped - kept, "=", right - left)


THE_SWAP_TEST = Proof(
    "From (I) to (II)",
    "Job x is in position j, and y comes next. A prime marks a K after they swap. Relation (I), "
    "max(K_j, K_{j+1}) ≤ max(K′_j, K′_{j+1}), says the same as (II), which needs only x and y.",
    _JOBS,
    [
        Line(
            "t",
            "The sum $T = (A_[1] + … + A_[j+1]) − (B_[1] + … + B_[j−1])$ is the same whichever job "
            "is first.",
            "to be told what T is",
            claim=each(neighbours, _t_is_the_same),
            about=neighbours,
        ),
        Line(
            "keep",
            "With x first, $K_j = T − A_y$ and $K_{j+1} = T − B_x$.",
            "the two K's with x first, written with T",
            "t",
            about=neighbours,
        ),
        Line(
            "swap",
            "With y first, $K′_j = T − A_x$ and $K′_{j+1} = T − B_y$.",
            "the two K's with y first, written with T",
            "t",
            about=neighbours,
        ),
        Line(
            "cut",
            "With x first, $max(K_j, K_{j+1}) = T − ____$.",
            "the left side of (I), written with T",
            "keep",
            about=neighbours,
            blank=Blank(
                "min(A_y, B_x)",
                [*_FOUR_TIMES, "T"],
                ["Each of the two K's is T minus one piece. Which two pieces?", _THE_SHORTER_PIECE],
            ),
        ),
        Line(
            "cut-swapped",
            "With y first, $max(K′_j, K′_{j+1}) = T − ____$.",
            "the right side of (I), written with T",
            "swap",
            about=neighbours,
            blank=Blank(
                "min(A_x, B_y)",
                [*_FOUR_TIMES, "T"],
                ["Now y is first, so x and y exchange their roles.", _THE_SHORTER_PIECE],
            ),
        ),
        Line(
            "difference",
            "Subtract the right side of (I) from its left side. T cancels, so "
            "$max(K_j, K_{j+1}) − max(K′_j, K′_{j+1}) = ____$.",
            "the difference between the two sides of (I)",
            "cut cut-swapped",
            about=neighbours,
            blank=Blank(
                "min(A_x, B_y) − min(A_y, B_x)",
                _FOUR_TIMES,
                [
                    "Write each side as T minus a piece, and subtract. Take care with the signs.",
                    "With numbers: (11 − 2) − (11 − 6) = 6 − 2. Which piece comes first?",
                ],
            ),
            is_new=True,
        ),
        Line(
            "end",
            "(I) is true exactly when the difference between its sides is at most 0, and that is "
            "what (II) says.",
            "the conclusion",
            "difference",
            each(neighbours, _same_verdict),
        ),
    ],
    [
        FalseLine(
            "The sum (A_[1] + … + A_[j]) − (B_[1] + … + B_[j−1]) is the same whichever job is "
            "first.",
            stated(neighbours, "K_j = K′_j"),
            [(7, 4), (2, 3)],
            "That sum is K_j. It stops at the first job, so it has only one of the pair's two A's.",
            key="short-sum",
        ),
        FalseLine(
            "With x first, $K_j = T − A_x$ and $K_{j+1} = T − B_y$.",
            counterexample=[(7, 4), (2, 3)],
            why="K_j stops at x, so it lacks the A of y. And K_{j+1} subtracts the B of x.",
            about=neighbours,
            key="wrong-pieces",
        ),
        FalseLine(
            "With y first, $K′_j = T − A_x$ and $K′_{j+1} = T − B_x$.",
            counterexample=[(5, 2), (3, 6)],
            why="The pair's second K subtracts the B of the first job, which is now y.",
            about=neighbours,
            key="followers-b",
        ),
    ],
)


def _pairs_of_the_goal(shop: Shop) -> list[Pair]:
    return pairs_in(shop, johnson_order(shop))


def _swaps_to_the_goal(shop: Shop) -> Iterator[Neighbours]:
    return swaps_to(shop, johnson_order(shop))


def _long_swaps(shop: Shop) -> list[Swap]:
    """Any two of the jobs as listed that the goal has the other way round, with x its earlier."""
    as_listed = listed_order(shop)
    return [Swap(shop, as_listed, x, y) for x, y in combinations(johnson_order(shop), 2) if x > y]


def _towards(goal: Order, swap: Neighbours) -> Fact:
    return one_pair_fewer(swap.order, swap.new.order, goal)


class _BesideTheRule(Run):
    """The jobs as listed, and also in the rule's order, and in each of those reversed."""

    def __init__(self, shop: Shop) -> None:
        super().__init__(shop)
        self.goal = Run(shop, johnson_order(shop), title="The goal")
        self.worst = Run(shop, self.goal.order[::-1], title="The rule's order reversed")
        self.backwards = Run(shop, self.order[::-1], prime="′", title="Reversed (′)")

    @property
    def pictured(self) -> Pictured:
        return [(run.title, run.plan) for run in (self, self.goal, self.worst, self.backwards)]

    def names(self) -> Names:
        return super().names() | {
            "F of the goal": lambda: self.goal.F,
            "F of the reversed order": lambda: self.worst.F,
        }


def _beside_the_rule(shop: Shop) -> list[_BesideTheRule]:
    return [_BesideTheRule(shop)]


class _CrossedOffFirst(Pair):
    """A pair of the goal. Its names are the four choices for the job that the rule took first."""

    def __init__(self, shop: Shop, x: int, y: int, first: str) -> None:
        super().__init__(shop, johnson_order(shop), x, y)
        self._first = first

    def names(self) -> Names:
        name = self._first
        job = self.x if name == "x" else self.y
        return {
            "shortest of the four times": lambda: least(*self.x.times, *self.y.times),
            f"A of {name} because {name} went to the front": lambda: job.A,
            f"B of {name} because {name} went to the back": lambda: job.B,
            f"A of {name} because {name} went to the back": _against_the_rule,
            f"B of {name} because {name} went to the front": _against_the_rule,
        }


def _against_the_rule() -> Term:
    raise ShopError("The rule sends a job to the front for its A, and to the back for its B.")


def _crossed_off_first(first: str, answer: str) -> Line:
    def pairs(shop: Shop) -> list[_CrossedOffFirst]:
        turns = [step.job for step in rule_steps(shop)]
        return [
            _CrossedOffFirst(shop, x, y, first)
            for x, y in combinations(johnson_order(shop), 2)
            if (turns.index(x) < turns.index(y)) == (first == "x")
        ]

    return Line(
        f"{first}-first",
        f"Let the goal have x before y. If the rule crossed off {first} first, then the "
        "$shortest of the four times = ____$.",
        f"the case in which {first} was crossed off first",
        about=pairs,
        blank=Blank(
            answer,
            hints=["The other job was placed later, between the two ends. And x is before y."],
            menus=[
                [f"the A of {first}", f"the B of {first}"],
                [f"because {first} went to the front", f"because {first} went to the back"],
            ],
        ),
        is_new=True,
    )


THEOREM_1 = Proof(
    "Theorem 1",
    "No order has a smaller F than the working rule's order, which we call the goal. F′ is F after "
    "a swap.",
    _JOBS,
    [
        _crossed_off_first("x", "the A of x because x went to the front"),
        _crossed_off_first("y", "the B of y because y went to the back"),
        Line(
            "crossed",
            "Both cases together show that, if the goal has x before y, then $min(A_x, B_x, A_y, "
            "B_y) = ____$.",
            "what the rule tells us about two jobs' times",
            "x-first y-first",
            about=_pairs_of_the_goal,
            blank=Blank(
                "min(A_x, B_y)",
                _FOUR_TIMES,
                [
                    "Each of the two cases names one time. Which two times are they?",
                    "The shortest of all four is the smaller of those two times.",
                ],
                at_most=2,
            ),
        ),
        Line(
            "precede",
            "For each pair in the goal, the shortest of the four times is on the left of (II), so "
            "the earlier job may precede the later.",
            "to know that every pair in the goal satisfies (II)",
            "crossed",
            each(_pairs_of_the_goal, _x_may_precede_y),
        ),
        Line(
            "pair",
            "Every order except the goal has two neighbours that are a reversed pair.",
            "two neighbours to swap",
        ),
        Line(
            "safe",
            "By the swap test, swapping two neighbours into the goal's order gives $F′ ≤ F$.",
            "to know that a swap does no harm",
            "precede pair",
            about=_swaps_to_the_goal,
        ),
        Line(
            "count",
            "Swapping two neighbours into the goal's order fixes one reversed pair and makes no "
            "new one, so the swaps end at the goal.",
            "a reason why the swaps reach the goal",
            "pair",
            each(_swaps_to_the_goal, lambda swap: _towards(johnson_order(swap.shop), swap)),
        ),
        Line(
            "end",
            "Take any order, with its F. Swaps lead from it to the goal, and F does not rise on "
            "the way, so $F of the goal ≤ F$.",
            "the conclusion",
            "safe count",
            about=_beside_the_rule,
        ),
    ],
    [
        FalseLine(
            "By the swap test, swapping two neighbours that fail (II) gives $F′ < F$.",
            counterexample=[(4, 3), (5, 6), (7, 2)],
            why="The swap lowers the taller of its own two K's, but the tallest may be elsewhere.",
            about=given(neighbours, "min(A_y, B_x) < min(A_x, B_y)"),
            key="strictly-better",
        ),
        FalseLine(
            "By the swap test, swapping two jobs into the goal's order, next to each other or not, "
            "gives $F′ ≤ F$.",
            counterexample=[(6, 9), (8, 4), (2, 3)],
            why="The swap test is about neighbours. A longer swap changes the K's in between too.",
            about=_long_swaps,
            key="long-swap",
        ),
        FalseLine(
            "In the goal, an earlier job x was crossed off before a later job y, and so "
            "$min(A_x, B_x) ≤ min(A_y, B_y)$.",
            counterexample=[(7, 5), (4, 2)],
            why="A job that is crossed off early may be sent to the back.",
            about=_pairs_of_the_goal,
            key="crossed-in-order",
        ),
    ],
)


def _swaps_to_the_reverse(shop: Shop) -> Iterator[Neighbours]:
    return swaps_to(shop, johnson_order(shop)[::-1])


def _the_same_ks_backwards(run: _BesideTheRule) -> list[Fact]:
    return [fact(run.backwards.K(u), "=", run.K(run.n + 1 - u)) for u in range(1, run.n + 1)]


EXERCISE_4_4 = Proof(
    "Exercise 4.4",
    "No order has a greater F than the rule's order reversed. A prime means after a swap.",
    _JOBS,
    [
        Line(
            "pair",
            "Every order except the reversed one has a job x, in position j, just before a job "
            "y, where the rule's order also has x before y.",
            "two neighbours that are still in the rule's order",
        ),
        Line(
            "precede",
            "In the rule's order every job may precede every later one, so x and y satisfy (II).",
            "to know that x may precede y",
            "pair",
            each(_swaps_to_the_reverse, _x_may_precede_y),
        ),
        Line(
            "rise",
            "Putting y first changes the taller of two K's by "
            "$max(K′_j, K′_{j+1}) − max(K_j, K_{j+1}) = ____$.",
            "what one swap does to its own two K's",
            "pair",
            about=_swaps_to_the_reverse,
            blank=Blank(
                "min(A_y, B_x) − min(A_x, B_y)",
                _FOUR_TIMES,
                [
                    "Write each max as T minus a piece, as on the way from (I) to (II).",
                    "T cancels, and leaves one side of (II) minus the other.",
                ],
            ),
        ),
        Line(
            "worse",
            "By (II) the taller of the pair's K's does not fall, and no other K changes, so "
            "putting y first gives $F ≤ F′$.",
            "what one swap does to F",
            "precede rise",
            about=_swaps_to_the_reverse,
        ),
        Line(
            "count",
            "After y is put first, one pair fewer agrees with the rule's order. So the swaps end "
            "at the reversed order.",
            "a reason why the swaps reach the reversed order",
            "pair",
            each(
                _swaps_to_the_reverse, lambda swap: _towards(johnson_order(swap.shop)[::-1], swap)
            ),
        ),
        Line(
            "end",
            "Take any order, with its F. Swaps lead from it to the reversed order, and F does "
            "not fall on the way, so $F ≤ F of the reversed order$.",
            "the conclusion",
            "worse count",
            about=_beside_the_rule,
        ),
    ],
    [
        FalseLine(
            "By (II) the taller of the pair's K's rises, and no other K changes, so putting "
            "y first gives $F < F′$.",
            counterexample=[(3, 4), (7, 2), (5, 6)],
            why="F can stay the same. The proof needs only that it never falls.",
            about=_swaps_to_the_reverse,
            key="strictly-worse",
        ),
        FalseLine(
            "Reversing an order leaves it with the same K's, which now come in the opposite order.",
            each(_beside_the_rule, _the_same_ks_backwards),
            [(5, 2), (3, 6)],
            "A K depends on which jobs come before it, and those are quite different.",
            key="same-ks",
        ),
    ],
    on_paper_first=True,
)
