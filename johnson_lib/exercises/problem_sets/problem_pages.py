"""The printable pages of a problem set: a student's sheet, its worked answer, and the short key."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import combinations

from ...charts import picture
from ...charts.report import working_html
from ...schedule import Schedule
from ...setups_and_lags import two_machine_bound
from ...shop import Shop
from ...solving.solver import solve
from ...support.exact import as_text
from ...support.markup import html_table, listed
from ...three_stages import (
    agreed_order,
    middle_is_shortest,
    theorem_2_conditions,
    three_stage_order,
)
from ...work.course import Lesson
from .sheet_codes import code_for

SEARCH = (
    "the rule's order meets no quick bound, so the answer rests on a search that is too long to do "
    "by hand."
)
_STYLE = """
body { font: 15px/1.35 system-ui, sans-serif; color: #1a1a1a; background: #fff;
       max-width: 50em; margin: auto; padding: 0 1em; }
section { break-after: page; } section:last-child { break-after: auto; }
h1 { font-size: 1.35em; margin-bottom: 0; } h2 { font-size: 1.1em; margin: .8em 0 .2em; }
p, ol { margin: .4em 0; } svg { width: 100%; height: auto; }
table { border-collapse: collapse; } table, svg { break-inside: avoid; }
th, td { border: 1px solid #777; padding: .15em .7em; text-align: right; }
.blank th, .blank td { height: 1.7em; } .blank table { width: 100%; } .tasks li { margin: 1.1em 0; }
code { display: inline-block; font-size: 1.15em; font-weight: bold; user-select: all; }
.short table { width: 100%; break-inside: auto; } .short th:first-child { text-align: left; }
@media print {
  body { font-size: 13px; } .key { font-size: 11px; line-height: 1.25; }
  .key svg { max-width: 50em; } .key th, .key td { padding: 0 .6em; }
}
"""


def document(title: str, sections: Iterable[str]) -> str:
    """One self-contained HTML document. Each section is printed on a new page, under the title."""
    heading = f"<h1>{escape(title)}</h1>"
    body = "".join(f"<section>{heading}{section}</section>\n" for section in sections)
    return (
        f'<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><title>{escape(title)}'
        f"</title><style>{_STYLE}</style></head><body><main>\n{body}</main></body></html>\n"
    )


def _addressed(number: int, student: str) -> str:
    return f"<p>For <strong>{escape(student)}</strong> (sheet {number})</p>"


def _has_short_answer(shop: Shop) -> bool:
    """Whether a theorem settles the shop, or its orders are few enough to time."""
    if len(shop.machines) == 2 or len(shop) <= 3:
        return True
    return bool(any(theorem_2_conditions(shop)) or middle_is_shortest(shop) or agreed_order(shop))


def _bounding_pair(shop: Shop) -> tuple[int, int] | None:
    """Two of the three machines whose lower bound the rule's order meets."""
    by_rule = Schedule(shop, three_stage_order(shop)).makespan
    pairs = combinations((1, 2, 3), 2)
    return next((pair for pair in pairs if two_machine_bound(shop, *pair) == by_rule), None)


def needs_search(shop: Shop) -> bool:
    return not (_has_short_answer(shop) or _bounding_pair(shop))


def _by_hand(shop: Shop) -> str:
    if _has_short_answer(shop):
        return ""
    if not (pair := _bounding_pair(shop)):
        return f"<p><strong>Take care in marking:</strong> {SEARCH}</p>"
    return (
        f"<p>By hand: even if jobs queued only for machines {pair[0]} and {pair[1]}, no order "
        "would beat the rule's (by Theorem 1 on those two).</p>"
    )


def times_table(shop: Shop) -> str:
    rows = [
        [f"{machine} ({letter})", *times]
        for machine, letter, times in zip(shop.machines, "ABC", shop.times.T, strict=False)
    ]
    return html_table("The time that each job needs:", ["Job", *shop.jobs], rows, len(rows))


def _code(number: int, shop: Shop) -> str:
    if not (code := code_for(number, shop)):
        return ""
    return (
        "<p>To work this sheet in the course's notebook <em>Practice by hand</em>, paste this code "
        f"into the box for a problem's number: <code>{code}</code></p>"
    )


def _what_to_hand_in(lessons: Sequence[Lesson]) -> str:
    if not lessons:
        return ""
    titles = "; ".join(f"<em>{escape(lesson.title)}</em>" for lesson in lessons)
    return (
        "<h2>What to do, and what to hand in</h2><ol>"
        f"<li>Do the predictions, proofs and exercises of these lessons: {titles}. A wrong "
        "prediction costs nothing, but make it before you look at the answer.</li>"
        "<li>Work this sheet in <em>Practice by hand</em>, with all its steps. If you ask to see "
        "the whole working, the sheet earns nothing.</li>"
        "<li>Save each notebook. Open <em>My work</em>, type your full name, and press "
        "<strong>Download my work</strong>. Hand in that one file.</li></ol>"
    )


def question_page(number: int, student: str, shop: Shop, lessons: Sequence[Lesson] = ()) -> str:
    tasks = ["Use the working rule to find an optimal order. Show its steps."]
    if len(shop.machines) == 3:
        tasks = [
            "Does the condition of Theorem 2 hold? Say why.",
            "Apply the working rule to (A + B, B + C). Show its steps.",
            "Is that order optimal? Give your reason, or else find an order that is.",
        ]
    tasks += [
        "For your best order, fill in when each job comes in and goes out of each machine.",
        "Give the makespan, and the idle time of each machine (makespan minus its work).",
        "Draw the Gantt chart.",
    ]
    header = ["Job", *(f"{name} {side}" for name in shop.machines for side in ("in", "out"))]
    blank = html_table("", header, [[""] * len(header)] * len(shop), len(shop))
    items = "".join(f"<li>{task}</li>" for task in tasks)
    return (
        _addressed(number, student)
        + "<p>Every job goes through the machines in turn, and a machine holds one job at a time. "
        + "The aim is to finish the last job as early as possible.</p>"
        + times_table(shop)
        + _code(number, shop)
        + f'<ol class="tasks">{items}</ol><div class="blank">{blank}</div>'
        + _what_to_hand_in(lessons)
    )


def answer_page(number: int, student: str, shop: Shop) -> str:
    best = solve(shop)
    page = (
        times_table(shop)
        + best._repr_html_()
        + _by_hand(shop)
        + "<p>Any order with this makespan is right, and has the same idle times.</p>"
        + working_html(best)
        + picture(best.schedule).svg()
    )
    return f'{_addressed(number, student)}<div class="key">{page}</div>'


def key_page(students: Sequence[str], shops: Sequence[Shop]) -> str:
    """A line for each student: an optimal order, the makespan and the idle times."""
    rows = []
    for number, (student, shop) in enumerate(zip(students, shops, strict=True), 1):
        best = solve(shop).schedule
        order = listed([shop.jobs[job - 1] for job in best.order])
        if needs_search(shop):
            order += " *"
        rows.append([student, number, order, best.makespan, listed(list(map(as_text, best.idle)))])
    caption = (
        "Any order with this makespan is right, and has the same idle times. A machine's idle "
        "time is the makespan minus its work."
    )
    if any(map(needs_search, shops)):
        caption += f" Where there is a *, {SEARCH}"
    header = ["Name", "Sheet", "An optimal order", "Makespan", "Idle times"]
    table = html_table(caption, header, rows, len(rows), most_rows=len(rows))
    return f'<div class="key short">{table}</div>'
