"""Finding a best order when no theorem gives one: brute force, heuristics and search.

Begin with `solver.py`, whose function `solve` chooses among the other modules.
"""
