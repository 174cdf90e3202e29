"""A question and its picture on a 1280 x 720 screen: by hand, by button and by a clicker."""

import pytest
from nbconvert import HTMLExporter
from playwright.sync_api import expect

from johnson_lib.exercises.predictions import course_predictions

from .conftest import expect_picture, live

FOUR_JOBS = [(3, 5), (7, 2), (5, 6), (4, 3)]
# The card's top to the picture's foot, the room for them, and the picture's scale.
MEASURE = """output => {
  const picture = output.querySelector('.jl-picture svg');
  const foot = picture.getBoundingClientRect().bottom;
  const top = output.querySelector('.jl-card').getBoundingClientRect().top;
  const room = jupyterapp.shell.currentWidget.content.node.clientHeight;
  return { height: foot - top, room, scale: picture.getScreenCTM().a };
}"""
PRESS_AT_ONCE = """(output, directions) => {
  const clicker = output.querySelector('.jl-clicker');
  return Promise.all(directions.map((direction) => clicker.step(direction)));
}"""


def ask(jobs):
    return f'explorers.predict("a faster critical job", explorers.idle_time({jobs}))'


def button(card, name):
    return card.get_by_role("button", name=name)


def test_a_question_is_answered_on_its_picture_and_takes_quick_presses(lab):
    card = live(lab, ask([*FOUR_JOBS, (2, 2)]))
    expect(card).to_contain_text("These are not the question's jobs")
    button(card, "Put them back").click()
    expect_picture(card, "makespan 24")
    card.get_by_label("Your number").fill("24 - 4 = 20")
    lab.page.keyboard.press("Enter")
    expect(card).to_contain_text("Reduce A3 to 1")
    for makespan in (23, 22, 21, 21):
        expect(card).not_to_contain_text("The answer")
        card.get_by_role("slider", name="job 3 on machine 1").press("ArrowLeft")
        expect_picture(card, f"makespan {makespan}")
    expect(card).to_contain_text("✗ You said: 20, and that is not right")

    # Presses that come faster than the kernel answers: each is taken, or passed on, in its turn.
    taken = card.evaluate(PRESS_AT_ONCE, [-1, -1, -1, +1, +1, +1])
    assert taken == [True, True, False, True, True, False]
    expect(card).to_contain_text("The answer: 21")


@pytest.mark.full
def test_a_commitment_is_saved_exported_and_brought_back_after_a_restart(lab):
    lab.write("kept.ipynb", [f"from johnson_lib import explorers\n{ask(FOUR_JOBS)}"])
    lab.switch_to("kept.ipynb")
    lab.run_all()
    lab.wait_until_live()
    card = lab.page.locator(".jl-asked")
    card.get_by_label("Your number").fill("20")
    button(card, "Commit").click()
    button(card, "Make the change").click()
    expect(lab.page.locator(".jl-still")).to_contain_text("not right")
    lab.save()
    exported, _ = HTMLExporter().from_filename(str(lab.folder / "kept.ipynb"))
    assert "You said: <b>20</b>, and that is not right" in exported

    lab.restart()
    expect(lab.page.locator(".jl-still")).to_be_visible()
    expect(lab.page.locator(".jl-still")).to_contain_text("You said: 20")
    assert card.evaluate(PRESS_AT_ONCE, [-1]) == [False]
    lab.run_all()
    lab.wait_until_live()
    expect(button(card, "Ask again")).to_be_visible()
    expect(card).to_contain_text("You said: 20")
    expect_picture(card, "makespan 21")


@pytest.mark.full
def test_each_question_fits_the_screen_with_its_picture_at_every_stage(lab):
    asked = {name: one for name, one in course_predictions().items() if not one.replaced_by}
    imports = (
        "from johnson_lib.explorers import predict\n"
        "from johnson_lib.exercises.predictions import course_predictions\n"
        "from johnson_lib.explorers.pages.prediction.question_pictures import question_picture"
    )
    cells = [
        f"predict({name!r}, question_picture(course_predictions()[{name!r}]))" for name in asked
    ]
    lab.write("questions.ipynb", [imports, *cells])
    lab.switch_to("questions.ipynb")
    lab.run_all()
    lab.wait_until_live()
    misfits = []
    for number, (name, one) in enumerate(asked.items(), 1):
        card = lab.show_cell(number).locator(".jl-asked")
        expect(card.locator(".jl-picture svg")).to_be_visible()
        sizes = [card.evaluate(MEASURE)]
        # A wrong answer has the longest verdict.
        wrong = max((text for text in one.reasons if text != one.answer), key=len)
        if one.takes_a_number:
            card.get_by_label("Your number").fill(wrong)
            button(card, "Commit").click()
        else:
            card.locator(".jl-choices button").nth(list(one.reasons).index(wrong)).click()
        button(card, "Make the change").click()
        expect(card).to_contain_text("not right")
        sizes.append(card.evaluate(MEASURE))
        misfits += [(name, s) for s in sizes if s["height"] > s["room"] or s["scale"] < 0.65]
    assert misfits == []
