"""The site with a real Pyodide, as a student meets it. Only PYODIDE=network uses the network."""

import os
import re
import shutil
from functools import partial

import pytest
from playwright.sync_api import expect

from johnson_lib.examples import taillard
from johnson_lib.exercises.practice.problems import numbered_problem
from tools.book.__main__ import build
from tools.browser.live_lab import running_lab
from tools.browser.pointing import DRAGS, bar
from tools.lite.site import build_site
from tools.lite.visit import NO_RUNTIME, chosen_runtime, serving, visiting

from ..book.conftest import copy_sources
from ..browser.conftest import chromium, expect_picture
from ..browser.test_kept_work import (
    CELLS,
    RENAME,
    SET_SOURCE,
    TYPED,
    do_some_work,
    expect_the_work,
    press,
    shown,
)
from ..browser.test_lectures import assert_fit_to_project, presses_by_slide, start_show, walk
from ..browser.test_your_own_jobs import downloaded, upload
from ..exercises.practice.pupil import worked
from ..lectures.course import LECTURES, presses
from ..oracle import optimum
from ..reading.test_files import ROWS, workbook
from .trials import NAMES, code_cells, trials, unspaced, words_of

pytestmark = [
    pytest.mark.full,
    pytest.mark.skipif(not os.environ.get("PYODIDE"), reason=NO_RUNTIME),
]
# Python is slow to start. So these are run only in tests of their own, and the rest share a kernel.
OWN_TESTS = {"00_start_here.ipynb", "09_your_own_jobs.ipynb", "practice.ipynb"}
OWN_TESTS |= {f"{lecture}.ipynb" for lecture in LECTURES}
NOTEBOOK = "jupyterapp.shell.currentWidget"
OUTPUTS = f"{NOTEBOOK}.model.toJSON().cells.flatMap(cell => cell.outputs ? [cell.outputs] : [])"
TAKE_THE_CELLS_OF = """async path => {
  const { content } = await jupyterapp.serviceManager.contents.get(path, { content: true });
  const { model, sessionContext } = jupyterapp.shell.currentWidget;
  await sessionContext.session.kernel.requestExecute({ code: "%reset -f" }).done;
  model.fromJSON({ ...model.toJSON(), cells: content.cells });
  await jupyterapp.commands.execute("notebook:clear-all-cell-outputs");
}"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    """Its address. Like that of GitHub Pages, it is not at the top of its host."""
    root = copy_sources(tmp_path_factory.mktemp("site"))
    build(root, write_live=partial(build_site, runtime=chosen_runtime()))
    with serving(root / "build") as address:
        yield f"{address}book/"


@pytest.fixture
def visit(browser, book):
    with visiting(browser, f"{book}live/") as made:
        elsewhere = []
        if chosen_runtime():
            made.page.context.route(
                re.compile(r"^https?://(?!127\.0\.0\.1:)"),
                lambda route: (elsewhere.append(route.request.url), route.abort()),
            )
        yield made
    assert elsewhere == []


def run(visit, notebook):
    visit.open(notebook)
    visit.run_all()


def open_cells(visit, cells):
    visit.open_with_no_notebook()
    visit.write("lesson.ipynb", cells)
    visit.switch_to("lesson.ipynb")


def wait_until_saved(visit):
    """Nobody saves: the page does. The kernel shows a change first, and then writes it."""
    visit.wait_until_idle()
    visit.page.wait_for_function(f"!{NOTEBOOK}.model.dirty")


def come_back_to(visit, notebook):
    wait_until_saved(visit)
    visit.close_the_tab()
    run(visit, notebook)


def test_from_the_books_button_to_dragging_and_on_to_the_next_notebook(visit, book):
    page = visit.page
    page.goto(f"{book}notebooks/00_start_here.html")
    page.get_by_role("link", name="Run it in your browser").click()
    notice = page.locator("#course-notice")
    notice.get_by_role("button", name="Run all the cells").click()
    expect(notice).to_be_hidden()
    expect_what_was_saved(visit, "00_start_here.ipynb")

    explorer = visit.show_cell(visit.explorer_cells()[0])
    for drag, job, order in zip(
        DRAGS.values(), (4, 3), ("Novel, Atlas", "Novel, Diary"), strict=True
    ):
        drag(page, bar(explorer, job), bar(explorer, 1, 0.2))
        expect_picture(explorer, f"order {order}")

    page.get_by_role("link", name="1. The worked example").first.click()
    visit.wait_for("01_worked_example.ipynb")
    expect(notice).to_contain_text("Python is ready")


def expect_what_was_saved(visit, name):
    for cell, outputs in zip(code_cells(name), visit.page.evaluate(OUTPUTS), strict=True):
        assert [one for one in outputs if one["output_type"] == "error"] == []
        assert words_of(outputs) == words_of(cell.outputs), cell.source
    if visit.explorer_cells():
        visit.wait_until_live()


def test_every_other_notebook_says_what_was_saved_and_comes_alive(visit):
    open_cells(visit, [""])
    for name in sorted(set(NAMES) - OWN_TESTS):
        visit.page.evaluate(TAKE_THE_CELLS_OF, name)
        visit.run_all()
        expect_what_was_saved(visit, name)


@pytest.mark.parametrize("lecture", LECTURES)
def test_a_lecture_is_given_by_page_down_alone(visit, lecture):
    start_show(visit, f"{lecture}.ipynb")
    expect_what_was_saved(visit, f"{lecture}.ipynb")
    states = walk(visit, "PageDown")
    assert presses_by_slide(states) == presses(lecture)
    assert_fit_to_project(states)


def test_endless_loops_are_stopped_and_large_numbers_are_right(visit):
    expected = trials()
    open_cells(visit, list(expected))
    visit.run_all()
    for (code, words), outputs in zip(expected.items(), visit.page.evaluate(OUTPUTS), strict=True):
        assert unspaced(words) in words_of(outputs), code


def download_my_work(host):
    host.switch_to("my_work.ipynb")
    host.run_all()
    with host.page.expect_download() as download:
        press(host, "Download my work")
    return download.value.path()


def load(host, file):
    host.switch_to("my_work.ipynb")
    host.run_all()
    with host.page.expect_file_chooser() as chooser:
        shown(host, ".jl-explorer").get_by_role("button", name="Load", exact=True).click()
    chooser.value.set_files(file)
    expect(shown(host, ".jl-explorer")).to_contain_text("Your answers to 4.1 are in their cells")


def expect_all_of_it(host):
    expect_the_work(host)
    expect(shown(host, ".jp-CodeCell").last).to_contain_text("Passed")


def test_work_outlasts_the_tab_and_goes_to_another_jupyter_and_back(visit, browser, tmp_path):
    open_cells(visit, CELLS)
    visit.page.evaluate(SET_SOURCE, TYPED)
    do_some_work(visit)
    come_back_to(visit, "lesson.ipynb")
    expect_all_of_it(visit)
    from_the_site = download_my_work(visit)

    with running_lab(browser, tmp_path) as lab:
        lab.write("lesson.ipynb", CELLS)
        load(lab, from_the_site)
        lab.switch_to("lesson.ipynb")
        lab.run_all()
        expect_all_of_it(lab)
        lab.save()
        from_the_lab = shutil.copy(download_my_work(lab), tmp_path / "my-work.json")

    with visiting(browser, visit.url) as elsewhere:
        elsewhere.open_with_no_notebook()
        elsewhere.write("lesson.ipynb", CELLS)
        load(elsewhere, from_the_lab)
        elsewhere.switch_to("lesson.ipynb")
        elsewhere.run_all()
        expect_all_of_it(elsewhere)


def test_work_outlasts_a_restart_and_a_rename(visit):
    open_cells(visit, CELLS)
    do_some_work(visit)
    visit.wait_until_idle()
    visit.restart()
    visit.run_all()
    expect_the_work(visit)
    wait_until_saved(visit)
    visit.page.evaluate(RENAME, "mine.ipynb")
    visit.run_all()
    expect_the_work(visit)


def test_with_no_service_worker_the_work_is_kept_in_the_notebook(browser, book):
    with visiting(browser, f"{book}live/") as visit:
        visit.page.context.add_init_script("delete Navigator.prototype.serviceWorker")
        open_cells(visit, CELLS)
        expect(visit.page.locator("#course-notice")).to_contain_text("My work cannot gather it")
        do_some_work(visit)
        come_back_to(visit, "lesson.ipynb")
        expect_the_work(visit)


def test_a_practice_sheet_is_marked_and_comes_back(visit):
    run(visit, "practice.ipynb")
    expect_what_was_saved(visit, "practice.ipynb")
    right = worked(numbered_problem(1001))
    sheet = shown(visit, ".jl-explorer")
    sheet.locator("[name=time-1]").fill(right["time-1"])
    sheet.locator("[name=job-1]").fill(right["job-2"])
    press(visit, "Check")
    expect(sheet.locator("[aria-invalid]")).to_have_attribute("name", "job-1")
    come_back_to(visit, "practice.ipynb")
    expect(shown(visit, "[name=job-1]")).to_have_value(right["job-2"])


def test_your_own_jobs_are_pasted_uploaded_and_downloaded(visit, tmp_path):
    run(visit, "09_your_own_jobs.ipynb")
    expect_what_was_saved(visit, "09_your_own_jobs.ipynb")
    cell = visit.show_cell(visit.explorer_cells()[0]).locator(".jl-explorer").first
    times = taillard(1, 6, 4).rows()
    cell.get_by_label("Table", exact=True).fill(str(times))
    cell.get_by_role("button", name="Read the table").click()
    expect_picture(cell, f"makespan {optimum(times)}")
    expect(cell.locator(".jl-picture svg")).to_be_visible()
    assert downloaded(visit, cell, "PNG").startswith(b"\x89PNG")

    (tmp_path / "plan.xlsx").write_bytes(workbook(May=ROWS))
    upload(visit, cell, tmp_path / "plan.xlsx")
    expect(cell.get_by_role("status")).to_contain_text("plan.xlsx as 3 jobs")
    assert downloaded(visit, cell, "CSV").count(b"\n") == 4
