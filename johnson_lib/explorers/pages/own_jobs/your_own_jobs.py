"""A student's own table: pasted, uploaded or typed, and then scheduled."""

from html import escape

import ipywidgets as widgets

from ....charts.gantt_chart import gantt_scene
from ....charts.report import working_html
from ....charts.scene import Scene
from ....charts.still import Still
from ....errors import ShopError
from ....shop import Shop
from ....solving.progress import progress_shown_by
from ....solving.solver import Solution, solve
from ....support.markup import html_block, html_table
from ....support.validation import checked_seconds
from ....work import host
from ....work.entries import TableWork
from ....work.tables import key_for_table
from ...explorer import Explorer
from ...picture import Picture
from ...time_sliders import TimeSliders
from ...widgets.live import Bundle, close_all
from ...widgets.panel import Panel
from ..keeping import Recorded
from ..printing import print_button
from ..work_notes import note
from .downloads import download_buttons
from .draft import Draft
from .offer import Offer
from .table_editor import EMPTY, MOST_JOBS_SHOWN, TableEditor
from .table_form import TableForm

EXAMPLE = "Job,Cut,Sew\nCoat,4,5.5\nShirt,3,1\nDress,7,4\nJeans,2.5,6"
_NOT_THE_TEXT = "I cannot read the text in the box, so what follows is not about it. Your table has"


def fits_sliders(shop: Shop) -> bool:
    n, m = shop.ticks.shape
    return n <= 10 and m <= 5 and n * m <= 30 and shop.in_units(1) >= 1e-6


def _summary(shop: Shop) -> str:
    route = [name[:40] for name in shop.machines[:8]]
    if len(shop.machines) > len(route):
        route.append("...")
    return f"{shop.size_in_words}: {' → '.join(route)}."


