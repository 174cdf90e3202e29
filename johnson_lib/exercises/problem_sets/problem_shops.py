"""Shops with chosen traits, made from a seed.

A seed must give the same shops on any machine and in later releases. So the dice are SHA-256,
and nothing here may change which numbers are drawn or which shops are accepted.
"""

import hashlib
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np

from ...errors import ShopError
from ...shop import Shop
from ...solving.enumeration import count_optimal_orders
from ...three_stages import merged_ticks
from ...working_rule import rule_steps

MOST_JOBS, MOST_JOBS_COUNTED, LONGEST = 12, 8, 999
_RESTARTS, _CHANGES = 8, 1000


def whole_number(value: Any, what: str, least: int, most: int) -> int:
    if (
        isinstance(value, bool)
        or not isinstance(value, int | np.integer)
        or not least <= value <= most
    ):
        raise ShopError(f"{what} must be a whole number from {least} to {most:,}, not {value!r}.")
    return int(value)


@dataclass(frozen=True)
class Traits:
    """What the shops must be like. None means either way."""

    machines: int
    jobs: int
    ties: bool | None
    single_optimum: bool | None
    theorem_2: bool | None
    longest: int

    def __post_init__(self) -> None:
        whole_number(self.machines, "machines", 2, 3)
        whole_number(self.jobs, "jobs", 2, MOST_JOBS)
        whole_number(self.longest, "longest", 2, LONGEST)
        for name in ("ties", "single_optimum", "theorem_2"):
            if getattr(self, name) not in (True, False, None):
                raise ShopError(f"{name} must be True, False or None, not {getattr(self, name)!r}.")
        if self.machines == 2 and self.theorem_2 is not None:
            raise ShopError("Theorem 2 is about three machines: set machines=3, or theorem_2=None.")
        if self.single_optimum is not None and self.jobs > MOST_JOBS_COUNTED:
            raise ShopError(
                f"single_optimum counts orders, so it allows at most {MOST_JOBS_COUNTED} jobs."
            )
        values = self.longest if self.machines == 2 else 2 * self.longest - 1
        if self.ties is False and 2 * self.jobs > values:
            raise ShopError(
                f"{self.jobs} jobs without ties need {2 * self.jobs} different times, and "
                f"longest={self.longest} allows only {values}. Raise longest."
            )

    def distance(self, times: Any) -> tuple[int, int]:
        """How far the times are from having the traits: (0, 0) when they have them all."""
        shop, misses = Shop(times), 0
        table = times if self.machines == 2 else merged_ticks(shop)
        if self.ties is False:
            misses += table.size - len(np.unique(table))
        elif self.ties:
            misses += 0 if any(step.tied for step in rule_steps(table)) else 1
        if self.theorem_2 is not None:
            clashes = min(int((times[:, k, None] < times[:, 1]).sum()) for k in (0, 2))
            if self.theorem_2:
                misses += clashes
            elif clashes == 0:
                misses += 1
        if misses or self.single_optimum is None:
            return misses, 0
        rivals = count_optimal_orders(times) - 1
        return 0, rivals if self.single_optimum else int(rivals == 0)


def shop_with(traits: Traits, seed: str, taken: set[tuple[Any, ...]]) -> Shop:
    """A shop whose sorted rows are not in `taken`: change one time at a time until it fits."""
    throws = count()

    def roll(sides: int) -> int:
        return int(hashlib.sha256(f"{seed}/{next(throws)}".encode()).hexdigest(), 16) % sides

    size = traits.jobs * traits.machines
    for _ in range(_RESTARTS):
        times = np.array([1 + roll(traits.longest) for _ in range(size)]).reshape(traits.jobs, -1)
        distance = traits.distance(times)
        for _ in range(_CHANGES):
            if distance == (0, 0) and tuple(sorted(Shop(times).rows())) not in taken:
                return Shop(times)
            changed, cell = times.copy(), roll(size)
            changed.flat[cell] = 1 + roll(traits.longest)
            if (nearer := traits.distance(changed)) <= distance:
                times, distance = changed, nearer
    raise ShopError(
        f"I found no shop with these traits for student {len(taken) + 1}: there are too few such "
        f"shops, or none. Raise longest (now {traits.longest}), use fewer jobs or drop a trait."
    )
