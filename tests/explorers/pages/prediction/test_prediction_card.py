"""Prediction cards, alone and with their pictures, used through their buttons and by a clicker."""

import re
from html import unescape

import pytest

import johnson_lib as jl
from johnson_lib import explorers
from johnson_lib.exercises import Prediction
from johnson_lib.exercises.predictions import course_predictions
from johnson_lib.explorers import predict
from johnson_lib.explorers.clicker import Clicker
from johnson_lib.explorers.pages.prediction.question_pictures import question_picture
from johnson_lib.explorers.widgets.panel import Panel
from johnson_lib.support.formulas import formula_html
from johnson_lib.work.entries import PredictionWork

from ....lessons.claims import prediction_test
from ....lessons.trying import do
from ....work.desk import restart_kernel
from ...driving import (
    all_of,
    control,
    drag,
    drawn,
    page,
    picture,
    press,
    shown,
    sliders,
    times_on_sliders,
)

each_prediction = pytest.mark.parametrize("name", course_predictions())
JOBS = [(3, 5), (7, 2), (5, 6), (4, 3)]
CRITICAL = "a faster critical job"  # A_3 falls from 5 to 1, and the makespan from 24 to 21


def own_picture(name):
    return question_picture(course_predictions()[name])


def critical(jobs=JOBS):
    return predict(CRITICAL, explorers.idle_time(jobs))


def words(html):
    """What can be read without unfolding anything."""
    unfolded = re.sub("<details>.*?</details>", "", html)
    return " ".join(unescape(re.sub("</?(b|sub|em)>", "", unfolded)).split())


def said(card):
    return re.sub("<[^>]*>", " ", words(page(card)))


def click(card, label, **fields):
    """Press the card's button whose label has these words."""
    buttons = re.findall('<button[^>]*data-act="([^"]*)"[^>]*>(.*?)</button>', page(card))
    (action,) = (action for action, text in buttons if label in text)
    (panel,) = (one for one in all_of(Panel, card) if "jl-card" in one.value)
    panel.act(action, fields)
    return said(card)


def commit(card, answer):
    if "Your number" in page(card):
        return click(card, "Commit", number=answer)
    return click(card, f") {formula_html(answer)}")


def clicker(card):
    (found,) = all_of(Clicker, card)
    return found


def screen(card):
    return page(card), picture(card).drawing["svg"]


@each_prediction
def test_no_reason_shows_until_it_is_asked_for(name):
    asked = course_predictions()[name]
    reasons = {answer: words(formula_html(reason)) for answer, reason in asked.reasons.items()}
    assert len(set(reasons.values())) == len(reasons) > 1, (
        f"Give {name!r} at least two choices, each with a reason of its own."
    )
    card = predict(name)
    still = card.still()[0]
    for answer in reasons:
        views = [said(card), words(still["text/html"]), still["text/plain"], commit(card, answer)]
        assert not any(reason in view for reason in reasons.values() for view in views)
        assert not re.search('✓|✗|data-act="(0|commit)', page(card))
        opened = click(card, "Show the answer")
        assert reasons[answer] in opened and reasons[asked.answer] in opened
        assert ("✓" in opened, "✗" in opened) == (answer == asked.answer, answer != asked.answer)
        assert all(
            text in words(still["text/html"].replace("details", "")) for text in reasons.values()
        )
        for html in (page(card), still["text/html"]):
            assert not re.search(r"[_\\$]|\*\*", re.sub("<[^>]*>", "", html))
        click(card, "Ask again")


@pytest.mark.parametrize("typed", [" 21.0 ", "21 units", "F = 21", "21,0", "3 + 18 = 21", "42/2"])
def test_a_number_is_taken_as_people_type_it(typed):
    card = predict(CRITICAL)
    commit(card, typed)
    assert "✓ You said: 21, and that is right" in click(card, "Show the answer")


def test_a_leading_point_is_a_decimal_point():
    card = predict("the number of swaps")
    commit(card, ".3")
    assert "✗ You said: 0.3, and that is not right" in click(card, "Show the answer")


@pytest.mark.parametrize("typed", ["", "not 21", "20 or 21", '"><b>'])
def test_what_is_no_number_is_kept_as_text_and_commits_nothing(typed):
    card = predict(CRITICAL)
    assert "could not read" in commit(card, typed) and "You said" not in said(card)
    assert f'value="{typed}"' in unescape(page(card)) and '"><b>"' not in page(card)


def test_an_answer_is_judged_by_its_value():
    asked = Prediction("How long?", "2.50", {"2.50": "So.", "1/2": "No."}, takes_a_number=True)
    assert [asked.is_right(given) for given in ("2.5", "5/2", "25", "x")] == [1, 1, 0, 0]
    assert asked.foreseen("0.5") == "1/2"


