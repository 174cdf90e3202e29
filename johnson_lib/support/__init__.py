"""Small helpers that the whole library uses: exact times, checks on input, and safe HTML.

Begin with `exact.py`, which stores decimal times as whole numbers so that ties stay ties.
"""
