"""Try a student's two-machine rule on many shops, and shrink the first one that it gets wrong."""

import math
import random
import reprlib
from collections.abc import Callable, Iterable, Iterator
from itertools import product
from typing import Any, NamedTuple

from ...errors import ShopError
from ...schedule import Schedule
from ...shop import Shop
from ...support.validation import as_list, checked_order
from ...working_rule import johnson_order
from .student_code import Misbehaved, Supervised, is_blank, why_nothing
from .verdict import NOTHING, UNANSWERED, Verdict, difference

Jobs = list[tuple[float, float]]
Rule = Callable[[Jobs], Any]

# The rule's work is counted in steps, and not timed, so that every machine gives the same verdict.
STEPS_TO_TRY, STEPS_TO_SHRINK = 8_000_000, 2_000_000
FEW_JOBS = 6  # so few that a rule has no excuse for not finishing
ALWAYS_TRIED = 4  # jobs; shops this small are tried however slow the rule is
# Inserting jobs one by one, each where it fits best, fails on this and on few other small shops.
_HARD: Jobs = [(4, 1), (9, 8), (3, 2), (5, 2)]
_NOISE = 1e-13  # a sum of decimals depends a little on their order


class _Fault(NamedTuple):
    kind: str
    message: str = ""
    order: Any = None


def check_rule(rule: Rule) -> Verdict:
    """Test `rule([(A, B), ...])`, which returns job numbers from 1. Any optimal order passes.

    >>> check_rule(lambda jobs: range(1, len(jobs) + 1))
    Verdict(passed=False, counterexample=Shop([[2, 1], [1, 2]]))
    """
    if is_blank(rule):
        return UNANSWERED
    if rule is None:
        return NOTHING
    if not callable(rule):
        raise ShopError(f"check_rule needs the function itself, not {reprlib.repr(rule)}.")
    call = Supervised(rule)
    most_jobs: float = math.inf
    sizes_tried = []
    for jobs in _trials():
        if call.steps > STEPS_TO_TRY:
            most_jobs = ALWAYS_TRIED
        if len(jobs) > most_jobs:
            continue
        fault = _fault(call, jobs)
        if fault is None:
            sizes_tried.append(len(jobs))
        elif fault.kind == "hangs" and len(jobs) > FEW_JOBS:
            most_jobs = FEW_JOBS  # trying every order is slow, but it is not wrong
        else:
            return _explained(*_shrunk(call, jobs, fault))
    return _passed(sizes_tried, too_slow=most_jobs < math.inf)


def _passed(sizes_tried: list[int], too_slow: bool) -> Verdict:
    if too_slow:
        scope = f"of up to {max(sizes_tried)} jobs; it is too slow for the rest of the trials"
    else:
        scope = (
            "in all: every shop of up to 3 jobs with times 0 to 3, then seeded ones of up to "
            f"{max(sizes_tried)} jobs, with ties, zeros, decimals and huge times"
        )
    told = f"Your rule gave an optimal order for {len(sizes_tried):,} shops {scope}."
    return Verdict(True, f"{told} This is not a proof.")


def _trials() -> Iterator[Jobs]:
    """Tiny shops, a few of every other kind, and then many, so that a slow rule meets each kind.

    Zeros wait, as a wrong order teaches more than a division by zero.
    """

    def tiny(times: range) -> Iterator[Jobs]:
        for n in (1, 2, 3):
            yield from map(list, product(product(times, times), repeat=n))

    def seeded(sizes: Iterable[int], count: int, least: int) -> Iterator[Jobs]:
        for n, _ in product(sizes, range(count)):
            top, unit = dice.choice([(3, 1), (5, 1), (9, 1), (30, 1), (12, 0.25), (10**6, 1)])
            times = [unit * dice.randint(least, top) for _ in range(2 * n)]
            if dice.random() < 0.3:  # with B close to A, nearly every misplaced job costs time
                times[n:] = [max(unit, a + unit * dice.randint(-2, 2)) for a in times[:n]]
            yield list(zip(times[:n], times[n:], strict=True))

    def extreme() -> Iterator[Jobs]:
        """Times that rounding would merge, and times above any number that means crossed off."""
        scales = [(1, 0.01), (1, 1e-4), (0, 1e-8), (0, 10**7), (10**9, 1), (0, 10**13)]
        for (base, unit), n in product(scales, (2, 3, 4, 5) * 3):
            times = [round(base + unit * dice.randint(1, 9), 8) for _ in range(2 * n)]
            yield list(zip(times[:n], times[n:], strict=True))

    dice = random.Random(1954)
    yield from tiny(range(1, 4))
    yield _HARD
    yield [(b, a) for a, b in _HARD]
    yield from extreme()
    yield from seeded((24, 60), 6, 1)
    yield from seeded(range(2, 7), 280, 1)
    yield from (jobs for jobs in tiny(range(4)) if any(0 in job for job in jobs))
    yield from seeded(range(4, 13), 100, 0)
    yield from seeded(range(13, 41), 4, 0)
    yield from seeded((50, 70, 101, 130), 3, 0)
    yield from seeded((300,), 1, 0)


