"""True lines hold as they are worded, false ones fail, and each rests on what it must."""

import random
import re
from dataclasses import replace
from itertools import permutations, product
from statistics import mean

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import johnson_lib as jl
from johnson_lib.exercises.proofs import PROOFS, Blank, FalseLine, Line, Proof, as_listed
from johnson_lib.exercises.proofs.attempts import fault_of_order
from johnson_lib.exercises.proofs.course.adjacent_swaps import swaps_on
from johnson_lib.exercises.proofs.parsing import parse
from johnson_lib.exercises.proofs.situations import Neighbours, Run
from johnson_lib.exercises.proofs.terms import fact, least, named

from ...oracle import exact, finish, makespan, ordered_shops, shops

each_proof = pytest.mark.parametrize("proof", PROOFS.values(), ids=PROOFS)
FALSE = {f"{p.name}: {line.key}": line for p in PROOFS.values() for line in p.false_lines}
TRUE = [line for proof in PROOFS.values() for line in proof.lines]
# For each number of machines: how many jobs, with which times.
TINY = {2: [(2, (0, 1, 2)), (3, (0, 1, 2))], 3: [(2, (0, 1, 2)), (3, (0, 1))], 4: [(2, (0, 1))]}
INEQUALITY = re.compile("[≤≥<>]")

# What each step of each argument uses, as the notebooks argue it: "line: what it uses".
# Saved work knows lines by these keys, so none may be renamed.
RESTS_ON = {
    "Lemma 1": "pair:; swap: pair; y: swap; leaves: swap; x: leaves; safe: x y; count: swap;"
    "end: safe count",
    "Exercise 2.4": "pair:; swap: pair; x: swap; starts: swap; y: starts; safe: x y; end: safe",
    "The delay": "arrives:; free:; gap: arrives free; record: gap; start:; end: record start",
    "Exercise 3.4": "any:; first:; last:; end: any first last",
    "From (I) to (II)": "t:; keep: t; swap: t; cut: keep; cut-swapped: swap;"
    "difference: cut cut-swapped; end: difference",
    "Theorem 1": "x-first:; y-first:; crossed: x-first y-first; precede: crossed; pair:;"
    "safe: precede pair; count: pair; end: safe count",
    "Exercise 4.4": "pair:; precede: pair; rise: pair; worse: precede rise; count: pair;"
    "end: worse count",
    "Lemma 2": "split:; one: split; two: split; three: split; six: one; four: split;"
    "good: six two three; end: good four",
    "Exercise 5.4": "split:; one: split; two: split; three: split; four: split;"
    "end: one two three four",
    "Lemma 3": "hold:; first: hold; swap: hold; x: swap; starts: swap; y: starts; third: x y;"
    "end: first third",
    "The triangle": "chain:; trace: chain; add:; cell: add chain; delay:; end: trace cell delay",
    "Exercise 6.4": "hold:; first: hold; last: hold; end: first last",
    "Theorem 2": "rise:; column: rise; makespan: column; sums:; rule: sums; end: makespan rule",
    "Exercise 7.4": "some:; sums:; two: sums; end: some two",
    "The maximum walk": "apart:; none: apart; waits:; trace: waits; end: none trace",
    "Early setups": "arrives:; busy:; plain: arrives busy; k: plain; first-gap: k;"
    "makespan: first-gap; negative: plain; end: makespan negative",
    "The second special case": "cross:; short: cross; floor: cross; length: cross; out: length;"
    "cases: out; fourth: cases; safe: short floor fourth; end: safe",
}

# The inequalities in the statements, from the paper.
IN_THE_GOAL = {
    "From (I) to (II)": "max(K_j, K_{j+1}) ≤ max(K′_j, K′_{j+1})",
    "The triangle": "u ≤ v",
    "Theorem 2": "min A ≥ max B",
}

