"""An explorer shows a picture in every state, under plain `jupyter lab` and the launcher."""

import sys

import nbformat
import pytest
from playwright.sync_api import expect

from tools.browser.live_lab import running_lab
from tools.refresh import NOTEBOOKS

NOTEBOOK = "01_worked_example.ipynb"
CELLS = nbformat.read(NOTEBOOKS / NOTEBOOK, 4).cells
EXAMPLE = next(i for i, cell in enumerate(CELLS) if 'predict("a faster job 3"' in cell.source)
LAUNCHER = [sys.executable, "-m", "johnson_lib.launcher", "."]


def expect_still(lab):
    cell = lab.show_cell(EXAMPLE)
    expect(cell.locator("img")).to_be_visible()
    assert cell.locator("img").evaluate("image => image.decode().then(() => image.naturalWidth)")
    expect(cell.get_by_text("widget").locator("visible=true")).to_have_count(0)
    expect(cell.locator(".jp-OutputArea-child:visible")).to_have_count(1)


@pytest.mark.parametrize(
    "command",
    [None, LAUNCHER],
    ids=["jupyter lab", "johnson-lab"],
)
@pytest.mark.full
def test_fresh_then_live_then_reopened(browser, tmp_path, command):
    with running_lab(browser, tmp_path, command) as lab:
        if command:
            lab.page.goto(f"{lab.url}?token={lab.token}")
            expect(lab.page.get_by_role("heading", name="Start here")).to_be_visible()
        lab.open(NOTEBOOK)
        expect_still(lab)

        lab.run_all()
        lab.wait_until_live()
        cell = lab.show_cell(EXAMPLE)
        picture, handle = cell.locator(".jl-picture svg"), cell.get_by_role("slider").nth(4)
        expect(picture).to_contain_text("47 ✓")
        expect(cell.locator("img")).to_be_hidden()
        handle.press("ArrowRight")
        expect(picture).to_contain_text("48")

        box = handle.bounding_box()
        x, y = box["x"] + 8, box["y"] + 8
        lab.page.mouse.move(x, y)
        lab.page.mouse.down()
        lab.expect_new_picture(cell, lambda: lab.page.mouse.move(x + 60, y, steps=5))
        lab.page.mouse.up()
        cell.get_by_role("button", name="Reset").press("Enter")
        expect(picture).to_contain_text("47 ✓")

        lab.command("docmanager:save")
        assert "widget-view" in (lab.folder / NOTEBOOK).read_text("utf-8")
        lab.open(NOTEBOOK)
        expect(
            lab.page.locator("[data-cell], .jp-Cell").get_by_text("widget").first
        ).to_be_attached()
        expect_still(lab)
