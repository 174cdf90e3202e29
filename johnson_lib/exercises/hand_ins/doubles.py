"""Finding the hand-ins that double one another, in time proportional to their number."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath

from ...work.snapshot import Work
from .files import Row
from .platform_names import folders_of

Double = tuple[Row, Row]


def note_doubles(rows: Sequence[Row]) -> None:
    """Find work that is in the files of two students, and add a note to both rows."""
    with_work = [row for row in rows if row.marks.tasks]
    noted: set[str] = set()
    for one, other in (*_grown_from_one_copy(with_work), *_identical(with_work)):
        if one.student is None and one.counts_for == one.file:
            one.counts_for = other.counts_for
        if _from_one_student(one, other):
            continue
        for this, that in ((one, other), (other, one)):
            if this.file not in noted:
                noted.add(this.file)
                this.flag(f"Doubled: it shares work with {that.file}.")


def _from_one_student(one: Row, other: Row) -> bool:
    if one.student is not None and other.student is not None:
        return one.student == other.student
    if _may_be_from(one, other) or _may_be_from(other, one):
        return True
    folders = folders_of(one.file)
    if folders != folders_of(other.file):
        return False
    if one.typed_name and other.typed_name:
        return one.typed_name.casefold() == other.typed_name.casefold()
    # A download, and beside it a notebook whose work is in that download.
    return bool(folders) and PurePosixPath(one.file).suffix != PurePosixPath(other.file).suffix


def _may_be_from(unmatched: Row, other: Row) -> bool:
    """Whether a file that nobody has yet may be from the student who handed in the other."""
    if unmatched.student is not None:
        return False
    if unmatched.candidates:
        return not {other.student, *other.candidates}.isdisjoint(unmatched.candidates)
    return other.student is not None and not unmatched.typed_name


def _grown_from_one_copy(rows: Sequence[Row]) -> Iterator[Double]:
    """Where one's work includes another's. A mere common start may be the instructor's hand-out."""
    works = [(row, one.work) for row in rows for one in row.notebooks if not one.work.is_empty]
    by_run: dict[str, list[tuple[Row, Work]]] = defaultdict(list)
    for row, work in works:
        for run in _runs(work):
            by_run[run].append((row, work))
    for row, work in works:
        # Work that includes this has all of its runs, so the rarest gives the fewest to try.
        candidates = min((by_run[run] for run in _runs(work)), key=len, default=[])
        for other, later in candidates:
            if other is not row and later.includes(work.version):
                yield row, other
                if not _from_one_student(row, other):
                    break


def _runs(work: Work) -> list[str]:
    return [run for run, changes in work.version.items() if changes]


def _identical(rows: Sequence[Row]) -> Iterator[Double]:
    first_with: dict[str, Row] = {}
    for row in rows:
        first = first_with.setdefault(row.digest, row)
        if first is not row:
            yield row, first
