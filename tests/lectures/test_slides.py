"""What makes a lecture fit to give: its length, its words, its pictures and its notes."""

import re
import shutil
from itertools import pairwise

import nbformat
import pytest

from johnson_lib import ShopError, explorers
from johnson_lib.charts.scene import Text
from johnson_lib.explorers import lectures
from johnson_lib.explorers.lectures.line_by_line import PICTURE_HEIGHT, LineByLine
from johnson_lib.explorers.lectures.take_away.notes import notes_page, read_notes
from johnson_lib.explorers.lectures.take_away.slide_file import slides_page
from johnson_lib.work.hand_in import read_hand_in
from tools.refresh import NOTEBOOKS

from ..charts.legibility import faults
from ..explorers.driving import page
from ..work.desk import answer
from .course import LECTURES, SWAP, TWO, cells, run_alone, slides

each_lecture = pytest.mark.parametrize("lecture", LECTURES)


def count_words(text):
    """Symbols such as x, A_1 and max(K_j) are read as mathematics, and are not prose."""
    text = re.sub(r"<.*?>|\w+\(|\S*_\S*|\(I+\)", " ", text)
    return len(re.findall(r"\b(?:[A-Za-z]{2,}(?:'s)?|a|[A-Za-z]'s)\b", text))


def test_words_are_counted():
    assert count_words("So **a** job's K<sub>u</sub> = max(A_1, earlier gaps), as in (II).") == 7


@each_lecture
def test_slides_have_few_words_and_no_number_of_their_own(lecture):
    too_many = {}
    for number, slide in slides(lecture).items():
        assert re.match(r"##? [A-Z]", slide.markdown)
        beside = [" ".join(getattr(slide.explorer, "lines", []))]
        if asked := slide.prediction:
            answer = f"The answer: {asked.answer} {asked.reasons[asked.answer]}"
            beside = [f"Predict. {asked.question} {' '.join(asked.reasons)}", answer]
        if (words := count_words(slide.prose) + max(map(count_words, beside))) > 65:
            too_many[number] = words
    assert too_many == {}


def test_every_lecture_has_the_same_first_cell():
    """So a slide can be pasted into another lecture. `slides` runs each on that cell alone."""
    assert len({cells(lecture)["first-cell"].source for lecture in LECTURES}) == 1


@pytest.mark.parametrize("count", [2, 5, 6])
def test_the_opening_slides_take_jobs_of_ones_own(count):
    own = {
        f"Job {n}": times
        for n, times in enumerate([(5, 2), (1, 6), (9.5, 7), (3, 3), (10, 4), (2, 7)][:count])
    }
    first_cell = re.sub("(?m)^hours = .*", f"hours = {own}", cells(TWO)["first-cell"].source)
    opening = [cell.source for cell in cells(TWO).values() if "(books)" in cell.source]
    assert len(opening) == 4
    for source in opening:
        assert run_alone(first_cell, source)[0].shop.jobs == tuple(own)


@each_lecture
def test_no_label_is_clipped_or_covered(lecture):
    found = {n: [faults(scene) for scene in slide.scenes()] for n, slide in slides(lecture).items()}
    assert {number: each for number, each in found.items() if any(each)} == {}


def proofs(lecture):
    return {n: one for n, one in slides(lecture).items() if isinstance(one.explorer, LineByLine)}


@each_lecture
def test_each_line_of_a_proof_changes_its_picture(lecture):
    assert len(proofs(lecture)) >= 3
    for number, slide in proofs(lecture).items():
        pictures = [
            [shape for shape in scene.shapes if getattr(shape, "y", 0) < PICTURE_HEIGHT]
            for scene in slide.scenes()
        ]
        assert all(one != other for one, other in pairwise(pictures)), number
        for line, scene in enumerate(slide.scenes(), 1):
            written = [s for s in scene.shapes if isinstance(s, Text) and s.y > PICTURE_HEIGHT]
            assert len(written) == line


@each_lecture
def test_the_saved_notebook_holds_each_proof_whole(lecture):
    saved_cells = cells(lecture)
    for number, slide in proofs(lecture).items():
        saved = saved_cells[f"picture-{number}"].outputs[0].data["text/plain"]
        assert saved == slide.scenes()[-1].description


def notes_of(lecture):
    return read_notes(NOTEBOOKS / f"{lecture}.ipynb")


@each_lecture
def test_the_plan_allows_a_minute_a_line_and_three_a_vote_and_fits_50_minutes(lecture):
    notes = notes_of(lecture)
    form = r"\*\*\d minutes?\.\*\*( Extra\.)?\n\n\*\*Say:\*\* .+\n\n\*\*Ask:\*\* .+"
    for one, slide in zip(notes, slides(lecture).values(), strict=True):
        needed = len(getattr(slide.explorer, "lines", [])) + 3 * bool(slide.prediction)
        assert re.fullmatch(form, one.text, re.S) and one.minutes >= needed, one.heading
        assert one.is_extra == slide.markdown.startswith("## Extra: ")
    assert 45 <= sum(one.minutes for one in notes if not one.is_extra) <= 50
    # The extra slides come last, so no other slide can need a definition from one of them.
    assert [one.is_extra for one in notes] == sorted(one.is_extra for one in notes)


