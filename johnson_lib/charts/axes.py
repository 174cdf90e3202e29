"""A scene on a matplotlib Axes: for PNG files and for the learner's own figures."""

import io
import re
from functools import cache
from typing import Any

from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D
from PIL import Image

from .scene import LOWERED, PAPER, SMALL, Box, Lines, Scene, Text

PIXELS_PER_INCH = 96
_ALIGN = {"start": "left", "middle": "center", "end": "right"}
_WIDE_FONTS = ("Noto Sans CJK JP", "Microsoft YaHei", "Hiragino Sans", "Arial Unicode MS")


@cache
def _fonts() -> list[str]:
    installed = font_manager.fontManager.get_font_names()
    return ["DejaVu Sans", *(name for name in _WIDE_FONTS if name in installed)]


def size_of(ax: Axes) -> tuple[float, float]:
    """The width and height of an Axes in a scene's pixels."""
    shrink = PIXELS_PER_INCH / ax.figure.dpi
    return ax.bbox.width * shrink, ax.bbox.height * shrink


def fill_figure(figure: Figure, scene: Scene) -> Axes:
    figure.set_size_inches(scene.width / PIXELS_PER_INCH, scene.height / PIXELS_PER_INCH)
    figure.set_facecolor(PAPER)
    return figure.add_axes((0, 0, 1, 1))


def draw(scene: Scene, ax: Axes, origin: float = 0, pixels_per_unit: float = 1) -> None:
    """Paint the scene over the whole Axes, whose x = 0 falls on the pixel `origin`."""
    width, height = size_of(ax)
    points = 72 / PIXELS_PER_INCH * min(width / scene.width, height / scene.height)
    ax.set_xlim(-origin / pixels_per_unit, (scene.width - origin) / pixels_per_unit)
    ax.set_ylim(scene.height, 0)
    ax.set_axis_off()
    place = Affine2D().translate(-origin, 0).scale(1 / pixels_per_unit, 1) + ax.transData
    for rank, shape in enumerate(scene.shapes):
        layer = 1 + rank / len(scene.shapes)
        common: dict[str, Any] = {"transform": place, "zorder": layer, "clip_on": False}
        if isinstance(shape, Box):
            style = {"fc": shape.fill, "ec": shape.edge, "lw": shape.weight * points, **common}
            ax.add_artist(Rectangle((shape.x, shape.y), shape.width, shape.height, **style))
        elif isinstance(shape, Lines):
            dashes = (0, (5 / shape.weight, 4 / shape.weight)) if shape.dashed else "solid"
            style = {"ec": shape.colour, "lw": shape.weight * points, "ls": dashes, **common}
            path = Path.make_compound_path(*map(Path, shape.strokes))
            ax.add_artist(PathPatch(path, fill=False, **style))
        else:
            for piece in pieces(shape):
                ax.text(
                    piece.x,
                    piece.baseline,
                    piece.text,
                    common,
                    size=piece.size * points,
                    color=piece.colour,
                    ha=_ALIGN[piece.anchor],
                    weight="bold" if piece.bold else "normal",
                    family=_fonts(),
                    parse_math=False,  # "$5 & $6" is a name, not a formula
                    usetex=False,
                )


def _advance(text: str, bold: bool) -> float:
    """A text's width in ems. It is measured between two strokes, or spaces would not count."""
    font = font_manager.FontProperties(
        family=_fonts(), weight="bold" if bold else "normal", size=100
    )
    measure = text_to_path.get_text_width_height_descent
    return (measure(f"|{text}|", font, False)[0] - measure("||", font, False)[0]) / 100


def pieces(label: Text) -> list[Text]:
    """A label with its subscripts as labels of their own: matplotlib has one size for a text."""
    if not any(run.lowered for run in label.runs):
        return [label]
    x, found = 0.0, []
    for run in label.runs:
        drop = LOWERED * label.size if run.lowered else 0
        size = SMALL * label.size if run.lowered else label.size
        # Each word is placed by itself. Matplotlib rounds letters to whole pixels, and over a long
        # run the rounding would add up and push the text into the subscript after it.
        for word in re.findall(r" +|[^ ]+", run.text):
            if not word.isspace():
                piece = Text(x, label.y, word, size, label.colour, "start", label.bold)
                found.append(piece._replace(y=piece.y + label.baseline + drop - piece.baseline))
            x += _advance(word, label.bold) * size
    left = label.x - x * {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    return [piece._replace(x=left + piece.x) for piece in found]


def to_figure(scene: Scene, sharpness: float = 1.5) -> Figure:
    figure = Figure(dpi=PIXELS_PER_INCH * sharpness)
    draw(scene, fill_figure(figure, scene))
    return figure


def to_png(scene: Scene) -> bytes:
    figure = to_figure(scene)
    size = round(figure.bbox.width), round(figure.bbox.height)
    renderer = RendererAgg(*size, figure.dpi)
    figure.draw(renderer)
    image = Image.frombuffer("RGBA", size, renderer.buffer_rgba()).convert("RGB")
    # A figure is full of cycles, so its megabytes of pixels would wait for the garbage collector.
    vars(renderer).clear()
    file = io.BytesIO()
    # A palette makes the saved notebooks about a third of the size.
    image.quantize(64, Image.Quantize.FASTOCTREE).save(file, "PNG")
    return file.getvalue()
