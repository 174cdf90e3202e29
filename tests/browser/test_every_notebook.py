"""Each notebook at 1280 x 720: explorers fit and are accessible, and so do slides."""

import re

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tools.browser.live_lab import IN_FRONT
from tools.refresh import NOTEBOOKS

from .slide_show import stop_show

NAMES = sorted(
    path.name
    for path in NOTEBOOKS.glob("*.ipynb")
    if not path.name.startswith(("lecture", "glossary"))
)
ALWAYS_RUN = "06_three_stages.ipynb"
EACH_NOTEBOOK = [
    name if name == ALWAYS_RUN else pytest.param(name, marks=pytest.mark.full) for name in NAMES
]
THEMES = ("JupyterLab Dark", "JupyterLab Light")
ROOM = "jupyterapp.shell.currentWidget.content.node.clientHeight"
SLIDE = "document.querySelector('.jp-WindowedPanel-outer').scrollHeight"
# Both ends in one step: between two, the page may scroll.
FROM_SLIDER_TO_PICTURE = """cell =>
  cell.querySelector(".jl-picture svg").getBoundingClientRect().bottom
  - cell.querySelector("[role=slider]").getBoundingClientRect().top"""


def violations(lab):
    found = Axe().run(lab.page, context=".jp-OutputArea-output").response["violations"]
    return [(one["id"], one["nodes"][0]["html"][:200]) for one in found]


def move_a_slider(lab, cell):
    height = cell.bounding_box()["height"]
    lab.expect_new_picture(cell, lambda: cell.get_by_role("slider").first.press("ArrowRight"))
    assert cell.bounding_box()["height"] == pytest.approx(height, abs=1)


@pytest.fixture(scope="module", params=EACH_NOTEBOOK)
def name(request, lab):
    """A notebook that has been run, once for all the tests here."""
    lab.switch_to(request.param)
    lab.run_all()
    if lab.explorer_cells():
        lab.wait_until_live()
    return request.param


def test_run_all_ends_at_the_start_of_a_lesson_and_one_cell_never_moves_the_page(lab, name):
    if not name[0].isdigit():
        pytest.skip("It is not a lesson.")
    panel = f"{IN_FRONT} .jp-WindowedPanel-outer"
    top = f"document.querySelector('{panel}').scrollTop"
    expect(lab.page.locator(f"{IN_FRONT} h1")).to_be_in_viewport()
    cell = lab.show_cell(lab.explorer_cells()[0])
    before = lab.page.evaluate(top)
    lab.command("notebook:run-cell")
    lab.wait_until_idle()
    lab.wait_until_live()
    expect(cell).to_be_in_viewport()
    assert before > 200 and lab.page.evaluate(top) > 200


def test_every_control_has_a_name(lab, name):
    for number in lab.explorer_cells():
        tree = lab.show_cell(number).locator(".jp-OutputArea").first.aria_snapshot()
        controls = re.findall(
            r"- '?(slider|button|combobox|textbox|checkbox)\b(?: \"(.*?)\")?", tree
        )
        assert [(role, label) for role, label in controls if label in ("", "null")] == [], number


def test_each_explorer_is_live_and_fits_on_the_screen(lab, name):
    assert lab.cells_with('"output_type":"error"') == []
    for number in lab.explorer_cells():
        cell = lab.show_cell(number)
        expect(cell.locator(".jl-picture svg, .jl-panel *").first).to_be_visible()
        expect(cell.locator(".jl-still")).to_be_hidden()
        if cell.get_by_role("slider").count():
            expect(cell.locator(".jl-picture svg")).to_be_visible()
            assert cell.evaluate(FROM_SLIDER_TO_PICTURE) + 10 < lab.page.evaluate(ROOM)
            expect(cell.locator("[role=slider]:not([aria-label])")).to_have_count(0)


@pytest.mark.full
def test_outputs_are_accessible_in_both_themes(lab, name):
    for theme in THEMES:
        lab.change_theme(theme)
        assert violations(lab) == []


@pytest.mark.full
def test_each_slide_is_typeset_and_fits(lab, name):
    sliding = [n for n in lab.explorer_cells() if lab.show_cell(n).get_by_role("slider").count()]
    cells = nbformat.read(NOTEBOOKS / name, 4).cells
    too_tall = {}
    lab.command("deck:start")
    try:
        lab.page.evaluate(
            "document.querySelectorAll('.jp-MarkdownCell details').forEach(d => d.open = true)"
        )
        for number in (i for i, cell in enumerate(cells) if "slideshow" in cell.metadata):
            cell = lab.show_cell(number)
            expect(cell).to_be_visible()
            shown = lab.page.locator(".jp-deck-mod-visible .jp-RenderedMarkdown")
            expect(shown.filter(has_text="$")).to_have_count(0)
            expect(lab.page.locator("mjx-merror")).to_have_count(0)
            heights = [lab.page.evaluate(SLIDE)]
            for card in lab.page.locator(".jl-card:visible").all():
                card.get_by_role("button", name="Just show me").click()
                expect(card).to_contain_text("The answer")
                heights.append(lab.page.evaluate(SLIDE))
            if max(heights) > 720:
                too_tall[cells[number].id] = heights
            if number in sliding:
                move_a_slider(lab, cell)
                expect(cell).to_be_visible()  # the arrow key did not turn the slide
    finally:
        stop_show(lab)
    assert too_tall == {}
