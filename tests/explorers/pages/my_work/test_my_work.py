"""The page My work, used through its widgets, in a copy of the course."""

import json
import re
import shutil
from dataclasses import replace
from html import unescape
from pathlib import Path

import ipywidgets as widgets
import pytest

from johnson_lib import explorers
from johnson_lib.charts.results_map import course_map_scene
from johnson_lib.course_files import copies
from johnson_lib.exercises import check, mark_hand_ins
from johnson_lib.exercises.proofs import PROOFS
from johnson_lib.exercises.proofs.attempts import model_attempt
from johnson_lib.explorers.widgets.panel import Panel
from johnson_lib.support.limits import MOST_UPLOAD_BYTES
from johnson_lib.work import course, newer_lessons
from johnson_lib.work.course import lessons
from johnson_lib.work.current import current_record
from johnson_lib.work.entries import PredictionWork, ProofWork, WholeProof
from johnson_lib.work.hand_in import HandIn, NotebookWork, parse_hand_in, read_hand_in
from johnson_lib.work.portfolio import Portfolio
from johnson_lib.work.record import Record, metadata_for
from johnson_lib.work.saved_notebook import SAVED_AS, Answer
from johnson_lib.work.snapshot import Work
from tools.refresh import NOTEBOOKS

from ....charts.legibility import faults
from ....work.desk import answer, restart_kernel, tick
from ...driving import all_of, control, drawn, page

LESSON = "04_interchange.ipynb"
WHOLE = model_attempt(PROOFS["Theorem 1"])
TYPED = 'left = 4  # <b>mine</b>\nright = 3\ncheck("4.1", left, right)'


class Server:
    def __init__(self, folder, monkeypatch):
        self.folder, self._monkeypatch = folder, monkeypatch
        folder.mkdir()
        for name in (LESSON, "my_work.ipynb"):
            shutil.copy(NOTEBOOKS / name, folder)

    def run(self, name=LESSON):
        restart_kernel()
        self._monkeypatch.setenv("JPY_SESSION_NAME", str(self.folder / name))
        return current_record()

    def my_work(self, student=""):
        self.run("my_work.ipynb")
        made = explorers.my_work()
        if student:
            (box,) = (panel for panel in all_of(Panel, made) if "Your name" in panel.value)
            box.act("write", {"student": student})
        return made

    def type_answer(self, code, name=LESSON):
        """Type into exercise 4.1, run it and save."""
        notebook = json.loads((self.folder / name).read_text("utf-8"))
        (cell,) = (cell for cell in notebook["cells"] if '"4.1"' in "".join(cell["source"]))
        names = {"check": check}
        self.run(name)
        exec(code.replace("check(", "verdict = check("), names)
        data, metadata = names["verdict"]._repr_mimebundle_()
        cell.update(source=code, outputs=[{"data": data, "metadata": metadata}])
        (self.folder / name).write_text(json.dumps(notebook))
        tick(self.folder / name)

    def code(self, name=LESSON):
        return read_hand_in(self.folder / name).notebooks[0].answers["4.1"].code

    def files(self):
        return {
            path: path.read_bytes() for path in self.folder.parent.rglob("*.*") if path.is_file()
        }


@pytest.fixture
def old(notebook, monkeypatch):
    return Server(notebook.parent / "old", monkeypatch)


@pytest.fixture
def new(notebook, monkeypatch):
    return Server(notebook.parent / "new", monkeypatch)


def whole_page(my_work):
    outputs = (shown.outputs[0]["data"]["text/html"] for shown in all_of(widgets.Output, my_work))
    return page(my_work) + "".join(outputs)


def words(my_work):
    return unescape(re.sub("<[^>]*>", "", whole_page(my_work)))


def download(my_work):
    button, sent = control(my_work, "Download my work"), []
    button.send = lambda about, parts: sent.append(parts[0])
    button._handle_custom_msg({"id": "1"}, [])
    return sent[0]


