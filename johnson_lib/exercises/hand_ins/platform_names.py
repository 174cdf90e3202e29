"""The names that course platforms give to files, and which parts of them can point to a student."""

import re
from collections.abc import Sequence
from pathlib import PurePosixPath

_ISO_DATE = r"(19|20)\d\d-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])([-_ T]\d\d[-_.:]\d\d([-_.:]\d\d)?)?"
_DATE = re.compile(rf"(?<!\d){_ISO_DATE}(?!\d)")
_BLACKBOARD = re.compile(rf"(?P<student>.+)_attempt_{_ISO_DATE}(_(?P<file>.*))?")
_BRIGHTSPACE = re.compile(r"\d+-\d+ - (?P<student>.+?) ?- [^-]*\d{4} [^-]*?( - (?P<file>.*))?")
_CANVAS = re.compile(r"(?P<student>[^\W\d_]+_((?i:late)_)?\d+_\d+)_(?P<file>.+)")
_MOODLE = re.compile(r"(?P<student>.+_\d+)_assignsubmission_[a-z]+_?(?P<file>.*)")


def parts_of(file: str) -> list[str]:
    """The folders of a path and the file's own name, without the dates in them.

    What a platform puts before the name that the student chose counts as a folder.

    >>> parts_of("late 2026-12-03/vargailona_LATE_4411_90211_practice.ipynb")
    ['late ', 'vargailona_4411_90211', 'practice']
    """
    path = PurePosixPath(file)
    parts: list[str] = []
    for name in (*path.parts[:-1], path.stem):
        patterns = (_BLACKBOARD, _BRIGHTSPACE, _MOODLE, _CANVAS)
        if found := next(filter(None, (pattern.fullmatch(name) for pattern in patterns)), None):
            student = found["student"]
            if found.re is _CANVAS:
                student = re.sub("(?i)_late_", "_", student)
            parts += filter(None, [student, found["file"]])
        else:
            parts.append(name)
    return [_DATE.sub("", part) for part in parts]


def folders_of(file: str) -> list[str]:
    """These are the same for all the files of one upload, though Canvas numbers each file."""
    return [re.sub(r"(?<=\d)_\d+$", "", part) for part in parts_of(file)[:-1]]


def without_receipts(files: Sequence[str], folders: Sequence[str]) -> list[str]:
    """The files of a folder, but for those in which a platform only lists what was uploaded."""

    def is_receipt(name: str) -> bool:
        if name == "index.html":
            return any(map(_BRIGHTSPACE.fullmatch, [*files, *folders]))
        stem = name.removesuffix(".txt")
        found = _BLACKBOARD.fullmatch(stem)
        if stem == name or not found or found["file"]:
            return False
        return any(other.startswith(f"{stem}_") for other in files)

    return [name for name in files if not is_receipt(name)]
