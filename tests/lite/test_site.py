"""The site as far as it can be tested with no Pyodide."""

import hashlib
import json
import re
import shutil

import pytest
from playwright.sync_api import expect

from tools.book.__main__ import main
from tools.browser.live_lab import IN_FRONT
from tools.lite import pyodide
from tools.lite.site import build_site, page_of
from tools.lite.visit import serving, visiting

from ..browser.conftest import chromium
from .trials import NAMES

TYPE = "s => jupyterapp.shell.currentWidget.model.cells.get(1).sharedModel.setSource(s)"
STORED = """jupyterapp.serviceManager.contents.get("my_work.ipynb", { content: true })
  .then(JSON.stringify)"""


@pytest.fixture
def release(tmp_path):
    """A folder laid out as Pyodide's, where each package needs one more, and one is not needed."""
    packages = {}
    for name in (*pyodide.PACKAGES, "matplotlib", "needed-too", "spare"):
        (tmp_path / f"{name}.whl").write_text(name)
        digest = hashlib.sha256(name.encode()).hexdigest()
        packages[name] = {"file_name": f"{name}.whl", "sha256": digest, "depends": ["Needed_too"]}
    for name in pyodide.RUNTIME:
        (tmp_path / name).touch()
    lock = {"info": {"abi_version": pyodide.ABI}, "packages": packages}
    (tmp_path / "pyodide-lock.json").write_text(json.dumps(lock))
    return tmp_path


def test_only_what_is_needed_is_bundled(release):
    assert set(release.iterdir()) - set(pyodide.needed_files(release)) == {release / "spare.whl"}


@pytest.mark.parametrize(
    ("name", "content", "told"),
    [
        ("pyodide-lock.json", None, "has no pyodide-lock.json"),
        ("pyodide-lock.json", '{"info": {"abi_version": "0"}, "packages": {}}', "another version"),
        ("needed-too.whl", None, "lacks needed-too.whl"),
        ("numpy.whl", "half of it", "numpy.whl is damaged"),
    ],
)
def test_a_wrong_folder_is_refused(release, capsys, name, content, told):
    (release / name).unlink()
    if content:
        (release / name).write_text(content)
    with pytest.raises(SystemExit):
        main(["--pyodide", str(release)])
    assert told in capsys.readouterr().err


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lite") / "live"
    build_site(folder)
    return folder


@pytest.mark.full
def test_it_has_every_notebook_and_fetches_only_pyodides_own_release(site):
    listed = json.loads((site / "api/contents/all.json").read_bytes())["content"]
    assert sorted(file["name"] for file in listed) == sorted([*NAMES, "manual"])
    settings = (site / "settings.js").read_text()
    assert re.findall(r'https?:[^"]*', settings) == [pyodide.RELEASE]
    assert {site / name for name in re.findall(r'"(wheels/.*?)"', settings)} == set(
        site.glob("wheels/*")
    )


@pytest.fixture(scope="module")
def visit(site):
    """The site in a browser that cannot fetch Python."""
    config = shutil.copytree(site, site.with_name("offline")) / "settings.js"
    config.write_text(config.read_text().replace(pyodide.RELEASE, "missing/"))
    with (
        chromium() as browser,
        serving(site.parent) as address,
        visiting(browser, f"{address}offline/") as made,
    ):
        made.page.goto(made.url + page_of("my_work.ipynb"))
        yield made


@pytest.mark.full
def test_in_a_browser_the_page_tells_of_trouble_saves_and_follows_links(visit):
    page, notice = visit.page, visit.page.locator("#course-notice")
    expect(notice).to_contain_text("Python could not be started")
    page.get_by_role("button", name="Hide this notice").click()
    expect(notice).to_be_hidden()

    page.evaluate(TYPE, "typed = 1")
    page.wait_for_function("!jupyterapp.shell.currentWidget.model.dirty")
    assert "typed = 1" in page.evaluate(STORED)

    visit.write("my_work.ipynb", ["from another tab"])
    page.evaluate(TYPE, "typed = 2")
    expect(notice).to_contain_text("changed in another tab")
    assert "from another tab" in page.evaluate(STORED)

    visit.command("docmanager:open", path="manual/README.md")
    page.locator(".jp-MarkdownViewer").get_by_role("link", name="Start here").first.click()
    expect(page.locator(f"{IN_FRONT} h1")).to_contain_text("Start here")
