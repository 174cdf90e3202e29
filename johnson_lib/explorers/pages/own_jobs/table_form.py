"""Where a table is pasted or uploaded, and its reading corrected."""

from collections.abc import Callable
from functools import partial

import ipywidgets as widgets

from ....errors import ShopError
from ....reading.advice import Advice
from ....reading.options import Options
from ....reading.reader import Reading, interpret, numbers_found, parts_in
from ....support.limits import MOST_UPLOAD_BYTES
from ...controls import button, menu, toolbar, watch
from ...widgets.files import upload_button
from ..table_advice import in_the_form

_GUESS = ("guess", "")
_SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "spaces": " ", "bar": "|"}


def _box(label: str, example: str, width: int) -> widgets.Text:
    return widgets.Text(
        description=label,
        placeholder=example,
        continuous_update=False,
        layout={"width": f"{width}px"},
    )


class TableForm:
    """A box for a table, and the corrections to its reading.

    It calls `changed` whenever there is something new to read, and never alters the text.
    """

    def __init__(self, text: str, changed: Callable[[], None]) -> None:
        self._changed, self._busy = changed, False
        self._file_name = ""
        self._jobs_in = "rows"
        self.box = widgets.Textarea(text, description="Table", rows=6, layout={"width": "99%"})
        self._corrections = {
            "jobs_in": menu("Jobs in", [_GUESS, ("rows", "rows"), ("columns", "columns")]),
            "sheet": menu("Sheet or instance", [_GUESS]),
            "route": _box("Route", "2, 1", 240),
            "rows": _box("Rows", "2-6", 130),
            "columns": _box("Columns", "2-3", 150),
            "separator": menu("Separator", [_GUESS, *_SEPARATORS.items()]),
            "decimal": menu("Decimal", [_GUESS, ("point", "."), ("comma", ",")]),
            "encoding": _box("Encoding", "cp1250", 170),
        }
        for name, control in self._corrections.items():
            watch(control, partial(self._take_correction, name))
        actions = [
            button("Read the table", self._take_text),
            upload_button("Upload a file", self._take_file),
        ]
        self.widget = widgets.VBox([self.box, toolbar(actions)])
        fields = [*self._corrections.values(), button("Clear the corrections", self._clear)]
        self.fold = widgets.Accordion([toolbar(fields)])
        self.fold.set_title(0, "Corrections: sheet, rows, columns, separator, encoding")
        self.fold.selected_index = None
        self._source: str | bytes | None = text
        self._text_seen = text  # what was in the box when the source was chosen
        self._list_parts()

    @property
    def source_name(self) -> str:
        return f"the file {self._file_name}" if self._file_name else "your table"

    def start_from(self, text: str) -> None:
        """Put this text in the box, with no file and no corrections. It does not call `changed`."""
        self.box.value = text
        self._file_name, self._source, self._text_seen = "", text, text
        self._list_parts()
        self._drop_corrections()

    def read(self) -> Reading:
        """Read the table. Corrections is open afterwards if it is in use, or a note names it."""
        self.fold_up()
        if self._source is None:
            raise ShopError(
                f"It is over {MOST_UPLOAD_BYTES // 10**6} MB, the most that this button can send. "
                "Drag it into Jupyter's list of files, and use jl.read_shop."
            )
        reading = interpret(self._source, self._options(), self._advise)
        self._jobs_in = reading.jobs_in
        return reading

    def is_refused(self) -> bool:
        try:
            interpret(self._source or "", Options())
        except ShopError:
            return True
        return False

    def numbers(self) -> list[str]:
        return numbers_found(self._source or "", self._options())

    def fold_up(self) -> None:
        """Hide the corrections, unless some are in use."""
        in_use = any(c.value for name, c in self._corrections.items() if name != "jobs_in")
        self.fold.selected_index = 0 if in_use else None

    def _advise(self, advice: Advice) -> str:
        if advice.keyword != "jobs_in":  # that has a button of its own
            self.fold.selected_index = 0
        return in_the_form(advice)

    def _options(self) -> Options:
        return Options(**{name: field.value or None for name, field in self._corrections.items()})

    def _tell(self) -> None:
        if not self._busy:
            self._changed()

    def _take_correction(self, name: str) -> None:
        """If a new table has been pasted but not read yet, the correction is meant for that one."""
        if not self._busy and self.box.value != self._text_seen:
            self._change_source("", self.box.value, keeping=name)
        self._tell()

    def _take_text(self) -> None:
        self._change_source("", self.box.value)
        self._tell()

    def _take_file(self, name: str, content: bytes | None) -> None:
        self._change_source(name, content)
        self._tell()

    def _change_source(self, file_name: str, source: str | bytes | None, keeping: str = "") -> None:
        """A correction is for one table only."""
        if source != self._source:
            self._drop_corrections(keeping)
        self._file_name, self._source, self._text_seen = file_name, source, self.box.value
        self._list_parts()

    def _list_parts(self) -> None:
        try:
            names = [part.name for part in parts_in(self._source or "", Options(), [])]
        except ShopError:
            names = []  # reading it will say why
        sheets = self._corrections["sheet"]
        options = (_GUESS, *((name[:30], number) for number, name in enumerate(names, 1)))
        if options != tuple(sheets.options):
            self._busy = True
            sheets.options, sheets.index = options, 0
            self._busy = False
        sheets.disabled = len(names) < 2

    def swap(self) -> None:
        """Read the table that is shown the other way round, whatever is in the box by now."""
        jobs_in = self._corrections["jobs_in"]
        self._busy = True
        jobs_in.value = "columns" if (jobs_in.value or self._jobs_in) == "rows" else "rows"
        self._busy = False
        self._tell()

    def _clear(self) -> None:
        self._drop_corrections()
        self._tell()

    def _drop_corrections(self, keeping: str = "") -> None:
        self._busy = True
        for name, control in self._corrections.items():
            if name != keeping:
                control.value = ""
        self._busy = False
