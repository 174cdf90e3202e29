"""LaTeX, drawn boxes and the like, turned into plain text with bars between the cells."""

import re

_GROUP = r"\{(?>(?:[^{}]++|\{[^{}]*+\})*)\}"
_BEGIN = rf"\\begin ?\{{(?:tabular|array|longtable)[x*]?\}}(?:\[\w\])?(?: ?{_GROUP}){{0,2}}"
_END = r"\\end ?\{\w+\*?\}"
_INNERMOST = re.compile(rf"{_BEGIN}(?>(.*?)(?=\\begin|\\end|\Z))(?:{_END}|\Z)", re.DOTALL)
_WORDS_BEFORE_BARS = re.compile(r"^[^|\n]*[.:?] ?(?=(\|.*\|) *\n(\|.*\|) *$)", re.MULTILINE)
_BULLET = re.compile(r"(?m)^[ \t]{0,12}[-*•] (?=[^\W\d][^\n]{0,80}[|;\t])")
_TWO_TIMES = r"\d(?: ?[a-z]{1,9})?[, ]{1,2}\d[\d.]{0,9}(?: ?[a-z]{1,9})?"
_AND_BEFORE_JOB = re.compile(
    r"(?<=\s)(?:and|und|et|&|и|(?<=[),] )[ye])(?: |(?=\n))"
    r"(?=\n?[^\W\d]\w{0,30}(?: \w{1,30}){0,2}?[ :=(\[]{1,4}\d{0,9}\.?\d{0,9}"
    rf"{_TWO_TIMES})"
)
_END_OF_JOB = re.compile(rf"{_TWO_TIMES}[)\]]?[,;]?\s+\Z")


def without_markup(text: str) -> str:
    for _ in range(2):  # a title of two lines is a table within the table
        text = _INNERMOST.sub(_latex_rows, text)
    text = re.sub(r"\\[(\[] ?| ?\\[)\]]|\$\$|\\(begin|end)\{.*|\\centering", "", text)
    if re.search(r"[^\s-] ?-{4,40} ?\d", text):  # dashes that lead the eye to the next cell
        text = re.sub(r"-{2,}", " ", text)
    if ":=" in text:  # an AMPL table
        text = re.sub(r"(?m)(:=|;) ?$", "", text)
    if "," not in text and ";" not in text and "\t" not in text:
        text = text.replace("，", ",").replace("；", ";")
    text = _AND_BEFORE_JOB.sub(_unless_between_jobs, _BULLET.sub("", text))
    return _WORDS_BEFORE_BARS.sub(_on_own_line, re.sub("[│┃║]", "|", text))


def _unless_between_jobs(word: re.Match[str]) -> str:
    """Drop the "and" of "Q (2, 8) and R (6, 9)", which would join the last name."""
    before = word.string[max(word.start() - 60, 0) : word.start()]
    return "" if _END_OF_JOB.search(before) else word[0]


def _on_own_line(words: re.Match[str]) -> str:
    """Break the line before its first bar, if the next row has as many bars."""
    are_outside = words[1].count("|") == words[2].count("|")
    return f"{words[0]}\n" if are_outside else words[0]


def _latex_rows(table: re.Match[str]) -> str:
    """A LaTeX table as rows with bars.

    Lines are added only where rows share one, so that rows keep their numbers in the file.
    """
    spanning = rf"\\multicolumn\{{(\d)\}}{_GROUP}({_GROUP})"
    body = re.sub(spanning, lambda span: span[2] + "&" * (int(span[1]) - 1), table[1])
    body = re.sub(r"\\(hline|\w{3,6}rule|cline ?\{[\d-]*\}|multirow\{\d\}\{[^{}]*\})", "", body)
    body = re.sub(r"\\\\(?:\[\w+\])? *\n?", "\n", body)
    body = re.sub(r"\\[a-zA-Z]+ ?(?=\{)|(?<!\\)[${}]|\\(?=[ ,;])", "", body)
    if "&" not in body:
        return " ".join(body.split())
    starts_a_line = table.string[table.start() - 1 : table.start()] in "\n" or body[0] == "\n"
    rows = re.sub(r"(?<!\\)&", "|", body)
    return rows if starts_a_line else f"\n{rows}"
