"""Run a saved notebook's code again, to get at the explorers that it shows."""

import ast
import io
from collections.abc import Iterator, Sequence
from contextlib import redirect_stdout
from typing import Any

from IPython.core.inputtransformer2 import TransformerManager

from ....errors import ShopError
from ....support.notebooks import Cell
from ...widgets.live import Live, open_outputs


def shown_by(cells: Sequence[Cell]) -> Iterator[tuple[Cell, Live | None]]:
    """Each cell, with the live output that it ends with. All are closed at the end."""
    names: dict[str, Any] = {"__name__": "__main__", "get_ipython": _NoShell}
    others = set(open_outputs())
    try:
        for cell in cells:
            value = _run(cell, names) if cell.kind == "code" else None
            yield cell, value if isinstance(value, Live) else None
    finally:
        for output in open_outputs():
            if output not in others:
                output.close()


class _NoShell:
    """A command such as %timeit is passed over."""

    def __getattr__(self, name: str) -> Any:
        return lambda *arguments: None


def _run(cell: Cell, names: dict[str, Any]) -> Any:
    try:
        statements = ast.parse(TransformerManager().transform_cell(cell.source)).body
        last = statements.pop() if statements and isinstance(statements[-1], ast.Expr) else None
        with redirect_stdout(io.StringIO()):
            exec(ast.unparse(ast.Module(statements, [])), names)
            return eval(ast.unparse(last), names) if last else None
    except Exception as error:
        start = cell.source.strip().partition("\n")[0][:60]
        raise ShopError(f"The cell that begins “{start}” stopped with {error!r}.") from error
