"""A blank is judged by its value, a wrong one is drawn, and stored work is judged again."""

import re
from dataclasses import replace
from itertools import combinations, product

import pytest

from johnson_lib.charts.scene import BLUE, RED, Text
from johnson_lib.exercises.proofs import PROOFS
from johnson_lib.exercises.proofs.attempts import first_fault, judge, model_attempt
from johnson_lib.exercises.proofs.blanks import judge_blank
from johnson_lib.exercises.proofs.helping import helped
from johnson_lib.exercises.proofs.pictures import Side, compared
from johnson_lib.work.entries import ProofWork, WholeProof

from ...charts.legibility import faults
from ...lessons.figures import ks, rule_order

SWAP = "From (I) to (II)"
WRONG_ENDS = {
    "x-first": "the B of x because x went to the back",
    "y-first": "the A of y because y went to the front",
}


def outcome(name, key, typed):
    return judge_blank(PROOFS[name], PROOFS[name].by_key[key], typed)


@pytest.mark.parametrize("name", PROOFS)
def test_every_proof_has_a_blank_and_its_answer_passes_on_many_shops(name):
    lines = [line for line in PROOFS[name].lines if line.blank]
    assert lines and all(line.blank.hints for line in lines)
    assert all(outcome(name, line.key, line.blank.answer).shops >= 50 for line in lines)


@pytest.mark.parametrize(
    ("name", "key", "typed"),
    [
        (SWAP, "cut", "Ay + Bx - max(Ay, Bx)"),
        (SWAP, "cut", "T - max(T - Ay, T - Bx)"),
        ("The delay", "record", "max(K1, ..., Ku)"),
        ("The triangle", "add", "(B1 + ... + Bv) - (B1 + ... + Bu-1)"),
        ("Lemma 1", "x", "end of y on machine 2"),
        ("Exercise 7.4", "two", "sum Q"),
        ("Early setups", "plain", "a - (r - s)"),
        ("Early setups", "plain", "Su + A[u] - R_u"),
        ("Early setups", "plain", "P = S + A - R"),
        ("Early setups", "plain", "S_i+A_i-R_i"),
        ("Early setups", "plain", "Sx + A - R"),
        ("The triangle", "add", "Bv+...+Bu"),
        ("The triangle", "add", "Bv + Bv-1 + ... + Bu"),
        ("The triangle", "add", "Bu+...Bv"),
        ("The triangle", "add", "B[u] ... B[v]."),
        ("The triangle", "add", r"\sum_{i=u}^{v} B_i"),
        ("The triangle", "add", r"$\sum\limits_{k=u}^v B_{[k]}$"),
        ("The triangle", "add", "sum of B from u to v"),
        ("The triangle", "add", "the B's from u to v"),
        ("The triangle", "add", "sum(B_i, i=u..v)"),
        ("The triangle", "add", "Σ(i=u to v) Bi"),
        ("The triangle", "add", "sum(Bu, ..., Bv)"),
        ("Exercise 3.4", "last", "An+...+A1+Bn"),
        ("Exercise 3.4", "last", "sum(A) + Bn"),
        ("Exercise 3.4", "last", "Σ A_i + B_n"),
        ("Exercise 3.4", "last", "the sum of all the A's plus B[n]"),
        ("Exercise 7.4", "two", "Q1+...+Qn"),
        ("Exercise 7.4", "two", "Σ(B_i + C_i)"),
        ("Theorem 2", "sums", r"\sum_{i=1}^{v} P_i - \sum_{i=1}^{v-1} Q_i"),
        ("Theorem 2", "sums", "Pv + ... + P1 - (Qv-1 + ... + Q1)"),
        ("Theorem 2", "rise", "A u + 1 - B u"),
        ("The delay", "record", "max(Ku, Xu-1+...+X1)"),
        ("The delay", "record", "max(Ku, X1 + ... + Xu - 1)"),
        ("The delay", "record", "max(Ku, ..., K1)"),
        ("The delay", "record", "max(K1...Ku)"),
        (SWAP, "cut", r"\text{min}(A_y, B_x)."),
        (SWAP, "cut", "the shorter of Ay and Bx"),
        (SWAP, "cut-swapped", "min(Aj,Bj+1)"),
        ("Theorem 1", "crossed", "Ax or By"),
        ("The maximum walk", "waits", "the later of left and above"),
        ("The maximum walk", "waits", "whichever is later, left or above"),
        ("The delay", "record", "max(sum_{i<u} X_i, K_u)"),
        ("The delay", "record", r"\max_{1 \le i \le u} K_i"),
        ("The delay", "record", "the greatest of K1 to Ku"),
        ("The delay", "record", "=max(K1,K2,...,Ku)"),
        ("Exercise 3.4", "last", r"\sum_{u=1}^{n} A_u + B_n"),
        ("Exercise 3.4", "last", "∑ᵢ Aᵢ + Bₙ"),
        ("Exercise 3.4", "last", "sum(A1:An)+Bn;"),
        ("The triangle", "add", r"\sum^{v}_{t=u} B_t"),
        ("The triangle", "add", "sum(B[i] for i in range(u, v+1))"),
        ("The triangle", "add", "sum of Bu to Bv"),
        ("Theorem 2", "sums", "ΣP(1..v) - ΣQ(1..v-1)"),
        ("Theorem 1", "crossed", "either Ax or By"),
        ("Early setups", "first-gap", "(S+A-R)^+"),
        (SWAP, "cut", "min\u2061(A_y,B_x )"),
        ("The delay", "record", "max(K_i : 1 <= i <= u)"),
        ("The triangle", "add", "Σ B_i (i=u..v)"),
        (SWAP, "cut", "`the smaller of Bx, Ay`"),
        (SWAP, "cut", "Ay or Bx, whichever is smaller"),
        ("Early setups", "first-gap", "S+A-R or 0 (whichever is greater)"),
        (SWAP, "cut", "min between Ay and Bx"),
        (SWAP, "cut", "the minimum of (Ay, Bx)"),
        (SWAP, "difference", "min(Ax & By) - min(Ay and Bx)"),
        (SWAP, "cut", "np.min([A[j+1], Bx])"),
        (SWAP, "cut", "min(\u0410\u0443, \u0392x)"),
        ("The triangle", "add", "B_u + ··· + B_v"),
        ("The triangle", "add", "sum(B[u..v])"),
        ("The triangle", "add", "B[u..v]"),
        ("The delay", "record", "max(K[1..u])"),
        ("Theorem 2", "sums", "sum(P[1..v]) - sum(Q[1..v-1])"),
        ("Theorem 2", "rise", "A[1+u]-B[u]"),
        ("Exercise 7.4", "two", "all the B's and C's"),
    ],
)
def test_any_form_that_makes_the_step_passes(name, key, typed):
    assert outcome(name, key, typed).right


