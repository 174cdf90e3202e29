"""One notebook's work: the one store for all that a student does in it."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from . import version_2
from .backups import (
    FOLDER,
    IN_USE,
    LOADED,
    SET_ASIDE,
    Backup,
    BackupFolder,
    file_name_for,
    is_named_for,
)
from .entries import Entry
from .migrations import FORMAT
from .notebook_file import notebooks_in, saved_in
from .ownership import Owners
from .plain_data import as_data
from .read_once import read_once
from .saved_notebook import PRACTICE, SAVED_AS, tasks_begun
from .snapshot import Work, combined, latest, new_id

MOST_IN_NOTEBOOK = 1_000_000  # characters of a table; it is sent to the browser at each change


class Conflict(NamedTuple):
    """Work that may or may not be this notebook's. `source` says where it was found."""

    work: Work
    source: str


class Record:
    """The work of the notebook at `path`. It is kept in a backup in `home`, and in the outputs.

    With a `folder`, the work belongs to that folder and not to the notebook. If it is not known
    which notebook is running, `candidates` lists those that it could be. With no `home`, nothing
    is written.
    """

    def __init__(
        self,
        home: Path | None = None,
        path: Path | None = None,
        folder: str = "",
        candidates: Sequence[Path] = (),
    ) -> None:
        self.home, self.path, self._folder, self._candidates = home, path, folder, candidates
        self._backups = BackupFolder(home)
        self._file = ""  # the name of this record's own backup
        self._run = new_id()
        self._names_seen: set[str] = set()  # of the notebooks in the folder, at the last reload
        self._unreadable: dict[str, str] = {}  # files of format 2, and why
        self._unread_in_notebook: set[str] = set()  # why some of its saved work cannot be read
        self.work = Work(folder=folder)
        self.conflicts: list[Conflict] = []
        self.has_sheets = False  # whether it has called `practice`, whose old sheets it may take

    @property
    def name(self) -> str:
        return self.path.name if self.path and not self._folder else ""

    # Finding the work

    @read_once()
    def reload(self) -> None:
        """Decide again what this notebook's work is, and what to ask about."""
        backups = self._backups.all()
        self._follow_a_rename(backups)
        saved = latest(self._saved_works())
        owners = Owners(self.home, backups.values(), {self.name: saved})
        self._names_seen = owners.names
        self._file = self._own_backup(backups, owners)
        older = self._work_from_version_2(backups)
        if self._file:
            self._show(backups[self._file].work)
        elif saved.is_untouched and not older.is_empty and not self._candidates:
            self._show(older)
        else:
            # A backup of the same version also has any table that was too large to save.
            works = [backup.work for backup in backups.values() if not saved.is_untouched]
            self._show(next((work for work in works if work.version == saved.version), saved))
        self.conflicts = self._find_conflicts(backups, owners, older)
        self._unread_in_notebook = {unread.why for unread in saved_in(self.path).unread}

    def _follow_a_rename(self, backups: dict[str, Backup]) -> None:
        """A running kernel is not told of a rename. It sees its work saved under another name.

        Save As looks the same, but leaves the kernel with the original. So if the original may
        still be here, the kernel gives up the work, and the student is asked.
        """
        if not (self.home and self.name and self._file in backups) or self._candidates:
            return
        owners = Owners(self.home, backups.values(), {})
        new_names = owners.possible(backups[self._file])
        if not new_names or self.name in new_names:
            return
        if len(new_names) == 1:
            backups[self._file] = replace(backups[self._file], notebook=new_names[0])
            self._backups.put(self._file, backups[self._file])
        other_notebooks = self._names_seen - {self.name}
        cell_ids = saved_in(self.home / new_names[0]).cell_ids
        originals = [
            name
            for name in sorted(owners.names - other_notebooks - set(new_names))
            if saved_in(self.home / name).cell_ids & cell_ids
        ]
        paths = [self.home / name for name in new_names + originals]
        if len(paths) == 1:
            self.path = paths[0]
        else:
            self.path, self._candidates, self._file = None, paths, ""

    def _own_backup(self, backups: dict[str, Backup], owners: Owners) -> str:
        has_no_file = self.name and self.name not in owners.names
        if self._candidates or (has_no_file and self._file in backups):
            return self._file if self._file in backups else ""
        saved = latest(self._saved_works())
        own = [
            file
            for file, backup in backups.items()
            if backup.state == IN_USE
            and (backup.notebook == self.name or not saved.is_untouched)
            and backup.work.includes(saved.version)
            and owners.of(backup) == self.name
        ]
        if len(own) > 1:  # the student is asked about those that have another name
            own = [file for file in own if backups[file].notebook == self.name]
        return max(own, key=lambda file: backups[file].work.changed_at, default="")

    def open(self) -> None:
        """Reload, and back up what was found, since running a cell clears its output."""
        self.catch_up()
        self.reload()
        backup = self._backups.get(self._file)
        if backup and backup.notebook != self.name and self.name in self._names_seen:
            self._backups.put(self._file, replace(backup, notebook=self.name))
        if not self.work.is_untouched:
            self._write()
        for unread in saved_in(self.path).unread if self._unread_in_notebook else []:
            data = {"format": FORMAT, "notebook": self.name, "work": unread.data}
            self._backups.write(file_name_for(self.name, data), json.dumps(data).encode())

    def catch_up(self) -> None:
        """Read what another page has done to this same work."""
        if backup := self._backups.get(self._file):
            self._show(backup.work)
        elif self.work.is_untouched:
            self.reload()
        elif self._file:
            self._file = ""  # it is gone or damaged, so the work on the page gets a new backup
            self._write()

    def _saved_works(self) -> list[Work]:
        works = saved_in(self.path).works
        if any(work.folder == self._folder for work in works):
            return [work for work in works if work.folder == self._folder]
        return [work for work in works if version_2.is_unchanged(work)]  # format 2 stored no folder

    def _show(self, work: Work) -> None:
        if work.version != self.work.version:
            self._run = new_id()  # or two different changes from here could get the same version
        self.work = replace(work, folder=self._folder)

    def _work_from_version_2(self, backups: dict[str, Backup]) -> Work:
        """What the folders of format 2 have for this notebook, unless a notebook has it already."""
        if self.home is None:
            return Work()
        sheets = None
        if self._folder:
            sheets = self.home
        elif self.has_sheets or PRACTICE in saved_in(self.path).tasks:
            sheets = self.home / version_2.SHEETS_FOLDER
        older, self._unreadable = version_2.work_in_folders(self.home, self.name, sheets)
        unclaimed = set(older.version).difference(*(one.work.version for one in backups.values()))
        for path in notebooks_in(self.home) if unclaimed else []:
            unclaimed.difference_update(saved_in(path).work.version)
        return older if unclaimed else Work()

    def _find_conflicts(
        self, backups: dict[str, Backup], owners: Owners, older: Work
    ) -> list[Conflict]:
        found = [Conflict(work, "in an output of this notebook") for work in self._saved_works()]
        found.append(Conflict(older, "that an earlier release left in this folder"))
        own_names = {self.name, *(path.name for path in self._candidates)}
        for file, backup in backups.items():
            if (
                file == self._file
                or backup.state == SET_ASIDE
                or not self._is_for_this_lesson(backup)
            ):
                continue
            if backup.state == LOADED:
                if backup.notebook == self.name or backup.notebook not in owners.names:
                    found.append(Conflict(backup.work, "from the file that you loaded"))
            elif not (possible := owners.possible(backup)) or own_names & set(possible):
                name = f"called {backup.notebook}" if backup.notebook else "with no name"
                found.append(Conflict(backup.work, f"from a notebook {name}"))
        conflicts = self._work_of_candidates()
        answered = [Work(version=version) for version in self.work.declined]
        answered += [self.work, *self._set_aside_among(backups)]
        answered += [conflict.work for conflict in conflicts]
        for conflict in _latest_first(found):
            if not any(work.includes(conflict.work.version) for work in answered):
                answered.append(conflict.work)
                conflicts.append(conflict)
        return [conflict for conflict in _latest_first(conflicts) if not conflict.work.is_empty]

    def _work_of_candidates(self) -> list[Conflict]:
        """Any of them may be running, so each is offered, even if another's work grew from it."""
        found = [Conflict(self._work_of(path), f"in {path.name}") for path in self._candidates]
        return [
            conflict
            for conflict in found
            if conflict.work.version not in self.work.declined
            and not self.work.includes(conflict.work.version)
        ]

    def _work_of(self, path: Path) -> Work:
        other = Record(self.home, path)
        other._backups = self._backups  # it also has what could not be written
        other.reload()
        return other.work

    def _is_for_this_lesson(self, backup: Backup) -> bool:
        """Whether the backup has this notebook's name, or has work on one of its tasks."""
        if backup.notebook == self.name:
            return True
        begun = tasks_begun(backup.work)
        notebooks = [saved_in(path) for path in (self.path, *self._candidates)]
        return any(not begun.isdisjoint(notebook.tasks) for notebook in notebooks)

    # Changing the work

    def keep(self, key: str, entry: Entry) -> None:
        self.catch_up()
        if self.work.all_of(type(entry)).get(key) != entry:
            self.work = self.work.with_entry(key, entry).after(self.work, self._run)
            self._write()

    def _write(self) -> None:
        before = self._backups.get(self._file)
        backup = replace(before, work=self.work) if before else Backup(self.name, self.work)
        saved = saved_in(self.path).work if self.name else Work()
        if self.work.includes(saved.version) and saved.includes(backup.last_seen):
            backup = replace(backup, last_seen=saved.version)
        self._file = self._file or file_name_for(self.name, new_id())
        if backup != before or self._backups.failure:
            self._backups.put(self._file, backup)

    def _put_aside(self, work: Work) -> bool:
        """Returns whether the work is safe."""
        if work.is_empty:
            return True
        return self._backups.add(Backup(self.name, work, SET_ASIDE)) or self.home is None

    def _replace_with(self, work: Work) -> None:
        """Show other work as the next version of this work, unless this cannot be set aside."""
        if self._put_aside(self.work):
            both = combined(self.work, work)
            self._show(replace(work, declined=self.work.declined).after(both, new_id()))
            self._write()
        self.reload()

    def start_afresh(self) -> None:
        self.use(Work())

    def _close_question(self, other: Work) -> None:
        """Once the student has answered about some loaded work, nobody is asked about it again."""
        self.reload()
        for file, backup in self._backups.all().items():
            if backup.state == LOADED and backup.work == other:
                self._backups.put(file, replace(backup, state=SET_ASIDE))

    def use(self, other: Work) -> None:
        self._close_question(other)
        sources = [path for path in self._candidates if self._work_of(path) == other]
        if sources and self.work.is_empty and not other.is_empty:
            # The student has told us which notebook is running.
            self.path, self._candidates, self._file = sources[0], (), ""
            self.open()
        else:
            self._replace_with(other)

    def combine(self, other: Work) -> None:
        self._close_question(other)
        self._put_aside(other)
        self._replace_with(combined(self.work, other))

    def decline(self, other: Work) -> None:
        self._close_question(other)
        self._put_aside(other)
        declined = (*self.work.declined, other.version)
        self.work = replace(self.work, declined=declined).after(self.work, self._run)
        self._write()
        self.reload()

    def load(self, work: Work) -> str:
        """Take work that grew from this work, and keep any other beside it. Says what was done."""
        self.reload()
        if self.work.includes(work.version) and not self.work.is_untouched:
            if not self.work.lacks_entries_of(work):
                return "The predictions, proofs, sheets and tables here are the same or newer."
            self.combine(work)  # the notebook was started afresh after the download
        elif self.work.is_empty and not self.work.is_untouched:
            self.use(work)
        elif work.includes(self.work.version) and self._put_aside(self.work):
            self._show(work)
            self._write()
        else:
            self._backups.add(Backup(self.name, work, LOADED))
            return "There is different work here. I have kept both, and you can choose below."
        return f"This work is back: {work.in_words()}."

    # Reporting on it

    def set_aside(self) -> list[Work]:
        """What could be brought back, the latest first."""
        found = [self.work]
        for work in self._set_aside_among(self._backups.all()):
            if not any(work.has_the_entries_of(other) for other in found):
                found.append(work)
        return found[1:]

    def _set_aside_among(self, backups: dict[str, Backup]) -> list[Work]:
        def is_ours(backup: Backup) -> bool:
            version = backup.work.version  # the version identifies it after a rename
            is_known = self.work.includes(version) or version in self.work.declined
            return is_known or backup.notebook == self.name

        found = [one.work for one in backups.values() if one.state == SET_ASIDE and is_ours(one)]
        return sorted(found, key=lambda work: -work.changed_at)

    def metadata(self) -> dict[str, Any]:
        """The work, for an output to carry into the saved notebook."""
        return metadata_for(self.work) if self.home else {}

    def troubles(self) -> list[str]:
        told = []
        if self._backups.failure:
            told.append(
                f"I could not write to the folder {FOLDER} ({self._backups.failure}). Your work is "
                "still on this page: save or download the notebook before you restart the kernel."
            )
        if not all(_fits(as_data(table)) for table in self.work.tables.values()):
            told.append("This table is too large to be saved inside the notebook.")
        for why in sorted(self._unread_in_notebook):
            told.append(f"Some work in this notebook {why}. Saving the notebook would drop it.")
        files = dict(self._unreadable)
        for name, why in self._backups.unreadable.items():
            if is_named_for(name, self.name) and why not in self._unread_in_notebook:
                files[f"{FOLDER}/{name}"] = why
        for name, why in files.items():
            told.append(f"The file {name} {why}. I have not changed it.")
        return told


def _latest_first(conflicts: list[Conflict]) -> list[Conflict]:
    return sorted(conflicts, key=lambda conflict: -conflict.work.changed_at)


def metadata_for(work: Work) -> dict[str, Any]:
    data = as_data(work)
    data["tables"] = {key: table for key, table in data["tables"].items() if _fits(table)}
    return {SAVED_AS: data}


def _fits(table: Any) -> bool:
    return len(json.dumps(table)) <= MOST_IN_NOTEBOOK
