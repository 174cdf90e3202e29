"""The card on which a student predicts what a change will do, and then makes the change.

Begin with `prediction_card.py`. The questions are in `exercises/predictions/`.
"""
