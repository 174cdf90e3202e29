"""Made-up hand-ins. The sheets in them are worked without the library."""

from johnson_lib.exercises import mark_hand_ins
from johnson_lib.exercises.practice.problems import numbered_problem
from johnson_lib.work.entries import SheetWork, ShopData
from johnson_lib.work.hand_in import HandIn, NotebookWork
from johnson_lib.work.snapshot import Work

from ..practice.pupil import worked

PROBLEM = numbered_problem(1001)


def sheet(shop=PROBLEM, number=1001, history=(), **slip):
    return SheetWork(ShopData.of(shop), number, worked(shop, **slip), history)


def download(name, *sheets, **entries):
    work = Work(sheets={one.key: one for one in sheets}, **entries)
    return HandIn(name, (NotebookWork("practice.ipynb", work),)).as_bytes()


def hand_in(folder, files):
    for path, content in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_bytes(content)
    return folder


def rows_of(folder, files, homework=None):
    return {row["File"]: row for row in mark_hand_ins(hand_in(folder, files), homework).rows}
