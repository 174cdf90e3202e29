"""What a line says about a shop, in a form that can be tried on one."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, Protocol, TypeVar

from ...charts.scene import Scene
from ...schedule import Timetable
from ...setups_and_lags import Span
from ...shop import Shop
from .formula import Formula, Meanings, Undefined
from .parsing import parse
from .terms import RELATIONS, Fact, fact

Pictured = Sequence[tuple[str, Timetable | Sequence[Span]]]


class Situation(Protocol):
    """One place in a shop that a line speaks of, such as a position or a pair of neighbours."""

    @property
    def where(self) -> str: ...

    @property
    def pictured(self) -> Pictured | Scene: ...


class Lettered(Situation, Protocol):
    """A situation in which formulas have values."""

    @property
    def meanings(self) -> Meanings: ...


class Finding(NamedTuple):
    situation: Situation
    facts: Sequence[Fact]

    @property
    def holds(self) -> bool:
        return all(fact.holds for fact in self.facts)


Claim = Callable[[Shop], Iterable[Finding]]
Places = Callable[[Shop], Iterable[Lettered]]
S = TypeVar("S", bound=Situation)
L = TypeVar("L", bound=Lettered)


def each(
    situations: Callable[[Shop], Iterable[S]],
    says: Callable[[S], Fact | Sequence[Fact]],
    when: Callable[[S], object] = lambda _: True,
) -> Claim:
    """Check `says(situation)` for every situation that passes `when`."""

    def claim(shop: Shop) -> Iterator[Finding]:
        for situation in filter(when, situations(shop)):
            said = says(situation)
            if facts := [said] if isinstance(said, Fact) else said:
                yield Finding(situation, facts)

    return claim


def split_chain(chain: str) -> list[str]:
    """The members of a chain, with the signs between them.

    >>> split_chain("K_1 = A_[1] ≥ min A")
    ['K_1', '=', 'A_[1]', '≥', 'min A']
    """
    return [part.strip() for part in re.split(f"([{''.join(RELATIONS)}])", chain)]


@lru_cache(maxsize=1024)
def read_chain(chain: str) -> tuple[Formula | str, ...]:
    return tuple(part if part in RELATIONS else parse(part) for part in split_chain(chain))


def fact_at(place: Lettered, chain: str) -> Fact:
    """A chain such as "K_j = T − A_y", with the numbers of one place in a shop."""
    parts = read_chain(chain)
    return fact(*(part if isinstance(part, str) else place.meanings.of(part) for part in parts))


def stated(places: Places, *chains: str) -> Claim:
    """The claim that these chains hold at each of the places where their symbols have values."""

    def says(place: Lettered) -> list[Fact]:
        try:
            return [fact_at(place, chain) for chain in chains]
        except Undefined:
            return []

    return each(places, says)


def given(places: Callable[[Shop], Iterable[L]], *premises: str) -> Callable[[Shop], Iterator[L]]:
    """Those of the places at which all these chains hold."""

    def chosen(shop: Shop) -> Iterator[L]:
        for place in places(shop):
            if all(fact_at(place, premise).holds for premise in premises):
                yield place

    return chosen