def load(my_work, content):
    parts = [] if content is None else [content]
    control(my_work, "Load")._handle_custom_msg({"name": "<i>.json"}, parts)
    return words(my_work)


def test_it_shows_what_is_done_and_what_comes_next(old):
    assert 'href="00_start_here.ipynb"' in whole_page(old.my_work()).split("Next:")[1][:200]
    record = old.run()
    record.keep("another pair", PredictionWork().committed("7"))
    record.keep("a longer first job", PredictionWork().revealed())
    record.keep("From (I) to (II)", model_attempt(PROOFS["From (I) to (II)"]))
    record.keep("Theorem 1", ProofWork(placed=("a",)))
    check("4.1", 4, 3)
    check("4.2", [(1, 2), (2, 1)])
    (old.folder / LESSON).rename(old.folder / "my #4.ipynb")
    my_work = old.my_work()
    answer(my_work, "Yes, bring it here")
    for line in (
        "✓ Predict: another pair",
        "○ Predict: a longer first job (you saw the answer first",
        "✓ Prove: From (I) to (II) (unaided, 1 check)",
        "○ Prove: Theorem 1 (begun)",
        "✓ Exercise 4.1",
        "○ Exercise 4.2 (begun)",
        "Next: Predict: the number of swaps, in 4. The interchange",
    ):
        assert line in words(my_work)
    assert re.search(
        r"core course: 1 of \d+ predictions, 1 of \d+ proofs, 1 of \d+ ex", repr(my_work)
    )
    assert [label for label in drawn(my_work) if label[0] == "✓"] == ["✓ The swap test"]
    assert 'href="my%20%234.ipynb"' in whole_page(my_work)


def test_the_counts_of_proofs_agree_with_the_map(old):
    for name, proof in PROOFS.items():
        old.run().keep(name, model_attempt(proof))
    my_work = old.my_work()
    counts = re.findall(r"(\d+) of (\d+) proofs", repr(my_work))
    ticks = [label for label in drawn(my_work) if label[0] == "✓"]
    assert all(done == total for done, total in counts) and len(counts) == 2
    assert sum(int(done) for done, _ in counts) == len(ticks)
    scene = course_map_scene(set(PROOFS))
    assert f"{len(ticks)} of {len(ticks)}" in scene.description and faults(scene) == []


@pytest.mark.parametrize(
    ("card", "made"),
    [
        (PredictionWork().revealed(), 0),
        (PredictionWork().revealed().committed("7"), 0),
        (PredictionWork().committed("wrong").revealed(), 1),
    ],
)
def test_the_student_and_the_instructor_count_the_same(old, tmp_path, card, made):
    old.run().keep("another pair", card)
    old.run().keep("Theorem 1", ProofWork(finished=WholeProof(checks=1)))  # a tick with no proof
    my_work = old.my_work()
    (tmp_path / "class").mkdir()
    (tmp_path / "class" / "a.json").write_bytes(download(my_work))
    (row,) = mark_hand_ins(tmp_path / "class").rows
    assert (row["Predictions made"], row["Proofs rebuilt"]) == (made, 0)
    assert re.search(rf"core course: {made} of \d+ predictions, 0 of", repr(my_work))


@pytest.mark.parametrize("name", [LESSON, "Ann's <b>4.ipynb"])
def test_one_file_brings_it_all_to_a_new_server(old, new, name):
    (old.folder / LESSON).rename(old.folder / name)
    old.type_answer(TYPED, name)
    old.run(name).keep("Theorem 1", WHOLE)
    file = download(old.my_work("<b>Ann</b>"))
    assert parse_hand_in(file, "").name == "<b>Ann</b>"
    my_work = new.my_work()
    assert "is back: 1 proof, 1 exercise" in load(my_work, file)
    assert new.code(name) == TYPED and "✓ Theorem 1" in drawn(my_work)
    record = new.run(name)
    assert record.work.proofs == {"Theorem 1": WHOLE} and record.conflicts == []
    assert "The work of <b>Ann</b>." in repr(new.my_work())
    for html in (whole_page(my_work), my_work.still()[0]["text/html"]):
        assert not re.search("<b>(Ann<|4|mine)", html)
    before = new.files()
    assert "the same or newer" in load(my_work, file) and new.files() == before


