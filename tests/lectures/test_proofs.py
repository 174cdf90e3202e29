"""The lectures' proofs: what their lines claim and their pictures show, against the oracle."""

import re
from itertools import combinations, pairwise
from operator import gt, lt

import pytest
from hypothesis import given, settings

from johnson_lib import Shop, ShopError
from johnson_lib.charts.scene import Text
from johnson_lib.explorers import lectures
from johnson_lib.explorers.lectures.line_by_line import PICTURE_HEIGHT, LineByLine

from ..lessons.figures import chain, columns, delay, ends, hs, ks, outs, rule_order, span, summed
from ..oracle import every_order, shops
from .course import LECTURES, SWAP, THREE, TWO, slides


def proof(lecture, number):
    return slides(lecture)[number].explorer


def value(formula):
    """A formula as it is written on a slide, worked out."""
    return eval(formula.replace("−", "-"))


def labels(lecture, number, line):
    """The text of a proof's picture at a line, from top to bottom and left to right."""
    scene = slides(lecture)[number].scenes()[line - 1]
    texts = [s for s in scene.shapes if isinstance(s, Text) and s.y < PICTURE_HEIGHT and s.text]
    return " | ".join(text.text for text in sorted(texts, key=lambda s: (round(s.y), s.x)))


def row(values):
    return " | ".join(map(str, values))


def test_the_pictures_for_two_machines_show_the_oracles_numbers():
    paper = proof(TWO, "work-and-gaps").shop.rows()
    order, work = rule_order(paper), sum(columns(paper)[1])
    split = f"{span(paper, order)} = work {work} + delay {delay(paper, order)}"
    assert split in labels(TWO, "work-and-gaps", 1)

    jobs = proof(TWO, "greatest-k").shop.rows()
    arrives, free, earlier = outs(jobs, (), 1)[2], span(jobs[:2]), delay(jobs[:2])
    gap = rf"\({ks(jobs)[2]} − {earlier}, 0\) = {arrives - free}"
    measures = rf"= {arrives} .* \+ {earlier} = {free} .*{gap}"
    assert re.search(measures, labels(TWO, "greatest-k", 3))
    totals = [delay(jobs[:u]) for u in (1, 2, 3, 4)]
    assert f"{row(ks(jobs))} | Gaps so far | {row(totals)}" in labels(TWO, "greatest-k", 5)

    jobs = proof(SWAP, "two-ks").shop.rows()
    k, new_k = ks(jobs), ks(jobs, (1, 3, 2, 4))
    assert f"is {max(k[1:3])} | y first: the greater is {max(new_k[1:3])}" in labels(
        SWAP, "two-ks", 5
    )
    (a1, b1), (ax, bx), (ay, by), _ = jobs
    cut = labels(SWAP, "t-cancels", 4)
    assert f"T = {a1 + ax + ay - b1}" in cut
    starred = re.findall(r"T − (\w+) = (\d+) \| [^|]* \| ★", cut)
    assert [int(number) for _, number in starred] == [max(k[1:3]), max(new_k[1:3])]
    times = {"A_x": ax, "B_x": bx, "A_y": ay, "B_y": by}
    assert [times[piece] for piece, _ in starred] == [min(ay, bx), min(ax, by)]
    assert cut.count("★") == 2

    jobs = proof(SWAP, "every-pair").shop.rows()
    goal = rule_order(jobs)
    assert f"The rule's order | {row(goal)}" in labels(SWAP, "every-pair", 1)
    assert labels(SWAP, "every-pair", 4).count("✓") == len(list(combinations(goal, 2)))
    walk = [(1, 4, 2, 3), (4, 1, 2, 3), (4, 1, 3, 2), goal]
    assert re.findall(r"F = (\d+)", labels(SWAP, "theorem-1", 4)) == [
        str(delay(jobs, o)) for o in walk
    ]
    assert re.findall(r"(\d) reversed", labels(SWAP, "theorem-1", 4)) == ["3", "2", "1", "0"]


