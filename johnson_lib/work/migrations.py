"""The steps that turn data of an older format into data of the current format.

To change the format, raise FORMAT. A new field that has a default needs nothing more. Any other
change needs a step here, and a test in tests/work/test_format.py.
"""

from collections.abc import Callable
from typing import Any

FORMAT = 4
OLDEST_FORMAT = 3  # format 2 had no number, and version_2.py reads it

Data = dict[str, Any]


def _backup_from_3(backup: Data) -> Data:
    """Format 3 also stored a file's inode and the time of its last save."""
    seen = backup.pop("seen", None) or {}
    return {**backup, "last_seen": seen.get("line", {})}


def _download_from_3(download: Data) -> Data:
    """Format 3 carried only the cells of the exercises, as `answers`."""
    notebooks = []
    for notebook in download["notebooks"]:
        codes = dict.fromkeys(answer["code"] for answer in notebook.get("answers", {}).values())
        notebooks.append({**notebook, "cells": [{"source": code} for code in codes]})
    return {**download, "notebooks": notebooks}


def _work_from_3(work: Data) -> Data:
    """Some boards have more lines now, so a proof that was whole then is stored as it was."""
    proofs = dict(work.get("proofs", {}))
    for name, proof in proofs.items():
        if proof.get("placed") and not proof.get("finished"):
            kept = proof.keys() & {"placed", "blanks", "checks", "help"}
            proofs[name] = {**proof, "unchecked": {key: proof[key] for key in kept}}
    return {**work, "proofs": proofs}


# By the name of the stored class, and the format that the step starts from.
STEPS: dict[tuple[str, int], Callable[[Data], Data]] = {
    ("Backup", 3): _backup_from_3,
    ("HandIn", 3): _download_from_3,
    ("Work", 3): _work_from_3,
}


def in_current_format(class_name: str, data: Data) -> Data:
    for number in range(data["format"], FORMAT):
        if step := STEPS.get((class_name, number)):
            data = step(dict(data))
    return {**data, "format": FORMAT}
