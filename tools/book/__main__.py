"""Build the book. A warning fails the build."""

import argparse
import shutil
import sys
import tempfile
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from sphinx.cmd.build import build_main

from ..lite import pyodide
from ..lite.site import build_site
from .binder import Binder
from .pages import LIVE, SLIDES, write_pages, write_slides

HERE = Path(__file__).parent
_BUILT = """The book is in build/book. Its buttons need a web server, such as this one:

    python -m http.server --bind 127.0.0.1 --directory build/book

Then open http://127.0.0.1:8000/"""


def build(
    root: Path,
    binder: Binder | None = None,
    write_live: Callable[[Path], None] = build_site,
    strict: bool = False,
) -> Path:
    """The book replaces the last one only once it is whole, with the live site inside it."""
    book = root / "build" / "book"
    with tempfile.TemporaryDirectory() as scratch:
        pages, html, cache = (Path(scratch, name) for name in ("pages", "html", "cache"))
        if unlinked := write_pages(root, pages, binder):
            links = "".join(f"\n    {link}" for link in dict.fromkeys(unlinked))
            if strict:
                sys.exit(f"The book was not built, because these links lead nowhere:{links}")
            print(f"These links lead to files that are not there, and became plain text:{links}")
        options = ["--quiet", "--fail-on-warning", "--conf-dir", HERE, "--doctree-dir", cache]
        if build_main([str(part) for part in (*options, pages, html)]):
            sys.exit("The book was not built. Correct what is named above, in notebooks/ or docs/.")
        write_slides(root, html / SLIDES)
        write_live(html / LIVE)
        if book.exists():
            shutil.rmtree(book)
        shutil.copytree(html, book)
    return book


def main(arguments: Sequence[str]) -> None:
    parser = argparse.ArgumentParser(
        prog="python run.py book",
        description="Build the course as a website, in build/book: a book to read, and behind "
        "its buttons the notebooks, running in the browser.",
    )
    parser.add_argument("--repository", metavar="URL", help="give each page a Binder button too")
    parser.add_argument("--branch", default="main", help="what Binder opens (default: main)")
    parser.add_argument(
        "--pyodide",
        metavar="FOLDER",
        type=Path,
        help=f"bundle Pyodide {pyodide.VERSION} from this folder, so that no network is needed",
    )
    parser.add_argument("--strict", action="store_true", help="fail if a link leads nowhere")
    options = parser.parse_args(arguments)
    try:
        binder = None if options.repository is None else Binder(options.repository, options.branch)
        runtime = [] if options.pyodide is None else pyodide.needed_files(options.pyodide)
    except ValueError as error:
        parser.error(str(error))
    build(HERE.parent.parent, binder, partial(build_site, runtime=runtime), options.strict)
    print(_BUILT)


if __name__ == "__main__":
    main(sys.argv[1:])
