"""The board on which a student puts the lines of a proof in order, and writes its key step.

Begin with `proof_board.py`. The code that judges the work is in `exercises/proofs/`.
"""