# What each false line with an inequality in its text comes to on its counterexample.
COMES_TO = {
    "Theorem 1: strictly-better": "7 < 7",
    "Theorem 1: long-swap": "9 ≤ 6",
    "Theorem 1: crossed-in-order": "5 ≤ 2",
    "Exercise 4.4: strictly-worse": "9 < 9",
    "Lemma 2: one-chain": "3 ≤ 6, 6 ≤ 2",
    "Lemma 2: fourth-case-too": "7 ≤ 5, 8 ≤ 6",
    "Exercise 5.4: shorter-a": "4 < 8, 8 < 5",
    "Exercise 6.4: move-the-middle": "22 ≤ 19",
    "Theorem 2: job-by-job": "9 ≤ 6",
    "Theorem 2: rows": "16 ≤ 12",
    "The maximum walk: no-queue": "9 ≤ 9, 6 = 9",
    "Exercise 7.4: b-twice": "22 ≥ 30",
}

# No shop with all its times different refutes these.
NEED_A_TIE = {
    "Lemma 2: fourth-case-too",
    "Lemma 2: neighbours-enough",
    "Exercise 5.4: never-equal",
    "The second special case: ties-included",
}


def rests_on(proof):
    steps = (step.split(":") for step in RESTS_ON[proof.name].split(";"))
    return {key.strip(): set(uses.split()) for key, uses in steps}


def tiny_shops(proof):
    for jobs, times in TINY[proof.machines]:
        rows = product(times, repeat=proof.machines)
        yield from product(rows, repeat=max(jobs, proof.fewest_jobs))


def some_shops(proof):
    """A few of three jobs, and a seeded sample of the tiny ones, which are full of ties."""
    dice = random.Random(0)
    for _ in range(4):
        yield [[dice.randint(1, 9) for _ in range(proof.machines)] for _ in range(3)]
    yield proof.example
    yield [job[::-1] for job in proof.example[::-1]]
    yield from dice.sample(list(tiny_shops(proof)), 40)


def failures(line, shop):
    return [f.words for found in line.findings(shop) for f in found.facts if not f.holds]


@each_proof
@pytest.mark.parametrize("tables", [some_shops, pytest.param(tiny_shops, marks=pytest.mark.full)])
def test_true_lines_hold(proof, tables):
    tried = set()
    for shop in map(jl.Shop, tables(proof)):
        for line in proof.lines:
            for finding in line.findings(shop):
                assert finding.holds, (line.key, shop, finding.facts)
                tried.add(line.key)
    assert tried == {line.key for line in proof.lines if line.can_be_tried} and len(tried) >= 3


@pytest.mark.full
@each_proof
@settings(max_examples=6)
@given(st.data())
def test_true_lines_hold_on_larger_shops_with_decimals(proof, data):
    shop = jl.Shop(data.draw(shops([proof.machines] * 2, (3, 4))))
    assert [words for line in proof.lines for words in failures(line, shop)] == []


@each_proof
def test_no_inequality_can_be_flipped_unnoticed(proof):
    """Each is in a formula that is tried, and each would fail there if it were the other way."""
    for line in proof.all_lines.values():
        assert INEQUALITY.findall(line.text) == INEQUALITY.findall("".join(line.chains))
    for line in proof.lines:
        for sign in INEQUALITY.finditer(line.text):
            other = "≤" if sign[0] == "≥" else "≥"
            flipped = replace(
                line, text=line.text[: sign.start()] + other + line.text[sign.end() :]
            )
            assert any(failures(flipped, jl.Shop(rows)) for rows in some_shops(proof)), flipped.text
    assert IN_THE_GOAL.get(proof.name, "") in proof.goal
    untried = [proof.goal.replace(IN_THE_GOAL.get(proof.name, ""), "", 1)]
    untried += [line.why for line in proof.false_lines]
    untried += [hint for line in proof.lines if line.blank for hint in line.blank.hints]
    assert not INEQUALITY.search("".join(untried))


