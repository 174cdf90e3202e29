"""The lectures' pictures. Most are proofs that grow by one line at each press of a key.

Begin with `line_by_line.py`, which shows such a proof, and then read `common_order.py`.
"""

from .chains import chain_formula, critical_chain, longest_chain, no_swap_test, three_lanes
from .common_order import nobody_is_early, nobody_is_late, the_swaps_end, two_dangers
from .notes import print_notes
from .theorem_1 import (
    every_pair_passes,
    greatest_k,
    neighbours,
    no_order_is_better,
    swap_test,
    t_cancels,
    two_ks_change,
    work_and_gaps,
)
from .theorem_2 import (
    diagonal_is_a_shop,
    only_the_diagonal,
    real_machines,
    recipe,
    rule_on_sums,
    the_same_diagonal,
)

__all__ = [
    "chain_formula",
    "critical_chain",
    "diagonal_is_a_shop",
    "every_pair_passes",
    "greatest_k",
    "longest_chain",
    "neighbours",
    "no_order_is_better",
    "no_swap_test",
    "nobody_is_early",
    "nobody_is_late",
    "only_the_diagonal",
    "print_notes",
    "real_machines",
    "recipe",
    "rule_on_sums",
    "swap_test",
    "t_cancels",
    "the_same_diagonal",
    "the_swaps_end",
    "three_lanes",
    "two_dangers",
    "two_ks_change",
    "work_and_gaps",
]
