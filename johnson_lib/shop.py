"""A shop: the time that each job needs on each machine."""

from collections.abc import Iterable, Sized
from functools import cached_property
from typing import Any

import numpy as np

from .errors import ShopError
from .support.exact import Array, Number, from_ticks, to_ticks
from .support.markup import html_table
from .support.validation import checked_names, checked_times, counted

Order = tuple[int, ...]


class Shop:
    """The times of n jobs on m machines, a row a job. It cannot be changed once made.

    `times` is a list of rows, an array, a dict of job name to times, or a pandas DataFrame.

    >>> Shop([[4, 5], [4, 1.5]])
    Shop([[4, 5], [4, 1.5]])
    >>> Shop({"Coat": [4, 5], "Hat": [2, 1]}, machines=["Cut", "Sew"]).jobs
    ('Coat', 'Hat')
    """

    _jobs: tuple[str, ...] | None
    _machines: tuple[str, ...] | None

    def __init__(
        self,
        times: Any,
        jobs: Iterable[object] | None = None,
        machines: Iterable[object] | None = None,
    ) -> None:
        # The one import that runs upwards: a dict or a DataFrame is a table with labels to read.
        from .reading.named_tables import unpack, warn_of_odd_names

        if isinstance(times, Shop):
            rows, own_jobs, own_machines = times.times, times._jobs, times._machines
        else:
            rows, own_jobs, own_machines = unpack(times)
        self._jobs = checked_names(own_jobs if jobs is None else jobs, "job")
        self._machines = checked_names(own_machines if machines is None else machines, "machine")
        self._ticks, self._scale = to_ticks(checked_times(rows, self._jobs, self._machines))
        self._ticks.flags.writeable = False
        if jobs is None and machines is None and not isinstance(times, Shop):
            warn_of_odd_names(self._jobs or (), self._machines or ())

    @property
    def times(self) -> Array:
        """The read-only n x m array of times, in the user's units."""
        return self.array_in_units(self._ticks)

    @property
    def jobs(self) -> tuple[str, ...]:
        """The jobs' names; their numbers, as text, if they were given none."""
        return self._jobs or self._numbers

    @cached_property
    def _numbers(self) -> tuple[str, ...]:
        return tuple(map(str, range(1, len(self) + 1)))

    @property
    def machines(self) -> tuple[str, ...]:
        return self._machines or tuple(f"Machine {k + 1}" for k in range(self._ticks.shape[1]))

    @property
    def ticks(self) -> Array:
        """The times as exact whole numbers of the finest decimal place that the shop uses."""
        return self._ticks

    def in_units(self, ticks: Any) -> Number:
        """A number of ticks as a plain Python time."""
        return from_ticks(ticks, self._scale)

    def all_in_units(self, ticks: Iterable[Any]) -> tuple[Number, ...]:
        return tuple(map(self.in_units, ticks))

    def array_in_units(self, ticks: Array) -> Array:
        times = ticks.view() if self._scale == 1 else (ticks / self._scale).astype(float)
        times.flags.writeable = False
        return times

    def rows(self) -> list[tuple[Number, ...]]:
        """The times as plain Python, a tuple a job."""
        return [self.all_in_units(row) for row in self._ticks.tolist()]

    def with_times(self, times: Any) -> "Shop":
        """The same names with other times."""
        return Shop(times, self._jobs, self._machines)

    def __len__(self) -> int:
        return len(self._ticks)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Shop)
            and (self.jobs, self.machines) == (other.jobs, other.machines)
            and np.array_equal(self.times, other.times)
        )

    def __hash__(self) -> int:
        return hash((self._ticks.shape, self.machines))

    @property
    def size_in_words(self) -> str:
        return f"{counted(len(self), 'job')} on {counted(self._ticks.shape[1], 'machine')}"

    def __repr__(self) -> str:
        if self._ticks.size > 40:
            return f"<Shop of {self.size_in_words}>"
        names = {"jobs": self._jobs, "machines": self._machines}
        named = "".join(f", {key}={list(value)}" for key, value in names.items() if value)
        return f"Shop({[list(row) for row in self.rows()]}{named})"

    def _repr_html_(self) -> str:
        rows = ([self.label(i + 1), *self.all_in_units(row)] for i, row in enumerate(self._ticks))
        return html_table(f"{self.size_in_words}.", ["Job", *self.machines], rows, len(self))

    def label(self, job: int) -> str:
        """A job as a table shows it: its name, with the number by which an order knows it."""
        name = self._jobs[job - 1] if self._jobs else str(job)
        return name if name == str(job) else f"{name} ({job})"


def as_shop(shop: Any, machines: int | None = None, needed_by: str = "This") -> Shop:
    """`shop` as a Shop, which must have `machines` machines if that is given."""
    made = shop if isinstance(shop, Shop) else Shop(shop)
    found = made.ticks.shape[1]
    if machines not in (None, found):
        raise ShopError(
            f"{needed_by} needs {machines} machines, but this shop has {found}: "
            f"each job has {counted(found, 'time')}. A shop has a row for each job."
        )
    return made


def listed_order(jobs: Sized) -> Order:
    """The order 1, 2, 3, ..., in which the jobs are listed."""
    return tuple(range(1, len(jobs) + 1))


def with_x_and_y(shop: Shop, x: int, y: int) -> Shop:
    """The same shop, with two jobs named x and y as in a proof. The others show their numbers."""
    names = [{x: "x", y: "y"}.get(job, str(job)) for job in listed_order(shop)]
    return Shop(shop.rows(), names, shop.machines)


def require_jobs(shop: Shop, fewest: int, most: int, needed_by: str) -> None:
    if not fewest <= len(shop) <= most:
        wanted = f"exactly {most}" if fewest == most else f"{fewest} to {most}"
        raise ShopError(f"{needed_by} needs {wanted} jobs, but this shop has {len(shop):,}.")
