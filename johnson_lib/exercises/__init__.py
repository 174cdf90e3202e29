"""All that a student is asked to do, and the code that marks it. There are no widgets here.

Begin with `checks/`, which checks the exercises of the lessons. `predictions/`, `proofs/` and
`practice/` are the other kinds of task, and `written/` reads the answers that students type.
For an instructor, `problem_sets/` makes homework and `hand_ins/` marks it.
"""

from .checks.catalogue import check
from .checks.rule_check import check_rule
from .checks.verdict import Verdict
from .checks.worked_answer import check_answer
from .hand_ins import ClassResults, mark_hand_ins, write_sample_hand_ins
from .predictions import Prediction
from .problem_sets.problem_sets import ProblemSet, problem_set

__all__ = [
    "ClassResults",
    "Prediction",
    "ProblemSet",
    "Verdict",
    "check",
    "check_answer",
    "check_rule",
    "mark_hand_ins",
    "problem_set",
    "write_sample_hand_ins",
]
