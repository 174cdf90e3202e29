"""What the words around a table say about it."""

import re
from collections.abc import Iterator

from ..shop import Shop
from ..support.validation import counted
from .advice import Note, note
from .cells import UNIT_MARK, is_unit
from .grid import Grid, quoted
from .words import JOB, MACHINE, folded

_SAMPLE = 20_000  # characters at each end of a long text
_SOLUTION = re.compile(
    r"(?im)^[ \t#*]{0,9}(?:text |step.by.step )?"
    r"(?:solution|answer|ans|explanation|lösung|solución|solução|soluzione|решение)"
    r"(?:[ \t*]{0,9}$|\*{0,2} ?[:.-])"
)
_NUMBER_WORDS = "two|three|four|five|six|seven|eight|nine|ten|eleven|twelve"
_COUNT = re.compile(
    rf"(?<![\w.-])(\d{{1,4}}|(?ai:{_NUMBER_WORDS}))(?: \(\d+\))? (?:different )?([^\W\dA-Z]+)"
)
_SOME_OF = re.compile(r"(?i)\b(first|last|next|any|other|remaining|no) \w+")  # "the last two jobs"
_MOST_STATED = 50  # more is likelier a quantity, as in "200 books"
_SENTENCE = re.compile(r"(?>(?:[^.?!\n]|\.\d){1,400})\??")
_MORE_TIME = re.compile(
    r"(?i)\b(set-?ups?|set up|changeovers?|transport\w*|transfer\w*|travel\w*|lags?|delays?"
    r"|extra|additional|longer|instead|except|should (?:be|read) \d+|correction)\b"
)
_OTHER_TIMES = re.compile(
    r"(?i)\b(per (?:unit|piece|item)|doubled?|halved?|tripled?|twice|multipl(?:y|ied))\b"
)
_HARMLESS = re.compile(r"(?i)\b(negligible|ignored?|includes?|included|no|zero|idle|elapsed)\b")
_TAKES = re.compile(r"\b(?:takes|needs|requires) (?:\w+ )?(\d+(?:\.\d+)?)(,| ?\w+)")
_OWN_UNIT = re.compile(
    r"\b(?:for|of|on) (?:job )?(?P<name>\w+(?: \w+)?) (?:are|is) in (?P<unit>\w+)"
)
_FOOTNOTE = re.compile(r"\s*(\*(?=\w)|[†‡]|(?i:note|nb):)")


def question_in(text: str) -> str:
    """The text before a printed solution."""
    heading = _SOLUTION.search(text, 1)
    return text[: heading.start()] if heading else text


def words_around(grid: Grid) -> str:
    """The question that a grid's table is part of. Of a long one, only the two ends."""
    text = grid.text
    if not text:
        rows = list(grid.rows.values())
        text = "\n".join("\t".join(cells[:60]) for cells in rows[:40] + rows[40:][-40:])
    if len(text) > 2 * _SAMPLE:
        text = f"{text[:_SAMPLE]}\n{text[-_SAMPLE:]}"
    return question_in(text).replace(UNIT_MARK, " ")


def stated_counts(text: str, kind: str) -> set[int]:
    """How many "jobs" or "machines" the text says that there are.

    >>> stated_counts("Five jobs wait for 2 machines.", "jobs")
    {5}
    """
    nouns = JOB if kind == "jobs" else MACHINE
    spelt = {word: number for number, word in enumerate(_NUMBER_WORDS.split("|"), 2)}
    counts = set()
    for number, noun in _COUNT.findall(_SOME_OF.sub("", text)):
        if noun.endswith("s") and (folded(noun) in nouns or folded(noun[:-1]) in nouns):
            counts.add(int(number) if number.isdecimal() else spelt[number.casefold()])
    return {count for count in counts if count <= _MOST_STATED}


def notes_on_prose(text: str, shop: Shop) -> Iterator[Note]:
    """Own up to words that bear on the times, since the shop is made of the table alone."""
    for kind, found in (("job", len(shop)), ("machine", shop.ticks.shape[1])):
        stated = stated_counts(text, f"{kind}s")
        if stated and min(stated) > found:
            yield note(f"The text speaks of {counted(min(stated), kind)}, but I found {found}.")
    for sentence in _SENTENCE.findall(text):
        if sentence.count(" ") > 2 and _bears_on_times(sentence, shop):
            yield note(
                f"I read the table alone, and left out {quoted(sentence.strip())}. "
                "If that changes a time or adds a job, put it in the table."
            )
            return


def _bears_on_times(sentence: str, shop: Shop) -> bool:
    if _HARMLESS.search(sentence) or sentence.endswith("?"):
        return False
    labels = " ".join([*shop.jobs[:50], *shop.machines[:50]]).lower()
    figures = re.findall(r"(?<![\w.])\d+ ?([^\W\d]+|%)", sentence)
    has_duration = any(is_unit(after) or after in ("%", "more", "extra") for after in figures)
    more, other = _MORE_TIME.search(sentence), _OTHER_TIMES.search(sentence)
    if other and other[1].lower() not in labels:
        return True
    if more and more[1].lower() not in labels and (has_duration or re.search(r"\d$", more[1])):
        return True
    jobs = [i for i, name in enumerate(shop.jobs[:50]) if _names(sentence, name)]
    if takes := _TAKES.search(sentence):
        is_a_time = is_unit(takes[2].strip()) or takes[2] in (",", " and", " on")
        repeats_table = any(float(takes[1]) in shop.times[i] for i in jobs)
        return is_a_time and not repeats_table
    own_unit = _OWN_UNIT.search(sentence)
    names = {*shop.jobs[:50], *shop.machines[:50]}
    has_own_unit = bool(own_unit and is_unit(own_unit["unit"]) and own_unit["name"] in names)
    is_footnote = bool(_FOOTNOTE.match(sentence)) and (has_duration or bool(jobs))
    return has_own_unit or is_footnote


def _names(sentence: str, name: str) -> bool:
    return name in sentence and bool(re.search(rf"(?<!\w){re.escape(name)}(?!\w)", sentence))
