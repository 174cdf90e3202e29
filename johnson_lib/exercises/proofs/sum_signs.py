"""Write a sum, a min or a max over many positions with dots, as the course does."""

import re
from collections.abc import Callable

_POSITION = r"[a-z]\s*[+-]\s*\d+|[a-z](?![a-z])|\d+"
_SUM = r"(?:\bsum(?![a-z])|\btotal\b|Σ|∑)(?:\s+(?:of|all|the)\b)*"
_SIGN = rf"(?P<sign>{_SUM}|\bmax(?![a-z])|\bmin(?![a-z]))"


def _term(bare_subscripts: str) -> str:
    """One letter of a sum, perhaps with the subscript that runs: B, B's, B_i, B[i], B_{[i]}."""
    subscript = rf"\{{\[[a-z]\]\}}|[\[{{(][a-z][\]}})]|{bare_subscripts}(?![a-z\d])"
    return rf"[a-z](?:'s\b|s\b|\s?_?(?:{subscript}))?(?![a-z\d_])"


def _terms(term: str) -> str:
    return rf"(?P<terms>\(\s*{term}(?:\s*[+-]\s*{term})*\s*\)|{term})"


_TERM = _term("[a-z]")
_TERMS = _terms(_TERM)
_FIRST = rf"(?:(?P<runs>[a-z])\s*(?:=|from)\s*)?(?P<first>{_POSITION})"
_LAST = rf"(?P<last>{_POSITION})"
_FROM_TO = rf"{_FIRST}\s*(?:to|,?\s*\.{{2,}}\s*,?|,|:)\s*{_LAST}"
_BELOW, _ABOVE = rf"\s*[({{]?\s*{_FIRST}\s*[)}}]?\s*", rf"\^\s*[({{]?\s*{_LAST}\s*[)}}]?\s*"
_WITH_LIMITS = [
    # Σ_{i=u}^{v} B_i, and Σ^{v}_{i=u} B_i
    rf"{_SIGN}\s*_?{_BELOW}{_ABOVE}{_TERMS}",
    rf"{_SIGN}\s*{_ABOVE}_{_BELOW}{_TERMS}",
    # Σ_{i=u..v} B_i, and sum from u to v of B
    rf"{_SIGN}\s*(?:_\s*[({{]|from|(?=[a-z]\s*=))\s*{_FROM_TO}\s*[)}}]?\s*(?:of\s+)?{_TERMS}",
    # the sum of the B's from u to v, and Σ B_i (i = u..v)
    rf"(?:{_SIGN}|\bthe\b)\s*{_TERMS}\s*(?:for|from)\s*{_FROM_TO}",
    rf"{_SIGN}\s*{_TERMS}\s*\(\s*(?=[a-z]\s*=){_FROM_TO}\s*\)",
    # max(K_i, i = 1..u)
    rf"{_SIGN}\s*\(\s*{_TERMS}\s*(?:,|:|for)\s*(?=[a-z]\s*(?:=|from)){_FROM_TO}\s*\)",
    # The rest are for sums only, because max(1, u) and max(A, u, v) are plain lists.
    rf"(?P<sign>{_SUM})\s*[({{]\s*{_FROM_TO}\s*[)}}]?\s*(?:of\s+)?{_TERMS}",
    rf"(?P<sign>{_SUM})\s*\(\s*{_TERMS}\s*(?:,|for|from)\s*{_FROM_TO}\s*\)",
    rf"(?P<sign>{_SUM})\s*(?P<terms>[a-z])\s*\(\s*{_FROM_TO}\s*\)",
    rf"(?P<sign>{_SUM}|\bthe\b)\s*{_TERMS}\s*,\s*{_FROM_TO}",
    rf"(?P<sign>)\b{_TERMS}\s+from\s*{_FROM_TO}",
]
# B[u..v], alone or as all that a sum, a min or a max contains. Elsewhere it could mean any of them.
_RANGE_AS_SUBSCRIPT = (
    r"(?P<before>\b(?:sum|min|max)\s*\(|^)\s*(?P<letter>[a-z])_?"
    rf"[\[{{]\s*(?P<first>{_POSITION})\s*\.{{2,}}\s*{_LAST}\s*[\]}}]\s*(?P<after>\)|$)"
)
# With no limits, B_n is one job's time. Only i and k can be the subscript that runs.
_ALL = rf"{_SUM}\s*(?:_\s*\{{?[a-z]\}}?\s*|(?<=[Σ∑])[ik]\s+)?{_terms(_term('[ik]'))}(?![\s+,]*\.\.)"


