"""The notebooks that a student has marked as someone else's, which stay marked after a rename."""

from collections.abc import Sequence
from dataclasses import replace

from ....work.entries import StudentWork
from ....work.record import Record


def left_out(student: StudentWork, records: Sequence[Record]) -> dict[str, str]:
    """Each such notebook's name today, with the name under which it was marked."""
    found = {}
    for marked in student.left_out:
        version = student.left_out_versions.get(marked, {})
        fitting = [record.name for record in records if record.work.includes(version)]
        if marked in fitting:
            found[marked] = marked
        elif any(version.values()):
            found |= dict.fromkeys(fitting, marked)
    return found


def with_mark(
    student: StudentWork, record: Record, records: Sequence[Record], is_mine: bool
) -> StudentWork:
    marked = left_out(student, records).get(record.name, record.name)
    versions = {name: student.left_out_versions.get(name, {}) for name in student.left_out}
    versions.pop(marked, None)
    if not is_mine:
        if record.name in versions:  # a notebook that has since been renamed had this name
            versions[f"{record.name} {len(versions)}"] = versions[record.name]
        versions[record.name] = record.work.version
    return replace(student, left_out=tuple(versions), left_out_versions=versions)
