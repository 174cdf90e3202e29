"""A different shop for each student, with the files to hand out and to mark by."""

import re
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import count
from os import PathLike
from pathlib import Path
from typing import Any

from ...errors import ShopError, ShopWarning
from ...shop import Shop
from ...support.markup import html_table, listed
from ...support.validation import as_list, counted
from .problem_pages import SEARCH, answer_page, document, key_page, needs_search, question_page
from .problem_shops import Traits, shop_with, whole_number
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
        return document(self.title, self._pages(question_page))

    def answers(self) -> str:
        """The worked answers as one self-contained HTML document, a page a student."""
        return document(f"{self.title}: answer key", self._pages(answer_page))

    def key(self) -> str:
        """The short key as one self-contained HTML document, a line a student."""
        return document(f"{self.title}: key", [key_page(self.students, self.shops)])

    def write(self, folder: Folder) -> tuple[Path, Path]:
        """Save the questions and the worked answers. No file is ever overwritten."""
        documents = {"questions": self.questions(), "answers": self.answers()}
        questions, answers = _write_new(folder, documents)
        return questions, answers

    def write_sheets(self, folder: Folder) -> tuple[Path, ...]:
        """Save a file for each student, which has their own sheet and nothing else."""
        documents = {}
        for number, page in enumerate(self._pages(question_page), 1):
            documents[_file_name(number, self.students[number - 1])] = document(self.title, [page])
        return _write_new(folder, documents)

    def write_key(self, folder: Folder) -> Path:
        """Save the short key."""
        return _write_new(folder, {"key": self.key()})[0]

    def _pages(self, page: Callable[[int, str, Shop], str]) -> list[str]:
        pairs = zip(self.students, self.shops, strict=True)
        return [page(number, student, shop) for number, (student, shop) in enumerate(pairs, 1)]

    def __repr__(self) -> str:
        return f"<ProblemSet for {counted(len(self.students), 'student')}>"

    def _repr_html_(self) -> str:
        rows = (
            [who, listed(shop.rows())] for who, shop in zip(self.students, self.shops, strict=True)
        )
        return html_table(f"{self.title}.", ["Student", "Jobs"], rows, len(self.shops))


def problem_set(
    seed: int | str,
    students: int | Iterable[str],
    *,
    machines: int = 2,
    jobs: int = 5,
    ties: bool | None = None,
    single_optimum: bool | None = None,
    theorem_2: bool | None = None,
    longest: int = 30,
    title: str = "Production schedules",
) -> ProblemSet:
    """Make a shop for each of `students`, a number or a list of names. Times run to `longest`.

    A sheet depends on the seed, the traits and its place in the list, and not on the name. A
    ShopWarning names the sheets that cannot be settled by hand.

    >>> problem_set(1954, students=3, jobs=4, ties=False)
    <ProblemSet for 3 students>
    """
    if isinstance(seed, bool) or not isinstance(seed, int | str):
        raise ShopError(f"The seed must be a whole number or some text, not {seed!r}.")
    traits = Traits(machines, jobs, ties, single_optimum, theorem_2, longest)
    named = isinstance(students, Iterable)
    names = tuple(map(str, as_list(students, "The students' names"))) if named else ()
    size = whole_number(len(names) if named else students, "The class size", 1, MOST_STUDENTS)
    shops: list[Shop] = []
    taken: set[tuple[Any, ...]] = set()
    for sheet in range(1, size + 1):
        shops.append(shop_with(traits, f"{seed}/{sheet}", taken))
        taken.add(tuple(sorted(shops[-1].rows())))
    names = names or tuple(f"Student {sheet}" for sheet in range(1, size + 1))
    sheets = ProblemSet(str(title), names, tuple(shops))
    if hard := sheets.needs_search:
        told = (
            f"On {len(hard):,} of {counted(size, 'sheet')} ({listed(hard, 6)}), {SEARCH} For "
            "sheets that the rule settles, pass theorem_2=True."
        )
        warnings.warn(told, ShopWarning, stacklevel=2)
    return sheets


def _file_name(number: int, student: str) -> str:
    words = re.findall(r"[^\W_]+", student[:_MOST_NAME_LETTERS])
    return "-".join([f"{number:02}", *words])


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
