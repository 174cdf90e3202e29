"""The lessons that an instructor sets as homework, beside the sheet."""

import re
from collections.abc import Iterable

from ...errors import ShopError
from ...support.validation import as_list
from ...work import course
from ...work.course import Lesson


def set_lessons(wanted: Iterable[int | str]) -> tuple[Lesson, ...]:
    """The lessons for numbers such as 4 or "04", or for names such as "04_interchange.ipynb"."""
    items = [wanted] if isinstance(wanted, int | str) else as_list(wanted, "The lessons")
    if not items:
        return ()
    by_number = {
        int(found[1]): lesson
        for lesson in course.lessons()
        if (found := re.match(r"(\d+)\. ", lesson.title))
    }
    numbers = set()
    for item in items:
        found = re.fullmatch(r"(\d{1,3})(_[\w.]+)?", str(item).strip())
        if not found or int(found[1]) not in by_number:
            choices = ", ".join(map(str, by_number))
            raise ShopError(f"There is no lesson {item!r}. Give a list of numbers from {choices}.")
        numbers.add(int(found[1]))
    return tuple(by_number[number] for number in sorted(numbers))
