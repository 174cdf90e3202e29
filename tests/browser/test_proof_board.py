"""A proof is rebuilt with keys, buttons and drags, and is still there after a restart."""

import json
import shutil

import pytest
from playwright.sync_api import expect

from johnson_lib.work.backups import FOLDER
from tools.browser.pointing import DRAGS

from .conftest import live

BOARD = 'explorers.rebuild("Exercise 3.4")'
LINES = ["has no B in it", "Write the last K out", "at any position", "Use the inequality"]


def line(board, words):
    return board.locator("li", has_text=words)


def placed(board):
    return board.locator("[data-drop=proof] li")


def button(board, name):
    return board.get_by_role("button", name=name, exact=True)


def opened(host):
    # Work that another test left in the folder would bring up the question of whose it is.
    shutil.rmtree(host.folder / FOLDER, ignore_errors=True)
    board = live(host, BOARD)
    board.get_by_role("button", name="I have tried it on paper").click()
    expect(board.locator("li")).to_have_count(6)
    return board


def rebuild_by_keyboard(board):
    for count, words in enumerate([*LINES[:2], LINES[3], LINES[2]], 1):
        line(board, words).get_by_role("button").press("Enter")
        expect(placed(board)).to_have_count(count)
    blank = board.get_by_label("The blank in line 2")
    blank.press_sequentially("sum A + B1")
    expect(board).to_contain_text("I read: all the A's + B[1]")
    blank.press("Enter")
    expect(board).to_contain_text("Here yours gives")
    expect(board.locator("svg")).to_be_visible()
    blank.press("Backspace")
    blank.press("n")
    blank.press("Enter")
    expect(board).to_contain_text("Line 3 comes too early. It still needs the link between")
    button(board, "Move line 3 down").press("Enter")
    expect(button(board, "Move line 4 down")).to_be_focused()
    button(board, "Check my proof").press("Enter")
    expect(board).to_contain_text("That is a whole proof")


@pytest.mark.full
def test_a_proof_is_rebuilt_by_keyboard_in_each_front_end(host):
    rebuild_by_keyboard(opened(host))


def test_a_proof_is_rebuilt_and_comes_back_after_a_restart(lab):
    board = opened(lab)
    rebuild_by_keyboard(board)
    lab.restart()
    lab.run_all()
    expect(board).to_contain_text("Your earlier work is back")
    expect(board).to_contain_text("Rebuilt unaided, after 3 checks.")
    blank = board.get_by_label("The blank in line 2")
    expect(blank).to_have_value("sum A + Bn")

    blank.fill("")
    for key in ["min(", "⌫", "⌫", "⌫", "⌫", "all the A's", "+"]:
        button(board, key).tap()
    board.locator(".jl-keys button", has_text="B[n]").tap()
    expect(blank).to_have_value("all the A's + B_[n]")
    shown = "JSON.stringify(jupyterapp.shell.currentWidget.model.toJSON().cells[0].outputs)"
    lab.page.wait_for_function(f"{shown}.includes({json.dumps('s + B_[n]</code>')})")


@pytest.mark.full
@pytest.mark.parametrize("drag", DRAGS.values(), ids=DRAGS)
def test_lines_are_dragged_and_a_false_one_is_drawn(lab, drag):
    board = opened(lab)
    for count, words in enumerate([LINES[0], "covers the whole order"], 1):
        start = line(board, words).locator(".jl-handle").bounding_box()
        end = board.locator("[data-drop=proof]").bounding_box()
        drag(lab.page, (start["x"] + 9, start["y"] + 9), (end["x"] + 40, end["y"] + 4))
        expect(placed(board)).to_have_count(count)
    button(board, "Check my proof").click()
    expect(board).to_contain_text("Line 1 is false")
    expect(board.locator("svg")).to_be_visible()