class OwnJobs(Recorded):
    """The form, the table that was read from it, and the schedule with its reasons."""

    def __init__(self, table: str, time_limit: float) -> None:
        self._time_limit, self._starting_table = time_limit, table
        self._cell, self._key = host.running_cell() or host.Cell(), ""
        self._form = TableForm(table, self._on_reading)
        self._editor = TableEditor(self._on_editing, self._swap)
        self._offer = Offer(self._editor.change)
        self._status, self._progress = Panel(), Panel()
        self._answer, self._working = Panel(patient=True), Panel(patient=True)
        self._working.add_class("jl-working")
        self._chart = widgets.VBox()
        self._explorer: Explorer | None = None
        self._own: Solution | None = None  # of the table itself, wherever the sliders have gone
        downloads = download_buttons(
            lambda: self._best.schedule, print_button("Your own jobs", self)
        )
        self._result = widgets.VBox([self._chart, self._answer, downloads, self._working])
        tables = widgets.HBox([self._form.widget, self._editor.widget]).add_class("jl-beside")
        told = [self._status, self._offer.widget, self._form.fold, self._progress]
        super().__init__([tables, *told, self._result])
        self.restore()

    def restore(self) -> None:
        others = (page for page in self.neighbours() if isinstance(page, OwnJobs))
        in_use = {page._key for page in others if page is not self}
        self._key = key_for_table(self.record, self._cell, self._starting_table, in_use)
        work = self.find(TableWork, self._key)
        self._first_cell = work.cell if work and work.cell else self._cell.key  # its key's cell
        self._form.start_from(work.text if work else self._starting_table)
        if work:
            self._editor.show(Draft(work.cells))
            if work.text.strip() and self._form.is_refused():
                self._take_edits(_NOT_THE_TEXT)
            else:
                self._take_edits("I brought back your table:")
        else:
            self._read()

    def _on_reading(self) -> None:
        self._read()
        self._keep()

    def _on_editing(self) -> None:
        self._take_edits("Your table has")
        self._keep()

    def _swap(self) -> None:
        """A table as it was read is read the other way round, which also settles its note."""
        if self._as_read:
            self._form.swap()
        else:
            self._editor.change(self._editor.draft.swapped())

    def _read(self) -> None:
        self._forget_the_answer()
        try:
            shop, _, notes = self._form.read()
        except ShopError as error:
            told = f"I could not read {self._form.source_name}. {error}"
            if self._editor.draft != EMPTY:
                told += " The table of cells is still your earlier one."
            self._refuse(told, "alert")
            self._offer.show(self._form.numbers())
            return
        self._as_read = True
        self._editor.show(Draft.from_shop(shop))
        told = "".join(map(note, notes))
        if notes:
            told += "<p>Correct the table above if need be.</p>"
        self._show(shop, f"I read {self._form.source_name} as", told)

    def _take_edits(self, lead: str) -> None:
        self._forget_the_answer()
        self._form.fold_up()
        try:
            self._show(self._editor.draft.shop(), lead)
        except ShopError as error:
            self._refuse(str(error), "status")

    def _forget_the_answer(self) -> None:
        self._own, self._as_read = None, False
        self._offer.hide()

    def _refuse(self, told: str, role: str) -> None:
        self._result.layout.display = "none"  # an old schedule must not pass for the new one
        self._status.value = html_block(note(told, role))
        self._scene = self._own_scene = Scene(80)
        self._scene.say(20, told[:400], 3)

    def _keep(self) -> None:
        text, cells = self._form.box.value, self._editor.draft.cells
        self.keep(self._key, TableWork(text, cells, self._first_cell))

    def _show(self, shop: Shop, lead: str, notes: str = "") -> None:
        summary = escape(f"{lead} {_summary(shop)}")
        self._status.value = html_block(f'<div role="status"><p>{summary}</p>{notes}</div>')
        self._result.layout.display = "none"
        self._clear_chart()
        if fits_sliders(shop):
            self._explorer = Explorer(TimeSliders(shop), self._solve, afterwards=self._explain)
            self._chart.children = [self._explorer.widget]
        else:
            scene = self._solve(shop)
            chart = Picture().add_class("jl-tall")
            chart.show(scene)
            self._chart.children = [chart]
            self._explain()
        self._own, self._own_scene = self._best, self._scene
        self._result.layout.display = None

    def _clear_chart(self) -> None:
        old, self._chart.children = self._chart.children, []
        if self._explorer:
            self._explorer.close()
        for widget in old:
            close_all(widget)

    def _solve(self, shop: Shop) -> Scene:
        with progress_shown_by(self._show_progress):
            self._best = solve(shop, self._time_limit)
        self._scene = gantt_scene([self._best.schedule])[0]
        return self._scene

    def _show_progress(self, line: str) -> None:
        self._progress.value = f"<p>{escape(line)}</p>" if line else ""

    def _explain(self) -> None:
        moved = self._own and self._own.schedule.shop != self._best.schedule.shop
        aside = ""
        if moved:
            aside = "<p>These are the sliders' times. Saving keeps those of your table.</p>"
        self._answer.value = self._best._repr_html_()
        self._working.value = aside + working_html(self._best)

    def still(self) -> Bundle:
        """The table, its chart, the answer and the working: what a student hands in."""
        data, metadata = Still(self._own_scene)._repr_mimebundle_()
        (_, *machines), *rows = self._editor.draft.cells
        header = ["Job", *(name or f"Machine {k}" for k, name in enumerate(machines, 1))]
        named = ([name or str(i), *times] for i, (name, *times) in enumerate(rows, 1))
        caption = _summary(self._own.schedule.shop) if self._own else "The table so far."
        html = html_table(caption, header, named, len(rows), MOST_JOBS_SHOWN) + data["text/html"]
        if self._own:
            html += (
                f'{self._own._repr_html_()}<div class="jl-working">{working_html(self._own)}</div>'
            )
        return {**data, "text/html": html}, metadata

    def _in_words(self) -> str:
        return self._scene.description


def your_own_jobs(table: str = EXAMPLE, time_limit: float = 10) -> OwnJobs:
    """Paste, upload or type a table, and get its best schedule. The cell remembers the table."""
    if not isinstance(table, str):
        raise ShopError("your_own_jobs takes the text of a table. For a Shop, use solve(shop).")
    return OwnJobs(table, checked_seconds(time_limit))
