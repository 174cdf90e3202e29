"""A real JupyterLab for the benchmarks that need one."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from tools.browser.live_lab import Lab, launch_chromium, running_lab


@contextmanager
def lab_with(name: str, cells: Sequence[str]) -> Iterator[Lab]:
    """The course, and one more notebook made of these code cells."""
    with (
        tempfile.TemporaryDirectory() as home,
        sync_playwright() as playwright,
        running_lab(launch_chromium(playwright), Path(home)) as lab,
    ):
        lab.write(name, cells)
        yield lab
