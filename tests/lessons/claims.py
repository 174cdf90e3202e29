"""How a file in quoted/ says what a lesson's predictions and experiments should give."""

from collections import namedtuple
from importlib import import_module

from .course import NUMBERED

PredictionTest = namedtuple("PredictionTest", "work_out by_hand shows")
ExperimentTest = namedtuple("ExperimentTest", "carry_out in_code slow")
_PREDICTIONS, _EXPERIMENTS = {}, {}


def prediction(name, by_hand, shows):
    """Mark the function that works a prediction out with the oracle alone.

    The function is given the jobs before and after the change. It returns the right answer, and a
    summary of each text: the question, the instruction, and each choice with its reason. Only the
    figures of a summary are compared. They must be all those of the text, in the same order.

    `by_hand` are the steps with which a student follows the instruction (see `trying.do`), and
    `shows` is a pattern for what the picture then says.
    """

    def register(work_out):
        _PREDICTIONS[name] = PredictionTest(work_out, by_hand, shows)
        return work_out

    return register


def experiment(words, in_code=False, slow=False):
    """Mark the function that carries out the "Try it" that begins with these words.

    It is given the explorer beside the words, and returns whether the outcome is as promised.
    """

    def register(carry_out):
        _EXPERIMENTS[words] = ExperimentTest(carry_out, in_code, slow)
        return carry_out

    return register


def file_of(lesson):
    return f"tests/lessons/quoted/lesson_{lesson[:2]}.py"


def quoted(lesson):
    return import_module(f".quoted.lesson_{lesson[:2]}", __package__)


def prediction_test(name, lesson):
    quoted(lesson)
    assert name in _PREDICTIONS, (
        f"Nothing works out the prediction {name!r}. Add a function to {file_of(lesson)}, and mark "
        f"it with @prediction({name!r}, ...) as the others there are marked."
    )
    return _PREDICTIONS[name]


def experiment_tests():
    for lesson in NUMBERED:
        quoted(lesson)
    return _EXPERIMENTS