@pytest.mark.parametrize("name", FALSE)
def test_a_false_line_fails_on_a_clear_shop(name):
    """Clear: three jobs at most, no time that could be taken for 0 or 1, and no needless tie."""
    line = FALSE[name]
    times = [time for job in line.counterexample for time in job]
    assert len(line.counterexample) <= 3 and min(times) >= 2
    assert (len(set(times)) < len(times)) == (name in NEED_A_TIE)
    failure = next(f for f in line.findings(jl.Shop(line.counterexample)) if not f.holds)
    if INEQUALITY.search(line.text):
        links = [link for one in failure.facts for link in one.links]
        assert ", ".join(f"{a.value} {sign} {b.value}" for a, sign, b in links) == COMES_TO[name]


def test_lumping_the_setups_loses_with_no_tie_to_break():
    s, a, r, b = zip(*FALSE["Early setups: lumped"].counterexample, strict=True)
    lumped = [x + y for x, y in zip(s + r, a + b, strict=True)]
    assert len(set(lumped)) == len(lumped)


def test_reversed_ks_are_compared_at_every_position():
    assert failures(FALSE["Exercise 4.4: same-ks"], jl.Shop([(1, 1), (1, 2)]))


def test_every_crossing_is_tried_and_not_only_the_longest():
    shop = [(1, 7, 8), (3, 9, 10)]
    assert makespan(shop, (1, 2)) == 1 + 7 + 9 + 10  # the longest has both B's
    assert len(failures(FALSE["The second special case: both-bs"], jl.Shop(shop))) == 2


def test_no_style_gives_a_false_line_away():
    sweeping = re.compile(r"\b(any|each|every|always|enough|all(?! the)|never|whichever)\b", re.I)
    for style, tolerance in [
        (lambda text: bool(sweeping.search(text)), 0.1),
        (lambda text: bool(re.search("[=≤≥<]", text)), 0.15),
        (lambda text: bool(re.search(r"\b[Ss]o\b", text)), 0.15),
        (len, 10),
    ]:
        true, false = (mean(style(line.shown) for line in some) for some in (TRUE, FALSE.values()))
        assert abs(true - false) <= tolerance, (true, false)
    assert not any("∎" in line.text for line in TRUE)


@each_proof
def test_no_false_line_is_the_twin_of_a_line_with_a_blank(proof):
    """Only true lines have blanks, so the blank would tell such twins apart."""
    openings = {tuple(line.text.split()[:4]) for line in proof.lines if line.blank}
    openings -= {tuple(line.text.split()[:4]) for line in proof.lines if not line.blank}
    assert [
        line.key for line in proof.false_lines if tuple(line.text.split()[:4]) in openings
    ] == []


def test_no_line_leans_on_the_one_before():
    leaning = re.compile(r"^(That|Those|This|So|Then|Now)\b|\bsuch\b|\b[Tt]hat (swap|least|work)\b")
    assert [line.text for line in [*TRUE, *FALSE.values()] if leaning.search(line.text)] == []


@each_proof
def test_just_the_orders_that_give_each_line_what_it_uses_pass(proof):
    uses = rests_on(proof)
    assert {line.key: set(line.needs.split()) for line in proof.lines} == uses
    for start in permutations(proof.lines, 3):
        attempt = [*start, *(line for line in proof.lines if line not in start)]
        keys = [line.key for line in attempt]
        early = [i for i, key in enumerate(keys) if not uses[key] <= set(keys[:i])]
        fault = fault_of_order(proof, attempt)
        assert (fault and fault[:2]) == (("early", early[0] + 1) if early else None)


@each_proof
def test_a_missing_line_is_a_gap_and_is_named(proof):
    for missing in proof.lines:
        rest = [line for line in proof.lines if line is not missing]
        fault = fault_of_order(proof, rest)
        users = [i for i, line in enumerate(rest, 1) if missing.key in rests_on(proof)[line.key]]
        assert (fault.kind, fault.place) == ("gap", [*users, len(proof.lines)][0])
        assert missing.gives in fault.words
    assert 2 <= len(proof.false_lines) <= 3
    for line in proof.false_lines:
        assert fault_of_order(proof, [proof.lines[0], line, *proof.lines[1:]])[:2] == ("false", 2)


