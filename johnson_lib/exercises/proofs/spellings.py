"""The many ways to write one formula, each turned into the way that the parser reads."""

import re
import unicodedata
from collections.abc import Callable

_SAME_AS = {"-": "−–—‐‑", "'": "′’‘`", "*": "×·⋅∗", ",": ";", " ": "$"}
_PLAIN = str.maketrans({odd: plain for plain, odds in _SAME_AS.items() for odd in odds})

_POSITION = r"[a-z]\s*[+-]\s*\d+|[a-z](?![a-z])|\d+"
_SUM = r"(?:\bsum(?![a-z])|\btotal\b|Σ|∑)(?:\s+(?:of|all|the)\b)*"
# One letter of a sum, perhaps with the subscript that runs: B, B's, B_i, B[i], B_{[i]}.
_TERM = r"[a-z](?:'s\b|s\b|\s?_?(?:\{\[[a-z]\]\}|[\[{(][a-z][\]})]|[ik](?![a-z\d])))?(?![a-z\d_])"
_TERMS = rf"\(\s*{_TERM}(?:\s*[+-]\s*{_TERM})*\s*\)|{_TERM}"
_FROM_TO = rf"(?:[a-z]\s*=\s*)?(?P<first>{_POSITION})\s*(?:to|\.{{2,}}|,|:)\s*(?P<last>{_POSITION})"
_SUMS_WITH_LIMITS = [
    # Σ_{i=u}^{v} B_i
    rf"{_SUM}\s*_?\s*[({{]?\s*(?:[a-z]\s*=\s*)?(?P<first>{_POSITION})\s*[)}}]?\s*\^\s*[({{]?\s*"
    rf"(?P<last>{_POSITION})\s*[)}}]?\s*(?P<terms>{_TERMS})",
    # Σ_{i=u..v} B_i, and sum from u to v of B
    rf"{_SUM}\s*(?:_?\s*[({{]|from|(?=[a-z]\s*=))\s*{_FROM_TO}\s*[)}}]?\s*(?:of\s+)?(?P<terms>{_TERMS})",
    # sum(B_i, i = u..v)
    rf"{_SUM}\s*\(\s*(?P<terms>{_TERMS})\s*(?:,|for|from)\s*(?:[a-z]\s+from\s+)?{_FROM_TO}\s*\)",
    # the sum of the B's from u to v
    rf"(?:{_SUM}|\bthe\b)\s*(?P<terms>{_TERMS})\s*(?:,|for|from)\s*(?:[a-z]\s+from\s+)?{_FROM_TO}",
]
_SUM_OF_ALL = rf"{_SUM}\s*(?:_\s*\{{?[a-z]\}}?\s*)?(?P<terms>{_TERMS})(?![\s+,]*\.\.)"
_WORDS_FOR = {
    "min": "lesser|least|smaller|smallest|shorter|shortest|earlier|earliest|minimum|min",
    "max": "greater|greatest|larger|largest|longer|longest|later|latest|bigger|maximum|max",
}


def _replace(pattern: str, new: str | Callable[[re.Match[str]], str], text: str) -> str:
    return re.sub(pattern, new, text, flags=re.IGNORECASE)


def standard_spelling(text: str) -> str:
    """One spelling for each sign, and sums written with dots. It also undoes LaTeX.

    >>> standard_spelling(r"\\sum_{i=u}^{v} B_i + sum(A).")
    '(B[u] + ... + B[v]) + (all A)'
    """
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN).replace("⋯", "...")
    text = re.sub(r"\\(?:text|mathrm|mathit|operatorname)\s*\{([^{}]*)\}", r"\1", text)
    text = re.sub(r"\\[lc]?dots[bc]?|\. \. \.", "...", text)
    text = re.sub(r"\\(left|right|[bB]igg?[lr]?|limits|displaystyle|quad|[,!:])|\\", " ", text)
    text = re.sub(r"(?<!\.)\.\s*$", "", " ".join(text.split()))  # the full stop of a sentence
    for pattern in _SUMS_WITH_LIMITS:
        text = _replace(pattern, _with_dots, text)
    text = _replace(_SUM_OF_ALL, lambda found: _for_each_letter(found["terms"], "all {}"), text)
    text = _replace(
        rf"{_SUM}\s*\(([^()]*\.\.[^()]*)\)", lambda row: f"({row[1].replace(',', '+')})", text
    )
    for name, words in _WORDS_FOR.items():
        text = _replace(
            rf"^(?:the )?(?:{words}) of (.+) (?:and|or) (.+)$", rf"{name}(\1, \2)", text
        )
    text = _replace(r"\bthe (?=\()", "", text)
    return _replace(r" minus ", " - ", _replace(r" plus ", " + ", text)).strip()


def _with_dots(found: re.Match[str]) -> str:
    row = f"{{0}}[{found['first']}] + ... + {{0}}[{found['last']}]"
    return _for_each_letter(found["terms"], row)


def _for_each_letter(terms: str, form: str) -> str:
    """A sum of (B + C) is a sum of B, plus a sum of C."""
    signed = re.findall(rf"([+-]?)\s*({_TERM})", terms.strip(), re.IGNORECASE)
    parts = [f"{sign} ({form.format(term[0].upper())})".strip() for sign, term in signed]
    return parts[0] if len(parts) == 1 else f"({' '.join(parts)})"


def with_numbers_in_subscripts(text: str) -> str:
    """Where no plain number is expected, "X_u - 1" means X_{u−1}.

    >>> with_numbers_in_subscripts("X1 + ... + Xu - 1")
    'X1 + ... + Xu-1'
    """
    return _replace(
        r"\b([a-z]'? ?_? ?[uvjn]) ?([+-]) ?([12])\b(?! ?[*/a-z(]|\.\d)", r"\1\2\3", text
    )
