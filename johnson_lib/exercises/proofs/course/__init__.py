"""The text of the course's own proofs, with about one module for each lesson.

Begin with `idle_time.py`, which has one short proof. docs/proofs.md says how to write another.
"""

from ....errors import ShopError
from ..proof import Proof
from . import (
    idle_time,
    interchange,
    same_order,
    second_special_case,
    setups,
    three_stages,
    transitivity,
    triangle,
    walks,
)

_IN_NOTEBOOK = {
    "02_same_order": [same_order.LEMMA_1, same_order.EXERCISE_2_4],
    "03_idle_time": [idle_time.THE_DELAY, idle_time.EXERCISE_3_4],
    "04_interchange": [interchange.THE_SWAP_TEST, interchange.THEOREM_1, interchange.EXERCISE_4_4],
    "05_transitivity": [transitivity.LEMMA_2, transitivity.EXERCISE_5_4],
    "06_three_stages": [same_order.LEMMA_3, triangle.THE_TRIANGLE, same_order.EXERCISE_6_4],
    "07_special_case": [three_stages.THEOREM_2, three_stages.EXERCISE_7_4],
    "08_maximum_walk": [walks.THE_MAXIMUM_WALK],
    "10_setup_times": [setups.EARLY_SETUPS],
    "11_second_special_case": [second_special_case.SECOND_SPECIAL_CASE],
}
PROOFS = {proof.name: proof for proofs in _IN_NOTEBOOK.values() for proof in proofs}
NOTEBOOK_OF = {
    proof.name: notebook for notebook, proofs in _IN_NOTEBOOK.items() for proof in proofs
}


def proof_named(proof: str | Proof) -> Proof:
    if isinstance(proof, Proof):
        return proof
    if not isinstance(proof, str) or proof not in PROOFS:
        raise ShopError(f"There is no proof {proof!r}. There are: {'; '.join(PROOFS)}.")
    return PROOFS[proof]
