"""The picture is a control, for a mouse, a finger and the keyboard."""

import pytest
from playwright.sync_api import expect

from tools.browser.pointing import DRAGS, bar

from .conftest import expect_picture, live

BOOKS = 'jl.Shop({"Atlas": (7, 3), "<b>$x$": (5, 1), "Novel": (2, 5)}, machines=["Print", "Bind"])'


@pytest.mark.parametrize("device", ["mouse", pytest.param("touch", marks=pytest.mark.full)])
def test_a_bar_and_its_edge_are_dragged(lab, device):
    drag = DRAGS[device]
    explorer = live(lab, f"explorers.beat_the_order({BOOKS})")
    drag(lab.page, bar(explorer, 3), bar(explorer, 1, 0.2))
    expect_picture(explorer, "order Novel, Atlas, <b>$x$; makespan 15")
    drag(lab.page, bar(explorer, 1, 1), bar(explorer, 1, 4 / 7))
    expect(explorer.get_by_label("Time of job Atlas on Print")).to_have_attribute(
        "aria-valuenow", "4.0"
    )
    expect_picture(explorer, "order Novel, Atlas, <b>$x$; makespan 12")
    expect(explorer.locator(".jl-held")).to_have_count(0)


def test_pointing_lights_a_job_everywhere_and_gives_its_times(lab):
    explorer = live(lab, f"explorers.idle_time({BOOKS})")
    expect(explorer.locator(".jl-heading")).to_have_text(["Atlas (1)", "<b>$x$ (2)", "Novel (3)"])
    lab.page.mouse.move(*bar(explorer, 2))
    expect(explorer.locator(".jl-hint")).to_have_text(
        "Job <b>$x$: Print in 7, out 12; Bind in 12, out 13."
    )
    drawn = explorer.locator('.jl-picture rect[fill="#ee8866"]').count()
    expect(explorer.locator(".jl-lit")).to_have_count(drawn - 1)  # an outline would raise its tower
    lab.page.mouse.move(0, 0)
    expect(explorer.locator(".jl-lit")).to_have_count(0)


@pytest.mark.full
def test_the_keyboard_points_moves_and_chooses(lab):
    explorer = live(lab, "explorers.interchange([(4, 3), (7, 2), (3, 6)])")
    picture = explorer.get_by_role("group")
    picture.press("ArrowRight")
    picture.press("ArrowRight")
    expect(explorer.locator(".jl-hint")).to_contain_text("Job 2: Machine 1 in 4, out 11")
    picture.press("Enter")
    expect_picture(explorer, "Swap: 1, 3, 2")
    picture.press("Shift+ArrowLeft")
    expect_picture(explorer, "Keep: 2, 1, 3")


@pytest.mark.full
@pytest.mark.parametrize("device", ["mouse.click", "touchscreen.tap"])
def test_a_pair_and_a_cell_are_chosen(lab, device):
    tool, verb = device.split(".")
    choose = getattr(getattr(lab.page, tool), verb)
    explorer = live(lab, "explorers.interchange([(4, 3), (7, 2), (3, 6)])")
    choose(*bar(explorer, 2))
    expect_picture(explorer, "Swap: 1, 3, 2")
    expect(explorer.get_by_label("Positions")).to_have_value("j = 2: 2 and 3")

    explorer = live(lab, "explorers.triangle([(3, 2, 40), (60, 5, 2)])")
    box = explorer.locator(".jl-picture text", has_text="−30").first.bounding_box()
    choose(box["x"] + 5, box["y"] + 5)
    expect_picture(explorer, "Framed entry: K₁ + H₂ = −30")
