"""A scene as a saved picture: a notebook output that still shows when no kernel is running."""

import os
from base64 import b64encode
from html import escape
from typing import Any

from ..support.markup import html_block
from .scene import Scene
from .svg import to_svg

# With this environment variable set, each picture also has a PNG copy, for viewers that show no
# HTML. The course's own notebooks are saved that way. It is off by default: it needs matplotlib.
ADD_PNG = "JOHNSON_ADD_PNG"


class Still:
    """A picture that a notebook shows and saves, with alt text that states its numbers."""

    def __init__(self, scene: Scene, details: str = "") -> None:
        """`details` are added to the alt text, but not to the short text that `repr` gives."""
        self._scene, self._details = scene, details

    def png(self) -> bytes:
        from .axes import to_png  # matplotlib loads only when it is needed

        return to_png(self._scene)

    def svg(self) -> str:
        return to_svg(self._scene)

    def __repr__(self) -> str:
        return self._scene.description

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, Any]]:
        width = round(self._scene.width)
        # An untrusted notebook hides an SVG output and an <svg> element, but it shows an <img>.
        source = f"data:image/svg+xml;base64,{b64encode(self.svg().encode()).decode()}"
        alt = f"{self!r} {self._details}".strip()
        image = f'<img alt="{escape(alt)}" width="{width}" src="{source}">'
        data = {"text/html": html_block(image), "text/plain": repr(self)}
        if not os.environ.get(ADD_PNG):
            return data, {}
        data["image/png"] = b64encode(self.png()).decode()
        return data, {"image/png": {"width": width, "alt": alt}}
