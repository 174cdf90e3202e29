"""A different shop for each student, with the files to hand out and to mark by."""

import re
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from html import escape
from itertools import count
from os import PathLike
from pathlib import Path
from typing import Any

from ...errors import ShopError, ShopWarning
from ...shop import Shop
from ...support.markup import MOST_ROWS, html_block, html_table, listed
from ...support.validation import as_list, counted
from ...work.course import Lesson
from .problem_pages import SEARCH, answer_page, document, key_page, needs_search, question_page
from .problem_shops import Traits, shop_with, whole_number
from .rosters import Roster, is_roster, read_roster
from .set_lessons import set_lessons
from .sheet_codes import code_for

MOST_STUDENTS = 1000
_MOST_NAME_LETTERS = 40  # in a file's name

Folder = str | PathLike[str]


@dataclass(frozen=True, repr=False)
class ProblemSet:
    """A sheet for each student of a class: `shops[i]` is for `students[i]`."""

    title: str
    students: tuple[str, ...]
    shops: tuple[Shop, ...]
    roster: Roster = field(default_factory=Roster, hash=False)
    lessons: tuple[Lesson, ...] = field(default=(), hash=False)

    @property
    def ids(self) -> tuple[str, ...]:
        """Each student's id in the roster. It is "" for a student who has none."""
        return self.roster.ids or ("",) * len(self.students)

    @property
    def labels(self) -> tuple[str, ...]:
        """Each student's name with their id, which tells namesakes apart."""
        pairs = zip(self.students, self.ids, strict=True)
        return tuple(f"{name} ({its_id})" if its_id else name for name, its_id in pairs)

    @property
    def needs_search(self) -> tuple[str, ...]:
        """The students whose sheets cannot be settled by hand."""
        pairs = zip(self.students, self.shops, strict=True)
        return tuple(student for student, shop in pairs if needs_search(shop))

    @property
    def codes(self) -> tuple[str, ...]:
        """For each student, the code that opens their sheet in Practice. None holds the seed."""
        return tuple(code_for(number, shop) for number, shop in enumerate(self.shops, 1))

    def questions(self) -> str:
        """The question sheet as one self-contained HTML document, a page a student."""
        return document(self.title, self._question_pages())

    def answers(self) -> str:
        """The worked answers as one self-contained HTML document, a page a student."""
        return document(f"{self.title}: answer key", self._pages(answer_page))

    def key(self) -> str:
        """The short key as one self-contained HTML document, a line a student."""
        return document(f"{self.title}: key", [key_page(self.labels, self.shops)])

    def write(self, folder: Folder) -> tuple[Path, Path]:
        """Save the questions and the worked answers. No file is ever overwritten."""
        documents = {"questions": self.questions(), "answers": self.answers()}
        questions, answers = _write_new(folder, documents)
        return questions, answers

    def write_sheets(self, folder: Folder) -> tuple[Path, ...]:
        """Save a file for each student, which has their own sheet and nothing else."""
        documents = {}
        for number, page in enumerate(self._question_pages(), 1):
            name = file_name(f"{number:02}", self.students[number - 1], self.ids[number - 1])
            documents[name] = document(self.title, [page])
        return _write_new(folder, documents)

    def write_key(self, folder: Folder) -> Path:
        """Save the short key."""
        return _write_new(folder, {"key": self.key()})[0]

    def _question_pages(self) -> list[str]:
        return self._pages(partial(question_page, lessons=self.lessons))

    def _pages(self, page: Callable[[int, str, Shop], str]) -> list[str]:
        pairs = zip(self.labels, self.shops, strict=True)
        return [page(number, student, shop) for number, (student, shop) in enumerate(pairs, 1)]

    def __repr__(self) -> str:
        return f"<ProblemSet for {counted(len(self.students), 'student')}>"

    def _repr_html_(self) -> str:
        rows = (
            [who, listed(shop.rows())] for who, shop in zip(self.labels, self.shops, strict=True)
        )
        size = len(self.shops)
        most_rows = size if self.roster.names else MOST_ROWS  # so that the roster can be checked
        caption = f"{self.title}, for {counted(size, 'student')}."
        notes = list(self.roster.notes)
        if self.roster.names and not self.roster.id_columns:
            notes.append("I found no column of ids, so students will be known by their names.")
        if self.lessons:
            notes.append(f"Lessons set: {'; '.join(lesson.title for lesson in self.lessons)}.")
        table = html_table(caption, ["Student", "Jobs"], rows, size, most_rows)
        return table + "".join(html_block(f"<p>{escape(note)}</p>") for note in notes)


