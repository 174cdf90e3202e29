"""The stored formats, written out. A change that fails here would lose students' files."""

import json
from dataclasses import dataclass

import pytest

from johnson_lib.work import migrations
from johnson_lib.work.backups import Backup
from johnson_lib.work.hand_in import parse_hand_in
from johnson_lib.work.plain_data import UnreadableWork, as_data, from_data

WORK_3 = """{
 "format": 3, "line": {"5d41402abc4b": 7}, "changed_at": 1797871485.5, "folder": "",
 "predictions": {"another pair": {
  "first": "a", "later": ["b"], "peeked": false, "current": "b", "shown": true, "seen": true}},
 "proofs": {"Lemma 1": {
  "placed": ["k"], "blanks": {"k": "A_x"}, "checks": 3, "help": 1, "hints": {"k": 1},
  "false_lines": ["f"], "offered": true,
  "finished": {"placed": ["k"], "blanks": {"k": "A_y"}, "checks": 2, "help": 0}}},
 "exercises": {"4.1": {"passed": true, "said": "Passed.", "slips": ["Not yet."]}},
 "sheets": {"1001": {
  "shop": {"times": [[9, 8.5], [2, 10]], "jobs": ["P", "Q"], "machines": ["Cut", "Sew"]},
  "number": 1001, "written": {"makespan": "4"}, "history": ["a nudge"], "changed_at": 1,
  "set_sheet": 0}},
 "tables": {"jobs-717dc40144384d6a": {"text": "4", "cells": [["", "A"], ["x", "4"]], "cell": "c"}},
 "student": {"student": {"name": "Ann", "left_out": ["bo.ipynb"]}}
}"""


WORK_4 = json.loads(WORK_3) | {"format": 4, "declined": []}
WORK_4["student"]["student"]["left_out_versions"] = {}
WORK_4["proofs"]["Lemma 1"]["unchecked"] = None
ANSWERS = {"4.1": {"code": "left = 4", "said": "Passed."}}
CELL = {
    "source": "left = 4",
    "kind": "code",
    "id": "",
    "follows": [],
    "earlier": [],
    "original": [],
    "pictures": {},
}


def download(number, **notebook):
    notebooks = [{"name": "a.ipynb", "answers": ANSWERS, **notebook}]
    return {"johnson_lib": "my work", "format": number, "name": "Ann", "notebooks": notebooks}


def backup(number, work, **rest):
    return {"format": number, "notebook": "a.ipynb", "work": work, "state": "in use", **rest}


DOWNLOAD_3 = download(3, work=json.loads(WORK_3))
DOWNLOAD_4 = download(4, work=WORK_4, cells=[CELL], lesson="")
SEEN = {"stamp": {"number": "12", "saved_at": "34"}, "line": {"5d41402abc4b": 2}}
BACKUP_3 = backup(3, json.loads(WORK_3), seen=SEEN)
BACKUP_4 = backup(4, WORK_4, last_seen=SEEN["line"])


@pytest.mark.parametrize("file", [DOWNLOAD_3, DOWNLOAD_4])
def test_a_download_is_read_whole_and_written_in_the_current_format(file):
    assert json.loads(parse_hand_in(json.dumps(file).encode(), "").as_bytes()) == DOWNLOAD_4


@pytest.mark.parametrize("file", [BACKUP_3, BACKUP_4])
def test_a_backup_is_read_whole_and_written_in_the_current_format(file):
    assert as_data(from_data(Backup, file)) == BACKUP_4


@pytest.mark.parametrize("file", [BACKUP_3, BACKUP_4])
def test_adding_a_field_and_raising_the_format_keeps_every_file_readable(file, monkeypatch):
    """The steps of docs/stored_work.md, as the next release would take them."""
    next_format = migrations.FORMAT + 1
    monkeypatch.setattr(migrations, "FORMAT", next_format)
    with_a_new_field = dataclass(frozen=True)(
        type("Backup", (Backup,), {"__annotations__": {"colour": str}, "colour": "blue"})
    )
    read = from_data(with_a_new_field, file)
    assert (read.format, read.work.format, read.colour) == (next_format, next_format, "blue")
    assert read.last_seen == SEEN["line"] and read.work.proofs["Lemma 1"].finished.checks == 2


@pytest.mark.parametrize(
    ("number", "cause"),
    [(99, "newer release"), (2, "damaged"), ("4", "damaged"), (True, "damaged")],
)
def test_a_format_that_cannot_be_read_says_why(number, cause):
    with pytest.raises(UnreadableWork, match=cause):
        from_data(Backup, BACKUP_4 | {"format": number})
