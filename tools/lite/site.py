"""Build the site: JupyterLite, the course's notebooks as they are, and what they import."""

import hashlib
import json
import os
import shutil
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from jupyter_core.paths import jupyter_path

from johnson_lib.course_files import copy_course
from johnson_lib.explorers.widgets.widget import browser_file

from . import pyodide
from .commands import PIP, run
from .downloads import BUILD, kept_folder
from .wheels import write_wheels

HERE = Path(__file__).parent
KERNEL = "@jupyterlite/pyodide-kernel-extension"
EXTENSIONS = (
    KERNEL,
    "@jupyter-widgets/jupyterlab-manager",
    "anywidget",
    "@deathbeds/jupyterlab-deck",
    "@deathbeds/jupyterlab-fonts",
)
# JupyterLite would install these one by one. static/python.js has loaded what is needed of them.
_KERNEL_PACKAGES = ["micropip", "piplite", "ipykernel", "comm", "pyodide-kernel", "jedi", "ipython"]
_KERNEL_WHEELS = ("ipykernel", "pyodide_kernel")
_SETTINGS = {
    "@jupyterlab/mainmenu-extension:plugin": {
        # In a page with no server, this prints a page that does not exist.
        "menus": [
            {"id": "jp-mainmenu-file", "items": [{"command": "apputils:print", "disabled": True}]}
        ],
    },
    "@jupyterlab/docmanager-extension:plugin": {
        "autosave": False,  # static/notebook.js saves instead
        "defaultViewers": {"markdown": "Markdown Preview"},
    },
    "@jupyterlab/notebook-extension:tracker": {
        "kernelShutdown": True,  # on closing a notebook, since each is a whole Python in memory
        "windowingMode": "none",  # or a widget that scrolls out of sight is taken off the page
    },
}


def page_of(notebook: str) -> str:
    """The address, within the site, that opens a notebook."""
    return f"lab/index.html?path={quote(notebook)}"


def build_site(site: Path, runtime: Sequence[Path] = ()) -> None:
    """`runtime` is the files of a Pyodide to bundle. With none, browsers fetch its release."""
    tools = installed_tools(HERE / "requirements.txt")
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        copy_course(scratch / "files")
        wheels = write_wheels(scratch / "wheels")
        (scratch / "jupyter-lite.json").write_text(json.dumps(_settings()))
        _run_jupyterlite(tools, scratch, site.absolute())
        shutil.copytree(scratch / "wheels", site / "wheels")
    for file in runtime:
        (site / "pyodide").mkdir(exist_ok=True)
        shutil.copyfile(file, site / "pyodide" / file.name)
    _write_settings(site, wheels, "pyodide/" if runtime else pyodide.RELEASE)
    _add_to_the_page(site)


def _write_settings(site: Path, wheels: Sequence[Path], runtime_address: str) -> None:
    addresses = [f"wheels/{wheel.name}" for wheel in wheels]
    for name in _KERNEL_WHEELS:
        (wheel,) = site.glob(f"extensions/{KERNEL}/static/pypi/{name}-*.whl")
        addresses.append(wheel.relative_to(site).as_posix())
    settings = {"RUNTIME": runtime_address, "PACKAGES": pyodide.PACKAGES, "WHEELS": addresses}
    settings["FIRST_NOTEBOOK"] = min(path.name for path in site.glob("files/*.ipynb"))
    lines = [f"export const {name} = {json.dumps(value)};\n" for name, value in settings.items()]
    (site / "settings.js").write_text("".join(lines))


def _add_to_the_page(site: Path) -> None:
    shutil.copytree(HERE / "static", site, dirs_exist_ok=True, ignore=shutil.ignore_patterns("__*"))
    (site / "phone.css").write_text(browser_file("phone.css"), "utf-8")  # for stills, before a run
    page, ours = site / "lab" / "index.html", (HERE / "notice.html").read_text("utf-8")
    page.write_text(page.read_text("utf-8").replace("</body>", f"{ours}</body>"), "utf-8")


def installed_tools(pins: Path) -> Path:
    """They get a folder of their own, or the ordinary JupyterLab would load their extension too."""

    def install(folder: Path) -> None:
        run([*PIP, "install", "--no-deps", "--target", str(folder), "-r", str(pins)])

    digest = hashlib.sha256(pins.read_bytes()).hexdigest()[:8]
    return kept_folder(BUILD / f"jupyterlite-{digest}", install)


def _extension(name: str, tools: Path) -> str:
    folders = [tools / "share/jupyter/labextensions", *map(Path, jupyter_path("labextensions"))]
    for folder in folders:
        if (folder / name).is_dir():
            return str(folder / name)
    sys.exit(f"The site was not built: the JupyterLab extension {name} is not installed.")


def _settings() -> dict[str, Any]:
    kernel = {
        "pyodideUrl": "./python.js",
        "disablePyPIFallback": True,
        "loadPyodideOptions": {"packages": _KERNEL_PACKAGES},
    }
    return {
        "jupyter-lite-schema-version": 0,
        "jupyter-config-data": {
            "exposeAppInBrowser": True,
            # Only the notebook in the address is opened, since each would start a Python.
            "enableMemoryStorage": True,
            "workspacesStorageDrivers": ["memoryStorageDriver"],
            "contentsStorageDrivers": ["asyncStorage"],  # IndexedDB, and never only memory
            "litePluginSettings": {f"{KERNEL}:kernel": kernel},
            "settingsOverrides": _SETTINGS,
        },
    }


def _run_jupyterlite(tools: Path, scratch: Path, site: Path) -> None:
    options = {
        "apps": ["lab"],
        "contents": ["files"],
        "federated_extensions": [_extension(name, tools) for name in EXTENSIONS],
        "ignore_sys_prefix": True,
        "no_sourcemaps": True,
        "output_dir": str(site),
    }
    (scratch / "jupyter_lite_config.json").write_text(json.dumps({"LiteBuildConfig": options}))
    environment = {**os.environ, "PYTHONPATH": str(tools)}
    run([sys.executable, "-m", "jupyterlite_core", "build"], cwd=scratch, env=environment)
