"""Merging two works of one student."""

import pytest

from johnson_lib.work.entries import ExerciseWork, PredictionWork, ProofWork, WholeProof
from johnson_lib.work.snapshot import Work, combined


@pytest.mark.parametrize(
    ("field", "settled", "unsettled"),
    [
        ("proofs", ProofWork(finished=WholeProof(checks=1)), ProofWork(placed=("a",))),
        ("exercises", ExerciseWork(passed=True), ExerciseWork(said="Not yet.")),
        ("predictions", PredictionWork(first="7"), PredictionWork(seen=True)),
    ],
)
@pytest.mark.parametrize("settled_at", [1, 3])
def test_a_finished_proof_a_pass_and_a_first_answer_survive(field, settled, unsettled, settled_at):
    one = Work(changed_at=settled_at, **{field: {"key": settled}})
    other = Work(changed_at=2, **{field: {"key": unsettled}})
    for merged in (combined(one, other), combined(other, one)):
        assert getattr(merged, field) == {"key": settled}
