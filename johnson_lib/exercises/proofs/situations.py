"""What a proof's lines speak of: a shop's positions, pairs and swaps, in the paper's letters."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import cached_property, partial
from itertools import combinations, combinations_with_replacement

from ...errors import ShopError
from ...interchange import reversed_pairs, swapped, swaps_towards
from ...schedule import Schedule
from ...shop import Order, Shop, listed_order, with_x_and_y
from ...support.markup import listed
from .claims import Pictured
from .formula import Index, Meanings, Symbol, Undefined, key_of
from .terms import Fact, Mark, Term, fact, greatest, least, named, total

LETTERS = "ABCDEFGHIJ"  # of a job's times, machine by machine

Names = dict[str, Callable[[], Term]]


def time_of(shop: Shop, letters: str, ticks: int, *marks: Mark) -> Term:
    unit = shop.in_units(1)
    return named(letters, int(ticks) if unit == 1 else int(ticks) * Fraction(str(unit)), *marks)


class Place:
    """Gives formulas their values. A subclass says which names and subscripted letters it has."""

    n: int

    def names(self) -> Names:
        return {}

    def subscripts(self) -> dict[str, int]:
        """The position that each letter of a subscript stands for."""
        return {"": 0, "n": self.n}

    def in_position(self, letter: str, position: int) -> Term:
        raise ShopError(f"I do not know the letter {letter} here.")

    @cached_property
    def meanings(self) -> Meanings:
        return Meanings(self.term, self.position)

    @cached_property
    def _names_by_key(self) -> Names:
        return {key_of(name): term for name, term in self.names().items()}

    def position(self, index: Index) -> int:
        if index.letter not in self.subscripts():
            raise ShopError(f"The subscript {index} is not a position here.")
        return self.subscripts()[index.letter] + index.offset

    def term(self, symbol: Symbol) -> Term:
        if symbol.index is None:
            if symbol.key not in self._names_by_key:
                raise ShopError(f"I do not know {symbol} here.")
            return self._names_by_key[symbol.key]().called(symbol.name)
        position = self.position(symbol.index)
        if not 1 <= position <= self.n:
            raise Undefined(
                f"In a shop of {self.n} jobs, {symbol} can mean position {position}, and there is "
                "none."
            )
        return self.in_position(symbol.name, position)


class Job:
    """A job's times in some chart, with its number or another `name` for a subscript."""

    def __init__(self, shop: Shop, number: int, name: str = "", chart: str = "") -> None:
        self.number, ticks = number, shop.ticks[number - 1].tolist()
        self.times = [
            time_of(shop, f"{letter}_{name or number}", time, Mark(chart, number, machine))
            for machine, (letter, time) in enumerate(zip(LETTERS, ticks, strict=False), 1)
        ]
        self.A, self.B, self.C = self.times[0], self.times[1], self.times[min(2, len(ticks) - 1)]

    def time(self, letter: str) -> Term:
        if letter not in LETTERS[: len(self.times)] or len(letter) != 1:
            raise ShopError(f"A job has no time called {letter} here.")
        return self.times[LETTERS.index(letter)]


def may_precede(x: Job, y: Job, sign: str = "≤", first: int = 0, second: int = 1) -> Fact:
    """Relation (II), on machines 1 and 2 unless two others are given, counted from 0."""
    return fact(
        least(x.times[first], y.times[second]), sign, least(y.times[first], x.times[second])
    )


