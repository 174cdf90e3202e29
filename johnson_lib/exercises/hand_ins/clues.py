"""The evidence of whose a file is, from its path and from the name that is typed in it."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from .files import Row
from .name_index import Fit, Found, NameIndex, id_words
from .platform_names import parts_of

TYPED = "the name typed in it"
_BY_ID, _BY_NAME = "an id in its path", "a name in its path"
_DOWNLOAD = r"my-work-(?P<name>[^\W_]+(-[^\W_]+)*)"
_MANY_STUDENTS = 3  # a student's folder may have the files of one friend or two

_IdInContext = tuple[int, tuple[str, ...]]


class Clue(NamedTuple):
    """The students to whom some evidence points. If it is not `strong`, the sheet must agree.

    The names of `less_likely` students fit too, but less well.
    """

    students: set[int]
    source: str
    strong: bool = True
    less_likely: frozenset[int] = frozenset()


class _Part(NamedTuple):
    """The name of a folder or of a file, with the students who were found in it."""

    words: list[str]
    ids: list[Found]
    names: list[Found]

    def in_context(self, found: Found) -> _IdInContext:
        return found.student, tuple(self.words[max(found.start - 1, 0) : found.end + 1])


def clues_for(
    rows: Sequence[Row], index: NameIndex, sheet_owners: Mapping[str, set[int]]
) -> dict[str, list[Clue]]:
    """For each file, the strongest clue first. The outer folder is believed before the rest."""
    parts = {row.file: [_part(text, index) for text in _texts_in_path(row)] for row in rows}
    typed = {row.file: _typed_clues(row, index) for row in rows}
    others = {
        file: sheet_owners[file].union(*(clue.students for clue in clues if clue.strong))
        for file, clues in typed.items()
    }
    titles = _ids_in_titles(parts, others)
    clues = {}
    for file in parts:
        in_path = [clue for part in parts[file] for clue in _clues_in(part, titles)]
        clues[file] = sorted([*in_path, *typed[file]], key=lambda clue: not clue.strong)
    return clues


def _texts_in_path(row: Row) -> list[str]:
    """Download my work puts the typed name into the file's name, where it is no new evidence."""
    *folders, name = parts_of(row.file)
    typed = re.escape("-".join(re.findall(r"\w+", row.typed_name)))
    download = rf"my-work-{typed}(?![^\W_])|{_DOWNLOAD}" if typed else _DOWNLOAD
    return [*folders, re.sub(download, "my-work", name, flags=re.IGNORECASE)]


def _part(text: str, index: NameIndex) -> _Part:
    return _Part(id_words(text), index.ids_in(text), index.names_in(text))


def _ids_in_titles(
    parts: Mapping[str, list[_Part]], others: Mapping[str, set[int]]
) -> set[_IdInContext]:
    """In "Autumn 2026", the number is no id if that text is on the files of many students."""
    seen_with: dict[_IdInContext, set[int]] = defaultdict(set)
    for file, its_parts in parts.items():
        finds = [found for part in its_parts for found in (*part.ids, *part.names)]
        students = others[file] | {found.student for found in finds if found.fit > Fit.PART}
        for part in its_parts:
            named = {found.student for found in part.names if found.fit > Fit.PART}
            for found in part.ids:
                if found.end - found.start < len(part.words) and found.student not in named:
                    # One file counts once, however many students it names.
                    seen_with[part.in_context(found)].update(sorted(students - {found.student})[:1])
    return {its_id for its_id, students in seen_with.items() if len(students) >= _MANY_STUDENTS}


def _clues_in(part: _Part, titles: set[_IdInContext]) -> list[Clue]:
    ids = [found for found in part.ids if part.in_context(found) not in titles]
    by_id = {found.student for found in ids}
    best_fit = max((found.fit for found in part.names), default=Fit.PART)
    best = [found for found in part.names if found.fit == best_fit]
    start = min((found.start for found in best), default=0)
    first = [found for found in best if found.start == start]
    by_name = _clue_from(first, _BY_NAME)
    if not by_name:
        return [Clue(by_id, _BY_ID)] if by_id else []
    at_start = {found.student for found in part.names if found.start == start}
    by_name = by_name._replace(less_likely=frozenset(at_start - by_name.students))
    end = max(found.end for found in first)
    apart = [found for found in part.names if found.end <= start or end <= found.start]
    second_name = _clue_from([found for found in apart if found.fit > Fit.PART], _BY_NAME)
    rest = [second_name] if second_name else []
    if not by_id:
        return [by_name, *rest]
    if not by_name.strong:
        return [Clue(by_id, _BY_ID), by_name]
    if agreed := by_id & (by_name.students | by_name.less_likely):
        return [Clue(agreed, _BY_ID), *rest]
    if min(found.start for found in ids) < start:
        return [Clue(by_id, _BY_ID), by_name, *rest]
    # The number after a name may be the platform's number for the upload, and not an id.
    return [Clue(by_id | by_name.students, "an id and a name in its path"), *rest]


def _typed_clues(row: Row, index: NameIndex) -> list[Clue]:
    """A student may type less than their whole name, so a part of a longer name fits too."""
    in_file_name = re.search(_DOWNLOAD, PurePosixPath(row.file).stem, re.IGNORECASE)
    typed = row.typed_name or (in_file_name["name"] if in_file_name else "")
    names, ids = index.names_in(typed), index.ids_in(typed)
    clues = [_clue_from(names, TYPED), _clue_from(ids, TYPED)]
    return [clue for clue in clues if clue]


def _clue_from(names: list[Found], source: str) -> Clue | None:
    if not names:
        return None
    strong = [found for found in names if found.fit > Fit.PART]
    spans = {(found.start, found.end) for found in strong or names}
    students = {found.student for found in names if (found.start, found.end) in spans}
    return Clue(students, source, bool(strong))
