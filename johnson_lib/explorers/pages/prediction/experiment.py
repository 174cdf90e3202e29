"""The explorer under a question: is it the question's own, and has the change been made?"""

from collections.abc import Callable

import ipywidgets as widgets

from ....errors import ShopError
from ....exercises.predictions import Prediction
from ...controls import Settings
from ...explorer import Explorer
from ...script import Script


class Experiment:
    """Shows the `given` explorer. If that has other jobs, `make_own` gives the question's own.

    `on_change` is called after each change to the picture.
    """

    def __init__(
        self,
        asked: Prediction,
        given: Explorer,
        make_own: Callable[[], Explorer] | None,
        on_change: Callable[[], None],
    ) -> None:
        self._asked = asked
        self._make_own = make_own
        self._on_change = on_change
        self._given = self.explorer = given
        self._own: Explorer | None = None
        self._jobs = [tuple(job) for job in asked.jobs or given.shop.rows()]
        if not make_own:
            if not self._shows_the_jobs():
                raise ShopError(f"This question is about the jobs {self._jobs}, and no others.")
            given.checked({**asked.start, **asked.change})
        # From the question to its change. There is none until the explorer has had the right jobs.
        self.script = self._new_script()
        self.widget = widgets.VBox([given.widget]).add_class("jl-experiment")
        self._watchers = given.watchers
        self._watchers.append(self._changed)

    def _changed(self) -> None:
        self.script = self.script or self._new_script()
        self._on_change()

    def _shows_the_jobs(self) -> bool:
        return [tuple(job) for job in self.explorer.shop.rows()] == self._jobs

    def _new_script(self) -> Script | None:
        explorer, asked = self.explorer, self._asked
        has_the_controls = {*asked.start, *asked.change} <= set(explorer.settings())
        if not (has_the_controls and self._shows_the_jobs()):
            return None
        # The times and orders change at one press, and then the stepper goes a step at a time.
        at_once = dict(explorer.checked(asked.change))
        steps: list[Settings] = []
        if explorer.stepper and explorer.stepper.name in at_once:
            name = explorer.stepper.name
            first, last = asked.start.get(name, explorer.stepper.value), at_once.pop(name)
            if last <= first:
                raise ShopError(f"A change takes {name} on from {first}, and not to {last}.")
            steps = [{name: step} for step in range(first + 1, last + 1)]
        return Script(explorer, [at_once, *steps], asked.start)

    def _differences(self, state: Settings) -> set[str]:
        """The settings on the screen that are not as in `state`, of those that matter."""
        asked, now = self._asked, self.explorer.settings()
        matter = {*self.explorer.time_names, *asked.start, *asked.change}
        if not asked.jobs:  # it names no start, and so may rely on anything
            matter = set(now)
        return {name for name in matter if now[name] != state[name]}

    @property
    def is_made(self) -> bool:
        """Whether the screen shows the question's change. A stepper may have gone further."""
        if not (self.script and self._asked.change):
            return False
        goal, stepper = self.script.states[-1], self.explorer.stepper
        differences = self._differences(goal)
        if stepper and stepper.name in self._asked.change and stepper.value > goal[stepper.name]:
            differences.discard(stepper.name)
        return not differences

    def astray(self, making_the_change: bool) -> str:
        """What is not as the question has it: "jobs", some other "setting", or nothing.

        A slider passes other values on its way, which is no fault while `making_the_change`.
        """
        if not self.script:
            return "setting" if self._shows_the_jobs() else "jobs"
        on_the_way = any(not self._differences(state) for state in self.script.states)
        if on_the_way or self.is_made:
            return ""
        if making_the_change and not self._asked.change:  # any change may be the one meant
            return ""
        differences = self._differences(self.script.states[0])
        if making_the_change:
            differences -= set(self._asked.change)
        if differences & set(self.explorer.time_names):
            return "jobs"
        return "setting" if differences else ""

    def put_back(self) -> None:
        """Show the picture as the question has it."""
        self._own_script().go_to(0)

    def make_the_change(self) -> None:
        script = self._own_script()
        script.go_to(len(script.states) - 1)

    def can_step(self, direction: int) -> bool:
        """Whether a clicker has more of the change to make or to undo. Other jobs go first."""
        if not self.script:
            return direction > 0
        return 0 <= self._place(self.script) + direction < len(self.script.states)

    def step(self, direction: int) -> None:
        if self.script:
            self.script.go_to(self._place(self.script) + direction)
        else:
            self.put_back()

    def _place(self, script: Script) -> int:
        return len(script.states) - 1 if self.is_made else script.place

    def _own_script(self) -> Script:
        """The script, on the question's own explorer if the given one cannot have it."""
        if not self.script:
            self._show(self._own or self._new_own())
        assert self.script, "The question's own explorer has its jobs and its controls."
        return self.script

    def _new_own(self) -> Explorer:
        assert self._make_own, "Without one, the given explorer was checked at the start."
        self._own = own = self._make_own()
        if self._given.shown is not None:
            own.showing(*(name for name in self._given.shown if name in own.control_names()))
        own.watchers.append(self._changed)
        return own

    @property
    def has_set_jobs_aside(self) -> bool:
        return self.explorer is not self._given

    def show_given(self) -> None:
        """Bring back the explorer that was set aside, just as it was left."""
        if self._own:
            self._own.reset()
        self._show(self._given)

    def _show(self, explorer: Explorer) -> None:
        self.explorer = explorer
        self.script = self._new_script()
        self.widget.children = [explorer.widget]

    def close(self) -> None:
        """Let go of the given explorer, which lasts until the cell that made it runs again."""
        self.widget.children = []
        self._watchers.remove(self._changed)
        if self._own:
            self._own.close()
