import shutil

import nbformat
import pytest
from playwright.sync_api import expect

import johnson_lib as jl
from tools.browser.live_lab import notebook_of

COUNTER = """
from johnson_lib.explorers.widgets.live import Live
from johnson_lib.explorers.widgets.panel import Panel

class Counter(Live):
    def __init__(self):
        self.presses, self.panel = 0, Panel(self.press)
        self.panel.value = '<button data-act="add">Add</button>'
        super().__init__([self.panel])
        self.refresh_still()  # not displayed yet, so there is nothing to refresh

    def press(self, action, fields):
        self.presses += 1
        self.refresh_still()

    def still(self):
        return {"text/html": f"Pressed {self.presses} times", "text/plain": str(self.presses)}, {}

Counter()
"""
OPEN_BESIDE = """async path => {
  const options = { mode: "split-right" };
  const tab = await jupyterapp.commands.execute("docmanager:open", { path, options });
  await tab.sessionContext.ready;
}"""


def test_a_refreshed_still_stays_hidden_and_is_what_is_saved(lab):
    lab.write("counter.ipynb", [COUNTER])
    lab.switch_to("counter.ipynb")
    lab.run_all()
    lab.wait_until_live()
    for presses in (1, 2):
        lab.page.locator(".jl-explorer").get_by_role("button", name="Add").click()
        expect(lab.page.locator(".jl-still")).to_contain_text(f"Pressed {presses} times")
    expect(lab.page.locator(".jl-still")).to_be_hidden()
    lab.save()
    still, _ = nbformat.read(lab.folder / "counter.ipynb", 4).cells[0].outputs
    assert still.data["text/plain"] == "2"

    # The live notebook hides its own still, and not that of a copy which is opened beside it.
    shutil.copy(lab.folder / "counter.ipynb", lab.folder / "copy.ipynb")
    lab.page.evaluate(OPEN_BESIDE, "copy.ipynb")
    expect(lab.page.locator(".jl-still")).to_have_count(2)
    expect(lab.page.locator(".jl-still:visible")).to_have_count(1)


@pytest.mark.full
def test_an_untrusted_notebook_shows_its_saved_pictures(host):
    picture = jl.picture(jl.Schedule([[4, 1], [2, 3]], (2, 1)))
    data, _ = picture._repr_mimebundle_()
    data["text/html"] += '<script id="only-if-trusted"></script>'
    notebook = notebook_of(["picture"])
    notebook.cells[0].outputs = [nbformat.v4.new_output("display_data", data)]
    nbformat.write(notebook, host.folder / "untrusted.ipynb")
    host.switch_to("untrusted.ipynb")
    image = host.page.get_by_alt_text(repr(picture))
    expect(image).to_be_visible()
    expect(image).to_have_js_property("naturalWidth", 840, timeout=5000)
    expect(host.page.locator("#only-if-trusted")).to_have_count(0)