class Run(Place):
    """A shop run in one order: as listed, unless another is given. `u` and `v` are positions."""

    def __init__(
        self,
        shop: Shop,
        order: Iterable[int] = (),
        u: int = 0,
        v: int = 0,
        prime: str = "",
        title: str = "",
    ) -> None:
        self.shop, self.n, self.u, self.v, self._prime = shop, len(shop), u, v, prime
        self.order = tuple(order) or tuple(range(1, self.n + 1))
        self.title = title or f"Order {listed(self.order)}"

    @cached_property
    def at(self) -> list[Job]:
        return [Job(self.shop, job, f"[{p}]", self.title) for p, job in enumerate(self.order, 1)]

    @cached_property
    def plan(self) -> Schedule:
        return Schedule(self.shop, self.order)

    @property
    def where(self) -> str:
        chosen = [f"{letter} = {p}" for letter, p in (("u", self.u), ("v", self.v)) if p]
        if chosen:
            return f"Order {listed(self.order)}, with {' and '.join(chosen)}"
        return f"Order {listed(self.order)}"

    @property
    def pictured(self) -> Pictured:
        return [(self.title, self.plan)]

    def names(self) -> Names:
        names: Names = {
            "F": lambda: self.F,
            "makespan": lambda: self.makespan,
            "delay": lambda: self.gaps(self.n, len(self.shop.machines)),
        }
        for machine, letter in enumerate(LETTERS[: self.shop.ticks.shape[1]], 1):
            names[f"all the {letter}'s"] = partial(self.all_of, machine)
            names[f"min {letter}"] = partial(self._extreme, least, machine)
            names[f"max {letter}"] = partial(self._extreme, greatest, machine)
        return names

    def subscripts(self) -> dict[str, int]:
        chosen = {letter: p for letter, p in (("u", self.u), ("v", self.v)) if p}
        return super().subscripts() | chosen

    def in_position(self, letter: str, position: int) -> Term:
        sums: dict[str, Callable[[int], Term]] = {"K": self.K, "X": self.X}
        if self.shop.ticks.shape[1] > 2:
            sums["H"] = self.H
        if letter in sums:
            return sums[letter](position)
        return self.at[position - 1].time(letter)

    def time(self, machine: int, position: int) -> Term:
        return self.at[position - 1].times[machine - 1]

    def work(self, machine: int, last: int, first: int = 1) -> Term:
        return total(self.time(machine, p) for p in range(first, last + 1))

    def all_of(self, machine: int) -> Term:
        return self.work(machine, self.n).called(f"all the {LETTERS[machine - 1]}'s")

    def _extreme(self, pick: Callable[..., Term], machine: int) -> Term:
        return pick(*(job.times[machine - 1] for job in self.at))

    def K(self, u: int) -> Term:
        return (self.work(1, u) - self.work(2, u - 1)).called(f"K{self._prime}_{u}")

    def H(self, v: int) -> Term:
        return (self.work(2, v) - self.work(3, v - 1)).called(f"H{self._prime}_{v}")

    def end(self, machine: int, position: int, name: str = "") -> Term:
        job = self.order[position - 1]
        name = name or f"end of position {position} on machine {machine}"
        ticks = self.plan.end_ticks[job - 1, machine - 1]
        return time_of(self.shop, name, ticks, Mark(self.title, job, machine, "end"))

    def start(self, machine: int, position: int) -> Term:
        time = self.end(machine, position).value - self.time(machine, position).value
        return named(
            "its start", time, Mark(self.title, self.order[position - 1], machine, "start")
        )

    def X(self, u: int, machine: int = 2) -> Term:
        """The gap before position u: measured on the chart, and not by a formula to be proved."""
        free = self.end(machine, u - 1).value if u > 1 else 0
        gap = Mark(self.title, self.order[u - 1], machine, "gap")
        return named(f"X_{u}", self.start(machine, u).value - free, gap)

    def gaps(self, last: int, machine: int = 2) -> Term:
        return total(self.X(u, machine) for u in range(1, last + 1))

    def tallest(self, last: int) -> Term:
        return greatest(*(self.K(u) for u in range(1, last + 1)))

    @property
    def F(self) -> Term:
        return self.tallest(self.n).called(f"F{self._prime}")

    @property
    def makespan(self) -> Term:
        return self.end(self.shop.ticks.shape[1], self.n, f"makespan{self._prime}")


def as_listed(shop: Shop) -> list[Run]:
    """The jobs in the order in which they are listed."""
    return [Run(shop)]


