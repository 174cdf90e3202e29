"""A lecture as one HTML file, with every step of every slide. It needs no Python and no network."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from pathlib import Path

from ....charts.svg import to_svg
from ....errors import ShopError
from ....support.notebooks import Cell
from ...explorer import Explorer
from ...pages.prediction.prediction_card import PredictionCard
from ...widgets.live import Live
from ...widgets.widget import browser_file
from .notes import cells_in, slide_title
from .running import shown_by
from .words import words_html

_MOST_STEPS = 130  # of one picture; the 120 orders of five jobs fit


@dataclass
class _Slide:
    """`parts` has the HTML of each cell: one string for each of the cell's steps."""

    number: int
    parts: list[list[str]] = field(default_factory=list)

    def html(self) -> str:
        cells = ""
        for steps in filter(any, self.parts):
            inner = "".join(f'<div class="step">{step}</div>' for step in steps)
            has_picture = "<svg" in inner or "jl-output" in inner
            cells += f'<div class="{"part picture" if has_picture else "part"}">{inner}</div>'
        return f'<section data-number="{self.number or ""}">{cells}</section>'


def slides_page(path: Path) -> str:
    """Runs the code of the notebook as it was last saved."""
    cells = cells_in(path)
    slides: list[_Slide] = []
    titles: list[str] = []
    if not any(cell.slide_type in ("slide", "subslide") for cell in cells):
        raise ShopError(f"{path.name} has no cell whose slide type is Slide.")
    for cell, output in shown_by(cells):
        if cell.slide_type in ("notes", "skip"):
            continue
        if cell.slide_type in ("slide", "subslide") or not slides:
            slides.append(_Slide(len(titles)))
        if title := slide_title(cell):
            titles.append(title)
            slides[-1].number = len(titles)
        if cell.kind == "markdown":
            slides[-1].parts.append([words_html(cell, path.parent)])
        else:
            slides[-1].parts.append(list(_steps_of(output)) or [_saved_outputs(cell)])
    style, script = (browser_file(name, __package__) for name in ("slides.css", "slides.js"))
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(titles[0] if titles else path.stem)}</title><style>{style}</style>"
        f"<main>{''.join(slide.html() for slide in slides)}</main><script>{script}</script></html>"
    )


def _steps_of(output: Live | None) -> Iterator[str]:
    """What the class sees at first, and after each press."""
    if not isinstance(output, Explorer | PredictionCard):
        return
    for _ in range(_MOST_STEPS):
        if isinstance(output, Explorer):
            yield to_svg(output.scene)
        else:
            picture = to_svg(output.explorer.scene) if output.explorer else ""
            yield f'<div class="card">{output.words_on_a_slide()}</div>{picture}'
        if not output.can_step(+1):
            return
        output.step(+1)


def _saved_outputs(cell: Cell) -> str:
    """What a cell with no explorer showed when the notebook was saved, such as a plot."""
    html = ""
    for output, stored in zip(cell.outputs, cell.data.get("outputs", []), strict=True):
        data = stored.get("data", {})
        if "text/html" in data:
            html += "".join(data["text/html"])
        elif "image/png" in data:
            picture = "".join(data["image/png"])
            html += f'<img alt="{escape(output.text)}" src="data:image/png;base64,{picture}">'
        elif output.text:
            html += f"<pre>{escape(output.text)}</pre>"
    return f'<div class="jl-output">{html}</div>' if html else ""
