"""A student's own copy of the course: make it, and see how it differs from the installed one."""

import json
import os
import re
from pathlib import Path
from typing import Any

from ..support.notebooks import NotANotebook, cells_of, notebook_bytes
from .editions import MANUAL, add_stamp, edition_of, is_newer


def course_folder() -> Path:
    """A wheel carries the notebooks inside the package. A clone has them beside the package."""
    package = Path(__file__).parent.parent
    if (package / "notebooks").is_dir():
        return package / "notebooks"
    return package.parent / "notebooks"


def installed_notebook(file: str, links_for_a_copy: bool = True) -> Any:
    """The JSON of one of the installed notebooks, with a stamp for the text that it has now."""
    text = (course_folder() / file).read_text("utf-8")
    if links_for_a_copy:
        text = text.replace("](../", f"]({MANUAL}/")
    notebook = json.loads(text)
    add_stamp(notebook, file)
    return notebook


def _files() -> dict[str, bytes]:
    """Each file of a copy by its name there, with links that lead to the others."""
    root, files = course_folder().parent, {}
    for path in sorted(course_folder().glob("*.ipynb")):
        files[path.name] = notebook_bytes(installed_notebook(path.name))
    for path in [*root.glob("README.md"), *sorted(root.glob("docs/*.*"))]:
        content = path.read_bytes()
        if path.suffix == ".md":
            content = re.sub(rb"\]\((\.\./)?notebooks/", rb"](\1../", content)
        files[f"{MANUAL}/{path.relative_to(root).as_posix()}"] = content
    return files


def _write_new(target: Path, content: bytes) -> bool:
    if os.path.lexists(target):
        return False
    target.parent.mkdir(parents=True, exist_ok=True)
    file = target.open("xb")
    try:
        with file:
            file.write(content)
    except BaseException:
        target.unlink()  # or the next run would take half a notebook for a student's work
        raise
    return True


def copy_course(folder: Path) -> tuple[int, int]:
    """Copy the files that `folder` lacks. Returns how many notebooks were copied, and kept."""
    written = {name: _write_new(folder / name, content) for name, content in _files().items()}
    notebooks = [new for name, new in written.items() if name.endswith(".ipynb")]
    return notebooks.count(True), notebooks.count(False)


def compare(folder: Path) -> tuple[list[str], list[str]]:
    """The notebooks that differ only by the student's changes, and the other files that differ."""
    edited: list[str] = []
    other: list[str] = []
    for name, content in _files().items():
        try:
            kept = (folder / name).read_bytes()
            if name.endswith(".ipynb"):
                notebook = json.loads(kept)
                edition = edition_of(notebook)
                if edition.file != name or is_newer(edition_of(json.loads(content)), edition):
                    other.append(name)
                elif edition.changed_among(cells_of(notebook)):
                    edited.append(name)
            elif kept != content:
                other.append(name)
        except (OSError, ValueError, NotANotebook):
            other.append(name)  # whatever it is, it is not the installed file
    return edited, other
