"""Text and HTML for showing results. Whatever a user typed stays text."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import islice

from .exact import as_text

MOST_ROWS, MOST_COLUMNS = 30, 22


def html_block(inner: str) -> str:
    """Wrap finished HTML so that Jupyter does not read "$5 & $6" as a formula."""
    return f'<div class="jl-text mathjax_ignore tex2jax_ignore">{inner}</div>'


def table_of(
    header: Sequence[str], rows: Iterable[Sequence[str]], has_sentences: bool = False
) -> str:
    """A table of cells that are finished HTML. Each row's first cell is its heading.

    Jupyter puts a cell's content at the right, which suits numbers but not sentences.
    """
    style = ' style="text-align:left;vertical-align:top"' if has_sentences else ""
    head = "".join(f"<th{style}>{heading}</th>" for heading in header)
    body = ""
    for heading, *cells in rows:
        rest = "".join(f"<td{style}>{cell}</td>" for cell in cells)
        body += f"<tr><th{style}>{heading}</th>{rest}</tr>"
    return (
        '<table style="margin-left:0;font-size:1em">'
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    )


def html_table(
    caption: str,
    header: Sequence[str],
    rows: Iterable[Sequence[object]],
    count: int,
    most_rows: int = MOST_ROWS,
) -> str:
    """A captioned table of text and numbers. Of `count` rows, only the first are shown."""

    def as_html(cells: Sequence[object]) -> list[str]:
        shown = cells[:MOST_COLUMNS]
        return [escape(cell if isinstance(cell, str) else as_text(cell)) for cell in shown]

    if count > most_rows:
        caption += f" The first {most_rows} of {count:,} rows are shown."
    if len(header) > MOST_COLUMNS:
        caption += f" The first {MOST_COLUMNS} of {len(header):,} columns are shown."
    table = table_of(as_html(header), map(as_html, islice(rows, most_rows)))
    return html_block(f"<p>{escape(caption)}</p>{table}")


def listed(items: Sequence[object], most: int = 20) -> str:
    """Items with commas between them. Of a long list, only the first few and the last.

    >>> listed((5, 1, 4)), listed(range(1, 100), most=4)
    ('5, 1, 4', '1, 2, 3, ..., 99')
    """
    shown = items if len(items) <= most else [*items[: most - 1], "...", items[-1]]
    return ", ".join(map(str, shown))
