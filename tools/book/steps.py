"""What Next would show, as folded pictures. A notebook saves only an explorer's first state."""

from collections.abc import Sequence

from nbformat import NotebookNode

from johnson_lib.charts.svg import to_svg
from johnson_lib.explorers.explorer import Explorer
from johnson_lib.explorers.lectures.line_by_line import LineByLine
from johnson_lib.explorers.lectures.take_away.running import shown_by
from johnson_lib.explorers.pages.prediction.prediction_card import PredictionCard
from johnson_lib.support.markup import html_block
from johnson_lib.support.notebooks import cells_of

MOST_STEPS = 24
SAMPLED_STEPS = 6  # of a longer walk, such as that through 120 orders


def folded_steps(notebook: NotebookNode) -> dict[str, str]:
    """HTML for each cell that shows an explorer with steps, by the cell's id."""
    cells = cells_of(notebook)
    while cells and not _may_have_steps(cells[-1].source if cells[-1].kind == "code" else ""):
        cells.pop()
    found = {}
    for cell, output in shown_by(cells):
        explorer = output.explorer if isinstance(output, PredictionCard) else output
        # The saved picture of a line-by-line proof already has all its lines.
        if isinstance(explorer, LineByLine) or not isinstance(explorer, Explorer):
            continue
        if html := _steps_of(explorer):
            found[cell.id] = html
    return found


def _may_have_steps(code: str) -> bool:
    is_a_page = any(f"{name}(" in code for name in ("practice", "my_work", "your_own_jobs"))
    return not is_a_page and any(start in code for start in ("explorers.", "predict("))


def _steps_of(explorer: Explorer) -> str:
    script = explorer.steps_from_here()
    last = len(script.states) - 1
    if not last:
        return ""
    places: Sequence[int] = range(1, last + 1)
    title = "The next step" if last == 1 else f"The next {last} steps"
    if last > MOST_STEPS:
        places = [last * part // SAMPLED_STEPS for part in range(1, SAMPLED_STEPS + 1)]
        title = f"{SAMPLED_STEPS} of the next {last} steps, evenly spaced"
    pictures = ""
    for place in places:
        script.go_to(place)
        pictures += f'<div class="jl-drawn">{to_svg(explorer.scene)}</div>'
    return html_block(f'<details class="steps"><summary>{title}</summary>{pictures}</details>')
