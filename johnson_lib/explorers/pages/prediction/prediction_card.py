"""Predict, commit, make the change, then see."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from ipywidgets import Widget

from ....charts.scene import Scene
from ....charts.still import Still
from ....errors import ShopError
from ....exercises.predictions import CoursePrediction, Prediction, course_predictions
from ....exercises.written import Unreadable, read_figure
from ....support.exact import as_text
from ....support.markup import html_block
from ....work.entries import PredictionWork
from ...clicker import PUT_BACK, Clicker
from ...explorer import Explorer
from ...script import Script
from ...widgets.live import Bundle
from ...widgets.panel import Panel, act_button
from ..keeping import Recorded
from . import card_text
from .experiment import Experiment
from .question_pictures import question_picture

_ASTRAY = {
    "jobs": ("These are not the question's jobs.", "Put them back"),
    "setting": ("The picture is not the question's.", "Put it back"),
}


class PredictionCard(Recorded):
    """A choice only commits, so that a class can vote. The answer waits for the change."""

    still_note = "This is a saved picture. Run all the cells to answer the question."

    _experiment: Experiment | None = None

    def __init__(
        self, prediction: Prediction, explorer: Explorer | None = None, name: str = ""
    ) -> None:
        self._asked = prediction
        self._key = name or prediction.question
        self._work = PredictionWork()
        self._unread: str | None = None  # what was typed last, if it was no number
        self._sequel: Script | None = None  # what a clicker goes on to do after the answer
        self._busy = False
        self._panel = Panel(self._act)
        parts: list[Widget] = [self._panel]
        if explorer:
            make_own = None
            if isinstance(prediction, CoursePrediction):
                make_own = partial(question_picture, prediction)
            self._experiment = Experiment(prediction, explorer, make_own, self._picture_changed)
            self._opening = _OpeningPicture(explorer.scene, self._experiment.astray(False))
            parts.append(self._experiment.widget)
        self._clicker = Clicker(self)
        super().__init__([*parts, self._clicker])
        if explorer:
            self.widget.add_class("jl-asked")
        self.restore()

    def restore(self) -> None:
        was_shown = self._work.shown
        work = self.recall(PredictionWork, self._key)
        # An answer that was only looked at, as in the rehearsal of a lecture, is hidden again.
        self._work = replace(work, shown=work.shown and bool(work.current))
        self._sequel = None
        experiment = self._experiment
        with self._one_turn():
            if experiment and experiment.script and (self._work.shown or was_shown):
                self._put_back(experiment)

    def close(self) -> None:
        if self._experiment:
            self._experiment.close()
        super().close()

    # What the student does.

    def _act(self, action: str, fields: dict[str, str]) -> None:
        experiment = self._experiment
        self._unread = None
        with self._one_turn():
            if action == "show":
                self._reveal()
            elif action == "again":
                self._ask_again()
            elif action == "commit":
                self._commit_number(fields.get("number", ""))
            elif action == "put back" and experiment:
                self._put_back(experiment)
            elif action == "my jobs" and experiment:
                experiment.show_given()
            else:
                self._commit(list(self._asked.reasons)[int(action)])

    def _commit_number(self, typed: str) -> None:
        try:
            self._commit(as_text(read_figure(typed)))
        except Unreadable:
            self._unread = typed

    def _commit(self, given: str) -> None:
        if self._work.current or self._work.shown:  # the second half of a double click
            return
        self._work = self._work.committed(given)
        if self._experiment and self._experiment.is_made:
            self._reveal()

    def _reveal(self) -> None:
        if experiment := self._experiment:
            if self._asked.change and not experiment.is_made:
                experiment.make_the_change()
            self._sequel = experiment.explorer.steps_from_here()
        self._work = self._work.revealed()

    def _put_back(self, experiment: Experiment) -> None:
        """Show the picture that the card speaks of: once the answer is out, the changed one."""
        if self._work.shown:
            experiment.make_the_change()
            self._sequel = experiment.explorer.steps_from_here()
        else:
            experiment.put_back()

    def _ask_again(self) -> None:
        self._work = self._work.asked_again()
        self._sequel = None
        if self._experiment and self._experiment.script:
            self._experiment.put_back()

    def _picture_changed(self) -> None:
        if self._busy or not self._experiment:
            return
        with self._one_turn():
            if self._work.current and not self._work.shown and self._experiment.is_made:
                self._reveal()

    @contextmanager
    def _one_turn(self) -> Iterator[None]:
        """Redraw at the end, and keep the work if it has changed.

        A change to the picture in here is the card's own, and is not taken for the student's.
        """
        before = self._work
        self._busy = True
        try:
            yield
        finally:
            self._busy = False
        self._redraw()
        if self._work != before:
            self.keep(self._key, self._work)

    # What a clicker does: the change, then the answer, then any steps that the explorer has left.

    def can_step(self, direction: int) -> bool:
        if direction == PUT_BACK:
            return bool(self._astray())
        if self._work.shown:
            return direction < 0 or self._sequel_can_step(direction)
        return direction > 0 or self._has_a_vote or self._experiment_can_step(direction)

    @property
    def _has_a_vote(self) -> bool:
        """Whether a class's choice was clicked. A student's own answer is not a vote."""
        return bool(self._work.current) and self.record.home is None

    def step(self, direction: int) -> None:
        with self._one_turn():
            if direction == PUT_BACK and self._experiment:
                self._put_back(self._experiment)
            elif direction < 0 and self._has_a_vote and not self._sequel_can_step(direction):
                self._ask_again()
                self._work = PredictionWork()
            elif self._work.shown:
                if self._sequel and self._sequel_can_step(direction):
                    self._sequel.step(direction)
                else:
                    self._work = replace(self._work, shown=False)
            elif self._experiment and self._experiment_can_step(direction):
                self._experiment.step(direction)
            else:
                self._reveal()

    def _sequel_can_step(self, direction: int) -> bool:
        if not (self._sequel and self._experiment and self._experiment.script):
            return False
        return self._sequel.can_step(direction)

    def _experiment_can_step(self, direction: int) -> bool:
        return self._experiment is not None and self._experiment.can_step(direction)

    # What the card shows.

    def _redraw(self) -> None:
        stage, response, actions = self._response()
        self._panel.value = (
            f'<div class="jl-card" data-stage="{stage}">{card_text.question(self._asked)}'
            f'<div class="jl-response" aria-live="polite">{response}</div>'
            f'<div class="jl-actions">{actions}</div>'
            f'<div class="jl-status" role="status">{self._status()}</div></div>'
        )
        self._clicker.refresh()

    def _response(self) -> tuple[str, str, str]:
        """The name of the stage, what the card says at it, and the buttons that lead on."""
        asked, work, experiment = self._asked, self._work, self._experiment
        if work.shown:
            actions = act_button("Ask again", "again")
            actions += card_text.folded_others(asked, work.current)
            return "revealed", card_text.verdict(asked, work.current), actions
        is_made = experiment is not None and experiment.is_made
        if not work.current:
            ways = card_text.ways_to_answer(asked, self._unread)
            return "changed" if is_made else "asking", ways, act_button("Just show me", "show")
        show = act_button("Show the answer", "show")
        if is_made:
            return "changed", card_text.commitment(work.current, ""), show
        if experiment and asked.change:
            show = act_button("Make the change", "show")
        instruction = asked.instruction or "Now try it in the picture below."
        return "committed", card_text.commitment(work.current, instruction), show

    def _astray(self) -> str:
        """What in the picture is not as the question has it, if anything."""
        experiment, work = self._experiment, self._work
        if not experiment:
            return ""
        if work.shown and self._sequel and self._sequel.is_on_the_screen and experiment.script:
            return ""
        return experiment.astray(making_the_change=bool(work.current) and not work.shown)

    @property
    def explorer(self) -> Explorer | None:
        return self._experiment.explorer if self._experiment else None

    def words_on_a_slide(self) -> str:
        """The card as HTML with no buttons."""
        return card_text.on_a_slide(self._asked, self._work.shown)

    def _status(self) -> str:
        """A line on how the picture stands to the question, or else on the first answer."""
        experiment, work = self._experiment, self._work
        if not experiment:
            return card_text.first_try(work) if work.shown else ""
        if astray := self._astray():
            told, offer = _ASTRAY[astray]
            return f'<span class="jl-astray">{told}</span> {act_button(offer, "put back")}'
        told = ""
        if work.shown:
            told = card_text.first_try(work)
        elif experiment.is_made:
            told = "The change is made."
        if experiment.has_set_jobs_aside:
            return f"{told} {act_button('Back to my jobs', 'my jobs')}"
        return told

    def still(self) -> Bundle:
        question = card_text.still_question(self._asked)
        answer = card_text.still_answer(self._asked, self._work)
        if not self._experiment:
            return {"text/html": html_block(question + answer), "text/plain": self._in_words()}, {}
        if self._opening.astray:
            told, _ = _ASTRAY[self._opening.astray]
            question += f"<p><b>{told}</b></p>"
        picture, metadata = self._opening.still
        html = html_block(question) + picture["text/html"] + html_block(answer)
        return {**picture, "text/html": html, "text/plain": self._in_words()}, metadata

    def _in_words(self) -> str:
        question = f"Predict. {self._asked.question}".replace("**", "")
        if self._experiment:
            return f"{question}\n{self._opening.scene.description}"
        return question


@dataclass
class _OpeningPicture:
    """The still shows the picture as it opened. It is drawn once, for each commitment uses it."""

    scene: Scene
    astray: str

    @cached_property
    def still(self) -> Bundle:
        return Still(self.scene)._repr_mimebundle_()


def predict(prediction: str | Prediction, explorer: Any = None) -> PredictionCard:
    """Ask one of the course's predictions, by its name, or one of your own.

    Given the `explorer` that it is about, the card stands above it and watches for the change.
    A prediction of the course knows its explorer, so for that you can give just the jobs.
    """
    if isinstance(prediction, Prediction):
        if explorer is not None and not isinstance(explorer, Explorer):
            raise ShopError(
                "After your own prediction comes its explorer, such as explorers.idle_time(jobs), "
                f"and not {type(explorer).__name__}."
            )
        return PredictionCard(prediction, explorer)
    known = course_predictions()
    if not isinstance(prediction, str) or prediction not in known:
        names = "; ".join(name for name, asked in known.items() if not asked.replaced_by)
        raise ShopError(f"There is no prediction {prediction!r}. There are: {names}.")
    asked = known[prediction]
    if explorer is not None and not isinstance(explorer, Explorer):
        explorer = question_picture(asked, jobs=explorer)
    return PredictionCard(asked, explorer, prediction)
