"""The site with no server: against the site of release 1.0, and against the ordinary kernel."""

import gzip
import io
import os
import random
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Iterator
from http import HTTPStatus
from pathlib import Path
from statistics import median
from typing import Any, ClassVar

from playwright.sync_api import Playwright, sync_playwright

from tools.browser.live_lab import (
    IN_FRONT,
    PATIENCE_MS,
    SCREEN,
    Lab,
    find_chromium,
    launch_chromium,
    running_lab,
)
from tools.lite.site import build_site, page_of
from tools.lite.visit import QuietFiles, Visit, chosen_runtime, serving, visiting

from .latency import time_presses
from .subjects import THREE, TWO
from .timing import Result, ratio

ROUNDS, VISITS = 4, 3
FIRST_NOTEBOOK, NEXT_NOTEBOOK = "00_start_here.ipynb", "01_worked_example.ipynb"
RELEASED = "8a0c062"
READING_MS = 20_000  # how long the visitor stays in the first lesson
TARGETS = {"first live picture": 0.65, "next lesson's live picture": 0.2, "download": 0.75}
_LIVE = f"{IN_FRONT} .jl-live .jl-picture svg"
_BUILD_RELEASED = """import sys; from pathlib import Path; from tools.lite import pyodide, site
site.build_site(Path(sys.argv[1]), pyodide.needed_files(Path(sys.argv[2])))"""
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
        print("  Skipped. PYODIDE must be a folder, or not be set.")
        return
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        scratch = Path(name)
        sites = scratch / "sites"
        build_site(sites / "now", runtime)
        if its_pyodide := os.environ.get("RELEASED_PYODIDE"):
            _build_released_site(sites / "released", scratch / "source", its_pyodide)
        with serving(sites, _CountedFiles) as address:
            if its_pyodide:
                yield from _visits(playwright, address, scratch)
            else:
                print("  To compare with release 1.0, set RELEASED_PYODIDE to its Pyodide, 0.27.7.")
            browser = launch_chromium(playwright)
            with running_lab(browser, scratch) as lab, visiting(browser, f"{address}now/") as visit:
                yield from _key_presses(visit, lab)


def _build_released_site(site: Path, source: Path, its_pyodide: str) -> None:
    archive = subprocess.check_output(["git", "archive", RELEASED])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(source, filter="data")
    command = [sys.executable, "-c", _BUILD_RELEASED, str(site), os.path.abspath(its_pyodide)]
    subprocess.run(command, cwd=source, env={**os.environ, "PYTHONPATH": str(source)}, check=True)


def _key_presses(visit: Visit, lab: Lab) -> Iterator[Result]:
    hosts = {"site": visit, "lab": lab}
    visit.open_with_no_kernel()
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
    visits: dict[str, list[tuple[float, ...]]] = {"now": [], "released": []}
    for number in range(VISITS):
        for site, costs in visits.items():
            costs.append(_visit(playwright, f"{address}{site}/", scratch / f"{site}-{number}"))
    for place, (what, target) in enumerate(TARGETS.items()):
        now, released = (median(visit[place] for visit in costs) for costs in visits.values())
        unit = "MB with gzip" if what == "download" else "s"
        detail = f"{now:.1f} / {released:.1f} {unit}"
        yield Result(what, now / released, "at most", target, detail)


def _visit(playwright: Playwright, address: str, profile: Path) -> tuple[float, float, float]:
    """The costs in TARGETS, for a new browser. The download includes the spare Python's."""
    with playwright.chromium.launch_persistent_context(
        profile, executable_path=find_chromium(playwright), viewport=SCREEN
    ) as context:
        context.set_default_timeout(PATIENCE_MS)
        visit = Visit(address, context.new_page())

        def seconds_since(started: float) -> float:
            if address.endswith("released/"):
                visit.page.get_by_role("button", name="Run all the cells").click()
            visit.page.wait_for_selector(_LIVE, state="attached")
            return time.perf_counter() - started

        _CountedFiles.sent.clear()
        started = time.perf_counter()
        visit.page.goto(address + page_of(FIRST_NOTEBOOK))
        visit.page.wait_for_selector(".jp-Notebook")
        first = seconds_since(started)
        visit.page.wait_for_timeout(READING_MS)
        sent = [path.read_bytes() for path in _CountedFiles.sent if path.is_file()]
        started = time.perf_counter()
        visit.command("docmanager:open", path=NEXT_NOTEBOOK)
        visit.page.wait_for_timeout(300)  # until the notice is about this notebook
        following = seconds_since(started)
        return first, following, sum(len(gzip.compress(file, 6)) for file in sent) / 1e6
