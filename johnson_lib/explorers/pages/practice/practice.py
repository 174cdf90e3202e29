"""Problems to work by hand, on a page that marks them step by step."""

import os
import random
from html import escape

from ....charts.practice_chart import practice_scene
from ....charts.scene import Scene
from ....charts.still import Still
from ....errors import ShopError
from ....exercises.practice.marker import Mark
from ....exercises.practice.marking import Marking, marked, whole_working
from ....exercises.practice.problems import EACH_KIND, KINDS, checked_problem
from ....exercises.practice.sheet import Sheet
from ....exercises.problem_sets.sheet_codes import is_code
from ....exercises.written import read_figure
from ....reading.options import Options
from ....reading.reader import interpret
from ....support.markup import html_block
from ....work.current import current_record, is_in_a_notebook
from ....work.entries import SheetWork
from ....work.version_2 import SHEETS_FOLDER
from ...picture import Picture
from ...widgets.live import Bundle
from ...widgets.panel import Panel
from ..keeping import CHANGED_ELSEWHERE, Recorded
from ..printing import print_button
from ..table_advice import on_the_practice_page
from ..work_notes import note
from .worksheet import Worksheet

FIRST_PROBLEM = 1001
_HELP = ("A nudge", "This step", "The whole working")
_CHOOSER = ("sheet", "number", "table", "jobs_in")  # the fields that are no part of the work
_FIRST_BOX = {"sums": "limit", "order": "time", "times": "in"}
_OWN_TABLE = """<details><summary>Use a table of your own</summary>
<label style="display:block">Paste it, with the names of the jobs and machines
<textarea name="table" rows="4" placeholder="Job, Cut, Sew&#10;Coat, 4, 5&#10;Hat, 3, 1"></textarea>
</label><label>The jobs are in <select name="jobs_in" data-key="{}">\
<option value="">(guess)</option>
<option>rows</option><option>columns</option></select></label>
<button data-act="own">Use this table</button></details>"""


