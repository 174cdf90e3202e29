"""The backup folder beside the notebooks. Work is written there at each change."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..support.notebooks import fingerprint
from .migrations import FORMAT
from .notebook_file import read_file, write_whole
from .plain_data import UnreadableWork, as_data, from_data, from_json
from .snapshot import Version, Work

FOLDER = ".my_work"
IN_USE, SET_ASIDE, LOADED = "in use", "set aside", "loaded"


@dataclass(frozen=True)
class Backup:
    """Some work, and the name of its notebook. The student is asked about a LOADED one.

    `last_seen` is the version that was saved in the notebook when this backup was written.
    """

    notebook: str
    work: Work
    state: str = IN_USE
    last_seen: Version = field(default_factory=dict)
    format: int = FORMAT


def _parse_backup(content: bytes) -> Backup:
    return from_data(Backup, from_json(content))


def _stem_for(notebook: str) -> str:
    return Path(notebook).stem[:40] or "notebook"


def file_name_for(notebook: str, content: Any) -> str:
    """The same content gets the same name, so keeping it twice makes one file."""
    return f"{_stem_for(notebook)}.{fingerprint(json.dumps([notebook, content]))}.json"


def is_named_for(file_name: str, notebook: str) -> bool:
    return file_name.rsplit(".", 2)[0] == _stem_for(notebook)


class BackupFolder:
    """What cannot be written stays in memory. With no `home`, everything does."""

    def __init__(self, home: Path | None) -> None:
        self.folder = home / FOLDER if home else None
        self.failure = ""  # why the last write failed
        self.unreadable: dict[str, str] = {}  # each file that is left alone, and why
        self._unwritten: dict[str, Backup] = {}
        self._is_made = False

    def all(self) -> dict[str, Backup]:
        """Every backup that can be read, by the name of its file."""
        self.unreadable = {}
        files = sorted(self.folder.glob("*.json")) if self.folder else []
        found = {file.name: backup for file in files if (backup := self.get(file.name))}
        return found | self._unwritten

    def get(self, name: str) -> Backup | None:
        if name in self._unwritten or not (name and self.folder):
            return self._unwritten.get(name)
        try:
            return read_file(self.folder / name, _parse_backup)
        except UnreadableWork as error:
            if (self.folder / name).exists():
                self.unreadable[name] = error.why
            return None

    def put(self, name: str, backup: Backup) -> bool:
        """Returns whether it reached the disk."""
        self._unwritten[name] = backup
        for waiting in list(self._unwritten):
            if not self.write(waiting, json.dumps(as_data(self._unwritten[waiting])).encode()):
                return False
            del self._unwritten[waiting]
        return True

    def add(self, backup: Backup) -> bool:
        """Keep a backup that will not change."""
        return self.put(file_name_for(backup.notebook, as_data(backup)), backup)

    def write(self, name: str, content: bytes) -> bool:
        if self.folder is None:
            return False
        try:
            if not (self._is_made and self.folder.is_dir()):
                self.folder.mkdir(parents=True, exist_ok=True)
                write_whole(self.folder / ".gitignore", b"*\n")
                self._is_made = True
            write_whole(self.folder / name, content)
        except OSError as error:
            self.failure = error.strerror or str(error)
            return False
        self.failure = ""
        return True
