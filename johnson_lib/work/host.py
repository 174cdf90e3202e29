"""Which notebook and cell this kernel is running. Each host tells a different part of that."""

import os
import sys
from pathlib import Path
from typing import Any, NamedTuple

IN_A_BROWSER = sys.platform == "emscripten"


class Cell(NamedTuple):
    """`given` is the host's name for the cell, if it has one. `run` is new each time it runs."""

    given: str = ""
    code: str = ""
    run: str = ""

    @property
    def key(self) -> str:
        return self.given or self.code

    @property
    def id(self) -> str:
        """Its id in the saved notebook. VS Code gives an address instead, so then it is empty."""
        return "" if ":" in self.given else self.given


def _shell() -> Any:
    from IPython import get_ipython  # a plain script need not wait for IPython to load

    return get_ipython()


def _request() -> dict[str, Any]:
    kernel = getattr(_shell(), "kernel", None)
    return (kernel.get_parent() or {}) if kernel else {}


def has_kernel() -> bool:
    return hasattr(_shell(), "kernel")


def running_cell() -> Cell | None:
    request = _request()
    if request.get("header", {}).get("msg_type") != "execute_request":
        return None
    metadata = request.get("metadata", {})
    given = metadata.get("cellId") or metadata.get("colab", {}).get("cell_id") or ""
    return Cell(given, request["content"]["code"], request["header"]["msg_id"])


def is_attended() -> bool:
    """Whether a person is there. nbval and nbclient say that nobody could answer `input()`."""
    return has_kernel() and _request().get("content", {}).get("allow_stdin", True)


def named_notebook() -> Path | None:
    """The path that the host gave when the kernel started. It may have been renamed since."""
    variables = getattr(_shell(), "user_ns", {})
    named = variables.get("__vsc_ipynb_file__") or os.environ.get("JPY_SESSION_NAME", "")
    if IN_A_BROWSER:  # the course's site sends the path with each cell
        named = Path(_request().get("metadata", {}).get("notebookPath", "")).name
    if not named.endswith(".ipynb"):  # a console has a name too
        return None
    path = Path(named)
    # Some servers give the path from their root, and start the kernel beside the notebook.
    if path.is_file() or (path.is_absolute() and path.parent.is_dir()):
        return path.absolute()
    return Path.cwd() / path.name
