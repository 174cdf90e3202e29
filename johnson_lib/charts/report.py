"""A solved shop written out in HTML, for the answer key and for a user's own table."""

from decimal import ROUND_HALF_UP, Context, Decimal
from html import escape

from ..schedule import Schedule
from ..shop import Shop
from ..solving.solver import Solution
from ..support.exact import as_text
from ..support.markup import MOST_ROWS, html_block, html_table, listed
from ..three_stages import merged_ticks, theorem_2_conditions, three_stage_order
from ..working_rule import johnson_order, rule_orders, rule_orders_log10, rule_steps
from .lanes import order_text

MOST_ORDERS = 8  # past this the orders that ties allow are counted, and not listed


def _steps_html(best: Solution) -> str:
    """The working rule's steps, for two or three machines; otherwise nothing."""
    shop = best.schedule.shop
    m = len(shop.machines)
    if m not in (2, 3):
        return ""
    if m == 2:
        lead, table, columns = "The steps of the working rule.", shop.times, ("A", "B")
    else:
        lead = _how_the_rule_fares(best)
        table, columns = shop.array_in_units(merged_ticks(shop)), ("A + B", "B + C")
    rows = (
        [
            str(turn),
            f"{as_text(step.time)} (a tie)" if step.tied else as_text(step.time),
            f"{columns[step.machine - 1]} of job {shop.label(step.job)}",
            f"{'front' if step.machine == 1 else 'back'}: position {step.position}",
        ]
        for turn, step in enumerate(rule_steps(table)[:MOST_ROWS], 1)
    )
    header = ["Step", "Shortest time left", "It is the", "Goes to the"]
    return html_table(lead, header, rows, len(shop))


def _how_the_rule_fares(best: Solution) -> str:
    """On three machines: whether Theorem 2 applies, and how the rule compares with the best."""
    shop = best.schedule.shop
    rule = Schedule(shop, three_stage_order(shop))
    holds = "holds" if any(theorem_2_conditions(shop)) else "does not hold"
    if rule.makespan > best.makespan:
        outcome = "is not optimal"
    elif best.optimal:
        outcome = "is optimal"
    else:
        outcome = "does as well as any found"
    return (
        f"Theorem 2's condition {holds}. The working rule on (A + B, B + C) gives "
        f"{order_text(rule, rule.order)}, which takes {as_text(rule.makespan)} and {outcome}."
    )


def _ties_html(shop: Shop) -> str:
    """The other orders that the rule allows, for two or three machines; otherwise nothing."""
    m = len(shop.machines)
    if m not in (2, 3):
        return ""
    table = shop.ticks if m == 2 else merged_ticks(shop)
    power = rule_orders_log10(table)
    count = round(10**power) if power < 9 else None  # more are not known to the last digit
    if count == 1:
        return html_block("<p>Every way of breaking ties gives this same order.</p>")
    many = f"{count:,}" if count else f"about 10<sup>{round(power)}</sup>"
    sure = m == 2 or any(theorem_2_conditions(shop))
    worth = "all optimal" if sure else "which need not be equally fast"
    told = f"With its ties broken in every way, the rule allows {many} orders, {worth}"
    if count is None or count > MOST_ORDERS or len(shop) > MOST_ROWS:
        return html_block(f"<p>{told}.</p>")
    own = johnson_order(shop) if m == 2 else three_stage_order(shop)
    others = []
    for order in rule_orders(table):
        if order != own:
            names = listed([shop.jobs[job - 1] for job in order], MOST_ROWS)
            makespan = as_text(Schedule(shop, order).makespan)
            others.append(names if sure else f"{names} (takes {makespan})")
    lead = "The other is" if count == 2 else "The others are"
    return html_block(f"<p>{told}. {lead} {escape('; '.join(others))}.</p>")


def _utilisation_html(plan: Schedule) -> str:
    """How fully each machine is used; nothing if there is no work at all."""
    if plan.makespan_ticks == 0:
        return ""
    shop = plan.shop
    used = [
        f"{_rounded(100 * busy / plan.makespan_ticks, 1)}% for {name[:40]}"
        for name, busy in zip(shop.machines, shop.ticks.sum(axis=0).tolist(), strict=True)
    ]
    told = f"Utilisation, a machine's work as a share of the makespan: {listed(used)}."
    return html_block(f"<p>{escape(told)}</p>")


def _jobs_html(plan: Schedule) -> str:
    """How long each job waits, and when it is finished."""
    shop = plan.shop
    start, finish = plan.end_ticks[:, 0] - shop.ticks[:, 0], plan.end_ticks[:, -1]
    waiting = finish - shop.ticks.sum(axis=1)
    columns = {
        "Waits to start": start,
        "Waits between machines": waiting - start,
        "Waiting time": waiting,
        "Finishes at": finish,
    }
    mean_flow = _rounded(shop.array_in_units(finish).mean())
    mean_waiting = _rounded(shop.array_in_units(waiting).mean())
    caption = (
        f"Mean flow time {mean_flow} (the mean finishing time, as all jobs are ready at 0). Mean "
        f"waiting time {mean_waiting}. The order is chosen for its makespan, and not for these."
    )
    rows = (
        [shop.label(job), *shop.all_in_units(ticks[job - 1] for ticks in columns.values())]
        for job in plan.order
    )
    return html_table(caption, ["Job", *columns], rows, len(shop))


def _rounded(number: float, places: int = 2) -> str:
    """A number to so many decimal places, or with more if it is small and would look like 0.

    A half is rounded up, as it is by hand. Python's `round` would give 6.62 for 6.625.
    """
    written = Decimal(str(number))
    whole_digits = max(written.adjusted() + 1, 1)
    return as_text(float(Context(whole_digits + places, ROUND_HALF_UP).plus(written)))


def working_html(best: Solution) -> str:
    """The rule's steps and ties where a rule applies, the in-and-out table, and its measures."""
    plan = best.schedule
    rule = _steps_html(best) + _ties_html(plan.shop)
    return rule + plan._repr_html_() + _utilisation_html(plan) + _jobs_html(plan)