def _makespan(jobs: Iterable[tuple[float, float]]) -> float:
    # Plain Python is several times quicker than a Schedule on shops this small.
    first = second = 0.0
    for a, b in jobs:
        first += a
        second = max(first, second) + b
    return second


def _fault(call: Rule, jobs: Jobs) -> _Fault | None:
    given = list(jobs)
    try:
        answer = call(given)
    except Misbehaved as error:
        return _Fault(error.kind, str(error))
    if given != jobs:
        return _Fault("changes", "changed its input. Work on a copy, such as list(jobs).")
    if nothing := why_nothing(answer):
        return _Fault("nothing", nothing)
    try:
        order = as_list(answer, "An order")
        if {type(job) for job in order} != {int} or sorted(order) != list(range(1, len(jobs) + 1)):
            checked_order(order, len(jobs))
    except ShopError as error:
        return _Fault("invalid", f"returned {reprlib.repr(answer)}. {error}")
    best = sorted(jobs, key=lambda job: (0, job[0]) if job[0] <= job[1] else (1, -job[1]))
    if _makespan(jobs[job - 1] for job in order) > _makespan(best) * (1 + _NOISE):
        return _Fault("slow", order=order)
    return None


def _simpler(jobs: Jobs) -> Iterator[Jobs]:
    """Shops with fewer decimals, with fewer jobs, or else with smaller times."""
    if any(time % 1 for job in jobs for time in job):
        yield [(_tenfold(a), _tenfold(b)) for a, b in jobs]
    size = len(jobs) // 2
    while size:
        yield from (jobs[:i] + jobs[i + size :] for i in range(0, len(jobs), size))
        size //= 2
    ranks = {t: rank for rank, t in enumerate(sorted({t for job in jobs for t in job}), 1)}
    if any(rank < t for t, rank in ranks.items()) and all(rank <= t for t, rank in ranks.items()):
        yield [(ranks[a], ranks[b]) for a, b in jobs]
    if max(ranks) > 3:
        yield [(math.ceil(a / 2), math.ceil(b / 2)) for a, b in jobs]
    for i, (a, b) in enumerate(jobs):
        for job in [*((t, b) for t in _smaller(a)), *((a, t) for t in _smaller(b))]:
            yield [*jobs[:i], job, *jobs[i + 1 :]]


def _tenfold(time: float) -> float:
    more = round(10 * time, 8)
    return int(more) if more % 1 == 0 else more


def _smaller(time: float) -> list[int]:
    step = 1 if time < 100 else 10 ** (len(str(int(time))) - 1)  # a huge time falls by round steps
    smaller = {1, time // 2, time - step, time // step * step}
    return sorted(int(t) for t in smaller if 1 <= t < time)


def _shrunk(call: Supervised, jobs: Jobs, fault: _Fault) -> tuple[Jobs, _Fault]:
    """The simplest shop that can be found with the same kind of fault."""
    last_step = call.steps + STEPS_TO_SHRINK
    while fault.kind != "hangs":
        for smaller in _simpler(jobs):
            if call.steps > last_step:
                return jobs, fault
            found = _fault(call, smaller)
            if found and found.kind == fault.kind:
                jobs, fault = smaller, found
                break
        else:
            break
    return jobs, fault


def _explained(jobs: Jobs, fault: _Fault) -> Verdict:
    shop = Shop(jobs)
    given = f"On the jobs {shop.rows()}" if len(jobs) <= 12 else f"On a shop of {len(jobs)} jobs"
    if fault.kind != "slow":
        return Verdict(False, f"{given}, your rule {fault.message}", shop)
    sentence, chart = difference(Schedule(shop, fault.order), Schedule(shop, johnson_order(shop)))
    return Verdict(False, f"{given}, your rule loses time. {sentence}", shop, chart)
