"""Saving a student's work, finding it again, and carrying it to another computer.

Begin with `entries.py`, which lists what is saved, and then read `record.py`.
"""
