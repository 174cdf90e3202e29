"""A warning comes only when it matters, and its advice can be taken where it is shown."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import johnson_lib as jl
from johnson_lib.explorers.pages.own_jobs.table_form import TableForm
from johnson_lib.explorers.pages.table_advice import in_the_form, on_the_practice_page
from johnson_lib.reading.options import Options
from johnson_lib.reading.reader import interpret
from tools.reader_trial.inputs import cases

from ..sampling import examples
from .test_layouts import GUESSED, REFUSED, THREE, read

TABLE = "Job Cut Sew\nCoat 4 5\nHat 7 1\nVest 30 4\n"
KEYWORD = re.compile(r'\b(\w+)="([^"]+)"')


def told_of(text, *page):
    try:
        return " ".join(interpret(text, Options(), *page).notes)
    except jl.ShopError as error:
        return str(error)


@settings(max_examples=examples(150))
@given(st.integers(0, 10**6))
def test_each_suggested_keyword_gives_a_reading(seed):
    (case,) = cases(1, seed)
    for keyword, value in KEYWORD.findall(told_of(case.text)):
        assert read(case.text, **{keyword: value})[0].times.size


@pytest.mark.parametrize(
    "prose",
    [
        "Which order finishes soonest?",
        "\nFind the idle time of each of the 2 machines.",
        "a) Use the rule.\nb) Draw the first 20 hours.",
        "\nChoose one:\n\n31\n44\n47",
        "\nA\n1 3 2\nB\n3 1 2\nC\n2 1 3",
        "Required\nPut the jobs in order",
        "Berechnen Sie die Zeit für 3 Aufträge.",
        "Note that Coat comes before Hat.",
        "\nJob Cut Sew Least\nCoat 4 5 4\nHat 7 1 1\nVest 30 4 4",
        "Setup times of 2 hours are included.",
        "For example, Coat needs 4 hours to cut.",
        "\nSolution\nJob In Out In Out\nCoat 0 4 4 9\nVest 4 34 34 38\nHat 34 41 41 42",
    ],
)
def test_mere_prose_gets_no_warning(prose):
    shop, told = read(f"A tailor has three orders.\n{TABLE}{prose}")
    assert (shop.rows(), told) == (THREE, "")


@pytest.mark.parametrize(
    ("prose", "quoted"),
    [
        ("\nAnd one more came in today.\n\nCap 3 6", "Cap 3 6"),
        ("Cap", "Cap"),
        ("A cap takes 3 hours to cut and 6 to sew.", "A cap takes 3 hours"),
        ("Each job has a setup of 2 hours.", "setup of 2 hours"),
        ("The times are per unit, and we make ten.", "per unit"),
        ("The times for Sew are in minutes.", "Sew are in minutes"),
        ("Put all four jobs in order.", "speaks of 4 jobs, but I found 3"),
    ],
)
def test_what_could_be_a_row_or_bears_on_the_times_gets_one(prose, quoted):
    shop, told = read(TABLE + prose)
    assert shop.rows() == THREE and quoted in told


def test_counts_in_the_question_settle_the_way_round():
    shop, told = read("Three jobs wait for two machines.\n\nCut 4 7 30\nSew 5 1 4")
    assert (shop.rows(), told) == (THREE, "")
    shop, _ = read("Cut Sew\nA 4 5\nB 7 1\nC 30 4\n\nSplit the last two jobs in half.")
    assert shop.rows() == THREE


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("We have 3 lots,L1,L2,L3,cutting takes 7,2,6,sewing takes 3,8,5.", "7 numbers"),
        ("Hello, I need help with homework 3, please.", r"1 number \(3\)"),
        ("What is the makespan?\na) 21 hours\nb) 24 hours\nc) 27 hours", "3 numbers"),
        ("Job Cut Sew\nA45\nB71\n\nPick one\n\n11\n14\n17", "run together"),
        ("Find the idle time.\n\nA\n14 hrs\nB\n15 hrs\nC\n17 hrs", "3 numbers"),
        ("Lot A visits stops 1, 3, 5, and 1 in turn. Lot B visits stops 2, 4, and 5.", "7 numbers"),
        ("The best order is\nA 1 3 2 4\nB 4 1 2 3\nC 3 2 1 4", "12 numbers"),
        ("n=3\nseed=17\ncut=4,7,30\nsew=5,1,4", r"2 rows of 4 cells.*rows=\"3-4\""),
        ("Job Cut Sew\nP 4 5\nP-R-\nQ 7 1\nR 30 4", r"row 3 \('P-R-'\) is not like them"),
        ("2\n2 2\n0 7 1 4\n0 2 1 9\n1 2\n0 8 1 3", "more than one table"),
    ],
)
def test_text_that_is_no_table_is_told_what_was_found(text, found):
    with pytest.raises(jl.ShopError, match=found) as refusal:
        read(text)
    assert not re.search("is missing|not a number|picture", str(refusal.value))


ADVISED = [text for text, *_ in GUESSED + REFUSED] + ["Job;A;B\nCafé;4;5".encode("cp1252")]


def test_a_page_names_only_what_it_has():
    in_code = " ".join(map(told_of, ADVISED))
    named = set(re.findall(r"\b([a-z_]+)=", in_code))
    assert named >= {"rows", "columns", "jobs_in", "route", "decimal", "encoding"}
    keyword = re.compile(rf"\b({'|'.join(Options.__dataclass_fields__)})=")
    on_practice = " ".join(told_of(text, on_the_practice_page) for text in ADVISED)
    assert not keyword.search(on_practice) and "Corrections" not in on_practice
    in_form = " ".join(told_of(text, in_the_form) for text in ADVISED)
    boxes = {box.description for box in corrections(TableForm("", print))}
    named_boxes = set(re.findall(r" in ([A-Z]\w+), under Corrections", in_form))
    assert not keyword.search(in_form) and {"Rows", "Route", "Decimal"} <= named_boxes <= boxes


def corrections(form):
    return form.fold.children[0].children


def test_the_form_opens_at_the_box_that_a_note_names_and_its_advice_works():
    form = TableForm("Job,Cut,Sew,Due date\nCoat,4,5,90\nHat,7,1,80", lambda: None)
    (told,) = form.read().notes
    value, label = re.search(r'type "(.+)" in (\w+)', told).groups()
    assert form.fold.selected_index == 0
    next(box for box in corrections(form) if box.description == label).value = value
    assert form.read().shop.rows() == [(4, 5, 90), (7, 1, 80)]
    form.start_from("4 5\n7 1\n30 4")
    assert "press Swap" in form.read().notes[0] and form.fold.selected_index is None
