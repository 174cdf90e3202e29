"""Which columns hold times, and which hold names, job numbers or remarks."""

import re
from collections import Counter

from ..errors import ShopError
from .advice import Advice, Refusal
from .cells import is_number, is_word
from .grid import Table, quoted
from .identifiers import holds_times
from .limits import check_cells
from .numbering import holds_job_numbers
from .options import as_spans
from .own_routes import check_one_route
from .refusals import bad_cell, no_table
from .words import are_one_series, count_from_one, count_up, is_corner_word, role_of

# A list in code is split at its commas, so its brackets stick to its first and last times.
_OPENS_A_LIST = re.compile(r"[(\[{<][\s(\[{]*\d+(\.\d+)?$")
_LONE_NUMBER = re.compile(r"(?<![\w.-])\d+(\.\d+)?(?![\w-])")


def find_columns(table: Table, wanted: list[int] | None) -> None:
    grid = table.grid
    filled = {k for row in table.rows for k, cell in enumerate(grid.rows[row], 1) if cell}
    titled = {k for k, title in enumerate(table.header, 1) if title}
    used = sorted(k for k in filled | titled if k != table.route_column)
    if not table.rows:
        raise no_table(grid.text)
    check_cells(len(used) * len(table.rows))
    if wanted is not None:
        if wanted[-1] > used[-1]:
            raise ShopError(
                f"I cannot read columns {as_spans(wanted)}: the last column is {used[-1]}."
            )
        table.columns = sorted(set(wanted) & set(used))
        labels = [k for k in used[:4] if k < wanted[0]]
    elif grid.has_names:
        ids = [k for k in used if len(table.title(k)) > 1 and role_of(table.title(k)) == "jobs"]
        labels = [1, *(k for k in ids if not holds_times(table, k, used, [1]))]
        table.columns = sorted(set(used) - set(labels))
    else:
        labels = _label_columns(table, used)
        table.columns = _without_machine_numbers(table)
    if not table.columns:
        raise Refusal("I found no column of times.", Advice("If there is one", "columns"))
    table.name_column = _name_column(table, labels)
    table.label_titles = [table.title(k) for k in labels]


def _name_column(table: Table, labels: list[int]) -> int | None:
    """The first column of words that all differ; or else the first that may name the rows."""
    grid = table.grid
    worded = [k for k in labels if all(map(is_word, grid.column(k, table.rows[:50])))]
    named = [k for k in worded if role_of(table.title(k)) != "remark"]
    for k in named:
        if len(set(grid.column(k, table.rows))) == len(table.rows):
            return k
    leading = [k for k in labels if k < table.columns[0] or role_of(table.title(k)) == "jobs"]
    return next(iter(leading or named), None)


def _label_columns(table: Table, used: list[int]) -> list[int]:
    """The columns that hold no times. The others become the table's columns."""
    grid = table.grid
    labels: list[int] = []
    doubts: dict[int, str] = {}
    titles = [table.title(k) for k in used]
    # In a series of titles, with or without a corner before it, I, J and N are not "id".
    in_series, after_corner = are_one_series(titles), are_one_series(titles[1:])
    repeats = Counter(titles)
    for position, k in enumerate(used):
        cells, title = grid.column(k, table.rows), titles[position]
        leads = position == len(labels)  # only labels come before it
        lettered = in_series or (after_corner and position > 0 and len(title) == 1)
        heads_rows = leads and is_corner_word(title) and repeats[title] == 1
        titled = (role_of(title) == "jobs" or heads_rows) and not lettered
        if titled and (position == 0 or len(title) > 1 or (leads and count_from_one(cells))):
            if holds_times(table, k, used, labels):
                continue
            if labels and all(map(is_number, cells)) and not count_up(cells):
                doubts[k] = "labels, going by its title"
            labels.append(k)
        elif any(map(is_number, cells)) or count_up(cells):
            if position == 0 and len(used) > 1 and holds_job_numbers(table, used):
                labels.append(k)
        elif role_of(title) == "remark" or (position == 0 and any(map(is_word, cells))):
            labels.append(k)
        elif any(cells) and all(is_word(cell) for cell in cells if cell):
            labels.append(k)
            beside_numbers = is_number(grid.cell(table.rows[0], used[0]))
            if not (position == 1 and leads and beside_numbers):
                has_digits = any(letter.isdigit() for cell in cells for letter in cell)
                doubts[k] = f"labels, as it has no {'plain ' if has_digits else ''}numbers"
    for k in labels:
        _check_hides_no_times(table, k, is_doubtful=k in doubts)
    table.columns = sorted(set(used) - set(labels) | set(doubts))
    table.leave_out("columns", doubts)
    return labels


def _check_hides_no_times(table: Table, k: int, is_doubtful: bool) -> None:
    """Refuse a column that would be taken for labels, though each of its cells holds a time."""
    cells = table.grid.column(k, table.rows)
    is_in_doubt = is_doubtful and not table.title(k)
    for cell in cells:
        if not (_OPENS_A_LIST.search(cell) or (is_in_doubt and _LONE_NUMBER.search(cell))):
            return
    fault = (
        f"{quoted(cells[0])} has a number with other text around it. If that number is a time, "
        "remove the text and the brackets."
    )
    raise bad_cell(table, table.rows[0], k, fault, Advice("If it is no time", "columns"))


def _without_machine_numbers(table: Table) -> list[int]:
    """The columns of times, where each follows its machine's number, as in the OR-Library."""
    columns, n, m = table.columns, len(table.rows), len(table.columns) // 2
    sized = table.sizes == [n, m]
    plausible = n > 1 and m > 1 and table.sizes[-1:] in ([], [m])
    if len(columns) % 2 or table.header or not (sized or plausible):
        return columns
    routes = {tuple(table.grid.cell(row, k) for k in columns[::2]) for row in table.rows}
    numberings = [set(map(str, range(first, first + m))) for first in (0, 1)]
    if not all(set(route) in numberings for route in routes) or (len(routes) > 1 and not sized):
        return columns
    check_one_route(sorted(routes))
    if not table.sizes:
        table.doubt("columns", columns[0], "machine numbers, each before its time", columns)
    return columns[1::2]


def check_nothing_sticks_out(table: Table) -> None:
    """Blame a row with a cell too many, and not all the rows that lack that cell."""
    last = table.columns[-1]
    longer = [row for row in table.rows if table.grid.cell(row, last)]
    headed = bool(table.title(table.columns[0]))
    if longer and not table.title(last) and (headed or 2 * len(longer) < len(table.rows)):
        edge = "header" if headed else "other rows"
        fault = f"{quoted(table.grid.cell(longer[0], last))} lies beyond the {edge}."
        if table.grid.separator == ",":
            fault += " Are there decimal commas? Then put semicolons between the cells."
        raise bad_cell(table, longer[0], last, fault, Advice("If it is in its place", "columns"))
