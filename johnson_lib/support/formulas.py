"""Subscripts for HTML, for pictures and for plain text, where LaTeX cannot be used."""

import re
from html import escape
from typing import NamedTuple

# After a capital, and perhaps a prime: _x, _12, _[j+1] with its brackets, or _{j+1} without.
_SUBSCRIPT = re.compile(r"(?<=[A-Z′])_(?:\{([^{}]+)\}|(\[[^\[\]]*\]|\d+|[a-z]))")
_KEPT_WHOLE = re.compile(r"(?:min|max)\([^()]{,30}\)")
_LOWERED = str.maketrans("0123456789+-", "₀₁₂₃₄₅₆₇₈₉₊₋")


class Run(NamedTuple):
    """A stretch of a formula that is all on the line, or all in a subscript."""

    text: str
    lowered: bool


def runs(formula: str) -> list[Run]:
    """Split a formula at its subscripts.

    >>> [tuple(run) for run in runs("A_[2] = 7")]
    [('A', False), ('[2]', True), (' = 7', False)]
    """
    found, done = [], 0
    for subscript in _SUBSCRIPT.finditer(formula):
        found.append(Run(formula[done : subscript.start()], lowered=False))
        found.append(Run(subscript[1] or subscript[2], lowered=True))
        done = subscript.end()
    if done < len(formula):
        found.append(Run(formula[done:], lowered=False))
    return found


def sub(letter: str, index: int) -> str:
    """A letter with a number as its subscript, for a place that takes no markup, such as a slider.

    >>> sub("K", 12)
    'K₁₂'
    """
    return letter + str(index).translate(_LOWERED)


def formula_html(text: str) -> str:
    """Text as HTML. Subscripts and **bold** are the only markup.

    >>> formula_html("**So** K_{j+1} < T − B_[j]")
    '<b>So</b> K<sub>j+1</sub> &lt; T − B<sub>[j]</sub>'
    """
    text = _KEPT_WHOLE.sub(lambda found: found[0].replace(" ", "\N{NO-BREAK SPACE}"), text)
    html = "".join(
        f"<sub>{escape(run.text)}</sub>" if run.lowered else escape(run.text) for run in runs(text)
    )
    return re.sub(r"\*\*(.+?)\*\*", r"<b>\1</b>", html)
