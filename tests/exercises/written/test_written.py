"""Answers as people write them. A reading must be the right one, or else a refusal."""

from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import johnson_lib as jl
from johnson_lib.exercises import check
from johnson_lib.exercises.written import Unreadable, read_figure, read_idle, read_order

LETTERS, NUMBERS, ROMAN = "A,B,C,D", "1,2,3,4", "I,II,III,IV"


def named(names):
    names = names.split(",") if isinstance(names, str) else names
    return jl.Shop([(1, 2)] * len(names), jobs=names)


@pytest.mark.parametrize(
    ("names", "answer"),
    [
        *(
            (LETTERS, text)
            for text in [
                "B → D → C → A",
                "b-d-c-a",
                "B->D=>C>A",
                "B , D , C A",
                "BDCA",
                "[B | D | C | A]",
                "B\nD\nC\nA\n",
                "B, D, C and then A.",
                "Job B first, then job D, then C, and finally A",
                "A best order is: B – D – C – A (30 hours)",
                "B-D-C-A is the optimal sequence",
                "It is B, D, C, A. The makespan is 31.",
                r"$B \to D \rightarrow C \to A$",
                "1. B 2. D 3. C 4. A",
                "1st B, 2nd D, 3rd C, 4th A",
                "2 4 3 1",
                2431,
                "3. B-D-C-A",
                "(c) B, D, C, A",
                "C) BDCA",
                "A. B → D → C → A",
                "The correct option is C B-D-C-A",
                "ANSWER B-D-C-A",
                "Ans. (2) B D C A",
                "A sequência ótima é B, D, C, A",
                "Die optimale Reihenfolge lautet B – D – C – A (30 Stunden)",
                "A ordem é a seguinte B-D-C-A",
                "(iv) B D C A",
                "Ответ B D C A",
                "最优顺序为B→D→C→A",
                ["b", "D", " C", "A"],
                [2, 4, 3, 1],
                np.array([2.0, 4.0, 3.0, 1.0]),
            ]
        ),
        *(
            (NUMBERS, text)
            for text in ["2-4-3-1", "J2 J4 J3 J1", "J₂J₄J₃J₁", "2431", "II, IV, III, I", "B D C A"]
        ),
        (NUMBERS, "3. 2-4-3-1"),
        (NUMBERS, "(1) 2 4 3 1"),
        (NUMBERS, "Option 4 2-4-3-1"),
        (NUMBERS, "Jawaban J2 J4 J3 J1"),
        (NUMBERS, 2431),
        (NUMBERS, "S = (J_2, J_{4}, J_3, J_1)"),
        (NUMBERS, ("2", "4", "3", "1")),
        (ROMAN, "ii – iv – iii – i"),
        (ROMAN, "2, 4, 3, 1"),
        ("J1,J2,J3,J4", "Job 2, Job 4, Job 3, Job 1"),
        ("Book 7,Book 1,Book 5,Book 2", "1 2 5 7"),
        ("4,1,3,2", "1, 2, 3, 4"),
        ("Shirt,T-shirt,Top hat,Top", "t-shirt - top - top hat - shirt"),
        ("Coat,Hat,Cap,Tie", "Hat (2), Tie (4), Cap (3), Coat (1)"),
        ("a,A,A+,A-", "A, A-, A+, a"),
        ("Then,First,Job,And", "first and job then"),
    ],
)
def test_ways_to_write_one_order(names, answer):
    assert read_order(named(names), answer).order == (2, 4, 3, 1)


@given(
    st.sampled_from(["{}", "J{}", "Job {}", "part-{}"]),
    st.permutations(range(1, 13)),
    st.permutations(range(1, 13)),
    st.sampled_from([" ", ",", ", ", "-", " – ", "→", " -> ", ";", "\t", "\n", "/", " then "]),
    st.sampled_from([str.upper, str.lower, str]),
)
def test_text_means_names_whatever_the_separator(form, labels, order, separator, case):
    names = [form.format(label) for label in labels]
    text = case(separator.join(names[job - 1] for job in order))
    assert read_order(named(names), text).order == tuple(order)


