"""The buttons at the end of a lecture: Print the notes, and Save the slides as one file."""

from html import escape
from pathlib import Path

from ....course_files import course_folder
from ....errors import ShopError
from ....support.markup import html_block
from ....work.current import running_notebook
from ...controls import toolbar
from ...widgets.files import Download, download_button
from ...widgets.live import Bundle, Live, guarded
from ...widgets.widget import BrowserWidget, browser_file
from .notes import notes_page, read_notes
from .slide_file import slides_page


class _PrintButton(BrowserWidget):
    _esm = browser_file("print.js", __package__)


def _find(name: str) -> Path:
    """The notebook beside this kernel, or else the course's own of that name."""
    for path in (Path(name), course_folder() / name):
        if path.is_file():
            return path
    raise ShopError(f"There is no notebook {name!r} here. Give the file's name as it now is.")


class Handouts(Live):
    still_note = "Run all the cells to get the buttons."

    def __init__(self, name: str | None) -> None:
        self._path = running_notebook() if name is None else _find(name)
        print_button = _PrintButton()
        print_button.on_msg(guarded(print_button, self._send_notes))
        save_button = download_button("Save the slides as one file", self._slides)
        super().__init__([toolbar([print_button, save_button])])

    def _notebook(self) -> Path:
        if self._path is None or not self._path.is_file():
            raise ShopError(
                "I cannot tell which notebook this is. Write its file name in this cell, as in "
                'lectures.handouts("my_lecture.ipynb"), and run the cell again.'
            )
        return self._path

    def _send_notes(self, button: _PrintButton, request: dict[str, str], _: object) -> None:
        button.send({"id": request["id"], "page": notes_page(self._notebook())})

    def _slides(self) -> Download:
        path = self._notebook()
        return Download(f"{path.stem}.html", "text/html", slides_page(path).encode())

    def still(self) -> Bundle:
        words = self._in_words()
        return {"text/html": html_block(f"<p>{escape(words)}</p>"), "text/plain": words}, {}

    def _in_words(self) -> str:
        return "Two buttons print the notes, and save the slides as one file."


def handouts(notebook: str | None = None) -> Handouts:
    """Buttons that print a lecture's notes and save its slides, as the notebook was last saved.

    By default the lecture is the notebook that is running.
    """
    return Handouts(None if notebook is None else str(notebook))


def print_notes(notebook: str) -> Handouts:
    """The same buttons as `handouts`, for a notebook that must have notes."""
    read_notes(_find(str(notebook)))
    return handouts(notebook)
