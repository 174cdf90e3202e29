"""The book's pages: the notebooks and the docs, reworded for a reader who has no kernel."""

import re
import shutil
import sys
from html import escape
from pathlib import Path

import nbformat
from nbformat.v4 import new_markdown_cell, new_output

from johnson_lib.explorers.lectures.take_away.slide_file import slides_page
from johnson_lib.work.notebook_file import saved_in

from ..lite.site import page_of
from .binder import Binder
from .problems import problems_in_markdown
from .rewording import pointing_to_the_live_page, without_broken_links
from .steps import folded_steps

LIVE = "live"  # the folder of the JupyterLite site, within the book
SLIDES = "slides"  # the folder of the lectures as single files
_LECTURES = ("lecture_two_machines", "lecture_interchange", "lecture_three_machines")
_CARD_OR_BOARD = re.compile(r"(predict|rebuild|lectures\.\w+)\(.*\)", re.DOTALL)
_HOW_TO_RUN = re.compile(r"^\*First choose \*\*Run.*$", re.MULTILINE)
_STILL_NOTE = re.compile(r"<p><em>[^<]*Run all the cells[^<]*</em></p>")
_FOR_MAINTAINERS = ("contributing.md", "performance.md", "stored_work.md")
_NOT_IN_THE_CONTENTS = "---\norphan: true\n---\n"
_NOTES = {"slide_type": "notes"}
_SKIP = {"slide_type": "skip"}
_FOLDED_NOTES = '<details class="notes"><summary>For the lecturer</summary>\n\n{}\n\n</details>'
_COMES_ALIVE = (
    '<p class="comes-alive">In the book the pictures do not move. With the button above, '
    "you can drag, press and run all that the text asks for, with nothing to install."
    '<span class="on-a-phone"> Swipe a wide picture sideways to see the rest of it.</span></p>'
)


def _with_buttons(markdown: str, page: Path, notebook: str, binder: Binder | None) -> str:
    """Put the buttons that open `notebook` under the title of `page`, and say what they are for."""
    to_the_top = "../" * len(page.parent.parts)
    address = f"{to_the_top}{LIVE}/{page_of(notebook)}"
    buttons = f'<a class="live" href="{address}">Run it in your browser</a>'
    if binder:
        buttons += f' <a class="binder" href="{binder.link(notebook)}">Run it on Binder</a>'
    note = "" if page.suffix == ".md" and page.stem != "index" else _COMES_ALIVE
    title, _, rest = markdown.partition("\n")
    return f"{title}\n\n<p>{buttons}</p>{note}\n\n{rest}"


def _slides_link(lecture: Path, to_the_top: str, label: str = "Show the slides") -> str:
    return f'<a class="live" href="{to_the_top}{SLIDES}/{lecture.stem}.html">{escape(label)}</a>'


def lectures_in(root: Path) -> list[Path]:
    """The course's lectures in the order in which they are given, and then any others."""
    found = sorted(root.glob("notebooks/lecture_*.ipynb"))
    return sorted(found, key=lambda path: [*_LECTURES, path.stem].index(path.stem))


def write_slides(root: Path, folder: Path) -> None:
    folder.mkdir()
    for lecture in lectures_in(root):
        (folder / f"{lecture.stem}.html").write_text(slides_page(lecture), "utf-8")


def _says_something(output: nbformat.NotebookNode) -> bool:
    """Not the empty place of a widget, nor a check that waits for an answer."""
    if "data" not in output:
        return True
    words = output.data.get("text/plain", "")
    return not words.startswith("No answer yet.") and any(output.data.values())


def _put_problems_for_the_sheet(cells: list[nbformat.NotebookNode]) -> None:
    """Practice's blank sheet, and the words above it on how to fill it in, need a kernel."""
    for place, cell in enumerate(cells):
        if cell.cell_type == "code" and cell.source.endswith("explorers.practice()"):
            cells[place - 1 : place + 1] = [new_markdown_cell(problems_in_markdown())]
            return


