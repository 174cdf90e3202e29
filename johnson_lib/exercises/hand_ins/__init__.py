"""Marking a class: from a folder of the files that students handed in, to grades and feedback.

Begin with `whole_class.py`, which takes a folder through these steps. `files.py` finds and reads
the files, and `one_hand_in.py` marks the work in them. `clues.py` finds the evidence of whose each
file is, with the help of `platform_names.py` and `name_index.py`, and `matching.py` decides.
`doubles.py` finds work that two students share. `grades.py` gives each student a score,
`feedback.py` writes their page, and `results.py` shows and saves it all.
"""

from .results import ClassResults
from .samples import write_sample_hand_ins
from .whole_class import mark_hand_ins

__all__ = ["ClassResults", "mark_hand_ins", "write_sample_hand_ins"]
