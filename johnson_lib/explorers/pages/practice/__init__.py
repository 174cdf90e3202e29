"""The Practice page, on which a student works a problem by hand.

Begin with `practice.py`. `worksheet.py` draws the form, and `exercises/practice/` marks it.
"""
