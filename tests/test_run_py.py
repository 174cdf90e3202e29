"""run.py, on real environments. Only pip's downloading is left out."""

import ast
import importlib.util
import re
import shutil
import subprocess
import sys
import venv
from pathlib import Path
from types import SimpleNamespace

import pytest

ROOT = Path(__file__).parent.parent


@pytest.fixture
def installs(monkeypatch):
    asked = []
    monkeypatch.setattr(subprocess, "call", lambda command, cwd: asked.append(command[-1]))
    return asked


@pytest.fixture
def run(tmp_path, installs):
    for name in ("run.py", "requirements.txt", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    spec = importlib.util.spec_from_file_location("run", tmp_path / "run.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.fixture
def theirs(run):
    """An environment with no pip, as uv makes. Whatever happens, its owner's file survives."""
    env = run.CURRENT[0]
    venv.create(env, symlinks=not run.WINDOWS)
    (env / "notes.txt").write_text("mine")
    yield env
    assert (env / "notes.txt").read_text() == "mine"


@pytest.fixture
def pip_answers(tmp_path, monkeypatch):
    """Adding the real pip takes seconds, and one test does it."""
    (tmp_path / "pip.py").touch()
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))


def on_start(run, env, code):
    packages = run.ask(env, "-c", "import sysconfig; print(ascii(sysconfig.get_path('purelib')))")
    Path(ast.literal_eval(packages), "change.pth").write_text(f"import sys; {code}\n")


def test_an_old_python_is_told_plainly():
    script = "import sys, runpy; sys.version_info = (3, 10); runpy.run_path('run.py')"
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 1 and done.stderr.startswith("This course needs Python 3.11")


def test_it_installs_once_and_again_after_a_change(run, installs, pip_answers):
    for extras in ([], [], ["dev"], ["dev"], []):
        run.set_up(*run.CURRENT, extras)
    (run.ROOT / "requirements.txt").write_text("numpy")
    run.set_up(*run.CURRENT, [])
    assert installs == ["requirements.txt", ".[dev]", "requirements.txt"]


@pytest.mark.parametrize(
    ("version", "extras", "installed"),
    [((3, 15), [], "requirements.txt"), ((3, 16), [], "."), ((4, 0), ["dev"], ".[dev]")],
)
def test_a_python_that_we_have_not_tried_gets_the_ranges_and_is_told(
    run, theirs, installs, pip_answers, capsys, version, extras, installed
):
    on_start(run, theirs, f"sys.version_info = {version}")
    run.set_up(*run.CURRENT, extras)
    assert installs == [installed]
    is_told = "the ranges in pyproject.toml" in capsys.readouterr().out
    assert is_told == (version > (3, 15))
    arguments = run.what_to_install(list(version), "requirements.txt", extras)
    assert ("requirements.txt" in arguments) != is_told


@pytest.mark.full
def test_an_environment_with_no_pip_is_given_one(run, theirs, installs):
    assert run.ask(theirs, "-m", "pip", "--version") is None
    run.set_up(*run.CURRENT, [])
    assert run.ask(theirs, "-m", "pip", "--version").startswith("pip ")
    assert installs == ["requirements.txt"]


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("sys.version_info = (3, 9)", "has Python 3.9, and the course needs 3.11"),
        ("sys.exit(1)", "has no Python that starts"),
        ("sys.modules['ensurepip'] = None", r"install the package python3\.\d+-venv"),
    ],
)
def test_an_environment_that_cannot_serve_is_named_and_kept(run, theirs, installs, code, cause):
    on_start(run, theirs, code)
    with pytest.raises(SystemExit, match=f"{cause}.*rename or delete {re.escape(str(theirs))}"):
        run.set_up(*run.CURRENT, [])
    assert installs == []


def test_a_file_in_its_place_is_kept_and_the_advice_works(run, installs, pip_answers):
    env = run.CURRENT[0]
    env.write_text("the name of my environment")
    with pytest.raises(SystemExit, match="rename or delete"):
        run.set_up(*run.CURRENT, [])
    assert env.rename(env.with_name("old")).read_text() == "the name of my environment"
    run.set_up(*run.CURRENT, [])
    assert installs == ["requirements.txt"]


@pytest.mark.parametrize("windows", [False, True])
def test_a_failed_install_is_not_taken_for_done(run, theirs, monkeypatch, windows):
    monkeypatch.setattr(run, "prepare", lambda env: [3, 11])
    monkeypatch.setattr(run, "WINDOWS", windows)
    monkeypatch.setattr(subprocess, "call", lambda command, cwd: 1)
    with pytest.raises(SystemExit, match="The install failed") as stop:
        run.set_up(*run.CURRENT, [])
    assert ("260 characters" in str(stop.value)) == windows
    assert list(theirs.glob("installed-*")) == []


def test_a_kernel_finds_the_library_with_no_pth_file(run, theirs, monkeypatch):
    """As where Python skips a hidden one. A kernel is a grandchild, and starts in notebooks/."""
    (run.ROOT / "notebooks").mkdir()
    (run.ROOT / "johnson_lib").mkdir()
    (run.ROOT / "johnson_lib" / "__init__.py").touch()
    (run.ROOT / "johnson_lib" / "launcher.py").write_text(
        "import subprocess, sys\n"
        "sys.exit(subprocess.call([sys.executable, '-c', 'import johnson_lib'], cwd='notebooks'))"
    )
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.setattr(run, "set_up", lambda *_: None)
    monkeypatch.setattr(run.signal, "signal", lambda *_: None)
    assert run.main(["lab"]) == 0


@pytest.mark.skipif(sys.platform == "win32", reason="Its stand-ins for Python are shell scripts.")
def test_the_oldest_libraries_get_a_python_3_11_that_starts(run, tmp_path, monkeypatch):
    for folder, exit_code in (("broken", 127), ("working", 0)):
        python = tmp_path / folder / "python3.11"
        python.parent.mkdir()
        python.write_text(f"#!/bin/sh\nexit {exit_code}\n")
        python.chmod(0o755)
    commands = []
    monkeypatch.setattr(subprocess, "call", commands.append)
    monkeypatch.setattr(run, "sys", SimpleNamespace(version_info=(3, 15, 1), exit=sys.exit))
    monkeypatch.setenv("PATH", str(tmp_path / "broken"))
    with pytest.raises(SystemExit, match=r"need Python 3\.11"):
        run.main(["oldest"])
    monkeypatch.setenv("PATH", f"{tmp_path / 'broken'}:{tmp_path / 'working'}")
    run.main(["oldest", "-x"])
    assert commands == [[str(python), str(tmp_path / "run.py"), "oldest", "-x"]]
