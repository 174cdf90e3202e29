"""What a prediction card says at each stage, as HTML."""

import re
from html import escape
from string import ascii_lowercase

from ....exercises.predictions import Prediction
from ....support.formulas import formula_html
from ....work.entries import PredictionWork
from ...widgets.panel import act_button

# The spaces in a short sum or a job's times, where a line should not break.
_KEPT_TOGETHER = re.compile(r" [=+−] |\([\d, ]{1,12}\)")


def _html(text: str) -> str:
    unbroken = _KEPT_TOGETHER.sub(lambda found: found[0].replace(" ", "\N{NO-BREAK SPACE}"), text)
    return formula_html(unbroken)


def question(asked: Prediction) -> str:
    return f'<p class="jl-question"><b>Predict.</b> {_html(asked.question)}</p>'


def _lettered(asked: Prediction) -> list[str]:
    if asked.takes_a_number:
        return []
    letters = zip(ascii_lowercase, asked.reasons, strict=False)
    return [f"({letter}) {_html(choice)}" for letter, choice in letters]


def ways_to_answer(asked: Prediction, unread: str | None) -> str:
    return _number_box(unread) if asked.takes_a_number else _choices(asked)


def _choices(asked: Prediction) -> str:
    """A button for each choice. Its action is its number, from 0."""
    labels = enumerate(_lettered(asked))
    buttons = "".join(act_button(label, str(i), fallback=i == 0) for i, label in labels)
    return f'<div class="jl-choices">{buttons}</div>'


def _number_box(unread: str | None) -> str:
    """A box for a number. `unread` is what was typed last, if that was no number."""
    box = (
        '<label>Your number: <input name="number" size="10" maxlength="100" autocomplete="off" '
        f'data-fallback data-key="number" data-enter="commit" value="{escape(unread or "")}">'
        f"</label> {act_button('Commit', 'commit')}"
    )
    if unread is None:
        return f'<div class="jl-number">{box}</div>'
    complaint = '<p role="alert">I could not read that. Type one number, such as 2.5.</p>'
    return f'<div class="jl-number">{box}{complaint}</div>'


def _you_said(given: str) -> str:
    return f"You said: <b>{_html(given)}</b>"


def _sentence(text: str) -> str:
    """`text` with a full stop, unless the answer that it ends in has its own."""
    return text if text.removesuffix("</b>").endswith((".", "!", "?")) else f"{text}."


def _focused(html: str) -> str:
    """It takes the focus from the button that was pressed, so that a screen reader reads it."""
    return f'<div tabindex="-1" data-key="told" data-fallback>{html}</div>'


def commitment(given: str, next_thing: str) -> str:
    said = f"<p>{_sentence(_you_said(given))}</p>"
    return _focused(f'{said}<p class="jl-instruction">{_html(next_thing)}</p>')


def verdict(asked: Prediction, given: str) -> str:
    """Whether `given` is right, and why. With nothing given, the answer alone."""
    return _focused(_judgement(asked, given))


def _judgement(asked: Prediction, given: str) -> str:
    if not given:
        return _answer(asked)
    if asked.is_right(given):
        return (
            f'<p class="jl-verdict jl-right">✓ {_you_said(given)}, and that is right.</p>'
            f'<p class="jl-reason">{_html(asked.reasons[asked.answer])}</p>'
        )
    why_not = _html(asked.reasons.get(asked.foreseen(given) or "", ""))
    return (
        f'<p class="jl-verdict jl-wrong">✗ {_you_said(given)}, and that is not right. '
        f'<span class="jl-why-not">{why_not}</span></p>{_answer(asked)}'
    )


def _answer(asked: Prediction) -> str:
    answer = _sentence(f"The answer: {_html(asked.answer)}")
    return f'<p class="jl-reason"><b>{answer}</b> {_html(asked.reasons[asked.answer])}</p>'


def _others(asked: Prediction, given: str) -> str:
    told = (asked.foreseen(given), asked.answer)
    return "".join(
        f"<p><em>{_html(choice)}?</em> {_html(reason)}</p>"
        for choice, reason in asked.reasons.items()
        if choice not in told
    )


def folded_others(asked: Prediction, given: str) -> str:
    others = _others(asked, given)
    if not others:
        return ""
    return f"<details><summary>Why not the others?</summary>{others}</details>"


def first_try(work: PredictionWork) -> str:
    """The first commitment, once the card no longer holds it."""
    if not work.first or (work.current and not work.later):
        return ""
    return _sentence(f"Your first answer was <b>{_html(work.first)}</b>")


def still_question(asked: Prediction) -> str:
    """The question and its choices, with no kernel behind them."""
    if labels := _lettered(asked):
        return f"{question(asked)}<p>{'<br>'.join(labels)}</p>"
    return question(asked)


def on_a_slide(asked: Prediction, is_revealed: bool) -> str:
    if is_revealed:
        return question(asked) + _answer(asked)
    return question(asked) + "".join(f"<span>{label}</span>" for label in _lettered(asked))


def still_answer(asked: Prediction, work: PredictionWork) -> str:
    """What the student said, and the answer. That is folded, unless it has been earned."""
    parts = []
    if first := first_try(work):
        parts.append(f"<p>{first}</p>")
    if work.current and work.shown:
        parts += [_judgement(asked, work.current), folded_others(asked, work.current)]
        return "".join(parts)
    if work.current:
        parts.append(f"<p>{_sentence(_you_said(work.current))}</p>")
    answers = _answer(asked) + _others(asked, "")
    parts.append(f"<details><summary>The answer</summary>{answers}</details>")
    return "".join(parts)
