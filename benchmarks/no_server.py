"""The site with no server, against the ordinary kernel; and what a visit to it costs."""

import gzip
import random
import tempfile
import time
from collections.abc import Iterator
from http import HTTPStatus
from pathlib import Path
from statistics import median
from typing import Any, ClassVar

from playwright.sync_api import Playwright, sync_playwright

from tools.browser.live_lab import (
    PATIENCE_MS,
    SCREEN,
    Lab,
    find_chromium,
    launch_chromium,
    running_lab,
)
from tools.lite.site import build_site, page_of
from tools.lite.visit import NO_RUNTIME, QuietFiles, Visit, chosen_runtime, serving, visiting

from .latency import time_presses
from .subjects import THREE, TWO
from .timing import Result, ratio

ROUNDS, VISITS = 4, 3
FIRST_NOTEBOOK = "00_start_here.ipynb"
_CLEAR = "import ipywidgets; ipywidgets.Widget.close_all(); from johnson_lib import explorers"
SUBJECTS = {
    "worked_example": "explorers.worked_example()",
    "all_orders": f"explorers.all_orders({TWO.rows()})",
    "interchange": f"explorers.interchange({TWO.rows()})",
    "triangle": f"explorers.triangle({THREE.rows()})",
    "maximum_walk": f"explorers.maximum_walk({THREE.rows()})",
    "search_tree": f"explorers.search_tree({THREE.rows()[:4]})",
    "a question with its picture": (
        "explorers.predict('a faster critical job', "
        "explorers.idle_time([(3, 5), (7, 2), (5, 6), (4, 3)]))"
    ),
    "your_own_jobs, 6 x 3": f"explorers.your_own_jobs('{THREE.rows()}')",
}


class _CountedFiles(QuietFiles):
    sent: ClassVar[list[Path]] = []

    def log_request(self, code: Any = "-", size: Any = "-") -> None:
        if code == HTTPStatus.OK:
            self.sent.append(Path(self.translate_path(self.path)))


def measure() -> Iterator[Result]:
    runtime = chosen_runtime()
    if not runtime:
        # Only what comes from this machine can be counted, and timed without the network's whims.
        print(f"  Skipped. {NO_RUNTIME if runtime is None else 'PYODIDE must be a folder.'}")
        return
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        scratch = Path(name)
        build_site(scratch / "site", runtime)
        with serving(scratch / "site", _CountedFiles) as address:
            yield from _visits(playwright, address, scratch)
            browser = launch_chromium(playwright)
            with running_lab(browser, scratch) as lab, visiting(browser, address) as visit:
                yield from _key_presses(visit, lab)


def _key_presses(visit: Visit, lab: Lab) -> Iterator[Result]:
    hosts = {"site": visit, "lab": lab}
    visit.open_with_no_notebook()
    for host in hosts.values():
        host.write("bench.ipynb", [""])
        host.switch_to("bench.ipynb")
    times: dict[tuple[str, str], list[float]] = {(s, h): [] for s in SUBJECTS for h in hosts}
    for _ in range(ROUNDS):
        for subject, where in random.sample(list(times), len(times)):
            times[subject, where] += time_presses(hosts[where], f"{_CLEAR}\n{SUBJECTS[subject]}")
    for subject in SUBJECTS:
        middles = median(times[subject, "site"]), median(times[subject, "lab"])
        yield ratio(subject, *middles, "at most", 2)


def _visits(playwright: Playwright, address: str, scratch: Path) -> Iterator[Result]:
    seconds: dict[str, list[float]] = {"cold": [], "cached": []}
    sent: dict[str, list[Path]] = {}
    for number in range(VISITS):
        for kind in seconds:  # a new profile, and then the same one again
            _CountedFiles.sent.clear()
            seconds[kind].append(_visit(playwright, address, scratch / f"profile-{number}"))
            sent[kind] = [path for path in _CountedFiles.sent if path.is_file()]
    for kind, times in seconds.items():
        spread = f"{min(times):.1f} to {max(times):.1f}"
        yield Result(f"first live picture, {kind}, s", median(times), "no target", 0, spread)
        contents = [path.read_bytes() for path in sent[kind]]
        whole, packed = sum(map(len, contents)), sum(len(gzip.compress(c, 6)) for c in contents)
        detail = f"{packed / 1e6:.1f} with gzip; {len(contents)} files"
        yield Result(f"download, {kind}, MB", whole / 1e6, "no target", 0, detail)


def _visit(playwright: Playwright, address: str, profile: Path) -> float:
    """From following the link to a live explorer, for one who presses the button when it shows."""
    with playwright.chromium.launch_persistent_context(
        profile, executable_path=find_chromium(playwright), viewport=SCREEN
    ) as context:
        context.set_default_timeout(PATIENCE_MS)
        page, started = context.new_page(), time.perf_counter()
        page.goto(address + page_of(FIRST_NOTEBOOK))
        page.get_by_role("button", name="Run all the cells").click()
        page.wait_for_selector(".jl-live .jl-picture svg", state="attached")
        return time.perf_counter() - started
