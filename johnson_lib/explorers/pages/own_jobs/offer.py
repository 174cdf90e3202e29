"""After a refusal: the numbers that were found, and a question that makes a table of them."""

from collections.abc import Callable, Sequence
from html import escape

import ipywidgets as widgets

from ....errors import ShopError
from ....support.validation import counted
from ...controls import button, menu, toolbar
from ...widgets.panel import Panel
from .draft import Draft

MOST_OFFERED = 5000  # more than anyone would look over


class Offer:
    def __init__(self, take: Callable[[Draft], None]) -> None:
        self._take, self._told = take, Panel()
        self._numbers = widgets.Textarea(description="Numbers", rows=3, layout={"width": "99%"})
        self._machines = widgets.Text(description="How many machines?", layout={"width": "200px"})
        self._job_by_job = menu("Listed", [("job by job", True), ("machine by machine", False)])
        question = toolbar([self._machines, self._job_by_job, button("Use the numbers", self._use)])
        self._form = widgets.VBox([self._numbers, question])
        self.widget = widgets.VBox([self._told, self._form])
        self.hide()

    def hide(self) -> None:
        self.widget.layout.display = "none"

    def show(self, numbers: Sequence[str]) -> None:
        if 0 < len(numbers) <= MOST_OFFERED:
            self._numbers.value = " ".join(number.replace(" ", "") or "?" for number in numbers)
            self._told.value = (
                f"<p>I found {counted(len(numbers), 'number')}. Delete any that are not times, say "
                "how many machines there are, and I will make a table of them.</p>"
            )
            self._form.layout.display = None
        else:
            self._numbers.value = ""
            self._told.value = (
                "<p>You can also press <em>Empty table</em> and type the times in.</p>"
            )
            self._form.layout.display = "none"
        self.widget.layout.display = None

    def _use(self) -> None:
        machines, times = self._machines.value.strip(), self._numbers.value.split()
        try:
            if not (machines.isdecimal() and int(machines[:9])):
                raise ShopError("Type the number of machines, such as 2.")
            draft = Draft.from_times(times, int(machines[:9]), self._job_by_job.value)
        except ShopError as error:
            self._told.value = f'<p role="alert" class="jl-note">{escape(str(error))}</p>'
        else:
            self._take(draft)
