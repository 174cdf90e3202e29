"""Finding the students of a class in a piece of text, by their ids or their names."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from enum import IntEnum
from itertools import permutations
from typing import NamedTuple

from ...support.spelling import plain_words
from ..problem_sets.problem_sets import ProblemSet

_LONGEST_RUN = 8  # words
_NUMBER = re.compile(r"0*(?P<alone>[1-9]\d{2,})|[^\W\d]*0*(?P<joined>[1-9]\d{4,})[^\W\d]*")
_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "aa"})


class Fit(IntEnum):
    """How much of a student's name a text has."""

    PART = 1  # such as the first name alone
    WITHOUT_MIDDLE = 2
    WHOLE = 3


class Found(NamedTuple):
    """`start` and `end` are counted in the words of the text."""

    student: int
    fit: Fit
    start: int
    end: int


class NameIndex:
    """Names are stored with their words joined, in any order, so that spaces do not matter."""

    def __init__(self, problem_set: ProblemSet) -> None:
        self._by_name: dict[str, dict[int, Fit]] = defaultdict(dict)
        self._by_id: dict[tuple[str, ...], set[int]] = defaultdict(set)
        self._by_number: dict[str, set[int]] = defaultdict(set)
        for student, name in enumerate(problem_set.students):
            for form, fit in _forms(name):
                known = self._by_name[form]
                known[student] = max(fit, known.get(student, fit))
        for column in problem_set.roster.id_columns.values():
            for student, its_id in enumerate(column):
                for form in {its_id, its_id.partition("@")[0], its_id.removeprefix("Participant")}:
                    self._add_id(form, student)

    def _add_id(self, its_id: str, student: int) -> None:
        """A username such as "wei.li" or "sam" tells nothing if others have that name too."""
        words = id_words(its_id)
        with_that_name = self._by_name.get(_joined(plain_words(its_id)), {})
        if not words or with_that_name.keys() - {student}:
            return
        self._by_id[tuple(words)].add(student)
        if len(words) == 1 and words[0].isdigit():
            self._by_number[words[0].lstrip("0")].add(student)

    def ids_in(self, text: str) -> list[Found]:
        """An id of one or two digits must be the whole text, since many files have a number."""
        words, found = id_words(text), []
        for start, end in _runs(words):
            run = words[start:end]
            if len(run) < len(words) and re.fullmatch(r"\d\d?", "".join(run)):
                continue
            students = self._by_id.get(tuple(run)) or self._with_the_number(" ".join(run))
            found += [Found(one, Fit.WHOLE, start, end) for one in students]
        return _longest(found)

    def _with_the_number(self, word: str) -> set[int]:
        """A spreadsheet drops the zeros before an id, and a student may join letters to it."""
        found = _NUMBER.fullmatch(word)
        return self._by_number.get(found["alone"] or found["joined"], set()) if found else set()

    def names_in(self, text: str) -> list[Found]:
        words, found = plain_words(text.replace("&", " and ")), []
        for start, end in _runs(words):
            run = words[start:end]
            fits = dict(self._by_name.get(_joined(run), {}))
            if not fits and _may_have_a_middle_name(run):
                for student, fit in self._by_name.get(_joined([run[0], run[-1]]), {}).items():
                    fits[student] = min(fit, Fit.WITHOUT_MIDDLE)
            found += [Found(student, fit, start, end) for student, fit in fits.items()]
        return _longest(found)


def id_words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _may_have_a_middle_name(words: Sequence[str]) -> bool:
    """A roster often leaves a middle name out. But "Ann and Lee" names two people."""
    return 3 <= len(words) <= 4 and {"and", "with"}.isdisjoint(words[1:-1])


def _joined(words: Sequence[str]) -> str:
    """A number keeps its bounds, so that "Student 1" with a 0 after it is not "Student 10"."""
    return "".join(f"({word})" if word.isdigit() else word for word in words)


def _runs(words: Sequence[str]) -> Iterator[tuple[int, int]]:
    for start in range(len(words)):
        for end in range(start + 1, min(start + _LONGEST_RUN, len(words)) + 1):
            yield start, end


def _longest(found: list[Found]) -> list[Found]:
    """Leave out what lies inside a longer find that fits as well."""
    spans = {(one.start, one.end, one.fit) for one in found}

    def is_inside(one: Found) -> bool:
        return any(
            start <= one.start and one.end <= end and fit >= one.fit
            for start, end, fit in spans
            if (start, end) != (one.start, one.end)
        )

    return [one for one in found if not is_inside(one)]


def _forms(name: str) -> Iterator[tuple[str, Fit]]:
    """A platform may make ö into o or oe, or leave it out."""
    lower = name.casefold()
    spellings = {lower, lower.translate(_SPELLED_OUT)}
    if len(in_ascii := lower.encode("ascii", "ignore").decode()) > len(lower) * 0.6:
        spellings.add(in_ascii)
    for spelling in spellings:
        before, comma, after = spelling.partition(",")
        words = (plain_words(after) + plain_words(before))[:_LONGEST_RUN]
        family = plain_words(before) if comma and after.strip() else words[-1:]
        for turn in range(len(words)):
            yield _joined(words[turn:] + words[:turn]), Fit.WHOLE
        for count in range(1, min(len(words), 4 if len(words) <= 5 else 2) + 1):
            for some in permutations(words, count):
                if count == len(words):
                    yield _joined(some), Fit.WHOLE
                elif words[0] in some and set(family) & set(some) and count > 1:
                    yield _joined(some), Fit.WITHOUT_MIDDLE
                elif len("".join(some)) > 1 and not "".join(some).isdigit():
                    yield _joined(some), Fit.PART
