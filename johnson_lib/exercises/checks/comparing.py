"""When two figures are the same. Practice and `check_answer` both judge by this."""

from fractions import Fraction

from ...schedule import Schedule
from ...shop import Shop
from ...support.exact import Number

Figure = Number | Fraction

_MILLIONTH = Fraction(1, 10**6)
_ROUNDING = Fraction(5, 10**15)  # the greatest share of a time that keeping 15 digits can lose


def exactly(figure: Figure) -> Fraction:
    """The figure as it is written, so that 0.1 is one tenth.

    >>> exactly(100000.3) - exactly(100000.1)
    Fraction(1, 5)
    """
    return figure if isinstance(figure, Fraction) else Fraction(str(figure))


def agrees(shop: Shop, claimed: Figure, true: Figure) -> bool:
    """Whether a claim is the true figure. A decimal that does not end may be rounded.

    >>> thirds = Shop([[13 / 3]])
    >>> agrees(thirds, 4.33, 13 / 3), agrees(thirds, 4.3, 13 / 3)
    (True, False)
    """
    if float(claimed) == float(true):
        return True
    claimed, true = exactly(claimed), exactly(true)
    if _differ_by_noise(shop, claimed, true):
        return True
    ends = _differ_by_noise(shop, round(true, 9), true)
    if ends or claimed == 0:
        return False
    return any(claimed == round(true, places) for places in range(2, 30))


def _differ_by_noise(shop: Shop, one: Fraction, other: Fraction) -> bool:
    """Whether the difference is no more than adding this shop's times as floats can make."""
    gap = abs(one - other)
    if gap == 0 or gap >= _MILLIONTH:
        return gap == 0
    return gap <= 4 * _ROUNDING * exactly(shop.in_units(shop.ticks.sum()))


def is_slower(plan: Schedule, other: Schedule) -> bool:
    """Whether `plan` takes longer. This is exact, unless the shop has had to round a time."""
    return plan.makespan_ticks - other.makespan_ticks > _ticks_lost(plan.shop)


def _ticks_lost(shop: Shop) -> Fraction:
    """The most that was lost in keeping times such as 1/3, which go on past six decimals."""
    ticks_in_a_millionth = int(_MILLIONTH / exactly(shop.in_units(1)))
    if ticks_in_a_millionth <= 1:
        return Fraction(0)
    long_decimals = shop.ticks[shop.ticks % ticks_in_a_millionth != 0]
    return _ROUNDING * int(long_decimals.sum())
