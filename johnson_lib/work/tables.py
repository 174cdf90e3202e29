"""Which of a notebook's tables belongs to the cell that is running."""

import json
from collections.abc import Container
from hashlib import sha256

from .host import Cell
from .notebook_file import saved_in
from .record import Record


def _key(cell: str, starting_table: str) -> str:
    return f"jobs-{sha256(json.dumps([cell, starting_table]).encode()).hexdigest()[:16]}"


def key_for_table(record: Record, cell: Cell, starting_table: str, in_use: Container[str]) -> str:
    """The key depends on the cell and on the table in its code, so editing that table has effect.

    Each host has its own name for a cell. So a cell with no stored table takes one that began
    from the same text, unless that table is known to belong to another cell.
    """
    tables, own = record.work.tables, _key(cell.key, starting_table)
    if own in tables:
        return own
    other_cells = saved_in(record.path).cell_ids - {cell.id} if cell.id else set()
    for key, table in tables.items():
        same_start = key in (_key(table.cell, starting_table), _key(cell.code, starting_table))
        if same_start and key not in in_use and table.cell not in other_cells:
            return key
    return own
