"""A proof's lines, shuffled among false ones, for the student to put in order and complete."""

import random
from dataclasses import replace
from functools import cached_property
from html import escape
from string import ascii_lowercase
from typing import Any

from ....errors import ShopError
from ....exercises.proofs import attempts
from ....exercises.proofs.attempts import Fault, fault_of_order, first_fault, placed_lines
from ....exercises.proofs.blanks import judge_blank
from ....exercises.proofs.course import proof_named
from ....exercises.proofs.evidence import jobs_text, missed, refutation, trial, trial_of_blank
from ....exercises.proofs.helping import helped, hints_given
from ....exercises.proofs.proof import FalseLine, Line, Proof
from ....exercises.written import read_jobs
from ....shop import Shop
from ....support.formulas import formula_html
from ....support.markup import html_block
from ....support.validation import counted
from ....work.entries import ProofWork
from ...explorer import checked_shop
from ...widgets.live import Bundle
from ...widgets.panel import Panel, act_button
from ..keeping import Recorded
from .blank_field import BlankField
from .proof_still import (
    choice_in_words,
    exercise_html,
    goal_html,
    has_blanks,
    line_html,
    record_in_words,
    work_html,
)

_ON_A_PLACED_LINE = (
    ("↑", "up", "Move line {} up"),
    ("↓", "down", "Move line {} down"),
    ("=", "try", "Try line {} on numbers"),
    ("✕", "remove", "Take line {} out"),
)


def shuffled(proof: Proof) -> list[Line | FalseLine]:
    """The same for every student, and never with the true lines in a valid order."""
    dice = random.Random(proof.name)
    lines: list[Line | FalseLine] = [*proof.lines, *proof.false_lines]
    while len(proof.lines) > 1:
        if fault_of_order(proof, [line for line in lines if isinstance(line, Line)]):
            break
        dice.shuffle(lines)
    return lines


