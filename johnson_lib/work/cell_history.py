"""Which texts each cell has had at a download or a load. It tells which of two texts is newer."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from ..course_files.editions import text_key
from .backups import FOLDER, BackupFolder
from .cells import History, OwnCell
from .plain_data import UnreadableWork, as_data, content_of, from_data, from_json
from .read_once import read_cached
from .snapshot import Version, Work

_FILE = "cell_history"  # in the backup folder; it is JSON, but not a backup


@dataclass(frozen=True)
class _Notebook:
    """After a rename, a notebook is known by the version that its work had."""

    name: str
    version: Version
    cells: History


@dataclass(frozen=True)
class _Stored:
    notebooks: tuple[_Notebook, ...] = ()  # the latest first


class CellHistory:
    def __init__(self, home: Path | None) -> None:
        self._home = home

    def of(self, name: str, work: Work) -> History:
        found = [one for one in self._read() if work.includes(one.version)]
        found = [one for one in found if one.name == name] or [one for one in found if one.version]
        return found[0].cells if found else {}

    def remember(self, name: str, work: Work, cells: Iterable[OwnCell]) -> None:
        history = dict(self.of(name, work))
        for cell in cells:
            keys = [*history.get(cell.id, ()), *cell.earlier, text_key(cell.source)]
            history[cell.id] = tuple(dict.fromkeys(keys))
        notebook, before = _Notebook(name, work.version, history), self._read()
        if history and notebook not in before:
            others = [
                one for one in before if not (one.name == name and work.includes(one.version))
            ]
            content = json.dumps(as_data(_Stored((notebook, *others))))
            BackupFolder(self._home).write(_FILE, content.encode())

    def _read(self) -> tuple[_Notebook, ...]:
        try:
            data = (
                from_json(read_cached(content_of, self._home / FOLDER / _FILE))
                if self._home
                else {}
            )
            return from_data(_Stored, data).notebooks
        except UnreadableWork:
            return ()  # with no history, Load keeps both texts
