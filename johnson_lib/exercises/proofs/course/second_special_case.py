"""The paper's second special case, which is proved on walks."""

from collections.abc import Iterator
from functools import cached_property
from itertools import combinations

from ....maximum_walk import every_walk
from ....shop import Shop
from ....three_stages import agreed_order
from ....working_rule import rule_steps
from ..claims import Pictured, each, fact_at, given, stated
from ..proof import Blank, FalseLine, Line, Proof
from ..situations import Names, Neighbours, Pair, Run, swaps_to
from ..terms import Fact, Term, fact, greatest, least, named, total

_BOTH_RELATIONS = ["min(A_x, B_y) ≤ min(A_y, B_x)", "min(B_x, C_y) ≤ min(B_y, C_x)"]


class _Two(Pair):
    """Jobs x and y of a shop, by themselves, in both orders. Their times are drawn with y first."""

    def __init__(self, whole: Shop, x: int, y: int) -> None:
        rows = whole.rows()
        super().__init__(Shop([rows[x - 1], rows[y - 1]]), (2, 1), 1, 2, "With y first")
        self.whole, self.numbers = whole, (x, y)
        self.x_first = Run(self.shop, title="With x first")

    @property
    def where(self) -> str:
        return "With x = job {} and y = job {}".format(*self.numbers)

    @property
    def pictured(self) -> Pictured:
        return [self.chart_of(self), self.chart_of(self.x_first)]

    @cached_property
    def all_six(self) -> Term:
        return total([*self.x.times, *self.y.times])

    def names(self) -> Names:
        x, y = self.x, self.y
        return {
            "p": lambda: least(x.A, x.B, y.A, y.B),
            "q": lambda: least(x.B, x.C, y.B, y.C),
            "least sum left out": lambda: least(*map(self.left_out, _crossings(self, 1, 3))),
            "left out on machine 1": lambda: self.left_out(self.stepping_right_on(1)),
            "sum left out": lambda: self.left_out(self.stepping_right_on(2)),
            "left out on machine 3": lambda: self.left_out(self.stepping_right_on(3)),
            "length of that crossing": lambda: self.stepping_right_on(3),
            "makespan with x first": lambda: self.x_first.makespan,
            "makespan with y first": lambda: self.makespan,
        }

    def stepping_right_on(self, machine: int) -> Term:
        """The length of that full crossing, with y first."""
        return total([*self.y.times[:machine], *self.x.times[machine - 1 :]])

    def left_out(self, crossing: Term) -> Term:
        return self.all_six - crossing


def _crossings(run: Run, top: int, bottom: int) -> list[Term]:
    """The length of each way across a run's two columns, from one machine to another."""
    return [
        total(run.time(top - 1 + machine, position) for position, machine in walk)
        for walk in every_walk(2, bottom - top + 1)
    ]


def _any_two(shop: Shop) -> list[_Two]:
    return [_Two(shop, x, y) for x, y in combinations(range(1, len(shop) + 1), 2)]


def _pairs(shop: Shop) -> list[_Two]:
    """Each job x and each later job y, if the rule gives the same order twice."""
    return [_Two(shop, x, y) for x, y in combinations(agreed_order(shop) or (), 2)]


def _swaps(shop: Shop) -> Iterator[Neighbours]:
    if order := agreed_order(shop):
        yield from swaps_to(shop, order)


def _short_crossings(two: _Two) -> list[Fact]:
    facts: list[Fact] = []
    for top, bottom in ((1, 2), (2, 3), (1, 1), (2, 2), (3, 3)):
        x_first, y_first = (greatest(*_crossings(run, top, bottom)) for run in (two.x_first, two))
        name = f"longest from machine {top} to {bottom} with x first"
        facts.append(fact(x_first.called(name), "≤", y_first.called("with y first")))
    return facts


def _at_least_p_and_q(two: _Two) -> list[Fact]:
    p_and_q = two.names()["p"]().called("p") + two.names()["q"]().called("q")
    crossings = _crossings(two.x_first, 1, 3)
    return [fact(two.left_out(one).called("left out"), "≥", p_and_q) for one in crossings]


def _good_pairs(shop: Shop) -> list[_Two]:
    return [
        two
        for two in _pairs(shop)
        if fact_at(two, "p = A_x").holds or fact_at(two, "q = C_y").holds
    ]


def _the_tie_is_broken_alike(two: _Two) -> list[Fact]:
    first_off = []
    for name, columns in (("(A, B)", [0, 1]), ("(B, C)", [1, 2])):
        turns = [step.job for step in rule_steps(two.whole.times[:, columns])]
        first_off.append(
            named(f"job crossed off first on {name}", min(two.numbers, key=turns.index))
        )
    it_is_x = first_off[0].value == two.numbers[0]
    return [
        fact(first_off[0], "=", first_off[1]),
        fact_at(two, "p = A_x" if it_is_x else "q = C_y"),
    ]


