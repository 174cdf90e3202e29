"""The book as a reader meets it, with no network."""

import pytest
from playwright.sync_api import expect

from tools.lite.visit import serving

from ..browser.conftest import chromium
from .test_pages import pages

pytestmark = pytest.mark.full

PHONE, LAPTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 720}
FAULTS = """() => {
  document.querySelectorAll("article details").forEach(fold => fold.open = true);
  const all = selector => [...document.querySelectorAll(`article ${selector}`)];
  const outside = e => e.getBoundingClientRect().right > innerWidth + 1;
  const scrolls = e => e.matches("article *") &&
    (/auto|scroll/.test(getComputedStyle(e).overflowX) && !outside(e) || scrolls(e.parentElement));
  return [
    ...all(".math:not(:has(mjx-container))"), ...all("mjx-merror"),
    ...all("div.math mjx-mi").filter(e => // no scrolling reaches what is cut off on the left
      e.getBoundingClientRect().left < e.closest(".math").getBoundingClientRect().left - 1),
    ...all("img").filter(image => !image.naturalWidth),
    ...all(":is(.jl-text > img, .jl-drawn > svg)").filter(e => // labels of 14 pixels, shown at 10
      e.getBoundingClientRect().width < e.getAttribute("width") * 10 / 14),
    ...all(":is(p, td, pre, img, svg, mjx-math)").filter(e => outside(e) && !scrolls(e)),
  ].map(e => e.outerHTML.slice(0, 200));
}"""


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def address(site):
    with serving(site) as served:
        yield served


@pytest.fixture
def page(browser, address):
    page, faults = browser.new_page(), []
    page.route(
        lambda url: not url.startswith(address),
        lambda route: (faults.append(route.request.url), route.abort()),
    )
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("response", lambda got: got.status == 404 and faults.append(got.url))
    yield page
    page.close()
    assert faults == []


@pytest.mark.parametrize("screen", [PHONE, LAPTOP], ids=["phone", "laptop"])
def test_every_page_is_typeset_and_nothing_is_cut_off(page, site, address, screen):
    page.set_viewport_size(screen)
    for path in pages(site):
        page.goto(address + path.relative_to(site).as_posix())
        if page.locator(".math").count():
            page.evaluate("async () => { await MathJax.startup.promise; }")
        assert page.evaluate(FAULTS) == [], path.name
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), path.name


def test_a_formula_in_a_solution_shows_once_it_is_unfolded(page, address):
    page.goto(f"{address}notebooks/03_idle_time.html")
    solution = page.locator("details:has(.math)", has_text="Solution").first
    formula = solution.locator("mjx-container").first
    expect(formula).to_be_attached()
    expect(formula).to_be_hidden()
    solution.locator("summary").click()
    expect(formula).to_be_visible()
    assert "$" not in solution.inner_text()


def test_a_phone_reaches_the_contents_and_the_search(page, address):
    page.set_viewport_size(PHONE)
    page.goto(f"{address}notebooks/00_start_here.html")
    page.locator(".primary-toggle:visible").click()
    page.locator(".bd-docs-nav").get_by_text("5. Transitivity").click()
    expect(page.locator("article h1")).to_contain_text("Transitivity")
    page.locator(".search-button__button:visible").last.click()
    page.locator("input[type=search]:visible").fill("towers")
    page.keyboard.press("Enter")
    expect(page.locator("#search-results").get_by_role("link", name="3. Idle time")).to_be_visible()
