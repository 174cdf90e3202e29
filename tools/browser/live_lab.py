"""A real JupyterLab on a copy of the course, in Chromium: for browser tests and benchmarks."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import nbformat
from playwright.sync_api import Browser, Locator, Page, Playwright

from johnson_lib.launcher import copy_course

SCREEN: Any = {"width": 1280, "height": 720}
# The notebook in the selected tab. JupyterLab hides the others by a class or by a style.
IN_FRONT = '.jp-NotebookPanel:not(.lm-mod-hidden, [style*="content-visibility: hidden"])'
_SETTINGS = {
    "@jupyterlab/apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "@jupyterlab/docmanager-extension/plugin": {"autosave": False},
}
_KERNEL = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"
# Not a measure of speed: it only ends the wait for something that will never happen.
PATIENCE_MS = 120_000

# Each still of this run has its widgets in its place. In a hidden cell they need not be on show.
_ALL_LIVE = """() => {
  const stills = [...document.querySelectorAll(".jl-still[class*=jl-still-]")];
  return stills.length > 0 && stills.every(still => getComputedStyle(still).display === "none");
}"""

# Cells change height as they come near the screen, so scroll until three frames in a row agree.
_SCROLL_UNTIL_STILL = """async (node, block) => {
  await document.fonts.ready;
  for (let last, same = 0; same < 2; ) {
    node.scrollIntoView({ block, behavior: "instant" });
    const before = JSON.stringify(node.getBoundingClientRect());
    await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
    const after = JSON.stringify(node.getBoundingClientRect());
    same = before === after && after === last ? same + 1 : 0;
    last = after;
  }
}"""

_SWITCH_TO = """async path => {
  const { commands, serviceManager, shell } = jupyterapp;
  if (document.body.dataset.jpDeckMode) await commands.execute("deck:stop");
  for (const tab of [...shell.widgets("main")]) if (tab.context) tab.dispose();
  await serviceManager.sessions.shutdownAll();
  const tab = await commands.execute("docmanager:open", { path });
  await tab.revealed;
  await tab.sessionContext.ready;
  shell.activateById(tab.id);
}"""


def bring_into_view(element: Locator, block: str = "start") -> None:
    """Scroll to it, and return once the page has stopped moving."""
    element.evaluate(_SCROLL_UNTIL_STILL, block)


def notebook_of(cells: Sequence[str]) -> nbformat.NotebookNode:
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells)))
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    notebook.metadata.language_info = {"name": "python"}  # by which JupyterLite picks its kernel
    return notebook


def find_chromium(playwright: Playwright) -> str | None:
    names = [os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"]
    return next(
        filter(None, map(shutil.which, [*names, playwright.chromium.executable_path])), None
    )


def launch_chromium(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=find_chromium(playwright))


@dataclass
class Lab:
    """One browser tab with JupyterLab in it, on a running server."""

    url: str
    token: str
    folder: Path
    page: Page
    server: "subprocess.Popen[bytes]"

    ROUTE = "lab/tree"

    def open(self, notebook: str) -> None:
        """Load the page afresh, with no kernel left over, and wait for the notebook's own."""
        self.page.goto("about:blank")
        self.stop_kernels()
        self.page.goto(f"{self.url}{self.ROUTE}/{notebook}?reset&token={self.token}")
        self.wait_until_idle()

    def stop_kernels(self) -> None:
        headers = {"Authorization": f"token {self.token}"}
        for session in self.page.request.get(f"{self.url}api/sessions", headers=headers).json():
            self.page.request.delete(f"{self.url}api/sessions/{session['id']}", headers=headers)

    def switch_to(self, notebook: str) -> None:
        """As `open`, but in the JupyterLab that is already loaded, which is far quicker."""
        if self.ROUTE != Lab.ROUTE or not self.page.url.startswith(f"{self.url}lab"):
            self.open(notebook)
            return
        self.page.evaluate(_SWITCH_TO, notebook)
        is_current = "path => jupyterapp.shell.currentWidget?.context?.path === path"
        self.page.wait_for_function(is_current, arg=notebook)
        self.wait_until_idle()

    def write(self, name: str, cells: Sequence[str]) -> None:
        """Add a notebook of these code cells to the course."""
        nbformat.write(notebook_of(cells), self.folder / name)

    def wait_until_idle(self) -> None:
        ready = f"{_KERNEL}?.status === 'idle' && {_KERNEL}.connectionStatus === 'connected'"
        self.page.wait_for_function(ready)

    def wait_until_live(self) -> None:
        """The kernel is idle well before the page has started every widget."""
        self.page.wait_for_function(_ALL_LIVE)

    def reload(self) -> None:
        """Load the page again, on the same kernel, and wait for its widgets to come back."""
        self.page.goto(self.page.url.split("?")[0])
        self.wait_until_idle()
        self.wait_until_live()

    def restart(self) -> None:
        self.page.evaluate("jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
        self.wait_until_idle()

    def save(self) -> None:
        self.command("docmanager:save")

    def command(self, name: str, **arguments: Any) -> None:
        script = "async ([name, args]) => { await jupyterapp.commands.execute(name, args); }"
        self.page.evaluate(script, [name, arguments])

    def change_theme(self, theme: str) -> None:
        self.command("apputils:change-theme", theme=theme)
        self.page.wait_for_selector(f"body[data-jp-theme-name='{theme}']", state="attached")
        self.page.wait_for_selector("#jupyterlab-splash", state="detached")

    def run_all(self) -> None:
        self.command("notebook:run-all-cells")
        self.wait_until_idle()

    def cells_with(self, html: str) -> list[int]:
        """The numbers of the cells whose HTML output holds this text."""
        return self.page.evaluate(
            """html => jupyterapp.shell.currentWidget.content.widgets.flatMap((cell, i) =>
                 JSON.stringify(cell.model.toJSON().outputs ?? []).includes(html) ? [i] : [])""",
            html,
        )

    def explorer_cells(self) -> list[int]:
        return self.cells_with("jl-still")

    def expect_new_picture(self, cell: Locator, action: Callable[[], None]) -> None:
        pane = cell.locator(".jl-picture")
        before = pane.inner_html()
        action()
        changed = "([pane, before]) => pane.innerHTML !== before"
        self.page.wait_for_function(changed, arg=[pane.element_handle(), before])

    def show_cell(self, number: int) -> Locator:
        """Bring a cell to the top of the screen; while presenting, go to its slide."""
        self.page.evaluate(
            """i => { const notebook = jupyterapp.shell.currentWidget.content;
                 notebook.activeCellIndex = notebook.widgets[i].node.dataset.cell = i; }""",
            number,
        )
        cell = self.page.locator(f"[data-cell='{number}']")
        bring_into_view(cell)
        return cell


@contextmanager
def running_lab(browser: Browser, home: Path, command: list[str] | None = None) -> Iterator[Lab]:
    """Serve a copy of the course from `home`, by plain `jupyter lab` unless `command` is given."""
    folder, token = home / "course", secrets.token_hex(16)
    copy_course(folder)
    for plugin, settings in _SETTINGS.items():
        file = home / "settings" / f"{plugin}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(settings))
    places = ["CONFIG_DIR", "DATA_DIR", "RUNTIME_DIR"]
    environment = {
        **os.environ,
        **{f"JUPYTER_{place}": str(home / place.lower()) for place in places},
        "JUPYTERLAB_SETTINGS_DIR": str(home / "settings"),
        "JUPYTER_TOKEN": token,
    }
    options = ["--no-browser", "--allow-root", "--port=0", "--LabApp.expose_app_in_browser=True"]
    options += ["--JupyterNotebookApp.expose_app_in_browser=True"]
    options += ["--LabApp.extension_manager=readonly"]  # the default one goes online
    with (home / "server.log").open("w") as log:
        command = command or [sys.executable, "-m", "jupyterlab"]
        server = subprocess.Popen(
            command + options, cwd=folder, env=environment, stdout=log, stderr=log
        )
    context = browser.new_context(viewport=SCREEN, has_touch=True)
    context.set_default_timeout(PATIENCE_MS)
    try:
        yield Lab(_address(server, home), token, folder, context.new_page(), server)
    finally:
        context.close()
        server.terminate()
        try:
            server.wait(10)
        except subprocess.TimeoutExpired:  # Jupyter can hang on exit if a request was under way
            server.kill()
            server.wait()


def _address(server: "subprocess.Popen[bytes]", home: Path) -> str:
    for _ in range(PATIENCE_MS // 100):
        for file in (home / "runtime_dir").glob("jpserver-*.json"):
            if (text := file.read_text()).rstrip().endswith("}"):
                return json.loads(text)["url"]
        if server.poll() is not None:
            break
        time.sleep(0.1)
    raise RuntimeError(f"JupyterLab did not start:\n{(home / 'server.log').read_text()}")
