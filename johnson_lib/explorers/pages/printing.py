"""A page to print or hand in. Jupyter's own ways to print differ, and the site has none."""

import ipywidgets as widgets

from ...exercises.problem_sets.problem_pages import document
from ...exercises.problem_sets.problem_sets import file_name
from ..widgets.files import Download, download_button
from ..widgets.live import Live

_STYLE = "<style>img { max-width: 100%; } h3, h4 { break-after: avoid; }</style>"
_NAME = "<p>Name: ______________________________</p>"


def print_button(title: str, output: Live) -> widgets.Widget:
    """It downloads the output's saved form as one HTML file, which needs no network."""

    def make() -> Download:
        html = output.still()[0]["text/html"].replace("<details", "<details open")
        page = document(title, [_STYLE + _NAME + html])
        return Download(f"{file_name(title)}.html", "text/html", page.encode(errors="replace"))

    return download_button("Download a page to print", make)
