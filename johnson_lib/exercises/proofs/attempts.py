"""A student's attempt at a proof: what is first wrong with it, and what it comes to."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ...support.validation import counted
from ...work.entries import ProofWork, WholeProof
from .blanks import judge_blank
from .proof import FalseLine, Line, Proof

Attempt = ProofWork | WholeProof


class Fault(NamedTuple):
    """What is first wrong with an attempt, at a place in it counted from 1."""

    kind: str  # "false", "early", "gap" or "blank"
    place: int
    words: str


def placed_lines(proof: Proof, attempt: Attempt) -> list[Line | FalseLine]:
    """A key that the proof does not have is passed over, and so is one that comes again."""
    known = proof.all_lines
    return [known[key] for key in dict.fromkeys(attempt.placed) if key in known]


def without_line(proof: Proof, work: ProofWork, key: str) -> ProofWork:
    others = [line.key for line in placed_lines(proof, work) if line.key != key]
    return replace(work, placed=tuple(others))


def with_line(proof: Proof, work: ProofWork, key: str, after: int) -> ProofWork:
    """The work with a line put in, or moved, so that this many lines come before it."""
    others, after = without_line(proof, work, key).placed, max(after, 0)
    return replace(work, placed=(*others[:after], key, *others[after:]))


def with_blank(work: ProofWork, key: str, typed: str) -> ProofWork:
    blanks = {**work.blanks, key: typed}
    return replace(work, blanks={key: text for key, text in blanks.items() if text})


def with_false_lines_noted(proof: Proof, work: ProofWork) -> ProofWork:
    placed = [line.key for line in placed_lines(proof, work) if isinstance(line, FalseLine)]
    return replace(work, false_lines=tuple(dict.fromkeys([*work.false_lines, *placed])))


def fault_of_order(proof: Proof, lines: Sequence[Line | FalseLine]) -> Fault | None:
    """None if these are all the true lines, in any order in which each has what it needs."""
    places = {line.key: place for place, line in enumerate(lines, 1)}
    for place, line in enumerate(lines, 1):
        if isinstance(line, FalseLine):
            return Fault("false", place, f"Line {place} is false.")
        lacking = [key for key in line.needs.split() if places.get(key, place) >= place]
        if not lacking:
            continue
        wanted = ", and ".join(proof.by_key[key].gives for key in lacking)
        if all(key in places for key in lacking):
            return Fault("early", place, f"Line {place} comes too early. It still needs {wanted}.")
        return Fault("gap", place, f"There is a gap before line {place}. It needs {wanted}.")
    for line in proof.lines:
        if line.key not in places:
            words = (
                f"All is right so far, but there is a gap at the end. Next we need {line.gives}."
            )
            return Fault("gap", len(lines) + 1, words)
    return None


def first_fault(proof: Proof, attempt: Attempt) -> Fault | None:
    """None for a whole proof: the order is valid, and every blank is right."""
    if isinstance(attempt, WholeProof) and set(attempt.placed) <= set(proof.as_released.by_key):
        proof = proof.as_released
    lines = placed_lines(proof, attempt)
    fault = fault_of_order(proof, lines)
    in_order = lines[: fault.place - 1] if fault else lines
    for place, line in enumerate(in_order, 1):
        if not (isinstance(line, Line) and line.blank):
            continue
        if not judge_blank(proof, line, attempt.blanks.get(line.key, "")).right:
            return Fault("blank", place, f"The blank in line {place} is not right yet.")
    return fault


def checked(proof: Proof, work: ProofWork) -> ProofWork:
    """Count a check. The first whole proof is kept, so that starting again loses nothing."""
    work = replace(with_false_lines_noted(proof, work), checks=work.checks + 1)
    was_finished = work.finished and not first_fault(proof, work.finished)
    if was_finished or first_fault(proof, work):
        return work
    return replace(work, finished=WholeProof(work.placed, work.blanks, work.checks, work.help))


class Judgement(NamedTuple):
    """`checks` and `help` are counted up to the first whole proof. `false_lines` are texts."""

    rebuilt: bool
    checks: int
    help: int
    false_lines: tuple[str, ...]
    words: str

    @property
    def unaided(self) -> bool:
        return self.rebuilt and not self.help


def judge(proof: Proof, work: ProofWork) -> Judgement:
    """Judge stored work again, from the lines and the blanks that are written in it.

    >>> from johnson_lib.exercises.proofs import PROOFS
    >>> proof = PROOFS["Theorem 1"]
    >>> judge(proof, model_attempt(proof)).words
    'Rebuilt unaided, after 1 check.'
    >>> judge(proof, ProofWork(placed=("pair",), checks=2)).words
    'Not finished: 1 line placed, 2 checks.'
    """
    used = false_lines_used(proof, work)
    for attempt in (work.finished, work.unchecked, work):
        if attempt and not first_fault(proof, attempt):
            return Judgement(True, attempt.checks, attempt.help, used, rebuilt_in_words(attempt))
    return Judgement(False, work.checks, work.help, used, f"Not finished: {so_far(proof, work)}.")


def false_lines_used(proof: Proof, work: ProofWork) -> tuple[str, ...]:
    noted = with_false_lines_noted(proof, work).false_lines
    return tuple(line.shown for line in proof.false_lines if line.key in noted)


def rebuilt_in_words(attempt: Attempt) -> str:
    how = f"with {counted(attempt.help, 'step')} of help" if attempt.help else "unaided"
    return f"Rebuilt {how}, after {counted(attempt.checks, 'check')}."


def so_far(proof: Proof, work: ProofWork) -> str:
    counts = [f"{counted(len(placed_lines(proof, work)), 'line')} placed"]
    counts.append(counted(work.checks, "check"))
    if work.help:
        counts.append(f"{counted(work.help, 'step')} of help")
    return ", ".join(counts)


def model_attempt(proof: Proof) -> ProofWork:
    """What is stored for a student who gets the proof right at the first check."""
    placed = tuple(line.key for line in proof.lines)
    blanks = {line.key: line.blank.answer for line in proof.lines if line.blank}
    return ProofWork(placed, blanks, 1, offered=True, finished=WholeProof(placed, blanks, 1))
