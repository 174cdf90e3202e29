import re
from functools import partial

import pytest

from tools.book.__main__ import build
from tools.lite.site import build_site
from tools.lite.visit import chosen_runtime, serving, visiting

from ..book.conftest import copy_sources
from ..browser.conftest import chromium


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def built_book(tmp_path_factory):
    root = copy_sources(tmp_path_factory.mktemp("site"))
    return build(root, write_live=partial(build_site, runtime=chosen_runtime()))


@pytest.fixture(scope="module")
def book(built_book):
    """Its address. Like that of GitHub Pages, it is not at the top of its host."""
    with serving(built_book.parent) as address:
        yield f"{address}book/"


@pytest.fixture
def visit(browser, book):
    with visiting(browser, f"{book}live/") as made:
        elsewhere = []
        if chosen_runtime():
            made.page.context.route(
                re.compile(r"^https?://(?!127\.0\.0\.1:)"),
                lambda route: (elsewhere.append(route.request.url), route.abort()),
            )
        yield made
    assert elsewhere == []
