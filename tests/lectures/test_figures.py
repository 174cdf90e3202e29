"""Every figure in a lecture's words, notes and questions is the oracle's, and so is each answer."""

from math import factorial

import pytest

from ..lessons.figures import (
    best,
    chain,
    changed,
    columns,
    delay,
    ends,
    hs,
    ks,
    outs,
    rule,
    rule_order,
    span,
    summed,
)
from ..lessons.prose import first_wrong_figure
from ..oracle import every_order, optimum_with_passing
from .course import SWAP, THREE, TWO, slides


def shop_on(lecture, number):
    return slides(lecture)[number].explorer.shop.rows()


def made_by(lecture, number):
    """The shop and the order after a slide's prediction has made its change."""
    change = dict(slides(lecture)[number].prediction.change)
    order = change.pop("order", ())
    times = {name.replace("_", ""): time for name, time in change.items()}
    return changed(shop_on(lecture, number), **times), order


def in_two_machines():
    paper, passing, gappy = (shop_on(TWO, key) for key in ("rule", "lemma-1", "k"))
    faster, _ = made_by(TWO, "work-and-gaps")
    first, second = (1, 2, 3, 4), (2, 4, 1, 3)
    last_order = slides(TWO)["f"].explorer.steps_from_here().changes[-1]["order"]
    assert span(gappy, last_order) == best(gappy)
    arrives, work = outs(gappy, (), 1)[2], gappy[0][1] + gappy[1][1]
    worst = max(span(paper, order) for order in every_order(paper))
    return {
        "1954": [factorial(len(paper)), worst, best(paper)],
        "lemma-1": [max(ends(passing, [first, second]).values()), span(passing, second)],
        "work-and-gaps": [paper[2][0], faster[2][0], paper[2][0] - faster[2][0]],
        "k": [arrives, work, ks(gappy)[2]],
        "f": [delay(gappy), best(gappy) - sum(columns(gappy)[1])],
    }


def in_the_interchange():
    pairs, trap = shop_on(SWAP, "two-ks"), shop_on(SWAP, "trap")
    reversed_trap = made_by(SWAP, "trap")
    return {
        "two-ks": [max(ks(pairs)[1:3]), max(ks(pairs, (1, 3, 2, 4))[1:3])],
        "trap": [span(*reversed_trap), span(trap), reversed_trap[1]],
    }


def cells_of_triangle(jobs, order=()):
    k, h = ks(jobs, order), hs(jobs, order)
    return {(u + 1, v + 1): k[u] + h[v] for v in range(len(jobs)) for u in range(v + 1)}


def in_three_machines():
    jobs, pair, slow, quick, inside, four = (
        shop_on(THREE, n)
        for n in ("title", "first-job", "collapse", "diagonal", "outside", "four-machines")
    )
    longer, _ = made_by(THREE, "off-the-chain")
    raised_by = longer[3][1] - jobs[3][1]
    before, after = cells_of_triangle(jobs), cells_of_triangle(*made_by(THREE, "entries-changed"))
    differing = [cell for cell in before if before[cell] != after[cell]]
    quicker, _ = made_by(THREE, "first-job")
    x_first, y_first = (1, 2, 3), (1, 3, 2)
    tie = [
        b for b in range(5) if len({span(changed(pair, B1=b), o) for o in (x_first, y_first)}) == 1
    ]
    example = shop_on(THREE, "theorem-2")
    sums = summed(example)
    order, (_, b, c) = rule_order(sums), columns(example)
    steps = [
        change["B_2"] for change in slides(THREE)["collapse"].explorer.steps_from_here().changes[:2]
    ]
    right, wrong = changed(inside, A1=3), changed(inside, B1=5)
    assert rule(right) == best(right) and min(columns(right)[0]) < max(columns(right)[1])
    return {
        "chain": [chain(jobs, *turns) for turns in ((1, 1), (1, 3), (4, 4), (2, 3))],
        "off-the-chain": [
            (jobs[3][1], longer[3][1], span(jobs)),
            (span(longer), chain(jobs, 2, 4), chain(longer, 2, 4), span(jobs) + raised_by),
            span(jobs) - chain(jobs, 2, 4),
        ],
        "triangle": [delay(jobs)],
        "entries-changed": [
            len(before),
            sum(u == v for u, v in differing),
            sum(v < 4 for _, v in differing),
            len(differing),
        ],
        "first-job": [pair[0][1], quicker[0][1], tie],
        "no-swap-test": [
            pair[1:],
            span(pair, x_first),
            span(pair, y_first),
            span(quicker, y_first),
            span(quicker, x_first),
        ],
        "collapse": [slow[1][1], steps],
        "made-up": [delay(quick, rule_order(summed(quick)))],
        "rule-on-sums": order,
        "real-machines": [
            (span(sums, order), best(example), span(sums, order), sum(b)),
            (span(sums, order) - delay(example, order), span(sums, order)),
            (sum(columns(sums)[1]), sum(c)),
        ],
        "outside": [right[0][0], wrong[0][1], rule(wrong), best(wrong)],
        "four-machines": [optimum_with_passing(four), best(four)],
    }


