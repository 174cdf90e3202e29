"""A student's copy of the course on one server, used as a student uses it."""

import json
import shutil

from johnson_lib.course_files.copies import installed_notebook
from johnson_lib.support.notebooks import cells_of, notebook_bytes
from johnson_lib.work.entries import PredictionWork
from johnson_lib.work.hand_in import HandIn, parse_hand_in
from johnson_lib.work.portfolio import Portfolio
from johnson_lib.work.record import Record

LESSON, EXERCISE = "04_interchange.ipynb", "04-22"


def small_lesson():
    """The real lesson without its pictures, which only make the tests slow."""
    notebook = installed_notebook(LESSON)
    for cell in cells_of(notebook):
        if cell.kind == "code":
            cell.data["outputs"] = []
    return notebook_bytes(notebook)


class CourseCopy:
    def __init__(self, folder, lesson=None):
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir()
        self.folder, self.path = folder, folder / LESSON
        self.path.write_bytes(lesson or small_lesson())

    def cells(self):
        return cells_of(json.loads(self.path.read_bytes()))

    def source(self, cell_id=EXERCISE):
        return next(cell.source for cell in self.cells() if cell.id == cell_id)

    def type(self, text, cell_id=EXERCISE, above=EXERCISE, kind="code"):
        """Change a cell and save. If there is no such cell, add it `above` another."""
        notebook = json.loads(self.path.read_bytes())
        ids = [cell["id"] for cell in notebook["cells"]]
        if cell_id not in ids:
            new = {"cell_type": kind, "id": cell_id, "metadata": {}, "outputs": []}
            notebook["cells"].insert(ids.index(above), new)
        next(cell for cell in notebook["cells"] if cell["id"] == cell_id)["source"] = text
        self.path.write_text(json.dumps(notebook))

    def paste(self, data, text, cell_id="photo", name="image.png"):
        """Paste a picture into a Markdown cell, which then has this text, and save."""
        self.type(text, cell_id, kind="markdown")
        notebook = json.loads(self.path.read_bytes())
        cell = next(cell for cell in notebook["cells"] if cell["id"] == cell_id)
        cell.pop("outputs", None)
        cell["attachments"] = {name: {"image/png": data}}
        self.path.write_text(json.dumps(notebook))

    def work(self):
        """Answer a prediction and save."""
        record = Record(self.folder, self.path)
        record.keep("another pair", PredictionWork().committed("7"))
        notebook = json.loads(self.path.read_bytes())
        output = {"output_type": "display_data", "data": {}, "metadata": record.metadata()}
        next(cell for cell in notebook["cells"] if "outputs" in cell)["outputs"] = [output]
        self.path.write_text(json.dumps(notebook))

    def rename(self, name):
        self.path = self.path.rename(self.folder / name)

    def download(self):
        return download(self.folder)

    def load(self, content, file_name="my-work.json"):
        return load(self.folder, content, file_name)


def download(folder, name=None):
    portfolio = Portfolio(Record(folder))
    records = [record for record in portfolio.records() if name in (None, record.name)]
    hand_in = HandIn("", tuple(filter(None, map(portfolio.work_in, records))))
    portfolio.note_download(hand_in)
    return hand_in.as_bytes()


def load(folder, content, file_name="my-work.json"):
    return Portfolio(Record(folder)).load(parse_hand_in(content, file_name))
