"""The figures in a lesson's prose, and the arithmetic that is done with them."""

import re
from collections.abc import Iterable
from itertools import zip_longest

_NUMBER = r"\d+(?:\.\d+)?"
_NAMED = "job|machine|position|case|condition|lemma|theorem|notebook|lesson|exercise"
# Digits that name a thing, or belong to a formula in letters, are no figures.
_NO_FIGURE = re.compile(
    "|".join(
        [
            r"```(?s:.*?)```|`[^`]*`",  # code
            r"\[[^]]*\]\([^)]*\)",  # a link
            r"_\d|_\{[^}]*\}",  # a subscript
            r"\b[a-z] [-+] 1\b",  # u - 1
            rf"\b(?:{_NAMED})\s+{_NUMBER}",
            rf"\b(?:{_NAMED})s\s+\d+(?:(?:,|\s+and|\s+to)\s+\d+)*",
            r"^\| (?:Job|Position \$u\$) \|.*",  # the heading of a table
            r"^(?:# )?\d+\. (?=[A-Z])",  # the number of a lesson, or of an item in a list
            r"\babout\s+\d+\s+(?:minutes|hours)",  # how long a lesson takes
            r"\b19\d\d\b",  # a year
        ]
    ),
    re.IGNORECASE | re.MULTILINE,
)
_FIGURE = re.compile(rf"(?:(?<![\w)] )(?<!\w)-)?{_NUMBER}")


def _masked(text):
    return _NO_FIGURE.sub(lambda found: "@" * len(found[0]), text)


def figures_in(text):
    """A match for each figure, in the order of reading."""
    return list(_FIGURE.finditer(_masked(text)))


def _flat(figures):
    if not isinstance(figures, Iterable):
        return [figures]
    return [figure for group in figures for figure in _flat(group)]


def first_wrong_figure(text, expected):
    """What is amiss, if the figures of the text are not those expected, however nested."""
    for found, figure in zip_longest(figures_in(text), _flat(expected)):
        if found is None:
            return f"it ends before {figure}"
        if float(found[0]) != figure:
            return f"{text[: found.end()][-50:]!r} should end in {figure}"
    return None


_AS_PYTHON = {
    r"\\underbrace\{(.*?)\}_\{.*?\}\}": r"\1",
    r"\\big\[": "(",
    r"\\big\]": ")",
    r"\\times": "*",
    r"\\(min|max)": r"\1",
    r"\\[,;]|\.$": "",
}
_ARITHMETIC = re.compile(r"(?:min|max|[\d\s()+*,-])+")


def _value(side):
    """The number that one side of an equation comes to, or None if it has letters or is a list."""
    for latex, python in _AS_PYTHON.items():
        side = re.sub(latex, python, side)
    if not side.strip() or not _ARITHMETIC.fullmatch(side):
        return None
    value = eval(side.strip(), {"min": min, "max": max})
    return None if isinstance(value, tuple) else value


def equations_in(text):
    """Each equation that has numbers alone on two sides or more, with the values of those sides."""
    text = " ".join(text.split()).replace("$$ $$=", " =")
    formulas = re.findall(r"\$+([^$]+)\$+", text)
    table_cells = re.findall(r"\| \**([-+\d ]+=[\d ]+)\** (?=\|)", text)
    for formula in formulas + table_cells:
        values = [value for side in formula.split("=") if (value := _value(side)) is not None]
        if len(values) > 1:
            yield formula, values
