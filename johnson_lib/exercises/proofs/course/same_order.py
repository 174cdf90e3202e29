"""Lemmas 1 and 3, and the two exercises that use their swap."""

from ..claims import each, fact_at, stated
from ..proof import Blank, FalseLine, Line, Proof
from ..terms import Fact
from .adjacent_swaps import AdjacentSwap, swaps_on

_OLD_TIMES = (
    "“Start” and “end” are times before the swap. “New start” and “new end” are times after the "
    "swap."
)


def _moment(answer: str, machines: int, *hints: str) -> Blank:
    on_machine = [f"on machine {k}" for k in range(1, machines + 1)]
    return Blank(answer, hints=hints, menus=[["start", "end"], ["of x", "of y"], on_machine])


def _harmless(swap: AdjacentSwap) -> list[Fact]:
    """Both jobs go from machine to machine in time, and the makespan stays."""
    steps = [k for k in (swap.machine - 1, swap.machine) if 1 <= k < len(swap.shop.machines)]
    in_time = [
        fact_at(swap, f"new end of {job} on machine {k} ≤ new start of {job} on machine {k + 1}")
        for job in "xy"
        for k in steps
    ]
    return [fact_at(swap, "new makespan = makespan"), *in_time]


def _a_step_nearer(swap: AdjacentSwap) -> list[Fact]:
    return [swap.one_pair_fewer(), *_harmless(swap)]


def _x_is_in_time(machines: int) -> Blank:
    return _moment(
        "start of y on machine 2",
        machines,
        "Job x now leaves when y used to. In the old schedule, what had to wait for y to leave?",
        "It is a moment on machine 2, which runs y before x.",
    )


def _y_has_arrived(last: int) -> Blank:
    return _moment(
        f"end of x on machine {last - 1}",
        last,
        "Job y now starts when x used to. In the old schedule, what had to happen before x could "
        "start?",
        f"It is a moment on machine {last - 1}, which runs x after y.",
    )


def _swap_on_the_last_machine(last: int, after: str = "") -> list[Line]:
    """Why a swap on the last machine is safe. It rests on the line whose key is `after`."""
    before = last - 1
    return [
        Line(
            "swap",
            f"If machine {last} has x just before y, while machine {before} takes y first, swap "
            f"them on machine {last}, within the period that they use.",
            f"a swap on machine {last}",
            after,
        ),
        Line(
            "x",
            f"The swap makes x start on machine {last} no earlier than it did, so x has arrived.",
            "a reason why x has arrived",
            "swap",
            stated(
                swaps_on(last), f"start of x on machine {last} ≤ new start of x on machine {last}"
            ),
        ),
        Line(
            "starts",
            f"The swap puts y before x: $new start of y on machine {last} = ____$.",
            "the moment at which y now starts",
            "swap",
            about=swaps_on(last),
            blank=_moment(
                f"start of x on machine {last}",
                last,
                "Together the two jobs use the same period as before. Which one used to start "
                "first?",
            ),
        ),
        Line(
            "y",
            f"Machine {before} takes y before x, so y has arrived: $end of y on machine {before} ≤ "
            f"____ ≤ new start of y on machine {last}$.",
            "a reason why y has arrived",
            "starts",
            about=swaps_on(last),
            blank=_y_has_arrived(last),
        ),
    ]


def _y_starts_no_earlier(last: int, counterexample: list[tuple[int, ...]]) -> FalseLine:
    return FalseLine(
        f"The swap makes y start on machine {last} no earlier than it did, so y has arrived.",
        stated(swaps_on(last), f"start of y on machine {last} ≤ new start of y on machine {last}"),
        counterexample,
        "Job y moves earlier, so the proof must show that it arrives in time for its new start.",
        key="y-no-earlier",
    )


