"""Arithmetic that remembers how it was written, and which bars of a chart it came from."""

import operator
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Literal, NamedTuple

from ...charts.notation import signed

RELATIONS = {"=": operator.eq, "≤": operator.le, "<": operator.lt, "≥": operator.ge}

Value = Fraction | int
Part = Literal["work", "setup", "gap", "start", "end"]


class Mark(NamedTuple):
    """A job's bar in the chart with that title, the gap before the bar, or one of its ends."""

    chart: str
    job: int
    machine: int
    part: Part = "work"


@lru_cache(maxsize=1024)
def figure(value: Value) -> str:
    return signed(float(value))


@dataclass(frozen=True)
class Term:
    """An expression in letters, the same with its numbers filled in, and its exact value.

    The value is the sum of the marks that are `added`, minus those that are `taken_off`.
    """

    letters: str
    numbers: str
    value: Value
    is_sum: bool = False
    added: tuple[Mark, ...] = ()
    taken_off: tuple[Mark, ...] = ()

    def __add__(self, other: "Term") -> "Term":
        numbers = f"({other.numbers})" if other.numbers.startswith("−") else other.numbers
        return Term(
            f"{self.letters} + {other.letters}",
            f"{self.numbers} + {numbers}",
            self.value + other.value,
            True,
            self.added + other.added,
            self.taken_off + other.taken_off,
        )

    def __sub__(self, other: "Term") -> "Term":
        letters = f"({other.letters})" if other.is_sum else other.letters
        return Term(
            f"{self.letters} − {letters}",
            f"{self.numbers} − {other.numbers_as_one}",
            self.value - other.value,
            True,
            self.added + other.taken_off,
            self.taken_off + other.added,
        )

    @property
    def numbers_as_one(self) -> str:
        if self.is_sum or self.numbers.startswith("−"):
            return f"({self.numbers})"
        return self.numbers

    @property
    def worked_out(self) -> str:
        """Such as "T − A_y = 11 − 3 = 8", with no step said twice."""
        return " = ".join(dict.fromkeys([self.letters, self.numbers, figure(self.value)]))

    def called(self, name: str) -> "Term":
        return replace(self, letters=name, numbers=figure(self.value), is_sum=False)


def named(letters: str, value: Value, *marks: Mark) -> Term:
    return Term(letters, figure(value), value, added=marks)


ZERO = named("0", 0)


def total(terms: Iterable[Term]) -> Term:
    given = list(terms)
    return reduce(operator.add, given) if given else ZERO


def _picked(pick: Callable[..., Term], terms: Sequence[Term]) -> Term:
    if len(terms) == 1:
        return terms[0]
    letters = ", ".join(term.letters for term in terms)
    numbers = ", ".join(term.numbers for term in terms)
    winner, name = pick(terms, key=lambda term: term.value), pick.__name__
    return replace(winner, letters=f"{name}({letters})", numbers=f"{name}({numbers})", is_sum=False)


def least(*terms: Term) -> Term:
    """The min of some terms."""
    return _picked(min, terms)


def greatest(*terms: Term) -> Term:
    """The max of some terms."""
    return _picked(max, terms)


class Link(NamedTuple):
    left: Term
    sign: str
    right: Term

    @property
    def holds(self) -> bool:
        return RELATIONS[self.sign](self.left.value, self.right.value)


class Fact(NamedTuple):
    holds: bool
    words: str


class Chain(Fact):
    """A fact that keeps its terms, so that they can be drawn."""

    links: Sequence[Link]


def fact(*chain: Term | str) -> Chain:
    """Terms with =, <, ≤ or ≥ between them.

    >>> fact(named("K_2", 8), "≤", least(named("A_1", 9), named("B_1", 4))).words
    'K_2 ≤ min(A_1, B_1) reads 8 ≤ min(9, 4), or 8 ≤ 4'
    """
    terms = [part for part in chain if isinstance(part, Term)]
    signs = [part for part in chain if isinstance(part, str)]
    links = [Link(*link) for link in zip(terms[:-1], signs, terms[1:], strict=True)]

    def written(way: Callable[[Term], str]) -> str:
        return " ".join(part if isinstance(part, str) else way(part) for part in chain)

    numbers, values = written(lambda t: t.numbers), written(lambda t: figure(t.value))
    words = f"{written(lambda t: t.letters)} reads {numbers}"
    if numbers != values:
        words += f", or {values}"
    made = Chain(all(link.holds for link in links), words)
    made.links = links
    return made
