"""However slowly a page starts or restores its widgets, they come. The still fills the wait."""

import re
from contextlib import contextmanager

import nbformat
import pytest
from playwright.sync_api import expect

from tools.browser.live_lab import IN_FRONT, notebook_of

from .conftest import expect_picture, live
from .test_hosts import EXPLORER, first_slider

WAITING = "Waiting for the controls"
# anywidget's two seconds are up at once.
ALWAYS_LATE = """
    const timeout = AbortSignal.timeout.bind(AbortSignal);
    window.madeLate = 0;
    AbortSignal.timeout = (delay) => {
      if (delay !== 2000) return timeout(delay);
      madeLate++;
      return { addEventListener: (_, giveUp) => giveUp() };
    };"""
# The picture's script does not load until the test calls letGo.
PICTURE_HELD_BACK = """
    window.gate = new Promise((open) => (window.letGo = open));
    window.Blob = class extends Blob {
      constructor(parts, options) {
        const held = String(parts?.[0]).includes("jl-stage");
        super(held ? ["await gate;", ...parts] : parts, options);
      }
    };"""
# The page's requests for the state of its widgets wait until the test calls letGo.
RESTORE_HELD_BACK = """
    const send = WebSocket.prototype.send;
    let held = [];
    WebSocket.prototype.send = function (data) {
      const text = typeof data === "string" ? data : new TextDecoder().decode(data);
      if (held && /request_state/.test(text)) held.push(() => send.call(this, data));
      else send.call(this, data);
    };
    window.letGo = () => { held.forEach((request) => request()); held = null; };"""
BROKEN = f"""
from johnson_lib import explorers
from johnson_lib.explorers.widgets.widget import BrowserWidget
class Broken(BrowserWidget):
    _esm = "const render = () => null.oops;\\nexport default {{ render }};"
made = {EXPLORER}
made.widget.children += (Broken(),)
made"""


@contextmanager
def in_a_new_tab(host):
    with host.page.context.new_page() as page:
        yield type(host)(**{**vars(host), "page": page})


def test_widgets_that_all_start_late_still_hear_the_kernel(host):
    with in_a_new_tab(host) as slow:
        slow.page.add_init_script(ALWAYS_LATE)
        explorer = live(slow, "explorers.your_own_jobs()")
        assert slow.page.evaluate("madeLate") >= explorer.locator(".jl-widget").count() > 0
        expect(explorer.get_by_label("Name of job 1")).to_have_value("Coat")
        explorer.get_by_label("Table", exact=True).fill("Job,Cut,Sew\nCape,4,5\nHat,3,1")
        explorer.get_by_role("button", name="Read the table").click()
        expect(explorer.get_by_label("Name of job 1")).to_have_value("Cape")
        expect(explorer).to_contain_text("Makespan 10.")
        expect_picture(explorer, "makespan 10")
        with slow.page.expect_download() as download:
            explorer.get_by_role("button", name="Download CSV").click()
        assert b"Cape" in download.value.path().read_bytes()


@pytest.mark.full
def test_the_still_stays_until_the_picture_is_there(lab):
    with in_a_new_tab(lab) as slow:
        slow.page.add_init_script(ALWAYS_LATE + PICTURE_HELD_BACK)
        slow.write("held.ipynb", [f"from johnson_lib import explorers\n{EXPLORER}"])
        slow.open("held.ipynb")
        slow.run_all()
        expect(slow.page.locator(".jl-frame")).to_contain_text(WAITING)
        expect(slow.page.locator(".jl-still img")).to_be_visible()
        expect(slow.page.locator(".jl-slider:visible")).to_have_count(0)

        slow.page.evaluate("letGo()")
        slow.wait_until_live()
        assert slow.page.locator(".jl-picture svg").is_visible()
        expect(slow.page.get_by_text(WAITING).locator("visible=true")).to_have_count(0)


@pytest.mark.parametrize("late", ["", ALWAYS_LATE], ids=["prompt", "late"])
@pytest.mark.full
def test_while_widgets_are_restored_the_still_shows_and_says_so(lab, late):
    with in_a_new_tab(lab) as slow:
        explorer = live(slow, EXPLORER)
        slow.save()
        slow.page.add_init_script(late + RESTORE_HELD_BACK)
        slow.page.goto(slow.page.url.split("?")[0])
        expect(slow.page.locator(".jl-still img")).to_be_visible()
        place = slow.page.locator(".jp-OutputArea-output", has_text="Loading widget")
        expect(place).to_be_visible()
        assert WAITING in place.evaluate("place => getComputedStyle(place, '::after').content")

        slow.page.evaluate("letGo()")
        slow.wait_until_live()
        first_slider(explorer).press("ArrowRight")
        expect_picture(explorer, "makespan 20")


@pytest.mark.full
def test_a_widget_that_fails_to_start_says_why_and_leaves_the_still(lab):
    lab.write("broken.ipynb", [BROKEN])
    lab.switch_to("broken.ipynb")
    lab.run_all()
    expect(lab.page.locator(".jl-frame").get_by_role("alert")).to_contain_text("TypeError")
    expect(lab.page.locator(".jl-still img")).to_be_visible()


# JupyterLab puts a notebook's last cells into the page when the browser is idle.
HOLD_IDLE_WORK = """() => {
  const [ask, held] = [window.requestIdleCallback, []];
  window.requestIdleCallback = (...request) => held.push(request);
  window.releaseIdleWork = () => {
    window.requestIdleCallback = ask;
    for (const request of held) window.requestIdleCallback(...request);
  };
}"""


@pytest.mark.full
def test_run_all_ends_at_the_start_though_the_last_cells_come_into_the_page_late(lab):
    notebook = notebook_of([f"from johnson_lib import explorers\n{EXPLORER}"])
    notebook.cells += [nbformat.v4.new_markdown_cell(f"Paragraph {n}") for n in range(80)]
    nbformat.write(notebook, lab.folder / "long.ipynb")
    lab.switch_to("glossary.ipynb")
    lab.page.evaluate(HOLD_IDLE_WORK)
    try:
        lab.switch_to("long.ipynb")
        lab.run_all()
        lab.wait_until_live()
        cells = lab.page.locator(f"{IN_FRONT} .jp-Cell")
        assert cells.count() < len(notebook.cells)
    finally:
        lab.page.evaluate("releaseIdleWork()")
    expect(cells).to_have_count(len(notebook.cells))
    expect(cells.first).to_have_class(re.compile("jp-mod-active"))
    expect(cells.first).to_be_in_viewport()
