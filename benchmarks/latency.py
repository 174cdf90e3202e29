"""Key press to painted picture, in JupyterLab and Chromium: times a bare slider."""

import random
from collections.abc import Iterator
from statistics import median

from tools.browser.live_lab import Lab

from .live import lab_with
from .subjects import EXPLORERS
from .timing import Result, ratio

ROUNDS, PRESSES = 6, 10
_CLEAR = "from benchmarks.subjects import *; widgets.Widget.close_all()"
_SET_SOURCE = "s => jupyterapp.shell.currentWidget.model.cells.get(0).sharedModel.setSource(s)"

# From the key event to the task that follows the first frame with the new picture in it.
_WATCH = """cell => { window.painted = new Promise(done => {
  let pressed;
  cell.addEventListener("keydown", e => { pressed = e.timeStamp; }, {once: true, capture: true});
  const look = () => cell.querySelector(".widget-output img")?.src
                     ?? cell.querySelector(".jl-picture")?.innerHTML;
  const before = look();
  const watcher = new MutationObserver(async () => {
    if (!look() || look() === before) return;
    watcher.disconnect();
    await cell.querySelector(".widget-output img")?.decode();
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => done((performance.now() - pressed) / 1000);
      channel.port2.postMessage(0);
    });
  });
  watcher.observe(cell, {subtree: true, childList: true, characterData: true});
}); }"""


def time_presses(lab: Lab, code: str) -> list[float]:
    """Run this as the notebook's one cell, and time each press on its first slider."""
    lab.page.evaluate(_SET_SOURCE, code)
    lab.run_all()
    cell = lab.show_cell(0)
    cell.get_by_role("slider").first.focus()
    lab.page.wait_for_timeout(500)
    times = []
    for press in range(PRESSES):
        # An uneven pause, so that presses fall anywhere between two frames.
        lab.page.wait_for_timeout(random.uniform(100, 150))
        cell.evaluate(_WATCH)
        lab.page.keyboard.press("ArrowLeft" if press % 2 else "ArrowRight")
        times.append(lab.page.evaluate("painted"))
    return times


def measure() -> Iterator[Result]:
    cells = {"bare": "bare_slider()", "interact": "with_interact()"}
    cells |= {name: f"EXPLORERS[{name!r}]()" for name in EXPLORERS}
    times: dict[str, list[float]] = {name: [] for name in cells}
    with lab_with("bench.ipynb", [""]) as lab:
        lab.open("bench.ipynb")
        for _ in range(ROUNDS):
            # One at a time, since all that is on the page adds to the cost of each frame.
            for name in random.sample(list(cells), len(cells)):
                times[name] += time_presses(lab, f"{_CLEAR}\n{cells[name]}")
    middle = {name: median(values) for name, values in times.items()}
    for name in EXPLORERS:
        yield ratio(name, middle[name], middle["bare"], "at most", 1.5)
    yield ratio(
        "interact / worked_example", middle["interact"], middle["worked_example"], "no target"
    )