def test_the_pictures_for_three_machines_show_the_oracles_numbers():
    jobs = proof(THREE, "formula").shop.rows()
    all_c = sum(columns(jobs)[2])
    assert f"{span(jobs)} = {all_c} + {delay(jobs)}" in labels(THREE, "three-times", 3)
    assert labels(THREE, "longest-chain", 1).endswith(f"| {chain(jobs, 1, 3)}")
    assert labels(THREE, "longest-chain", 4).endswith(f"| {span(jobs)}")
    assert f"{ks(jobs)[1]} + {hs(jobs)[2]} + {all_c} = {chain(jobs, 2, 3)}" in labels(
        THREE, "formula", 3
    )
    terms = re.findall(r"[+−]\d+", labels(THREE, "formula", 3))
    assert sum(value(term) for term in terms) == chain(jobs, 2, 3)

    jobs = proof(THREE, "made-up").shop.rows()
    sums, order = summed(jobs), rule_order(summed(jobs))
    for line in (1, 2, 3):
        assert (
            sum(map(value, re.findall(r"[+−]\d+", labels(THREE, "made-up", line)))) == ks(sums)[2]
        )
    assert labels(THREE, "made-up", 4).endswith(f"delay is {delay(sums, order)}")
    assert labels(THREE, "made-up", 5).endswith(f"delay is {delay(jobs, order)}")

    sums = summed(proof(THREE, "theorem-2").shop.rows())
    (p, q), order = columns(sums), rule_order(sums)
    assert f"{row(p)} | Q = B + C | {row(q)}" in labels(THREE, "theorem-2", 3)
    assert labels(THREE, "rule-on-sums", 5).endswith(f"The order | {row(order)}")


@pytest.mark.parametrize(("number", "towers", "never"), [("diagonal", ks, gt), ("long-c", hs, lt)])
def test_either_condition_leaves_the_delay_on_the_diagonal(number, towers, never):
    jobs = proof(THREE, number).shop.rows()
    for order in every_order(jobs):
        assert not any(never(*pair) for pair in pairwise(towers(jobs, order)))
        assert delay(jobs, order) == delay(summed(jobs), order)
    steps = re.findall(r"\+\d+ −\d+", labels(THREE, number, 2))
    assert list(map(value, steps)) == [after - before for before, after in pairwise(towers(jobs))]


def test_the_swap_on_a_middle_machine_makes_a_job_late():
    times = ends(proof(THREE, "two-dangers").shop.rows(), [(1, 2), (1, 2), (2, 1), (2, 1)])
    assert times[1, 3] > times[2, 3]  # the stretch ends after machine 4 has taken job 2
    assert "x arrives late" in labels(THREE, "two-dangers", 3)


@settings(max_examples=8)
@given(shops(machines=(4, 4), jobs=(4, 4)))
def test_any_picture_can_be_dragged_to_any_times(times):
    for slide in (slide for lecture in LECTURES for slide in slides(lecture).values()):
        if isinstance(shown := slide.explorer, LineByLine):
            jobs, machines = shown.shop.ticks.shape
            dragged = shown.shop.with_times([job[:machines] for job in times[:jobs]])
            for line, text in enumerate(shown.lines, 1):
                assert shown.scene_at(dragged, line).description.endswith(text[-1])


TIMES = [(4, 3), (7, 2), (3, 6), (2, 7)]
SLOW_MIDDLE = Shop([(1, 5, 1), (2, 1, 2)])


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: lectures.nobody_is_late(TIMES, (1, 2, 3, 4), (1, 2, 3, 4)), "same order"),
        (lambda: lectures.greatest_k(TIMES, u=1), "u must be from 2 to 4"),
        (lambda: lectures.t_cancels(TIMES, j=4), "j must be from 1 to 3"),
        (lambda: lectures.chain_formula(SLOW_MIDDLE, u=2, v=1), "u ≤ v"),
        (lambda: lectures.lemma_2_case(2, [(2, 6), (3, 7), (5, 8)]), "not in case 2"),
        (lambda: lectures.lemma_2_case(5), "cases are 1, 2, 3 and 4"),
        (lambda: lectures.four_cases([(5, 1), (1, 5), (2, 2)]), "able to precede"),
        (lambda: lectures.johnsons_cure([(2, 6), (3, 7), (5, 8)]), "must fail"),
        (lambda: lectures.recipe(SLOW_MIDDLE), "min A ≥ max B"),
        (lambda: lectures.the_same_diagonal(SLOW_MIDDLE), "min C ≥ max B"),
        (lambda: lectures.no_swap_test(*[(1, 1, 1)] * 4), "must be faster after x_wins"),
    ],
)
def test_a_shop_that_would_make_a_slide_false_is_refused(make, cause):
    with pytest.raises(ShopError, match=cause):
        make()
