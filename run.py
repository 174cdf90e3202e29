"""Set the course up in its own environment, then run it: python run.py COMMAND."""

# Plain syntax only, so that an old Python gets as far as the message below.
import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        "This course needs Python 3.11 or newer, and this is Python "
        + sys.version.split()[0]
        + ". Install a newer Python and run the same command with it."
    )

import hashlib
import os
import shutil
import signal
import subprocess
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
WINDOWS = os.name == "nt"

# The pins have wheels for each Python from 3.11 to this one.
NEWEST_TRIED = [3, 15]

# An environment's folder, and the file of its pins.
CURRENT = (ROOT / ".venv", "requirements.txt")
OLDEST = (ROOT / ".venv-oldest", ".ci/oldest.txt")

# For each command: its environment, the extras that it needs, and the module that it runs.
COMMANDS = {
    "lab": (CURRENT, [], ["johnson_lib.launcher", "--in-place", str(ROOT / "notebooks")]),
    "book": (CURRENT, ["book"], ["tools.book"]),
    "test": (CURRENT, ["dev"], ["tools.run_tests"]),
    "oldest": (OLDEST, ["test"], ["tools.run_tests", "--oldest"]),
    "lint": (CURRENT, ["dev"], ["tools.lint"]),
    "refresh": (CURRENT, ["dev"], ["tools.refresh"]),
    "bench": (CURRENT, ["dev", "bench"], ["benchmarks"]),
}
USAGE = """usage: python run.py COMMAND [options]

  lab      open the course in JupyterLab (options go on to JupyterLab)
  book     build the course as a website (--help lists the options)
  test     run the tests (--full adds the slow ones; other options go on to pytest)
  oldest   run the tests on the oldest Python and libraries that the package allows
  lint     run ruff and mypy
  refresh  run the notebooks and save their outputs
  bench    measure the speed ratios"""
LONG_PATHS = (
    "\nIf it names a very long path, that is Windows' limit of 260 characters. Move this folder "
    "to a short path such as C:\\johnson, and delete the .venv inside it."
)


def python_in(env):
    # type: (Path) -> str
    return str(env / "Scripts" / "python.exe" if WINDOWS else env / "bin" / "python")


def ask(env, *arguments):
    # type: (Path, str) -> str | None
    """What the environment's Python prints, or None if it fails."""
    try:
        done = subprocess.run([python_in(env)] + list(arguments), capture_output=True)  # noqa: RUF005
    except OSError:
        return None
    return None if done.returncode else done.stdout.decode("ascii", "replace").strip()


def start_afresh(env):
    # type: (Path) -> str
    return "rename or delete " + str(env) + ", and run the same command to get a new one."


def prepare(env):
    # type: (Path) -> list[int]
    """Make the environment, or check the one that is there, and return its Python's version.

    An environment that is there may be the user's own, so it is never deleted.
    """
    if not os.path.lexists(env) or (env.is_dir() and not any(env.iterdir())):
        try:
            venv.create(env, symlinks=not WINDOWS)
        except (OSError, ValueError) as error:
            sys.exit("Could not make the environment: " + str(error))
    version = ask(env, "-c", "import sys; print('%d.%d' % sys.version_info[:2])")
    if not version:
        sys.exit(env.name + " has no Python that starts. Please " + start_afresh(env))
    numbers = [int(part) for part in version.split()[-1].split(".")]
    if numbers < [3, 11]:
        fault = " has Python " + version + ", and the course needs 3.11 or newer. Please "
        sys.exit(env.name + fault + start_afresh(env))
    if ask(env, "-m", "pip", "--version") is None and ask(env, "-m", "ensurepip") is None:
        sys.exit(
            env.name + " has no pip, and its Python could not add it. On Debian or Ubuntu, install "
            "the package python" + version + "-venv and try again. Elsewhere, " + start_afresh(env)
        )
    return numbers


def dotted(version):
    # type: (list[int]) -> str
    return ".".join(str(number) for number in version)