class Practice(Recorded):
    """One sheet at a time. Each change goes to the record, and into the still."""

    still_note = "This is a record of the work. Run all the cells to write on it."

    def __init__(self, number: int | str | None, folder: str | os.PathLike[str]) -> None:
        chosen = None if number is None else Sheet.named(number)
        with_the_notebook = os.fspath(folder) == SHEETS_FOLDER and is_in_a_notebook()
        self.record = current_record(None if with_the_notebook else folder, sheets=True)
        self._form = Panel(self._act, typing=True).add_class("jl-form")
        self._picture = Picture()
        # Each sheet as it was sent to the browser, with what its fields last held there.
        self._sent: list[tuple[Sheet, dict[str, str]]] = []
        self._marked: dict[str, tuple[Sheet, str, str]] = {}
        self._drawn = Scene(0), ""
        self._tables_read = 0
        self._read_sheets()
        self._open(chosen or next(iter(self._latest_first()), Sheet.numbered(FIRST_PROBLEM)))
        super().__init__([self._form, self._picture, print_button("Practice by hand", self)])
        self._redraw()

    def _read_sheets(self) -> None:
        """Each sheet that has work on it."""
        self._sheets: dict[str, Sheet] = {}
        self._refused = ""
        for key, work in self.recall_all(SheetWork).items():
            try:
                self._sheets[key] = Sheet.from_work(work)
            except ShopError as error:
                self._refused = f"I cannot show one of your sheets, and have kept it. {error}"

    def _latest_first(self) -> list[Sheet]:
        return sorted(self._sheets.values(), key=lambda sheet: -sheet.changed_at)

    def restore(self) -> None:
        had_work = bool(self._sheets)
        self._read_sheets()
        if self._sheets and not had_work:
            self._open(self._latest_first()[0])
        elif self._stored(self.sheet) != self.sheet:
            self._open(self.sheet)
        self._redraw()

    def _stored(self, sheet: Sheet) -> Sheet:
        return self._sheets.get(sheet.key, sheet.blank())

    def _open(self, sheet: Sheet, told: str = "") -> None:
        self.sheet = self._stored(sheet)
        self._sent.append((self.sheet, dict(self.sheet.written)))
        self._note, self._part, self._said, self._working = told, "", "", ""
        self._states: dict[str, str] = {}
        self._helped: tuple[str, int] = "", 0  # with which box, and how far

    def _act(self, action: str, fields: dict[str, str]) -> None:
        self.record.catch_up()  # another page may have this sheet open too
        self._read_sheets()
        self.sheet, before = self._stored(self.sheet), dict(self._sheets)
        self._take(fields)
        match action.split():
            case ["check", part]:
                self._check(part)
            case ["help", part]:
                self._help(part)
            case ["new" | "number" | "own" | "earlier" as source, *which]:
                try:
                    self._open(*self._chosen(source, "".join(which), fields))
                except ShopError as error:
                    self._note = f"{error} The sheet below is still your earlier one."
                    self._part, self._said, self._working = "", "", ""
        on_the_screen = {box: text for box, text in self._sent[-1][1].items() if text}
        if self.sheet.written != on_the_screen:
            self._open(self.sheet, CHANGED_ELSEWHERE)
        self._redraw()
        changed = {key: sheet for key, sheet in self._sheets.items() if sheet != before.get(key)}
        for key, sheet in changed.items():
            self.keep(key, sheet.as_work())
        if not changed:
            self.refresh_still()

    def _take(self, fields: dict[str, str]) -> None:
        """Keys may be pressed on one sheet while the next is on its way to the browser."""
        sheet, before = self._sent[int(fields["sheet"])]
        now = {name: text for name, text in fields.items() if name not in _CHOOSER}
        if changes := {name: text for name, text in now.items() if text != before.get(name, "")}:
            before.update(changes)
            self._change(sheet, changes)

    def _change(self, sheet: Sheet, changes: dict[str, str], event: str = "") -> None:
        self._sheets[sheet.key] = self._stored(sheet).with_changes(changes, event)
        if sheet.key == self.sheet.key:
            self.sheet = self._sheets[sheet.key]
            self._states = {box: mark for box, mark in self._states.items() if box not in changes}

    def _chosen(self, source: str, which: str, fields: dict[str, str]) -> tuple[Sheet, str]:
        if source == "earlier":
            return self._sheets[which], ""
        if source == "own":
            self._tables_read += 1
            options = Options(jobs_in=fields["jobs_in"] or None)
            reading = interpret(fields["table"], options, on_the_practice_page)
            return Sheet(checked_problem(reading.shop)), " ".join(reading.notes)
        if source == "number":
            typed = fields["number"]
            return Sheet.named(typed if is_code(typed) else read_figure(typed)), ""
        numbers = range(int(which) * EACH_KIND, (int(which) + 1) * EACH_KIND)
        met = {*self._sheets, *(sheet.key for sheet, _ in self._sent)}
        fresh = [number for number in numbers if str(number) not in met]
        return Sheet.numbered(random.choice(fresh or numbers)), ""

    def _check(self, part: str) -> None:
        marking = self.sheet.marking()
        self._part, self._said, self._states = part, str(marking), marking.shown
        if (fault := marking.fault) and fault.state == "slip":
            self._remember(f"{fault.box.label}: {fault.kind.lower()}")

    def _help(self, part: str) -> None:
        if not (mark := _stuck_at(self.sheet.marking(), part)):
            return self._check(part)
        box, level = mark.box, self._level(mark)
        self._part, self._helped = part, (box.name, min(level + 1, len(_HELP) - 1))
        self._said = (
            f"{box.label}. {(box.nudge, box.working, 'The whole working is below.')[level]}"
        )
        self._remember(f"{box.label}: {_HELP[level].lower()} was shown")
        self._working = ""
        if level == len(_HELP) - 1:
            worked = whole_working(self.sheet.shop, self.sheet.written)
            self._working = Worksheet(marked(self.sheet.shop, worked), worked, {}).html()

    def _level(self, mark: Mark | None) -> int:
        return self._helped[1] if mark and mark.box.name == self._helped[0] else 0

    def _remember(self, event: str) -> None:
        self._change(self.sheet, {}, event)

    def _redraw(self) -> None:
        sheet, marking, sent = self.sheet, self.sheet.marking(), len(self._sent) - 1

        def tools(part: str) -> str:
            offer = _HELP[self._level(_stuck_at(marking, part))]
            said, working = (self._said, self._working) if part == self._part else ("", "")
            return (
                f'<p><button data-act="check {part}">Check</button>'
                f'<button data-act="help {part}">Help: {offer.lower()}</button></p>'
                f'<p role="status" class="jl-said">{escape(said)}</p>'
                f'<div class="jl-worked">{working}</div>'
            )

        self._form.value = (
            f'{self._chooser()}<div data-key="{sent}"><h3>{escape(sheet.title)}</h3>'
            f'<input type="hidden" name="sheet" value="{sent}">'
            f"{Worksheet(marking, sheet.written, self._states, tools).html()}</div>"
        )
        self.scene = practice_scene(sheet.shop, sheet.bars(marking))
        self._picture.show(self.scene)

    def _chooser(self) -> str:
        new = "".join(f'<button data-act="new {k}">{kind}</button>' for k, kind in KINDS.items())
        # With a new key the browser makes a new menu, so a choice does not outlive its table.
        own_table = _OWN_TABLE.format(f"table-{self._tables_read}")
        earlier = "".join(
            f'<button data-act="earlier {escape(key)}">{escape(sheet.title)}</button>'
            for key, sheet in sorted(self._sheets.items())
        )
        return (
            f'<p role="group" aria-label="A new problem">A new problem: {new} '
            '<label>or number, or the code of your sheet <input name="number" data-enter="number" '
            'autocomplete="off" style="width:16em;text-align:left"></label>'
            f'<button data-act="number">Open</button></p>{own_table}<details><summary>Go back to '
            f"earlier work ({len(self._sheets)})</summary><p>{earlier}</p></details>"
            f'<div role="alert">{note(self._note)}{note(self._refused)}</div>'
        )

    def _all_marked(self) -> list[tuple[str, str]]:
        """Each sheet in HTML and in plain text, the open one first."""
        others = [sheet for sheet in self._latest_first() if sheet.key != self.sheet.key]
        found = []
        for sheet in (self.sheet, *others):
            if sheet.key not in self._marked or self._marked[sheet.key][0] != sheet:
                self._marked[sheet.key] = sheet, *_with_its_marking(sheet)
            found.append(self._marked[sheet.key][1:])
        return found

    def still(self) -> Bundle:
        if self._drawn[0] != self.scene:
            self._drawn = self.scene, Still(self.scene)._repr_mimebundle_()[0]["text/html"]
        this, *others = (html for html, _ in self._all_marked())
        html = html_block(this + self._drawn[1] + "".join(others))
        # No bare PNG: an export that preferred it would show the chart and drop the work.
        return {"text/html": html, "text/plain": self._in_words()}, {}

    def _in_words(self) -> str:
        return "\n\n".join(text for _, text in self._all_marked())


