"""Lemma 2, and its strict form."""

from collections.abc import Iterator
from itertools import pairwise

from ....shop import Shop
from ....working_rule import johnson_order
from ..claims import Lettered, Pictured, Places, each, given, stated
from ..proof import Blank, FalseLine, Line, Proof
from ..situations import Job, Run, may_precede
from ..terms import Fact, Term, fact

_JOBS = [(3, 4), (3, 5), (6, 3)]
_SIX_TIMES = ["A_1", "B_1", "A_2", "B_2", "A_3", "B_3"]
_GOOD_CASES = [("A_1", "A_2"), ("B_2", "B_3"), ("A_1", "B_3")]


class _Numbered(Run):
    """The jobs as listed. A subscript is a job's number, and so has no brackets."""

    def in_position(self, letter: str, position: int) -> Term:
        return Job(self.shop, position, chart=self.title).time(letter)


def _premises(sign: str) -> Places:
    """The shop, if its first three jobs meet both premises with this sign."""
    return given(
        lambda shop: [_Numbered(shop)],
        f"min(A_1, B_2) {sign} min(A_2, B_1)",
        f"min(A_2, B_3) {sign} min(A_3, B_2)",
    )


def _case(sign: str, first: str, second: str) -> Places:
    """The shop, if also these are the shortest times of jobs 1 and 2 and of jobs 2 and 3."""
    return given(
        _premises(sign), f"{first} = min(A_1, B_1, A_2, B_2)", f"{second} = min(A_2, B_2, A_3, B_3)"
    )


def _any_good_case(shop: Shop) -> Iterator[Lettered]:
    for first, second in _GOOD_CASES:
        if places := list(_case("≤", first, second)(shop)):
            yield from places
            return


def _split_and_three_cases(sign: str) -> list[Line]:
    return [
        Line(
            "split",
            "By the premises, the shortest time of jobs 1 and 2 is A_1 or B_2, and the shortest of "
            "jobs 2 and 3 is A_2 or B_3.",
            "the split into cases",
            claim=stated(
                _premises(sign),
                "min(A_1, B_1, A_2, B_2) = min(A_1, B_2)",
                "min(A_2, B_2, A_3, B_3) = min(A_2, B_3)",
            ),
        ),
        Line(
            "one",
            f"If the shortest times are A_1 and A_2, then $A_1 {sign} B_1$ and $A_1 {sign} A_2 "
            "≤ A_3$.",
            "the case of A_1 and A_2",
            "split",
            about=_case(sign, "A_1", "A_2"),
        ),
        Line(
            "two",
            f"If the shortest times are B_2 and B_3, then $B_3 {sign} A_3$ and $B_3 {sign} "
            "____ ≤ B_1$.",
            "the case of B_2 and B_3",
            "split",
            about=_case(sign, "B_2", "B_3"),
            blank=Blank(
                "B_2",
                _SIX_TIMES,
                ["Jobs 1 and 3 are compared only through job 2. Which of its times is the link?"],
            ),
        ),
        Line(
            "three",
            f"If the shortest times are A_1 and B_3, then $A_1 {sign} B_1$ and $B_3 {sign} A_3$.",
            "the case of A_1 and B_3",
            "split",
            about=_case(sign, "A_1", "B_3"),
        ),
    ]


_THE_LEAST_OF_1_AND_3 = Blank(
    "min(A_1, B_3)",
    _SIX_TIMES,
    [
        "Look at what stands on the left of each inequality in the three cases.",
        "Those are the two times on the left of (II), for jobs 1 and 3.",
    ],
    at_most=2,
)


class _AgainstTheRule(_Numbered):
    def __init__(self, shop: Shop) -> None:
        super().__init__(shop)
        self.best = Run(shop, johnson_order(shop), title="The working rule's order")

    @property
    def pictured(self) -> Pictured:
        return [(run.title, run.plan) for run in (self, self.best)]

    def neighbours_agree(self) -> list[Fact]:
        jobs = [Job(self.shop, number) for number in self.order]
        return [may_precede(x, y) for x, y in pairwise(jobs)]

    def is_optimal(self) -> list[Fact]:
        best = self.best.makespan.called("the least makespan")
        return [*self.neighbours_agree(), fact(self.makespan, "=", best)]


