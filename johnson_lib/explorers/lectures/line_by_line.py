"""An argument that grows by a line at each press, under a picture that keeps pace with it."""

from collections.abc import Callable, Sequence

from ...charts.scene import BLUE, INK, MARGIN, RULE, Scene
from ...charts.still import Still
from ...shop import Shop
from ..controls import Stepper
from ..explorer import Explorer
from ..time_sliders import TimeSliders
from ..widgets.live import Bundle

# Narrower than a lesson's picture, so that on a slide all in it comes out larger.
WIDTH = 700
PICTURE_HEIGHT = 246
LINE_SIZE, LINE_HEIGHT = 17, 26

Drawing = Callable[[Scene, Shop, int], None]


class LineByLine(Explorer):
    """`draw(scene, shop, line)` paints the picture that goes with a line, counted from 1.

    If the picture has bars to drag, the lines must be true for any times. A formula between dollar
    signs is tested on many shops, as on a proof board. The signs themselves are not shown.
    """

    def __init__(self, shop: Shop, lines: Sequence[str], draw: Drawing) -> None:
        self.written, self.lines = lines, [line.replace("$", "") for line in lines]
        self._draw_picture = draw
        line = Stepper("Line", 1, len(lines), start=1)
        super().__init__(TimeSliders(shop), lambda now: self.scene_at(now, line.value), [line])
        self.showing("Line")
        self.widget.add_class("jl-line-by-line")

    def scene_at(self, shop: Shop, line: int) -> Scene:
        scene = Scene(PICTURE_HEIGHT + LINE_HEIGHT * len(self.lines) + 4, WIDTH)
        self._draw_picture(scene, shop, line)
        scene.line((MARGIN, PICTURE_HEIGHT), (WIDTH - MARGIN, PICTURE_HEIGHT), colour=RULE)
        for number, text in enumerate(self.lines[:line], 1):
            y = PICTURE_HEIGHT + LINE_HEIGHT * (number - 0.5) + 3
            if number == line:
                scene.box(2, y - 10, 4, 20, BLUE, BLUE)
            colour = BLUE if number == line else INK
            scene.text(MARGIN, y, text, LINE_SIZE, colour, formula=True)
            scene.describe(text)
        return scene

    def still(self) -> Bundle:
        """The last line, so that a page with no kernel has the whole argument."""
        return Still(self.scene_at(self.shop, len(self.lines)))._repr_mimebundle_()
