"""The site with a real Pyodide, as a student meets it. Only PYODIDE=network uses the network."""

import re
import shutil

import pytest
from playwright.sync_api import expect

from johnson_lib.examples import taillard
from johnson_lib.exercises.practice.problems import numbered_problem
from tools.browser.live_lab import running_lab
from tools.browser.pointing import DRAGS, bar
from tools.lite.visit import Visit, visiting

from ..book.conftest import ROOT
from ..browser.conftest import expect_picture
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
from ..browser.test_lectures import (
    assert_fit_to_project,
    press_the_deck_button,
    presses_by_slide,
    walk,
)
from ..browser.test_your_own_jobs import downloaded, upload
from ..exercises.practice.pupil import worked
from ..lectures.course import LECTURES, presses
from ..oracle import optimum
from ..reading.test_files import ROWS, workbook
from .trials import NAMES, code_cells, trials, unspaced, words_of

pytestmark = pytest.mark.full
# Python is slow to start. So these are run only in tests of their own, and the rest share a kernel.
OWN_TESTS = {"00_start_here.ipynb", "09_your_own_jobs.ipynb", "practice.ipynb"}
OWN_TESTS |= {"my_work.ipynb", *(f"{lecture}.ipynb" for lecture in LECTURES)}
NOTEBOOK = "jupyterapp.shell.currentWidget"
OUTPUTS = f"{NOTEBOOK}.model.toJSON().cells.flatMap(cell => cell.outputs ? [cell.outputs] : [])"
ASK_THE_KERNEL = f"""async code =>
  (await {NOTEBOOK}.sessionContext.session.kernel.requestExecute({{ code }}).done).content.status"""
COUNT_STORAGE_REQUESTS = """() => {
  window.requests = 0;
  new BroadcastChannel("/sw-api.v1").onmessage = ({ data }) => (requests += !!data.data?.method);
}"""
TAKE_THE_CELLS_OF = """async path => {
  const { content } = await jupyterapp.serviceManager.contents.get(path, { content: true });
  const { model, sessionContext } = jupyterapp.shell.currentWidget;
  await sessionContext.session.kernel.requestExecute({ code: "%reset -f" }).done;
  model.fromJSON({ ...model.toJSON(), cells: content.cells });
  await jupyterapp.commands.execute("notebook:clear-all-cell-outputs");
}"""


def run(visit, notebook):
    visit.open(notebook)
    if notebook in NAMES:
        visit.wait_until_run()
    else:
        visit.run_all()


def open_cells(visit, cells):
    visit.open_with_no_kernel()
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
    visit.wait_until_run()
    expect(page.get_by_role("heading", name="Start here")).to_be_in_viewport()
    expect(page.get_by_text("Run All Cells", exact=False).first).to_be_hidden()
    expect(page.locator("#course-notice")).to_contain_text("press Download my work")
    expect_what_was_saved(visit, "00_start_here.ipynb")

    explorer = visit.show_cell(visit.explorer_cells()[0])
    for drag, job, order in zip(
        DRAGS.values(), (4, 3), ("Novel, Atlas", "Novel, Diary"), strict=True
    ):
        drag(page, bar(explorer, job), bar(explorer, 1, 0.2))
        expect_picture(explorer, f"order {order}")

    page.get_by_role("link", name="1. The worked example").first.click()
    visit.wait_for("01_worked_example.ipynb")
    visit.wait_until_run()
    expect_what_was_saved(visit, "01_worked_example.ipynb")
    assert page.evaluate(ASK_THE_KERNEL, "books") == "error"  # a name of the lesson before

    page.go_back()
    visit.wait_for("00_start_here.ipynb")
    assert page.evaluate(ASK_THE_KERNEL, "books") == "ok"
    page.go_forward()
    visit.wait_for("01_worked_example.ipynb")
    page.reload()
    visit.wait_for("01_worked_example.ipynb")
    expect(page.locator(".jp-NotebookPanel")).to_have_count(1)
    page.get_by_role("link", name="The book").first.click()
    expect(page).to_have_url(f"{book}index.html")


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
    run(visit, f"{lecture}.ipynb")
    expect_what_was_saved(visit, f"{lecture}.ipynb")
    press_the_deck_button(visit)
    states = walk(visit, "PageDown")
    assert presses_by_slide(states) == presses(lecture)
    assert_fit_to_project(states)


def test_endless_loops_are_stopped_and_large_numbers_are_right(visit):
    expected = trials()
    open_cells(visit, list(expected))
    visit.run_all()
    for (code, words), outputs in zip(expected.items(), visit.page.evaluate(OUTPUTS), strict=True):
        assert unspaced(words) in words_of(outputs), code


def open_my_work(host):
    host.switch_to("my_work.ipynb")
    if isinstance(host, Visit):
        host.wait_until_run()
    else:
        host.run_all()


def download_my_work(host):
    open_my_work(host)
    with host.page.expect_download() as download:
        press(host, "Download my work")
    return download.value.path()


def load(host, file):
    open_my_work(host)
    with host.page.expect_file_chooser() as chooser:
        shown(host, ".jl-explorer").get_by_role("button", name="Load", exact=True).click()
    chooser.value.set_files(file)
    expect(shown(host, ".jl-explorer")).to_contain_text("✓ Exercise 4.1")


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
        elsewhere.open_with_no_kernel()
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