def _with_its_marking(sheet: Sheet) -> tuple[str, str]:
    """A sheet as it is handed in, in HTML and in plain text."""
    marking = sheet.marking()
    told = [f"Marking: {marking}"]
    if sheet.history:
        told.append(f"Along the way: {'; '.join(sheet.history)}.")
    html = f"<h3>{escape(sheet.title)}</h3>"
    html += Worksheet(marking, sheet.written, marking.shown).html()
    html += "".join(f"<p>{escape(line)}</p>" for line in told)
    boxes = (mark.box for mark in marking.marks if mark.box.name in sheet.written)
    entries = [f"{box.label}: {sheet.written[box.name]}" for box in boxes]
    times = dict(zip(sheet.shop.jobs, sheet.shop.rows(), strict=True))
    return html, "\n".join([f"{sheet.title}. {times}", *entries, *told])


def _stuck_at(marking: Marking, part: str) -> Mark | None:
    """The first fault; or else the next blank, from this part of the sheet on if there is one."""
    kinds = [mark.box.name.split("-")[0] for mark in marking.marks]
    start = kinds.index(_FIRST_BOX[part]) if _FIRST_BOX[part] in kinds else 0
    in_turn = marking.marks[start:] + marking.marks[:start]
    return marking.fault or next((mark for mark in in_turn if mark.state == "blank"), None)


def practice(
    number: int | str | None = None, folder: str | os.PathLike[str] = "practice_work"
) -> Practice:
    """Problems to work by hand, marked step by step.

    It opens at problem `number`, which may be the code on a problem set's sheet, or else at the
    one that was last worked on. The work is kept with the rest of the notebook's, unless you name
    another `folder` for it.
    """
    return Practice(number, folder)
