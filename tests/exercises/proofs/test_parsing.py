"""Formulas are read as they are typed on paper, and any other text gets a message."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import johnson_lib as jl
from johnson_lib.exercises.proofs.formula import written
from johnson_lib.exercises.proofs.parsing import LONGEST, parse
from johnson_lib.exercises.proofs.situations import Neighbours

TIMES = {"Ax": 7, "Bx": 2, "Ay": 3, "By": Fraction(13, 2)}
PAIR = Neighbours(jl.Shop([(4, 3), (7, 2), (3, 6.5)]), 2)
SPELLINGS = ["{}{}", "{}_{}", "{} {}", "{}_{{{}}}", "{}({})", "{}[{}]"]
BRACKETS = ["({})", "[{}]", "{{{}}}", "( {} )", r"\left({}\right)"]


@st.composite
def formulas(draw, depth=3):
    """A text, typed in one of many ways, and its value, worked out without the library."""
    kind = draw(st.sampled_from(["time", "zero", "sum", "pick", "double"][: 5 if depth else 2]))
    if kind == "time":
        name = draw(st.sampled_from(list(TIMES)))
        letter = draw(st.sampled_from([name[0], name[0].lower()]))
        return draw(st.sampled_from(SPELLINGS)).format(letter, name[1]), TIMES[name]
    if kind == "zero":
        return "0", 0
    (left, a), (right, b) = draw(formulas(depth - 1)), draw(formulas(depth - 1))
    enclosed = draw(st.sampled_from(BRACKETS)).format
    if kind == "double":
        return f"2 * {enclosed(left)}", 2 * a
    if kind == "pick":
        name = draw(st.sampled_from(["min", "max", "MIN", r"\max"]))
        pick = min if "min" in name.lower() else max
        return name + enclosed(f"{left},{draw(st.sampled_from(['', ' ']))}{right}"), pick(a, b)
    sign = draw(st.sampled_from(["+", " + ", "-", " − ", "–"]))
    return f"{left}{sign}{enclosed(right)}", a + b if "+" in sign else a - b


@settings(max_examples=150)
@given(formulas().filter(lambda made: len(made[0]) <= LONGEST))
def test_a_formula_has_its_value_however_it_is_typed(made):
    text, value = made
    assert PAIR.meanings.of(parse(text)).value == value
    assert parse(written(parse(text))) == parse(text)


PIECES = [
    *"ABKTxyuj012_+-*/,.()[]{}|'… \\",
    "min(",
    "max",
    "Ax",
    "K_{j+1}",
    "...",
    "all the ",
    "9" * 5,
]


@settings(max_examples=250)
@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_is_a_formula_or_gets_a_message(text):
    try:
        formula = parse(text)
        PAIR.meanings.of(formula)
    except jl.ShopError as error:
        assert 10 < len(str(error)) < 200
    else:
        assert parse(written(formula)) == formula


@pytest.mark.parametrize(
    ("typed", "understood"),
    [
        ("min(Ay, Bx)", "min(A_y, B_x)"),
        ("min(A_y,B_x)", "min(A_y, B_x)"),
        ("min{B x, A y}", "min(B_x, A_y)"),
        (r"$\min\{A_y, Bₓ\}$", "min(A_y, B_x)"),
        ("Minimum (AY; BX)", "min(A_y, B_x)"),
        ("t - Kj+1", "t − K_{j+1}"),
        ("K'_(j + 1) − K_j'", "K′_{j+1} − K′_j"),
        ("A[u+1] - Bu", "A_[u+1] − B_[u]"),
        ("A_{[u+1]} - B₂", "A_[u+1] − B_2"),
        ("K_u - 1", "K_u − 1"),
        ("X1+X2+...+Xu-1", "X_1 + … + X_{u−1}"),
        (r"Bu + \dots + B_{v-1} + Bv", "B_[u] + … + B_[v]"),
        ("Ku - X1 - … - Xu-1", "K_u − X_1 − … − X_{u−1}"),
        ("max(K1, K2, .., Kn)", "max(K_1, …, K_n)"),
        ("sum of the B's + ΣC + all As", "all the B's + all the C's + all the A's"),
        ("(Ay + Bx - |Ay - Bx|)/2", "(A_y + B_x − |A_y − B_x|) / 2"),
        ("-max(-Ay, -Bx) + 2Ax", "−max(−A_y, −B_x) + A_x × 2"),
    ],
)
def test_it_is_read_as_on_paper(typed, understood):
    assert written(parse(typed)) == understood


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("  ", "empty"),
        ("Ax + " * 1_000_000, "too long: 5,000,000 characters"),
        ("(" * 9 + "Ax" + ")" * 9, "too deep"),
        ("min(Ay, Bx", "still open"),
        ("Ay)", "has no partner"),
        ("Ay, Bx", "comma belongs inside"),
        ("(Ay, Bx)", "needs min or max"),
        ("Ay Bx", "sign is missing before “B_x”"),
        ("Ay +", "stops too soon"),
        ("Ay + + Bx", "missing before “\\+”"),
        ("Ay = Bx", "no = sign"),
        ("Ay ^ 2", "sign '\\^'"),
        ("Ay * Bx", "only by a plain number"),
        ("Ay / 0", "divides by 0"),
        ("1" * 50, "too many digits"),
        ("A1 + ... + Bu", "cannot lead from A_1 to B_"),
        ("A1 + ...", "Dots need one symbol"),
        ("__import__('os').getcwd()", "sign '_'"),
    ],
    ids=lambda text: text[:20],
)
def test_the_message_names_the_cause(typed, cause):
    with pytest.raises(jl.ShopError, match=cause):
        parse(typed)
