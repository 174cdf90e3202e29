"""Cells set off by spaces, where a name or a title may have spaces in it too."""

import re
from collections import deque
from collections.abc import Iterator
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from .cells import UNIT_MARK, is_number, is_unit, is_word
from .words import (
    are_one_series,
    count_up,
    is_corner_word,
    is_sentence,
    kind_of,
    opens_header,
    role_of,
)

_GLUE = "\0"  # stands for a space within a cell; no text that gets this far has one
_LABEL = re.compile(  # a word, and its number or letter
    rf"(?<![\w/{UNIT_MARK}])"
    r"([^\W\d]\w{0,30}(?:/\w)?\.?)[ \xa0]+#?(\d[\w.-]*+|(?:[A-Z]|[IVX]+)(?![\w/]))"
)
_LINKS = ("→", "⇒", "->", "=>", ">", "-", "–", "then")
_FIRST_TWO = (("1", "2"), ("A", "B"), ("I", "II"))
_WORD = re.compile(  # in quotes, in brackets, or with no-break spaces that set off thousands
    r'"([^"]{0,200})"(?!\S)|([(\[][^\W\d][^()]{0,30}?[)\]]'
    r"|(?>(?:\S++|(?<=\d)[\xa0\u202f](?=\d{3}\b))+))"
)


class Run(NamedTuple):
    """Neighbours in a line that are all words, or all numbers and attempts at numbers."""

    wordy: bool
    words: list[str]

    def cells(self) -> list[str]:
        return [" ".join(self.words)] if self.wordy else self.words


def with_labels_glued(text: str) -> str:
    """Make one word of each label in "Machine 1 ... Machine 2" or "Oven A ... Oven B"."""
    spaces: set[int] = set()
    labels = (m for m in _LABEL.finditer(text) if is_word(m[1]) and not is_unit(m[1]))
    recent: deque[re.Match[str]] = deque(maxlen=2)  # a mistyped time may come between two labels
    for b in labels:
        a = next((a for a in recent if a[1] == b[1]), b)
        recent.appendleft(b)
        if a[2] == b[2] or a[2].isalpha() != b[2].isalpha():
            continue
        between = text[a.end() : b.start()].rstrip(" ")
        same_lead = text.endswith(between[-4:] + " ", 0, a.start())
        if re.search(r"\d\s+[A-Za-z]{4,}\Z", between) and not same_lead:
            continue  # "Cutting time 1 5, Sewing time 2 4"
        pair = (a[2], b[2].rstrip("."))
        goes_on = a.end(1) in spaces and (count_up(pair) or a[2].isalpha())
        starts_next_row = between.endswith("\n") and not re.search(r"\n[^\W\d]{2}", between)
        stands_out = a[2][0].isdigit() and (starts_next_row or is_corner_word(a[1]))
        if pair in _FIRST_TWO or goes_on or (stands_out and not re.search("[a-z] [a-z]", between)):
            spaces |= {a.end(1), b.end(1)}
    parts = (text[start:end] for start, end in pairwise([0, *sorted(spaces), len(text)]))
    return next(parts) + "".join(_GLUE + part.lstrip(" \xa0") for part in parts)


def split_words(line: str) -> list[str]:
    """Split at spaces, but keep a unit with its number and a remark in brackets with its word."""
    if not re.search(r"(?<!\S)\d", line):
        titles = re.split(r"\s\s+|\t", line.strip())
        if len(titles) > 2:  # a header, set off by wide gaps
            return [title.replace(_GLUE, " ") for title in titles]
    words = [(in_quotes or bare).replace(_GLUE, " ") for in_quotes, bare in _WORD.findall(line)]
    cells = words[:1]
    for i, word in enumerate(words[1:], 1):
        # A lone letter is more likely a job than a unit: "4 D 9 8".
        repeated = word in words[max(i - 2, 0) : i] + words[i + 1 : i + 3]
        plain = len(word) > 1 or repeated or (word.islower() and i + 1 == len(words))
        if word.startswith(("(", "[")):
            belongs = len(cells[-1]) < 80 and is_word(cells[-1])
        else:
            belongs = plain and is_unit(word) and is_number(cells[-1])
        if belongs:
            cells[-1] += f" {word}"
        else:
            cells.append(word)
    return _with_route_joined(cells)


def _with_route_joined(cells: list[str]) -> list[str]:
    """Make one cell of a route that follows a job's times, as in "4 6 Saw → Drill"."""
    route = list(takewhile(lambda cell: not is_number(cell), reversed(cells)))[::-1]
    before = cells[: len(cells) - len(route)]
    links = route[1::2]
    if before and links and len(route) % 2 and all(link in _LINKS for link in links):
        return [*before, " ".join(route)]
    return cells


def spaced_rows(text: str) -> Iterator[list[str]]:
    """The cells of each line.

    Beside numbers, neighbouring words are one cell. A sentence with numbers is one cell too.
    """
    lines = [split_words(line) for line in with_labels_glued(text).split("\n")]
    for i, words in enumerate(lines):
        runs = [Run(wordy, list(run)) for wordy, run in groupby(words, is_word)]
        is_name_and_times = len(words) > 2 and runs[1:] == [Run(False, words[1:])]
        if len(runs) < 2 or is_name_and_times:
            yield words
        elif _is_sentence_with_numbers(runs):
            yield [" ".join(words)]
        elif runs[0].wordy and (named := _name_length(words, lines[max(i - 1, 0) : i + 2])):
            yield [" ".join(words[:named]), *words[named:]]
        else:
            yield [cell for run in runs for cell in run.cells()]


def _is_sentence_with_numbers(runs: list[Run]) -> bool:
    """Whether a line is prose, and no row with a name and perhaps a remark or a mistyped time."""
    first, second = runs[0].words, runs[1].words
    after_numbers = [run.words for run in runs[1:] if run.wordy]
    if role_of(first[0]) == "title" and (after_numbers or len(first + second) == 2):
        return True  # "Exercise 4"
    if runs[-1].wordy:
        is_linked = is_sentence(first) and len(second) == 1  # "There are 5 jobs"
        if is_linked or len(after_numbers[0]) > 1:
            return True
    return sum(run.wordy for run in runs) > 2


def _name_length(words: list[str], near: list[list[str]]) -> int:
    """How many words make the name, going by like lines nearby. 0 if there are none.

    Beside "Part A 4 5", the x of "Part B x 1" is a mistyped time and no part of the name.
    """
    alike = [line for line in near if len(line) == len(words) and line[0][:3] == words[0][:3]]
    if len(alike) < 2:  # the line itself is one of them
        return 0
    return min(len(list(takewhile(is_word, line))) for line in alike)


def titles_in(words: list[str], count: int) -> list[str]:
    """A corner and `count` titles of equally many words, if that is how the words end."""
    found = []
    for size in range(1, min(len(words) // count, 5) + 1):
        rest, tail = words[: -size * count], words[-size * count :]
        titles = [" ".join(tail[i : i + size]) for i in range(0, len(tail), size)]
        corner = " ".join(takewhile(is_corner_word, reversed(rest[-2:])))
        sound = len(set(titles)) == count and not any(map(opens_header, titles))
        headed = corner and (size == 1 or not corner.islower())  # and no word in a sentence
        if sound and (headed or are_one_series(titles) or kind_of(titles) == "machines"):
            found.append([corner, *titles])
    return max(found, key=lambda header: are_one_series(header[1:]), default=[])
