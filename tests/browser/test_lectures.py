"""The lectures as a class sees them, given with a clicker, and the keys on a lesson's slides."""

import re
from itertools import groupby, pairwise
from pathlib import Path

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tools.browser.live_lab import IN_FRONT, SCREEN
from tools.refresh import NOTEBOOKS

from ..lectures.course import LECTURES, SWAP, THREE, TWO, presses, slides
from .conftest import expect_picture
from .slide_show import stop_show

LOOK = (Path(__file__).parent / "look_at_slide.js").read_text("utf-8")


def start_show(lab, name):
    """As the docs say: run all the cells, and press the deck button."""
    lab.switch_to(name)
    lab.run_all()
    lab.wait_until_live()
    press_the_deck_button(lab)


def press_the_deck_button(lab):
    lab.page.locator(f"{IN_FRONT} .jp-NotebookPanel-toolbar [title*=Deck]:visible").first.click()
    lab.page.wait_for_selector(".jp-Deck[aria-busy=false] .jp-deck-mod-visible")


@pytest.fixture
def show(lab):
    """The deck remembers that it is on, so it is stopped for the next test."""
    yield lab
    stop_show(lab)
    lab.page.set_viewport_size(SCREEN)


def look(lab):
    lab.page.wait_for_selector(".jp-Deck[aria-busy=false]")
    return lab.page.evaluate(LOOK)


def press(lab, *keys):
    for key in keys:
        lab.page.keyboard.press(key)
    return look(lab)


def walk(lab, key, most=200):
    """What the class sees at each press, until a press changes nothing."""
    seen = [look(lab)]
    while len(seen) < most and (now := press(lab, key))["content"] != seen[-1]["content"]:
        seen.append(now)
    return seen


def contents(states):
    return [state["content"] for state in states]


def presses_by_slide(states):
    return [len(list(group)) for _, group in groupby(states, lambda state: state["heading"])]


def assert_fit_to_project(states, growth=1):
    for state in states:
        assert state["faults"] == [], state["heading"]
        assert state["prose"] >= 27.99 * growth, state["heading"]
        assert state["smallest"] >= 18 * growth, state["heading"]


def give_and_take_back(lab, expected):
    forward = walk(lab, "PageDown")
    assert presses_by_slide(forward) == expected
    assert_fit_to_project(forward)
    assert contents(walk(lab, "PageUp")) == contents(reversed(forward))
    return forward


def write_excerpt(lab, keys, lecture=TWO):
    """Some slides of a lecture, as a notebook of their own."""
    notebook = nbformat.read(NOTEBOOKS / f"{lecture}.ipynb", 4)
    ids = [f"{part}-{key}" for key in keys for part in ("slide", "picture", "notes")]
    notebook.cells = [
        cell for cell in notebook.cells[:-1] if cell.id in [*ids, "first-cell"]
    ] + notebook.cells[-1:]
    nbformat.write(notebook, lab.folder / "excerpt.ipynb")


