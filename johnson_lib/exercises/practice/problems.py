"""Numbered problems. A class shares a number, so it must always give the same shop."""

from itertools import count
from numbers import Integral

from ...errors import ShopError
from ...schedule import Schedule
from ...shop import Shop, require_jobs
from ...working_rule import rule_orders_log10, rule_rows
from ..checks.order_faults import rule_columns
from ..problem_sets.problem_shops import MOST_JOBS, Traits, shop_with

# A problem's first digit is its kind.
KINDS = {1: "two machines", 2: "two machines, with ties", 3: "three machines"}
EACH_KIND = 1000
_TRAITS = {
    1: Traits(2, 5, ties=False, single_optimum=None, theorem_2=None, longest=15),
    2: Traits(2, 6, ties=True, single_optimum=None, theorem_2=None, longest=9),
    3: Traits(3, 4, ties=False, single_optimum=None, theorem_2=True, longest=12),
}
_LETTERS = "PQRSTU"  # A, B and C are the times


def numbered_problem(number: int) -> Shop:
    """The shop of a practice problem.

    >>> numbered_problem(3001).size_in_words
    '4 jobs on 3 machines'
    """
    if not isinstance(number, Integral) or int(number) // EACH_KIND not in KINDS:
        last = EACH_KIND * (len(KINDS) + 1) - 1
        raise ShopError(f"The problems are numbered from {EACH_KIND} to {last}, not {number!r}.")
    traits = _TRAITS[number // EACH_KIND]
    shops = (shop_with(traits, f"practice/{number}/{attempt}", set()) for attempt in count())
    shop = next(shop for shop in shops if _is_instructive(shop, bool(traits.ties)))
    return Shop(shop, jobs=list(_LETTERS[: traits.jobs]))


def _is_instructive(shop: Shop, ties: bool) -> bool:
    """Both ends are used, a tie matters, and the last machine has a gap and also a queue."""
    table, _ = rule_columns(shop)
    plan = Schedule(shop, (rule_rows(*table.T) + 1).tolist())
    return bool(
        (table[:, 0] < table[:, 1]).any()
        and (table[:, 0] > table[:, 1]).any()
        and (rule_orders_log10(table) > 0.1) == ties
        and any(plan.gaps(len(shop.machines))[1:])
        and (plan.starts[:, -1] > plan.ends[:, -2]).any()
    )


def checked_problem(shop: Shop) -> Shop:
    """A student's own shop, if it can be worked on this page."""
    if len(shop.machines) not in (2, 3):
        raise ShopError(f"The rule is for 2 or 3 machines, and I read {shop.size_in_words}.")
    require_jobs(shop, 2, MOST_JOBS, "Working by hand")
    if len(set(shop.jobs)) < len(shop):
        raise ShopError("Two jobs have the same name. Give each a name of its own.")
    return shop