LEMMA_1 = Proof(
    "Lemma 1",
    "Any feasible schedule on two machines can be given a common order, with no greater makespan. "
    + _OLD_TIMES,
    [(4, 2), (2, 5), (6, 3)],
    [
        Line(
            "pair",
            "If the orders differ, machine 1 has some job x just before a job y, while machine 2 "
            "takes y first.",
            "two neighbours x and y on which the machines disagree",
        ),
        Line(
            "swap",
            "Swap x and y on machine 1, within the period that they use. No other bar moves.",
            "the swap itself",
            "pair",
        ),
        Line(
            "y",
            "The swap makes y leave machine 1 no later than it did, so y is in time.",
            "a reason why y is in time",
            "swap",
            stated(swaps_on(1), "new end of y on machine 1 ≤ end of y on machine 1"),
        ),
        Line(
            "leaves",
            "The swap puts x after y: $new end of x on machine 1 = ____$.",
            "the moment at which x now leaves",
            "swap",
            about=swaps_on(1),
            blank=_moment(
                "end of y on machine 1",
                2,
                "Together the two jobs use the same period as before. Which one used to end last?",
            ),
        ),
        Line(
            "x",
            "Machine 2 takes y before x, so x is in time: $new end of x on machine 1 ≤ ____ ≤ "
            "start of x on machine 2$.",
            "a reason why x is in time",
            "leaves",
            about=swaps_on(1),
            blank=_x_is_in_time(2),
        ),
        Line(
            "safe",
            "The swap leaves the schedule feasible, and the makespan as it was.",
            "to know that one swap does no harm",
            "x y",
            each(swaps_on(1), _harmless),
        ),
        Line(
            "count",
            "Each swap reduces the number of reversed pairs by one.",
            "a reason why the swapping stops",
            "swap",
            each(swaps_on(1), AdjacentSwap.one_pair_fewer),
        ),
        Line(
            "end",
            "Swap until the machines agree on every pair. They then have a common order, and the "
            "makespan is no greater.",
            "the conclusion",
            "safe count",
        ),
    ],
    [
        FalseLine(
            "The swap makes x leave machine 1 no later than it did, so x is in time.",
            stated(swaps_on(1), "new end of x on machine 1 ≤ end of x on machine 1"),
            [(5, 2), (3, 6)],
            "Job x does leave later. The proof has to show that it is still in time.",
            key="x-no-later",
        ),
        FalseLine(
            "Any two neighbours on machine 1 can swap, and neither will arrive late. It does not "
            "matter which of them machine 2 takes first.",
            stated(
                swaps_on(1, agreeing=True), "new end of x on machine 1 ≤ start of x on machine 2"
            ),
            [(5, 2), (3, 6)],
            "The swap is safe only because machine 2 takes y first. Here it takes x first.",
            key="either-first",
        ),
    ],
)

EXERCISE_2_4 = Proof(
    "Exercise 2.4",
    f"Machine 2 can be given the order of machine 1, with no greater makespan. {_OLD_TIMES}",
    [(4, 2), (2, 5), (6, 3)],
    [
        Line(
            "pair",
            "If the orders differ, machine 2 has two neighbours that machine 1 takes in the "
            "opposite order.",
            "to know that there are two neighbours to swap",
        ),
        *_swap_on_the_last_machine(2, after="pair"),
        Line(
            "safe",
            "The swap leaves the schedule feasible, and the makespan as it was.",
            "to know that one swap does no harm",
            "x y",
            each(swaps_on(2), _harmless),
        ),
        Line(
            "end",
            "Each safe swap fixes one reversed pair and makes no new one, so in the end the orders "
            "agree.",
            "the conclusion",
            "safe",
            each(swaps_on(2), AdjacentSwap.one_pair_fewer),
        ),
    ],
    [
        _y_starts_no_earlier(2, [(5, 2), (3, 6)]),
        FalseLine(
            "Any two neighbours on machine 2 can swap, and neither will start before it arrives. "
            "It does not matter which of them machine 1 takes first.",
            stated(
                swaps_on(2, agreeing=True), "end of y on machine 1 ≤ new start of y on machine 2"
            ),
            [(5, 2), (3, 6)],
            "If machines 1 and 2 agree on this pair, the second job can arrive too late for its "
            "new start.",
            key="either-first",
        ),
    ],
    on_paper_first=True,
)

# The later machines keep the order that machine 2 had, so machine 3 may be waiting for x.
_THE_MIDDLE_IS_SAFE = stated(
    swaps_on(2, followed=True), "new end of x on machine 2 ≤ start of x on machine 3"
)