@pytest.mark.parametrize(
    "typed",
    ["Ay or Bx, whichever is longer", "max(Ay and Bx)", "np.max([Ay, Bx])", "max of {Ay, Bx}"],
)
def test_the_wrong_one_of_two_is_refuted_in_any_spelling(typed):
    miss = outcome(SWAP, "cut", typed).miss
    (_, bx), (ay, _) = miss.shop.rows()
    assert (miss.yours.value, miss.needed.value) == (max(ay, bx), min(ay, bx))


@pytest.mark.parametrize(
    ("name", "key", "typed", "cause"),
    [
        (SWAP, "cut", "T - max(Kj, Kj+1)", "copies the other side"),
        ("The delay", "record", "X1 + ... + Xu-1 + Xu", "copies the other side"),
        ("Theorem 1", "crossed", "min(By, Ay, Bx, Ax)", "copies the other side"),
        ("Theorem 1", "crossed", "min(Ax, By, Bx)", "only 2 of the symbols"),
        ("Lemma 2", "two", "B3", "copies the other side"),
        ("Lemma 1", "x", "end of y on machine 1", "True, but that is always the same as new end"),
        ("Lemma 3", "y", "start of x on machine 3", "the same as new start of y on machine 3"),
        ("The maximum walk", "waits", "when both are ready", "max( , ) for the greater"),
        ("The triangle", "add", "sum over the middle", "with dots"),
        ("The triangle", "add", r"\sum_{i=u}^{v} B_u", "could not read that sum"),
        ("The triangle", "add", "sum(B[u:v+1])", "could not read that sum"),
        ("The delay", "record", "max_i K_i", "in brackets after it"),
        ("The delay", "record", "K1+X2+...+Xu", "other side of the line"),
        ("The delay", "record", "max(0, K[1..u])", "A subscript is one position"),
        ("The triangle", "add", "Bu + … + Bv inclusive", "not the words “inclusive”"),
        (SWAP, "cut", "Ay or Bx", "“or” does not say which"),
        ("Theorem 1", "x-first", "the A of x because x went to the back", "front for its A"),
        ("Early setups", "plain", "B = S + A - R", "no = sign"),
        ("Lemma 1", "x", "start of x on machine 2", "copies the other side"),
        ("Lemma 1", "x", "start ? on machine 2", "Choose from each menu"),
        (SWAP, "cut", "min(Az, Bx)", "I do not know A_z here. Use A_x, B_x, A_y, B_y, T."),
        (SWAP, "cut", "min(Ay, Cx)", "I do not know C_x"),
        (SWAP, "cut", "min(A, B)", "A needs a subscript, as in A_x"),
        (SWAP, "cut", "min(Ay, Bx) + 0 * A3", "A_3 can mean position 3, and there is none"),
    ],
)
def test_what_is_no_step_is_refused_with_its_cause(name, key, typed, cause):
    refused = outcome(name, key, typed)
    assert not refused.right and cause in refused.complaint