def _both_bs_are_taken(two: _Two) -> list[Fact]:
    run, facts = two.x_first, []
    for walk in every_walk(2, 3):
        taken = total(run.time(2, position) for position, machine in walk if machine == 2)
        across = max(machine for position, machine in walk if position == 1)
        name = f"the sum of the B's in the crossing that steps right on machine {across}"
        facts.append(fact(taken.called(name), "=", run.all_of(2).called("B_x + B_y")))
    return list(facts)


SECOND_SPECIAL_CASE = Proof(
    "The second special case",
    "If the working rule gives the same order on (A, B) and on (B, C), and both runs choose the "
    "same job at a tie, that order is optimal. Suppose that x is before y in that order. Let p "
    "be their shortest A or B, and q their shortest B or C. A full crossing goes from top to "
    "bottom.",
    [(8, 4, 2), (2, 6, 7), (1, 3, 5)],
    [
        Line(
            "cross",
            "If x and y are neighbours, a walk crosses their two columns, and a swap does not "
            "change the rest of the walk.",
            "a reason to look only at the crossing",
        ),
        Line(
            "short",
            "For crossings with one step down or none, x first is at least as good, by (II) on "
            "(A, B) and on (B, C).",
            "the short crossings",
            "cross",
            each(_pairs, _short_crossings),
        ),
        Line(
            "floor",
            "For any two jobs, with x first, every full crossing leaves out two times: one is an A "
            "or a B, and the other is a B or a C. So it leaves out at least p + q.",
            "how much a full crossing leaves out with x first",
            "cross",
            each(_any_two, _at_least_p_and_q),
        ),
        Line(
            "length",
            "With y first, a full crossing may go down to machine 3 before it steps right. The "
            "$length of that crossing = ____$.",
            "what a full crossing includes",
            "cross",
            about=_pairs,
            blank=Blank(
                "A_y + B_y + C_y + C_x",
                ["A_x", "B_x", "C_x", "A_y", "B_y", "C_y"],
                ["Draw the two columns, with y on the left. Add the four times that you pass."],
            ),
            is_new=True,
        ),
        Line(
            "out",
            "With y first, a full crossing that steps right on machine 1 leaves out B_y + C_y. "
            "One that steps right on machine 3 leaves out A_x + B_x. If it steps right on "
            "machine 2, the $sum left out = ____$.",
            "what the full crossings leave out with y first",
            "length",
            stated(
                _pairs, "left out on machine 1 = B_y + C_y", "left out on machine 3 = A_x + B_x"
            ),
            about=_pairs,
            blank=Blank(
                "A_x + C_y",
                ["A_x", "B_x", "C_x", "A_y", "B_y", "C_y"],
                [
                    "Draw the two columns, with y on the left. Go down y's column to machine 2, "
                    "step right, and go on down.",
                    "That takes A_y, B_y, B_x and C_x. Which two of the six times does it miss?",
                ],
            ),
        ),
        Line(
            "cases",
            "By (II), p is A_x or B_y, and q is B_x or C_y. If p is A_x or q is C_y, some crossing "
            "with y first leaves out exactly p + q.",
            "the three cases in which y first leaves out exactly p + q",
            "out",
            stated(_good_pairs, "least sum left out = p + q"),
        ),
        Line(
            "fourth",
            "If p is B_y and q is B_x, the jobs tie, and both runs cross off the same one first. "
            "If it is x, then p is A_x too. If it is y, then q is C_y too.",
            "the fourth case, in which the jobs tie",
            "cases",
            each(given(_pairs, "p = B_y", "q = B_x"), _the_tie_is_broken_alike),
        ),
        Line(
            "safe",
            "For each kind of crossing x first is at least as good, so a swap towards the rule's "
            "order does no harm.",
            "to know that a swap does no harm",
            "short floor fourth",
            stated(_swaps, "makespan′ ≤ makespan"),
        ),
        Line(
            "end",
            "Harmless swaps lead from any order to the rule's, and by Lemma 3 common orders are "
            "enough.",
            "the conclusion",
            "safe",
        ),
    ],
    [
        FalseLine(
            "For any two jobs, whatever the rule does with them, if x may precede y on (A, B) and "
            "on (B, C), x first is at least as good.",
            stated(
                given(_any_two, *_BOTH_RELATIONS),
                *_BOTH_RELATIONS,
                "makespan with x first ≤ makespan with y first",
            ),
            [(7, 4, 5), (6, 4, 8)],
            "If the two B's are equal and shortest, both relations are ties, whatever the A's and "
            "C's are. For these jobs, the two runs of the rule give different orders.",
            key="ties-included",
        ),
        FalseLine(
            "With x first, every full crossing leaves out an A and a C, so it includes both B_x "
            "and B_y.",
            each(_pairs, _both_bs_are_taken),
            [(2, 3, 4), (7, 5, 6)],
            "A crossing may step right on machine 1 or on machine 3, and then it has only one B.",
            key="both-bs",
        ),
    ],
)
