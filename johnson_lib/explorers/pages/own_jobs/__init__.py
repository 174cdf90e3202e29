"""The page of notebook 09, which schedules a table that a student pastes, uploads or types.

Begin with `your_own_jobs.py`. The code that reads a table is in `reading/`.
"""
