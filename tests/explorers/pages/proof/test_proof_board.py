"""Proof boards, used through their buttons and fields."""

import re
from html import unescape

import pytest

import johnson_lib as jl
from johnson_lib.exercises.proofs import (
    PROOFS,
    Blank,
    FalseLine,
    Line,
    Proof,
    as_listed,
    each,
    fact,
    positions,
)
from johnson_lib.exercises.proofs.blanks import judge_blank
from johnson_lib.exercises.proofs.claims import split_chain
from johnson_lib.explorers import rebuild
from johnson_lib.explorers.pages.proof.proof_board import shuffled
from johnson_lib.explorers.widgets.panel import Panel

from ...driving import all_of

each_proof = pytest.mark.parametrize("name", PROOFS)
SWAP = "From (I) to (II)"
WHOLE = "That is a whole proof"


def panel(board):
    (found,) = (one for one in all_of(Panel, board) if "jl-board" in one.value)
    return found


def words(html):
    plain = re.sub("<[^>]*>", "", re.sub("<svg.*?</svg>", " [picture] ", html))
    return unescape(plain).replace("\N{NO-BREAK SPACE}", " ")


def act(board, action, **fields):
    """Press a button that is on the page, type, or let go of a drag."""
    assert action.startswith(("drop", "write")) or f'data-act="{action}"' in panel(board).value
    panel(board).act(action, fields)
    return words(panel(board).value)


def opened(proof, shop=None):
    board = rebuild(proof, shop)
    if 'data-act="offer"' in panel(board).value:
        act(board, "offer")
    return board


def number(proof, key):
    return [
        line.key for line in shuffled(PROOFS.get(proof) if isinstance(proof, str) else proof)
    ].index(key)


def write(board, line, typed):
    """Type into a line's blank, or choose the same from its menus."""
    names = re.findall(rf'name="(blank-{line}-[^"]*)"', panel(board).value)
    between_menus = {2: r" (?=because )", 3: r" (?=of |on )"}.get(len(names))
    parts = re.split(between_menus, typed) if between_menus else [typed]
    return act(board, "write", **dict(zip(names, parts, strict=True)))


def built(name, **otherwise):
    """A board with every true line in order, and each blank right unless it is given."""
    board = opened(name)
    for line in PROOFS[name].lines:
        act(board, f"add {number(name, line.key)}")
        if line.blank:
            write(board, number(name, line.key), otherwise.get(line.key, line.blank.answer))
    return board


def readable(html):
    return not re.search(r"[_\\$]|\*\*", words(html).replace("____", ""))


def play_blind(board):
    """Read no line. Add them all, drop what is called false, and put last what comes too early."""
    placed = re.findall(r'data-act="add (\d+)"', panel(board).value)
    for line in placed:
        act(board, f"add {line}")
    while found := re.search(r"Line (\d+) (is false|comes too early)", told := act(board, "check")):
        line = placed.pop(int(found[1]) - 1)
        if found[2] == "is false":
            act(board, f"remove {line}")
        else:
            act(board, f"drop {line} proof {len(placed)}")
            placed.append(line)
    return told


@each_proof
def test_the_blind_script_finishes_no_board(name):
    board = opened(name)
    assert re.search(r"Line \d is not finished", play_blind(board))
    assert "Rebuilt" not in words(board.still()[0]["text/html"])


@pytest.mark.parametrize("name", [name for name in PROOFS if not name.startswith("Exercise")])
def test_nor_does_copying_the_boards_own_formulas_and_buttons(name):
    """Menus have few choices, so those boards can be guessed, though not by copying."""
    proof = PROOFS[name]
    chains = [chain for line in proof.all_lines.values() for chain in line.chains]
    copies = {member for chain in chains for member in split_chain(chain)[::2]}
    copies |= set(re.findall(r"m..\([^()]*\)", proof.goal + "".join(chains)))
    assert any(
        not any(judge_blank(proof, line, copy).right for copy in [*copies, *line.blank.symbols])
        for line in proof.lines
        if line.blank
    )


def test_the_blind_script_does_finish_a_board_with_no_blank():
    lines = [Line("a", "A", "a"), Line("b", "B", "b", "a"), Line("c", "C", "c", "b")]
    proof = Proof("Mine", "So.", [(1, 2), (2, 1)], lines, [FalseLine("D", why="No.")])
    assert WHOLE in play_blind(opened(proof))


