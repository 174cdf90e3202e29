"""Imported by the browser's Python as it starts, and by nothing here."""

import gc
import importlib
import io
import json
import logging
import re
import sys
import zipfile
from pathlib import Path
from types import ModuleType
from typing import Any

# The course draws its own pictures. These are fetched only when something imports them.
FETCHED_LATE = {"matplotlib": "matplotlib", "mpl_toolkits": "matplotlib", "PIL": "pillow"}

_SITE_PACKAGES = Path(__file__).parent
# Unpacking is slow. Little of these is ever used, so Python imports them from the wheel itself.
_LEFT_PACKED = ("pygments", "prompt_toolkit", "wcwidth", "openpyxl")
_NEVER_USED = re.compile(r"/tests/|\.(pyi|h|a)$")


def install(file_name: str, wheel: Any) -> None:
    """`wheel` is the file's bytes, as JavaScript holds them."""
    if file_name.startswith(_LEFT_PACKED):
        (_SITE_PACKAGES / file_name).write_bytes(wheel.to_bytes())
        sys.path.append(str(_SITE_PACKAGES / file_name))
        return
    with zipfile.ZipFile(io.BytesIO(wheel.to_bytes())) as archive:
        used = [name for name in archive.namelist() if not _NEVER_USED.search(name)]
        archive.extractall(_SITE_PACKAGES, used)
    importlib.invalidate_caches()


def _stand_in(name: str, **contents: Any) -> ModuleType:
    sys.modules[name] = ModuleType(name)
    vars(sys.modules[name]).update(contents)
    return sys.modules[name]


async def _instead_of_pip(arguments: list[str]) -> str:
    return "print('This site has no pip. If Pyodide has the package, just import it.')"


class LateFinder:
    """JupyterLite fetches what a cell imports, but not what a library imports, as `gantt` does."""

    def __init__(self, fetch_package: Any) -> None:
        self._fetch_package = fetch_package

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Any:
        if name not in FETCHED_LATE:
            return None
        if failure := self._fetch_package(FETCHED_LATE[name]):
            raise ModuleNotFoundError(failure, name=name)
        return importlib.machinery.PathFinder.find_spec(name)


def _start_ipython() -> None:
    # IPython's terminal program and JupyterLite's installer take seconds to load, for no use here.
    _stand_in("IPython.terminal.embed", embed=None)
    commands = _stand_in("piplite.cli", get_transformed_code=_instead_of_pip)
    _stand_in("piplite", piplite=_stand_in("piplite.piplite"), cli=commands)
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
    gc.disable()  # all that is imported stays, so a search for garbage would only waste time
    _start_ipython()
    _keep_none_in_messages()
    for name in ("numpy", "johnson_lib.explorers", "johnson_lib.exercises"):
        importlib.import_module(name)
    gc.freeze()
    gc.enable()
    sys.meta_path.append(LateFinder(fetch_package))
    # Each kernel is new to matplotlib, which would say in red that it is listing its fonts.
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
