"""Marking the steps of the rule. Every way of breaking a tie is right."""

from collections.abc import Iterable
from fractions import Fraction
from functools import cache

from ...shop import Order
from ..checks.order_faults import rule_columns
from ..written import read_job
from .marker import Box, Marker, Slip, Table, read_choice, read_near, written_out

ENDS = ("front", "back")
Slots = list[int | None]  # the job in each position, as far as that is known
Cell = tuple[int, int]  # a job, and 0 for its first time or 1 for its second
Times = dict[Cell, Fraction]


class Steps:
    """The rule as the student is carrying it out, on their own `table` of two times a job."""

    def __init__(self, marker: Marker, table: Table) -> None:
        self._marker, self._shop, self._table = marker, marker.shop, table
        self._columns = rule_columns(self._shop)[1]
        self._front: list[int] = []
        self._back: list[int] = []
        # A time that was passed over is one slip, and not a new one at each later step.
        self._overlooked: set[Cell] = set()

    @property
    def slots(self) -> Slots:
        free: Slots = [None] * len(self._unplaced())
        return [*self._front, *free, *reversed(self._back)]

    def mark_all(self) -> None:
        """Mark the steps up to the first gap. Once the order is written, they may stop short."""
        for step in range(1, len(self._shop) + 1):
            if self._marker.has("order") and not self._has_anything_from(step):
                return
            if not self._mark(step):
                return

    def could_go_on(self, order: Order) -> bool:
        """Whether the rule could fill the free positions as `order` does."""

        @cache
        def could_fill(jobs: Order) -> bool:
            if len(jobs) <= 1:
                return True
            left = self._times_of(jobs)
            fair = self._fair_times(left)
            if left[jobs[0], 0] in fair and could_fill(jobs[1:]):
                return True
            return left[jobs[-1], 1] in fair and could_fill(jobs[:-1])

        return could_fill(tuple(job for job in order if job in self._unplaced()))

    def finished_by_rule(self) -> Order:
        """The placed jobs, with the others between them in an order that the rule gives."""
        times = {job: self._table[job - 1] for job in self._unplaced()}
        early = sorted((a, job) for job, (a, b) in times.items() if a <= b)
        late = sorted((-b, job) for job, (a, b) in times.items() if a > b)
        return (*self._front, *(job for _, job in early + late), *reversed(self._back))

    def _unplaced(self) -> list[int]:
        placed = self._front + self._back
        return [job for job in range(1, len(self._shop) + 1) if job not in placed]

    def _times_of(self, jobs: Iterable[int]) -> Times:
        return {(job, k): self._table[job - 1][k] for job in jobs for k in (0, 1)}

    def _cells_with(self, time: Fraction, times: Times) -> list[Cell]:
        return [cell for cell, own in times.items() if self._marker.is_among(time, [own])]

    def _has_anything_from(self, step: int) -> bool:
        steps = range(step, len(self._shop) + 1)
        return any(self._marker.has(f"{box}-{k}") for k in steps for box in ("time", "job", "end"))

    def _fair_times(self, left: Times) -> list[Fraction]:
        """The shortest time left; and the shortest but for the overlooked times, or their jobs."""
        whole_jobs = {(job, k) for job, _ in self._overlooked for k in (0, 1)}
        fair = []
        for unseen in (set(), self._overlooked, whole_jobs):
            if seen := [time for cell, time in left.items() if cell not in unseen]:
                fair.append(min(seen))
        return fair

    def _holders(self, left: Times) -> list[int]:
        """The jobs that may fairly be taken now, beginning with those of the shortest time."""
        fair = self._fair_times(left)
        return list(dict.fromkeys(job for time in fair for job, k in left if left[job, k] == time))

    def _mark(self, step: int) -> bool:
        """Mark a step, and say whether it is whole, so that the next has something to follow."""
        left = self._times_of(self._unplaced())
        time = self._mark_time(step, left)
        job = self._mark_job(step, left, time)
        if job is None:
            return False
        if time is None:
            time = min(self._table[job - 1])
        end = self._mark_end(step, left, time, job)
        if end is None:
            return False
        if job not in self._holders(left):
            self._overlook(left, time, job)
        if job in self._unplaced():
            side = self._front if end == "front" else self._back
            side.append(job)
        return True

    def _overlook(self, left: Times, time: Fraction, job: int) -> None:
        """Note which times a student who took the wrong job may go on passing over."""
        cells = self._cells_with(time, left)
        if not cells:
            return
        self._overlooked |= {cell for cell in left if left[cell] < left[cells[0]]}
        if all(owner != job for owner, _ in cells):
            self._overlooked |= set(cells)  # they believe that this time is now crossed off

    def _mark_time(self, step: int, left: Times) -> Fraction | None:
        shortest, fair = min(left.values()), self._fair_times(left)
        box = Box(
            f"time-{step}",
            f"Step {step}, shortest time",
            written_out(shortest),
            "Look along both rows, and pass over the jobs that are crossed off.",
            f"The shortest time left is {written_out(shortest)}.",
        )

        def slip_in(time: Fraction) -> Slip | None:
            if self._marker.is_among(time, fair):
                return None
            told = "There is a shorter time left."
            if not self._cells_with(time, left):
                told = "No job that is left has that time. A placed job loses both its times."
            for k, column in enumerate(self._columns):
                least_in_row = min(left[job, k] for job in self._unplaced())
                if self._marker.is_among(time, [least_in_row]):
                    told += f" Perhaps you looked only at the row of {column}."
                    break
            return "Not the shortest time", told

        return self._marker.take(box, read_near(shortest), slip_in, [shortest])

    def _mark_job(self, step: int, left: Times, time: Fraction | None) -> int | None:
        due, k = min(left, key=left.__getitem__)
        holders, names = self._holders(left), self._shop.jobs
        box = Box(
            f"job-{step}",
            f"Step {step}, job",
            names[due - 1],
            "Whose time is that? If several jobs have it, take any one of them.",
            f"{written_out(left[due, k])} is the {self._columns[k]} of job {names[due - 1]}.",
        )
        wrong_time = None
        if time is not None and not self._marker.is_among(time, self._fair_times(left)):
            wrong_time = time

        def slip_in(job: int) -> Slip | None:
            if job in holders:
                return None
            if wrong_time is not None and self._marker.is_among(wrong_time, self._table[job - 1]):
                return None  # it follows from the slip in the time
            if job not in self._unplaced():
                return (
                    "Job placed twice",
                    f"Job {names[job - 1]} has its place, and is crossed off.",
                )
            return "Wrong job", f"Job {names[job - 1]} does not have the shortest time left."

        return self._marker.take(box, lambda text: read_job(self._shop, text), slip_in, holders)

    def _mark_end(self, step: int, left: Times, time: Fraction, job: int) -> str | None:
        own = self._times_of([job])
        cells = self._cells_with(time, own)
        if not cells:  # after a slip in the time or the job, the end may follow from either
            cells = self._cells_with(min(own.values()), own) + self._cells_with(time, left)
        due, right = cells[0][1], [ENDS[k] for _, k in cells]
        box = Box(
            f"end-{step}",
            f"Step {step}, end",
            ENDS[due],
            "Which row is that time in?",
            f"{written_out(own[cells[0]])} is the job's {self._columns[due]}, so it goes to the "
            f"{ENDS[due]}.",
        )
        only_one_place_left = step == len(self._shop)

        def slip_in(end: str) -> Slip | None:
            if end in right or only_one_place_left:
                return None
            first, second = self._columns
            told = f"A short {first} goes to the front, and a short {second} to the back."
            return "Wrong end", told

        return self._marker.take(box, read_choice(*ENDS), slip_in, right)
