"""The check for a "write it" exercise: call the student's function on seeded examples."""

import copy
import numbers
import random
import reprlib
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from ...errors import ShopError
from ...support.exact import Number
from .student_code import Misbehaved, Supervised, why_nothing
from .verdict import Verdict

Jobs = list[tuple[Number, ...]]


def sample_shops(machines: int) -> Iterator[Jobs]:
    """Seeded shops, smallest first, with ties and zeros."""
    dice = random.Random(machines)
    for n in range(1, 7):
        for least, most in [(1, 4), (1, 9), (0, 3)] * 15:
            yield [tuple(dice.randint(least, most) for _ in range(machines)) for _ in range(n)]


def is_number(value: Any) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def check_function(
    function: Any, examples: Iterable[tuple[Any, ...]], objection: Callable[..., str | None]
) -> Verdict:
    """Call the function on each example, until a result is wrong.

    `objection(result, *arguments)` says what is wrong with a result, if anything is.
    """
    if not callable(function):
        raise ShopError(f"This exercise needs the function itself, not {reprlib.repr(function)}.")
    call, tried = Supervised(function), 0
    for arguments in examples:
        given = f"Given {' and '.join(map(str, arguments))}, your function"
        try:
            result = call(*copy.deepcopy(arguments))
        except Misbehaved as error:
            return Verdict(False, f"{given} {error}")
        if nothing := why_nothing(result):
            return Verdict(False, f"{given} {nothing}")
        is_array = getattr(result, "ndim", 0) > 0
        fault = "that is a whole array" if is_array else objection(result, *arguments)
        if fault:
            return Verdict(False, f"{given} returned {reprlib.repr(result)}, but {fault}.")
        tried += 1
    return Verdict(True, f"It was right on all {tried} examples that I tried. This is not a proof.")
