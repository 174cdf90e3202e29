"""Read a formula as it is typed on paper. Nothing that is typed is ever run."""

import re
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from ...errors import ShopError
from .formula import Formula, Index, Number, Pick, Scaled, Size, Stretch, Sum, Symbol, key_of
from .spellings import standard_spelling

LONGEST, DEEPEST = 200, 8
UNREAD_SUM = "I could not read that sum. Write it with dots, as in A1 + ... + Au."
_USE_DOTS = "Write a row of terms with dots, as in A1 + ... + Au."

_CLOSES = {"(": ")", "[": "]", "{": "}", "|": "|"}
_DOTS = "…"

_INDEX = r"\ ? (?: [a-z] (?:\ ?[+-]\ ?\d+)? | \d+ ) \ ?"
# A subscript in brackets may have spaces. Without them, Xu-1 is X_{u−1}, but Xu - 1 is X_u − 1.
_SUBSCRIPTED = rf"""
    (?P<letter>[a-z]) (?P<prime>'?) \ ?_?\ ?
    (?P<subscript> \{{\[{_INDEX}\]\}} | \[{_INDEX}\] | \{{{_INDEX}\}} | \({_INDEX}\)
      | (?:[a-z][+-]\d+|[a-z]|\d+) (?![a-z\d]) )
    (?P<late_prime>'?)
"""
_TOKEN = re.compile(
    rf"""
      (?P<function>min|max|abs) (?:imum)? \ ? (?=[(\[{{])
    | (?P<unread_sum>Σ|∑|sum(?=\ ?[_^(\[{{]))
    | (?P<unread_list>min|max) (?=\ ?[_^])
    | (?P<dots>\.{{2,}})
    | (?P<to>to\b)
    | (?P<conjunction>(?:or|and)\b)
    | (?P<number>\d+(?:\.\d+)?|\.\d+)
    | all (?:\ (?:of|the))* \ ? (?P<all>[a-z]) (?:'?s)? (?![a-z\d_])
    | (?P<subscripted>{_SUBSCRIPTED})
    | (?P<name>[a-z][a-z\d'_]* (?:\ [a-z\d][a-z\d'_]*)*)
    | (?P<sign>[-+*/,()\[\]{{}}|])
    | (?P<other>\S)
    """,
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)

Token = str | Symbol | Number


@lru_cache(maxsize=1024)
def parse(text: str) -> Formula:
    """The formula that a text means. A ShopError says what is wrong with any other text.

    >>> from .formula import written
    >>> written(parse("min{B x, ay}")), written(parse("Ku - (X1 + X2 + ... + Xu-1)"))
    ('min(B_x, A_y)', 'K_u − (X_1 + … + X_{u−1})')
    """
    require_short(text)
    return _Parser(_with_signs_around_dots(list(_tokens(standard_spelling(text))))).whole()


def require_short(text: str) -> None:
    if len(text) > LONGEST:
        raise ShopError(f"That is too long: {len(text):,} characters, and I read {LONGEST}.")


def _tokens(text: str) -> Iterator[Token]:
    for found in _TOKEN.finditer(text):
        if found["function"]:
            yield found["function"].lower()
        elif found["unread_sum"]:
            raise ShopError(UNREAD_SUM)
        elif name := found["unread_list"]:
            raise ShopError(
                f"Put what {name} compares in brackets after it, with commas between, as in "
                f"{name}(A1, B2) or {name}(A1, ..., Au)."
            )
        elif found["dots"]:
            yield _DOTS
        elif found["to"]:
            raise ShopError(_USE_DOTS)
        elif found["conjunction"]:
            raise ShopError(
                f"The word “{found['conjunction']}” does not say which value you mean. Write "
                "min( , ) for the smaller of two, max( , ) for the greater, or + for their sum."
            )
        elif found["number"]:
            yield _number(found["number"])
        elif found["all"]:
            yield _name(f"all the {found['all'].upper()}'s")
        elif found["subscripted"]:
            yield _subscripted(found)
        elif found["name"]:
            yield _name(found["name"].removeprefix("the ").replace("'", "′"))
        elif found["sign"]:
            yield found["sign"].replace("-", "−")
        elif found["other"] in "=<>≤≥":
            raise ShopError(f"Write only what goes in the blank, with no {found['other']} sign.")
        else:
            raise ShopError(f"I do not know the sign {found['other']!r}.")


