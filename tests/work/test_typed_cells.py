"""Download and Load carry all that a student typed, and never put an older text over a newer."""

import json

import nbformat
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from johnson_lib.work.portfolio import OLD_FILES

from .course_copy import EXERCISE, LESSON, CourseCopy, download, small_lesson

GOOD = 'left = 4\nright = 3\ncheck("4.1", left, right)'
BAD = GOOD.replace("check(", "left = 9\ncheck(")
FIXES = {"a deleted line": (BAD, GOOD), "an indent": (f"if 1:\n{GOOD}", f"if 1:\n {GOOD}")}


@pytest.fixture
def home(tmp_path):
    return CourseCopy(tmp_path / "home")


@pytest.fixture
def binder(tmp_path):
    return CourseCopy(tmp_path / "binder")


@pytest.mark.parametrize("fix", FIXES)
def test_last_weeks_file_does_not_undo_a_fix(home, fix):
    before, after = FIXES[fix]
    home.type(before)
    last_week = home.download()
    home.type(after)
    saved = home.path.read_bytes()
    (loaded,) = home.load(last_week)
    assert home.path.read_bytes() == saved and loaded.left_out == [before]


@pytest.mark.parametrize("fix", FIXES)
@pytest.mark.parametrize("fixed_where_it_was_typed", [True, False])
def test_a_fix_arrives_and_the_old_file_is_kept(home, binder, fix, fixed_where_it_was_typed):
    before, after = FIXES[fix]
    home.type(before)
    binder.load(home.download())
    here, there = (home, binder) if fixed_where_it_was_typed else (binder, home)
    here.type(after)
    (loaded,) = there.load(here.download())
    assert there.source() == after and loaded.left_out == [before]
    (old,) = (there.folder / OLD_FILES).iterdir()
    assert json.dumps(before.splitlines()[0])[1:-1] in old.read_text("utf-8")


def test_two_texts_of_unknown_age_are_both_kept_and_only_one_runs(home, binder):
    home.type(GOOD)
    binder.type(BAD)
    for _ in range(2):
        home.load(binder.download())
    cells = home.cells()
    at = [cell.id for cell in cells].index(EXERCISE)
    assert cells[at].source == GOOD and len(cells) == len(binder.cells()) + 1
    assert cells[at + 1].kind == "markdown" and BAD in cells[at + 1].source


@pytest.mark.parametrize(
    "answer", ['check("4.1", 4, 3)', 'def f(renamed):\n    return ...\ncheck("4.1", f(1), 3)']
)
def test_any_answer_replaces_our_template(home, binder, answer):
    home.type(answer)
    binder.load(home.download())
    assert binder.source() == answer


def test_cells_that_were_added_come_back_in_their_places(home, binder):
    home.type("def shorter(a, b):\n    return min(a, b)", "helper")
    home.type("My notes on ```the``` test.", "notes", above="helper", kind="markdown")
    home.type("# My title", "top", above="04-01", kind="markdown")
    home.type('check("4.1", shorter(7, 4), 3)')
    binder.load(home.download())
    assert [(cell.id, cell.kind, cell.source) for cell in binder.cells()] == [
        (cell.id, cell.kind, cell.source) for cell in home.cells()
    ]
    nbformat.validate(nbformat.read(binder.path, 4))


def test_a_notebook_of_ones_own_is_made_again_and_a_strangers_is_not_carried(home, binder):
    for name, code in (("mine", 'check("4.1", 4, 3)'), ("chemistry", "print(1)")):
        cells = [nbformat.v4.new_markdown_cell("# Notes"), nbformat.v4.new_code_cell(code)]
        nbformat.write(nbformat.v4.new_notebook(cells=cells), home.folder / f"{name}.ipynb")
    binder.load(home.download())
    assert sorted(path.name for path in binder.folder.glob("*.ipynb")) == [LESSON, "mine.ipynb"]
    made = nbformat.read(binder.folder / "mine.ipynb", 4)
    assert [cell.source for cell in made.cells] == ["# Notes", 'check("4.1", 4, 3)']