def _replace(pattern: str, new: str | Callable[[re.Match[str]], str], text: str) -> str:
    return re.sub(pattern, new, text, flags=re.IGNORECASE)


def with_dots_for_sum_signs(text: str) -> str:
    """A sign that is not understood stays as it is, for the parser to complain of.

    >>> with_dots_for_sum_signs("max_{1 ≤ i < u} K_i")
    'max(K[1], ..., K[u-1])'
    """
    text = _with_plain_limits(text)
    text = _replace(_RANGE_AS_SUBSCRIPT, _as_a_row, text)
    for pattern in _WITH_LIMITS:
        text = _replace(pattern, _with_dots, text)
    end = rf"_?[\[{{(]?(?:{_POSITION})[\]}})]?"
    text = _replace(rf"\b(([a-z]){end})\s*(?:\bto\b|\bthrough\b|:)\s*(\2{end})", r"\1 ... \3", text)
    text = _replace(rf"^{_SUM}\s+(?=[a-z]{end}[\s+]*\.\.)", "", text)
    text = _replace(_ALL, lambda found: _for_each_letter(found["terms"], "all {}"), text)
    return _replace(
        rf"{_SUM}\s*\(([^()]*\.\.[^()]*)\)", lambda row: f"({row[1].replace(',', '+')})", text
    )


def _as_a_row(found: re.Match[str]) -> str:
    return "{before}{letter}[{first}] ... {letter}[{last}]{after}".format(**found.groupdict())


def _with_plain_limits(text: str) -> str:
    """Write the limits "u ≤ i ≤ v", "i < u" and "i in range(u, v + 1)" as "i=u..v"."""

    def from_inequality(found: re.Match[str]) -> str:
        first = _moved(found["first"] or "1", +1 if found["low"] == "<" else 0)
        last = _moved(found["last"], -1 if found["high"] == "<" else 0)
        return f"{found['before']}{found['runs']}={first}..{last}"

    def from_range(found: re.Match[str]) -> str:
        return f"{found['runs']}={found['first']}..{_moved(found['last'], -1)}"

    lower = rf"(?:(?P<first>{_POSITION})\s*(?P<low>[<≤])\s*)?"
    inequality = rf"(?P<before>[({{,:]\s*|for ){lower}(?P<runs>[a-z])\s*(?P<high>[<≤])\s*{_LAST}"
    text = _replace(inequality, from_inequality, text)
    in_range = rf"\b(?P<runs>[a-z]) in range\(\s*(?P<first>{_POSITION})\s*,\s*{_LAST}\s*\)"
    return _replace(in_range, from_range, text)


def _moved(position: str, places: int) -> str:
    position = position.replace(" ", "")
    if position.isdigit():
        return str(int(position) + places)
    offset = int(position[1:] or 0) + places
    return f"{position[0]}{offset:+}" if offset else position[0]


def _with_dots(found: re.Match[str]) -> str:
    terms, sign, runs = found["terms"], (found["sign"] or "").lower(), found["runs"]
    letters = re.findall(_TERM, terms, re.IGNORECASE)
    subscripts = {re.sub(r"[^a-z]|s$", "", letter[1:].lower()) for letter in letters} - {""}
    if runs and subscripts - {runs.lower()}:
        return found[0]  # the term does not have the subscript that runs
    first, last = f"{{0}}[{found['first']}]", f"{{0}}[{found['last']}]"
    if sign not in ("min", "max"):
        return _for_each_letter(terms, f"{first} + ... + {last}")
    if len(letters) > 1:
        return found[0]
    return f"{sign}({first}, ..., {last})".format(letters[0][0].upper())


def _for_each_letter(terms: str, form: str) -> str:
    """A sum of (B + C) is a sum of B, plus a sum of C."""
    signed = re.findall(rf"([+-]?)\s*({_TERM})", terms.strip(), re.IGNORECASE)
    parts = [f"{sign} ({form.format(term[0].upper())})".strip() for sign, term in signed]
    return parts[0] if len(parts) == 1 else f"({' '.join(parts)})"
