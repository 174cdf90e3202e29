import hashlib
import re
import warnings
from html import escape
from itertools import product

import pytest

import johnson_lib as jl
from johnson_lib.exercises import ProblemSet, problem_set
from johnson_lib.exercises.problem_sets.sheet_codes import read_code

from ...oracle import every_order, makespan, optimum

pytestmark = pytest.mark.filterwarnings("ignore:On .* sheets? ")
EITHER = (True, False)
TRAITS = [
    {
        "machines": 2 if inside is None else 3,
        "ties": ties,
        "single_optimum": one,
        "theorem_2": inside,
    }
    for ties, one, inside in product(EITHER, EITHER, (*EITHER, None))
]


@pytest.mark.parametrize("traits", TRAITS, ids=str)
def test_every_student_gets_a_different_shop_with_the_traits(traits):
    shops = [shop.rows() for shop in problem_set(7, 5, jobs=4, **traits).shops]
    assert len({tuple(sorted(times)) for times in shops}) == 5
    for times in shops:
        spans = [makespan(times, order) for order in every_order(times)]
        assert (spans.count(min(spans)) == 1) == traits["single_optimum"]
        compared = [time for job in times for time in (sum(job[:-1]), sum(job[1:]))]
        assert (len(set(compared)) < len(compared)) == traits["ties"]
        if traits["machines"] == 3:
            a, b, c = zip(*times, strict=True)
            assert (max(min(a), min(c)) >= max(b)) == traits["theorem_2"]


def test_a_seed_gives_the_same_shops_in_every_release():
    """Instructors keep seeds. If this fails, mend the code and not the expected values."""
    assert problem_set(1954, 1).shops[0].rows() == [(18, 9), (13, 24), (8, 2), (30, 2), (18, 17)]
    every = [s.rows() for t in TRAITS for s in problem_set("week 3", 3, jobs=6, **t).shops]
    assert hashlib.sha256(repr(every).encode()).hexdigest()[:16] == "e37ed67c1a0e5b79"


def test_a_latecomer_changes_no_other_sheet():
    assert problem_set(1, ["Ann", "Bo", "Cy"]).shops[:2] == problem_set(1, 2).shops


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"theorem_2": True}, "three machines"),
        ({"ties": False, "longest": 9}, "10 different times"),
        ({"jobs": 9, "single_optimum": True}, "at most 8 jobs"),
        ({"machines": 4}, "from 2 to 3"),
        ({"jobs": 2, "longest": 2}, "too few such shops"),
    ],
)
def test_impossible_traits(keywords, cause):
    with pytest.raises(jl.ShopError, match=cause):
        problem_set(1, 30, **keywords)


def test_the_sheets_stand_alone_and_only_the_key_has_answers():
    sheets = problem_set(3, ["<b>x</b>"], title="<i>")
    questions, answers = sheets.questions(), sheets.answers()
    for html in (questions, answers):
        assert "&lt;b&gt;x" in html and not re.search("<b>|<i>|<script|src=|href=", html)
    for part in (
        f"Makespan {optimum(sheets.shops[0].rows())}.",
        "Shortest time",
        "Idle",
        "Mean",
        "<svg",
    ):
        assert part in answers and part not in questions


def test_writing_never_overwrites(tmp_path):
    first = problem_set(1, 2).write(tmp_path)
    assert problem_set(1, 2).write(tmp_path) == first
    first[0].write_text("my own notes")
    second = problem_set(1, 2).write(tmp_path)
    assert [path.name for path in second] == ["questions-2.html", "answers-2.html"]
    assert first[0].read_text() == "my own notes"


def test_an_instructor_is_warned_of_sheets_that_need_a_search():
    with pytest.warns(jl.ShopWarning, match="of 30 sheets .* search") as caught:
        sheets = problem_set(5, 30, machines=3, theorem_2=False)
    assert len(caught) == 1 and 0 < len(sheets.needs_search) < 30
    pages = sheets.answers().split("<section>")[1:]
    for student, shop, page in zip(sheets.students, sheets.shops, pages, strict=True):
        assert ("Take care" in page) == (student in sheets.needs_search)
        rule_fails = makespan(shop.rows(), jl.three_stage_order(shop)) > optimum(shop.rows())
        reasons = ("By hand:", "special case", "short middle stage")
        assert any(reason in page for reason in reasons) != (student in sheets.needs_search)
        assert not (rule_fails and "By hand:" in page)
    assert "Take care" not in sheets.questions()


@pytest.mark.parametrize("traits", [{}, {"machines": 3, "theorem_2": True}], ids=str)
def test_sheets_that_the_rule_settles_give_no_warning(traits):
    with warnings.catch_warnings(action="error"):
        assert problem_set(5, 10, **traits).needs_search == ()


def test_each_student_gets_a_file_that_opens_their_sheet_and_hides_the_seed(tmp_path):
    sheets = problem_set("a secret seed", ["Student A", "../<b>", "Student A", ""], machines=3)
    files = sheets.write_sheets(tmp_path / "out")
    assert [file.name for file in files] == [
        "01-Student-A.html",
        "02-b.html",
        "03-Student-A.html",
        "04.html",
    ]
    assert (
        sorted(tmp_path.rglob("*.html"))
        == list(files)
        == list(sheets.write_sheets(files[0].parent))
    )
    for number, file in enumerate(files, 1):
        html = file.read_text("utf-8")
        (code,) = re.findall("<code>(.*?)</code>", html)
        assert read_code(code) == (number, sheets.shops[number - 1])
        assert code == sheets.codes[number - 1] and code in sheets.questions()
        assert not re.search("secret|<b>|Makespan \\d", html)


def test_a_set_of_ones_own_shops_is_printed_without_codes():
    sheets = ProblemSet("Mine", ("Student A",), (jl.Shop({"Coat": (0.5, 2), "Hat": (3, 1)}),))
    assert "<code>" not in sheets.questions() and "Coat, Hat" in sheets.key()


@pytest.mark.parametrize("traits", [{}, {"machines": 3, "theorem_2": False}], ids=str)
def test_the_short_key_has_a_true_line_for_each_student(tmp_path, traits):
    sheets = problem_set(5, [f"<{k}>" for k in range(32)], jobs=4, **traits)
    lines = re.findall(
        "<tr><th>(.*?)</th>" + "<td>(.*?)</td>" * 4,
        sheets.write_key(tmp_path).read_text("utf-8").split("<tbody>")[1],
    )
    for student, shop, line in zip(sheets.students, sheets.shops, lines, strict=True):
        name, _, order, span, idle = line
        times, jobs = shop.rows(), list(map(int, re.findall(r"\d+", order)))
        assert name == escape(student) and makespan(times, jobs) == optimum(times) == int(span)
        assert idle == ", ".join(str(int(span) - sum(work)) for work in zip(*times, strict=True))
        assert order.endswith("*") == (student in sheets.needs_search)
