"""The many ways to write one formula, each turned into the way that the parser reads."""

import re
import unicodedata

from .sum_signs import with_dots_for_sum_signs

_SAME_AS = {"-": "−–—‐‑", "'": "′’‘`", "*": "×·⋅∗", ",": ";、،", " ": "$"}
# These Cyrillic and Greek letters look exactly like the Latin ones.
_SAME_AS |= {"A": "АΑ", "B": "ВΒ", "C": "С", "K": "КΚ", "P": "РΡ", "T": "ТΤ", "X": "ХΧ"}
_SAME_AS |= {"a": "а", "c": "с", "i": "і", "p": "р", "x": "х", "y": "у"}
_INVISIBLE = "[\u200b-\u200d\u2060-\u2063]"  # Word and web pages put these into formulas
_PLAIN = str.maketrans({odd: plain for plain, odds in _SAME_AS.items() for odd in odds})

# Each pair is a pattern and its replacement. They are applied in this order.
_LATEX = [
    (_INVISIBLE, ""),
    (r"^\\[(\[](.*)\\[)\]]$", r"\1"),
    (r"\\(?:text|mathrm|mathit|operatorname)\s*\{([^{}]*)\}", r"\1"),
    (r"\\[lc]?dots[bc]?|\. \. \.|⋯|\* ?\* ?\*", "..."),
    (r"\\leq?(?![a-z])|<=", "≤"),
    (r"\\Sigma", "Σ"),
    (r"→|->", " to "),
    (r"\\(left|right|[bB]igg?[lr]?|limits|displaystyle|quad|[,!:])|\\", " "),
    (r"\s+", " "),
]
_PUNCTUATION = [
    (r"^ ?= ?", ""),  # the sign before the blank, written again
    (r"(?:(?<!\.)\.|,) ?$", ""),  # the end of a sentence
    (" ?& ?", " and "),
    (r"([\[{(]) ?(\d) ?\+ ?([uvjn]) ?([\]})])", r"\1\3+\2\4"),  # A[1+u]
]
_PYTHON = [
    (r"\b(?:np|numpy|math)\.(?=min|max|sum|abs)", ""),
    (r"\b(min|max) ?\( ?\[((?:[^\[\]]|\[[^\[\]]*\])*)\] ?\)", r"\1(\2)"),
]
_SMALLER = "lesser|least|smaller|smallest|shorter|shortest|earlier|earliest|minimum|min"
_GREATER = "greater|greatest|larger|largest|longer|longest|later|latest|bigger|maximum|max"
_WORDS = [
    (rf"\b({_SMALLER}|{_GREATER}) (?:(?:one|value|time) )?(?:of|between|among)\b", r"\1 of"),
    *(
        (pattern, rf"{name}(\1, \2)")
        for name, words in (("min", _SMALLER), ("max", _GREATER))
        for pattern in (
            rf"^(?:the )?(?:{words}) of ?[({{]([^(){{}}]+), ?([^(){{}}]+)[)}}]$",
            rf"\b(?:{words})(?: of)? ?\(([^(),]+) and ([^(),]+)\)",
            rf"^(?:the )?(?:{words}) of (.+) (?:and|or) (.+)$",
            rf"^(?:the )?(?:{words}) (?:of )?(\w[^(),]*), ?([^()]+)$",
            rf"^whichever is (?:the )?(?:{words})(?:,|:| of)? (.+) (?:and|or) (.+)$",
            rf"^(?:either )?(.+) or (.+?),? \(?whichever (?:one )?is (?:the )?(?:{words})\)?$",
        )
    ),
    (rf"^(?:the )?(?:{_SMALLER}) of ([^()]+\.\.[^()]+)$", r"min(\1)"),
    (rf"^(?:the )?(?:{_GREATER}) of ([^()]+\.\.[^()]+)$", r"max(\1)"),
    (r"\bthe (?=\()|^either ", ""),
    (r"\(([^()]+)\) ?\^ ?(?:\+|\{\+\})", r"max(\1, 0)"),
    (" minus ", " - "),
    (" plus ", " + "),
    # The lessons write a sum as "all the B's and C's". After a minus sign that would be unclear.
    (r"^(all [^-]*\b[a-z]'?s) and (?:all )?(?:the )?([a-z])'?s$", r"\1 + all \2"),
]


def _replace_each(replacements: list[tuple[str, str]], text: str) -> str:
    for pattern, new in replacements:
        text = re.sub(pattern, new, text, flags=re.IGNORECASE)
    return text


def standard_spelling(text: str) -> str:
    """One spelling for each sign, and sums written with dots. It also undoes LaTeX.

    >>> standard_spelling(r"\\sum_{i=u}^{v} B_i + sum(A).")
    '(B[u] + ... + B[v]) + (all A)'
    """
    text = re.sub(r"^`(.*)`$", r"\1", text.strip())  # Markdown's quotes for code
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN).strip()
    text = _replace_each([*_LATEX, *_PUNCTUATION, *_PYTHON], text).strip()
    return _replace_each(_WORDS, with_dots_for_sum_signs(text)).strip()


def with_numbers_in_subscripts(text: str) -> str:
    """Where no plain number is expected, "X_u - 1" means X_{u−1}.

    >>> with_numbers_in_subscripts("X1 + ... + Xu - 1")
    'X1 + ... + Xu-1'
    """
    pattern = r"\b([a-z]'? ?_? ?[uvjn]) ?([+-]) ?([12])\b(?! ?[*/a-z(]|\.\d)"
    return _replace_each([(pattern, r"\1\2\3")], text)
