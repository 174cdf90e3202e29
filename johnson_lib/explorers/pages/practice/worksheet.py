"""A practice sheet in HTML: with fields to write in, or as a record to hand in."""

from collections.abc import Callable, Mapping, Sequence
from html import escape

from ....exercises.checks.order_faults import rule_columns
from ....exercises.practice.marking import Marking
from ....exercises.practice.steps import ENDS
from ....support.exact import as_text
from ....support.markup import table_of

_SIGNS = {"right": "✓", "slip": "✗", "unreadable": "?"}


class Worksheet:
    """Lays out a sheet. `states` are the marks to show, by box.

    `tools(part)` gives the buttons under each part. Without it, the sheet is a record.
    """

    def __init__(
        self,
        marking: Marking,
        written: Mapping[str, str],
        states: Mapping[str, str],
        tools: Callable[[str], str] | None = None,
    ) -> None:
        self._marking, self._written, self._states, self._tools = marking, written, states, tools
        self._shop = marking.shop
        self._jobs = [escape(name) for name in self._shop.jobs]
        self._three = len(self._shop.machines) == 3

    def html(self) -> str:
        parts = [("order", "Find the order", self._steps), ("times", "Time it", self._times)]
        if self._three:
            parts.insert(0, ("sums", "Test the condition, and add", self._sums))
        html = ""
        for number, (part, title, draw) in enumerate(parts, 1):
            tools = self._tools(part) if self._tools else ""
            html += f"<div><h4>{number}. {title}</h4>{draw(part)}{tools}</div>"
        return html

    def _box(self, part: str, name: str, label: str, choices: Sequence[str] = ()) -> str:
        """A field with its mark. Enter in it checks its `part` of the sheet."""
        text, state = escape(self._written.get(name, "")), self._states.get(name, "")
        sign = f'<span class="jl-mark">{_SIGNS.get(state, "")}</span>'
        if not self._tools:
            return f"<strong>{text}</strong> {sign}" if text else "…"
        common = f'name="{name}" aria-label="{escape(label)}" data-enter="check {part}"'
        if state in ("slip", "unreadable"):
            common += ' aria-invalid="true"'
        if not choices:
            return f'<input {common} value="{text}" autocomplete="off" spellcheck="false">{sign}'
        options = '<option value="">…</option>'
        for choice in choices:
            selected = " selected" if choice == text else ""
            options += f"<option{selected}>{choice}</option>"
        return f"<select {common}>{options}</select>{sign}"

    def _labelled(self, part: str, name: str, label: str, choices: Sequence[str] = ()) -> str:
        return f"<label>{escape(label)} {self._box(part, name, label, choices)}</label> "

    def _given(self) -> list[list[str]]:
        """The shop's times, with a row for each machine."""
        columns = zip(self._shop.machines, "ABC", self._shop.times.T.tolist(), strict=False)
        return [[f"{escape(name)}: {letter}", *map(as_text, row)] for name, letter, row in columns]

    def _sums(self, part: str) -> str:
        limits = {"A": "Least A", "B": "Greatest B", "C": "Least C"}
        test = "".join(self._labelled(part, f"limit-{letter}", limits[letter]) for letter in limits)
        test += self._labelled(part, "holds", "Does the condition hold?", ("yes", "no"))
        sums = []
        for k, column in enumerate(rule_columns(self._shop)[1], 1):
            row = [column]
            for job, name in enumerate(self._shop.jobs, 1):
                row.append(self._box(part, f"sum-{job}-{k}", f"{column} of job {name}"))
            sums.append(row)
        header = ["Job", *self._jobs]
        return f"{table_of(header, self._given())}<p>{test}</p>{table_of(header, sums)}"

    def _steps(self, part: str) -> str:
        numbers = range(1, len(self._shop) + 1)
        slots = [self._jobs[job - 1] if job else "…" for job in self._marking.order]
        positions = table_of(["Position", *map(str, numbers)], [["Job", *slots]])
        rows = [
            [
                str(step),
                self._box(part, f"time-{step}", f"Step {step}, shortest time"),
                self._box(part, f"job-{step}", f"Step {step}, job"),
                self._box(part, f"end-{step}", f"Step {step}, end", ENDS),
            ]
            for step in numbers
        ]
        steps = table_of(["Step", "Shortest time", "Job", "Goes to the"], rows)
        html = f'<div class="jl-beside"><div>{self._times_left()}{positions}</div>{steps}</div>'
        if self._tools:
            hint = "At each step: the shortest time left, whose it is, and which end it takes."
            html = f"<p>{hint}</p>{html}"
        if self._tools or "order" in self._written:
            skip = self._labelled(part, "order", "Or skip the steps, and write the order")
            html += f"<p>{skip}</p>"
        return html

    def _times_left(self) -> str:
        """The two rows that the rule works on, with the placed jobs crossed off."""
        rows = [["Job", *self._jobs], *(self._own_sums() if self._three else self._given())]
        # Crossed off only while there is still a job to find, so that the times can then be read.
        if not all(self._marking.placed):
            for job in filter(None, self._marking.placed):
                for row in rows:
                    row[job] = f"<s>{row[job]}</s>"
        return table_of(rows[0], rows[1:])

    def _own_sums(self) -> list[list[str]]:
        jobs = range(1, len(self._shop) + 1)
        return [
            [column, *(escape(self._written.get(f"sum-{job}-{k}", "…")) for job in jobs)]
            for k, column in enumerate(rule_columns(self._shop)[1], 1)
        ]

    def _times(self, part: str) -> str:
        machines, times = self._shop.machines, self._shop.rows()
        sides = [(k, name, side) for k, name in enumerate(machines, 1) for side in ("in", "out")]
        rows = []
        for position, job in enumerate(self._marking.order, 1):
            who, row = f"Position {position}", ["…"]
            if job:
                who = f"Job {self._shop.jobs[job - 1]}"
                row = [f"{self._jobs[job - 1]} ({', '.join(map(as_text, times[job - 1]))})"]
            for k, name, side in sides:
                row.append(self._box(part, f"{side}-{position}-{k}", f"{who}, {name} {side}"))
            rows.append(row)
        header = ["Job (times)", *(f"{escape(name)} {side}" for _, name, side in sides)]
        totals = self._labelled(part, "makespan", "Makespan")
        for k, name in enumerate(machines, 1):
            totals += self._labelled(part, f"idle-{k}", f"Idle time of {name}")
        return f"{table_of(header, rows)}<p>{totals}</p>"
