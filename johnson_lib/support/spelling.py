"""Names as course platforms spell them: without case, accents, strokes or apostrophes."""

import re
import unicodedata

# Unicode does not take these letters apart into a plain letter and a mark.
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ħ": "h", "ŧ": "t", "ı": "i", "ð": "d", "ə": "e"}
    | {"æ": "ae", "œ": "oe", "þ": "th"}
)
_APOSTROPHES = re.compile("['’‘`´ʻʼ]")


def plain_words(text: str) -> list[str]:
    """The runs of letters and of digits.

    >>> plain_words("O'Dwyer-Sørby, Åke 2")
    ['odwyer', 'sorby', 'ake', '2']
    """
    apart = unicodedata.normalize("NFKD", _APOSTROPHES.sub("", text).casefold())
    bare = "".join(c for c in apart if not unicodedata.category(c).startswith("M"))
    return re.findall(r"\d+|[^\W\d_]+", bare.translate(_PLAIN_LETTERS))


def printable(text: str) -> str:
    """Text on one line, without the characters that cannot be shown or saved."""
    return " ".join("".join(c if c.isprintable() else " " for c in text).split())
