"""The numbers that are painted, and not only those of the alt text, are the oracle's."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import johnson_lib as jl
from johnson_lib import explorers
from johnson_lib.charts.scene import Box, Text, job_colour

from ..explorers.driving import control
from ..lessons import figures as oracle

few = settings(max_examples=15, deadline=None)


@st.composite
def cases(draw, machines):
    jobs = draw(st.lists(st.tuples(*[st.integers(0, 12)] * machines), min_size=3, max_size=5))
    return jobs, tuple(draw(st.permutations(range(1, len(jobs) + 1))))


def labels(explorer, where=lambda label: True):
    texts = (s for s in explorer.scene.shapes if isinstance(s, Text) and where(s))
    return [label.text.replace("−", "-") for label in texts]


def bare(explorer, where=lambda label: True):
    found = (re.fullmatch(r"[★!①②③ ]*(-?\d+)", text) for text in labels(explorer, where))
    return [int(one[1]) for one in found if one]


def named(explorer, letter):
    """The values of labels such as "K₂ = 5", or "K₂ = T - A₃ = 8"."""
    found = (
        re.fullmatch(rf"{letter}[₀-₉_\d]* = (?:.* = )?(-?\d+)\.?", t) for t in labels(explorer)
    )
    return [int(one[1]) for one in found if one]


def running(jobs, order):
    return [jobs[job - 1] for job in order]


def cells(jobs, order):
    k, h = oracle.ks(jobs, order), oracle.hs(jobs, order)
    return [k[u] + h[v] for u in range(len(k)) for v in range(u, len(k))]


@few
@given(cases(2))
def test_idle_time(case):
    jobs, order = case
    made, k = explorers.idle_time(jobs, order), oracle.ks(*case)
    totals = [oracle.delay(running(jobs, order)[:u]) for u in range(1, len(jobs) + 1)]
    gaps = [now - before for now, before in zip(totals, [0, *totals], strict=False)]
    assert bare(made, lambda label: label.y > 160) == k + gaps + totals
    assert named(made, "F") == [oracle.delay(*case)]
    assert named(made, "X") == [gap for gap in gaps if gap]


@few
@given(cases(2), st.integers(1, 2))
def test_a_swap(case, j):
    jobs, order = case
    after = (*order[: j - 1], order[j], order[j - 1], *order[j + 1 :])
    k, new_k = oracle.ks(jobs, order), oracle.ks(jobs, after)
    made = explorers.interchange(jobs, order, j, algebra=False)
    assert bare(made, lambda label: label.x > 575) == k + new_k
    assert [t.split()[-1] for t in labels(made) if "greatest" in t] == [
        str(max(k)),
        str(max(new_k)),
    ]
    made = explorers.four_ks(jobs, order, j)
    assert (named(made, "K"), named(made, "K′")) == (k[j - 1 : j + 1], new_k[j - 1 : j + 1])
    assert named(made, "T") == [k[j - 1] + jobs[order[j] - 1][0]]
    assert named(explorers.one_k(jobs, order, j + 1), "K") == [k[j]] * 2


@few
@given(cases(3))
def test_the_triangles(case):
    for made in (explorers.triangle(*case), explorers.collapse(*case)):
        assert (named(made, "K"), named(made, "H")) == (oracle.ks(*case), oracle.hs(*case))
        assert bare(made, lambda label: label.y > 200) == cells(*case)


@few
@given(cases(3))
def test_chains_walks_and_bounds(case):
    jobs, order = case
    length = oracle.chain(running(*case), 2, 3)
    assert any(t.endswith(f" = {length}.") for t in labels(explorers.chain(jobs, order, 2, 3)))
    table = bare(explorers.maximum_walk(*case), lambda label: label.y < 170)
    assert table == [time for job in running(*case) for time in job]
    made = explorers.bound(jobs, order[0])
    for machine, bound in enumerate(oracle.bounds(jobs, order[:1]), 1):
        control(made, "Machine").value = str(machine)
        assert sum(bare(made, lambda label: label.text[0] in "①②③")) == bound
        assert any(
            re.fullmatch(rf"Machine {machine} gives .* = {bound}\.", t) for t in labels(made)
        )


@few
@given(cases(3))
def test_crossings(case):
    pair = case[0][:2]
    made, total = explorers.crossings(pair), sum(map(sum, pair))
    steps = [(2, 2), (1, 2), (1, 1)]  # across on machine 1, 2 and 3
    lengths = [oracle.chain(jobs, u, v) for jobs in (pair, pair[::-1]) for u, v in steps]
    left_out = [int(text.split()[-1]) for text in labels(made) if " = " in text]
    assert left_out == [total - length for length in lengths]
    first, second = oracle.span(pair), oracle.span(pair[::-1])
    verdict = "they tie" if first == second else f"{'xy'[first > second]} first is better"
    told = f"{total - first} with x first and {total - second} with y first: {verdict}."
    assert labels(made)[-1].endswith(told)


@few
@given(cases(2))
def test_the_table_of_times_in_and_out(case):
    jobs, made = case[0], explorers.timing(case[0])
    control(made, "Row").value = len(jobs)
    outs = zip(*(oracle.outs(jobs, (), machine) for machine in (1, 2)), strict=True)
    rows = [(a, b, x - a, x, y - b, y) for (a, b), (x, y) in zip(jobs, outs, strict=True)]
    expected = [value for job, row in enumerate(rows, 1) for value in (job, *row)]
    assert bare(made, lambda label: label.y < 210) == expected


@few
@given(cases(5))
def test_setups_and_lags(case):
    jobs, order = case
    s, a, lag, r, b = zip(*jobs, strict=True)
    shop = jl.SetupShop(list(zip(a, b, strict=True)), list(zip(s, r, strict=True)), lag)
    plain = [(s + a + lag - r, lag + b) for s, a, lag, r, b in jobs]
    made, makespan = explorers.setups_and_lags(shop, order), oracle.with_setups(jobs, order)
    columns = [value for column in zip(*running(plain, order), strict=True) for value in column]
    assert bare(made)[-3 * len(jobs) :] == columns + oracle.ks(plain, order)
    assert bare(made, lambda label: label.bold) == [makespan]
    assert labels(made)[-1].endswith(f"which makes {makespan}.")


@few
@given(cases(2))
def test_the_bars_stand_where_the_axis_says(case):
    jobs, order = case
    made = explorers.beat_the_order(jobs, order)
    ticks = [
        s for s in made.scene.shapes if isinstance(s, Text) and s.size == 14 and s.text.isdigit()
    ]
    pixels = (ticks[-1].x - ticks[0].x) / int(ticks[-1].text)
    assert bare(made, lambda label: label.bold) == [oracle.span(*case)]
    for (job, machine), end in oracle.ends(jobs, [order] * 2).items():
        bars = [s for s in made.scene.shapes if isinstance(s, Box) and s.fill == job_colour(job)]
        drawn = bars[machine - 1]
        assert drawn.x + drawn.width == pytest.approx(ticks[0].x + end * pixels, abs=0.6)
        assert drawn.width == pytest.approx(jobs[job - 1][machine - 1] * pixels, abs=0.6)
