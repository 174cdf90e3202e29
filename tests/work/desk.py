"""A student's desk with no Jupyter on it: a notebook, saving it, and restarting its kernel."""

import json
import os
import re
from itertools import count

import pytest

from johnson_lib.explorers.widgets.panel import Panel
from johnson_lib.work import current

from ..explorers.driving import all_of

_clock = count(1_700_000_000)


def tick(path):
    """Give a file a later time. Two saves by a test may fall in one tick of the clock."""
    now = next(_clock)
    os.utime(path, (now, now))


def write_notebook(path, cells):
    """In place, as Jupyter does."""
    notebook = {"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 5}
    path.write_text(json.dumps(notebook))
    tick(path)


def code_cell(code="", outputs=(), cell_id="cell"):
    """Each of the `outputs` is a dict of its data and its metadata."""
    shown = [{"output_type": "display_data", **output} for output in outputs]
    cell = {"cell_type": "code", "id": cell_id, "metadata": {}, "execution_count": None}
    return {**cell, "source": code, "outputs": shown}


def save(path, *lives):
    write_notebook(path, [code_cell(outputs=[live._still_output() for live in lives])])


def restart_kernel():
    current._records.clear()


@pytest.fixture
def notebook(tmp_path, monkeypatch):
    """What is made under this fixture is made in one notebook, and shares its record."""
    path = tmp_path / "homework.ipynb"
    save(path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("JPY_SESSION_NAME", str(path))
    yield path
    restart_kernel()


def answer(live, label, fields=None, which=0):
    """Press a button that has this label, in any of an output's panels."""
    found = [
        (panel, action)
        for panel in all_of(Panel, live)
        for action in re.findall(f'data-act="([^"]*)"[^>]*>{re.escape(label)}<', panel.value)
    ]
    panel, action = found[which]
    panel.act(action, fields or {})