def problem_set(
    seed: int | str,
    students: int | Iterable[str] | PathLike[str],
    *,
    machines: int = 2,
    jobs: int = 5,
    ties: bool | None = None,
    single_optimum: bool | None = None,
    theorem_2: bool | None = None,
    longest: int = 30,
    title: str = "Production schedules",
    lessons: Iterable[int | str] = (),
) -> ProblemSet:
    """Make a shop for each student, with times from 1 to `longest`.

    `students` is a number, a list of names, or a roster: the path of a CSV or xlsx file, or a
    DataFrame. `lessons` has the numbers of the lessons that are part of the homework.

    A sheet depends on the seed, the traits and its place in the list, and not on the name. A
    ShopWarning names the sheets that cannot be settled by hand.

    >>> problem_set(1954, students=3, jobs=4, ties=False)
    <ProblemSet for 3 students>
    """
    if isinstance(seed, bool) or not isinstance(seed, int | str):
        raise ShopError(f"The seed must be a whole number or some text, not {seed!r}.")
    traits = Traits(machines, jobs, ties, single_optimum, theorem_2, longest)
    roster = read_roster(students) if is_roster(students) else Roster()
    students = roster.names or students
    named = isinstance(students, Iterable)
    names = tuple(map(str, as_list(students, "The students' names"))) if named else ()
    size = whole_number(len(names) if named else students, "The class size", 1, MOST_STUDENTS)
    shops: list[Shop] = []
    taken: set[tuple[Any, ...]] = set()
    for sheet in range(1, size + 1):
        shops.append(shop_with(traits, f"{seed}/{sheet}", taken))
        taken.add(tuple(sorted(shops[-1].rows())))
    names = names or tuple(f"Student {sheet}" for sheet in range(1, size + 1))
    sheets = ProblemSet(str(title), names, tuple(shops), roster, set_lessons(lessons))
    if hard := sheets.needs_search:
        told = (
            f"On {len(hard):,} of {counted(size, 'sheet')} ({listed(hard, 6)}), {SEARCH} For "
            "sheets that the rule settles, pass theorem_2=True."
        )
        warnings.warn(told, ShopWarning, stacklevel=2)
    return sheets


def file_name(*parts: str) -> str:
    """A name that any system allows, from the letters and digits of the parts."""
    words = (re.findall(r"[^\W_]+", part[:_MOST_NAME_LETTERS]) for part in parts)
    return "-".join(word for some in words for word in some)


def _write_new(folder: Folder, documents: Mapping[str, str]) -> tuple[Path, ...]:
    """Save HTML documents by name. If other files have any of the names, all are numbered."""
    try:
        Path(folder).mkdir(parents=True, exist_ok=True)
        for copy in count(1):
            suffix = f"-{copy}.html" if copy > 1 else ".html"
            files = {Path(folder, name + suffix): text.encode() for name, text in documents.items()}
            new = [path for path in files if not path.exists()]
            if all(path in new or path.read_bytes() == text for path, text in files.items()):
                break
        for path in new:
            with path.open("xb") as file:
                file.write(files[path])
    except OSError as error:
        raise ShopError(f"Could not write to {folder}: {error.strerror}.") from None
    return tuple(files)