def test_loading_never_overwrites_newer_work(old):
    old.type_answer(TYPED)
    file = download(old.my_work())
    old.type_answer(newer := TYPED.replace("= 4", "= 2 + 2"))
    old.run().keep("Theorem 1", WHOLE)
    my_work = old.my_work()
    told = load(my_work, file)
    assert "the same or newer" in told and "copy it from here" in told and TYPED in told
    assert old.code() == newer and "Theorem 1" in old.run().work.proofs
    assert "<b>mine" not in page(my_work)


def test_different_work_is_asked_about_and_a_first_commitment_stays_first(old, new):
    old.type_answer(TYPED)
    old.run().keep("another pair", PredictionWork().committed("wrong"))
    file = download(old.my_work())
    record = new.run()
    record.keep("another pair", PredictionWork().committed("right"))
    record.keep("Theorem 1", WHOLE)
    my_work = new.my_work()
    load(my_work, file)
    answer(my_work, "Load it anyway")
    assert "Is the other work yours?" in words(my_work)
    assert new.run().work == record.work
    answer(my_work, "Yes, add it to this")
    work = new.run().work
    assert work.predictions["another pair"].first == "wrong" and "Theorem 1" in work.proofs
    assert "other work" not in words(my_work)


def test_a_file_with_another_name_on_it_waits_for_a_yes(old, new):
    old.run().keep("Theorem 1", WHOLE)
    file, my_work = download(old.my_work("Ann")), new.my_work("Bo")
    assert "work of Ann, and the name on this page is Bo" in load(my_work, file)
    assert new.run().work.is_empty
    before = new.files()
    answer(my_work, "Leave it")
    assert new.files() == before and "Load it anyway" not in page(my_work)
    load(my_work, file)
    answer(my_work, "Load it anyway")
    assert new.run().work.proofs and "The work of Bo" in repr(my_work)


@pytest.mark.parametrize(("in_file", "on_page"), [("", ""), ("Ann", ""), ("", "Bo")])
def test_typed_cells_wait_for_a_yes_if_the_work_here_may_be_another_students(
    old, new, in_file, on_page
):
    old.type_answer(TYPED)
    file = download(old.my_work(in_file))
    new.run().keep("Theorem 1", WHOLE)
    my_work = new.my_work(on_page)
    before = new.files()
    assert f"different from the work in {LESSON}" in load(my_work, file)
    answer(my_work, "Leave it")
    assert new.files() == before
    load(my_work, file)
    answer(my_work, "Load it anyway")
    answer(my_work, "Yes, add it to this")
    assert new.code() == TYPED and new.run().work.proofs and new.run().work.exercises
    load(my_work, file)
    assert "Load it anyway" not in page(my_work)


def test_typed_cells_do_not_wait_if_both_names_agree(old, new):
    old.type_answer(TYPED)
    file = download(old.my_work("Ann"))
    new.run().keep("Theorem 1", WHOLE)
    assert "Is the other work yours?" in load(new.my_work("ann"), file)
    assert new.code() == TYPED


@pytest.mark.parametrize("begun_again", [True, False])
def test_load_restores_work_after_start_afresh_and_run_all(old, begun_again):
    old.type_answer(TYPED)
    old.run().keep("Theorem 1", WHOLE)
    file = download(old.my_work())
    old.run().start_afresh()
    old.type_answer(TYPED)
    if begun_again:
        old.run().keep("Theorem 1", ProofWork(placed=("a",)))
    assert "is back" in load(old.my_work(), file)
    assert old.run().work.proofs == {"Theorem 1": WHOLE}