@pytest.mark.parametrize("typed", ["Ax + Bx", "min(Ax, By) + min(Bx, Cy)", "Ay + Cx"])
def test_the_second_special_case_is_refuted_only_on_a_shop_that_is_in_it(typed):
    miss = outcome("The second special case", "out", typed).miss
    upper, lower = (rule_order([job[k : k + 2] for job in miss.shop.rows()]) for k in (0, 1))
    x, y = miss.place.numbers
    assert upper == lower and upper.index(x) < upper.index(y)


@pytest.mark.parametrize(
    ("typed", "bound"),
    [("start of y on machine 1", "at least"), ("end of x on machine 2", "at most")],
)
def test_a_blank_between_two_bounds_is_told_which_bound_it_breaks(typed, bound):
    miss = outcome("Lemma 1", "x", typed).miss
    assert miss.bound == bound
    assert (miss.yours.value < miss.needed.value) == (bound == "at least")


@pytest.mark.parametrize("typed", ["max(K1, Ku-1, Ku)", "max(K1, K2, Ku-1, Ku)"])
def test_a_formula_that_is_right_only_for_a_few_jobs_is_refuted(typed):
    miss = outcome("The delay", "record", typed).miss
    assert miss.needed.value == pytest.approx(max(ks(miss.shop)[: miss.place.u]))
    assert miss.needed.value > miss.yours.value


@pytest.mark.parametrize(("first", "last"), [("1", "v"), ("u+1", "v"), ("u", "n"), ("1", "u-1")])
def test_a_row_has_the_same_value_in_both_directions_and_a_refutation_is_true(first, last):
    for typed in (f"B{first} + ... + B{last}", f"B{last} + ... + B{first}"):
        miss = outcome("The triangle", "add", typed).miss
        positions = {"u": miss.place.u, "v": miss.place.v, "n": len(miss.shop)}
        rows = miss.shop.rows()[eval(first, positions) - 1 : eval(last, positions)]
        assert miss.yours.value == pytest.approx(sum(job[1] for job in rows))


@pytest.mark.parametrize(
    "typed", ["Σ_{u<i≤v} B_i", "Σ_{u≤i<v} B_i", "sum(B[i] for i in range(u, v))"]
)
def test_a_limit_that_is_one_short_is_refuted(typed):
    miss = outcome("The triangle", "add", typed).miss
    assert miss.yours.value < miss.needed.value


def test_a_new_line_is_needed_on_a_board_that_is_not_finished_yet():
    proof = PROOFS["Theorem 1"]
    old = model_attempt(proof.as_released)
    assert judge(proof, old).rebuilt and not judge(proof, replace(old, finished=None)).rebuilt