@pytest.mark.parametrize(
    "answer",
    [
        "B D C X",
        "A ← C ← D ← B",
        "A last, B first, D, C",
        "A after C after D after B",
        "?",
        -5,
        2 / 4 / 3,
        "X, B, D, C, A",
        "nicht B D C A",
        "B D C A oder B C D A",
        "B then D then C then A atau B C D A",
        "reversed A-C-D-B",
        "B D C A or B C D A",
        {1, 2, 3, 4},
        [[2, 4], [3, 1]],
        [1.5, 2, 3, 4],
        [],
        "not B D C A",
        "I think that the makespan is 31",
    ],
)
def test_an_unclear_order_is_not_called_wrong(answer):
    verdict = jl.check_answer(named(LETTERS), answer)
    assert not verdict.passed and not verdict.readable
    assert str(verdict).startswith("? I could not read") and '"A, B, C, D"' in str(verdict)


def test_a_repeated_or_missing_job_is_wrong_and_is_named():
    verdict = jl.check_answer(named(LETTERS), "B D D A")
    assert verdict.readable and "repeats job D and leaves out job C" in str(verdict)


@pytest.mark.parametrize("answer", ["3-2-3-1", "3 2 3 1", "3, 2, 3, 1", "3. 2. 3. 1", "Ans 2-3-3"])
def test_a_job_is_not_taken_for_an_options_number(answer):
    verdict = jl.check_answer(named("1,2,3"), answer)
    assert not verdict.passed and "repeats job 3" in verdict.message


@given(
    st.permutations("1234"),
    st.sampled_from(["", "ANSWER ", "Réponse : ", "Lösung ", "答案", "उत्तर ", "الجواب "]),
    st.sampled_from(["", "1. ", "3) ", "(4) ", "[2] ", "b. ", "D) "]),
    st.sampled_from(["-", " ", ", ", " → ", ""]),
)
def test_what_stands_before_an_order_does_not_change_it(order, words, option, separator):
    text = words + option + separator.join(order)
    assert read_order(named(NUMBERS), text).order == tuple(map(int, order))


def test_an_order_typed_as_code():
    assert check("1.1b", 52314).passed and "leaves out job 4" in check("1.1b", 5231).message
    subtracted = check("1.1b", 5 - 2 - 3 - 1 - 4)
    assert not subtracted.readable and "no quotes for a subtraction" in subtracted.message


def test_jobs_of_one_name_need_rows():
    assert "row numbers" in str(jl.check_answer(named("A,A,B"), "A B A"))


def test_names_and_rows_that_can_be_confused():
    times = [(11, 1), (2, 6), (3, 8), (5, 9), (9, 3), (12, 10)]
    shop = jl.Shop(times, jobs=[6, 4, 1, 3, 5, 2])
    doubtful = jl.check_answer(shop, [4, 1, 3, 2, 5, 6])
    assert not doubtful.readable and not doubtful.folded
    assert 'as text: "4, 1, 3, 2, 5, 6"' in doubtful.message
    assert jl.check_answer(shop, "4, 1, 3, 2, 5, 6").passed
    rows = jl.check_answer(shop, jl.johnson_order(shop))
    assert rows.passed and "hold the jobs 4, 1, 3, 2, 5, 6" in rows.message
    assert 'as text: "20, 10"' in str(jl.check_answer(named("10,20"), [20, 10]))


