"""From a block of rows to a Shop: pick out the times, read them, and turn them the right way."""

from ..shop import Shop
from .advice import Advice, note
from .cells import UNIT_MARK
from .find_columns import check_nothing_sticks_out, find_columns
from .grid import Table
from .long_form import long_form_shop
from .not_times import drop_by_label, drop_total, drop_worked, note_strangers
from .options import Options, numbers_in
from .orientation import OTHER, jobs_in
from .size_lines import check_sizes, take_size_line_with_seed
from .stacked import check_is_one_table
from .times import read_times


def shop_in(table: Table, options: Options, text: str) -> tuple[Shop, str]:
    """The shop, and whether its jobs were "rows" or "columns". `text` is the words around it."""
    columns = None if options.columns is None else numbers_in(options.columns, "columns")
    if columns is None and table.rows and (shop := long_form_shop(table, options)):
        return shop, "rows"
    take_size_line_with_seed(table)
    find_columns(table, columns)
    open_sides = [side for side in OTHER if getattr(options, side) is None]
    for side in open_sides:
        drop_by_label(table, side)
    if columns is None:
        check_nothing_sticks_out(table)
    times = read_times(table, options.decimal)
    check_is_one_table(table)
    may_drop = [] if table.sizes or table.grid.has_names else open_sides
    if "rows" in may_drop:
        times = drop_total(table, times, "rows")
    if "columns" in may_drop:
        times = drop_total(table, times.T, "columns").T
    if columns is None:
        check_sizes(table)
    way = options.jobs_in or jobs_in(table, text)
    times = times if way == "rows" else times.T
    if OTHER[way] in may_drop:
        times = drop_worked(table, times.T, OTHER[way]).T
    for side in open_sides:
        note_strangers(table, side)

    jobs, machines = table.labels_of(way), table.labels_of(OTHER[way])
    if len(machines) == 1 and options.separator is None and table.grid.separator:
        told = f"I found only one machine, splitting rows at {table.grid.separator!r}."
        table.notes.append(note(told, Advice("If there are more", "separator")))
    return Shop(times, _names(jobs, ""), _names(machines, "Machine ")), way


def _names(labels: list[str], prefix: str) -> list[str] | None:
    """The names of the lines, or None where the labels only number them."""
    if all(label in ("", str(i)) for i, label in enumerate(labels, 1)):
        return None
    return [label.replace(UNIT_MARK, " ") or f"{prefix}{i}" for i, label in enumerate(labels, 1)]
