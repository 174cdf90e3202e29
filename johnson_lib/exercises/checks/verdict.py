"""What a check says about an answer."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from html import escape
from typing import Any

from ...charts import picture
from ...charts.lanes import order_text
from ...charts.still import Still
from ...errors import ShopError
from ...schedule import Schedule
from ...shop import Shop
from ...support.exact import as_text
from ...support.markup import html_block
from ..written import Unreadable


@dataclass(frozen=True, repr=False)
class Verdict:
    """Whether an answer is right and why; `counterexample` is a shop on which a rule failed.

    `folded` gives the answer away, so a notebook shows it, and the chart, only on request. An
    answer that is not `readable` has been judged neither right nor wrong. `saved_with` goes into
    the metadata of the cell's output.
    """

    passed: bool
    message: str
    counterexample: Shop | None = None
    chart: Still | None = None
    answered: bool = True
    folded: str = ""
    readable: bool = True
    saved_with: Mapping[str, Any] = field(default_factory=dict, compare=False)

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return f"Verdict(passed={self.passed}, counterexample={self.counterexample!r})"

    def __str__(self) -> str:
        return f"{self._heading} {self.message}"

    @property
    def _heading(self) -> str:
        if not self.readable:
            return "? I could not read this."
        if self.passed:
            return "✓ Passed."
        return "✗ Not yet." if self.answered else "No answer yet."

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, Any]]:
        data, metadata = self.chart._repr_mimebundle_() if self.chart else ({}, {})
        words = html_block(f"<p><strong>{self._heading}</strong> {escape(self.message)}</p>")
        html = words + data.get("text/html", "")
        if self.folded:
            hidden = f"<p>{escape(self.folded)}</p>{data.get('text/html', '')}"
            summary = '<summary style="display:list-item">Show a best order</summary>'
            html = words + html_block(f"<details>{summary}{hidden}</details>")
            data, metadata = {}, {}  # a host that prefers the bare PNG would show it unfolded
        return {**data, "text/html": html, "text/plain": str(self)}, {**metadata, **self.saved_with}


UNANSWERED = Verdict(
    False, "When you are ready, replace the ... and run this cell again.", answered=False
)
NOTHING = Verdict(
    False,
    "Your answer is None. A function gives that when it prints its result, or has no return.",
)


def refused(error: ShopError) -> Verdict:
    return Verdict(False, str(error), readable=not isinstance(error, Unreadable))


def judged(passed: bool, if_right: str, if_wrong: str, chart: Still | None = None) -> Verdict:
    return Verdict(bool(passed), if_right if passed else if_wrong, chart=chart)


def difference(yours: Schedule, best: Schedule) -> tuple[str, Still]:
    """A sentence and a picture that set an order beside a better one."""
    mine, theirs = (order_text(plan, plan.order) for plan in (yours, best))
    sentence = (
        f"Your order {mine} takes {as_text(yours.makespan)}, but {theirs} takes "
        f"{as_text(best.makespan)}: the last machine waits for {as_text(yours.delay)} "
        f"instead of {as_text(best.delay)}."
    )
    return sentence, picture(yours, best, titles=["Your order", "A best order"])