@pytest.mark.parametrize(
    ("value", "answers"),
    [
        (30, ["30", " 30 Hours.", "30h", "T = 30", "Cmax=30 min", "total flow time - 30 hours"]),
        (30, ["28 + 2 = 30", "30 hours (1.25 days)", "$30$", "30 on machine 2", np.int64(30)]),
        (30, ["3. 30 hours", "2) 30", "(b) 30", "(4) 30", "答案30小时"]),
        (2.5, ["2.5", "2,5 h", "5/2", "2 1/2", "2½", Fraction(5, 2), Decimal("2.5")]),
        (1278, ["1,278", "1 278 minutes", "1,278.0"]),
        (1.278, ["1,278", "1.278"]),
        (0, ["0", "nil", "–", "zero"]),
        (-3, ["-3", "K = −3"]),
    ],
)
def test_ways_to_write_one_figure(value, answers):
    assert [read_figure(answer, near=value) for answer in answers] == [value] * len(answers)


@pytest.mark.parametrize(
    "answer", ["3O", "30 or 31", "2 h 30 min", "2h30", "1/0", "soon", "< 30", True, [30], np.nan]
)
def test_an_unclear_figure_is_refused_with_an_example(answer):
    with pytest.raises(Unreadable, match="such as 12"):
        read_figure(answer)


@pytest.mark.parametrize(
    "answer",
    [
        "5, 13",
        "5,13",
        "(5; 13)",
        "5 and 13 hours",
        "M1: 5 h, M2: 13 h",
        "B = 13, A = 5",
        "sew 13, cut 5",
        "13 hours for machine 2 and 5 hours for machine 1",
        "Machine I = 91 – 86 = 5 units\nMachine II = 5 + 2 + 3 + 2 + 1 = 13 units",
        ["5 h", "13 h"],
        {"Sew": 13, "Cut": "5"},
        {2: 13, 1: 5},
    ],
)
def test_ways_to_write_idle_times(answer):
    assert read_idle(jl.Shop([(1, 2)], machines=["Cut", "Sew"]), answer) == {1: 5, 2: 13}


def test_idle_times_follow_the_table():
    assert read_idle(jl.Shop([(1, 2)], machines=["B", "A"]), "machine A: 4") == {2: 4}
    assert read_idle(jl.Shop([(1, 2.5)]), "1,5") == {2: 1.5}
    assert read_idle(jl.Shop([(1, 2.5)]), "1,5; 3") == {1: 1.5, 2: 3}
    for answer in ["1, 2, 3", "M3: 4", "M1: 2, M1: 3", {"Paint": 1}, []]:
        with pytest.raises(Unreadable):
            read_idle(jl.Shop([(1, 2)]), answer)


@given(st.text(max_size=30), st.text("0123456789.,/:=-+ hM()", max_size=12))
def test_any_text_gets_a_verdict(order, figure):
    for answers in [(order,), ("B A", figure), ("B A", None, figure), ("B A", order, order)]:
        assert str(jl.check_answer(named("A,B"), *answers))[0] in "✓✗?N"


@pytest.mark.parametrize(
    ("key", "answers"),
    [
        ("1.1b", ["5-2-3-1-4"]),
        ("1.2b", ["J5 J2 J4 J3 J1", "32 hours", "3 and 6"]),
        ("1.3", ["(2,1), (3,5)"]),
        ("7.2", ["3 2 1; 5 4 2; 3 4 1"]),
        ("2.1", ["five"]),
        ("2.2", [[(1, 5), (1, 1), (1, 1)], "1 2 3", "132"]),
        ("3.1", ["K1 = 3, K2 = 6, K3 = 2, K4 = 7"]),
        ("4.1", ["4", "min(5, 3) = 3"]),
        ("5.1", ["cases 3 and 1"]),
        ("5.2b", ["(4,4)"]),
        ("6.1", ["u = 2", "v = 3"]),
        ("6.2b", ["1, 9, 1", "1 1 1"]),
        ("8.1", ["2 + 6 + 1 + 7 + 2 + 6 = 24"]),
        ("8.4", ["33, 27, 23, 28", "jobs 1 and 4"]),
    ],
)
def test_the_exercises_take_text(key, answers):
    assert check(key, *answers).passed
    assert not check(key, *answers[:-1], "no idea").readable
