"""A table as it is being typed: its cells are text, and may be empty or wrong."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from ....errors import ShopError
from ....reading.cells import doubtful_mark, split_number, value_of
from ....reading.grid import quoted
from ....shop import Shop
from ....support.exact import LARGEST_TOTAL, as_text
from ....support.validation import counted


@dataclass(frozen=True)
class Draft:
    """The cells of a table, in which row 0 names the machines and column 0 the jobs.

    A job or a machine without a name goes by its number.
    """

    cells: tuple[tuple[str, ...], ...]

    @classmethod
    def of(cls, rows: Iterable[Iterable[str]]) -> "Draft":
        return cls(tuple(map(tuple, rows)))

    @classmethod
    def from_shop(cls, shop: Shop) -> "Draft":
        jobs = ("" if name == str(i) else name for i, name in enumerate(shop.jobs, 1))
        machines = (
            "" if name == f"Machine {k}" else name for k, name in enumerate(shop.machines, 1)
        )
        rows = ([job, *map(as_text, times)] for job, times in zip(jobs, shop.rows(), strict=True))
        return cls.of([["", *machines], *rows])

    @classmethod
    def from_times(cls, times: Sequence[str], machines: int, job_by_job: bool = True) -> "Draft":
        jobs, left_over = divmod(len(times), machines)
        if left_over or not jobs:
            raise ShopError(
                f"I cannot share {counted(len(times), 'number')} evenly among "
                f"{counted(machines, 'machine')}. Delete any that are not times, and type ? for "
                "one that is missing."
            )
        rows = (
            times[i * machines : (i + 1) * machines] if job_by_job else times[i::jobs]
            for i in range(jobs)
        )
        return cls.of([[""] * (machines + 1), *(["", *row] for row in rows)])

    def typed(self, row: int, column: int, text: str) -> "Draft":
        line = (*self.cells[row][:column], text.strip(), *self.cells[row][column + 1 :])
        return Draft((*self.cells[:row], line, *self.cells[row + 1 :]))

    def swapped(self) -> "Draft":
        return Draft.of(zip(*self.cells, strict=True))

    def with_row(self) -> "Draft":
        return Draft((*self.cells, ("",) * len(self.cells[0])))

    def without_row(self, row: int) -> "Draft":
        return Draft(self.cells[:row] + self.cells[row + 1 :]) if len(self.cells) > 2 else self

    def with_row_raised(self, row: int) -> "Draft":
        rows = list(self.cells)
        rows.insert(max(row - 1, 1), rows.pop(row))
        return Draft.of(rows)

    def shop(self) -> Shop:
        (_, *machines), *rows = self.cells
        jobs = [row[0] or str(i) for i, row in enumerate(rows, 1)]
        names = [name or f"Machine {k}" for k, name in enumerate(machines, 1)]
        if first := next(self.faults(), None):
            row, column, fault = first
            raise ShopError(f"Job {jobs[row - 1][:40]}, on {names[column - 1][:40]}: {fault}")
        return Shop(
            [[_time(cell) for cell in row[1:]] for row in rows],
            jobs if any(row[0] for row in rows) else None,
            names if any(machines) else None,
        )

    def faults(self) -> Iterator[tuple[int, int, str]]:
        """The row and column of each cell that holds no time, and what is wrong with it."""
        for i, row in enumerate(self.cells[1:], 1):
            for k, cell in enumerate(row[1:], 1):
                try:
                    _time(cell)
                except ShopError as error:
                    yield i, k, str(error)


def _time(cell: str) -> float:
    if cell in ("", "?"):
        raise ShopError("type a time, or 0 if it needs none.")
    digits, unit = split_number(cell) or ("", "")
    if not digits or unit or ":" in digits:
        raise ShopError(f"{quoted(cell)} is not a plain number, such as 4 or 5.5.")
    if doubtful_mark(digits) == ",":
        raise ShopError(f"type {digits.replace(',', '')} or {digits.replace(',', '.')}.")
    if not 0 <= (time := value_of(digits, ".")) <= LARGEST_TOTAL:
        raise ShopError(f"the time {cell} is {'negative' if time < 0 else 'too large'}.")
    return time
