"""Judge what is written in a blank by its value on many shops. That checks it, and is no proof."""

import random
import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from ...errors import ShopError
from ...shop import Shop
from .claims import Lettered, split_chain
from .formula import POSITIONS, Formula, Symbol, Undefined, symbols_in, written
from .parsing import UNREAD_SUM, parse, require_short
from .proof import GAP, Blank, Line, Proof
from .spellings import standard_spelling, with_numbers_in_subscripts
from .terms import Link, Term

KINDS_OF_SHOP = ("clear", "tied", "decimal")
SHOPS_OF_A_KIND, PLACES_OF_A_KIND, MOST_DRAWS = 50, 150, 600
UNCHOSEN = "?"  # stands for a menu that has not been used yet


class Miss(NamedTuple):
    """A place in a shop where the student's formula does not have the value that is needed."""

    shop: Shop
    place: Lettered
    yours: Term
    needed: Term
    bound: str  # such as "at least"; nothing where the two should be equal


class Outcome(NamedTuple):
    """Right, on this many `shops`; or else refused with a `complaint`, or refuted by a `miss`."""

    shops: int = 0
    complaint: str = ""
    miss: Miss | None = None

    @property
    def right(self) -> bool:
        return self.shops > 0


def blank_of(line: Line) -> Blank:
    assert line.blank
    return line.blank


def chain_with_gap(line: Line) -> list[str]:
    return split_chain(next(chain for chain in line.chains if GAP in chain))


def read_blank(line: Line, typed: str) -> Formula:
    """What was typed, if it is a formula in the blank's symbols. A ShopError says why not."""
    blank = blank_of(line)
    if blank.menus and (UNCHOSEN in typed or not typed):
        raise ShopError("Choose from each menu.")
    formula = _as_meant(_without_the_left_side(line, typed), blank)
    answer = set(symbols_in(parse(blank.answer)))
    used = dict.fromkeys(symbols_in(formula))
    for other_side in _other_sides(line):
        if other_side <= set(used) and not other_side <= answer:
            raise ShopError("That copies the other side of the line, so it adds no step.")
        if unknowns := other_side.intersection(used) - set(blank.spellings):
            raise ShopError(
                f"That uses {min(map(str, unknowns))}, which is on the other side of the line, so "
                f"it adds no step. Use {', '.join(blank.spellings.values())}."
            )
    for symbol in used:
        _require_known(symbol, blank)
    if blank.at_most and len(used) > blank.at_most:
        raise ShopError(f"The step needs only {blank.at_most} of the symbols. Which?")
    return formula


def _as_meant(typed: str, blank: Blank) -> Formula:
    """The formula, with the readings that make sense only for this blank."""
    require_short(typed)
    text = standard_spelling(typed)
    if not re.search(r"(?<![\w\[{+−-])\d", blank.answer):
        text = with_numbers_in_subscripts(text)
    if blank.at_most and (either := re.fullmatch(r"([^()]+) or ([^()]+)", text)):
        text = f"min({either[1]}, {either[2]})"  # it asks which time is the shortest
    if blank.symbols and not any(symbol.index for symbol in blank.spellings):
        # The line is about any job, so a subscript that names one changes nothing.
        text = re.sub(
            r"(?i)\b([a-z])_?(?:[ijkx]|\[[ijkx]\]|\{[ijkx]\}|\([ijkx]\))(?!\w)", r"\1", text
        )
    return parse(text)


def _without_the_left_side(line: Line, typed: str) -> str:
    """In the line "P = ____", a student may write "P =" again before the answer."""
    require_short(typed)
    left, equals, right = standard_spelling(typed).partition("=")  # a sum's limit has one too
    match chain_with_gap(line):
        case [other_side, "=", "____"] if equals and left.strip():
            if parse(left) == parse(other_side):
                return right
    return typed


def _other_sides(line: Line) -> list[set[Symbol]]:
    members = chain_with_gap(line)[::2]
    return [set(symbols_in(parse(member))) for member in members if GAP not in member]


def _letter_of(symbol: Symbol) -> str:
    """The same for B_x, B_[u] and all the B's."""
    return symbol.key.removeprefix("allthe").removesuffix("'s")


def _require_known(symbol: Symbol, blank: Blank) -> None:
    """A letter on offer may have any position as its subscript, and not only its button's."""
    offered = blank.spellings
    if symbol in offered:
        return
    choices = ", ".join(offered.values())
    same_letter = [other for other in offered if _letter_of(other) == _letter_of(symbol)]
    if same_letter and symbol.index is None and len(symbol.key) == 1:
        example = next((other for other in same_letter if other.index), f"{symbol}_1")
        raise ShopError(f"{symbol} needs a subscript, as in {example}.")
    if not same_letter and re.match(r"(?i)(sum|total)", symbol.name):
        raise ShopError(UNREAD_SUM)
    if not same_letter and " " in symbol.name and _letter_of(symbol) == symbol.key:
        raise ShopError(
            f"I read symbols, and not the words “{symbol}”. Join {choices} with + or −, or write "
            "max( , ) for the greater of two and min( , ) for the smaller."
        )
    subscripts = {"", *POSITIONS, *(other.index.letter for other in offered if other.index)}
    if not same_letter or (symbol.index and symbol.index.letter not in subscripts):
        raise ShopError(f"I do not know {symbol} here. Use {choices}.")


