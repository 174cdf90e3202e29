"""One problem with all that a student has done on it."""

import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from ...charts.practice_chart import Bar
from ...errors import ShopError
from ...shop import Shop
from ...work.entries import SheetWork, ShopData
from ..problem_sets.sheet_codes import is_code, read_code
from ..written import Unreadable, read_figure
from .marking import Marking, marked
from .problems import EACH_KIND, KINDS, checked_problem, numbered_problem


@dataclass
class Sheet:
    """`number` is 0 for a student's own table. `history` tells of slips found and help given."""

    shop: Shop
    number: int = 0
    written: dict[str, str] = field(default_factory=dict)
    history: list[str] = field(default_factory=list)
    changed_at: float = 0
    set_sheet: int = 0  # its number in a problem set

    @classmethod
    def numbered(cls, number: Any) -> "Sheet":
        return cls(numbered_problem(number), int(number))

    @classmethod
    def named(cls, number_or_code: Any) -> "Sheet":
        if not is_code(number_or_code):
            return cls.numbered(number_or_code)
        set_sheet, shop = read_code(number_or_code)
        return cls(checked_problem(shop), set_sheet=set_sheet)

    @property
    def key(self) -> str:
        return self.as_work().key

    @property
    def title(self) -> str:
        if self.number:
            return f"Problem {self.number}: {KINDS[self.number // EACH_KIND]}"
        if self.set_sheet:
            return f"Sheet {self.set_sheet} of your problem set: {self.shop.size_in_words}"
        return f"Your own table ({self.key[4:8]}): {self.shop.size_in_words}"

    def blank(self) -> "Sheet":
        return Sheet(self.shop, self.number, set_sheet=self.set_sheet)

    def with_changes(self, changes: Mapping[str, str], event: str = "") -> "Sheet":
        written = {box: text for box, text in {**self.written, **changes}.items() if text}
        history = list(self.history)
        if event and event not in history:
            history.append(event)
        now = max(time.time(), self.changed_at + 1e-3)
        return replace(self, written=written, history=history, changed_at=now)

    def marking(self) -> Marking:
        return marked(self.shop, self.written)

    def bars(self, marking: Marking) -> list[Bar]:
        """Each stay on a machine for which the student has given both times, right or wrong."""
        bars = []
        for position, job in enumerate(marking.order, 1):
            for machine in range(1, len(self.shop.machines) + 1):
                texts = [self.written.get(f"{s}-{position}-{machine}", "") for s in ("in", "out")]
                with suppress(Unreadable):
                    start, end = map(read_figure, texts)
                    if job and 0 <= start <= end:
                        bars.append(Bar(job, machine, start, end))
        return bars

    def as_work(self) -> SheetWork:
        shop, written, history = ShopData.of(self.shop), dict(self.written), tuple(self.history)
        return SheetWork(shop, self.number, written, history, self.changed_at, self.set_sheet)

    @classmethod
    def from_work(cls, work: SheetWork) -> "Sheet":
        """Raises ShopError if it is no problem that this page could have set."""
        if work.number and work.number // EACH_KIND not in KINDS:
            raise ShopError(f"There is no problem {work.number}.")
        shop = checked_problem(work.shop.as_shop())
        written, history = dict(work.written), list(work.history)
        return cls(shop, work.number, written, history, work.changed_at, work.set_sheet)
