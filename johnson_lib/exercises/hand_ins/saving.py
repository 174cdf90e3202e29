"""Saving a class's marks in a folder, again and again, without losing the earlier ones."""

from collections.abc import Mapping
from itertools import count
from pathlib import Path

from ...errors import ShopError


def save_marks(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write files by their paths. What they replace is first moved to a subfolder."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        names = dict.fromkeys(path.split("/")[0] for path in files)
        existing = [folder / name for name in names if (folder / name).exists()]
        if _contents(folder, existing) == files:
            return
        if existing:
            candidates = (folder / f"earlier-{number}" for number in count(1))
            earlier = next(path for path in candidates if not path.exists())
            earlier.mkdir()
            for path in existing:
                path.rename(earlier / path.name)
        for name, content in files.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_bytes(content)
    except OSError as error:
        raise ShopError(
            f"Could not write to {folder}: {error.strerror}. If one of its files is open in "
            "another program, close it and try again."
        ) from None


def _contents(folder: Path, paths: list[Path]) -> dict[str, bytes]:
    files = [file for path in paths for file in (path, *path.rglob("*")) if file.is_file()]
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}
