"""The reader's advice, in words for the pages that show it."""

from ...reading.advice import ROWS_OR_COLUMNS, Advice

_IN_CORRECTIONS = {  # with no value to give
    "rows": "type the rows of times in Rows",
    "columns": "type the columns of times in Columns",
    ROWS_OR_COLUMNS: "say where the times are in Rows or Columns",
    "route": "type the machines' order in Route",
    "sheet": "choose it in Sheet or instance",
    "instance": "choose it in Sheet or instance",
    "separator": "choose the mark between the cells in Separator",
    "decimal": "choose the mark in Decimal",
    "encoding": "type the file's code page, such as cp1250, in Encoding",
}
_BY_EDITING = {
    "route": "paste the table with its machines in that order",
    "sheet": "paste that one alone",
    "instance": "paste that one alone",
    "separator": "put commas between the cells",
}
_PLAIN_TABLE = "paste only a plain table, with a header and then a named row for each job"


def in_the_form(advice: Advice) -> str:
    """For `your_own_jobs`, which has a box or a menu for each keyword under Corrections."""
    if advice.keyword == "jobs_in":
        return "press Swap rows and columns"
    if not advice.value:
        step = _IN_CORRECTIONS[advice.keyword]
    elif advice.keyword == "decimal":
        step = f"choose {'point' if advice.value == '.' else 'comma'} in Decimal"
    else:
        step = f'type "{advice.value}" in {advice.keyword.capitalize()}'
    return f"{step}, under Corrections"


def on_the_practice_page(advice: Advice) -> str:
    """For `practice`, which has only the pasted text and a menu for the way round."""
    if advice.keyword == "jobs_in":
        return f'choose "{advice.value}" in the menu "The jobs are in"'
    if advice.keyword == "decimal":
        return "write it with no thousands mark, or with two or four decimals"
    return _BY_EDITING.get(advice.keyword, _PLAIN_TABLE)