@each_proof
def test_a_proof_is_built_and_each_line_tried(name):
    assert ("data-drag" not in panel(rebuild(name)).value) == name.startswith("Exercise")
    board = built(name)
    told = act(board, "check")
    assert WHOLE in told and "Rebuilt unaided, after 1 check." in told
    assert re.search(r"Right on \d+ shops, ties too: checked, not proved", told)
    for line in PROOFS[name].lines:
        tried = act(board, f"try {number(name, line.key)}")
        assert "✗" not in tried and "It fails" not in tried and readable(panel(board).value)
        assert ("nothing in it to work out" in tried) == (not line.can_be_tried)
    act(board, f"remove {number(name, PROOFS[name].lines[0].key)}")
    assert "There is a gap before line" in act(board, "check")


@each_proof
def test_a_false_line_is_refuted_with_numbers_and_framed_bars(name):
    for false in PROOFS[name].false_lines:
        board = opened(name)
        act(board, f"add {number(name, false.key)}")
        told = act(board, "check")
        assert re.search(r"Line 1 is false.*The line claims that .* But here .*\[picture\]", told)
        assert str(false.counterexample)[1:-1] in told and readable(panel(board).value)
        assert "Left side" in panel(board).value and "Right side" in panel(board).value


@each_proof
def test_a_wrong_blank_is_refuted_by_a_drawn_shop(name):
    for line in (line for line in PROOFS[name].lines if line.blank):
        wrong = "start of y on machine 1" if line.blank.menus else "0"
        if name == "Theorem 1" and line.blank.menus:
            wrong = {
                "x-first": "the B of x because x went to the back",
                "y-first": "the A of y because y went to the front",
            }[line.key]
        board = built(name, **{line.key: wrong})
        told = act(board, "check")
        assert re.search(r"Here yours gives \d+, and it should be .*\[picture\]", told)
        assert readable(panel(board).value) and "Rebuilt" not in told


def test_what_is_typed_is_shown_typeset_and_stays_text():
    board, line = built(SWAP), number(SWAP, "cut")
    write(board, line, "min{b x, Ay}")
    assert "I read: <b>min(B<sub>x</sub>,\N{NO-BREAK SPACE}A<sub>y</sub>)</b>" in panel(board).value
    write(board, line, '"><img src=x>')
    act(board, "check")
    for _ in range(4):
        assert "<img" not in panel(board).value + board.still()[0]["text/html"]
        act(board, "help")
    assert 'You had “"><img src=x>”' in words(panel(board).value)
    assert "<img" not in panel(board).value


def test_what_cannot_be_read_is_said_once_under_the_blank_and_once_in_the_toolbar():
    assert act(built(SWAP, cut="Az"), "check").count("I do not know") == 2


def test_help_comes_a_step_at_a_time_and_is_recorded():
    board = built(SWAP, cut="Ay")
    (field,) = re.findall(rf'name="(blank-{number(SWAP, "cut")}-[^"]*)"', panel(board).value)
    assert [act(board, "help").count("Hint.") for _ in range(3)] == [1, 2, 3]
    assert "One answer is min(Ay, Bx)" in words(panel(board).value)
    assert "I have filled in line 4" in act(board, "help")
    act(board, "write", **{field: "Ay"})  # sent before the browser had the answer
    assert "Rebuilt with 4 steps of help, after 1 check." in act(board, "check")


def test_starting_again_keeps_the_record():
    board = built(SWAP, cut="Ay")
    act(board, "check")
    act(board, f"try {number(SWAP, 'cut')}")
    assert "So far: 0 lines placed, 2 checks." in act(board, "clear")
    board = built(SWAP)
    act(board, "check")
    assert "Earlier: Rebuilt unaided, after 1 check." in act(board, "clear")
    assert "As you first finished it" in board.still()[0]["text/html"]


@pytest.mark.usefixtures("notebook")
def test_work_comes_back_and_shows_in_the_still():
    blank_still = rebuild(SWAP).still()
    board = built(SWAP, cut="max(Ay,Bx)")
    act(board, f"add {number(SWAP, 'wrong-pieces')}")
    act(board, "check")
    act(board, "help")
    again = rebuild(SWAP)
    page, still = panel(again).value, words(again.still()[0]["text/html"])
    assert 'value="max(Ay,Bx)"' in page and "Hint." in page
    for shown in (words(page), still):
        assert "So far: 8 lines placed, 1 check, 1 step of help." in shown
    assert "= T − max(Ay,Bx)." in still
    assert "Your proof" not in blank_still[0]["text/html"]
    assert "Your proof" not in rebuild("Theorem 1").still()[0]["text/html"]


