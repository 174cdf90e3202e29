"""Whether each student worked the sheet that a problem set gave them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable

from ..problem_sets.problem_sets import ProblemSet
from .one_hand_in import SheetMarks


class Roster:
    """A problem set's students, by their places in its list, counted from 0."""

    def __init__(self, problem_set: ProblemSet) -> None:
        self.students = problem_set.students
        self._place_by_times = {
            tuple(shop.rows()): place for place, shop in enumerate(problem_set.shops)
        }
        self._places_by_name: dict[tuple[str, ...], list[int]] = defaultdict(list)
        for place, student in enumerate(self.students):
            self._places_by_name[tuple(sorted(_words(student)))].append(place)

    def places_of(self, name: str, file: str) -> list[int]:
        """Whom a hand-in is from: by its name, or else by a name within that or its file's path.

        The order of a name's words does not matter. Namesakes all match.
        """
        for text in (name, file):
            words = _words(text)
            for length in range(len(words), 0, -1):
                runs = (words[at : at + length] for at in range(len(words) - length + 1))
                for run in runs:
                    if places := self._places_by_name.get(tuple(sorted(run))):
                        return places
        return []

    def worked(self, sheets: Iterable[SheetMarks]) -> dict[int, SheetMarks]:
        """The sheets that are from the set, by whose they are. They are known by their times."""
        found: dict[int, SheetMarks] = {}
        for sheet in sheets:
            place = self._place_by_times.get(tuple(sheet.shop.rows()))
            if place is not None and not (place in found and found[place].right):
                found[place] = sheet
        return found

    def verdict(self, places: list[int], worked: dict[int, SheetMarks]) -> tuple[str, list[str]]:
        """What became of the student's own sheet, and any notes on whose sheets they worked."""
        others = [
            f"Worked sheet {place + 1}, which is for {self.students[place]} ({sheet})."
            for place, sheet in worked.items()
            if place not in places
        ]
        if not places:
            return "not on the list", others
        own = [worked[place] for place in places if place in worked]
        if own:
            return str(own[0]), others
        return ("wrong sheet" if others else "not begun"), others


def _words(text: str) -> list[str]:
    """The runs of letters and of digits, with no case or accents, which platforms often drop."""
    bare = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall(r"\d+|[^\W\d_]+", "".join(bare).casefold())
