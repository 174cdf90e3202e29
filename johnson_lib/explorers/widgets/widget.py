"""The base of every widget that has code of ours in the browser."""

from importlib.resources import files
from typing import Any
from uuid import uuid4

import anywidget
import traitlets


def browser_file(name: str, package: str | None = __package__) -> str:
    """The text of a script or a style sheet that lies in the folder of `package`."""
    return files(package or "").joinpath(name).read_text("utf-8")


class BrowserWidget(anywidget.AnyWidget):
    """An anywidget that starts however slow the page is, and says when it has.

    A subclass sets `_esm` to a script that ends in `export default { render }`. That script may
    call what widget.js defines.
    """

    own_id = traitlets.Unicode().tag(sync=True)

    def __init_subclass__(cls, **options: Any) -> None:
        # anywidget itself makes a further subclass, in which the script has become a trait.
        if isinstance(vars(cls).get("_esm"), str):
            own_script = cls._esm.replace("export default", "const ownWidget =")
            cls._esm = f"{own_script}\n{browser_file('widget.js')}"
        super().__init_subclass__(**options)

    def __init__(self, **state: Any) -> None:
        # Both go in the first message, since a slow page loses the ones that follow it.
        own_id = uuid4().hex
        super().__init__(model_id=own_id, own_id=own_id, _dom_classes=["jl-widget"], **state)
