"""The lectures as a test reads them: slide by slide, with each picture alive."""

import ast
from functools import cache
from typing import Any, NamedTuple

import nbformat

from johnson_lib.exercises import Prediction
from tools.refresh import NOTEBOOKS

LECTURES = TWO, SWAP, THREE = (
    "lecture_two_machines",
    "lecture_interchange",
    "lecture_three_machines",
)


class Slide(NamedTuple):
    markdown: str
    notes: str
    explorer: Any
    prediction: Prediction | None

    @property
    def prose(self):
        """What stands under the heading, without the line on how to run the notebook."""
        return self.markdown.partition("\n")[2].partition("*First choose")[0]

    def scenes(self):
        """The picture at each state, as the slide opens and then after each change."""
        if self.explorer is None:
            return []
        explorer, start = self.explorer, self.explorer.settings()
        changes = (
            [self.prediction.change] if self.prediction else explorer.steps_from_here().changes
        )
        scenes = [explorer.scene]
        for change in changes:
            explorer.adjust(change)
            if explorer.scene != scenes[-1]:
                scenes.append(explorer.scene)
        explorer.adjust(start)
        return scenes

    @property
    def states(self):
        """How many things it shows in turn. A vote has one more, in which the answer comes."""
        return len(self.scenes()) + bool(self.prediction) or 1


def cells(lecture):
    return {cell.id: cell for cell in nbformat.read(NOTEBOOKS / f"{lecture}.ipynb", 4).cells}


def run_alone(first_cell, source):
    """Run the first cell and one more. Return the explorer and the prediction that it shows."""
    *statements, last = map(ast.unparse, ast.parse(source).body)
    names = {}
    exec("\n".join([first_cell, *statements]), names)
    shown = eval(last, names | {"predict": lambda asked, explorer: (explorer, asked)})
    return shown if isinstance(shown, tuple) else (shown, None)


@cache
def slides(lecture):
    """Each slide by the end of its cell's id. Each is run with nothing but the first cell."""
    sources = {key: cell.source for key, cell in cells(lecture).items()}
    found = {}
    for key in (key.removeprefix("slide-") for key in sources if key.startswith("slide-")):
        picture = sources.get(f"picture-{key}")
        explorer, asked = run_alone(sources["first-cell"], picture) if picture else (None, None)
        found[key] = Slide(sources[f"slide-{key}"], sources[f"notes-{key}"], explorer, asked)
    return found


def presses(lecture):
    return [slide.states for slide in slides(lecture).values()]
