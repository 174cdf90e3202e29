"""The problems that a student works by hand in Practice, and how each box is marked.

Begin with `sheet.py`, which is one problem with all that the student wrote on it. `problems.py`
makes the numbered problems. `marking.py` marks a sheet, with one module for each part of the sheet.
"""
