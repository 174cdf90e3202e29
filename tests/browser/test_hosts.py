"""One right thing on the screen, in every state and every front end."""

import re

import pytest
from playwright.sync_api import expect

from tools.browser.live_lab import running_lab
from tools.browser.other_hosts import Classic
from tools.browser.pointing import bar, mouse_drag

from .conftest import expect_picture, live

EXPLORER = "explorers.beat_the_order([(7, 3), (5, 1), (2, 5)])"
FRAGILE = """
from johnson_lib.charts.gantt_chart import gantt_scene
from johnson_lib.explorers.explorer import Explorer
from johnson_lib.explorers.time_sliders import TimeSliders
def draw(shop):
    assert shop.rows()[0][0] != 5, "<b>five</b>"
    return gantt_scene([jl.Schedule(shop, (1, 2))])[0]
Explorer(TimeSliders(jl.Shop([(4, 1), (2, 3)])), draw)
"""

HOLD_BACK = """
    window.heldBack = 0;
    window.holdBack = (step, delay) => {
      heldBack++;
      setTimeout(() => { heldBack--; step(); }, delay);
    };"""
# Each holds back one step of nbclassic's start, as a busy machine may.
SLOW_STARTS = {
    "handshake": """
        const { set } = Object.getOwnPropertyDescriptor(WebSocket.prototype, "onmessage");
        Object.defineProperty(WebSocket.prototype, "onmessage", { set(take) {
          set.call(this, (event) =>
            /"comm_close"/.test(event.data) ? holdBack(() => take(event), 3000) : take(event));
        } });""",
    "extension": """
        const append = Node.prototype.appendChild;
        Node.prototype.appendChild = function (node) {
          if (!/anywidget.extension/.test(node.src)) return append.call(this, node);
          holdBack(() => append.call(this, node), 6000);
          return node;
        };""",
}


def first_slider(explorer):
    return explorer.locator(".jl-slider [aria-label='Time of job 1 on Machine 1']")


def expect_only_the_still(page):
    expect(page.locator(".jl-still img")).to_be_visible()
    expect(page.get_by_text("Run all the cells to get the controls")).to_be_visible()
    expect(page.locator(":is(.jl-slider, .jl-picture):visible")).to_have_count(0)
    expect(page.get_by_text("displaying widget").locator("visible=true")).to_have_count(0)


def test_live_then_restarted_then_live_then_reopened(host):
    explorer = live(host, EXPLORER)
    first_slider(explorer).press("ArrowRight")
    expect_picture(explorer, "order 1, 2, 3; makespan 20")
    mouse_drag(host.page, bar(explorer, 3), bar(explorer, 1, 0.1))
    expect_picture(explorer, "order 3, 1, 2; makespan 16")

    host.restart()
    expect_only_the_still(host.page)
    expect(explorer.get_by_text("The kernel has stopped or restarted")).to_be_visible()

    host.run_all()
    host.wait_until_live()
    first_slider(explorer).press("ArrowLeft")
    expect_picture(explorer, "order 1, 2, 3; makespan 18")

    host.save()
    host.open(host.page.url.split("?")[0].rsplit("/", 1)[1])
    expect_only_the_still(host.page)


@pytest.mark.full
@pytest.mark.parametrize("step", SLOW_STARTS)
def test_nbclassic_is_live_after_a_slow_start_and_after_restart_and_run_all(lab, step):
    with lab.page.context.new_page() as page:
        page.add_init_script(HOLD_BACK + SLOW_STARTS[step])
        classic = Classic(**{**vars(lab), "page": page})
        explorer = live(classic, EXPLORER)
        page.wait_for_function("heldBack === 0")
        first_slider(explorer).press("ArrowRight")
        expect_picture(explorer, "makespan 20")
        page.evaluate("void Jupyter.notebook.restart_run_all({confirm: false})")
        expect_picture(explorer, "makespan 19")
        first_slider(explorer).press("ArrowLeft")
        expect_picture(explorer, "makespan 18")


@pytest.mark.full
def test_a_server_that_stops_leaves_the_still(host, browser, tmp_path):
    with running_lab(browser, tmp_path) as doomed:
        live(type(host)(**vars(doomed)), EXPLORER)
        doomed.server.kill()
        expect_only_the_still(doomed.page)
        expect(doomed.page.get_by_text("launch Binder again")).to_be_visible()


def test_no_error_is_hidden(host):
    explorer = live(host, f"{FRAGILE.replace('Explorer(T', 'display(Explorer(T')})\n1 / 0")
    expect(host.page.get_by_text("division by zero")).to_be_visible()
    first_slider(explorer).press("ArrowRight")
    expect(explorer.get_by_role("alert")).to_contain_text("AssertionError: <b>five</b>")
    first_slider(explorer).press("ArrowRight")
    expect_picture(explorer, "makespan 11")
    expect(explorer.get_by_role("alert")).to_be_hidden()


@pytest.mark.full
def test_an_error_straight_after_the_still_shows(host):
    sabotage = "made._frame._repr_mimebundle_ = lambda: 1 / 0"
    host.write(
        "half.ipynb", [f"from johnson_lib import explorers\nmade = {EXPLORER}\n{sabotage}\nmade"]
    )
    host.switch_to("half.ipynb")
    host.run_all()
    expect(host.page.get_by_text("division by zero")).to_be_visible()


@pytest.mark.full
def test_running_a_cell_again_frees_its_widgets_and_no_others(host):
    count = (
        "run = globals().get('run', 0) + 1\n"
        "print(f'run {run}:', len(getattr(w.widget, '_instances', None) or w.Widget.widgets))"
    )
    made = "from johnson_lib import explorers\nimport ipywidgets as w\ndisplay(explorers.{}())"
    host.write("again.ipynb", [made.format("passing"), made.format("your_own_jobs"), count])
    host.switch_to("again.ipynb")
    counts = set()
    for run in (1, 2, 3):
        host.run_all()
        told = host.page.locator("pre", has_text=re.compile(rf"^run {run}: \d+")).text_content()
        counts.add(told.split()[-1])
    assert len(counts) == 1
    expect(host.page.locator(".jl-picture svg")).to_have_count(2)
