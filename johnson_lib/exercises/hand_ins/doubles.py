"""Finding the hand-ins that double one another, in time proportional to their number."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

from ...work.snapshot import Work
from .results import Row

Double = tuple[Row, Row, str]  # and how the two are related

_SHARES_WORK = "it shares work with"


def note_doubles(rows: Sequence[Row]) -> None:
    """Find duplicate hand-ins, and add a note to both rows. Both are still marked."""
    with_work = [row for row in rows if row.marks.tasks]
    for one, other, relation in (*_grown_from_one_copy(with_work), *_alike(with_work)):
        if not one.double_of:
            one.counts_for = other.counts_for
        for this, that in ((one, other), (other, one)):
            if not this.double_of:
                this.double_of = that.file
                this.notes.append(f"Doubled: {relation} {that.file}.")


def _grown_from_one_copy(rows: Sequence[Row]) -> Iterator[Double]:
    """Where one's work includes another's. A mere common start may be the instructor's hand-out."""
    works = [(row, work) for row in rows for work in row.works if not work.is_empty]
    by_run: dict[str, list[tuple[Row, Work]]] = defaultdict(list)
    for row, work in works:
        for run in _runs(work):
            by_run[run].append((row, work))
    for row, work in works:
        # Work that includes this has all of its runs, so the rarest gives the fewest to try.
        candidates = min((by_run[run] for run in _runs(work)), key=len, default=[])
        for other, later in candidates:
            if other is not row and later.includes(work.version):
                yield row, other, _SHARES_WORK
                break


def _runs(work: Work) -> list[str]:
    return [run for run, changes in work.version.items() if changes]


def _alike(rows: Sequence[Row]) -> Iterator[Double]:
    """The very same file, or one task under the same name."""
    first_with: dict[Hashable, Row] = {}
    for row in rows:
        signs: dict[Hashable, str] = {row.digest: _SHARES_WORK}
        for task in row.marks.tasks:
            signs[row.name.casefold(), task] = "it has the same name and tasks as"
        for sign, relation in signs.items():
            first = first_with.setdefault(sign, row)
            if first is not row:
                yield row, first, relation
