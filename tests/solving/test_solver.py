import itertools
from types import SimpleNamespace
from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings

import johnson_lib as jl
from johnson_lib.examples import taillard
from johnson_lib.solving import progress, solver
from johnson_lib.solving.branch_and_bound import Search
from johnson_lib.solving.enumeration import count_optimal_orders
from johnson_lib.solving.search_tree import search_steps

from ..known_answers import SHOPS, TAILLARD
from ..oracle import every_order, exact, makespan, optimum, shops
from ..sampling import examples

HARD = taillard(479340445, 20, 20)


@pytest.mark.parametrize("try_every_order", [False, True])
@settings(max_examples=examples(200))
@given(shops((1, 5), (1, 6)))
def test_solve_agrees_with_the_oracle(try_every_order, times):
    with patch.object(solver, "_is_tiny", lambda _: try_every_order):
        best = jl.solve(times)
    assert best.optimal and best.lower_bound == best.makespan
    assert exact(best.makespan) == makespan(times, best.order) == optimum(times)


@given(shops((3, 5), (2, 5)))
def test_the_bound_is_valid_at_every_step(times):
    shop, least = jl.Shop(times), optimum(times)
    search = Search(shop.ticks, np.arange(len(times)))
    while not search.finished:
        assert (
            exact(shop.in_units(search.lower_bound)) <= least <= exact(shop.in_units(search.best))
        )
        search.step()
    assert exact(shop.in_units(search.best)) == least


@pytest.mark.parametrize(("times", "span", "idle"), SHOPS)
def test_known_answers(times, span, idle):
    best = jl.solve(times)
    assert (best.makespan, best.schedule.idle, best.optimal) == (span, idle, True)


@pytest.mark.parametrize(("seed", "span", "neh"), TAILLARD)
def test_taillard_20_by_5(seed, span, neh):
    shop = taillard(seed)
    best = jl.solve(shop, time_limit=float("inf"))
    assert (best.makespan, best.optimal) == (span, True)
    assert jl.Schedule(shop, jl.neh_order(shop)).makespan == neh


@pytest.mark.parametrize(
    ("times", "reason"),
    [
        ([(4, 5), (4, 1)], "Theorem 1:"),
        ([(5, 2, 1), (4, 3, 6)], "Theorem 2, since min A >= max B"),
        ([(1, 2, 5), (6, 3, 4)], "Theorem 2, since min C >= max B"),
        ([(3, 2, 2), (4, 4, 2), (5, 4, 4)], "meets a lower bound"),
        (taillard(873654221), "wait only for machines"),
        (taillard(495070989, 7, 5), "finished search: all 5,040 orders"),
        (taillard(495070989, 8, 5), "finished search: branch and bound"),
        ([(3, 3, 3, 3), (3, 1, 1, 3)], "common orders only"),
    ],
)
def test_the_reason(times, reason):
    assert reason in jl.solve(times).reason


@pytest.fixture
def ticking(monkeypatch):
    """A clock that gains 10 ms each time it is read, so that no test depends on real time."""
    reads = itertools.count()
    clock = SimpleNamespace(monotonic=lambda: next(reads) / 100)
    monkeypatch.setattr(solver, "time", clock)
    monkeypatch.setattr(progress, "time", clock)
    return clock


@pytest.mark.parametrize("shop", [HARD, taillard(1, 3000, 30)])
@pytest.mark.parametrize("limit", [0, 1])
def test_the_time_limit(ticking, shop, limit):
    best = jl.solve(shop, limit)
    assert ticking.monotonic() < limit + 0.1
    assert not best.optimal and "time limit" in best.reason
    assert shop.times.sum(axis=0).max() <= best.lower_bound < best.makespan
    assert best.makespan == makespan(shop.rows(), best.order)


def test_an_interrupt_returns_the_best_so_far(monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(Search, "step", interrupt)
    best = jl.solve(HARD)
    assert best.order == jl.neh_order(HARD) and not best.optimal and "interrupted" in best.reason


def test_a_long_search_shows_progress_in_a_notebook(ticking, monkeypatch):
    shown = []

    def display(data, **_):
        shown.append(data["text/plain"])
        return SimpleNamespace(update=display)

    monkeypatch.setattr("IPython.get_ipython", lambda: SimpleNamespace(kernel=True))
    monkeypatch.setattr("IPython.display.display", display)
    jl.solve(HARD, 3)
    assert len(shown) > 2 and "the best order so far takes" in shown[0] and shown[-1] == ""


@pytest.mark.parametrize("limit", [-1, float("nan"), "10", None])
def test_a_bad_time_limit(limit):
    with pytest.raises(jl.ShopError, match="time limit"):
        jl.solve([[1, 2]], limit)


@given(shops((2, 5)))
def test_cds_is_the_best_of_its_two_machine_shops(times):
    def sums(k):
        return [(sum(map(exact, job[:k])), sum(map(exact, job[-k:]))) for job in times]

    tries = [jl.johnson_order(sums(k)) for k in range(1, len(times[0]))]
    assert jl.cds_order(times) == min(tries, key=lambda order: makespan(times, order))


@given(shops((3, 3), (2, 5)))
def test_the_search_tree_accounts_for_every_order(times):
    visits = search_steps(times)
    leaves = [visit for visit in visits if visit.outcome != "open"]
    for order in every_order(times):
        (leaf,) = (leaf for leaf in leaves if order[: len(leaf.prefix)] == leaf.prefix)
        assert exact(leaf.bound) <= makespan(times, order)
    assert exact(min(v.bound for v in visits if v.outcome == "best")) == optimum(times)


@given(shops((2, 3)))
def test_counting_optimal_orders(times):
    spans = [makespan(times, order) for order in every_order(times)]
    assert count_optimal_orders(jl.Shop(times).ticks) == spans.count(min(spans))