def as_understood(line: Line, typed: str) -> str:
    return written(read_blank(line, typed), blank_of(line).spellings)


def _demands(line: Line, place: Lettered, yours: Term) -> list[tuple[str, Link]]:
    """A blank between two inequalities need only fit between them. Any other has one value."""
    value_of, chain = place.meanings.of, chain_with_gap(line)
    match chain:
        case [low, "≤" | "<" as first, "____", "≤" | "<" as second, high]:
            above = "at least" if first == "≤" else "more than"
            below = "at most" if second == "≤" else "less than"
            return [
                (above, Link(value_of(parse(low)), first, yours)),
                (below, Link(yours, second, value_of(parse(high)))),
            ]
        case [other_side, "=", "____"]:
            needed = value_of(parse(other_side))
            # A refutation has one chart for what is needed. The answer has the same value.
            if len({mark.chart for mark in needed.added + needed.taken_off}) <= 1:
                return [("", Link(yours, "=", needed))]
    return [("", Link(yours, "=", value_of(parse(blank_of(line).answer))))]


def judge_on(line: Line, formula: Formula, cases: Iterable[tuple[Shop, Lettered]]) -> Outcome:
    """The first miss among some places in shops, or else in how many shops it was right."""
    shops, complaint = set(), ""
    for shop, place in cases:
        try:
            yours = place.meanings.of(formula)
        except Undefined as error:
            complaint = complaint or str(error)
            continue
        for bound, link in _demands(line, place, yours):
            if not link.holds:
                needed = link.right if link.left is yours else link.left
                return Outcome(miss=Miss(shop, place, yours, needed, bound))
        shops.add(tuple(shop.rows()))
    return Outcome(complaint=complaint) if complaint else Outcome(len(shops))


def places_in(line: Line, shop: Shop) -> list[tuple[Shop, Lettered]]:
    """The places in a shop that the line is about, and at which its answer has a value."""
    assert line.about
    found = []
    for place in line.about(shop):
        try:
            place.meanings.of(parse(blank_of(line).answer))
        except Undefined:
            continue
        found.append((shop, place))
    return found


def judge_blank(proof: Proof, line: Line, typed: str) -> Outcome:
    try:
        return _judged(line, read_blank(line, typed), proof.machines, proof.fewest_jobs)
    except ShopError as error:
        return Outcome(complaint=str(error))


@lru_cache(maxsize=512)
def _judged(line: Line, formula: Formula, machines: int, fewest_jobs: int) -> Outcome:
    outcome = judge_on(line, formula, _samples(line, machines, fewest_jobs))
    if outcome.right and (end := _end_repeated(line, formula, machines, fewest_jobs)):
        return Outcome(
            complaint=f"True, but that is always the same as {end}, which the line has already. "
            "Name the moment that links its left side to its right side."
        )
    if outcome == Outcome():
        return Outcome(complaint="I found no shop to try it on: this line arises in none of mine.")
    return outcome


def _end_repeated(line: Line, formula: Formula, machines: int, fewest_jobs: int) -> str:
    """The neighbour, if any, that a blank between two inequalities only says again."""
    always_level = [True, True]
    for _, place in _samples(line, machines, fewest_jobs):
        demands = _demands(line, place, place.meanings.of(formula))
        if len(demands) == 1:
            return ""
        for end, (_, link) in enumerate(demands):
            always_level[end] &= link.left.value == link.right.value
        if not any(always_level):
            return ""
    return chain_with_gap(line)[0 if always_level[0] else -1]


def _samples(line: Line, machines: int, fewest_jobs: int) -> Iterator[tuple[Shop, Lettered]]:
    """The same places for every student. Clear shops come first, since a miss is drawn."""
    for kind in KINDS_OF_SHOP:
        shops = places = 0
        for draw in range(MOST_DRAWS):
            if shops >= SHOPS_OF_A_KIND or places >= PLACES_OF_A_KIND:
                break
            jobs = max(fewest_jobs, _jobs_in(draw))
            if found := places_in(line, _drawn_shop(kind, draw, jobs, machines)):
                shops, places = shops + 1, places + len(found)
                yield from found


def _jobs_in(draw: int) -> int:
    """Small shops come first. Every fifth has four to six jobs, for formulas that list cases."""
    if draw < 15:
        return 2
    if draw % 5 == 0:
        return 4 + draw // 5 % 3
    return 3


@cache
def _drawn_shop(kind: str, draw: int, jobs: int, machines: int) -> Shop:
    dice, count = random.Random(f"{kind} {draw}"), jobs * machines
    times: list[float]
    if kind == "clear":
        times = list(dice.sample(range(2, max(10, count + 3)), count))
    elif kind == "tied":
        times = [dice.randint(0, 3) for _ in range(count)]
    else:
        per_unit = dice.choice([1, 10, 10_000])
        times = [dice.randint(1, 9999) / per_unit for _ in range(count)]
    return Shop([times[first : first + machines] for first in range(0, count, machines)])