LINES = st.lists(st.sampled_from(["a = 1", " a = 1", "b = 2", "", "```"]), min_size=1, max_size=3)
STEPS = st.tuples(
    st.sampled_from(["type", "type", "download", "load", "load"]),
    st.sampled_from([0, 1]),
    st.sampled_from([EXERCISE, "helper"]),
    LINES,
    st.integers(0, 9),
)


@settings(max_examples=60)
@given(st.lists(STEPS, min_size=4, max_size=14))
def test_no_edits_downloads_and_loads_lose_typed_text(tmp_path_factory, steps):
    """Only the student may drop a text, by typing over it. Load then shows it, and keeps it."""
    root = tmp_path_factory.mktemp("servers")
    servers, files, typed_over = [CourseCopy(root / "a"), CourseCopy(root / "b")], [], set()

    def texts(server):
        return {cell.source for cell in server.cells() if cell.source.startswith("# mine")}

    for step, which, cell_id, lines, pick in steps:
        server = servers[which]
        if step == "type":
            typed_over |= {cell.source for cell in server.cells() if cell.id == cell_id}
            server.type("\n".join([f"# mine, in {cell_id}", *lines, "# end"]), cell_id)
        elif step == "download" or not files:
            files.append((server.download(), texts(server)))
        else:
            content, in_the_file = files[pick % len(files)]
            before = texts(server)
            shown = [text for loaded in server.load(content) for text in loaded.left_out]
            whole = "\n".join(cell.source for cell in server.cells())
            for text in before | in_the_file:
                assert text in whole or (text in typed_over and text in shown)
            ids = [cell.id for cell in server.cells()]
            assert len(ids) == len(set(ids))


def test_an_earlier_text_that_was_typed_again_is_not_replaced(home, binder):
    home.type(GOOD)
    binder.load(home.download())
    binder.type(BAD)
    from_binder = binder.download()
    home.type(f"{GOOD}  # another idea")
    home.download()
    home.type(GOOD)
    home.load(from_binder)
    assert home.source() == GOOD and any(BAD in cell.source for cell in home.cells())


@pytest.mark.parametrize("where", ["here", "renamed", "on a new server"])
def test_going_back_to_an_earlier_text_outlasts_a_load(home, binder, where):
    home.work()
    for text in (GOOD, BAD):
        home.type(text)
        file = home.download()
    server = binder if where == "on a new server" else home
    server.type(GOOD)
    if where == "renamed":
        server.rename("mine.ipynb")
    server.load(file)
    assert server.source() == GOOD and any(BAD in cell.source for cell in server.cells())


@pytest.mark.parametrize("name_is_reused", [True, False])
def test_load_and_the_history_follow_a_rename(home, binder, name_is_reused):
    home.work()
    home.type(BAD)
    binder.load(home.download())
    binder.type(GOOD)
    home.rename("mine.ipynb")
    if name_is_reused:
        (home.folder / LESSON).write_bytes(small_lesson())
    (loaded,) = home.load(binder.download())
    assert loaded.name == "mine.ipynb" and home.source() == GOOD
    others = [path.read_bytes() for path in home.folder.glob("*.ipynb") if path != home.path]
    assert others == [small_lesson()] * name_is_reused


def test_the_next_notebook_with_an_old_name_has_no_history(home, binder):
    home.work()
    home.type(GOOD)
    binder.load(home.download())
    home.rename("ann.ipynb")
    home.path = home.folder / LESSON
    home.path.write_bytes(small_lesson())
    home.type(BAD)
    binder.load(download(home.folder, LESSON))
    assert binder.source() == GOOD


def test_cells_with_the_same_text_are_all_carried(home, binder):
    for cell_id in ("draft", "draft again", EXERCISE):
        home.type(GOOD, cell_id)
    for _ in range(2):
        binder.load(home.download())
        assert [cell.source for cell in binder.cells()] == [cell.source for cell in home.cells()]


def test_a_note_that_was_edited_does_not_share_its_id_with_the_next(home, binder):
    home.type(GOOD)
    binder.type(BAD)
    home.load(binder.download())
    (note,) = (cell for cell in home.cells() if BAD in cell.source)
    home.type("I have read this.", note.id)
    home.load(binder.download())
    assert len({cell.id for cell in home.cells()}) == len(binder.cells()) + 2
