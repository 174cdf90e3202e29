"""Tables with no names, one under another, which only a blank line tells apart."""

from itertools import pairwise

from .advice import Advice, Refusal
from .grid import Table
from .options import as_spans


def check_is_one_table(table: Table) -> None:
    """With a header, names or a size line, a blank line between rows means nothing."""
    if table.is_given or table.header or table.sizes or table.name_column or len(table.rows) < 3:
        return
    rows = table.rows
    spacing = min(below - above for above, below in pairwise(rows))
    parts = [[rows[0]]]
    for above, below in pairwise(rows):
        if below - above > spacing and below - 1 not in table.grid.rows:
            parts.append([])
        parts[-1].append(below)
    if sum(len(part) > 1 for part in parts) > 1:
        raise Refusal(
            "There may be several tables here, since blank lines part the rows into "
            f"{len(parts):,} "
            "groups.",
            Advice("To read the first", "rows", as_spans(parts[0])),
            Advice("To read them as one table", "rows", f"{rows[0]}-{rows[-1]}"),
        )
    if len(parts) > 1:
        longest = max(parts, key=len)
        stray = next(part[0] for part in parts if part is not longest)
        table.doubt("rows", stray, "a part of the table, in spite of a blank line", longest)
