"""Practice for a reader with a pencil and no kernel: problems of each kind, with folded working."""

from johnson_lib import Schedule
from johnson_lib.charts import picture
from johnson_lib.exercises.practice.marking import marked, whole_working
from johnson_lib.exercises.practice.problems import EACH_KIND, KINDS, numbered_problem
from johnson_lib.explorers.pages.practice.worksheet import Worksheet
from johnson_lib.support.markup import html_block, html_table, listed

OF_EACH_KIND = 3
_INTRODUCTION = (
    "## Your turn\n\n"
    f"Here are {OF_EACH_KIND} problems of each kind. For each, find the best order by the rule, "
    "and time it. Give the makespan, and the idle time of each machine. With three machines, first "
    "test the condition. Then unfold the working, and find the first place where yours differs.\n\n"
    "Some textbooks leave a machine's wait after its last job out of its idle time; here it "
    "counts. In the live notebook the same numbers give the same problems, and each step that you "
    "write is marked."
)
_TIES = "<p>Where times tie, you may have chosen otherwise. Your makespan must be the same.</p>"


def problems_in_markdown() -> str:
    blocks = [_INTRODUCTION]
    for kind, name in KINDS.items():
        blocks.append(f"### {name.capitalize()}")
        first = kind * EACH_KIND + 1
        for number in range(first, first + OF_EACH_KIND):
            blocks.append(_problem(number, _TIES if "ties" in name else ""))
    return "\n\n".join(blocks)


def _problem(number: int, remark: str) -> str:
    shop = numbered_problem(number)
    machines = zip(shop.machines, "ABC", shop.times.T.tolist(), strict=False)
    rows = [[f"{machine}: {letter}", *times] for machine, letter, times in machines]
    times = html_table(f"Problem {number}", ["Job", *shop.jobs], rows, len(rows))

    worked = whole_working(shop, {})
    marking = marked(shop, worked)
    plan = Schedule(shop, filter(None, marking.order))
    order = listed([shop.jobs[job - 1] for job in plan.order])
    working = html_block(
        f"<p>The order {order} takes {plan.makespan}, and no order is faster.</p>{remark}"
        f"{Worksheet(marking, worked, {}).html()}"
    )
    return (
        f'<div class="problem" id="problem-{number}">{times}'
        f"<details><summary>The working of problem {number}</summary>{working}"
        f'<div class="jl-drawn">{picture(plan).svg()}</div></details></div>'
    )