def value(place, text):
    return place.meanings.of(parse(text)).value


@given(ordered_shops(machines=(3, 3)))
def test_the_symbols_agree_with_the_oracle(case):
    times, order = case
    a, b, c = ([exact(times[job - 1][k]) for job in order] for k in range(3))
    for u in range(1, len(times) + 1):
        run = Run(jl.Shop(times), order, u=u)
        assert value(run, "K_u") == sum(a[:u]) - sum(b[: u - 1])
        assert value(run, "H_u") == sum(b[:u]) - sum(c[: u - 1])
        two_stages = makespan([job[:2] for job in times], order[:u])
        assert value(run, "X_1 + … + X_u") == two_stages - sum(b[:u])
    assert value(run, "makespan") == makespan(times, order)
    assert value(run, "delay") == makespan(times, order) - sum(c)
    assert value(run, "min A + max B + all the C's") == min(a) + max(b) + sum(c)


def test_the_symbols_of_a_swap_are_those_of_the_lesson():
    pair = Neighbours(jl.Shop([(4, 3), (7, 2), (3, 6), (2, 7)]), 2)
    symbols = ["T", "K_j", "K_{j+1}", "K′_j", "K′_{j+1}", "A_x", "B_x", "A_y", "B_y", "F", "F′"]
    assert [value(pair, symbol) for symbol in symbols] == [11, 8, 9, 4, 5, 7, 2, 3, 6, 9, 5]


def test_the_moments_of_a_swap_are_those_of_its_chart():
    (swap,) = swaps_on(1)(jl.Shop([(4, 2), (3, 5)]))  # x is job 2, and y is job 1
    moments = [
        f"{side} of {job} on machine {k}"
        for k in (1, 2)
        for job in "xy"
        for side in ("start", "end")
    ]
    assert [value(swap, moment) for moment in moments] == [0, 3, 3, 7, 9, 14, 7, 9]
    assert [value(swap, f"new {moment}") for moment in moments] == [4, 7, 0, 4, 9, 14, 7, 9]
    assert value(swap, "makespan") == finish([(4, 2), (3, 5)], [(2, 1), (1, 2)])


def test_a_fact_is_written_as_it_is_worked_out():
    a, b, k = named("A_1", 3), named("B_1", 5), named("K_2", -2)
    assert fact(a - (b + k), "=", least(a, b) + k) == (
        False,
        "A_1 − (B_1 + K_2) = min(A_1, B_1) + K_2 reads 3 − (5 + (−2)) = min(3, 5) + (−2), or 0 = 1",
    )


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([("a", ""), ("a", "")], "a key of its own"),
        ([("a", "b")], "no line has the key 'b'"),
        ([("a", "b"), ("b", "a")], "rest on each other"),
        ([("a", ""), ("b", "")], "nothing rests on the line 'a'"),
    ],
)
def test_an_instructors_slip_in_a_proof_is_named(lines, words):
    with pytest.raises(jl.ShopError, match=words):
        Proof("Mine", "", [(1, 2), (2, 1)], [Line(key, "", "", needs) for key, needs in lines])


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Blank("A_1", ["B_1"]), "A_1, which is not among"),
        (lambda: Blank("A_1", "A_1 B_1"), "are lists"),
        (lambda: Line("k", "$K_1 = ____$", "", blank=Blank("A_1", ["A_1"])), "needs about="),
        (lambda: Line("k", "$K_1 = min(A_1$", "", about=as_listed), "still open"),
        (lambda: FalseLine("$F = K_1$", about=as_listed), "needs a counterexample"),
    ],
)
def test_an_instructors_slip_in_a_line_is_named(make, words):
    with pytest.raises(jl.ShopError, match=words):
        make()