def test_a_part_of_a_lecture_by_a_clicker(show):
    keys = ["title", "new-first-job", "plan", "lemma-1", "nobody-is-late"]
    write_excerpt(show, keys)
    start_show(show, "excerpt.ipynb")
    states = give_and_take_back(show, [slides(TWO)[key].states for key in keys])
    assert [number for number, _ in groupby(state["number"] for state in states)] == [1, 2, 3, 4, 5]

    # Every key does the same, and presses that come before the kernel has answered all count.
    quick = ["ArrowRight", "Space", "PageDown", "ArrowRight", "ArrowLeft", "Space", "Space"]
    assert press(show, *quick)["content"] == states[5]["content"]
    show.page.locator(".jp-deck-mod-direction-forward").dispatch_event("click")
    assert look(show)["content"] == states[6]["content"]

    # A slide that was left half way begins again, and Shift passes over the steps.
    assert press(show, "Home")["content"] == states[0]["content"]
    assert press(show, *["Shift+ArrowRight"] * 3)["content"] == states[5]["content"]

    # A question from the floor moves a bar, and the keys work as before.
    state = press(show, "Shift+ArrowRight")
    bar = show.page.locator(".jp-deck-mod-visible .jl-picture rect[stroke-width='3.5']").first
    box = bar.bounding_box()
    picture = show.page.locator(".jp-deck-mod-visible:has(.jl-picture)")
    show.expect_new_picture(picture, lambda: drag(show, box["x"] + box["width"] - 2, box["y"] + 20))
    assert "Swap x and y" not in state["content"]
    assert "Swap x and y" in press(show, "PageDown")["content"]

    assert look(show)["faults"][0].startswith("not for the class: This picture was changed")
    assert press(show, "r")["content"] == states[-4]["content"] and look(show)["faults"] == []
    box = bar.bounding_box()
    show.expect_new_picture(picture, lambda: drag(show, box["x"] + box["width"] - 2, box["y"] + 20))
    assert press(show, "Shift+ArrowLeft", "Shift+ArrowRight")["content"] == states[-5]["content"]

    # Jupyter's editing keys do nothing, and a clicker's other buttons do not reload the page.
    cells = show.page.locator(".jp-Cell").count()
    show.page.locator(".jp-deck-mod-visible h2").dblclick()
    editing = [
        "x",
        "Enter",
        "d",
        "d",
        "a",
        "m",
        "1",
        "Shift+M",
        "Shift+Enter",
        "Shift+B",
        "Shift+B",
    ]
    assert press(show, *editing)["content"] == states[-5]["content"]
    press(show, "b")
    expect(show.page.locator(".jl-curtain")).to_be_visible()
    press(show, "F5", "b")
    expect(show.page.locator(".jl-curtain")).to_have_count(0)
    assert show.page.locator(".jp-Cell").count() == cells
    assert not (show.folder / ".my_work").exists()


@pytest.mark.full
def test_a_changed_slide_says_so_and_an_added_slider_can_be_read(show):
    write_excerpt(show, ["title", "diagonal", "four-machines"], THREE)
    notebook = nbformat.read(show.folder / "excerpt.ipynb", 4)
    pictures = [cell for cell in notebook.cells if cell.id.startswith("picture-")]
    pictures[1].source = 'explorers.idle_time(books).showing("A_3")'
    nbformat.write(notebook, show.folder / "excerpt.ipynb")
    start_show(show, "excerpt.ipynb")
    assert press(show, "PageDown")["faults"] == []
    labels = show.page.locator(".jp-deck-mod-visible .jl-slider :is(label, .widget-readout)")
    sizes = labels.evaluate_all("all => all.map(one => parseFloat(getComputedStyle(one).fontSize))")
    assert min(sizes) >= 18
    opening = press(show, "PageDown")
    picture = show.page.locator(".jp-deck-mod-visible:has(.jl-picture)")
    box = picture.locator("rect[fill='#77aadd']").first.bounding_box()
    show.expect_new_picture(picture, lambda: drag(show, box["x"] + box["width"] - 2, box["y"] + 9))
    expect(show.page.get_by_text("Press R to put it back").locator("visible=true")).to_have_count(1)
    assert press(show, "PageUp", "PageDown") == opening


def drag(lab, x, y):
    lab.page.mouse.move(x, y)
    lab.page.mouse.down()
    lab.page.mouse.move(x + 90, y, steps=3)
    lab.page.mouse.up()


@pytest.mark.full
@pytest.mark.parametrize("name", LECTURES)
def test_a_whole_lecture_by_page_down_alone(show, name):
    start_show(show, f"{name}.ipynb")
    states = give_and_take_back(show, presses(name))
    assert sorted({state["number"] for state in states}) == list(range(1, len(slides(name)) + 1))

    show.page.set_viewport_size({"width": 1920, "height": 1080})
    larger = walk(show, "Shift+ArrowRight")
    assert len(larger) == len(slides(name))
    assert_fit_to_project(larger, growth=1.5)

    stop_show(show)
    found = Axe().run(show.page, context=".jp-OutputArea-output").response["violations"]
    assert [(one["id"], one["nodes"][0]["html"][:200]) for one in found] == []


