"""What a student is told, and asked, about a record. It is the same above a card as on My work."""

import time
from html import escape

from ...support.validation import counted
from ...work.record import Record
from ...work.snapshot import Work
from ..widgets.panel import act_button

_UNITS = (("day", 86_400), ("hour", 3_600), ("minute", 60))


def note(text: str, role: str = "note") -> str:
    return f'<p role="{role}" class="jl-note">{escape(text)}</p>' if text else ""


def described(work: Work) -> str:
    """A server's clock is seldom in the student's time zone, so the time is given as an age."""
    age = time.time() - work.changed_at
    ages = (f"{counted(int(age // size), unit)} ago" for unit, size in _UNITS if age >= size)
    return f"{work.in_words()}; last changed {next(ages, 'just now')}"


class Offers:
    """Buttons that act on records. A press does what its button said when it was drawn."""

    def __init__(self) -> None:
        self._offered: list[tuple[str, Record, Work]] = []
        self._last_press = "", Work(), ""  # its action, the work that it left, and what it said

    def button(self, label: str, choice: str, record: Record, work: Work | None = None) -> str:
        offer = choice, record, work or Work()
        if offer not in self._offered:
            self._offered.append(offer)
        return act_button(escape(label), f"offer {self._offered.index(offer)}")

    def take(self, action: str) -> str:
        """Do what a button offered, and return the HTML that reports it."""
        choice, record, work = self._offered[int(action.removeprefix("offer "))]
        record.reload()
        if self._last_press[:2] != (action, record.work):  # or it is a double click
            told = self._carry_out(choice, record, work)
            self._last_press = action, record.work, told
        return self._last_press[2]

    def _carry_out(self, choice: str, record: Record, work: Work) -> str:
        before = record.work
        if choice == "decline":
            record.decline(work)
            return note("I have set the other work aside. My work can bring it back.", "status")
        if choice == "combine":
            record.combine(work)
        elif choice == "afresh":
            record.start_afresh()
        else:
            record.use(work)
        if record.work == before:
            return note("I changed nothing, because I could not set this work aside.", "alert")
        if before.is_empty:
            return ""
        told = "I have set aside the work that was here. My work can bring it back."
        if choice == "afresh":
            told += " Answers that you typed into code cells stay as they are."
        undo = self.button("Undo", "use", record, before)
        return f'<p role="status" class="jl-note">{told} {undo}</p>'

    def question(self, record: Record) -> str:
        """A question about the first work that may or may not be this notebook's."""
        if not record.conflicts:
            return ""
        other, source = record.conflicts[0]
        choices = {"use": "Yes, bring it here", "decline": "No, set it aside"}
        here = ""
        if not record.work.is_empty:
            choices = {
                "combine": "Yes, add it to this",
                "use": "Yes, use it instead",
                "decline": "No, set it aside",
            }
            here = f" The work here is different ({described(record.work)})."
        question = f"There is other work {source} ({described(other)}).{here} Nothing is deleted."
        buttons = "".join(self.button(text, key, record, other) for key, text in choices.items())
        return (
            '<div role="group" aria-label="Whose work?" class="jl-note">'
            f"<p>{escape(question)}</p><p><b>Is the other work yours?</b> {buttons}</p></div>"
        )


def troubles(record: Record) -> str:
    return "".join(note(trouble, "alert") for trouble in record.troubles())
