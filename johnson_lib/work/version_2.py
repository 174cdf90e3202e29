"""Sheets and tables as format 2 kept them. Its files are read, and never changed."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from .entries import SheetWork, TableWork
from .plain_data import DAMAGED, UnreadableWork, content_of, from_data, from_json
from .snapshot import Work, combined

SHEETS_FOLDER, TABLES_FOLDER = "practice_work", ".your_own_jobs"
_MARK = "2-"
_SHEETS_KEY = "johnson_lib/practice"
_TABLE_KEY = "jobs-[0-9a-f]{16}"


@dataclass(frozen=True)
class _Table:
    when: float
    text: str
    cells: tuple[tuple[str, ...], ...]


def _work_of(key: str, entry: SheetWork | TableWork, when: float) -> Work:
    """Format 2 had no versions. We make one from the time, so a notebook and a file agree."""
    run = _MARK + sha256(json.dumps([key, float(when)]).encode()).hexdigest()[:12]
    return Work(version={run: 1}, changed_at=when).with_entry(key, entry)


def is_unchanged(work: Work) -> bool:
    """Whether the work is just as format 2 left it."""
    return all(run.startswith(_MARK) for run in work.version)


def _sheet_work(data: Any) -> Work:
    sheet = from_data(SheetWork, data)
    return _work_of(sheet.key, sheet, sheet.changed_at)


def _table_work(key: str, data: Any, cell: str = "") -> Work:
    old = from_data(_Table, data)
    table = from_data(TableWork, {"text": old.text, "cells": data["cells"]})
    return _work_of(key, replace(table, cell=cell), old.when)


def joined(parts: Iterable[Work]) -> Work:
    whole = Work()
    for part in parts:
        whole = combined(whole, part)
    return whole


def works_in_output(key: str, data: Any, cell: str) -> list[Work]:
    """The work that is stored under one key of an output's metadata."""
    if re.fullmatch(_TABLE_KEY, key):
        return [_table_work(key, data, cell)]
    if key != _SHEETS_KEY:
        return []
    if not isinstance(data, list):
        raise UnreadableWork(DAMAGED)
    return [_sheet_work(sheet) for sheet in data]


def _files(home: Path, notebook: str, sheets: Path | None) -> Iterator[tuple[Path, str]]:
    """Each file, with the key of its table. A sheet's key is inside it."""
    stem = re.escape(Path(notebook).stem or "notebook")
    for file in sorted((home / TABLES_FOLDER).glob("*.json")):
        if found := re.fullmatch(f"{stem}-({_TABLE_KEY})", file.stem):
            yield file, found[1]
    for file in sorted(sheets.glob("*.json")) if sheets else []:
        if re.fullmatch(r"\d+|own-[0-9a-f]{8}", file.stem):
            yield file, ""


def work_in_folders(home: Path, notebook: str, sheets: Path | None) -> tuple[Work, dict[str, str]]:
    """The tables kept for a notebook's name, and the sheets; and why any file was left out."""
    parts, unreadable = [], {}
    for file, key in _files(home, notebook, sheets):
        try:
            data = from_json(content_of(file))
            parts.append(_table_work(key, data) if key else _sheet_work(data))
        except UnreadableWork as error:
            unreadable[f"{file.parent.name}/{file.name}"] = error.why
    return joined(parts), unreadable
