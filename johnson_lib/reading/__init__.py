"""Reading a table of jobs from text or from a file, and writing a schedule as CSV.

Begin with `reader.py`, whose function `interpret` takes a table through five steps.
docs/contributing.md lists the modules of each step.
"""

from .export import schedule_csv
from .reader import parse_shop, read_shop

__all__ = ["parse_shop", "read_shop", "schedule_csv"]