def test_of_many_formulas_just_the_equal_ones_pass():
    """Python works each out on every ranking of the four times, ties included."""
    names = ["Ax", "Bx", "Ay", "By"]
    pairs = [f"{pick}({a}, {b})" for pick in ("min", "max") for a, b in combinations(names, 2)]
    nested = [f"{pick}({a}, {b})" for pick in ("min", "max") for a, b in combinations(pairs, 2)]
    tables = [dict(zip(names, times, strict=True)) for times in product(range(4), repeat=4)]
    for typed in [*names, *pairs, *nested, "min(Ay, Bx, 999)", "max(min(Ay, Bx), 0.01)"]:
        code = compile(typed, "formula", "eval")
        equal = all(eval(code, t) == min(t["Ay"], t["Bx"]) for t in tables) and "999" not in typed
        assert outcome(SWAP, "cut", typed).right == equal, typed


def test_a_miss_is_on_a_clear_shop_and_frames_the_bars_that_were_used():
    miss = outcome(SWAP, "cut", "max(Ay, Bx)").miss
    (_, bx), (ay, _) = miss.shop.rows()
    assert len(set(miss.shop.times.flat)) == 4
    assert (miss.yours.value, miss.needed.value) == (max(ay, bx), min(ay, bx))
    sides = [Side("Yours", "", miss.yours, True), Side("Needed", "", miss.needed, False)]
    where = {ay: (2, 1), bx: (1, 2)}
    for side in sides:
        assert [(mark.job, mark.machine) for mark in side.marks] == [where[side.term.value]]
    labels = [shape for shape in compared(miss.place, sides).shapes if isinstance(shape, Text)]
    for colour, time in ((RED, max(ay, bx)), (BLUE, min(ay, bx))):
        numbers = [t.text for t in labels if t.colour == colour and re.fullmatch(r"\d+", t.text)]
        assert numbers == [str(time)] * 2  # above its bar, and beside its ruler


@pytest.mark.parametrize("name", PROOFS)
def test_a_miss_labels_every_bar_that_it_needs_and_no_label_hides_another(name):
    for line in (line for line in PROOFS[name].lines if line.blank):
        wrong = f"start of y on machine {PROOFS[name].machines - 1}" if line.blank.menus else "0"
        if line.key in WRONG_ENDS:
            wrong = WRONG_ENDS[line.key]
        miss = outcome(name, line.key, wrong).miss
        needed = Side("Needed", "", miss.needed, False)
        assert len({mark.chart for mark in needed.marks}) == 1
        assert faults(compared(miss.place, [Side("Yours", "", miss.yours, True), needed])) == []


@pytest.mark.parametrize("name", PROOFS)
def test_help_alone_finishes_any_attempt_and_is_recorded(name):
    proof = PROOFS[name]
    work = ProofWork(tuple(proof.all_lines)[::-1], dict.fromkeys(proof.by_key, "0"))
    for steps in range(30):
        if not (fault := first_fault(proof, work)):
            break
        work, _ = helped(proof, work, fault)
        assert work.help == steps + 1
    verdict = judge(PROOFS[name], work)
    assert verdict.rebuilt and not verdict.unaided and "steps of help" in verdict.words
    assert verdict.false_lines == tuple(line.shown for line in proof.false_lines)


def test_stored_work_is_judged_from_what_is_written_in_it():
    whole = model_attempt(PROOFS[SWAP])
    assert judge(PROOFS[SWAP], whole)[:3] == (True, 1, 0) and judge(PROOFS[SWAP], whole).unaided
    wrong = {**whole.blanks, "cut": "max(Ay, Bx)"}
    for forged in [
        ProofWork(finished=WholeProof(checks=1)),
        ProofWork(whole.placed, wrong, finished=WholeProof(whole.placed, wrong, 1)),
        ProofWork(whole.placed[::-1], whole.blanks),
        ProofWork(("no such line", *whole.placed[1:]), whole.blanks),
    ]:
        assert not judge(PROOFS[SWAP], forged).rebuilt
    played_with = replace(whole, placed=("wrong-pieces",), checks=9, help=3)
    verdict = judge(PROOFS[SWAP], played_with)
    assert verdict.words == "Rebuilt unaided, after 1 check."
    assert verdict.false_lines == ("With x first, K_j = T − A_x and K_{j+1} = T − B_y.",)
