"""The practice page as a student uses it."""

import re

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from nbconvert import HTMLExporter
from playwright.sync_api import expect

from johnson_lib.exercises import problem_set
from johnson_lib.exercises.practice.problems import numbered_problem
from tools.refresh import NOTEBOOKS

from ..exercises.practice.pupil import worked
from .conftest import expect_picture, live


def is_a_save(response):
    """JupyterLab also puts its layout on the server, whenever it likes."""
    return response.request.method == "PUT" and "/api/contents/" in response.url


def tab_to(page, name):
    for _ in range(12):
        if page.evaluate("document.activeElement.name") == name:
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab does not reach {name}")


@pytest.mark.full
def test_a_whole_problem_with_one_slip_by_keyboard(lab):
    page, keyboard = lab.page, lab.page.keyboard
    lab.switch_to("practice.ipynb")
    lab.run_all()
    lab.wait_until_live()
    sheet = lab.show_cell(lab.explorer_cells()[0]).locator(".jl-explorer")
    said = sheet.locator(".jl-said:not(:empty)")
    sheet.get_by_label("or number").focus()
    keyboard.type("3001\n")
    expect(sheet.get_by_role("heading", name="Problem 3001")).to_be_visible()

    shop = numbered_problem(3001)
    right, slipped = worked(shop), worked(shop, slip_at="out-2-1")
    in_turn = sheet.locator("[data-key] :is(input, select)[aria-label]:not([name=order])")
    names = in_turn.evaluate_all("boxes => boxes.map(box => box.name)")
    assert sorted(names) == sorted(right)
    for name in names:
        tab_to(page, name)
        keyboard.type(slipped[name])
    keyboard.press("Enter")
    expect(said).to_contain_text("Machine 1 out: wrong length")
    expect(said).to_contain_text("is not counted wrong")
    expect(sheet.locator("[aria-invalid]")).to_have_attribute("name", "out-2-1")
    expect_picture(sheet, "12 of 12 bars")
    keyboard.press("Tab")
    keyboard.press("Tab")
    for shown in ("How long does", f"is {right['out-2-1']}.", "The whole working"):
        keyboard.press("Enter")
        expect(said).to_contain_text(shown)
    for theme in ("JupyterLab Dark", "JupyterLab Light"):
        lab.change_theme(theme)
        assert Axe().run(page, context=".jl-explorer").response["violations"] == []

    sheet.locator("[name=out-2-1]").focus()
    for name in names[names.index("out-2-1") :]:
        tab_to(page, name)
        keyboard.press("Control+a")
        keyboard.type(right[name])
    keyboard.press("Enter")
    expect(said).to_contain_text(f"All right. Your order takes {right['makespan']}")
    expect(page.locator(".jl-still")).to_contain_text("All right")

    with page.expect_response(is_a_save):
        keyboard.press("Control+s")
    exported, _ = HTMLExporter().from_filename(lab.folder / "practice.ipynb")
    assert f"Makespan <strong>{right['makespan']}</strong>" in exported
    assert "All right" in exported and "out: wrong length" in exported

    # As on a new Binder: the notebook is all that there is.
    (lab.folder / ".my_work").rename(lab.folder / "gone")
    lab.switch_to("practice.ipynb")
    lab.run_all()
    lab.wait_until_live()
    sheet = lab.show_cell(lab.explorer_cells()[0])
    expect(sheet.get_by_role("textbox", name="Makespan")).to_have_value(right["makespan"])


def test_work_outlasts_a_new_problem_and_a_restart(host, tmp_path):
    sheet = live(host, f"explorers.practice(folder={str(tmp_path)!r})")
    first = sheet.get_by_label("Step 1, shortest time")
    first.press_sequentially("2 ho")
    expect(host.page.locator(".jl-still")).to_contain_text("2 ho")  # the form has been redrawn
    host.page.keyboard.type("urs")
    sheet.get_by_role("button", name="three machines").click()
    expect(first).to_have_value("")
    expect(host.page.locator(".jl-still")).to_contain_text("2 hours")
    host.restart()
    expect(host.page.locator(".jl-still").get_by_text("2 hours")).to_be_visible()
    host.run_all()
    expect(first).to_have_value("2 hours")


def printed_pages(page):
    margin = dict.fromkeys(("top", "right", "bottom", "left"), "0.4in")
    files = [page.pdf(format=paper, margin=margin) for paper in ("A4", "Letter")]
    page.close()
    return {len(re.findall(rb"/Type /Page\b", file)) for file in files}


def test_the_recipes_print_on_one_page(browser):
    notebook = nbformat.read(NOTEBOOKS / "practice.ipynb", 4)
    del notebook.cells[2:]
    page = browser.new_page()
    page.route("**/*", lambda route: route.abort())
    page.set_content(HTMLExporter().from_notebook_node(notebook)[0])
    expect(page.get_by_text("makes only the makespan small")).to_be_visible()
    assert printed_pages(page) == {1}


def test_an_answer_key_prints_on_one_page(browser):
    page = browser.new_page()
    page.set_content(problem_set(1, 2, machines=3, jobs=7, ties=True, theorem_2=True).answers())
    assert printed_pages(page) == {2}
