"""Downloads that are kept in build/, so that only the first build has to fetch them."""

import tempfile
from collections.abc import Callable
from pathlib import Path

BUILD = Path(__file__).parent.parent.parent / "build"


def kept_folder(folder: Path, fill: Callable[[Path], None]) -> Path:
    """Return `folder`. If it is missing, `fill` is first given an empty folder to write it in.

    The folder gets its name only when it is complete, so nobody finds half a download.
    """
    if folder.exists():
        return folder
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        draft = Path(scratch, "draft")
        draft.mkdir()
        fill(draft)
        try:
            draft.rename(folder)
        except OSError:
            # The tests run in two processes, and the other one may have finished the same download.
            if not folder.exists():
                raise
    return folder
