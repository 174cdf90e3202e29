"""What each lesson should say, worked out with the oracle. A lesson has one file here.

Each module's FIGURES has, for each Markdown cell by its id, every figure in the order of reading.
Brackets only group them by sentence. A bare number is one that the text gives, or the 0 of a
formula; every result is an expression. After FIGURES come the functions that check the lesson's
predictions and experiments, which `claims.py` explains.
"""
