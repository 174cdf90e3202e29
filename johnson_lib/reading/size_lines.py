"""A line such as "20 5" above the times, which gives the numbers of jobs and machines."""

import re

from ..support.validation import counted
from .advice import Advice, Refusal
from .grid import Table
from .options import as_spans


def size_in(cells: list[str]) -> list[int]:
    cells = " ".join(cells[:99]).split()
    if len(cells) == 5 and re.fullmatch(r"\d{7,10}", cells[2]):
        cells = cells[:2]  # Taillard's size line goes on with a seed and two bounds
    whole = len(cells) <= 2 and all(re.fullmatch(r"\d{1,18}", cell) for cell in cells)
    return list(map(int, cells)) if whole else []


def take_size_line(table: Table) -> None:
    """Take the first row for the size if it fits: with two columns, it looks just like a job."""
    first, *rest = table.rows
    if not rest or len(size := size_in(table.grid.rows[first])) != 2:
        return
    n, m = size
    cells = (cell for row in rest for cell in table.grid.rows[row])
    too_many = n >= 100_000 and all(len(cell) + 3 <= len(str(n)) for cell in cells)
    if too_many or (n, m) == (len(rest), 2):
        table.doubt("rows", first, f"the size: {n} jobs, 2 machines", table.rows)
        table.sizes, table.rows = size, rest
    elif (m == 2 and n > 2) or (n, m) == (2, len(rest)):
        table.doubt("rows", first, f"a job: as a size it does not fit {len(rest)} rows", rest)


def take_size_line_with_seed(table: Table) -> None:
    """A generated instance may begin with its size, its seed, and perhaps two bounds."""
    if table.sizes or table.header or table.is_given or len(table.rows) < 3:
        return
    first, *rest = (table.grid.rows[row] for row in table.rows)
    if not 3 <= len(first) <= 5 or not all(re.fullmatch(r"\d{1,18}", cell) for cell in first):
        return
    size, width = [int(first[0]), int(first[1])], len(rest[0])
    # In the OR-Library's layout, each time follows the number of its machine.
    fits = sorted(size) == sorted([len(rest), width]) or [size[0], 2 * size[1]] == [
        len(rest),
        width,
    ]
    longest_time = max(len(cell) for cells in rest for cell in cells)
    is_plainly_a_seed = len(first[2]) >= longest_time + 4
    if fits and all(len(cells) == width for cells in rest):
        if is_plainly_a_seed or len(first) != width:
            table.doubt("rows", table.rows[0], "a size line with a seed", table.rows)
            table.sizes, table.rows = size, table.rows[1:]
    elif is_plainly_a_seed and len(first) != width:
        raise Refusal(
            f"Row {table.rows[0]} looks like a size line with a seed, but the rows below it are "
            f"not a table of {size[0]:,} by {size[1]:,}.",
            Advice("To read them without it", "rows", as_spans(table.rows[1:])),
        )


def check_sizes(table: Table) -> None:
    """Refuse a table that does not fit its size line."""
    n, m = len(table.rows), len(table.columns)
    if table.sizes not in ([], [n], [m], [n, m], [m, n]):
        raise Refusal(
            f"The size line promises {' by '.join(f'{size:,}' for size in table.sizes)}, but below "
            f"it I found {counted(n, 'row')} of {counted(m, 'time')}. If it is a job, it lacks "
            "some times.",
            Advice("If it is neither", "rows", as_spans(table.rows)),
        )
