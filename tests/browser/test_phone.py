"""The live course on a screen 390 pixels wide."""

import pytest
from playwright.sync_api import expect

from tools.browser.pointing import bar, box_of, touch_drag

from .conftest import expect_picture, live

pytestmark = pytest.mark.full

PHONE = {"width": 390, "height": 844}
WIDTHS = "parts => parts.map(part => part.getBoundingClientRect().width)"
LABEL_SIZES = "labels => labels.map(one => one.getAttribute('font-size') * one.getScreenCTM().a)"
CUT_OFF = """parts => parts.filter(part => part.getBoundingClientRect().right >
  part.closest(".jp-OutputArea-output").getBoundingClientRect().right + 1).map(e => e.outerHTML)"""


@pytest.fixture(scope="module")
def phone(lab):
    lab.switch_to("my_work.ipynb")
    # Not a toggle: a slide show in an earlier file leaves the file browser closed.
    lab.page.evaluate("jupyterapp.shell.collapseLeft()")
    lab.page.set_viewport_size(PHONE)
    yield lab
    lab.page.evaluate("jupyterapp.shell.expandLeft()")


def test_sliders_have_a_track_and_labels_can_be_read(phone):
    explorer = live(phone, "explorers.worked_example()")
    tracks = explorer.locator(".noUi-target").evaluate_all(WIDTHS)
    assert len(tracks) == 10 and min(tracks) >= 30
    assert min(explorer.locator(".jl-picture text").evaluate_all(LABEL_SIZES)) >= 10
    assert explorer.locator("button, .jl-slider").evaluate_all(CUT_OFF) == []


def test_a_finger_drags_a_bar_and_swipes_the_rest_of_the_picture(phone):
    explorer = live(phone, "explorers.beat_the_order([(2, 3), (3, 1), (9, 9)]).showing()")
    pane = explorer.locator(".jl-pane")
    touch_drag(phone.page, bar(explorer, 2), bar(explorer, 1, 0.1))
    expect_picture(explorer, "order 2, 1, 3")
    expect(pane).to_have_js_property("scrollLeft", 0)

    box = box_of(explorer, ".jl-picture")
    left, y = box["x"], box["bottom"] - 10
    touch_drag(phone.page, (left + 200, y), (left + 20, y))
    expect(pane).not_to_have_js_property("scrollLeft", 0)


def test_no_button_of_a_board_is_cut_off(phone):
    board = live(phone, "explorers.rebuild('Lemma 1')")
    for count, letter in enumerate("abcdef", 1):
        board.get_by_role("button", name=f"Add line {letter}").click()
        expect(board.locator("[data-drop=proof] > li")).to_have_count(count)
    assert board.locator("button, input, select").evaluate_all(CUT_OFF) == []
