"""The figures that notebook 09 and the answer keys print, against the oracle's."""

import re
from math import factorial, log10

import numpy as np
import pytest
from hypothesis import given

import johnson_lib as jl
from johnson_lib.charts.report import working_html
from johnson_lib.working_rule import rule_orders, rule_orders_log10, steps_obeyed

from ..oracle import every_order, exact, makespan, optimum, shops


def crossing_off(times, front=(), back=()):
    """Every order that the rule can give, by making each choice that it leaves open."""
    left = [job for job in range(1, len(times) + 1) if job not in front + back]
    if not left:
        return {front + back}
    shortest, orders = min(min(times[job - 1]) for job in left), set()
    for job in left:
        if times[job - 1][0] == shortest:
            orders |= crossing_off(times, (*front, job), back)
        if times[job - 1][1] == shortest:
            orders |= crossing_off(times, front, (job, *back))
    return orders


@given(shops())
def test_the_orders_that_ties_allow(times):
    ticks, allowed = jl.Shop(times).ticks, crossing_off(times)
    assert sorted(rule_orders(ticks)) == sorted(allowed)
    assert 10 ** rule_orders_log10(ticks) == pytest.approx(len(allowed))
    assert {o for o in every_order(times) if len(steps_obeyed(ticks, o)) == len(o)} == allowed
    assert {makespan(times, order) for order in allowed} == {optimum(times)}


@given(shops((1, 4)))
def test_waiting_finishing_flow_and_utilisation(times):
    best = jl.solve(times)
    html, order = working_html(best), best.order
    rows = re.findall(r"<tr><th>(\d+)</th>(.*?)</tr>", html.split("Mean flow")[1])
    finishes = [makespan(times, order[: k + 1]) for k in range(len(order))]
    assert [int(job) for job, _ in rows] == list(order)
    for k, (job, cells) in enumerate(rows):
        start = sum(exact(times[earlier - 1][0]) for earlier in order[:k])
        waits = finishes[k] - sum(map(exact, times[int(job) - 1]))
        printed = list(map(exact, re.findall("<td>(.*?)</td>", cells)))
        assert printed == [start, waits - start, waits, finishes[k]]
    flow = float(re.search(r"Mean flow time (\S+)", html)[1])
    assert flow == pytest.approx(float(sum(finishes) / len(order)), abs=0.0051)
    work = [sum(map(exact, column)) for column in zip(*times, strict=True)]
    shares = [float(100 * busy / finishes[-1]) for busy in work if finishes[-1]]
    assert list(map(float, re.findall(r"([\d.]+)%", html))) == pytest.approx(shares, abs=0.051)


@pytest.mark.parametrize(
    ("shop", "told"),
    [
        ([(1, 2), (4, 3)], "gives this same order"),
        ({"<b>": (3, 1), "y": (4, 1)}, "2 orders, all optimal. The other is &lt;b&gt;, y."),
        ([(2, 2)] * 5, "allows 120 orders, all optimal.<"),
        (np.ones((2000, 2)), f"about 10<sup>{round(log10(factorial(2000)))}</sup> orders"),
        ([(1, 3, 2), (3, 1, 9)], "need not be equally fast. The other is 2, 1 (takes 15)."),
    ],
)
def test_ties_are_listed_when_few_and_counted_when_many(shop, told):
    assert told in working_html(jl.solve(shop))


@pytest.mark.parametrize(
    ("last", "mean"), [(25, "7.63"), (26, "7.75"), (27, "7.88"), (7964, "1000"), (3, "4.88")]
)
def test_a_half_is_rounded_up_as_it_is_by_hand(last, mean):
    # The jobs finish at 1, 2, ..., 7, and at 8 + last.
    best = jl.solve([(1,)] * 7 + [(1 + last,)])
    assert f"Mean flow time {mean} " in working_html(best)
