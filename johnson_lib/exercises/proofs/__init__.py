"""Proofs that a student rebuilds from shuffled lines, and the code that judges them.

Begin with `proof.py`, which describes a proof as data. `attempts.py` judges the order of the lines,
and `blanks.py` judges the step that the student writes. The proofs' own text is in `course/`.
"""

from .claims import each
from .course import NOTEBOOK_OF as NOTEBOOK_OF
from .course import PROOFS as PROOFS
from .proof import Blank, FalseLine, Line, Proof
from .situations import as_listed, neighbours, positions
from .terms import fact, greatest, least

__all__ = [
    "Blank",
    "FalseLine",
    "Line",
    "Proof",
    "as_listed",
    "each",
    "fact",
    "greatest",
    "least",
    "neighbours",
    "positions",
]