@pytest.mark.full
def test_the_notes_print_on_two_pages(lab):
    for name in LECTURES:
        lab.write(
            f"print_{name}.ipynb",
            [f"from johnson_lib.explorers import lectures\nlectures.print_notes('{name}.ipynb')"],
        )
        lab.switch_to(f"print_{name}.ipynb")
        lab.run_all()
        lab.wait_until_live()
        lab.page.get_by_role("button", name="Print the notes").click()
        page = lab.page.locator("iframe.jl-printed").get_attribute("srcdoc")
        paper = lab.page.context.new_page()
        paper.set_content(page)
        expect(paper.locator("section")).to_have_count(len(slides(name)))
        for size in ("A4", "Letter"):
            assert len(re.findall(rb"/Type\s*/Page\b", paper.pdf(format=size))) <= 2
        paper.close()


def walk_the_file(page, key):
    seen = []
    while (now := page.locator("main").inner_text()) not in seen[-1:]:
        seen.append(now)
        page.keyboard.press(key)
    return seen


@pytest.mark.full
def test_one_button_saves_an_edited_lecture_as_a_file_to_show_and_to_print(lab, tmp_path):
    keys = ["title", "t-cancels", "case-4", "trap"]
    write_excerpt(lab, keys, SWAP)
    lab.switch_to("excerpt.ipynb")
    lab.run_all()
    lab.wait_until_live()
    with lab.page.expect_download() as download:
        lab.page.get_by_role("button", name="Save the slides as one file").click()
    download.value.save_as(file := tmp_path / download.value.suggested_filename)
    assert file.name == "excerpt.html"

    page, asked = lab.page.context.new_page(), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(file.as_uri())
    forward = walk_the_file(page, "PageDown")
    assert len(forward) == sum(slides(SWAP)[key].states for key in keys)
    assert walk_the_file(page, "ArrowLeft") == forward[::-1] and asked == [file.as_uri()]
    page.emulate_media(media="print")
    printed = page.locator("main").inner_text()
    assert "The answer: We finish sooner" in printed and "Say:" not in printed
    assert printed.count("T cancels.") == printed.count("With x first") == 1
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(prefer_css_page_size=True))) == len(keys)
    page.close()


@pytest.mark.full
def test_a_lesson_has_the_same_keys(show):
    name = "04_interchange.ipynb"
    cells = nbformat.read(NOTEBOOKS / name, 4).cells
    starts = [i for i, cell in enumerate(cells) if "slideshow" in cell.metadata]
    start_show(show, name)
    states = walk(show, "PageDown")
    assert [first for first, _ in groupby(state["firstCell"] for state in states)] == starts
    assert all(one["content"] != other["content"] for one, other in pairwise(states))
    questions = sum("predict(" in cell.source for cell in cells if cell.cell_type == "code")
    assert len({state["firstCell"] for state in states if state["revealed"]}) == questions > 0
    assert contents(walk(show, "ArrowLeft")) == contents(reversed(states))


@pytest.mark.full
def test_sliders_and_text_boxes_keep_their_own_keys(show):
    imports = "from johnson_lib import explorers\n"
    sources = ["explorers.working_rule()", "explorers.predict('a slower job 2')", "'The end'"]
    show.write("keys.ipynb", [imports + source for source in sources])
    notebook = nbformat.read(show.folder / "keys.ipynb", 4)
    for cell in notebook.cells:
        cell.metadata.slideshow = {"slide_type": "slide"}
    nbformat.write(notebook, show.folder / "keys.ipynb")
    start_show(show, "keys.ipynb")
    slide = show.page.locator(".jp-deck-mod-visible")

    slider = slide.get_by_role("slider").first
    slider.press("ArrowRight")
    expect_picture(slide, "The jobs are (5, 5)")
    assert "Step 1." in press(show, "PageDown")["content"]

    box = slider.bounding_box()
    drag(show, box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    assert "Step 2." in press(show, "ArrowRight")["content"]
    slide.get_by_role("button", name="Next").click()
    expect_picture(slide, "Step 3.")
    assert "Step 4." in press(show, "Space")["content"]

    press(show, "Shift+ArrowRight")
    field = slide.locator("input")
    field.click()
    assert press(show, "2", "ArrowLeft", "1", "Space", "b")["firstCell"] == 1
    expect(field).to_have_value("1 b2")
    assert press(show, "PageDown")["revealed"]

    # With no kernel there are no steps, and the slides still turn.
    show.restart()
    assert press(show, "PageUp", "PageDown", "PageDown")["firstCell"] == 2