def test_a_notebook_that_is_made_again_has_nobody_elses_outputs(old, new, monkeypatch):
    """In a clone the installed lesson is also the one that another student works in."""
    (old.folder / LESSON).rename(old.folder / "mine.ipynb")
    old.type_answer(TYPED, "mine.ipynb")
    file = download(old.my_work())
    bos = Work(version={"bo": 1}, proofs={"Bo's secret": WHOLE})
    used = json.loads((new.folder / LESSON).read_bytes())
    used["cells"][1]["outputs"][0]["metadata"] = metadata_for(bos)
    (new.folder / LESSON).write_text(json.dumps(used))
    for module in (copies, newer_lessons):
        monkeypatch.setattr(module, "course_folder", lambda: new.folder)
    load(new.my_work(), file)
    made = (new.folder / "mine.ipynb").read_text("utf-8")
    assert "The interchange" in made and "secret" not in made


@pytest.mark.parametrize(("large", "left_out"), [(0.5, []), (0.9, ["large.ipynb"])])
def test_pictures_that_would_make_a_download_too_large_are_left_out(old, large, left_out):
    for name, share in (("small.ipynb", 0.2), ("large.ipynb", large)):
        notebook = json.loads((NOTEBOOKS / LESSON).read_bytes())
        picture = {"a.png": {"image/png": "A" * int(share * MOST_UPLOAD_BYTES)}}
        photo = {"cell_type": "markdown", "source": "![](attachment:a.png)", "attachments": picture}
        notebook["cells"].append(photo)
        (old.folder / name).write_text(json.dumps(notebook))
    my_work = old.my_work()
    notebooks = parse_hand_in(download(my_work), "my-work.json").notebooks
    assert len(notebooks) == 2
    assert [one.name for one in notebooks if not one.cells[0].pictures] == left_out
    assert re.findall(r"pictures that you pasted into (\w+.ipynb)", words(my_work)) == left_out


def test_not_mine_is_remembered_after_a_rename(old):
    old.type_answer(TYPED)
    answer(old.my_work(), "Not mine: leave it out")
    (old.folder / LESSON).rename(old.folder / "bo.ipynb")
    shutil.copy(NOTEBOOKS / LESSON, old.folder)
    old.run().keep("Theorem 1", WHOLE)
    assert [one.name for one in parse_hand_in(download(old.my_work()), "").notebooks] == [LESSON]
    answer(old.my_work(), "Mine")
    assert len(parse_hand_in(download(old.my_work()), "").notebooks) == 2


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "utf-8-sig"])
def test_a_download_that_an_editor_saved_again_loads(old, new, encoding):
    old.type_answer(TYPED)
    load(new.my_work(), download(old.my_work()).decode().encode(encoding))
    assert new.code() == TYPED


@pytest.mark.parametrize("name", [LESSON, f"{LESSON}.txt", "04_interchange.txt"])
def test_loading_runs_nothing_and_takes_a_saved_notebook_too(old, new, name):
    old.type_answer(f"open('ran', 'w').close()\n{TYPED}")
    Path("ran").unlink()
    my_work = new.my_work()
    control(my_work, "Load")._handle_custom_msg(
        {"name": name}, [(old.folder / LESSON).read_bytes()]
    )
    assert new.code().startswith("open(") and not Path("ran").exists()
    assert new.run().work.exercises["4.1"].passed


def file_with(name=LESSON, **changes):
    work = Work(version={"a": 1}, proofs={"Theorem 1": WHOLE})
    notebook = NotebookWork(name, replace(work, **changes), {"4.1": Answer(TYPED)})
    return HandIn("", (notebook,)).as_bytes()


