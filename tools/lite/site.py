"""Build the site: JupyterLite, the course's notebooks as they are, and what they import."""

import hashlib
import json
import os
import shutil
import subprocess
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
from .wheels import STARTUP, write_wheels

HERE = Path(__file__).parent
BUILD = HERE.parent.parent / "build"
KERNEL = "@jupyterlite/pyodide-kernel-extension"
EXTENSIONS = (
    KERNEL,
    "@jupyter-widgets/jupyterlab-manager",
    "anywidget",
    "@deathbeds/jupyterlab-deck",
    "@deathbeds/jupyterlab-fonts",
)
# Pyodide finds a wheel from its worker's script, which is in extensions/KERNEL/static/.
_ROOT_FROM_WORKER = "../../../.."
_SETTINGS = {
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
    tools = _installed_tools()
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        copy_course(scratch / "files")
        wheels = write_wheels(scratch / "wheels")
        settings = _settings(wheels, "./pyodide/pyodide.js" if runtime else pyodide.RELEASE)
        (scratch / "jupyter-lite.json").write_text(json.dumps(settings))
        _run_jupyterlite(tools, scratch, site.absolute())
        shutil.copytree(scratch / "wheels", site / "wheels")
    for file in runtime:
        (site / "pyodide").mkdir(exist_ok=True)
        shutil.copyfile(file, site / "pyodide" / file.name)
    _add_to_the_page(site)


def _add_to_the_page(site: Path) -> None:
    shutil.copytree(HERE / "static", site, dirs_exist_ok=True)
    (site / "phone.css").write_text(browser_file("phone.css"), "utf-8")  # for stills, before a run
    page, ours = site / "lab" / "index.html", (HERE / "notice.html").read_text("utf-8")
    page.write_text(page.read_text("utf-8").replace("</body>", f"{ours}</body>"), "utf-8")


def _installed_tools() -> Path:
    """They get a folder of their own, or the ordinary JupyterLab would load their extension too."""
    pins = HERE / "requirements.txt"
    folder = BUILD / f"jupyterlite-{hashlib.sha256(pins.read_bytes()).hexdigest()[:8]}"
    if not folder.exists():
        BUILD.mkdir(exist_ok=True)
        with tempfile.TemporaryDirectory(dir=BUILD) as scratch:
            whole = Path(scratch, "tools")
            pip = [sys.executable, "-m", "pip", "--disable-pip-version-check", "install"]
            _run([*pip, "--no-deps", "--target", str(whole), "-r", str(pins)])
            whole.rename(folder)
    return folder


def _extension(name: str, tools: Path) -> str:
    folders = [tools / "share/jupyter/labextensions", *map(Path, jupyter_path("labextensions"))]
    for folder in folders:
        if (folder / name).is_dir():
            return str(folder / name)
    sys.exit(f"The site was not built: the JupyterLab extension {name} is not installed.")


def _settings(wheels: Sequence[Path], runtime_address: str) -> dict[str, Any]:
    ours = [f"{_ROOT_FROM_WORKER}/wheels/{wheel.name}" for wheel in wheels]
    kernel = {
        "pyodideUrl": runtime_address,
        "disablePyPIFallback": True,
        "loadPyodideOptions": {
            "packages": [*pyodide.PACKAGES, *ours],
            "env": {"PYTHONSTARTUP": f"{pyodide.SITE_PACKAGES}/{STARTUP}"},
        },
    }
    return {
        "jupyter-lite-schema-version": 0,
        "jupyter-config-data": {
            "exposeAppInBrowser": True,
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
    _run([sys.executable, "-m", "jupyterlite_core", "build"], cwd=scratch, env=environment)


def _run(command: Sequence[str], **options: Any) -> None:
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options)
    if done.returncode:
        sys.exit(f"{done.stdout.decode(errors='replace')}\nThe site was not built: see above.")