def words_of(slide):
    """All that a slide says, in the order in which it is said, without its minutes."""
    heading = slide.markdown.partition("\n")[0]
    question = []
    # The opening vote is worked out from the jobs, and has a test of its own.
    if (asked := slide.prediction) and slide is not slides(TWO)["new-first-job"]:
        choices = [f"{choice}: {reason}" for choice, reason in asked.reasons.items()]
        question = [asked.question, *choices, asked.instruction]
    parts = [heading, slide.prose, *question, slide.notes.partition("\n")[2]]
    return (
        " | ".join(parts)
        .replace("−", "-")
        .replace("\n1. ", "\n")
        .replace("\n2. ", "\n")
        .replace("\n3. ", "\n")
    )


@pytest.mark.parametrize(
    ("lecture", "figures"),
    [(TWO, in_two_machines), (SWAP, in_the_interchange), (THREE, in_three_machines)],
)
def test_every_figure_is_the_oracles(lecture, figures):
    expected = figures()
    faults = {
        number: first_wrong_figure(words_of(slide), expected.get(number, []))
        for number, slide in slides(lecture).items()
    }
    assert {number: fault for number, fault in faults.items() if fault} == {}


def test_every_answer_is_the_oracles():
    def verdict(before, after, words):
        """The first of three words for a fall, the second for no change, the third for a rise."""
        return words[1 + (after > before) - (after < before)]

    paper = shop_on(TWO, "work-and-gaps")
    pairs, trap = shop_on(SWAP, "another-pair"), shop_on(SWAP, "trap")
    faster, quicker = made_by(TWO, "work-and-gaps")[0], made_by(THREE, "first-job")[0]
    before, after = (
        cells_of_triangle(shop_on(THREE, "entries-changed")),
        cells_of_triangle(*made_by(THREE, "entries-changed")),
    )
    expected = {
        (TWO, "new-first-job"): str(span(*made_by(TWO, "new-first-job"))),
        (TWO, "work-and-gaps"): verdict(
            best(paper), span(faster, rule_order(paper)), ("", "No sooner", "")
        ),
        (SWAP, "another-pair"): verdict(
            delay(pairs), delay(pairs, (2, 1, 3, 4)), ("", "Leave it the same", "")
        ),
        (SWAP, "trap"): verdict(
            span(trap), span(*made_by(SWAP, "trap")), ("We finish sooner", "", "")
        ),
        (THREE, "off-the-chain"): str(span(*made_by(THREE, "off-the-chain"))),
        (THREE, "entries-changed"): str(sum(before[cell] != after[cell] for cell in before)),
        (THREE, "first-job"): verdict(
            span(quicker), span(quicker, (1, 3, 2)), ("y", "Either", "Still x")
        ),
        (THREE, "real-machines"): str(rule(shop_on(THREE, "real-machines"))),
    }
    given = {
        (lecture, number): slide.prediction.answer
        for lecture in (TWO, SWAP, THREE)
        for number, slide in slides(lecture).items()
        if slide.prediction
    }
    assert given == expected
