"""Two students do all that they can in one folder. A plain model says what each must then see."""

import json
import os
import shutil
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from unittest.mock import patch

import pytest
from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from johnson_lib.work import backups, current, notebook_file, record
from johnson_lib.work.entries import PredictionWork, ProofWork, TableWork
from johnson_lib.work.notebook_file import saved_in
from johnson_lib.work.record import Record
from johnson_lib.work.saved_notebook import tasks_in

from .course_copy import download, load
from .desk import code_cell, write_notebook

ENTRIES = [
    PredictionWork().committed("7"),
    ProofWork(placed=("k",), checks=2),
    TableWork("", (("", "A"), ("x", "1"))),
]
TASKS = "your_own_jobs()"
TABLE = ENTRIES[2]
any_tab = st.integers(0, 11)


def deeds_in(work):
    return {*work.predictions, *work.proofs, *work.tables}


@dataclass
class Tab:
    """An open notebook. Each deed has a name of its own, which begins with the student's."""

    student: str
    path: Path
    deeds: set = field(default_factory=set)
    saved_deeds: set = field(default_factory=set)
    cleared: set = field(default_factory=set)
    kernel: dict = field(default_factory=dict)
    kernel_name: str = ""
    record: Record | None = None
    on_screen: dict = field(default_factory=dict)
    last_run_as: Path | None = None
    files_at_last_run: set = field(default_factory=set)

    def kernel_is_in_doubt(self):
        """It was renamed, and the kernel sees two files that it could now be running."""
        others = self.files_at_last_run - {self.last_run_as}
        could_be = set(self.path.parent.glob("*.ipynb")) - others
        return self.last_run_as not in (None, self.path) and len(could_be) > 1

    def run_all(self, may_be_asked=False):
        may_be_asked = may_be_asked or self.kernel_is_in_doubt()
        self.last_run_as, self.files_at_last_run = self.path, set(self.path.parent.glob("*.ipynb"))
        with (
            patch.dict(os.environ, JPY_SESSION_NAME=self.kernel_name),
            patch.object(current, "_records", self.kernel),
        ):
            self.record = current.current_record()
        if may_be_asked and deeds_in(self.record.work) != self.deeds:
            assert self.record.work.is_empty
            self.claim_own_work()
        self.draw()

    def claim_own_work(self):
        """The page asks about one work at a time."""
        while self.record.conflicts:
            offered = self.record.conflicts[0].work
            if deeds_in(offered) == self.deeds:
                return self.record.use(offered)
            self.record.decline(offered)
        pytest.fail(f"{self.student} was never asked about {self.deeds}.")

    def draw(self):
        self.on_screen = json.loads(json.dumps(self.record.metadata()))
        assert deeds_in(self.record.work) == self.deeds

    def reopen(self, may_be_asked=False):
        self.kernel, self.kernel_name, self.last_run_as = {}, str(self.path), None
        self.run_all(may_be_asked)

    def save(self, path=None):
        write_notebook(path or self.path, [code_cell(TASKS, [{"metadata": self.on_screen}])])
        if path is None:
            self.saved_deeds = set(self.deeds)


def fresh_copy(path):
    write_notebook(path, [code_cell(TASKS)])


@contextmanager
def full_disk():
    with patch.object(
        notebook_file.os, "replace", side_effect=OSError(28, "No space left on device")
    ):
        yield


