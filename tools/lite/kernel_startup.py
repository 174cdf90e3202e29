"""Imported by the browser's Python as it starts, and by nothing here."""

import importlib
import json
import logging
import sys
from types import ModuleType
from typing import Any

# The course draws its own pictures. These are fetched only when something imports them.
FETCHED_LATE = {"matplotlib": "matplotlib", "mpl_toolkits": "matplotlib", "PIL": "pillow"}


class LateFinder:
    """JupyterLite fetches what a cell imports, but not what a library imports, as `gantt` does."""

    def __init__(self, fetch_package: Any) -> None:
        self._fetch_package = fetch_package

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Any:
        if name not in FETCHED_LATE:
            return None
        if failure := self._fetch_package(FETCHED_LATE[name]):
            raise ModuleNotFoundError(failure, name=name)
        importlib.invalidate_caches()
        return importlib.machinery.PathFinder.find_spec(name)


def _start_ipython() -> None:
    # IPython would load its terminal program too, which takes seconds and has no use in a page.
    terminal: Any = ModuleType("IPython.terminal.embed")
    terminal.embed = None
    sys.modules[terminal.__name__] = terminal
    import pyodide_kernel

    pyodide_kernel.ipython_shell.Completer.use_jedi = False
    # Each look into the notebook's folder asks the browser's storage, so look there last.
    sys.path.sort(key=lambda folder: folder == "")


def _keep_none_in_messages() -> None:
    """Pyodide makes None `undefined`, which JSON drops. A widget would never hear of it."""
    import comm
    from js import JSON
    from pyodide_kernel.comm import Comm
    from pyodide_kernel.jsonutil import json_clean

    class CommThatKeepsNone(Comm):
        def publish_msg(self, msg_type: str, data: Any = None, *rest: Any, **options: Any) -> None:
            in_javascript = JSON.parse(json.dumps(json_clean(data or {})))
            super().publish_msg(msg_type, in_javascript, *rest, **options)

    comm.create_comm = CommThatKeepsNone


def start(fetch_package: Any) -> None:
    """Import all that a lesson will need, so that a Python that waits for one is ready for it."""
    _start_ipython()
    _keep_none_in_messages()
    for name in ("numpy", "johnson_lib.explorers", "johnson_lib.exercises"):
        importlib.import_module(name)
    sys.meta_path.append(LateFinder(fetch_package))
    # Each kernel is new to matplotlib, which would say in red that it is listing its fonts.
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
