"""Reading a typed answer. Every exercise, prediction and practice sheet uses this code.

Begin with `figures.py`, which reads numbers and sums. `orders.py` reads an order of jobs.
"""

from .figures import TOTAL, read_figure, read_figures, read_idle, read_jobs
from .orders import WrittenOrder, read_job, read_order
from .text import Unreadable

__all__ = [
    "TOTAL",
    "Unreadable",
    "WrittenOrder",
    "read_figure",
    "read_figures",
    "read_idle",
    "read_job",
    "read_jobs",
    "read_order",
]
