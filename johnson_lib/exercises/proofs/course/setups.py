"""The rule for setups that may begin early. A job is (S, A, R, B)."""

from functools import cached_property, partial
from itertools import permutations

from ....errors import ShopError
from ....setups_and_lags import SetupShop, Span
from ....shop import Order, Shop
from ....support.markup import listed
from ....working_rule import johnson_order
from ..claims import Pictured, each
from ..proof import Blank, FalseLine, Line, Proof
from ..situations import Names, Place, Run, time_of
from ..terms import ZERO, Fact, Mark, Part, Term, fact, figure, least, named, total

_COLUMNS: dict[str, tuple[int, Part]] = {
    "S": (1, "setup"),
    "A": (1, "work"),
    "R": (2, "setup"),
    "B": (2, "work"),
}


class _Early(Place):
    """Position u of an order: the jobs as listed, unless another is given."""

    def __init__(self, table: Shop, u: int = 0, order: Order = ()) -> None:
        self.table, self.u, self.n = table, u, len(table)
        self.order = order or tuple(range(1, self.n + 1))
        self.title = f"Order {listed(self.order)}"

    @cached_property
    def shop(self) -> SetupShop:
        return SetupShop(self.table.times[:, 1::2], setups=self.table.times[:, ::2])

    @cached_property
    def spans(self) -> list[Span]:
        return self.shop.spans(self.order)

    @cached_property
    def others(self) -> dict[str, "_Early"]:
        lumped = johnson_order(self.table.ticks[:, ::2] + self.table.ticks[:, 1::2])
        orders = {"rule": self.shop.best_order, "lumped": lumped}
        return {name: _Early(self.table, order=order) for name, order in orders.items()}

    @property
    def where(self) -> str:
        return f"{self.title}, with u = {self.u}" if self.u else self.title

    @property
    def pictured(self) -> Pictured:
        return list({run.title: run.spans for run in (self, *self.others.values())}.items())

    def subscripts(self) -> dict[str, int]:
        return super().subscripts() | {"u": self.u}

    def names(self) -> Names:
        own_times = {letter: partial(self.in_position, letter, self.u) for letter in "SARBP"}
        return own_times | {
            "arrival time": lambda: self.moment(self.u, 1, "end"),
            "busy time": lambda: self.busy(self.u),
            "gaps so far": lambda: self.waiting(self.u),
            "earlier gaps": lambda: self.waiting(self.u - 1),
            "makespan": self.makespan,
            "all the R's": lambda: self.first("R", self.n),
            "all the B's": lambda: self.first("B", self.n),
        }

    def in_position(self, letter: str, position: int) -> Term:
        if letter == "K":
            return self.K(position)
        if letter == "P":
            return self.P(position)
        if letter not in _COLUMNS:
            raise ShopError(f"A job has no time called {letter} here.")
        job, (machine, part) = self.order[position - 1], _COLUMNS[letter]
        ticks = self.table.ticks[job - 1, list(_COLUMNS).index(letter)]
        mark = Mark(self.title, job, machine, part)
        return time_of(self.table, f"{letter}_[{position}]", ticks, mark)

    def first(self, letter: str, count: int) -> Term:
        return total(self.in_position(letter, p) for p in range(1, count + 1))

    def measured(self, time: float, *marks: Mark) -> Term:
        return time_of(self.table, "time", round(time / self.table.in_units(1)), *marks)

    def moment(self, u: int, machine: int, side: Part) -> Term:
        job = self.order[u - 1]
        (span,) = (s for s in self.spans if (s.job, s.machine, s.kind) == (job, machine, "work"))
        return self.measured(getattr(span, side), Mark(self.title, job, machine, side))

    def busy(self, u: int) -> Term:
        """How long machine 2 has been busy before its work on position u, read off the chart."""
        on_machine_2 = [span for span in self.spans if span.machine == 2]
        return total(map(self._length, on_machine_2[: 2 * u - 1]))

    def _length(self, span: Span) -> Term:
        part: Part = "setup" if span.kind == "setup" else "work"
        return self.measured(span.end - span.start, Mark(self.title, span.job, span.machine, part))

    def waiting(self, u: int) -> Term:
        return self.moment(u, 2, "start") - self.busy(u) if u else ZERO

    def K(self, u: int) -> Term:
        return (self.moment(u, 1, "end") - self.busy(u)).called(f"K_{u}")

    def P(self, u: int) -> Term:
        """What the plain shop's first column must be, if it is to have these K's."""
        needed = self.K(u) - self.K(u - 1) + self.in_position("B", u - 1) if u > 1 else self.K(1)
        return needed.called(f"P_[{u}]")

    def makespan(self) -> Term:
        return self.moment(self.n, 2, "end").called("makespan")


def _positions(table: Shop) -> list[_Early]:
    return [_Early(table, u) for u in range(1, len(table) + 1)]


class _WithItsK(_Early):
    """It says where the P that is needed comes from."""

    @property
    def where(self) -> str:
        k = self.moment(self.u, 1, "end").called("") - self.busy(self.u).called("")
        told = f"{super().where}. The arrival time minus the busy time is {k.numbers}"
        told += f", so K_{self.u} = {figure(k.value)}"
        return f"{told}. In a plain shop, K_1 is the first job's P" if self.u == 1 else told