def _with_signs_around_dots(tokens: list[Token]) -> list[Token]:
    """People leave out a sign beside the dots: B_u + … B_v, or max(K_1 … K_u)."""
    done: list[Token] = []
    for at, token in enumerate(tokens):
        if token != _DOTS:
            done.append(token)
            continue
        before, after = tokens[at - 1] if at else "", tokens[at + 1 : at + 2]
        signs = [one for one in (before, *after) if one in ("+", "−", ",")]
        is_whole_list = tokens[max(at - 3, 0)] in ("min", "max") and tokens[at + 2 : at + 3] != [
            ","
        ]
        sign = next(iter(signs), "," if is_whole_list else "+")
        done += [sign, token] if isinstance(before, Symbol) else [token]
        done += [sign for one in after if isinstance(one, Symbol)]
    return done


def _number(digits: str) -> Number:
    if re.search(r"\d{4}", digits):
        raise ShopError(f"The number {digits[:12]} has too many digits for a step of a proof.")
    return Number(Fraction(digits))


def _name(name: str) -> Symbol:
    return Symbol(key_of(name), None, name)


def _subscripted(found: re.Match[str]) -> Symbol:
    name = found["letter"].upper()
    if found["prime"] or found["late_prime"]:
        name += "′"
    subscript = found["subscript"].replace(" ", "").strip("()[]{}").lower()
    if subscript.isdigit():
        index = Index("", int(subscript))
    else:
        index = Index(subscript[0], int(subscript[1:] or 0))
    return Symbol(key_of(name), index, name, bracketed="[" in found["subscript"])


class _Parser:
    """A sum is made of products, and a product of atoms. An atom may hold a sum in brackets."""

    def __init__(self, tokens: list[Token]) -> None:
        self._left, self._depth = tokens, 0

    def _next(self) -> Token:
        return self._left[0] if self._left else ""

    def _take(self, *signs: str) -> str:
        """The next token if it is one of these signs, or else nothing."""
        return str(self._left.pop(0)) if self._next() in signs else ""

    def whole(self) -> Formula:
        if not self._left:
            raise ShopError("The blank is empty.")
        formula = self._sum()
        if self._left:
            raise self._stray()
        return formula

    def _stray(self) -> ShopError:
        token = self._next()
        if token == ",":
            return ShopError("A comma belongs inside min( ) or max( ).")
        if token in (")", "]", "}"):
            return ShopError(f"The bracket {token} has no partner.")
        if isinstance(token, Symbol) and token.name.startswith("from "):
            return ShopError(_USE_DOTS)
        if isinstance(token, Symbol) and token.index is None and len(token.name) > 3:
            return ShopError(f"I read symbols, and not the words “{token}”.")
        if token in ("[", "{"):
            return ShopError(
                f"I could not read the bracket {token}. A subscript is one position, as in A[u+1]. "
                f"{_USE_DOTS}"
            )
        return ShopError(f"A sign is missing before {_spoken(token)}.")

    def _sum(self) -> Formula:
        parts = [(self._take("+", "−") or "+", self._part())]
        while sign := self._take("+", "−"):
            parts.append((sign, self._part()))
        joined = _with_stretches(parts)
        sign, first = joined[0]
        if len(joined) == 1 and sign == "+" and not isinstance(first, Stretch):
            return first
        return Sum(tuple(joined))

    def _part(self) -> Formula | None:
        """None stands for the dots."""
        return None if self._take(_DOTS) else self._product()

    def _product(self) -> Formula:
        formula = self._atom()
        if isinstance(formula, Number) and _may_follow_a_number(self._next()):
            formula = Scaled(self._atom(), "×", formula)
        while sign := self._take("*", "/"):
            formula = _scaled(formula, sign, self._atom())
        return formula

    def _atom(self) -> Formula:
        if not self._left:
            raise ShopError("It stops too soon: something is missing at the end.")
        token = self._left.pop(0)
        if not isinstance(token, str):
            return token
        if token in ("min", "max"):
            parts = _with_stretches([(",", part) for part in self._enclosed(self._opening())])
            return Pick(token, tuple(part for _, part in parts))
        if token == "abs":
            return Size(self._one_enclosed(self._opening()))
        if token == "|":
            return Size(self._one_enclosed(token))
        if token in _CLOSES:
            return self._one_enclosed(token)
        raise ShopError(f"Something is missing before {_spoken(token)}.")

    def _opening(self) -> str:
        return self._take("(", "[", "{")

    def _enclosed(self, opening: str) -> list[Formula | None]:
        """What stands between the commas, up to the closing bracket."""
        self._depth += 1
        if self._depth > DEEPEST:
            raise ShopError(f"That is too deep: I read {DEEPEST} brackets inside one another.")
        parts: list[Formula | None] = []
        while not parts or self._take(","):
            parts.append(None if self._take(_DOTS) else self._sum())
        if not self._left:
            raise ShopError(f"A bracket is still open: close it with {_CLOSES[opening]}")
        if not self._take(_CLOSES[opening]):
            raise self._stray()
        self._depth -= 1
        return parts

    def _one_enclosed(self, opening: str) -> Formula:
        first, *others = self._enclosed(opening)
        if others or first is None:
            raise ShopError("A list needs min or max before its bracket.")
        return first


