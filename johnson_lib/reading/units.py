"""A unit that we do not know, told by its standing after one time and then the next."""

import re
from collections import Counter
from itertools import islice

from .cells import UNIT_MARK, is_unit
from .words import count_from_one, is_corner_word

# A word in any script. The ranges are the accents and vowel signs that \w leaves out.
_LETTER = r"[^\W\d_]|[\u0300-\u036f\u0900-\u0dff\u0e31-\u0e4e]"
_WORD = rf"(?:{_LETTER}|['′’])(?>(?:{_LETTER}|\.(?=[a-z]\b)){{0,14}})(?!\w)"
_PHRASE = rf"{_WORD}(?: [a-z]{{2,12}}\b){{0,2}}"  # "ore", or "time units"
_TWICE = re.compile(
    rf"\d[ \xa0]?({_PHRASE})(?=\.?[\s,;|\"]{{1,40}}[\d.,]{{1,15}}[ \xa0]?({_PHRASE}))"
)
_NO_UNIT = re.compile(r"[A-Zeilox]|th|and|or|to")  # "1A, 2A", slips for digits, "4th, 5th"
_IRREGULAR = {"день": "дня", "dzień": "dni", "den": "dny", "uur": "uren"}
SAMPLE = 20_000  # characters


def unknown_unit(text: str) -> str:
    """The word that follows time after time, unless we know it in all its forms.

    >>> unknown_unit("P 7 ore 1 ora"), unknown_unit("P 7 h 1 h"), unknown_unit("Lot 1 Lot 2 Lot 3")
    ('ore', '', '')
    """
    sample = text[:SAMPLE]
    twice = Counter(first for first, second in _TWICE.findall(sample) if _begins(second, first))
    for unit, _ in twice.most_common(5):
        if _may_be_unit(unit, sample):
            forms = [form for form in _after_numbers(unit).findall(sample) if _begins(form, unit)]
            return "" if all(map(is_unit, forms)) else unit
    return ""


def _may_be_unit(words: str, text: str) -> bool:
    """Whether the words are no labels, as those in "Oven 1 Oven 2 Oven 3" and "1ª, 2ª" are."""
    leads = re.search(rf"(?<!\w)(?<!\d[ \xa0]){re.escape(words)}[ \xa0]?\d", text)
    is_label = len(words) > 1 and is_corner_word(words.split()[0])
    numbers = re.findall(rf"(\d{{1,9}})[ \xa0]?{re.escape(words)}", text)
    return not (leads or is_label or count_from_one(numbers) or _NO_UNIT.fullmatch(words))


def _after_numbers(unit: str) -> re.Pattern[str]:
    """A pattern for as many words as the unit has, after a number."""
    return re.compile(rf"(?<=\d)[ \xa0]?({_WORD}(?: {_WORD}){{{unit.count(' ')}}})")


def with_unit_marked(text: str, unit: str) -> str:
    """Tie each form of the unit to its number, so that the two count as a number."""

    def tied(after: re.Match[str]) -> str:
        return UNIT_MARK.join(["", *after[1].split()]) if _begins(after[1], unit) else after[0]

    return _after_numbers(unit).sub(tied, text) if unit else text


def mark_unknown_unit(rows: dict[int, list[str]]) -> None:
    """Tie such a unit to its numbers in cells that were never one text, as a workbook's are."""
    sample = "\n".join("|".join(cells[:50]) for cells in islice(rows.values(), 50))
    if unit := unknown_unit(sample):
        for cells in rows.values():
            cells[:] = [with_unit_marked(cell, unit) for cell in cells]


def _begins(words: str, unit: str) -> bool:
    """Whether the words begin with some form of the unit."""
    found, wanted = words.split(), unit.split()
    return len(found) >= len(wanted) and all(map(_are_alike, found, wanted))


def _are_alike(word: str, other: str) -> bool:
    """Whether two words differ at most in their endings, as ora and ore do."""
    a, b = (_IRREGULAR.get(one.lower(), one.lower()) for one in (word, other))
    shorter, longer = sorted((len(a), len(b)))
    stem = max(2, shorter - 1, longer - 3)
    return a == b or (shorter >= stem and a[:stem] == b[:stem])