REFUSED = {
    "too large to send": (None, "is over 10 MB"),
    "too large": (b"{" + b" " * MOST_UPLOAD_BYTES, "is over 10 MB"),
    "empty": (b"", "is empty"),
    "a zip": (b"PK\x03\x04", "is neither a file from"),
    "other JSON": (b'{"name": "Ann"}', "is neither a file from"),
    "cut short": (file_with()[:-9], "is damaged"),
    "deep": (b'{"a":' * 100_000, "is damaged"),
    "a wrong type": (file_with(proofs={"Theorem 1": {"checks": "2"}}), "is damaged"),
    "no time": (file_with(changed_at=float("nan")), "is damaged"),
    "newer": (file_with(format=99), "newer release"),
    "a path": (file_with("../homework.ipynb"), "could not be in this folder"),
    "a program": (file_with("run.py"), "could not be in this folder"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_a_bad_file_is_refused_with_its_cause(new, kind):
    content, cause = REFUSED[kind]
    my_work, before = new.my_work(), new.files()
    assert re.search(f"I loaded nothing: .*{cause}", load(my_work, content))
    assert new.files() == before and "<i>" not in page(my_work)


def test_work_whose_notebook_is_unknown_waits_and_is_downloaded_again(new):
    work = Work(version={"a": 1}, proofs={"Our own lemma": WHOLE})
    file, my_work = HandIn("", (NotebookWork("ours.ipynb", work),)).as_bytes(), new.my_work()
    assert "Upload it" in load(my_work, file) and download(my_work) == file
    shutil.copy(new.folder / LESSON, new.folder / "ours.ipynb")
    assert new.run("ours.ipynb").work == work


def test_start_afresh_clears_one_notebook_and_can_be_undone_later(old):
    shutil.copy(old.folder / LESSON, old.folder / "bo.ipynb")
    old.run().keep("Theorem 1", WHOLE)
    old.run("bo.ipynb").keep("Lemma 1", WHOLE)
    answer(old.my_work(), "Start afresh")
    assert old.run().work.is_empty and old.run("bo.ipynb").work.proofs
    answer(old.my_work(), "Bring it back")
    assert old.run().work.proofs == {"Theorem 1": WHOLE}
    answer(old.my_work(), "Not mine: leave it out", which=1)
    (mine,) = parse_hand_in(download(old.my_work()), "").notebooks
    assert mine.name == LESSON


def test_every_lesson_is_listed_in_a_checkout_where_one_is_renamed(tmp_path, monkeypatch):
    released = sorted(path.name for path in NOTEBOOKS.glob("[0-9]*.ipynb"))
    assert [lesson.file for lesson in lessons()] == [*released, "practice.ipynb"]
    checkout = shutil.copytree(NOTEBOOKS, tmp_path / "checkout")
    shutil.copy(checkout / "00_start_here.ipynb", checkout / "a.ipynb")
    (checkout / LESSON).rename(checkout / "mine.ipynb")
    monkeypatch.setattr(course, "course_folder", lambda: checkout)
    released[released.index(LESSON)] = "mine.ipynb"
    assert [lesson.file for lesson in lessons()] == [*released, "practice.ipynb"]


def test_the_committed_notebooks_hold_no_work_and_no_id():
    for path in NOTEBOOKS.glob("*.ipynb"):
        assert SAVED_AS not in path.read_text("utf-8")


def test_a_fresh_course_has_nothing_to_download(tmp_path):
    for path in NOTEBOOKS.glob("*.ipynb"):
        shutil.copy(path, tmp_path)
    portfolio = Portfolio(Record(tmp_path))
    assert list(filter(None, map(portfolio.work_in, portfolio.records()))) == []


def refresh(my_work):
    control(my_work, "Refresh").click()


@pytest.mark.parametrize("press", [refresh, download])
def test_a_press_reads_each_file_once_and_sees_what_has_changed(old, monkeypatch, press):
    """In the site with no server, each reading of a notebook takes a twentieth of a second."""
    made = old.my_work()
    old.run().keep("Theorem 1", WHOLE)
    read, read_bytes = [], Path.read_bytes

    def counted(path):
        read.append(path)
        return read_bytes(path)

    monkeypatch.setattr(Path, "read_bytes", counted)
    press(made)
    (in_the_backups,) = (old.folder / ".my_work").glob("04_*.json")
    assert read.count(old.folder / LESSON) == read.count(in_the_backups) == 1
    assert "✓ Prove: Theorem 1" in words(made)
