"""Marking a class: from a folder of the files that students handed in, to a table of marks.

Begin with `whole_class.py`, which finds the files. `one_hand_in.py` marks the work in one file, and
`results.py` makes the table.
"""

from .results import ClassResults
from .samples import write_sample_hand_ins
from .whole_class import mark_hand_ins

__all__ = ["ClassResults", "mark_hand_ins", "write_sample_hand_ins"]