def _chapter(
    root: Path, page: Path, binder: Binder | None, unlinked: list[str]
) -> nbformat.NotebookNode:
    notebook = nbformat.read(root / page, 4)
    opening = notebook.cells[0]
    opening.source = _HOW_TO_RUN.sub("", opening.source)
    _put_problems_for_the_sheet(notebook.cells)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            text = without_broken_links(cell.source, root / page, unlinked)
            cell.source = pointing_to_the_live_page(text, f"../{LIVE}/{page_of(page.name)}")
    opening.source = _with_buttons(opening.source, page, page.name, binder)
    if page.name.startswith("lecture_"):
        opening.source = opening.source.replace("<p>", f"<p>{_slides_link(page, '../')} ", 1)
        notebook.cells = [
            cell for cell in notebook.cells if cell.metadata.get("slideshow") != _SKIP
        ]
    try:
        steps = folded_steps(notebook)
    except Exception as error:
        sys.exit(f"The book was not built. Running {page} for its steps raised {error!r}.")
    for cell in notebook.cells:
        if cell.cell_type == "markdown" and cell.metadata.get("slideshow") == _NOTES:
            cell.source = _FOLDED_NOTES.format(cell.source)
        if cell.cell_type != "code":
            continue
        if page.name.startswith("lecture_") or _CARD_OR_BOARD.fullmatch(cell.source):
            cell.metadata.tags = ["remove-input"]  # the output is all that a reader needs
        cell.outputs = list(filter(_says_something, cell.outputs))
        for data in (output.get("data", {}) for output in cell.outputs):
            if html := data.get("text/html"):
                data["text/html"] = _STILL_NOTE.sub("", html)
        if cell.id in steps:
            cell.outputs.append(new_output("display_data", {"text/html": steps[cell.id]}))
    return notebook


def _contents(root: Path, parts: dict[str, list[Path]]) -> str:
    readme = (root / "README.md").read_text("utf-8").split("\n\n")
    blocks = readme[:2] + [block for block in readme if block.startswith("<img")][:1]
    if lectures := lectures_in(root):
        links = (_slides_link(path, "", saved_in(path).title or path.stem) for path in lectures)
        blocks.append("**To lecture now,** open the slides. Each is one file, and needs no Python.")
        blocks.append(f"<p>{' '.join(links)}</p>")
    for caption, pages in parts.items():
        names = "\n".join(page.relative_to(root).with_suffix("").as_posix() for page in pages)
        names = re.sub("(?m)^README$", "Getting started <README>", names)  # or it repeats the title
        blocks.append(f"```{{toctree}}\n:caption: {caption}\n:maxdepth: 1\n\n{names}\n```")
    return "\n\n".join(blocks)


def _place_in(readme: str, doc: Path) -> tuple[int, str]:
    """The manual is in the order of the README's closing table. What that lacks comes last."""
    place = readme.rfind(f"docs/{doc.name}")
    return len(readme) if place < 0 else place, doc.name


def write_pages(root: Path, folder: Path, binder: Binder | None) -> list[str]:
    """Lay the pages out in `folder` as they are in `root`. Returns the links that led nowhere."""
    unlinked: list[str] = []
    notebooks = sorted(root.glob("notebooks/*.ipynb"))
    readme = (root / "README.md").read_text("utf-8")
    docs = sorted(root.glob("docs/*.md"), key=lambda path: _place_in(readme, path))
    # Backwards, the names are in the order in which they are needed.
    unnumbered = [path for path in reversed(notebooks) if not path.name[0].isdigit()]
    manual = [root / "README.md", *docs]
    parts = {
        "The course": [path for path in notebooks if path.name[0].isdigit()],
        "Beside the course": [path for path in unnumbered if not path.name.startswith("lecture_")],
        "Lectures": lectures_in(root),
        "The manual": [path for path in manual if path.name not in _FOR_MAINTAINERS],
    }
    shutil.copytree(root / "docs", folder / "docs")
    (folder / "notebooks").mkdir()
    for page in (path.relative_to(root) for path in notebooks):
        nbformat.write(_chapter(root, page, binder, unlinked), folder / page)
    texts = {path.relative_to(root): path.read_text("utf-8") for path in manual}
    texts[Path("index.md")] = _contents(root, {name: part for name, part in parts.items() if part})
    for page, text in texts.items():
        text = without_broken_links(text, root / page, unlinked)
        text = _with_buttons(text, page, notebooks[0].name, binder)
        if page.name in _FOR_MAINTAINERS:
            text = _NOT_IN_THE_CONTENTS + text
        (folder / page).write_text(text, "utf-8")
    return unlinked
