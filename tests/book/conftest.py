import shutil
from pathlib import Path

import pytest

from tools.book.__main__ import build
from tools.book.binder import Binder

ROOT = Path(__file__).parent.parent.parent


def copy_sources(root):
    for name in ("notebooks", "docs"):
        shutil.copytree(ROOT / name, root / name)
    shutil.copy(ROOT / "README.md", root)
    return root


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The real book, without the live site. A warning fails its build, and so every test of it."""
    root = copy_sources(tmp_path_factory.mktemp("book"))
    return build(
        root, Binder("https://github.com/OWNER/REPOSITORY"), write_live=Path.mkdir, strict=True
    )