def positions(shop: Shop) -> list[Run]:
    """Each position u of the jobs as listed."""
    return [Run(shop, u=u) for u in range(1, len(shop) + 1)]


def later_positions(shop: Shop) -> list[Run]:
    return positions(shop)[1:]


def cells_of_the_triangle(shop: Shop) -> list[tuple[int, int]]:
    """Every (u, v) with u ≤ v, farthest from the diagonal first, as those show the most."""
    cells = combinations_with_replacement(range(1, len(shop) + 1), 2)
    return sorted(cells, key=lambda cell: cell[0] - cell[1])


class Pair(Run):
    """Two jobs of an order, called x and y."""

    def __init__(self, shop: Shop, order: Order, x: int, y: int, title: str = "") -> None:
        super().__init__(shop, order, title=title or "The order")
        self.x, self.y = Job(shop, x, "x", self.title), Job(shop, y, "y", self.title)

    @property
    def where(self) -> str:
        return (
            f"Order {listed(self.order)}, with x = job {self.x.number} and y = job {self.y.number}"
        )

    def chart_of(self, run: Run) -> tuple[str, Schedule]:
        return run.title, Schedule(with_x_and_y(self.shop, self.x.number, self.y.number), run.order)

    @property
    def pictured(self) -> Pictured:
        return [self.chart_of(self)]

    def term(self, symbol: Symbol) -> Term:
        if symbol.index == Index("x"):
            return self.x.time(symbol.name)
        if symbol.index == Index("y"):
            return self.y.time(symbol.name)
        return super().term(symbol)


def pairs_in(shop: Shop, order: Order) -> list[Pair]:
    """Each job x of an order, with each later job y."""
    return [Pair(shop, order, x, y) for x, y in combinations(order, 2)]


class Swap(Pair):
    """An order, and the `new` one in which x and y have changed places. A prime means that one."""

    def __init__(self, shop: Shop, order: Order, x: int, y: int) -> None:
        super().__init__(shop, order, x, y, "Before the swap")
        other = {x: y, y: x}
        new_order = [other.get(job, job) for job in order]
        self.new = Run(shop, new_order, prime="′", title="After the swap")

    @property
    def pictured(self) -> Pictured:
        return [self.chart_of(self), self.chart_of(self.new)]

    def names(self) -> Names:
        return super().names() | {"F′": lambda: self.new.F, "makespan′": lambda: self.new.makespan}

    def in_position(self, letter: str, position: int) -> Term:
        if letter.endswith("′"):
            return self.new.in_position(letter[0], position)
        return super().in_position(letter, position)


class Neighbours(Swap):
    """Jobs x and y in positions j and j + 1."""

    def __init__(self, shop: Shop, j: int, order: Iterable[int] = ()) -> None:
        order = tuple(order) or listed_order(shop)
        super().__init__(shop, order, order[j - 1], order[j])
        self.j = j

    @property
    def where(self) -> str:
        return f"Order {listed(self.order)}, with j = {self.j}"

    def names(self) -> Names:
        return super().names() | {"T": lambda: self.work(1, self.j + 1) - self.work(2, self.j - 1)}

    def subscripts(self) -> dict[str, int]:
        return super().subscripts() | {"j": self.j}


def neighbours(shop: Shop) -> list[Neighbours]:
    """Each job x of the jobs as listed, with the next one, y."""
    return [Neighbours(shop, j) for j in range(1, len(shop))]


def swaps_to(shop: Shop, goal: Order) -> Iterator[Neighbours]:
    """Each swap on the way from the order listed to the goal."""
    for j, after in swaps_towards(listed_order(shop), goal):
        yield Neighbours(shop, j, swapped(after, j))


def one_pair_fewer(old: Order, new: Order, goal: Order) -> Fact:
    """The new order has one pair fewer than the old that the goal has the other way round."""
    new_count = named("new count", reversed_pairs(new, goal))
    return fact(new_count, "=", named("old count", reversed_pairs(old, goal)) - named("1", 1))
