"""All the work in one notebook at one moment, with a version that records its history."""

import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar
from uuid import uuid4

from ..support.validation import counted
from .entries import (
    Entry,
    ExerciseWork,
    PredictionWork,
    ProofWork,
    SheetWork,
    StudentWork,
    TableWork,
)
from .migrations import FORMAT
from .plain_data import STORED_AS

E = TypeVar("E", bound=Entry)
Version = Mapping[str, int]

# Each kind of entry: the field that stores it, and what a student calls one.
_KINDS: dict[type[Entry], tuple[str, str]] = {
    PredictionWork: ("predictions", "prediction"),
    ProofWork: ("proofs", "proof"),
    ExerciseWork: ("exercises", "exercise"),
    SheetWork: ("sheets", "practice sheet"),
    TableWork: ("tables", "table"),
    StudentWork: ("student", "name"),
}


def new_id() -> str:
    return uuid4().hex[:12]


@dataclass(frozen=True)
class Work:
    """`version` is a version vector: how many changes each run of a kernel made, by a random id.

    Names and clocks cannot tell one student's later work from another student's work. The version
    can, because later work has every count that the earlier work had. `declined` has the versions
    of the other work to which the student said no. `folder` is "" unless `practice` was given one.
    """

    format: int = FORMAT
    version: Version = field(default_factory=dict, metadata={STORED_AS: "line"})
    changed_at: float = 0
    folder: str = ""
    predictions: Mapping[str, PredictionWork] = field(default_factory=dict)
    proofs: Mapping[str, ProofWork] = field(default_factory=dict)
    exercises: Mapping[str, ExerciseWork] = field(default_factory=dict)
    sheets: Mapping[str, SheetWork] = field(default_factory=dict)
    tables: Mapping[str, TableWork] = field(default_factory=dict)
    student: Mapping[str, StudentWork] = field(default_factory=dict)
    declined: tuple[Version, ...] = ()

    def all_of(self, kind: type[E]) -> Mapping[str, E]:
        return getattr(self, _KINDS[kind][0])

    @property
    def is_empty(self) -> bool:
        return not any(self.all_of(kind) for kind in _KINDS)

    @property
    def is_untouched(self) -> bool:
        """Whether nothing has been done yet. Work that was started afresh is empty, but touched."""
        return self.is_empty and not any(self.version.values())

    def has_the_entries_of(self, other: "Work") -> bool:
        return all(self.all_of(kind) == other.all_of(kind) for kind in _KINDS)

    def in_words(self) -> str:
        counts = [(len(self.all_of(kind)), word) for kind, (_, word) in _KINDS.items()]
        return ", ".join(counted(count, word) for count, word in counts if count) or "nothing"

    def lacks_entries_of(self, other: "Work") -> bool:
        """Whether the other work has an entry that is missing here, or has no result here."""
        return any(
            key not in self.all_of(kind)
            or (entry.has_result and not self.all_of(kind)[key].has_result)
            for kind in _KINDS
            for key, entry in other.all_of(kind).items()
        )

    def includes(self, version: Version) -> bool:
        """Whether this work has that version, or grew from it."""
        return all(self.version.get(run, 0) >= count for run, count in version.items())

    def with_entry(self, key: str, entry: Entry) -> "Work":
        kind = type(entry)
        change: dict[str, Any] = {_KINDS[kind][0]: {**self.all_of(kind), key: entry}}
        return replace(self, **change)

    def after(self, earlier: "Work", run: str) -> "Work":
        """These entries, as the next version of `earlier`. It is later, even on a slow clock."""
        version = {**earlier.version, run: earlier.version.get(run, 0) + 1}
        now = max(time.time(), earlier.changed_at + 1e-3, self.changed_at + 1e-3)
        return replace(self, version=version, changed_at=now, folder=earlier.folder)


def latest(works: Iterable[Work]) -> Work:
    return max(works, key=lambda work: work.changed_at, default=Work())


def newest_of_each_branch(works: Iterable[Work]) -> list[Work]:
    """The works that did not grow into one of the others, the latest first."""
    found: list[Work] = []
    for work in sorted(works, key=lambda work: -work.changed_at):
        if not any(later.includes(work.version) for later in found):
            found.append(work)
    return found


def combined(one: Work, other: Work) -> Work:
    """Merge two works. For each key the newer entry wins, unless the older one has a result."""
    older, newer = sorted((one, other), key=lambda work: work.changed_at)
    both = newer
    for kind in _KINDS:
        for key, entry in older.all_of(kind).items():
            if entry.has_result or key not in newer.all_of(kind):
                both = both.with_entry(key, entry)
    runs = {*one.version, *other.version}
    version = {run: max(one.version.get(run, 0), other.version.get(run, 0)) for run in runs}
    return replace(both, version=version)
