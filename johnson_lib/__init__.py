"""The library behind a course on S. M. Johnson's 1954 paper on production schedules.

The modules at this level follow the paper, with one idea in each. Begin with `shop.py`, and then
read `schedule.py` and `working_rule.py`. docs/contributing.md says what each folder contains.

>>> import johnson_lib as jl
>>> shop = jl.Shop([[4, 5], [4, 1], [30, 4], [6, 30], [2, 3]])
>>> jl.Schedule(shop, jl.johnson_order(shop))
Schedule(order=(5, 1, 4, 3, 2), makespan=47)
"""

from .charts import gantt, picture
from .errors import ShopError, ShopWarning
from .exercises import Verdict, check_answer, check_rule
from .feasibility import violations
from .idle_time import f_value, k_values, x_values
from .interchange import relation_ii
from .maximum_walk import longest_walk
from .reading import parse_shop, read_shop, schedule_csv
from .schedule import Schedule, Timetable
from .setups_and_lags import SetupShop, two_machine_bound
from .shop import Shop
from .solving.enumeration import all_makespans, brute_force
from .solving.heuristics import cds_order, neh_order
from .solving.solver import Solution, solve
from .three_stages import h_values, theorem_2_conditions, three_stage_order, y_values
from .transitivity import lemma_2_cases
from .working_rule import johnson_order, rule_steps

__all__ = [
    "Schedule",
    "SetupShop",
    "Shop",
    "ShopError",
    "ShopWarning",
    "Solution",
    "Timetable",
    "Verdict",
    "all_makespans",
    "brute_force",
    "cds_order",
    "check_answer",
    "check_rule",
    "f_value",
    "gantt",
    "h_values",
    "johnson_order",
    "k_values",
    "lemma_2_cases",
    "longest_walk",
    "neh_order",
    "parse_shop",
    "picture",
    "read_shop",
    "relation_ii",
    "rule_steps",
    "schedule_csv",
    "solve",
    "theorem_2_conditions",
    "three_stage_order",
    "two_machine_bound",
    "violations",
    "x_values",
    "y_values",
]