class ProofBoard(Recorded):
    """On the page a line is known by its number in the shuffle, which hides whether it is true."""

    still_note = "Write down the letters in order. Run all the cells to drag the lines instead."

    def __init__(self, proof: Proof, shop: Any) -> None:
        self._proof, self._lines = proof, shuffled(proof)
        self._shop = self._checked_shop(proof.example if shop is None else shop)
        self._shop_as_typed = jobs_text(self._shop)
        self._fillings = 0
        self._panel = Panel(self._act, typing=True)
        super().__init__([self._panel])
        self.restore()

    def restore(self) -> None:
        self._work = self.recall(ProofWork, self._proof.name)
        self._fill_blanks_afresh()
        self._say("")
        self._draw()

    def _checked_shop(self, shop: Any) -> Shop:
        return checked_shop(shop, self._proof.machines, self._proof.fewest_jobs)

    def _fill_blanks_afresh(self) -> None:
        """New names for the fields, so that a late report of what the old ones held is ignored."""
        self._fillings += 1
        self._passed: dict[tuple[str, str], int] = {}  # on how many shops, by key and text
        self._fields = {
            line.key: BlankField(line, f"blank-{number}-{self._fillings}")
            for number, line in enumerate(self._lines)
            if isinstance(line, Line) and line.blank
        }

    @property
    def _placed(self) -> list[Line | FalseLine]:
        return placed_lines(self._proof, self._work)

    def _typed(self, line: Line) -> str:
        return self._work.blanks.get(line.key, "")

    def _say(self, told: str, marked: int = 0, evidence: str = "") -> None:
        """`evidence` is HTML, and takes the place of the lines to choose from."""
        self._told, self._marked, self._evidence = told, marked, evidence

    def _act(self, action: str, fields: dict[str, str]) -> None:
        self._take(fields)
        if action != "write":  # a refutation stays in view while the blank is mended
            self._say("")
        match action.split():
            case ["offer"]:
                self._work = replace(self._work, offered=True)
            case ["clear"]:
                self._work = replace(self._work, placed=(), blanks={}, hints={})
                self._fill_blanks_afresh()
            case ["check"]:
                self._check()
            case ["help"]:
                self._help()
            case [verb, number, *where]:
                self._act_on_line(verb, self._lines[int(number)], where)
        self._draw()
        self.keep(self._proof.name, self._work)

    def _take(self, fields: dict[str, str]) -> None:
        self._shop_as_typed = fields.get("shop", self._shop_as_typed)
        for key, field in self._fields.items():
            typed = field.typed(fields)
            if typed is None or typed == self._work.blanks.get(key, ""):
                continue
            self._work = attempts.with_blank(self._work, key, typed)
            self._told = ""  # it was said of what stood there before

    def _act_on_line(self, verb: str, line: Line | FalseLine, where: list[str]) -> None:
        placed = self._placed
        match verb, where:
            case "add", _:
                self._put(line, len(placed))
            case "drop", ["proof", after]:
                self._put(line, int(after))
            case "drop" | "remove", _:
                self._work = attempts.without_line(self._proof, self._work, line.key)
            case "up", _ if line in placed:
                self._put(line, placed.index(line) - 1)
            case "down", _ if line in placed:
                self._put(line, placed.index(line) + 1)
            case "try", _ if line in placed:
                self._try(line, placed.index(line) + 1)

    def _put(self, line: Line | FalseLine, after: int) -> None:
        self._work = attempts.with_line(self._proof, self._work, line.key, after)

    def _check(self) -> None:
        if not self._placed:
            self._say("Your proof is empty. Begin with a line that needs no other.")
            return
        self._work = attempts.checked(self._proof, self._work)
        fault = first_fault(self._proof, self._work)
        for line in self._placed[: fault.place - 1] if fault else self._placed:
            if isinstance(line, Line) and line.blank:
                typed = self._typed(line)
                self._passed[line.key, typed] = judge_blank(self._proof, line, typed).shops
        if fault:
            self._explain(fault)
        else:
            self._say("✓ That is a whole proof: every line is true, and has what it needs. ∎")

    def _explain(self, fault: Fault) -> None:
        told, evidence = fault.words, self._why_false(fault)
        if fault.kind == "blank":
            line = self._proof.by_key[self._placed[fault.place - 1].key]
            outcome = judge_blank(self._proof, line, self._typed(line))
            if outcome.miss:
                told = f"Line {fault.place} fails on the shop beside it."
                evidence = f"<p><b>A shop that breaks line {fault.place}</b></p>"
                evidence += missed(line, outcome.miss)
            else:
                told = f"Line {fault.place} is not finished. {outcome.complaint}"
        self._say(f"✗ {told}", fault.place, evidence)

    def _why_false(self, fault: Fault) -> str:
        if fault.kind != "false":
            return ""
        line = self._placed[fault.place - 1]
        assert isinstance(line, FalseLine)
        return f"<p><b>False:</b> <i>{line_html(line)}</i></p>{refutation(line)}"

    def _help(self) -> None:
        fault = first_fault(self._proof, self._work)
        if fault is None:
            self._check()
            return
        evidence, blanks_before = self._why_false(fault), self._work.blanks
        self._work, told = helped(self._proof, self._work, fault)
        if self._work.blanks != blanks_before:
            self._fill_blanks_afresh()
        self._say(told, 0 if evidence else fault.place, evidence)

    def _try(self, line: Line | FalseLine, place: int) -> None:
        try:
            if self._shop_as_typed != jobs_text(self._shop):
                self._shop = self._checked_shop(
                    read_jobs(self._shop_as_typed, self._proof.machines)
                )
        except ShopError as error:
            found = f"<p>{escape(str(error))} Write jobs like this: {jobs_text(self._shop)}.</p>"
        else:
            found = self._trial(line)
        action = f"try {self._lines.index(line)}"
        box = (
            f"<p><label><b>Line {place} on the jobs</b> <input name='shop' data-key='shop' "
            f'data-enter="{action}" value="{escape(self._shop_as_typed)}"></label> '
            f"{act_button('Try', action)}</p>"
        )
        self._say("", place, box + found)

    def _trial(self, line: Line | FalseLine) -> str:
        if isinstance(line, FalseLine) or not line.blank:
            return trial(line, self._shop)
        try:
            found = trial_of_blank(line, self._typed(line), self._shop)
        except ShopError as error:
            return f"<p>Fill in the blank first. {formula_html(str(error))}</p>"
        # It tells right from wrong, so guessing by this button is counted too.
        self._work = replace(self._work, checks=self._work.checks + 1)
        return found

    def _draw(self) -> None:
        if self._proof.on_paper_first and not (self._work.offered or self._placed):
            board = act_button("I have tried it on paper: give me lines to put in order", "offer")
        else:
            board = (
                f'{self._toolbar()}<div class="jl-columns"><div>{self._left_column()}</div>'
                f"<div>{self._right_column()}</div></div>"
            )
        self._panel.value = f'<div class="jl-board">{goal_html(self._proof)}{board}</div>'

    def _toolbar(self) -> str:
        """It comes first, so that it stays put while the columns change."""
        all_placed = len(self._placed) == len(self._lines)
        buttons = (
            act_button("Check my proof", "check", fallback=all_placed)
            + act_button("Help", "help")
            + act_button("Start again", "clear")
        )
        told = formula_html(self._told or self._next_thing())
        return f'<p class="jl-toolbar">{buttons}<span role="status">{told}</span></p>'

    def _next_thing(self) -> str:
        if self._placed:
            return "Beside a line of your proof, = tries it on numbers."
        if has_blanks(self._proof):
            return "Drag lines across, or press Add. Then fill in each blank."
        return "Drag lines across, or press Add."

    def _left_column(self) -> str:
        if self._evidence:
            back = act_button("Back to the lines", "back", fallback=True)
            return f'<div class="jl-evidence">{self._evidence}<p>{back}</p></div>'
        placed = self._placed
        pool = [line for line in self._lines if line not in placed]
        items = "".join(self._line_to_choose(line, line is pool[0]) for line in pool)
        return f'<p><b>{choice_in_words(self._proof)}</b></p><ol data-drop="pool">{items}</ol>'

    def _line_to_choose(self, line: Line | FalseLine, is_first: bool) -> str:
        number = self._lines.index(line)
        letter = ascii_lowercase[number]
        add = act_button("Add", f"add {number}", f"Add line {letter}", fallback=is_first)
        return (
            f'<li data-drag="{number}" data-key="line {number}"><span class="jl-handle">{letter}'
            f"</span><div>{line_html(line)}</div>{add}</li>"
        )

    def _right_column(self) -> str:
        items = "".join(
            self._placed_line(line, place) for place, line in enumerate(self._placed, 1)
        )
        record = record_in_words(self._proof, self._work)
        return (
            f'<p><b>Your proof</b> <span class="jl-record">{record}</span></p>'
            f'<ol data-drop="proof">{items}</ol>'
        )

    def _placed_line(self, line: Line | FalseLine, place: int) -> str:
        number = self._lines.index(line)
        buttons = "".join(
            act_button(label, f"{action} {number}", name.format(place))
            for label, action, name in _ON_A_PLACED_LINE
        )
        text, below = line_html(line), ""
        if isinstance(line, Line) and line.blank:
            text = line_html(line, self._fields[line.key].box(self._typed(line), place))
            below = f'<div class="jl-under" data-no-drag>{self._under_the_blank(line, place)}</div>'
        marked = ' class="jl-marked"' if place == self._marked else ""
        return (
            f'<li data-drag="{number}" data-key="line {number}"{marked}>'
            f'<span class="jl-handle">{place}</span><div>{text}</div>{buttons}{below}</li>'
        )

    def _under_the_blank(self, line: Line, place: int) -> str:
        field, typed = self._fields[line.key], self._typed(line)
        if shops := self._passed.get((line.key, typed)):
            return f"<p>✓ Right on {counted(shops, 'shop')}, ties too: checked, not proved.</p>"
        notes = [field.understood(typed)]
        told = formula_html(self._told)
        is_said = bool(notes[0]) and told.endswith(notes[0])
        if place == self._marked and told.startswith("✗") and not is_said:
            notes.append(told)  # the toolbar may have scrolled out of sight
        notes += [f"<b>Hint.</b> {formula_html(hint)}" for hint in hints_given(self._work, line)]
        return field.keys() + "".join(f"<p>{note}</p>" for note in notes if note)

    @cached_property
    def _as_an_exercise(self) -> str:
        return exercise_html(self._proof, self._lines)

    def still(self) -> Bundle:
        html = goal_html(self._proof) + work_html(self._proof, self._work) + self._as_an_exercise
        return {"text/html": html_block(html), "text/plain": self._in_words()}, {}

    def _in_words(self) -> str:
        return f"{self._proof.name}: a proof to rebuild from {counted(len(self._lines), 'line')}."


def rebuild(proof: str | Proof, shop: Any = None) -> ProofBoard:
    """Rebuild one of the course's proofs, by its name, or one of your own.

    Lines can be tried on `shop`, or else on the proof's own example.
    """
    return ProofBoard(proof_named(proof), shop)
