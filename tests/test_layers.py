"""Imports run one way, and a lesson's scenes and explorers share a module."""

import ast
import posixpath
import re
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import johnson_lib
from johnson_lib import explorers

PACKAGE = Path(johnson_lib.__file__).parent
# From the top down. A part may import only the parts below it, and "." is the paper's own modules.
LAYERS = ["launcher", "explorers", "exercises", "work", "course_files", "charts", "reading"]
LAYERS += ["solving", ".", "support", "errors"]
# Shop asks the reader to unpack a dict or a DataFrame.
THE_ONE_EXCEPTION = ("shop.py", "reading/named_tables.py")


def file_of(parts):
    """The module that a dotted name leads to. Its last part may be a name inside the module."""
    path = PACKAGE.joinpath(*parts)
    for file in (path.with_suffix(".py"), path / "__init__.py"):
        if file.is_file() and file.parent != PACKAGE.parent:
            return file.relative_to(PACKAGE).as_posix()
    return file_of(parts[:-1])


def all_imports():
    """Each pair of a module and a module of the library that it imports."""
    for path in PACKAGE.rglob("*.py"):
        folder = path.relative_to(PACKAGE).parent.parts
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                start = folder[: len(folder) + 1 - node.level]
                named = tuple(node.module.split(".")) if node.module else ()
                for name in node.names:
                    target = file_of((*start, *named, name.name))
                    yield path.relative_to(PACKAGE).as_posix(), target


IMPORTS = set(all_imports()) - {THE_ONE_EXCEPTION}


def layer_of(file):
    top = file.split("/")[0].removesuffix(".py")
    if top == "__init__":
        return -1
    return LAYERS.index(top if top in LAYERS else ".")


def folder_of(file):
    """A folder's __init__.py stands apart: it exports what its subfolders make."""
    if file.endswith("__init__.py") or file.removesuffix(".py") in LAYERS:
        return file
    return posixpath.dirname(file)


def test_imports_run_down_the_layers():
    assert sorted(pair for pair in IMPORTS if layer_of(pair[0]) > layer_of(pair[1])) == []


def test_no_folders_import_each_other():
    graph = TopologicalSorter()
    for module, target in IMPORTS:
        if folder_of(module) != folder_of(target):
            graph.add(folder_of(module), folder_of(target))
    graph.prepare()  # raises CycleError, which names the folders


@pytest.mark.parametrize(
    "path", sorted(PACKAGE.rglob("__init__.py")), ids=lambda path: path.parent.name
)
def test_each_package_says_where_to_begin_reading(path):
    opening = " ".join(ast.get_docstring(ast.parse(path.read_text("utf-8"))).split())
    first = re.search(r"Begin with `(.+?)`", opening)
    assert first and (path.parent / first[1]).exists(), f"Say “Begin with `FILE`” in {path}."


def test_the_library_loads_neither_pictures_nor_widgets():
    script = "import sys, johnson_lib; print({'matplotlib', 'ipywidgets'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


@pytest.mark.parametrize(
    "path", sorted(PACKAGE.glob("explorers/lessons/lesson_*.py")), ids=lambda path: path.stem
)
def test_each_scene_of_a_lesson_is_followed_by_its_explorer(path):
    body = ast.parse(path.read_text("utf-8")).body
    functions = [node.name for node in body if isinstance(node, ast.FunctionDef)]
    found = [name for name in functions if name.removesuffix("_scene") in explorers.__all__]
    scenes, made_live = found[::2], found[1::2]
    assert scenes and scenes == [f"{name}_scene" for name in made_live]
