"""Help with a proof, a step at a time. Enough steps always finish it."""

from dataclasses import replace

from ...work.entries import ProofWork
from .attempts import (
    Fault,
    placed_lines,
    with_blank,
    with_false_lines_noted,
    with_line,
    without_line,
)
from .blanks import blank_of
from .proof import Line, Proof


def helped(proof: Proof, work: ProofWork, fault: Fault) -> tuple[ProofWork, str]:
    """The work after one step towards fixing its first fault, and what that step was."""
    work = replace(with_false_lines_noted(proof, work), help=work.help + 1)
    keys = [line.key for line in placed_lines(proof, work)]
    if fault.kind == "false":
        told = f"Line {fault.place} was false, so I have taken it out."
        return without_line(proof, work, keys[fault.place - 1]), told
    if fault.kind == "blank":
        return _helped_with_blank(work, proof.by_key[keys[fault.place - 1]], fault.place)
    sound = set(keys[: fault.place - 1])
    line = next(
        line for line in proof.lines if line.key not in sound and set(line.needs.split()) <= sound
    )
    told = f"The proof needed {line.gives}, so I have put in line {fault.place}."
    return with_line(proof, work, line.key, after=len(sound)), told


def hints_given(work: ProofWork, line: Line) -> list[str]:
    """The hints for a blank that have been asked for. The last of all is the answer."""
    blank = blank_of(line)
    return [*blank.hints, f"One answer is {blank.answer}."][: work.hints.get(line.key, 0)]


def _helped_with_blank(work: ProofWork, line: Line, place: int) -> tuple[ProofWork, str]:
    blank, given = blank_of(line), len(hints_given(work, line))
    with_a_hint_more = replace(work, hints={**work.hints, line.key: given + 1})
    if given < len(blank.hints):
        return with_a_hint_more, f"There is a hint under line {place}."
    if given == len(blank.hints):
        return (
            with_a_hint_more,
            f"An answer is under line {place}. Type it in, or press Help again.",
        )
    told = f"I have filled in line {place}."
    if before := work.blanks.get(line.key):
        told += f" You had “{before}”."
    return with_blank(work, line.key, blank.answer), told