@pytest.mark.parametrize("length", [50, 75])
def test_the_plans_for_a_single_class_add_up(length):
    manual = (NOTEBOOKS.parent / "docs" / "teaching.md").read_text("utf-8")
    row = re.search(rf"^\| {length} minutes \| (.*?) \| (.*?) \| (\d+) \|", manual, re.M)
    minutes = 0
    for lecture, listed in ((TWO, row[1]), (SWAP, row[2])):
        for first, last in re.findall(r"(\d+)(?: to (\d+))?", listed):
            minutes += sum(
                one.minutes for one in notes_of(lecture)[int(first) - 1 : int(last or first)]
            )
    assert length - 5 <= minutes == int(row[3]) <= length


@each_lecture
def test_the_notes_of_a_vote_give_its_answer(lecture):
    for slide in slides(lecture).values():
        told = re.findall(r"the answer is \((.)\)", slide.notes)
        asked = slide.prediction
        if slide is slides(TWO)["new-first-job"]:  # its answer depends on the instructor's jobs
            asked = None
        assert told == (["abc"[list(asked.reasons).index(asked.answer)]] if asked else [])


def write_notebook(path, *cells):
    made = [
        nbformat.v4.new_markdown_cell(text, metadata={"slideshow": {"slide_type": kind}})
        for kind, text in cells
    ]
    nbformat.write(nbformat.v4.new_notebook(cells=made), path)
    return path


def test_an_instructors_own_notes_print_as_text_with_a_clock(tmp_path):
    path = write_notebook(
        tmp_path / "mine.ipynb",
        ("slide", "## <b>One</b>"),
        ("notes", "**3 minutes.**\n\n<script>x</script> and 9 minutes more"),
        ("slide", "## Two"),
        ("notes", "No minutes here."),
    )
    html = notes_page(path)
    assert "<script>" not in html and "&lt;b&gt;One" in html and "<b>3 minutes.</b>" in html
    assert re.findall(r"\d:\d\d", html) == ["0:00", "0:03"]


def test_notes_that_cannot_be_read_say_why(tmp_path):
    (tmp_path / "broken.ipynb").write_text("{")
    write_notebook(tmp_path / "plain.ipynb", ("slide", "# No notes"))
    causes = {"gone": "There is no notebook", "broken": "cannot be read", "plain": "has no cell"}
    for name, cause in causes.items():
        with pytest.raises(ShopError, match=cause):
            lectures.print_notes(tmp_path / f"{name}.ipynb")


def test_the_file_of_slides_has_an_instructors_edits_and_needs_nothing_else(tmp_path):
    def cell(make, source, kind="", **more):
        return make(source, metadata={"slideshow": {"slide_type": kind}}, **more)

    words, code = nbformat.v4.new_markdown_cell, nbformat.v4.new_code_cell
    plot = nbformat.v4.new_output("display_data", {"image/png": "UExPVA==", "text/plain": "<plot>"})
    (tmp_path / "our logo.png").write_bytes(b"LOGO")
    edited = [
        cell(words, "# Mine\n\n![logo](our%20logo.png) and $A_1 \\le B_2$", "slide"),
        cell(code, "%time x = 1\n" + cells(TWO)["first-cell"].source.replace("Atlas", "<b>Map")),
        cell(code, "explorers.working_rule(books).showing()"),
        cell(words, "A secret note.", "notes"),
        cell(words, "## A plot", "slide"),
        cell(code, "1 + 1", outputs=[plot]),
    ]
    nbformat.write(nbformat.v4.new_notebook(cells=edited), tmp_path / "mine.ipynb")
    html = slides_page(tmp_path / "mine.ipynb")
    assert re.findall('data-number="(.*?)"', html) == ["1", "2"] and html.count("<svg") == 5
    assert "&lt;b&gt;Map" in html and "<b>Map" not in html and "secret" not in html
    sources = re.findall(r'src="(.{1,26})', html)
    assert [source.split(";")[0] for source in sources] == [
        "data:image/png",
        "data:image/svg+xml",
        "data:image/png",
    ]

    edited.append(cell(code, "jobs_that_are_not_defined"))
    nbformat.write(nbformat.v4.new_notebook(cells=edited), tmp_path / "mine.ipynb")
    with pytest.raises(
        ShopError, match="begins “jobs_that_are_not_defined” stopped with NameError"
    ):
        slides_page(tmp_path / "mine.ipynb")


def test_a_lecture_records_nothing_and_going_back_undoes_a_vote(tmp_path, monkeypatch):
    renamed = shutil.copy(NOTEBOOKS / f"{TWO}.ipynb", tmp_path / "monday.ipynb")
    monkeypatch.setenv("JPY_SESSION_NAME", str(renamed))
    books = [(7, 3), (5, 1), (6, 7), (2, 5)]
    card = explorers.predict(lectures.new_first_job(books), explorers.beat_the_order(books))
    for presses in (0, 1):
        answer(card, "(a) 25")
        for _ in range(presses):
            card.step(+1)
        assert "You said" in page(card)
        card.step(-1)
        assert "You said" not in page(card) and not card.can_step(-1)
    assert list(tmp_path.iterdir()) == [renamed] and card.record.metadata() == {}
    assert read_hand_in(renamed).notebooks == ()
