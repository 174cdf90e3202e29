import shutil

import nbformat
from playwright.sync_api import expect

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
