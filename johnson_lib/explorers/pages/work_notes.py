"""What a student is told, and asked, about a record: the same above a card as on My work."""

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

    def button(self, label: str, deed: str, record: Record, work: Work | None = None) -> str:
        offer = deed, record, work or Work()
        if offer not in self._offered:
            self._offered.append(offer)
        return act_button(escape(label), f"offer {self._offered.index(offer)}")

    def take(self, action: str) -> str:
        """Do what a button offered, and return the HTML that tells of it."""
        deed, record, work = self._offered[int(action.removeprefix("offer "))]
        record.look()
        before = record.work
        deeds = {
            "afresh": record.bring_back,  # of blank work
            "back": record.bring_back,
            "use": record.use,
            "combine": record.combine,
            "decline": record.decline,
        }
        deeds[deed](work)
        if deed == "decline":
            return note("The other work is set aside. My work can bring it back.", "status")
        if record.work == before:
            return note("I changed nothing, since I could not set this work aside.", "alert")
        if before.is_empty:
            return ""
        told = "The work that was here is set aside, and My work can bring it back."
        if deed == "afresh":
            told += " Answers typed into code cells stay as they are."
        undo = self.button("Undo", "back", record, before)
        return f'<p role="status" class="jl-note">{told} {undo}</p>'

    def notes(self, record: Record) -> str:
        """The record's troubles, and a question about the first work that is in doubt."""
        html = "".join(note(trouble, "alert") for trouble in record.troubles())
        if not record.doubts:
            return html
        other, source = record.doubts[0]
        choices = {"use": "Yes, bring it here", "decline": "No, set it aside"}
        here = ""
        if not record.work.is_empty:
            choices = {
                "combine": "Yes, add it to this",
                "use": "Yes, use it instead",
                "decline": "No, set it aside",
            }
            here = f" The work here is different ({described(record.work)})."
        question = f"There is other work {source} ({described(other)}).{here} Both are kept."
        buttons = "".join(self.button(text, deed, record, other) for deed, text in choices.items())
        return (
            f'{html}<div role="group" aria-label="Whose work?" class="jl-note">'
            f"<p>{escape(question)}</p><p><b>Is the other work yours?</b> {buttons}</p></div>"
        )
