"""Changes to an explorer, made one at a time, forward and back."""

from collections.abc import Sequence
from typing import Protocol

from .controls import Settings


class Adjustable(Protocol):
    """What a script needs of an explorer."""

    def settings(self) -> Settings: ...

    def checked(self, settings: Settings) -> Settings: ...

    def adjust(self, settings: Settings) -> None: ...


class Script:
    """The states that `changes` lead through, from the explorer's present one as `start` alters it.

    Each state has every setting, so a step also undoes whatever was moved by hand before it.
    """

    def __init__(
        self, explorer: Adjustable, changes: Sequence[Settings], start: Settings | None = None
    ) -> None:
        self.changes = changes
        self._explorer = explorer
        self.states: list[Settings] = [{**explorer.settings(), **explorer.checked(start or {})}]
        for change in changes:
            state = {**self.states[-1], **explorer.checked(change)}
            if state != self.states[-1]:  # or it would be a press that does nothing
                self.states.append(state)
        self._last_visited = 0

    @property
    def place(self) -> int:
        """The number of the state on the screen, or failing that of the one last visited."""
        now = self._explorer.settings()
        if now != self.states[self._last_visited] and now in self.states:
            return self.states.index(now)
        return self._last_visited

    @property
    def is_on_the_screen(self) -> bool:
        return self._explorer.settings() in self.states

    def go_to(self, place: int) -> None:
        self._last_visited = place
        self._explorer.adjust(self.states[place])

    def can_step(self, direction: int) -> bool:
        return 0 <= self.place + direction < len(self.states)

    def step(self, direction: int) -> None:
        self.go_to(self.place + direction)
