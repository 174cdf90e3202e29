"""Which texts each cell has had at a download or a load. It tells which of two texts is newer."""

import json
from collections.abc import Iterable
from pathlib import Path

from ..course_files.editions import text_key
from .backups import FOLDER, BackupFolder
from .cells import History, OwnCell
from .plain_data import UnreadableWork, content_of, from_json
from .read_once import ask

_FILE = "cell_history"  # in the backup folder; it is JSON, but not a backup


class CellHistory:
    def __init__(self, home: Path | None) -> None:
        self._home = home

    def of(self, notebook: str) -> History:
        return self._read().get(notebook, {})

    def remember(self, notebook: str, cells: Iterable[OwnCell]) -> None:
        history = self._read()
        before = json.dumps(history)
        for cell in cells:
            keys = history.setdefault(notebook, {}).setdefault(cell.id, [])
            keys[:] = dict.fromkeys([*keys, *cell.earlier, text_key(cell.source)])
        if json.dumps(history) != before:
            BackupFolder(self._home).write(_FILE, json.dumps(history).encode())

    def _read(self) -> dict[str, dict[str, list[str]]]:
        try:
            stored = from_json(ask(content_of, self._home / FOLDER / _FILE)) if self._home else {}
            return {
                notebook: {cell: [*map(str, keys)] for cell, keys in cells.items()}
                for notebook, cells in stored.items()
            }
        except (UnreadableWork, AttributeError, TypeError):
            return {}  # with no history, Load keeps both texts