def page_to_print(visit):
    with visit.page.expect_download() as download:
        press(visit, "Download a page to print")
    return download.value.path().read_text("utf-8")


def test_a_practice_sheet_is_marked_and_comes_back(visit):
    run(visit, "practice.ipynb")
    expect_what_was_saved(visit, "practice.ipynb")
    right = worked(numbered_problem(1001))
    sheet = shown(visit, ".jl-explorer")
    sheet.locator("[name=time-1]").fill(right["time-1"])
    sheet.locator("[name=job-1]").fill(right["job-2"])
    press(visit, "Check")
    expect(sheet.locator("[aria-invalid]")).to_have_attribute("name", "job-1")
    wait_until_saved(visit)
    sheet.locator("[name=makespan]").focus()
    visit.page.evaluate(ASK_THE_KERNEL, "")  # it has then dealt with all that came before
    visit.page.evaluate(COUNT_STORAGE_REQUESTS)
    sheet.locator("[name=makespan]").fill("4321")
    expect(shown(visit, ".jl-still")).to_contain_text("4321")
    visit.wait_until_idle()
    assert 0 < visit.page.evaluate("requests") <= 8
    assert "4321" in page_to_print(visit)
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
    assert b"<svg" in downloaded(visit, cell, "SVG")
    assert f"akespan {optimum(times)}" in page_to_print(visit)

    (tmp_path / "plan.xlsx").write_bytes(workbook(May=ROWS))
    upload(visit, cell, tmp_path / "plan.xlsx")
    expect(cell.get_by_role("status")).to_contain_text("plan.xlsx as 3 jobs")
    assert downloaded(visit, cell, "CSV").count(b"\n") == 4


def test_a_students_endless_loop_does_not_lock_them_out(visit):
    page, notice = visit.page, visit.page.locator("#course-notice")
    run(visit, "01_worked_example.ipynb")
    set_first_cell = f"""s => [...{NOTEBOOK}.model.cells].find(cell => cell.type === "code")
      .sharedModel.setSource(s)"""
    page.evaluate(set_first_cell, "while True: pass")
    wait_until_saved(visit)
    page.reload()
    expect(notice).to_contain_text("Does a loop never end?")
    page.reload()
    expect(notice).to_contain_text("were not all run")
    notice.get_by_role("button", name="Run all the cells").click()
    notice.get_by_role("button", name="Stop it").click()
    expect(notice).to_contain_text("were not all run")
    page.evaluate(set_first_cell, code_cells("01_worked_example.ipynb")[0].source)
    notice.get_by_role("button", name="Run all the cells").click()
    visit.wait_until_live()


def test_on_a_phone_the_lesson_fills_the_screen_and_a_wide_table_scrolls_alone(browser, book):
    with visiting(browser, f"{book}live/", viewport={"width": 375, "height": 667}) as visit:
        page = visit.page
        run(visit, "practice.ipynb")
        assert shown(visit, ".jp-Notebook").bounding_box()["width"] > 350
        page.get_by_role("button", name="Files", exact=True).click()
        expect(page.locator("#filebrowser")).to_be_visible()
        page.get_by_role("button", name="Files", exact=True).click()
        expect(page.locator("#filebrowser")).to_be_hidden()
        press(visit, "three machines")
        shown(visit, "[name=out-1-3]").fill("1")
        assert shown(visit, ".jl-form").evaluate("form => form.scrollWidth <= form.clientWidth")


def test_each_menu_item_that_the_course_names_is_there_and_works(visit):
    sources = [*ROOT.glob("notebooks/*.ipynb"), *ROOT.glob("tools/lite/static/*.js")]
    sources += [*ROOT.glob("johnson_lib/**/*.py"), ROOT / "docs/work.md"]
    text = " ".join(path.read_text("utf-8") for path in sources)
    named = set(re.findall(r"(\w+) ▸ ([A-Z]\w+(?: (?:from )?[A-Z]\w+)*)", text))
    saving = {("File", "Save Notebook"), ("File", "Reload Notebook from Disk")}
    assert named == {("File", "Download"), ("Run", "Run All Cells"), *saving}
    page = visit.page

    def choose(menu, item):
        page.get_by_role("menuitem", name=menu, exact=True).click()
        page.locator(".lm-Menu-itemLabel").get_by_text(item, exact=True).click()

    open_cells(visit, ["print(6 * 7)"])
    choose("Run", "Run All Cells")
    expect(shown(visit, ".jp-OutputArea")).to_contain_text("42")
    choose("File", "Save Notebook")
    wait_until_saved(visit)
    with page.expect_download() as download:
        choose("File", "Download")
    assert "42" in download.value.path().read_text("utf-8")
    visit.write("lesson.ipynb", ["from_elsewhere"])
    choose("File", "Reload Notebook from Disk")
    expect(shown(visit, ".jp-Notebook")).to_contain_text("from_elsewhere")


def test_a_package_that_does_not_arrive_is_named(visit):
    visit.page.context.route("**/numpy-*.whl", lambda route: route.abort())
    visit.page.context.add_init_script("delete Navigator.prototype.serviceWorker")
    visit.page.goto(f"{visit.url}lab/index.html")
    expect(visit.page.locator("#course-notice")).to_contain_text(
        re.compile("could not be started.*numpy")
    )
