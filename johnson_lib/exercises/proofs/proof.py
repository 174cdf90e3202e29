"""A proof as plain data: its lines, what each rests on, and the false lines that tempt."""

import re
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import product

from ...errors import ShopError
from ...shop import Shop
from .claims import Claim, Finding, Places, read_chain, stated
from .formula import Symbol, symbols_in
from .parsing import parse

Jobs = Sequence[Sequence[float]]

GAP = "____"


@dataclass(frozen=True, eq=False)
class Blank:
    """The part of a line that the student writes.

    It is typed with the letters of `symbols`, which also get a button each, or else put together
    from one choice in each of the `menus`. `at_most` limits how many different symbols it may have.
    Help gives the `hints` in turn, and then the `answer`.
    """

    answer: str
    symbols: Sequence[str] = ()
    hints: Sequence[str] = ()
    menus: Sequence[Sequence[str]] = ()
    at_most: int | None = None

    def __post_init__(self) -> None:
        if isinstance(self.symbols, str) or isinstance(self.hints, str):
            raise ShopError("A blank's symbols and hints are lists, such as ['A_x', 'B_x'].")
        offered = {symbol.key for symbol in self.spellings}
        for symbol in symbols_in(parse(self.answer)):
            if symbol.key not in offered:
                raise ShopError(f"The answer has {symbol}, which is not among the blank's symbols.")

    @property
    def spellings(self) -> dict[Symbol, str]:
        """The symbols on offer, each with the way in which the board writes it."""
        names = [" ".join(choices) for choices in product(*self.menus)] if self.menus else []
        return {
            symbol: name for name in [*self.symbols, *names] for symbol in symbols_in(parse(name))
        }


class _Worded:
    """With `about`, the formulas between dollar signs in a text are tried at those places.

    So such a line cannot be tried on anything but its own words. A `claim` is for what it says in
    words alone.
    """

    text: str
    claim: Claim | None
    about: Places | None

    @property
    def shown(self) -> str:
        return self.text.replace("$", "") if self.about else self.text

    @property
    def chains(self) -> list[str]:
        return re.findall(r"\$(.+?)\$", self.text) if self.about else []

    @property
    def can_be_tried(self) -> bool:
        return bool(self.claim or self.about)

    def _filled(self, chain: str) -> str:
        return chain

    def _read_formulas(self) -> None:
        """A slip in one is told when the line is made, and not in front of a class."""
        for chain in self.chains:
            read_chain(self._filled(chain))

    def findings(self, shop: Shop) -> Iterator[Finding]:
        if self.about:
            yield from stated(self.about, *map(self._filled, self.chains))(shop)
        if self.claim:
            yield from self.claim(shop)


@dataclass(frozen=True)
class Line(_Worded):
    """A true line. `gives` ends the sentence "It needs ...", said of a line that rests on it.

    With a `blank`, one of the formulas in the text has ____ in it. A line that `is_new` was added
    after a release, so a proof that a student finished without it is still finished.
    """

    key: str
    text: str
    gives: str
    needs: str = ""
    claim: Claim | None = None
    about: Places | None = None
    blank: Blank | None = None
    is_new: bool = False

    def __post_init__(self) -> None:
        if self.blank and not "".join(self.chains).count(GAP) == self.text.count(GAP) == 1:
            raise ShopError(
                f"The line {self.key!r} has a blank, so it needs about=, and {GAP} once in a "
                f"formula, as in $K_1 = {GAP}$."
            )
        self._read_formulas()

    def _filled(self, chain: str) -> str:
        return chain.replace(GAP, f"({self.blank.answer})") if self.blank else chain


@dataclass(frozen=True)
class FalseLine(_Worded):
    """A misconception, and `why` it is one. If it can be tried, it fails on the `counterexample`.

    `key` names it in saved work. Without one, it is known by its text.
    """

    text: str
    claim: Claim | None = None
    counterexample: Jobs = ()
    why: str = ""
    about: Places | None = None
    key: str = ""

    def __post_init__(self) -> None:
        if not self.key:
            object.__setattr__(self, "key", f"false-{zlib.crc32(self.text.encode()):08x}")
        if self.can_be_tried and not len(self.counterexample):
            raise ShopError(f"The false line {self.text!r} needs a counterexample to be tried on.")
        self._read_formulas()


@dataclass(frozen=True)
class Proof:
    """`lines` are in one valid order, with the conclusion last. `needs` lists keys, by spaces.

    `example` is the shop on which lines are tried, unless the student gives another. With
    `on_paper_first` the lines stay hidden until they are asked for.
    """

    name: str
    goal: str
    example: Jobs
    lines: Sequence[Line]
    false_lines: Sequence[FalseLine] = ()
    fewest_jobs: int = 2
    on_paper_first: bool = False
    by_key: dict[str, Line] = field(init=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "by_key", {line.key: line for line in self.lines})
        graph = {line.key: line.needs.split() for line in self.lines}
        needed = {key for keys in graph.values() for key in keys}
        if not graph or len(graph) < len(self.lines):
            raise ShopError(f"{self.name} needs some lines, each with a key of its own.")
        if shared := set(graph) & {line.key for line in self.false_lines}:
            raise ShopError(
                f"In {self.name}, a true and a false line have the key {min(shared)!r}."
            )
        if unknown := needed - set(graph):
            raise ShopError(f"In {self.name}, no line has the key {min(unknown)!r}.")
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            circle = ", ".join(error.args[1])
            raise ShopError(f"In {self.name}, lines rest on each other: {circle}.") from None
        if spare := set(graph) - needed - {self.lines[-1].key}:
            raise ShopError(f"In {self.name}, nothing rests on the line {min(spare)!r}.")

    @property
    def all_lines(self) -> dict[str, Line | FalseLine]:
        """The true lines and the false ones, by key."""
        return {**self.by_key, **{line.key: line for line in self.false_lines}}

    @cached_property
    def as_released(self) -> "Proof":
        """The proof without its new lines. A line that rested on one rests on what that one did."""
        new = {line.key: line.needs for line in self.lines if line.is_new}
        lines = [
            replace(line, needs=" ".join(new.get(key, key) for key in line.needs.split()))
            for line in self.lines
            if not line.is_new
        ]
        return replace(self, lines=lines) if new else self

    @property
    def machines(self) -> int:
        return len(self.example[0])
