"""A drag with 150 ms added to each round trip: the worst of five drags of each kind."""

import math
from collections.abc import Iterator
from urllib.parse import urlsplit

from playwright.sync_api import Locator

from tools.browser.live_lab import Lab
from tools.browser.pointing import bar

from .live import lab_with
from .slow_link import slow_link
from .timing import Result, ratio

ROUND_TRIP, DRAGS = 0.150, 5
_CELL = "from benchmarks.subjects import *\nEXPLORERS['idle_time']()"

# Frames from each move of the pointer until the held bar has moved too, and the time from letting
# go until the frame after the last change of the picture.
_WATCH = """pane => { const seen = window.seen = {frames: 0, letGo: 0, changed: 0};
  const held = () => pane.querySelector(".jl-held")?.outerHTML;
  addEventListener("pointermove", () => {
    const before = held();
    const look = frames => requestAnimationFrame(() => {
      if (held() === before && frames < 60) return look(frames + 1);
      seen.frames = Math.max(seen.frames, frames);
    });
    if (before) look(1);
  }, {capture: true});
  addEventListener("pointerup", event => { seen.letGo = event.timeStamp; }, {capture: true});
  new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => {
    seen.changed = performance.now();
  }))).observe(pane.querySelector(".jl-picture"), {childList: true});
}"""


def _drag(lab: Lab, cell: Locator, by_edge: bool, moves: int) -> tuple[int, float]:
    cell.get_by_role("button", name="Reset").click()
    lab.page.wait_for_timeout(800)
    x, y = bar(cell, 2, 1 if by_edge else 0.5)
    lab.page.mouse.move(x, y)
    lab.page.mouse.down()
    lab.page.evaluate("seen.frames = 0")
    for move in range(1, moves + 1):
        # To and fro, and at its fastest when it is let go, so that the last move counts.
        swing = math.sin(move / moves * math.pi * (moves // 20 * 2 + 0.4))
        lab.page.mouse.move(x + (25 if by_edge else 250) * swing, y)
        lab.page.wait_for_timeout(10)
    lab.page.mouse.up()
    lab.page.wait_for_timeout(2000)
    seen = lab.page.evaluate("seen")
    return seen["frames"], (seen["changed"] - seen["letGo"]) / 1000


def measure() -> Iterator[Result]:
    with (
        lab_with("far.ipynb", [_CELL]) as lab,
        slow_link(urlsplit(lab.url).port or 0, ROUND_TRIP) as port,
    ):
        lab.url = f"http://127.0.0.1:{port}/"
        lab.open("far.ipynb")
        lab.run_all()
        cell = lab.show_cell(0)
        cell.locator(".jl-picture svg").wait_for()
        cell.locator(".jl-stage").evaluate(_WATCH)
        for kind, by_edge in (("a bar", False), ("an edge", True)):
            for moves in (10, 200):
                drags = [_drag(lab, cell, by_edge, moves) for _ in range(DRAGS)]
                frames, waits = zip(*drags, strict=True)
                name = f"{kind}, {moves} moves"
                yield Result(f"{name}: follows", max(frames), "at most", 2, "frames")
                yield ratio(f"{name}: settles", max(waits), ROUND_TRIP, "at most", 2)
