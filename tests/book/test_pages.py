import re
from pathlib import Path
from urllib.parse import parse_qs, unquote, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup

from johnson_lib.examples import WORKED_EXAMPLE
from tools.book.__main__ import build, main
from tools.book.binder import Binder

from ..oracle import makespan, optimum
from .conftest import ROOT

pytestmark = pytest.mark.full

NOTEBOOKS = sorted(ROOT.glob("notebooks/*.ipynb"))


def read(path):
    return BeautifulSoup(path.read_text("utf-8"), "html.parser")


def pages(site):
    return [site / "index.html", site / "README.html", *site.glob("[dn]*/*.html")]


def test_the_contents_list_every_page_and_end_with_the_manual(site):
    listed = [a["href"] for a in read(site / "index.html").select("article .toctree-l1 > a")]
    sources = [*NOTEBOOKS, ROOT / "README.md", *ROOT.glob("docs/*.md")]
    sources = [s for s in sources if s.stem not in ("contributing", "performance", "stored_work")]
    names = [path.relative_to(ROOT).with_suffix(".html").as_posix() for path in sources]
    assert read(site / "index.html").select_one("article img[alt]")
    assert sorted(listed) == sorted(names)
    numbered = [name for name in names if name.removeprefix("notebooks/")[0].isdigit()]
    assert listed[: len(numbered) + 1] == [*numbered, "notebooks/practice.html"]
    assert listed[len(NOTEBOOKS) - 3 : len(NOTEBOOKS) + 2] == [
        "notebooks/lecture_two_machines.html",
        "notebooks/lecture_interchange.html",
        "notebooks/lecture_three_machines.html",
        "README.html",
        "docs/installing.html",
    ]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_chapter_keeps_every_still_and_fold_and_asks_for_no_run(site, path):
    page = read(site / "notebooks" / f"{path.stem}.html").article
    cells = nbformat.read(path, 4).cells
    outputs = [output.get("data", {}) for cell in cells for output in cell.get("outputs", [])]
    saved = "".join([*(c.source for c in cells), *(d.get("text/html", "") for d in outputs)])
    if path.stem != "practice":  # whose blank sheet gives way to problems
        assert len(page.select(".cell_output img[alt]")) == saved.count("<img")
        folds = page.select("details:not([open], .steps, .notes) > summary")
        assert len(folds) == saved.count("<summary")
    notes = [cell for cell in cells if cell.metadata.get("slideshow") == {"slide_type": "notes"}]
    assert len(page.select("details.notes:not([open]):has(p)")) == len(notes)
    assert page.text.count("In the book the pictures do not move") == 1
    for text in page.select("p:not(.comes-alive), li"):
        if re.search(r"\b(press|click|drag)\b", text.text, re.IGNORECASE):
            assert "In the live version" in text.text, text.text
    for misleading in ("run all cells", "run all the cells", "this is a still", "no answer yet"):
        assert misleading not in page.text.lower()
    assert all(output.text.strip() for output in page.select(".output.text_plain"))
    assert page.select_one("a.binder")["href"].endswith(f"labpath=notebooks%2F{path.name}")
    assert parse_qs(urlsplit(page.select_one("a.live[href*=lab]")["href"]).query) == {
        "path": [path.name]
    }


def test_the_worked_example_is_taken_to_its_end(site):
    page = read(site / "notebooks/01_worked_example.html")
    rows, steps, orders = page.select("details.steps:not([open])")
    assert [fold.summary.text for fold in (rows, steps, orders)] == [
        "The next 4 steps",
        "The next 5 steps",
        "6 of the next 119 steps, evenly spaced",
    ]
    said = [picture["aria-label"] for picture in steps.select("svg")]
    assert [re.search(r"Step (\d)", words)[1] for words in said] == list("12345")
    assert makespan(WORKED_EXAMPLE.rows(), (5, 1, 4, 3, 2)) == optimum(WORKED_EXAMPLE.rows())
    assert "5, 1, 4, 3, 2" in said[-1] and "?" not in steps.select("svg")[-1].text


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_chapter_that_speaks_of_next_has_steps_that_differ(site, path):
    page = read(site / "notebooks" / f"{path.stem}.html").article
    folds = page.select("details.steps")
    has_a_whole_proof = "lectures." in path.read_text("utf-8")  # its picture has every line
    assert folds or has_a_whole_proof or not page.find("strong", string="Next")
    for fold in folds:
        pictures = list(map(str, fold.select("svg")))
        assert len(set(pictures)) == len(pictures) > 0


