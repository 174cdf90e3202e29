"""What pip would install: the wheel, the editable install, and the bounds."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from pathlib import Path
from zipfile import ZipFile

import pytest
from hatchling import build
from packaging.requirements import Requirement
from packaging.version import Version

from run import NEWEST_TRIED, dotted, python_in

ROOT = Path(__file__).parent.parent


def clone(folder):
    for name in ("johnson_lib", "notebooks", "docs", "tools"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*.*")}


@pytest.mark.full
def test_a_wheel_carries_the_whole_course(tmp_path, monkeypatch):
    source, site = clone(tmp_path / "clone"), tmp_path / "site"
    (source / "notebooks" / "my_jobs.csv").touch()
    monkeypatch.chdir(source)
    with ZipFile(tmp_path / build.build_wheel(str(tmp_path))) as wheel:
        wheel.extractall(site)
    library, packed = files_in(source / "johnson_lib"), files_in(site / "johnson_lib")
    assert {".js", ".css", ".toml"} < {path.suffix for path in library}
    assert library.items() <= packed.items()
    assert Path("notebooks/my_jobs.csv") not in packed

    for folder in (source, site):
        command = [sys.executable, "-m", "johnson_lib.launcher", "copy", "--copy-only"]
        subprocess.run(command, cwd=folder, check=True)
    assert files_in(site / "copy") == files_in(source / "copy") != {}


@pytest.fixture
def as_on_windows(tmp_path):
    """Names of files are Unicode, but the locale's encoding is CP1252."""
    variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    if os.name == "nt":
        return variables
    if sys.platform != "linux":
        pytest.skip("Only Linux can make the locale.")
    command = ["localedef", "-f", "CP1252", "-i", "en_US", str(tmp_path / "en_US.CP1252")]
    if not shutil.which("localedef") or subprocess.run(command).returncode:
        missing = pytest.fail if os.environ.get("CI") else pytest.skip
        missing("Could not make a CP1252 locale. Install the package locales.")
    return variables | {"LOCPATH": str(tmp_path), "LC_ALL": "en_US.CP1252", "PYTHONUTF8": "1"}


@pytest.mark.parametrize("name", ["José", "李明的课程", "Bob's course"])
def test_a_clone_is_found_whatever_its_folder_is_called(tmp_path, monkeypatch, as_on_windows, name):
    source = clone(tmp_path / name).resolve()
    env = source / ".venv"
    venv.create(env, symlinks=os.name != "nt")
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": str(env)}))
    monkeypatch.chdir(source)
    with ZipFile(tmp_path / build.build_editable(str(tmp_path))) as wheel:
        wheel.extractall(packages)

    def found():
        script = "import importlib.util as u; print(ascii(u.find_spec('johnson_lib').origin))"
        command = [python_in(env), "-c", script]
        return subprocess.run(command, cwd=tmp_path, env=as_on_windows, capture_output=True).stdout

    assert found().strip().decode() == ascii(str(source / "johnson_lib" / "__init__.py"))

    if sys.version_info < (3, 12) and not name.isascii():
        # The usual .pth file does fail here, so the check above means something.
        for finder in packages.glob("*.pth"):
            finder.write_text(str(source), "utf-8")
        assert found() == b""


def pins(name, python):
    """The version that a file pins for each package, on this version of Python."""
    lines = (ROOT / name).read_text("utf-8").splitlines()
    found = {}
    for pin in (Requirement(line) for line in lines if "==" in line):
        if pin.marker is None or pin.marker.evaluate({"python_version": python}):
            assert pin.name not in found
            (exactly,) = pin.specifier
            found[pin.name] = Version(exactly.version)
    return found


@pytest.mark.parametrize("minor", range(11, NEWEST_TRIED[1] + 1))
def test_each_lower_bound_is_tested_and_each_pin_allowed(minor):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    oldest, current = pins(".ci/oldest.txt", "3.11"), pins("requirements.txt", f"3.{minor}")
    for needed in map(Requirement, project["dependencies"]):
        (bound,) = (Version(s.version).release for s in needed.specifier if s.operator == ">=")
        assert oldest[needed.name].release[: len(bound)] == bound, needed
        assert current[needed.name] in needed.specifier


def test_no_pattern_repeats_a_group_possessively():
    """Python 3.11.2, which Debian 12 has, matches such a pattern wrongly and raises no error."""
    possessive = re.compile(r"(?<!\\)\)(?:[*+?]|\{+[\d,]+\}+)\+")
    sources = (ROOT / "johnson_lib").rglob("*.py")
    found = [path.name for path in sources if possessive.search(path.read_text("utf-8"))]
    assert found == [], "Write the atomic group (?>(?:...)*) in place of (?:...)*+."


@pytest.mark.parametrize(
    "file", ["README.md", "docs/installing.md", ".github/workflows/test.yml", ".python-version"]
)
def test_the_newest_python_is_the_same_everywhere(file):
    assert dotted(NEWEST_TRIED) in (ROOT / file).read_text("utf-8")
