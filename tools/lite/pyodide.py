"""The browser's Python: Pyodide's own release, or a folder of it that goes into the site."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

VERSION, PYTHON, ABI = "314.0.8", "3.14", "2026_0"
RELEASE = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
# What the course and JupyterLite's kernel need of it. They are fetched together, as it starts.
PACKAGES = ("ipython", "numpy")
FETCHED_LATE = ("matplotlib",)  # for `gantt`, and for a student's own plots

LOCK = "pyodide-lock.json"
RUNTIME = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", LOCK)


def with_dependencies(names: Iterable[str], packages: Mapping[str, Any]) -> dict[str, Any]:
    """The entries of a lock file for these packages, and for all that they need."""
    found, waiting = {}, list(names)
    while waiting:
        name = waiting.pop().lower().replace("_", "-")
        if name not in found:
            found[name] = packages[name]
            waiting += found[name]["depends"]
    return found


def needed_files(folder: Path) -> list[Path]:
    """The few files of a release that the course uses. Raises ValueError if one is not sound."""
    advice = f"It should be the unpacked pyodide-{VERSION}.tar.bz2."
    try:
        lock = json.loads((folder / LOCK).read_bytes())
        abi, packages = lock["info"]["abi_version"], lock["packages"]
    except (OSError, ValueError, LookupError, TypeError):
        raise ValueError(f"{folder} has no {LOCK} that can be read. {advice}") from None
    if abi != ABI or not set(PACKAGES) <= set(packages):
        raise ValueError(f"{folder} holds another version of Pyodide. {advice}")

    late = [name for name in FETCHED_LATE if name in packages]
    needed = with_dependencies([*PACKAGES, *late], packages)
    digests = {package["file_name"]: package["sha256"] for package in needed.values()}
    files = [folder / name for name in (*RUNTIME, *digests)]
    if missing := [file.name for file in files if not file.is_file()]:
        raise ValueError(f"{folder} lacks {', '.join(missing)}. {advice}")
    for name, digest in digests.items():
        if hashlib.sha256((folder / name).read_bytes()).hexdigest() != digest:
            raise ValueError(f"{folder / name} is damaged: it does not match {LOCK}.")
    return files
