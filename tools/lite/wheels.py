"""The Python that Pyodide lacks, packed from what is installed here.

So the build fetches none of it, and a widget's two halves are of the same version.
"""

import json
from collections.abc import Mapping
from importlib.metadata import distribution
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import johnson_lib
from johnson_lib.course_files import course_folder

PACKAGES = (
    "anywidget",
    "charset-normalizer",
    "comm",
    "defusedxml",
    "et-xmlfile",
    "ipywidgets",
    "mistune",
    "openpyxl",
    "psygnal",
    "typing-extensions",
)
# psygnal and charset-normalizer have a plain twin of each module that they compile.
_COMPILED = (".pyc", ".so", ".pyd")


def write_wheels(folder: Path) -> list[Path]:
    folder.mkdir()
    wheels = [_write_wheel(folder, "johnson-lib", _course())]
    return wheels + [_write_wheel(folder, name, _installed(name)) for name in PACKAGES]


def _write_wheel(folder: Path, name: str, files: Mapping[str, bytes]) -> Path:
    """The site only unpacks it, so it needs no list of what it depends on."""
    path = folder / f"{name.replace('-', '_')}-{distribution(name).version}-py3-none-any.whl"
    with ZipFile(path, "w", ZIP_DEFLATED) as wheel:
        for inside, content in sorted(files.items()):
            wheel.writestr(inside, content)
    return path


def _installed(name: str) -> dict[str, bytes]:
    return {
        file.as_posix(): file.read_binary()
        for file in distribution(name).files or []
        if file.parts[0] != ".." and file.suffix not in _COMPILED
    }


def _course() -> dict[str, bytes]:
    package = Path(johnson_lib.__file__).parent
    files = {
        path.relative_to(package.parent).as_posix(): path.read_bytes()
        for path in package.rglob("*")
        if path.is_file() and path.suffix not in _COMPILED
    }
    for path in course_folder().glob("*.ipynb"):
        files[f"johnson_lib/notebooks/{path.name}"] = _without_outputs(path)
    record = f"johnson_lib-{distribution('johnson-lib').version}.dist-info"
    files[f"{record}/METADATA"] = (distribution("johnson-lib").read_text("METADATA") or "").encode()
    return files


def _without_outputs(path: Path) -> bytes:
    """The library reads these only to learn what the course asks, and stills are large."""
    notebook = json.loads(path.read_bytes())
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            cell["outputs"] = []
    return json.dumps(notebook).encode()
