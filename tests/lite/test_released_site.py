"""Work that the site of release 1.0 kept in a browser opens in today's, at the same address."""

import os
import shutil
import subprocess
import sys
from base64 import b64encode
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tools.lite.site import installed_tools
from tools.lite.visit import serving, visiting

from ..browser.test_kept_work import shown
from ..released.test_saved_with_version_3 import DONE, NOTEBOOK, SAVED

pytestmark = pytest.mark.full

# As that site's kernel did: a backup was a file of bytes, in a folder that was made and renamed.
_STORE = """async ([notebook, backups]) => {
  const { contents } = jupyterapp.serviceManager;
  const content = JSON.parse(notebook);
  await contents.save("04_interchange.ipynb", { type: "notebook", format: "json", content });
  await contents.rename((await contents.newUntitled({ type: "directory" })).path, ".my_work");
  for (const [name, content] of Object.entries(backups)) {
    await contents.save(".my_work/.1.draft", { type: "file", format: "base64", content });
    await contents.rename(".my_work/.1.draft", `.my_work/${name}`);
  }
}"""


def build_the_old_jupyterlite(site, scratch):
    tools = installed_tools(Path(__file__).with_name("released_requirements.txt"))
    scratch.mkdir()
    config = '{"jupyter-config-data": {"exposeAppInBrowser": true}}'
    (scratch / "jupyter-lite.json").write_text(config)
    command = [sys.executable, "-m", "jupyterlite_core", "build", "--output-dir", str(site)]
    command += ["--apps", "lab", "--ignore-sys-prefix", "--no-sourcemaps"]
    environment = {**os.environ, "PYTHONPATH": str(tools)}
    subprocess.run(command, cwd=scratch, env=environment, check=True, capture_output=True)


def test_it_opens_whole_in_one_browser(browser, built_book, tmp_path):
    site = tmp_path / "host" / "live"
    build_the_old_jupyterlite(site, tmp_path / "scratch")
    backups = {path.name: b64encode(path.read_bytes()).decode() for path in SAVED.glob("my_work/*")}
    with serving(site.parent) as address, visiting(browser, f"{address}live/") as visit:
        visit.page.context.route("**/*", lambda route: route.continue_())  # turns off the cache
        visit.page.goto(f"{visit.url}lab/index.html")
        visit.page.wait_for_selector(".jp-Launcher")
        visit.page.evaluate(_STORE, [NOTEBOOK.read_text("utf-8"), backups])
        visit.close_the_tab()

        shutil.rmtree(site)
        shutil.copytree(built_book / "live", site)
        visit.open("my_work.ipynb")
        for line in DONE:
            expect(shown(visit, ".jl-explorer")).to_contain_text(line)
        visit.page.get_by_role("button", name="Get the newer lesson").first.click()
        expect(visit.page.get_by_role("button", name="Get the newer lesson")).to_have_count(0)
        visit.switch_to("04_interchange.ipynb")
        visit.wait_until_run()
        expect(shown(visit, ".jp-Notebook")).to_contain_text("left = shorter(7, 4)")
        visit.switch_to("practice.ipynb")
        expect(shown(visit, "[name=makespan]")).to_have_value("4321")
