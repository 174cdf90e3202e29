"""Marking one box at a time, and carrying the student's own figure on to the next."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, NamedTuple, TypeVar

from ...shop import Shop
from ..checks.comparing import Figure, agrees, exactly
from ..written import Unreadable, read_figure

Value = TypeVar("Value")
Slip = tuple[str, str]  # its kind, and a sentence that does not give the answer
Table = list[list[Fraction]]  # a row for each job

_MOST_DIGITS = 12


class Box(NamedTuple):
    """A place on the sheet. `answer` is what belongs there, and `working` says why."""

    name: str
    label: str
    answer: str
    nudge: str
    working: str


class Mark(NamedTuple):
    box: Box
    state: Literal["right", "slip", "unreadable", "blank"]
    kind: str = ""
    told: str = ""


class Marker:
    """Collects the marks of one reading of a sheet.

    Later boxes follow from what the student wrote, except at the slips in `meant`, where they
    follow from the right value given there. A marker that is `correcting` goes on from a right
    value at every box. `slips` has the values that would have been right at each slip.
    """

    def __init__(
        self, shop: Shop, written: Mapping[str, str], meant: Mapping[str, Any], correcting: bool
    ) -> None:
        self.shop = shop
        self.times: Table = [list(map(exactly, row)) for row in shop.rows()]
        self._written, self._meant, self._correcting = written, meant, correcting
        self.marks: list[Mark] = []
        self.slips: dict[str, Sequence[Any]] = {}

    def has(self, name: str) -> bool:
        return bool(self._written.get(name, "").strip())

    def is_among(self, claimed: Figure, figures: Sequence[Figure]) -> bool:
        return any(agrees(self.shop, claimed, figure) for figure in figures)

    def take(
        self,
        box: Box,
        read: Callable[[str], Value],
        slip_in: Callable[[Value], Slip | None],
        right: Sequence[Value],
    ) -> Value | None:
        """Mark a box, and return what later boxes should follow from, if there is anything.

        `right` has the values that belong in the box, beginning with its `answer`.
        """
        value, mark = None, Mark(box, "blank")
        if self.has(box.name):
            try:
                value = read(self._written[box.name])
            except Unreadable as error:
                mark = Mark(box, "unreadable", told=str(error))
            else:
                slip = slip_in(value)
                mark = Mark(box, "slip", *slip) if slip else Mark(box, "right")
        self.marks.append(mark)
        if mark.state == "slip":
            self.slips[box.name] = right
        if self._correcting and mark.state != "right":
            return right[0]
        return self._meant.get(box.name, value)

    def figure(
        self, box: Box, right: Sequence[Fraction], diagnose: Callable[[Fraction], Slip]
    ) -> Fraction:
        """Mark a figure, and return it. If there is none, return the first that is `right`."""

        def slip_in(value: Fraction) -> Slip | None:
            return None if self.is_among(value, right) else diagnose(value)

        value = self.take(box, read_near(right[0]), slip_in, right[:1])
        return right[0] if value is None else value


def written_out(figure: Fraction) -> str:
    """A figure as a student would write it.

    >>> written_out(Fraction(1, 5)), written_out(Fraction(13, 3)), written_out(Fraction(300))
    ('0.2', '4.333333333333', '300')
    """
    decimal = Decimal(figure.numerator) / figure.denominator
    zeros_after_the_point = max(0, -decimal.adjusted() - 1)
    return f"{decimal:.{zeros_after_the_point + _MOST_DIGITS}f}".rstrip("0").rstrip(".")


def read_near(due: Fraction) -> Callable[[str], Fraction]:
    return lambda text: exactly(read_figure(text, near=float(due)))


def read_choice(*choices: str) -> Callable[[str], str]:
    def read(text: str) -> str:
        if text not in choices:
            raise Unreadable(f"Choose {' or '.join(choices)}.")
        return text

    return read
