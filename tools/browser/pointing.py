"""A mouse or a finger on a live picture. Bars are found by what is drawn: by their colour."""

from collections.abc import Callable, Sequence

from playwright.sync_api import Locator, Page

from johnson_lib.charts.scene import job_colour

Point = tuple[float, float]


def box_of(explorer: Locator, selector: str, nth: int = 0) -> dict[str, float]:
    """Found and measured in one step, since a new picture may replace what was found."""
    box = explorer.evaluate(
        """(explorer, [selector, nth]) =>
             explorer.querySelectorAll(selector)[nth]?.getBoundingClientRect().toJSON()""",
        [selector, nth],
    )
    if not box or not box["height"]:
        raise LookupError(f"{selector} is not on the screen.")
    return box


def bar(explorer: Locator, job: int, along: float = 0.5, nth: int = 0) -> Point:
    """A point on the job's `nth` bar; `along` runs from 0 at its left edge to 1 at its right."""
    box = box_of(explorer, f'.jl-picture rect[fill="{job_colour(job)}"]', nth)
    return box["x"] + along * box["width"], box["y"] + box["height"] / 2


def _path(start: Point, end: Point, steps: int = 8) -> Sequence[Point]:
    return [
        (start[0] + (end[0] - start[0]) * i / steps, start[1] + (end[1] - start[1]) * i / steps)
        for i in range(1, steps + 1)
    ]


def mouse_drag(page: Page, start: Point, end: Point) -> None:
    page.mouse.move(*start)
    page.mouse.down()
    for point in _path(start, end):
        page.mouse.move(*point)
    page.mouse.up()


def touch_drag(page: Page, start: Point, end: Point) -> None:
    finger = page.context.new_cdp_session(page)  # Playwright itself can only tap
    moves = [("touchMove", [point]) for point in _path(start, end)]
    for kind, points in [("touchStart", [start]), *moves, ("touchEnd", [])]:
        touches = [{"x": x, "y": y} for x, y in points]
        finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})
    finger.detach()


DRAGS: dict[str, Callable[[Page, Point, Point], None]] = {"mouse": mouse_drag, "touch": touch_drag}
