"""Proofs that grow by one line at each press, for the lectures and the lessons alike.

Begin with `line_by_line.py`, which shows such a proof, and then read `common_order.py`.
"""

from .chains import chain_formula, critical_chain, longest_chain, three_lanes
from .common_order import nobody_is_early, nobody_is_late, the_swaps_end, two_dangers
from .crossings import six_ways
from .first_job import four_triangles, no_swap_test
from .lemma_2 import four_cases, johnsons_cure, lemma_2_case, the_exception
from .opening import new_first_job, towards_the_best
from .take_away.buttons import handouts, print_notes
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
    "four_cases",
    "four_triangles",
    "greatest_k",
    "handouts",
    "johnsons_cure",
    "lemma_2_case",
    "longest_chain",
    "neighbours",
    "new_first_job",
    "no_order_is_better",
    "no_swap_test",
    "nobody_is_early",
    "nobody_is_late",
    "only_the_diagonal",
    "print_notes",
    "real_machines",
    "recipe",
    "rule_on_sums",
    "six_ways",
    "swap_test",
    "t_cancels",
    "the_exception",
    "the_same_diagonal",
    "the_swaps_end",
    "three_lanes",
    "towards_the_best",
    "two_dangers",
    "two_ks_change",
    "work_and_gaps",
]
