"""The site on a plain file server, in Chromium: for browser tests and benchmarks."""

import os
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, Page

from ..browser.live_lab import IN_FRONT, PATIENCE_MS, SCREEN, Lab, notebook_of
from .assembled import assembled_pyodide
from .pyodide import needed_files
from .site import page_of

_IS_CURRENT = "path => window.jupyterapp?.shell.currentWidget?.context?.path === path"
_SAVE = """([path, content]) =>
  jupyterapp.serviceManager.contents.save(path, { type: "notebook", format: "json", content })"""


def chosen_runtime() -> list[Path]:
    """The files to bundle. The variable PYODIDE may name a folder, or be 'network' for none."""
    choice = os.environ.get("PYODIDE")
    if choice == "network":
        return []
    return needed_files(Path(choice) if choice else assembled_pyodide())


class QuietFiles(SimpleHTTPRequestHandler):
    def log_message(self, *_: Any) -> None:
        pass


@contextmanager
def serving(folder: Path, handler: type[QuietFiles] = QuietFiles) -> Iterator[str]:
    """Gives the folder's address."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(handler, directory=str(folder))) as server:
        threading.Thread(target=server.serve_forever).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


class Visit(Lab):
    """One browser tab with the site in it. Its files are in the browser, and it has no server."""

    def __init__(self, url: str, page: Page) -> None:
        self.url, self.page = url, page

    def open(self, notebook: str) -> None:
        self.page.goto(self.url + page_of(notebook))
        self.wait_for(notebook)

    def open_with_no_kernel(self) -> None:
        self.page.goto(self.url + page_of("manual/README.md"))
        self.page.wait_for_selector(".jp-MarkdownViewer")

    def wait_until_run(self) -> None:
        """For a lesson, which runs by itself."""
        self.page.wait_for_selector(f"{IN_FRONT}[data-has-run]")

    def wait_for(self, notebook: str) -> None:
        self.page.wait_for_function(_IS_CURRENT, arg=notebook)
        self.wait_until_idle()

    def write(self, name: str, cells: Sequence[str]) -> None:
        self.page.evaluate(_SAVE, [name, notebook_of(cells)])

    def close_the_tab(self) -> None:
        """And open a blank one, in the same browser."""
        old, self.page = self.page, self.page.context.new_page()
        old.close()


@contextmanager
def visiting(browser: Browser, url: str, **options: Any) -> Iterator[Visit]:
    """A browser that has never seen the site. `options` are those of Playwright's contexts."""
    with browser.new_context(**{"viewport": SCREEN, "has_touch": True, **options}) as context:
        context.set_default_timeout(PATIENCE_MS)
        yield Visit(url, context.new_page())