@each_prediction
def test_hand_button_and_clicker_all_make_the_change(name):
    asked = course_predictions()[name]
    _, steps, outcome = prediction_test(name, asked.lesson)
    card = predict(name, own_picture(name))
    opening = screen(card)
    assert "jl-astray" not in page(card)
    assert words(formula_html(asked.instruction)) in commit(card, asked.answer)
    for step in steps:
        assert not re.search("✓|jl-astray", page(card))
        do(card, step)
    assert "and that is right" in said(card) and "jl-astray" not in page(card)
    _, changed = screen(card)
    assert re.search(outcome, shown(card)) and changed != opening[1]

    click(card, "Ask again")
    assert screen(card) == opening
    commit(card, asked.answer)
    assert "and that is right" in click(card, "Make the change") and screen(card)[1] == changed

    click(card, "Ask again")
    screens = [screen(card)]
    while clicker(card).state["forward"]:
        assert clicker(card).press(+1) and screen(card) not in screens
        screens.append(screen(card))
    answered = ["The answer:" in html for html, _ in screens].index(True)
    assert screens[answered - 1][1] == screens[answered][1] == changed
    assert not clicker(card).press(+1) and not any("jl-astray" in html for html, _ in screens)
    for earlier in reversed(screens[:-1]):
        assert clicker(card).press(-1) and screen(card) == earlier
    assert not clicker(card).state["back"] and not clicker(card).press(-1)


def test_a_slider_on_its_way_is_no_fault_and_another_slider_is():
    card = critical()
    commit(card, "20")
    control(card, "A₃").value = 3
    assert "not the question's" not in said(card) and "✗" not in said(card)
    control(card, "B₁").value = 9
    control(card, "A₃").value = 1
    assert "These are not the question's jobs" in said(card) and "✗" not in said(card)
    assert "You said: 20" in click(card, "Put them back") and times_on_sliders(card) == JOBS
    drag(card, (2, 1, 3, 4))
    assert "The picture is not the question's" in said(card)
    click(card, "Put it back")
    control(card, "A₃").value = 1
    assert "✗ You said: 20, and that is not right" in said(card)
    assert "another tower then becomes the tallest" in said(card) and "The answer: 21" in said(card)


def test_a_change_made_before_the_commitment_gives_nothing_away():
    card = critical()
    control(card, "A₃").value = 1
    assert "The change is made" in said(card) and "The answer" not in said(card)
    assert "and that is right" in commit(card, "21")


def test_the_change_may_be_made_after_the_steps():
    card = predict("a slower job 5", own_picture("a slower job 5"))
    commit(card, "The last")
    for step in [*["Next"] * 5, ("A₅", 7)]:
        assert "✗" not in said(card)
        do(card, step)
    assert "✗ You said: The last" in said(card)


@pytest.mark.parametrize(
    "mine", [[*JOBS, (2, 2)], [(1.5, 2), (3, 4)], [(1, 1), (2, 2), (3, 3), (4, 4)]]
)
def test_an_instructors_jobs_are_set_aside_and_come_back_as_they_were_left(mine):
    card = critical(mine)
    control(card, "A₁").value = 9
    left = times_on_sliders(card)
    assert "These are not the question's jobs" in said(card)
    assert "not the question's jobs" in unescape(card.still()[0]["text/html"])
    commit(card, "21")
    assert "not the question's" not in click(card, "Put them back")
    assert times_on_sliders(card) == JOBS
    control(card, "A₃").value = 1
    assert "and that is right" in said(card)
    assert "These are not the question's jobs" in click(card, "Back to my jobs")
    assert times_on_sliders(card) == left and not clicker(card).state["forward"]
    click(card, "Put them back")
    assert "makespan 21" in shown(card) and len(times_on_sliders(card)) == len(JOBS)


def test_a_clicker_first_puts_the_questions_jobs_back_with_the_slides_controls():
    card = predict(CRITICAL, explorers.idle_time([*JOBS, (2, 2)]).showing("A_3", "A_5"))
    clicker(card).press(+1)
    assert "makespan 24" in shown(card) and [s.description for s in sliders(card)] == ["A₃"]
    clicker(card).press(+1)
    assert "makespan 21" in shown(card) and "The answer" not in said(card)


def test_the_wrong_explorer_is_noticed():
    card = predict("another pair", explorers.timing(course_predictions()["another pair"].jobs))
    assert "The picture is not the question's" in said(card)
    assert "The answer: Leave it the same" in click(card, "Just show me")
    assert "leaves F at 9" in shown(card)


def test_jobs_that_are_moved_to_the_questions_are_the_questions():
    card = predict("a shorter first B", explorers.transitivity())
    assert "not the question's jobs" in said(card)
    press(card, "Case 4")
    commit(card, "Nothing")
    assert "not the question's" not in said(card)
    control(card, "B₁").value = 3
    assert "✗ You said: Nothing" in said(card)


def test_after_a_vote_and_a_question_from_the_floor_the_clicker_still_takes_two_presses():
    card = critical()
    commit(card, "20")
    control(card, "B₁").value = 9
    clicker(card).press(+1)
    assert "makespan 21" in shown(card) and "✗" not in said(card)
    clicker(card).press(+1)
    assert "✗ You said: 20" in said(card)


