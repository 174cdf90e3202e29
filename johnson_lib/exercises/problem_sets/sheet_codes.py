"""A problem set's sheet as a short code, which Practice can open.

A code holds the sheet's number and times, which its student has anyway, and nothing of the seed.
Codes are printed on paper, so each must give the same shop in later releases.
"""

import hashlib
import re

from ...errors import ShopError
from ...shop import Shop
from .problem_shops import LONGEST, MOST_JOBS

# No I, L, O or U, which are misread. Someone who types one of the first three means 1 or 0.
_SYMBOLS = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_LOOKALIKES = str.maketrans("ILO", "110")
_CHECK_SYMBOLS = 3
_CODE = re.compile(r"S(\d{1,4})\W([0-9A-Z\W]{4,120})")
_TYPO = "That is not the code of a sheet. Compare it with yours, letter by letter."


def code_for(sheet_number: int, shop: Shop) -> str:
    """The code for a sheet, or nothing if its shop is not such as `problem_set` makes.

    >>> read_code(code_for(3, Shop([[18, 9], [13, 24]])))
    (3, Shop([[18, 9], [13, 24]]))
    """
    if not _can_be_coded(shop):
        return ""
    times = shop.ticks.flatten().tolist()
    width = 1 if max(times) < len(_SYMBOLS) else 2
    body = f"{len(shop.machines)}{width}" + "".join(_in_symbols(time, width) for time in times)
    body += _check(sheet_number, body)
    groups = [body[at : at + 4] for at in range(0, len(body), 4)]
    return "-".join([f"S{sheet_number}", *groups])


def _can_be_coded(shop: Shop) -> bool:
    whole = shop.in_units(1) == 1 and shop.ticks.max() <= LONGEST
    unnamed = shop == Shop(shop.times)
    return bool(whole and unnamed and len(shop.machines) in (2, 3) and 2 <= len(shop) <= MOST_JOBS)


def is_code(text: object) -> bool:
    """Whether text is meant as a code, though it may be mistyped."""
    return isinstance(text, str) and re.match(r"\s*[Ss]\d", text) is not None


def read_code(text: str) -> tuple[int, Shop]:
    """The number and the shop of the sheet that a code stands for."""
    found = _CODE.fullmatch(text.strip().upper())
    if not found:
        raise ShopError(_TYPO)
    sheet_number = int(found[1])
    symbols = re.sub(r"\W", "", found[2]).translate(_LOOKALIKES)
    body, check = symbols[:-_CHECK_SYMBOLS], symbols[-_CHECK_SYMBOLS:]
    if check != _check(sheet_number, body) or not re.fullmatch(f"[23][12][{_SYMBOLS}]+", body):
        raise ShopError(_TYPO)
    machines, width = int(body[0]), int(body[1])
    times = [_value(body[at : at + width]) for at in range(2, len(body), width)]
    return sheet_number, Shop([times[at : at + machines] for at in range(0, len(times), machines)])


def _in_symbols(number: int, width: int) -> str:
    symbols = ""
    for _ in range(width):
        number, digit = divmod(number, len(_SYMBOLS))
        symbols = _SYMBOLS[digit] + symbols
    return symbols


def _value(symbols: str) -> int:
    number = 0
    for symbol in symbols:
        number = number * len(_SYMBOLS) + _SYMBOLS.index(symbol)
    return number


def _check(sheet_number: int, body: str) -> str:
    digest = hashlib.sha256(f"{sheet_number}/{body}".encode()).hexdigest()
    return _in_symbols(int(digest, 16), _CHECK_SYMBOLS)