LEMMA_2 = Proof(
    "Lemma 2",
    "If job 1 may precede 2, and 2 may precede 3 (the premises), then 1 may precede 3, unless job "
    "2 is indifferent to both.",
    _JOBS,
    [
        *_split_and_three_cases("≤"),
        Line(
            "six",
            "If the shortest times are A_1 and A_2, then one time is the shortest of all three "
            "jobs: $min(A_1, B_1, A_2, B_2, A_3, B_3) = ____$.",
            "the shortest of all six times in the case of A_1 and A_2",
            "one",
            about=_case("≤", "A_1", "A_2"),
            blank=Blank(
                "A_1",
                _SIX_TIMES,
                ["Job 2 is in both groups of four times. Compare the shortest of each group."],
                at_most=1,
            ),
            is_new=True,
        ),
        Line(
            "good",
            "In every case except that of B_2 and A_2, we have $min(A_1, B_1, A_3, B_3) = ____$, "
            "so job 1 may precede job 3.",
            "what the first three cases have in common",
            "six two three",
            about=_any_good_case,
            blank=_THE_LEAST_OF_1_AND_3,
        ),
        Line(
            "four",
            "If the shortest times are B_2 and A_2, each is at most the other. So A_2 = B_2, "
            "and job 2 is indifferent to both.",
            "the case of B_2 and A_2",
            "split",
            stated(
                _case("≤", "B_2", "A_2"),
                "A_2 = B_2",
                "min(A_1, B_2) = min(A_2, B_1)",
                "min(A_2, B_3) = min(A_3, B_2)",
            ),
        ),
        Line(
            "end",
            "In each of the four cases, job 1 may precede job 3, or job 2 is indifferent to both.",
            "the conclusion",
            "good four",
        ),
    ],
    [
        FalseLine(
            "By the premises, $min(A_1, B_2) ≤ min(A_2, B_1) ≤ min(A_2, B_3)$.",
            counterexample=[(4, 6), (8, 3), (5, 2)],
            why="The right side of one premise is not the left side of the other, so they do not "
            "link.",
            about=_premises("≤"),
            key="one-chain",
        ),
        FalseLine(
            "If the shortest times are B_2 and A_2, then $A_1 ≤ B_1$ and $B_3 ≤ A_3$.",
            counterexample=[(7, 5), (4, 4), (6, 8)],
            why="Both shortest times belong to job 2, so they say nothing about how the others "
            "compare.",
            about=_case("≤", "B_2", "A_2"),
            key="fourth-case-too",
        ),
        FalseLine(
            "If each job of an order may precede the next, then the order is optimal, so checking "
            "neighbours is enough.",
            each(
                lambda shop: [_AgainstTheRule(shop)],
                _AgainstTheRule.is_optimal,
                when=lambda run: all(relation.holds for relation in run.neighbours_agree()),
            ),
            [(8, 5), (4, 4), (6, 9)],
            "The middle job ties with both others, and hides that they are in the wrong order.",
            key="neighbours-enough",
        ),
    ],
    fewest_jobs=3,
)

EXERCISE_5_4 = Proof(
    "Exercise 5.4",
    "The premises say that (II) is true with no tie for jobs 1, 2 and for jobs 2, 3. Then it is "
    "true with no tie for jobs 1, 3.",
    [(2, 6), (3, 7), (5, 8)],
    [
        *_split_and_three_cases("<"),
        Line(
            "four",
            "The shortest times cannot be B_2 and A_2: by the premises, each would be smaller than "
            "the other.",
            "a reason why the fourth case cannot happen",
            "split",
        ),
        Line(
            "end",
            "In each case that can happen, the left side of (II) for jobs 1 and 3 is smaller than "
            "the right side: $____ < min(A_3, B_1)$.",
            "the conclusion",
            "one two three four",
            about=_premises("<"),
            blank=_THE_LEAST_OF_1_AND_3,
        ),
    ],
    [
        FalseLine(
            "By the premises, the three jobs come in order of rising A: $A_1 < A_2 < A_3$.",
            counterexample=[(4, 6), (8, 3), (5, 2)],
            why="A job can also be put later for having a short B.",
            about=_premises("<"),
            key="shorter-a",
        ),
        FalseLine(
            "The times A_2 and B_2 cannot be equal: by the premises, one is smaller than the "
            "other.",
            stated(_premises("<"), "min(A_2, B_2) < max(A_2, B_2)"),
            [(4, 7), (6, 6), (8, 5)],
            "They can, if those two are not the shortest times.",
            key="never-equal",
        ),
    ],
    fewest_jobs=3,
    on_paper_first=True,
)