def test_after_the_answer_the_clicker_goes_on_with_the_explorers_own_steps():
    card = predict(CRITICAL, explorers.idle_time(JOBS).stepping({"B_1": 9}))
    assert [clicker(card).press(+1) for _ in range(4)] == [True, True, True, False]
    assert times_on_sliders(card) == [(3, 9), (7, 2), (1, 6), (4, 3)]


def test_a_card_alone_is_revealed_by_one_press():
    card = predict(CRITICAL)
    assert clicker(card).press(+1) and "The answer: 21" in said(card)
    assert not clicker(card).press(+1)
    assert clicker(card).press(-1) and "The answer" not in said(card)


def own_question(**settings):
    return Prediction("<i>Sooner?", "<Yes>", {"<Yes>": "It is.", "No": "Look."}, **settings)


def test_a_question_of_ones_own_is_about_the_explorer_as_it_opens():
    asked = own_question(instruction="Cut <A_1>.", change={"A_1": 0.3})
    card = predict(asked, explorers.idle_time([(0.5, 1), (2, 2)]))
    commit(card, "<Yes>")
    assert "Cut &lt;A<sub>1</sub>&gt;." in page(card)
    control(card, "A₁").value = 0.1 + 0.2
    assert "and that is right" in said(card)
    for html in (page(card), card.still()[0]["text/html"]):
        assert "<i>" not in html and "<Yes>" not in html


def test_a_question_with_no_change_lets_the_student_try_anything():
    card = predict(own_question(), explorers.idle_time(JOBS))
    commit(card, "No")
    control(card, "A₁").value = 9
    assert "not the question's" not in said(card)
    assert "✗" in click(card, "Show the answer") and times_on_sliders(card)[0] == (9, 5)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"change": {"A_9": 1}}, "has no 'A_9'. It has: A_1, B_1"),
        ({"change": {"A_1": 2.5}}, "steps of 1"),
        ({"change": {"A_1": -1}}, "cannot be -1"),
        ({"change": {"order": (1, 2)}}, "order"),
        ({"jobs": [(1, 1), (2, 2)]}, r"about the jobs \[\(1, 1\), \(2, 2\)\]"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused_at_once(settings, cause):
    with pytest.raises(jl.ShopError, match=cause):
        predict(own_question(**settings), explorers.idle_time(JOBS))


def test_a_change_cannot_leave_a_stepper_where_it_is():
    with pytest.raises(jl.ShopError, match="takes Row on from 1, and not to 1"):
        predict(own_question(change={"Row": 1}), explorers.timing(JOBS))


def test_a_prediction_of_the_course_needs_only_the_jobs():
    assert screen(predict(CRITICAL, JOBS)) == screen(critical())
    with pytest.raises(jl.ShopError, match=r"comes its explorer.*not list"):
        predict(Prediction("Why?", "So", {"So": "Yes."}), JOBS)


def test_a_closed_card_leaves_its_explorer_working():
    explorer = explorers.idle_time(JOBS)
    predict(CRITICAL, explorer).close()
    control(explorer, "A₃").value = 1
    assert "21" in " ".join(drawn(explorer)) and explorer.widget.comm is not None


@pytest.mark.usefixtures("notebook")
def test_a_prediction_comes_back_at_each_stage_and_the_first_is_kept_apart():
    blank = critical().still()[0]["text/html"]
    commit(critical(), "20")
    restart_kernel()
    card = critical()
    assert "You said: 20" in said(card) and "✗" not in said(card)
    assert "You said: 20" in words(card.still()[0]["text/html"])
    assert "The answer:" not in words(card.still()[0]["text/html"])
    control(card, "A₃").value = 1

    card = critical()
    assert "✗ You said: 20" in said(card) and "makespan 21" in shown(card)
    click(card, "Ask again")
    assert "20" not in said(critical())
    card = critical()
    commit(card, "21")
    click(card, "Make the change")

    card = predict(CRITICAL)
    for text in (said(card), words(card.still()[0]["text/html"])):
        assert "✓ You said: 21" in text and "Your first answer was 20" in text
    work = card.recall(PredictionWork, CRITICAL)
    assert (work.first, work.later, work.peeked) == ("20", ("21",), False)
    assert "You said" not in blank and "data:image/svg+xml" in blank


@pytest.mark.usefixtures("notebook")
def test_a_rehearsal_with_no_vote_is_not_brought_back():
    card = critical()
    opening = screen(card)
    click(card, "Just show me")
    card = critical()
    assert screen(card) == opening
    commit(card, "21")
    assert card.recall(PredictionWork, CRITICAL).peeked


def test_an_unknown_name_is_told_the_names_in_use():
    with pytest.raises(jl.ShopError, match=r"There is no .* There are: the novel first") as error:
        predict("Lemma 9")
    assert "a slower overtaker" not in str(error.value)
