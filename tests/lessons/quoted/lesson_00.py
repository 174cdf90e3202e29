from math import factorial

from ..claims import prediction
from ..course import given
from ..figures import best, in_order, leaves, span

books = list(given("00", "hours").values())

FIGURES = {
    "00-03": [books[0], span(books), span(books)],
    "00-07": [best(books), factorial(len(books))],
    "00-08": [0],
    "00-end": [1, 1],  # the journal's volume and issue
}


@prediction("the novel first", by_hand=[(4, 1, 2, 3)], shows="makespan 27")
def novel_first(old, _):
    moved = in_order(old, (4, 1, 2, 3))
    gain, head_start = span(old) - span(moved), old[0][0] - moved[0][0]
    assert leaves(moved, 4, 1) > leaves(moved, 3, 2)  # the binder waits for the diary
    return "1 to 4 hours sooner" if 0 < gain < head_start else None, [
        f"The novel takes {old[3]}",
        "",
        f"Still {span(old)}: the first book comes at {moved[0][0]}, not {old[0][0]}",
        f"1 to {head_start - 1} sooner: it takes {span(moved)}",
        f"{head_start} sooner: the binder starts {head_start} sooner",
    ]