def test_practice_has_problems_of_each_kind_with_their_best_orders_folded(site):
    problems = read(site / "notebooks/practice.html").select(".problem")
    assert [problem["id"][-4] for problem in problems] == list("111222333")
    for problem in problems:
        (_, *jobs), *rows = ([cell.text for cell in row] for row in problem.table.select("tr"))
        times = list(zip(*(map(int, row[1:]) for row in rows), strict=True))
        working = problem.select_one("details:not([open])").extract()
        order, takes = re.search(r"The order (.*?) takes (\d+)", working.text).groups()
        order = [jobs.index(job) + 1 for job in order.split(", ")]
        assert int(takes) == makespan(times, order) == optimum(times)
        assert f"Makespan {takes}" in working.text and "…" not in working.text
        assert "takes" not in problem.text


def test_every_page_has_its_button_and_links_that_lead_somewhere(site):
    soups = {path.resolve(): read(path) for path in pages(site)}
    for path, soup in soups.items():
        assert len(soup.select("a.binder")) == 1
        (live,) = (urlsplit(a["href"]).path for a in soup.select("a.live[href*=lab]"))
        assert (path.parent / live).resolve() == site.resolve() / "live/lab/index.html"
        for link in (
            urlsplit(a["href"]) for a in soup.select("article a[href]:not(.live, .there)")
        ):
            if not link.scheme:
                target = (path.parent / unquote(link.path)).resolve() if link.path else path
                assert target.exists(), (path.name, link)
                assert not link.fragment or soups[target].find(id=link.fragment), (path.name, link)


def test_a_broken_link_or_cell_fails_the_build_and_keeps_the_last_book(tmp_path, capsys):
    for folder in ("notebooks", "docs"):
        (tmp_path / folder).mkdir()
    (tmp_path / "README.md").write_text("# Title\n\nSummary")

    def build_with(text, code="%time 1", strict=True):
        cells = [nbformat.v4.new_markdown_cell(f"# One\n\n{text}"), nbformat.v4.new_code_cell(code)]
        metadata = {"language_info": {"name": "python", "pygments_lexer": "ipython3"}}
        notebook = nbformat.v4.new_notebook(cells=cells, metadata=metadata)
        nbformat.write(notebook, tmp_path / "notebooks/01.ipynb")
        return build(tmp_path, write_live=Path.mkdir, strict=strict) / "notebooks/01.html"

    chapter = build_with("Sound")
    with pytest.raises(SystemExit, match=r"(?s)not built.*02\.ipynb"):
        build_with("[Gone](02.ipynb)")
    with pytest.raises(SystemExit, match=r"01\.ipynb for its steps raised .*NameError"):
        build_with("Unsound", "explorers.timing(jobs)")
    assert "Sound" in read(chapter).article.text and not read(chapter).select("a.binder")
    build_with("See [a lesson that was deleted](02.ipynb#its-start).", strict=False)
    assert "See a lesson that was deleted." in read(chapter).article.text
    assert "plain text:\n    01.ipynb: 02.ipynb" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("address", "spec"),
    [
        ("https://github.com/OWNER/NAME.git", "gh/OWNER/NAME"),
        ("https://github.com/OWNER/NAME/", "gh/OWNER/NAME"),
        ("https://gitlab.com/OWNER/GROUP/NAME", "gl/OWNER%2FGROUP%2FNAME"),
        ("https://example.org/NAME.git", "git/https%3A%2F%2Fexample.org%2FNAME.git"),
    ],
)
def test_a_binder_link_suits_its_host(address, spec):
    expected = f"https://mybinder.org/v2/{spec}/term%2F1?labpath=notebooks%2Fa.ipynb"
    assert Binder(address, "term/1").link("a.ipynb") == expected


@pytest.mark.parametrize(
    "address",
    ["", "OWNER/NAME", "https://github.com/OWNER/NAME/tree/main", "https://me:pw@example.org/NAME"],
)
def test_a_wrong_address_is_refused(address, capsys):
    with pytest.raises(SystemExit):
        main(["--repository", address])
    assert "It should look like https://github.com/OWNER/REPOSITORY" in capsys.readouterr().err
