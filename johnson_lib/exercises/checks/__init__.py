"""The checks behind `check`, `check_answer` and `check_rule`.

Begin with `catalogue.py`, which says which check belongs to which exercise. Each check returns a
`Verdict`. `order_faults.py` and `figure_faults.py` explain a wrong answer, here and in Practice.
"""
