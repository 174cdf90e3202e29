"""The place on a proof board where a student writes a step: a box with its keys, or some menus."""

from collections.abc import Mapping, Sequence
from html import escape

from ....errors import ShopError
from ....exercises.proofs.blanks import UNCHOSEN, as_understood, blank_of
from ....exercises.proofs.formula import POSITIONS
from ....exercises.proofs.parsing import LONGEST
from ....exercises.proofs.proof import Line
from ....support.formulas import formula_html

# What each key shows, and what it types.
_SIGNS = {"min(": "min(", "max(": "max(", ",": ", ", "(": "(", ")": ")", "+": " + ", "−": " − "}
SHORT = 10  # characters; the box for such an answer leaves room on its row for the rest of the line
MOST_KEPT = 10 * LONGEST  # characters; a paste far too long to be a step is not stored whole


class BlankField:
    """`name` is that of its box. The board changes it whenever it fills the blank afresh."""

    def __init__(self, line: Line, name: str) -> None:
        self._line, self._blank, self._name = line, blank_of(line), name

    def typed(self, fields: Mapping[str, str]) -> str | None:
        """What the browser says is in it, or None if it was not on the page."""
        if not self._blank.menus:
            return fields[self._name][:MOST_KEPT] if self._name in fields else None
        names = [f"{self._name}-{menu}" for menu in range(len(self._blank.menus))]
        if not all(name in fields for name in names):
            return None
        choices = [fields[name] for name in names]
        return "" if set(choices) == {UNCHOSEN} else " ".join(choices)

    def box(self, typed: str, place: int) -> str:
        label = f"The blank in line {place}"
        if self._blank.menus:
            menus = enumerate(self._blank.menus)
            inner = "".join(self._menu(menu, choices, typed, label) for menu, choices in menus)
        else:
            inner = (
                f'<input name="{self._name}" data-key="{self._name}" data-enter="check" '
                f'aria-label="{label}" value="{escape(typed)}" autocomplete="off" '
                'autocapitalize="off" spellcheck="false">'
            )
        kind = "jl-blank jl-short" if len(self._blank.answer) <= SHORT else "jl-blank"
        return f'<span class="{kind}" data-key="around {self._name}">{inner}</span>'

    def _menu(self, menu: int, choices: Sequence[str], typed: str, label: str) -> str:
        name, options = f"{self._name}-{menu}", ""
        for choice in (UNCHOSEN, *choices):
            is_chosen = choice != UNCHOSEN and f" {choice} " in f" {typed} "
            selected = " selected" if is_chosen else ""
            options += f"<option{selected}>{escape(choice)}</option>"
        label += f": {' or '.join(choices)}"
        attributes = f'name="{name}" data-key="{name}" aria-label="{escape(label)}"'
        return f"<select {attributes}>{options}</select>"

    def keys(self) -> str:
        """For a tablet. They are no stops for the Tab key, since a keyboard can type them all."""
        if self._blank.menus:
            return ""
        typing = {symbol: symbol for symbol in self._blank.symbols} | _SIGNS
        if any(
            symbol.index and symbol.index.letter in POSITIONS for symbol in self._blank.spellings
        ):
            typing["…"] = "…"
        typing["⌫"] = ""
        buttons = "".join(
            f'<button type="button" tabindex="-1" data-insert="{escape(text)}" '
            f'data-into="{self._name}">{formula_html(label)}</button>'
            for label, text in typing.items()
        )
        return f'<div class="jl-keys">{buttons}</div>'

    def understood(self, typed: str) -> str:
        """What was typed, typeset, or what keeps it from being read."""
        if self._blank.menus:
            return ""
        if not typed.strip():
            return "Type it as on paper, or press the symbols."
        try:
            return f"I read: <b>{formula_html(as_understood(self._line, typed))}</b>"
        except ShopError as error:
            return formula_html(str(error))
