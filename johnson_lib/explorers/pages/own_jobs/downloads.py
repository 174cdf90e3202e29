"""Buttons that download a schedule as a table or as a picture."""

from collections.abc import Callable
from functools import partial

import ipywidgets as widgets

from ....charts import picture
from ....reading import schedule_csv
from ....schedule import Schedule
from ...controls import toolbar
from ...widgets.files import Download, download_button

_KINDS: dict[str, tuple[str, Callable[[Schedule], bytes]]] = {
    "csv": ("text/csv", lambda plan: schedule_csv(plan).encode("utf-8-sig", "replace")),
    "png": ("image/png", lambda plan: picture(plan).png()),
    "svg": ("image/svg+xml", lambda plan: picture(plan).svg().encode()),
}


def download_buttons(current: Callable[[], Schedule], *others: widgets.Widget) -> widgets.Widget:
    def make(kind: str) -> Download:
        media_type, content_of = _KINDS[kind]
        return Download(f"schedule.{kind}", media_type, content_of(current()))

    buttons = [download_button(f"Download {kind.upper()}", partial(make, kind)) for kind in _KINDS]
    return toolbar([*others, *buttons])
