import os
import re
from contextlib import contextmanager
from uuid import uuid4

import pytest
from playwright.sync_api import expect, sync_playwright

from johnson_lib.launcher import copy_course
from tools.browser.live_lab import (
    PATIENCE_MS,
    SCREEN,
    bring_into_view,
    find_chromium,
    launch_chromium,
    running_lab,
)
from tools.browser.other_hosts import HOSTS

expect.set_options(timeout=PATIENCE_MS)


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        if find_chromium(playwright) is None:
            missing = pytest.fail if os.environ.get("CI") else pytest.skip
            missing("Chromium was not found. Install it, or set CHROMIUM to its path.")
        yield launch_chromium(playwright)


# Not for the whole session: while Playwright runs, no other test can start an event loop.
@pytest.fixture(scope="package")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="package")
def server(browser, tmp_path_factory):
    with running_lab(browser, tmp_path_factory.mktemp("lab")) as running:
        yield running


@pytest.fixture(scope="module")
def lab(server):
    """One JupyterLab serves all the files of tests, and each finds the course as it was shipped."""
    yield server
    server.stop_kernels()
    # The folders stay: if its file browser is in one that goes, JupyterLab puts up a dialog.
    for path in list(server.folder.rglob("*")):
        if path.is_file():
            path.unlink()
    copy_course(server.folder)
    server.page.set_viewport_size(SCREEN)


OTHER_HOSTS = [pytest.param(name, marks=pytest.mark.full) for name in HOSTS if name != "JupyterLab"]


@pytest.fixture(params=["JupyterLab", *OTHER_HOSTS])
def host(request, lab):
    return HOSTS[request.param](**vars(lab))


def live(host, code):
    """Run a notebook of one cell, and return its explorer."""
    name = f"{uuid4().hex}.ipynb"
    host.write(name, [f"import johnson_lib as jl\nfrom johnson_lib import explorers\n{code}"])
    host.switch_to(name)
    host.run_all()
    host.wait_until_live()
    explorer = host.page.locator(".jl-explorer").first
    expect(explorer.locator(".jl-picture svg, .jl-panel *").first).to_be_visible()
    expect(host.page.locator(".jl-still")).to_be_hidden()
    bring_into_view(explorer, "nearest")
    return explorer


def expect_picture(explorer, words):
    picture = explorer.locator(".jl-picture svg")
    expect(picture).to_have_attribute("aria-label", re.compile(re.escape(words)))
