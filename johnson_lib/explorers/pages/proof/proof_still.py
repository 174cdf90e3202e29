"""A proof board with no kernel: the student's work, and an exercise with a folded solution."""

from collections.abc import Sequence
from html import escape
from string import ascii_lowercase

from ....exercises.proofs.attempts import Attempt, judge, placed_lines, so_far
from ....exercises.proofs.evidence import refutation
from ....exercises.proofs.proof import GAP, FalseLine, Line, Proof
from ....support.formulas import formula_html
from ....work.entries import ProofWork

KEPT_WHOLE = 26  # a formula of up to this many characters is not broken at the end of a row


def goal_html(proof: Proof) -> str:
    return f"<p><b>{escape(proof.name)}.</b> {formula_html(proof.goal)}</p>"


def has_blanks(proof: Proof) -> bool:
    return any(line.blank for line in proof.lines)


def choice_in_words(proof: Proof) -> str:
    false, lines = len(proof.false_lines), len(proof.all_lines)
    return f"Lines to choose from; {false} of the {lines} {'is' if false == 1 else 'are'} false"


def line_html(line: Line | FalseLine, in_the_blank: str = GAP) -> str:
    """`in_the_blank` is HTML."""
    text = line.shown
    for chain in line.chains:
        if len(chain) <= KEPT_WHOLE and GAP not in chain:
            text = text.replace(chain, chain.replace(" ", "\N{NO-BREAK SPACE}"))
    html = formula_html(text)
    return html.replace(GAP, in_the_blank) if isinstance(line, Line) and line.blank else html


def record_in_words(proof: Proof, work: ProofWork) -> str:
    """It does not tell whether work that has not been checked is right."""
    if work.finished and (judgement := judge(proof, work)).rebuilt:
        is_on_show = (work.placed, work.blanks) == (work.finished.placed, work.finished.blanks)
        return judgement.words if is_on_show else f"Earlier: {judgement.words}"
    if work.placed or work.checks or work.help:
        return f"So far: {so_far(proof, work)}."
    return ""


def _attempt_html(proof: Proof, attempt: Attempt) -> str:
    items = ""
    for line in placed_lines(proof, attempt):
        typed = attempt.blanks.get(line.key)
        written = f"<u><code>{escape(typed)}</code></u>" if typed else GAP
        items += f"<li>{line_html(line, written)}</li>"
    return f"<ol>{items}</ol>" if items else ""


def work_html(proof: Proof, work: ProofWork) -> str:
    record = record_in_words(proof, work)
    if not record:
        return ""
    now = _attempt_html(proof, work)
    html = f"<p><b>Your proof.</b> {record}</p>{now}"
    if work.finished and (first := _attempt_html(proof, work.finished)) != now:
        html += f"<details><summary>As you first finished it</summary>{first}</details>"
    return html


def exercise_html(proof: Proof, shuffle: Sequence[Line | FalseLine]) -> str:
    letters = {line.key: letter for line, letter in zip(shuffle, ascii_lowercase, strict=False)}
    task = "Put the true ones in an order that proves it"
    if has_blanks(proof):
        task += ", and fill in each blank"
    lines = "".join(f"<p>({letters[line.key]}) {line_html(line)}</p>" for line in shuffle)
    solution = f"<p>One valid order: {', '.join(letters[line.key] for line in proof.lines)}.</p>"
    for line in proof.lines:
        if line.blank:
            answer = formula_html(line.blank.answer)
            solution += f"<p><b>The blank in line {letters[line.key]}:</b> {answer}.</p>"
    for false in proof.false_lines:
        solution += f"<p><b>Line {letters[false.key]} is false.</b></p>"
        solution += refutation(false, drawn=False)
    html = (
        f"<p><b>{choice_in_words(proof)}.</b> {task}.</p>{lines}"
        f"<details><summary>Solution</summary>{solution}</details>"
    )
    if proof.on_paper_first:
        return f"<details><summary>Lines to put in order</summary>{html}</details>"
    return html
