"""Print each ratio beside its target."""

import argparse
import importlib
import os
import platform
from importlib.util import find_spec

PARTS = (
    "latency",
    "far_away",
    "no_server",
    "updates",
    "big_shop",
    "reader",
    "marking",
    "run_all",
    "memory",
    "peers",
    "solver",
)
NEED_CP_SAT = ("peers", "solver")

parser = argparse.ArgumentParser(prog="python run.py bench")
parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; default all")
parts = parser.parse_args().parts or PARTS
if unknown := set(parts) - set(PARTS):
    parser.error(f"no such part: {', '.join(sorted(unknown))}")
print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
for part in parts:
    if part in NEED_CP_SAT and not find_spec("pyjobshop"):
        print(
            f"\n{part} was not measured. It needs OR-Tools, which has no build for Python 3.15. "
            f"In a fresh clone, run: python3.14 run.py bench {part}"
        )
        continue
    module = importlib.import_module(f"benchmarks.{part}")
    print(f"\n{module.__doc__}")
    for result in module.measure():
        print(result, flush=True)