LEMMA_3 = Proof(
    "Lemma 3",
    f"On three machines, some optimal schedule has the same order on all three. {_OLD_TIMES}",
    [(3, 2, 4), (6, 5, 2), (2, 6, 3)],
    [
        Line(
            "hold",
            "Take an optimal schedule, and keep every bar of machine 2 where it is.",
            "a schedule to start from, with one machine that does not move",
        ),
        Line(
            "first",
            "Swaps on machine 1 alone give it the order of machine 2, as in Lemma 1. This does not "
            "affect machine 3.",
            "machine 1 in the order of machine 2",
            "hold",
            each(swaps_on(1), _a_step_nearer),
        ),
        *_swap_on_the_last_machine(3, after="hold"),
        Line(
            "third",
            "Each swap on machine 3 is feasible, keeps the makespan and fixes one reversed pair, "
            "until machine 3 agrees with machine 2.",
            "machine 3 in the order of machine 2",
            "x y",
            each(swaps_on(3), _a_step_nearer),
        ),
        Line(
            "end",
            "All three machines come to have one order, and the schedule is still optimal.",
            "the conclusion",
            "first third",
        ),
    ],
    [
        FalseLine(
            "Take an optimal schedule, and keep machine 1 as it is. Swaps on machine 2 give it "
            "that order, and do not affect machine 3.",
            _THE_MIDDLE_IS_SAFE,
            [(7, 5, 6), (2, 3, 4)],
            "A swap on machine 2 makes one job leave it later, and machine 3 may have started that "
            "job already. That is why the middle machine is the one that must not move.",
            key="move-the-middle",
        ),
        _y_starts_no_earlier(3, [(7, 5, 6), (2, 3, 4)]),
    ],
)

EXERCISE_6_4 = Proof(
    "Exercise 6.4",
    "On four machines, the first two can share an order and so can the last two, with no greater "
    "makespan. " + _OLD_TIMES,
    [(3, 3, 3, 3), (3, 1, 1, 3)],
    [
        Line(
            "hold",
            "Take a feasible schedule, and keep machines 2 and 3 as they are.",
            "a schedule to start from, whose middle machines do not move",
        ),
        Line(
            "first",
            "On machine 1, swap neighbours x, y that machine 2 takes as y, x. Job y does not "
            "have to come from an earlier machine, and $new end of x on machine 1 ≤ ____ ≤ start "
            "of x on machine 2$.",
            "safe swaps on machine 1",
            "hold",
            about=swaps_on(1),
            blank=_x_is_in_time(4),
        ),
        Line(
            "last",
            "On machine 4, swap neighbours x, y that machine 3 takes as y, x. No later machine "
            "needs x, and $end of y on machine 3 ≤ ____ ≤ new start of y on machine 4$.",
            "safe swaps on machine 4",
            "hold",
            about=swaps_on(4),
            blank=_y_has_arrived(4),
        ),
        Line(
            "end",
            "Each swap on machine 1 or 4 is safe, keeps the makespan and fixes one reversed pair. "
            "So machines 1 and 2 come to agree, and so do 3 and 4.",
            "the conclusion",
            "first last",
            each(lambda shop: [*swaps_on(4)(shop), *swaps_on(1)(shop)], _a_step_nearer),
        ),
    ],
    [
        FalseLine(
            "Take a feasible schedule, and keep machines 1 and 4 as they are. If machine 2 swaps "
            "x, y into machine 1's order, $new end of x on machine 2 ≤ start of x on machine 3$.",
            counterexample=[(5, 3, 10, 2), (8, 6, 4, 7)],
            why="On a middle machine, one job may start before it arrives, and the other job may "
            "leave too late. Copying the order of machine 1 prevents only the first problem.",
            about=swaps_on(2, followed=True),
            key="move-the-middle",
        ),
        FalseLine(
            "A swap on machine 4 is safe, keeps the makespan, and makes neither job end later.",
            stated(swaps_on(4), "new end of x on machine 4 ≤ end of x on machine 4"),
            [(8, 2, 7, 4), (3, 6, 9, 5)],
            "One of them does end later. That is harmless only because no later machine needs it.",
            key="none-later",
        ),
    ],
    on_paper_first=True,
)