def what_to_install(version, pins, extras):
    # type: (list[int], str, list[str]) -> list[str]
    """The arguments for pip. On a newer Python than we have tried, a pin may have no wheel."""
    course = ["-e", ".[" + ",".join(extras) + "]" if extras else "."]
    if version > NEWEST_TRIED:
        print(
            "This is Python " + dotted(version) + ", and the newest that we have tried is "
            + dotted(NEWEST_TRIED) + ". So the versions in " + pins + " are not used. "
            "pip will choose versions from the ranges in pyproject.toml."
        )  # fmt: skip
        return ["--prefer-binary"] + course  # noqa: RUF005
    return ["-r", pins] + (course if extras else [])


def fingerprint(pins):
    # type: (str) -> str
    """Changes when the environment must be installed again, also after the folder has moved."""
    wanted = [(ROOT / name).read_bytes() for name in (pins, "pyproject.toml")]
    return hashlib.sha256(b"".join(wanted) + os.fsencode(ROOT)).hexdigest()


def set_up(env, pins, extras):
    # type: (Path, str, list[str]) -> None
    stamps = [env / ("installed-" + part) for part in ["course"] + extras]  # noqa: RUF005
    installed = all(s.exists() and s.read_text() == fingerprint(pins) for s in stamps)
    if installed and os.path.exists(python_in(env)):
        return
    wanted = what_to_install(prepare(env), pins, extras)
    print("Installing into " + env.name + ". This happens once and takes a minute or two.")
    sys.stdout.flush()
    pip = [python_in(env), "-m", "pip", "--disable-pip-version-check", "install", "--quiet"]
    if subprocess.call(pip + wanted, cwd=ROOT):
        told = "The install failed: see pip's message above."
        if WINDOWS:
            told += LONG_PATHS
        sys.exit(
            told
            + "\nIf it could not connect, check the network and run the same command again."
            + "\nIf it found no version of a package for this Python, run this script with a "
            + "Python from 3.11 to "
            + dotted(NEWEST_TRIED)
            + ".\nIn that case, or if packages conflict, first "
            + start_afresh(env)
        )
    for stamp in stamps:
        stamp.write_text(fingerprint(pins))


def variables_for(env):
    # type: (Path) -> dict[str, str]
    """The environment variables of a command, which its kernels inherit."""
    variables = dict(os.environ)
    # The install points to this folder by a .pth file. Python skips one that is marked as hidden,
    # which iCloud does to all that is in .venv.
    first = {"PATH": os.path.dirname(python_in(env)), "PYTHONPATH": str(ROOT)}
    for name, folder in first.items():
        variables[name] = folder + os.pathsep + variables[name] if variables.get(name) else folder
    return variables


def python_3_11():
    # type: () -> str
    """The path of a Python 3.11, which the oldest libraries need.

    Each program with that name is tried, because pyenv may provide one that does not start.
    """
    for folder in os.get_exec_path():
        found = shutil.which("python3.11", path=folder)
        if found and not subprocess.run([found, "--version"], capture_output=True).returncode:
            return found
    sys.exit(
        "The oldest libraries need Python 3.11, and I found no python3.11 on the PATH. "
        "Install Python 3.11, and run this command with it."
    )


def main(arguments):
    # type: (list[str]) -> int
    if not arguments or arguments[0] not in COMMANDS:
        print(USAGE)
        return 0 if arguments[:1] in (["-h"], ["--help"]) else 2
    if arguments[0] == "oldest" and sys.version_info[:2] != (3, 11):
        return subprocess.call([python_3_11(), __file__] + arguments)  # noqa: RUF005
    (env, pins), extras, module = COMMANDS[arguments[0]]
    set_up(env, pins, extras)
    command = [python_in(env), "-m"] + module + arguments[1:]  # noqa: RUF005
    child = subprocess.Popen(command, cwd=ROOT, env=variables_for(env))
    # Ctrl-C reaches the child too, and JupyterLab asks before it stops.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: child.terminate())
    return child.wait()


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
