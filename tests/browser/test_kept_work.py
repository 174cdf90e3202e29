"""A student's work through all that they do to a notebook, and on to a new server."""

import shutil
from base64 import b64encode
from pathlib import Path

import pytest
from nbconvert import HTMLExporter
from playwright.sync_api import expect

from tools.browser.live_lab import IN_FRONT

CELLS = [
    "from johnson_lib import explorers\nfrom johnson_lib.exercises import check\n"
    'explorers.predict("a faster critical job")',
    'explorers.rebuild("Lemma 1")',
    'left = ...\nright = ...\ncheck("4.1", left, right)',
]
TYPED = 'left = 4\nright = 3\ncheck("4.1", left, right)'
SET_SOURCE = "s => jupyterapp.shell.currentWidget.model.cells.get(2).sharedModel.setSource(s)"
RENAME = "name => jupyterapp.shell.currentWidget.context.rename(name)"
PHOTO = Path(__file__).parents[2] / "docs" / "explorer.png"
PASTE = """(editor, bytes) => {
  const clipboardData = new DataTransfer();
  clipboardData.items.add(new File([new Uint8Array(bytes)], "image.png", {type: "image/png"}));
  editor.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
}"""


def shown(lab, selector):
    return lab.page.locator(f"{IN_FRONT} {selector}")


def press(lab, label):
    shown(lab, ".jl-explorer").get_by_role("button", name=label).first.click()


def begin(lab, folder):
    (lab.folder / folder).mkdir()
    lab.write(f"{folder}/lesson.ipynb", CELLS)
    lab.switch_to(f"{folder}/lesson.ipynb")


def do_some_work(lab):
    lab.run_all()
    shown(lab, ".jl-card").get_by_label("Your number").fill("20")
    press(lab, "Commit")
    press(lab, "Add line a")
    expect_the_work(lab)
    expect(shown(lab, ".jl-still").first).to_contain_text("20")


def paste_a_photo_at_the_end(lab):
    shown(lab, ".jp-CodeCell .cm-content").last.click()
    for command in ("insert-cell-below", "change-cell-to-markdown"):
        lab.page.evaluate(f"jupyterapp.commands.execute('notebook:{command}')")
    editor = shown(lab, ".jp-MarkdownCell .cm-content").last
    editor.evaluate(PASTE, list(PHOTO.read_bytes()))
    expect(editor).to_contain_text("attachment:")
    lab.page.wait_for_function(
        "jupyterapp.shell.currentWidget.content.activeCell.model.attachments.length"
    )


def expect_the_work(lab):
    expect(shown(lab, ".jl-card")).to_contain_text("You said: 20")
    expect(shown(lab, ".jl-board [data-drop=proof] > li")).to_have_count(1)
    expect(lab.page.get_by_text("Is the other work yours?")).to_have_count(0)


def test_work_outlasts_a_kill_before_any_save_and_a_rename_and_can_be_cleared(lab):
    begin(lab, "one")
    do_some_work(lab)
    lab.page.evaluate(RENAME, "mine.ipynb")
    lab.switch_to("one/mine.ipynb")  # with a new kernel, and nothing saved
    lab.run_all()
    press(lab, "Yes, bring it here")
    expect_the_work(lab)
    press(lab, "Start afresh in this notebook")
    expect(shown(lab, ".jl-card").get_by_label("Your number")).to_be_visible()
    expect(shown(lab, ".jl-board [data-drop=proof] > li")).to_have_count(0)
    press(lab, "Undo")
    expect_the_work(lab)


@pytest.mark.full
def test_saved_as_and_carried_alone_and_renamed_before_it_is_run(lab):
    begin(lab, "two")
    untouched = shutil.copy(lab.folder / "two/lesson.ipynb", lab.folder / "two/untouched.ipynb")
    do_some_work(lab)
    lab.page.evaluate("void jupyterapp.commands.execute('docmanager:save-as')")
    lab.page.locator(".jp-Dialog input").fill("two/saved as.ipynb")
    lab.page.locator(".jp-Dialog").get_by_role("button", name="Save").click()
    lab.page.locator(".jp-Dialog").get_by_role("button", name="Discard").click()  # the old name
    expect(lab.page.locator(".jp-NotebookPanel")).to_have_count(1)
    lab.switch_to("two/saved as.ipynb")
    lab.run_all()
    expect_the_work(lab)
    exported, _ = HTMLExporter().from_filename(lab.folder / "two/saved as.ipynb")
    assert "<b>20</b>" in exported and "Your proof" in exported

    (lab.folder / "alone").mkdir()
    shutil.copy(lab.folder / "two/saved as.ipynb", lab.folder / "alone/download.ipynb")
    shutil.copy(untouched, lab.folder / "alone")  # it has the same cell ids
    lab.switch_to("alone/download.ipynb")
    lab.page.evaluate(RENAME, "mine.ipynb")
    lab.run_all()
    press(lab, "Yes, bring it here")  # the kernel could be running either file
    expect_the_work(lab)


@pytest.mark.full
def test_one_file_carries_it_all_to_a_new_server(lab):
    begin(lab, "old")
    lab.page.evaluate(SET_SOURCE, TYPED)
    do_some_work(lab)
    paste_a_photo_at_the_end(lab)
    lab.save()
    shutil.copy(lab.folder / "my_work.ipynb", lab.folder / "old")
    lab.switch_to("old/my_work.ipynb")
    lab.run_all()
    lab.page.get_by_label("Your name").press_sequentially("Zoë <b>$x$")
    with lab.page.expect_download() as download:
        press(lab, "Download my work")
    assert download.value.suggested_filename == "my-work-Zoë-b-x.json"

    (lab.folder / "new").mkdir()
    lab.write("new/lesson.ipynb", CELLS)
    shutil.copy(lab.folder / "my_work.ipynb", lab.folder / "new")
    lab.switch_to("new/my_work.ipynb")
    lab.run_all()
    with lab.page.expect_file_chooser() as chooser:
        shown(lab, ".jl-explorer").get_by_role("button", name="Load", exact=True).click()
    chooser.value.set_files(download.value.path())
    expect(lab.page.get_by_label("Your name")).to_have_value("Zoë <b>$x$")
    expect(shown(lab, ".jl-explorer")).to_contain_text("✓ Exercise 4.1")

    shown(lab, ".jl-explorer").locator("a[href*='lesson.ipynb']").first.click()
    expect(shown(lab, ".jp-CodeCell").last).to_contain_text("left = 4")
    lab.wait_until_idle()
    lab.run_all()
    expect_the_work(lab)
    expect(shown(lab, ".jp-CodeCell").last).to_contain_text("Passed")
    photo = shown(lab, ".jp-MarkdownCell img")
    expect(photo).to_have_attribute(
        "src", f"data:image/png;base64,{b64encode(PHOTO.read_bytes()).decode()}"
    )
