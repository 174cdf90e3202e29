"""The johnson-lab command: copy the course to a folder, and open it in JupyterLab."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from .course_files import compare, copy_course
from .course_files import course_folder as course_folder

FIRST_NOTEBOOK = "00_start_here.ipynb"


def differences(folder: Path) -> str:
    """What to tell a student whose files are not the installed ones."""
    edited, other = compare(folder)
    lists = {
        "These differ from the installed course only by your own changes": edited,
        "These differ from the installed course, and may be from an older release": other,
    }
    lines = [f"{words}:\n  " + "\n  ".join(names) for words, names in lists.items() if names]
    advice = (
        "To get the newer version of a lesson with your work in it, open my_work.ipynb. For a "
        "fresh copy of any file, rename yours and run this command again."
    )
    return "\n".join([*lines, advice]) if lines else ""


def parse(arguments: Sequence[str]) -> tuple[argparse.Namespace, list[str]]:
    """Our own options, and those for JupyterLab."""
    parser = argparse.ArgumentParser(
        prog="johnson-lab",
        description="Copy the course to FOLDER and open it. No file is ever overwritten.",
        epilog="Other options go on to JupyterLab. Put FOLDER before them.",
        allow_abbrev=False,
    )
    parser.add_argument("folder", nargs="?", type=Path, default="johnson-course", metavar="FOLDER")
    parser.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")
    parser.add_argument("--in-place", action="store_true", help=argparse.SUPPRESS)
    ours: list[str] = []
    theirs: list[str] = []
    for previous, argument in zip(["", *arguments], arguments, strict=False):
        # In "--port 9000", the 9000 is not a folder.
        is_value = previous in theirs and previous.startswith("-") and "=" not in previous
        is_value = is_value and previous not in ("--no-browser", "--allow-root", "--debug", "-y")
        mine = argument in ("--copy-only", "--in-place", "-h", "--help")
        (ours if mine or not (argument.startswith("-") or is_value) else theirs).append(argument)
    return parser.parse_args(ours), theirs


def main(arguments: Sequence[str] | None = None) -> None:
    options, for_jupyter = parse(sys.argv[1:] if arguments is None else arguments)
    folder = options.folder.expanduser().resolve()
    if not options.in_place:
        try:
            copied, kept = copy_course(folder)
        except OSError as error:
            sys.exit(f"Could not copy the course to {folder}: {error.strerror}.")
        print(f"The course is in {folder}: {copied} copied, {kept} already there and kept.")
        if told := differences(folder):
            print(told)
    if not options.copy_only:
        from jupyterlab.labapp import main as jupyter_lab

        os.chdir(folder)
        jupyter_lab([f"--LabApp.default_url=/lab/tree/{FIRST_NOTEBOOK}", *for_jupyter])


if __name__ == "__main__":
    main()