def _spoken(token: Token) -> str:
    return "a number" if isinstance(token, Number) else f"“{token}”"


def _may_follow_a_number(token: Token) -> bool:
    return isinstance(token, Symbol) or token in ("(", "min", "max")


def _scaled(left: Formula, sign: str, right: Formula) -> Scaled:
    if sign == "/" and isinstance(right, Number):
        if right.value == 0:
            raise ShopError("That divides by 0.")
        return Scaled(left, "/", right)
    if sign == "*" and isinstance(right, Number):
        return Scaled(left, "×", right)
    if sign == "*" and isinstance(left, Number):
        return Scaled(right, "×", left)
    raise ShopError("A time can be multiplied or divided only by a plain number.")


def _with_stretches(parts: list[tuple[str, Formula | None]]) -> list[tuple[str, Formula | Stretch]]:
    """Join each row of dots to its neighbours: X_1 + X_2 + … + X_{u−1} + X_u is one stretch."""
    done: list[tuple[str, Formula | Stretch]] = []
    waiting = list(parts)
    while waiting:
        sign, part = waiting.pop(0)
        if part is not None:
            done.append((sign, part))
            continue
        first = _end_of_stretch(done.pop() if done else None, sign)
        last = _end_of_stretch(waiting.pop(0) if waiting else None, sign)
        if first.key != last.key:
            raise ShopError(f"The dots cannot lead from {first} to {last}.")
        step = -1 if _rank(first) > _rank(last) else 1  # a row may be written backwards
        while done and done[-1] == (sign, _moved(first, -step)):
            first = _end_of_stretch(done.pop(), sign)
        while waiting and waiting[0] == (sign, _moved(last, step)):
            last = _end_of_stretch(waiting.pop(0), sign)
        if step < 0:
            first, last = last, first
        done.append((sign, Stretch(replace(first, bracketed=True), last)))
    return done


def _rank(symbol: Symbol) -> tuple[int, int]:
    """Where a subscript comes in an order: the plain numbers first, and then u ≤ v ≤ n."""
    assert symbol.index
    return {"": 0, "v": 2, "n": 3}.get(symbol.index.letter, 1), symbol.index.offset


def _end_of_stretch(neighbour: tuple[str, Formula | Stretch | None] | None, sign: str) -> Symbol:
    match neighbour:
        case (its_sign, Symbol(index=Index()) as symbol) if its_sign == sign:
            return symbol
    raise ShopError(
        "Dots need one symbol and the same sign on each side, as in A_1 + … + A_u. "
        "Write a separate sum for each letter."
    )


def _moved(symbol: Symbol, places: int) -> Symbol:
    assert symbol.index
    return replace(symbol, index=Index(symbol.index.letter, symbol.index.offset + places))