@pytest.mark.usefixtures("notebook")
def test_menus_come_back_as_they_were_left():
    built("Lemma 1", x="end of x on machine 2")
    chosen = re.findall("<option selected>([^<]*)", panel(rebuild("Lemma 1")).value)
    assert chosen == ["end", "of y", "on machine 1", "end", "of x", "on machine 2"]


@each_proof
def test_with_no_kernel_a_proof_is_an_exercise_with_a_folded_solution(name):
    html, lines = rebuild(name).still()[0]["text/html"], shuffled(PROOFS[name])
    task, solution = html.split("<details><summary>Solution</summary>")
    letters = re.search("One valid order: ([^.]*)", solution)[1]
    assert [lines[ord(letter) - ord("a")] for letter in letters.split(", ")] == PROOFS[name].lines
    blanks = sum(line.blank is not None for line in PROOFS[name].lines)
    assert task.count("____") == solution.count("The blank in line") == blanks
    assert "is false" not in task and readable(html)


def test_lines_are_tried_on_the_students_own_shop():
    board, line = opened("The delay", [(3, 5), (7, 2)]), number("The delay", "end")
    act(board, f"add {line}")
    assert "3 + 2 = max(3, 5)" in act(board, f"try {line}")
    for typed in ["(0.1, 0.2), (0.3, 1)", "0.1 0.2; 0.3 1"]:
        assert "0.1 + 0.1 = max(0.1, 0.2)" in act(board, f"try {line}", shop=typed)
    assert "needs 2 machines" in act(board, f"try {line}", shop="(1, 2, 3), (1, 2, 3)")
    assert "Write jobs like this" in act(board, f"try {line}", shop="<i>")
    assert "<i>" not in panel(board).value


@each_proof
def test_a_shop_of_zeros_breaks_no_trial(name):
    proof = PROOFS[name]
    board, zeros = built(name), str([(0,) * proof.machines] * 3)
    for key in proof.all_lines:
        act(board, f"drop {number(name, key)} proof 0")
        assert "Write jobs like" not in act(board, f"try {number(name, key)}", shop=zeros)


def test_an_instructors_proof_from_the_last_release_still_works():
    first = each(as_listed, lambda run: fact(run.K(1), "=", run.at[0].A))
    always = each(as_listed, lambda run: fact(run.F, "=", run.K(1)))
    lines = [
        Line("k", "K_1 = A_[1] <i>, for $5 or $6.", "what K_1 is", "", first),
        Line("end", "F is the greatest K, so F ≥ A_[1].", gives="the conclusion", needs="k"),
    ]
    false = FalseLine("F = K_1.", always, [(1, 1), (2, 1)], why="A later K can be greater.")
    proof = Proof("A first bound", "F ≥ A_[1].", [(3, 5), (7, 2)], lines, [false])
    board = opened(proof)
    assert "<i>, for $5 or $6." in act(board, f"add {number(proof, 'k')}")
    assert "K1 = A[1] reads 3 = 3" in act(board, f"try {number(proof, 'k')}")
    act(board, f"drop {number(proof, false.key)} proof 0")
    assert "But here F = 2, and K1 = 1." in act(board, "check")
    assert WHOLE in play_blind(opened(proof))
    with pytest.raises(jl.ShopError, match=r"There is no .* There are: "):
        rebuild("Lemma 9")


def test_an_instructor_adds_a_blank_and_a_false_line_in_words():
    blank = Blank("A_[u+1] − B_[u]", ["A_[u+1]", "B_[u]"])
    line = Line("k", "$K_{u+1} = K_u + ____$", "the step", about=positions, blank=blank)
    false = FalseLine("The K's always rise.", why="A long B makes one fall.")
    proof = Proof("Steps", "So.", [(3, 5), (7, 2)], [line], [false])
    board = opened(proof)
    act(board, f"add {number(proof, false.key)}")
    assert "A long B makes one fall." in act(board, "check")
    act(board, f"drop {number(proof, 'k')} proof 0")
    act(board, f"remove {number(proof, false.key)}")
    write(board, number(proof, "k"), "-Bu + Au+1")
    assert WHOLE in act(board, "check")