class TwoStudents(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.root = Path(tempfile.mkdtemp())
        self.numbers, self.tabs, self.written_here = count(), [], set()
        self.overwritten = []  # work whose notebook is gone, so that anyone may be asked about it
        # Only its name links unsaved work to a notebook, so a blank copy with that name gets it.
        self.names_of_unsaved_work = set()
        self.home = self.new_machine()
        # The deeds have made-up names. Each one counts as work on the task of these notebooks.
        self.one_lesson = patch.object(record, "tasks_begun", lambda _: set(tasks_in(TASKS)))
        self.one_lesson.start()

    def teardown(self):
        self.one_lesson.stop()
        shutil.rmtree(self.root)

    def new_machine(self):
        return Path(tempfile.mkdtemp(dir=self.root))

    def new_name(self):
        return self.home / f"copy {next(self.numbers)}.ipynb"

    def tab(self, which):
        return self.tabs[which % len(self.tabs)]

    def open(self, student, path, deeds=(), saved=()):
        self.tabs.append(Tab(student, path, set(deeds), set(saved)))
        self.tabs[-1].reopen()

    def new_deed(self, tab, entry):
        deed = f"{tab.student} {next(self.numbers)}"
        tab.record.keep(deed, entry)
        tab.deeds.add(deed)
        tab.draw()
        return deed

    @initialize()
    def begin(self):
        for student in ("Ann", "Bo"):
            fresh_copy(path := self.new_name())
            self.open(student, path)

    @rule(which=any_tab, entry=st.sampled_from(ENTRIES))
    def work(self, which, entry):
        self.written_here.add(self.new_deed(self.tab(which), entry))

    @rule(which=any_tab, saves=st.booleans())
    def work_on_a_full_disk(self, which, saves):
        tab = self.tab(which)
        with full_disk():
            deed = self.new_deed(tab, ENTRIES[0])
            assert "No space left" in tab.record.troubles()[0]
            if saves:
                tab.save()
            tab.run_all()
        tab.run_all()
        assert tab.record.troubles() == []
        self.written_here.add(deed)

    @rule(which=any_tab)
    def save(self, which):
        self.tab(which).save()

    @rule(which=any_tab)
    def run_all(self, which):
        self.tab(which).run_all()

    @rule(which=any_tab)
    def kill_the_kernel(self, which):
        self.tab(which).reopen()

    def other_student(self, tab):
        return "Bo" if tab.student == "Ann" else "Ann"

    def open_blank(self, student, path, tab):
        """It must open empty, and must not be asked about the work of `tab`."""
        self.open(student, path)
        asked = (deeds_in(conflict.work) for conflict in self.tabs[-1].record.conflicts)
        assert tab.deeds not in asked or tab.deeds in self.overwritten

    @rule(which=any_tab, name_is_reused=st.booleans(), restart=st.booleans())
    def save_and_rename(self, which, name_is_reused, restart):
        tab = self.tab(which)
        tab.save()
        old, tab.path = tab.path, tab.path.rename(self.new_name())
        name_is_reused = name_is_reused and old not in self.names_of_unsaved_work
        if name_is_reused and len(self.tabs) < 5 and tab.deeds:
            fresh_copy(old)
            self.open_blank(self.other_student(tab), old, tab)
        if restart or not tab.deeds:
            tab.reopen()

    @precondition(lambda self: len(self.tabs) < 5)
    @rule(
        student=st.sampled_from(["Ann", "Bo"]),
        renamed=st.booleans(),
        copy_runs_first=st.booleans(),
        kernel_lives_on=st.booleans(),
    )
    def save_as_and_discard_and_another_takes_the_original(
        self, student, renamed, copy_runs_first, kernel_lives_on
    ):
        fresh_copy(original := self.new_name())
        self.open(student, original)
        tab = self.tabs[-1]
        self.work(len(self.tabs) - 1, TABLE)
        tab.path = self.new_name()
        tab.save()
        kernel = tab.kernel
        if copy_runs_first:
            tab.reopen()
        untouched = original.rename(self.new_name()) if renamed else original
        if kernel_lives_on:  # JupyterLab gives it to whoever opens the original next
            other = Tab(self.other_student(tab), untouched, kernel=kernel)
            other.kernel_name = str(original)
            other.run_all()
        self.open_blank(self.other_student(tab), untouched, tab)
        tab.reopen()

    @precondition(lambda self: len(self.tabs) < 4)
    @rule()
    def both_save_one_blank_notebook_as_their_own(self):
        fresh_copy(original := self.new_name())
        blank = Tab("", original)
        blank.reopen()
        for student in ("Ann", "Bo"):
            blank.save(path := self.new_name())
            self.open_blank(student, path, self.tabs[-1])
            self.work(len(self.tabs) - 1, TABLE)

    @rule(student=st.sampled_from(["Ann", "Bo"]))
    def rename_before_the_first_save_and_answer_once(self, student):
        fresh_copy(path := self.new_name())
        self.open(student, path)
        self.work(len(self.tabs) - 1, TABLE)
        tab = self.tabs.pop()
        tab.path = path.rename(self.new_name())
        tab.reopen(may_be_asked=True)
        tab.reopen()
        fresh_copy(path)
        Tab(self.other_student(tab), path).reopen()

    @rule(which=any_tab)
    def load_on_a_new_server_and_rename(self, which):
        tab, server = self.tab(which), self.new_machine()
        fresh_copy(path := server / tab.path.name)
        load(server, download(self.home, tab.path.name))
        renamed = path.rename(server / "renamed.ipynb")
        fresh_copy(path)
        Tab(self.other_student(tab), path).reopen()
        Tab(tab.student, renamed, tab.deeds).reopen()

    @precondition(lambda self: len(self.tabs) < 5)
    @rule(which=any_tab)
    def save_as(self, which):
        tab, path = self.tab(which), self.new_name()
        if not tab.saved_deeds:
            tab.save()  # or the work would move to the copy, which is the story with Discard
        tab.save(path)
        self.open(tab.student, path, tab.deeds, tab.deeds)

    @precondition(lambda self: len(self.tabs) < 5)
    @rule(which=any_tab)
    def run_an_earlier_download_beside_it(self, which):
        tab = self.tab(which)
        path = Path(shutil.copy(tab.path, self.new_name()))
        self.open(tab.student, path, tab.saved_deeds, tab.saved_deeds)

    @rule(which=any_tab, other=any_tab, restart=st.booleans())
    def upload_anothers_notebook_over_it(self, which, other, restart):
        tab, source = self.tab(which), self.tab(other)
        if tab.student == source.student:
            return
        had_work = bool(tab.deeds)
        if had_work and not source.saved_deeds:
            return  # A blank copy is the same file as this one before its save. See docs/work.md.
        self.overwritten.append(set(tab.deeds))
        # If another notebook has saved the same work, this looks just like a rename.
        has_a_twin = any(one is not tab and one.saved_deeds == tab.deeds for one in self.tabs)
        if had_work and not tab.saved_deeds:
            self.names_of_unsaved_work.add(tab.path)
        write_notebook(tab.path, json.loads(source.path.read_text())["cells"])
        tab.student, tab.cleared = source.student, set()
        tab.deeds, tab.saved_deeds = set(source.saved_deeds), set(source.saved_deeds)
        # A kernel finds its renamed file by the work in it, which this upload has replaced.
        tab.reopen() if restart or tab.last_run_as != tab.path else tab.run_all(has_a_twin)
        if had_work and not has_a_twin:
            assert tab.record.conflicts or tab.record.set_aside()

    @rule(which=any_tab)
    def say_that_other_work_is_not_mine(self, which):
        tab = self.tab(which)
        tab.run_all()
        for conflict in tab.record.conflicts:
            tab.record.decline(conflict.work)
        assert tab.record.conflicts == []
        tab.draw()

    @rule(which=any_tab, add=st.booleans())
    def claim_other_work(self, which, add):
        tab = self.tab(which)
        tab.run_all()
        for conflict in tab.record.conflicts[:1]:
            deeds = deeds_in(conflict.work)
            if all(deed.startswith(tab.student) for deed in deeds):
                (tab.record.combine if add else tab.record.use)(conflict.work)
                tab.deeds = tab.deeds | deeds if add else deeds
                tab.draw()

    @rule(which=any_tab, from_my_work=st.booleans())
    def start_afresh(self, which, from_my_work):
        tab = self.tab(which)
        if tab.kernel_is_in_doubt():
            tab.run_all()
        (Record(self.home, tab.path) if from_my_work else tab.record).start_afresh()
        tab.cleared, tab.deeds = tab.deeds, set()
        tab.run_all()

    @rule(which=any_tab)
    def undo(self, which):
        tab = self.tab(which)
        if tab.cleared and tab.cleared != tab.deeds:
            if tab.kernel_is_in_doubt():
                tab.run_all()
            (work,) = (work for work in tab.record.set_aside() if deeds_in(work) == tab.cleared)
            tab.record.use(work)
            tab.deeds, tab.cleared = tab.cleared, tab.deeds
            tab.draw()

    @rule(which=any_tab)
    def carry_the_notebook_alone(self, which):
        tab = self.tab(which)
        path = Path(shutil.copy(tab.path, self.new_machine()))
        Tab(tab.student, path, tab.saved_deeds).reopen()

    @rule(which=any_tab, meanwhile=st.booleans())
    def download_work_elsewhere_and_bring_it_back(self, which, meanwhile):
        tab, server = self.tab(which), self.new_machine()
        away = Tab(tab.student, server / tab.path.name, set(tab.deeds))
        fresh_copy(away.path)
        load(server, download(self.home, tab.path.name))
        away.reopen()
        deed = self.new_deed(away, ENTRIES[0])
        if meanwhile:
            self.work(which, ENTRIES[1])
        load(self.home, download(server, tab.path.name))
        self.written_here.add(deed)
        tab.saved_deeds = deeds_in(saved_in(tab.path).work)  # Load writes the notebook too
        if meanwhile:
            tab.run_all()
            assert away.deeds in [deeds_in(conflict.work) for conflict in tab.record.conflicts]
        else:
            tab.deeds.add(deed)
            tab.run_all()

    @invariant()
    def nothing_is_lost_or_mixed(self):
        in_the_backups = set()
        for file in (self.home / backups.FOLDER).glob("*"):
            if file.suffix == ".json":
                work = json.loads(file.read_text())["work"]
                deeds = {*work["predictions"], *work["proofs"], *work["tables"]}
                assert len({deed.split()[0] for deed in deeds}) <= 1
                in_the_backups |= deeds
        assert self.written_here <= in_the_backups


@pytest.mark.parametrize("stories", [12, pytest.param(200, marks=pytest.mark.full)])
def test_two_students_in_one_folder(stories):
    # Shrinking a story that writes files takes minutes, and a whole one is short enough to read.
    limits = settings(max_examples=stories, stateful_step_count=25, phases=[Phase.generate])
    run_state_machine_as_test(TwoStudents, settings=limits)


@pytest.mark.parametrize("reply", ["use", "combine", "decline"])
def test_nobody_else_is_asked_about_loaded_work_that_its_student_has_answered_for(reply):
    story = TwoStudents()
    try:
        story.begin()
        story.download_work_elsewhere_and_bring_it_back(which=0, meanwhile=True)
        ann = story.tabs[0]
        (loaded,) = ann.record.conflicts
        getattr(ann.record, reply)(loaded.work)
        ann.deeds = deeds_in(ann.record.work)
        ann.draw()
        story.save_and_rename(which=0, name_is_reused=True, restart=True)
        assert story.tabs[-1].student == "Bo" and story.tabs[-1].record.conflicts == []
    finally:
        story.teardown()


@pytest.mark.parametrize("later", ["started afresh", "worked on"])
def test_a_kernel_in_doubt_offers_work_even_if_another_copy_grew_from_it(later):
    story = TwoStudents()
    try:
        story.begin()
        story.work(which=1, entry=TABLE)
        story.save_as(which=1)
        story.save_and_rename(which=2, name_is_reused=False, restart=False)
        if later == "started afresh":
            story.start_afresh(which=1, from_my_work=False)
        else:
            story.work(which=1, entry=TABLE)
        story.save_and_rename(which=1, name_is_reused=False, restart=True)
        copy = story.tabs[2]
        assert copy.kernel_is_in_doubt()
        copy.run_all()
        assert copy.record.path == copy.path and len(deeds_in(copy.record.work)) == 1
    finally:
        story.teardown()


@pytest.mark.parametrize("has_unsaved_work", [True, False])
def test_a_kernel_with_two_possible_new_names_asks_and_leaves_the_old_name(has_unsaved_work):
    story = TwoStudents()
    try:
        story.begin()
        story.work(which=0, entry=TABLE)
        story.save(which=0)
        story.run_an_earlier_download_beside_it(which=0)
        story.save_and_rename(which=2, name_is_reused=True, restart=False)
        story.save_and_rename(which=0, name_is_reused=False, restart=False)
        ann, bo = story.tabs[2:]
        if has_unsaved_work:
            story.work(which=2, entry=TABLE)
        ann.run_all()
        story.work(which=2, entry=TABLE)
        bo.reopen()
        assert len(deeds_in(ann.record.work)) == 2 + has_unsaved_work and bo.record.work.is_empty
    finally:
        story.teardown()