def _positions_with_their_k(table: Shop) -> list[_WithItsK]:
    return [_WithItsK(table, u) for u in range(1, len(table) + 1)]


def _whole(table: Shop) -> list[_Early]:
    return [_Early(table)]


def _each_k_gains_c(run: _Early) -> list[Fact]:
    """For a number c that makes every P positive, in the plain shop (P + c, B + c)."""
    places = range(1, run.n + 1)
    c = named("c", 1 + max(0, *(-run.P(u).value for u in places)))
    rows = [[run.P(u) + c, run.in_position("B", u) + c] for u in places]
    raised = Run(Shop([[float(time.value) for time in row] for row in rows]))
    return [fact(raised.K(u).called(f"new K_{u}"), "=", run.K(u) + c) for u in places]


def _no_order_is_faster(run: _Early) -> Fact:
    every_makespan = (run.measured(run.shop.makespan(order)) for order in permutations(run.order))
    best = least(*every_makespan).called("the least of all orders")
    return fact(run.others["rule"].makespan().called("the rule's makespan"), "=", best)


def _lumping_is_as_good(run: _Early) -> Fact:
    lumped, best = run.others["lumped"].makespan(), run.others["rule"].makespan()
    return fact(lumped.called("the makespan by this rule"), "=", best.called("the least makespan"))


EARLY_SETUPS = Proof(
    "Early setups",
    "If machine 2 may be set up early, the working rule gives the best order when it is used on a "
    "suitable plain shop, which is a shop with no setups. A job is (S, A, R, B): setup and work on "
    "machine 1, then setup and work on machine 2.",
    [(1, 1, 0, 3), (1, 3, 4, 2)],
    [
        Line(
            "arrives",
            "The job in position u reaches machine 2 at its "
            "$arrival time = (S_[1] + … + S_[u]) + (A_[1] + … + A_[u])$.",
            "the time at which the job arrives",
            about=_positions,
        ),
        Line(
            "busy",
            "Before machine 2 can work on position u, it must do some setups and some earlier "
            "work. These are its $busy time = (R_[1] + … + R_[u]) + (B_[1] + … + B_[u−1])$.",
            "what machine 2 can do meanwhile",
            about=_positions,
        ),
        Line(
            "plain",
            "The arrival time minus the busy time is K_u of the plain shop (P, B), if each job has "
            "$P = ____$.",
            "the plain shop and its K's",
            "arrives busy",
            about=_positions_with_their_k,
            blank=Blank(
                "S + A − R",
                ["S", "A", "R", "B"],
                [
                    "A plain K_u is u of the P's minus u − 1 of the B's. Which other letters come "
                    "u times?",
                    "The S's and A's make the job late, and the R's keep machine 2 busy.",
                ],
            ),
        ),
        Line(
            "k",
            "Work starts when machine 2 is ready and the job has arrived. So at position u, the "
            "total of the $gaps so far = max(earlier gaps, K_u)$.",
            "the link between machine 2's gaps and the K's",
            "plain",
            about=_positions,
        ),
        Line(
            "first-gap",
            "For the first job there are no earlier gaps. Written with only that job's times, the "
            "$gaps so far = ____$.",
            "the first gap",
            "k",
            about=lambda table: _positions(table)[:1],
            blank=Blank(
                "max(S + A − R, 0)",
                ["S", "A", "R", "B"],
                [
                    "When does the first job arrive, and when is machine 2 ready for it?",
                    "If machine 2 is ready after the job arrives, there is no gap at all.",
                ],
            ),
            is_new=True,
        ),
        Line(
            "makespan",
            "The total of the gaps starts from 0, so "
            "$makespan = all the R's + all the B's + max(0, K_1, …, K_n)$.",
            "a formula for the makespan",
            "first-gap",
            about=_whole,
        ),
        Line(
            "negative",
            "Adding one number to every P and B adds it to every K, and keeps the rule's order. So "
            "Theorem 1 allows a negative P.",
            "a reason why a negative P does no harm",
            "plain",
            each(_whole, _each_k_gains_c),
        ),
        Line(
            "end",
            "By Theorem 1, the rule on (P, B) makes the greatest K smallest, and so also the "
            "makespan.",
            "the conclusion",
            "makespan negative",
            each(_whole, _no_order_is_faster),
        ),
    ],
    [
        FalseLine(
            "The total of the gaps starts from K_1, so "
            "$makespan = all the R's + all the B's + max(K_1, …, K_n)$.",
            counterexample=[(4, 5, 13, 2), (7, 3, 8, 12)],
            why="A long first setup on machine 2 can make every K negative. But the total of the "
            "gaps is then 0.",
            about=_whole,
            key="no-zero",
        ),
        FalseLine(
            "Early setups shorten every order equally, so by Theorem 1 the rule on the plain shop "
            "(S + A, R + B) makes the makespan smallest.",
            each(_whole, _lumping_is_as_good),
            [(5, 3, 4, 14), (11, 2, 13, 7)],
            "How much of a setup can be done early depends on where its job is in the order.",
            key="lumped",
        ),
    ],
)
