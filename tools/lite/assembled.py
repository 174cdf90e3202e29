"""A Pyodide for tests and benchmarks, put together from what the makers of its parts publish.

Its runtime is the release's own, from npm. Its wheels come from pip, so it gets a lock of its own.
"""

import hashlib
import json
import shutil
import sys
import tarfile
import tempfile
from pathlib import Path

from . import pyodide
from .commands import PIP, run
from .downloads import BUILD, kept_folder

NUMPY = "2.6.0"  # numpy publishes no older release for this Pyodide


def assembled_pyodide() -> Path:
    """Its folder, which is made at the first call."""
    return kept_folder(BUILD / f"pyodide-{pyodide.VERSION}-numpy-{NUMPY}", _assemble)


def _assemble(folder: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        _add_runtime(folder, Path(scratch))
    _add_wheels(folder)


def _add_runtime(folder: Path, scratch: Path) -> None:
    npm = shutil.which("npm")
    if not npm:
        sys.exit("The site's tests fetch Pyodide with npm, which comes with Node.js. Install that.")
    run([npm, "pack", f"pyodide@{pyodide.VERSION}"], cwd=scratch)
    with tarfile.open(scratch / f"pyodide-{pyodide.VERSION}.tgz") as archive:
        for name in pyodide.RUNTIME:
            file = archive.extractfile(f"package/{name}")
            assert file
            (folder / name).write_bytes(file.read())


def _add_wheels(folder: Path) -> None:
    lock = json.loads((folder / pyodide.LOCK).read_bytes())
    packages = pyodide.with_dependencies(pyodide.PACKAGES, lock["packages"])
    packages["numpy"]["version"] = NUMPY
    pins = [f"{name}=={package['version']}" for name, package in packages.items()]
    target = [
        "--platform",
        f"pyemscripten_{pyodide.ABI}_wasm32",
        "--python-version",
        pyodide.PYTHON,
    ]
    run(
        [*PIP, "download", "--no-deps", "--only-binary", ":all:", *target, "-d", str(folder), *pins]
    )
    wheels = {path.name.split("-")[0].lower(): path for path in folder.glob("*.whl")}
    for name, package in packages.items():
        wheel = wheels[name.replace("-", "_")]
        package["file_name"] = wheel.name
        package["sha256"] = hashlib.sha256(wheel.read_bytes()).hexdigest()
    (folder / pyodide.LOCK).write_text(json.dumps(lock | {"packages": packages}))
