"""Bars, stars, frames and shading stand where the oracle puts them."""

import re
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import johnson_lib as jl
from johnson_lib import explorers
from johnson_lib.charts.scene import BLUE, GOLD, MUTED, RED, WASH, job_colour

from ..explorers.driving import control, drag, press
from ..lessons import figures as oracle
from ..oracle import every_order
from . import looking
from .looking import boxes, framed_bars, framed_cells, gold_cells, inside, lanes, texts, words

# Shrinking a failure would make hundreds of explorers, and these shops are small already.
few = settings(max_examples=8, phases=["generate"])


@st.composite
def cases(draw, machines, jobs=(3, 5)):
    """Times from 1, so that no two bars coincide, and to 7, so that ties are common."""
    job = st.tuples(*[st.integers(1, 7)] * machines)
    times = draw(st.lists(job, min_size=jobs[0], max_size=jobs[1]))
    return times, tuple(draw(st.permutations(range(1, len(times) + 1))))


def chart(jobs, *orders):
    """For each machine, when each job begins and ends. One order serves all the machines."""
    machines = len(jobs[0])
    ends = oracle.ends(jobs, orders * (machines // len(orders)))
    return [
        {job: (ends[job, k] - jobs[job - 1][k - 1], ends[job, k]) for job in orders[0]}
        for k in range(1, machines + 1)
    ]


def swap(order, j):
    return (*order[: j - 1], order[j], order[j - 1], *order[j + 1 :])


def chain(order, *turns):
    stretches = enumerate(pairwise((1, *turns, len(order))), 1)
    return {(job, k) for k, (first, last) in stretches for job in order[first - 1 : last]}


def cells(jobs, order):
    k, h = oracle.ks(jobs, order), oracle.hs(jobs, order)
    return {(u + 1, v + 1): k[u] + h[v] for u in range(len(k)) for v in range(u, len(k))}


def orders_named(explorer, before):
    found = re.findall(rf"{before} ((?:\d, )+\d)", words(explorer))
    return [tuple(map(int, order.split(", "))) for order in found]


def assert_to_scale(sizes, values):
    unit = max(sizes) / max(map(abs, values))
    assert sizes == pytest.approx([abs(value) * unit for value in values])


@few
@given(cases(2))
def test_timing_draws_the_rows_filled_in(case):
    jobs, made = case[0], explorers.timing(case[0])
    press(made, "Next")
    assert lanes(made) == chart(jobs[:2], (1, 2))
    assert gold_cells(made) == [str(time) for lane in chart(jobs[:2], (1, 2)) for time in lane[2]]
    assert f"Machine 2 is free at {sum(jobs[0])}." in words(made)


@few
@given(cases(2))
def test_the_rule_lights_the_shortest_time_left(case):
    jobs, made = case[0], explorers.working_rule(case[0])
    for shortest in sorted(map(min, jobs)):
        press(made, "Next")
        time, job = map(int, framed_cells(made))
        assert gold_cells(made) == [str(time)] and time == shortest == min(jobs[job - 1])


def test_only_the_papers_own_shop_gets_ticks():
    ticked = [label.text for label in texts(explorers.worked_example(), ".*✓")]
    assert ticked == ["5, 1, 4, 3, 2 ✓", "4 ✓", "47 ✓", "78 ✓"]
    assert texts(explorers.worked_example([(4, 5), (4, 1)]), ".*✓") == []


@few
@given(cases(2, jobs=(3, 4)))
def test_the_piles_of_orders(case):
    jobs, made = case[0], explorers.all_orders(case[0])
    spans = [oracle.span(jobs, order) for order in every_order(jobs)]
    piles = boxes(made, edge=MUTED)
    at = [looking.axis(made)(pile.x + pile.width / 2) for pile in piles]
    assert at == sorted(set(spans))
    assert_to_scale([pile.height for pile in piles], [spans.count(span) for span in at])
    assert boxes(made, fill=BLUE) == piles[:1]


@few
@given(cases(2), st.data())
def test_the_repair_of_lemma_1(case, data):
    (jobs, first), second = case, tuple(data.draw(st.permutations(case[1])))
    made = explorers.same_order(jobs, first, second)
    before = chart(jobs, first, second)
    assert lanes(made) == before * 2
    for _ in range(control(made, "Step").max - 1):
        press(made, "Next")
        now = lanes(made)[2:]
        moved = {job for job in first if now[0][job] != before[0][job]}
        assert lanes(made)[:2] == before and now[1] == before[1] and len(moved) == 2
        assert framed_bars(made) == {(job, lane) for job in moved for lane in (1, 3)}
        later = max(moved, key=now[0].get)
        told = f"Job {later} now leaves at {now[0][later][1]}, and machine 2 takes it at"
        assert f"{told} {now[1][later][0]}." in words(made)
        before = now
    press(made, "Next")
    assert lanes(made)[2:] == chart(jobs, second)


@few
@given(cases(3, jobs=(3, 4)), st.data())
def test_the_repair_of_lemma_3(case, data):
    jobs, orders = case[0], [tuple(data.draw(st.permutations(case[1]))) for _ in range(3)]
    made, before = explorers.middle_still(jobs, orders), chart(jobs, *orders)
    assert lanes(made) == before
    for _ in range(control(made, "Step").max - 1):
        press(made, "Next")
        now = lanes(made)
        moved = {(j, k + 1) for k in range(3) for j in case[1] if now[k][j] != before[k][j]}
        assert framed_bars(made) == moved and now[1] == before[1]
        told = r"Job (\d) moves (\w+).* leaves machine (\d) at (\d+),.* at (\d+)\."
        job, way, k, leaves, starts = re.search(told, words(made)).groups()
        job, k = int(job), int(k)
        assert (int(leaves), int(starts)) == (now[k - 1][job][1], now[k][job][0])
        assert (job, 1 if way == "later" else 3) in moved
        assert now[0][job] > before[0][job] or now[2][job] < before[2][job]
        before = now
    press(made, "Next")
    assert lanes(made) == chart(jobs, orders[1])


@few
@given(cases(2), st.integers(2, 3))
def test_one_k_is_the_distance_between_two_strips(case, u):
    (jobs, order), made = case, explorers.one_k(*case, u)
    *gantt, a_strip, b_strip = lanes(made)
    assert gantt == chart(jobs, order)
    assert framed_bars(made) == {(j, 1) for j in order[:u]} | {(j, 2) for j in order[: u - 1]}
    assert a_strip[order[u - 1]][1] - b_strip[order[u - 2]][1] == oracle.ks(*case)[u - 1]
    assert f"idle for {oracle.delay([jobs[job - 1] for job in order[:u]])}." in words(made)


@few
@given(cases(2))
def test_the_critical_job_has_the_tallest_tower(case):
    (jobs, order), made, k = case, explorers.idle_time(*case), oracle.ks(*case)
    critical, foot = k.index(max(k)) + 1, texts(made, "time")[0].y
    assert lanes(made, lambda box: box.y < foot) == chart(jobs, order)
    assert framed_bars(made) == chain(order, critical)
    towers = [boxes(made, fill=job_colour(job))[2] for job in order]
    assert_to_scale([tower.height for tower in towers], k)
    assert [u for u, tower in enumerate(towers, 1) if tower.weight > 1] == [critical]
    assert f"Job {order[critical - 1]} is critical" in words(made)


@few
@given(cases(2), st.integers(1, 2))
def test_a_swap_and_its_towers(case, j):
    (jobs, order), made, after = case, explorers.interchange(*case, j), swap(case[1], j)
    left = texts(made, "K₁ ….*")[0].x
    assert lanes(made, lambda box: box.x < left) == chart(jobs, order) + chart(jobs, after)
    towers = [box for box in boxes(made) if box.x > left]
    assert [tower.fill for tower in towers] == list(map(job_colour, order + after))
    assert_to_scale([t.height for t in towers], oracle.ks(*case) + oracle.ks(jobs, after))
    assert [t.fill for t in towers if t.weight > 1] == [
        job_colour(run[position]) for run in (order, after) for position in (j - 1, j)
    ]
    old, new = oracle.delay(*case), oracle.delay(jobs, after)
    assert (f"leaves F at {old}." if old == new else f"from {old} to {new}.") in words(made)
    (ax, bx), (ay, by) = jobs[order[j - 1] - 1], jobs[order[j] - 1]
    sides = [label.text.split(" = ", 1)[1] for label in texts(made, r"min\(.*")]
    assert sides == [f"min({ax}, {by}) = {min(ax, by)}", f"min({ay}, {bx}) = {min(ay, bx)}"]


@few
@given(cases(2), st.integers(1, 2))
def test_the_star_is_on_the_greater_k(case, j):
    (jobs, order), made = case, explorers.four_ks(*case, j)
    kept, after = (oracle.ks(jobs, run)[j - 1 : j + 1] for run in (order, swap(order, j)))
    greater = [k == max(pair) for pair in (kept, after) for k in pair]
    equations = sorted(texts(made, "K.* = T - .*"), key=lambda label: label.y)
    starred = {label.y for label in texts(made, "★ greater K")}
    assert [label.y in starred for label in equations] == greater
    assert [label.bold for label in equations] == greater
    (ax, bx), (ay, by) = jobs[order[j - 1] - 1], jobs[order[j] - 1]
    pieces = [piece for (piece,) in looking.rows_of_bars(made)[-4:]]
    bars = boxes(made, fill=WASH) + pieces
    assert_to_scale([bar.width for bar in bars], [*kept, *after, ay, bx, ax, by])
    assert f"is {min(ay, bx)} if we keep, and {min(ax, by)} if we swap" in words(made)
    assert f"K is {max(kept)} if we keep, and {max(after)} if we swap: " in words(made)
    assert ("keeping is better" in words(made)) == (max(kept) < max(after))
    assert ("swapping is better" in words(made)) == (max(kept) > max(after))


@few
@given(cases(2))
def test_f_on_the_way_down(case):
    (jobs, order), made, f = case, explorers.descent(*case), [oracle.delay(*case)]
    assert f"At the start, F is {f[0]}." in words(made)
    while "This is the rule's order" not in words(made):
        press(made, "Next")
        before, (order,) = order, orders_named(made, "Order:")
        f.append(oracle.delay(jobs, order))
        leader, follower = (job for job, old in zip(order, before, strict=True) if job != old)
        told = f"job {leader} moves ahead of job {follower}, and F goes from {f[-2]} to {f[-1]}."
        assert told in words(made)
    assert lanes(made) == chart(jobs, order) and oracle.span(jobs, order) == oracle.best(jobs)
    floor, points = texts(made, "swaps")[0].y, boxes(made, fill=BLUE)
    assert [int(label.text) for label in texts(made, r"\d+") if label.y < floor] == f
    drops = [point.y + point.height / 2 - points[0].y - points[0].height / 2 for point in points]
    if f[-1] < f[0]:
        assert_to_scale(drops, [f[0] - value for value in f])


@settings(few, max_examples=25)
@given(cases(2, jobs=(3, 3)))
def test_the_least_times_of_lemma_2_are_starred(case):
    made, times = explorers.transitivity(), {}
    for job, row in zip("₁₂₃", case[0], strict=True):
        for letter, time in zip("AB", row, strict=True):
            control(made, letter + job).value = times[letter + job] = time
    first, second = (list(times)[start : start + 4] for start in (0, 2))
    least = [
        [name for name in pair if times[name] == min(map(times.get, pair))]
        for pair in (first, second)
    ]
    assert [label.text[2:] for label in texts(made, "★ ..")] == least[0] + least[1]
    for label in texts(made, "★ .., .."):
        one, other = label.text[2:].split(", ")
        assert (label.colour != MUTED) == (one in least[0] and other in least[1])
    (a1, b1), (a2, b2), (a3, b3) = case[0]
    holds = [min(a1, b2) <= min(a2, b1), min(a2, b3) <= min(a3, b2), min(a1, b3) <= min(a3, b1)]
    assert [label.text[0] == "✓" for label in texts(made, "[✓✗].*")] == holds
    assert_to_scale([bar.width for (bar,) in looking.rows_of_bars(made)], list(times.values()))


@few
@given(cases(3), st.sampled_from([(1, 1), (1, 3), (2, 3)]))
def test_a_chain_is_framed(case, turns):
    (jobs, order), made = case, explorers.chain(*case, *turns)
    assert lanes(made)[:3] == chart(jobs, order) and framed_bars(made) == chain(order, *turns)
    length = sum(jobs[job - 1][k - 1] for job, k in chain(order, *turns))
    assert ("has no gap" in words(made)) == (length == oracle.span(*case))


@few
@given(cases(3))
def test_the_greatest_cells_are_starred(case):
    made, sums = explorers.triangle(*case), cells(*case)
    greatest = f"★ {oracle.delay(*case)}"
    winners = [cell for cell in sums if sums[cell] == oracle.delay(*case)]
    assert [label.text for label in texts(made, r"★ \d+")] == [greatest] * len(winners)
    assert framed_cells(made) == [greatest] and gold_cells(made) == []
    assert framed_bars(made) in [chain(case[1], *cell) for cell in winners]


def test_a_new_order_shades_the_cells_that_it_changes():
    jobs = [(3, 2, 4), (6, 5, 2), (2, 6, 3), (4, 2, 6)]
    made, old, new = explorers.triangle(jobs), cells(jobs, (1, 2, 3, 4)), cells(jobs, (1, 3, 2, 4))
    drag(made, (1, 3, 2, 4))
    changes = [f"{old[cell]} → {new[cell]}" for cell in old if old[cell] != new[cell]]
    assert [text.replace("★ ", "") for text in gold_cells(made)] == changes
    assert f"{len(changes)} of the 10 entries" in words(made) and len(changes) == 7


@few
@given(cases(3, jobs=(3, 4)))
def test_the_cells_that_survive_the_collapse(case):
    def surviving(order):
        sums = cells(case[0], order)
        return [f"! {value}" for (_, v), value in sums.items() if value > sums[v, v]]

    (jobs, order), made = case, explorers.collapse(*case)
    assert framed_cells(made) == surviving(order)
    assert f"In {sum(not surviving(each) for each in every_order(jobs))} of the" in words(made)
    one, two, _ = chart(jobs, order)
    assert framed_bars(made) == {(job, 2) for job in order if two[job][0] > one[job][1]}
    a, b, _ = zip(*jobs, strict=True)
    assert ("✓ min A" in words(made)) == (min(a) >= max(b))


@few
@given(cases(3))
def test_the_reflection_and_the_mirror_shop(case):
    (jobs, order), made, span = case, explorers.mirror(*case), oracle.span(*case)
    glass = texts(made, "Its reflection")[0].x - 30

    def read(rows):
        ends = [x for row in rows for bar in row for x in (bar.x, bar.x + bar.width)]
        time_at = looking.ruler(min(ends), max(ends), span)
        return [looking.timed(row, time_at) for row in rows], (min(ends), max(ends))

    own, (left, right) = read(looking.rows_of_bars(made, lambda box: box.x < glass))
    beyond = looking.rows_of_bars(made, lambda box: box.x > glass)
    (reflection, above), (mirror_shop, below) = read(beyond[:3]), read(beyond[3:])
    assert own == chart(jobs, order)
    assert reflection == [{j: (span - e, span - s) for j, (s, e) in lane.items()} for lane in own]
    assert mirror_shop == chart([job[::-1] for job in jobs], order[::-1])
    assert above == pytest.approx(below) and above[1] - above[0] == pytest.approx(right - left)
    assert f"The shop takes {span}, and the mirror shop takes {span}." in words(made)


@pytest.mark.parametrize("preset", ["Long A's", "Long C's", "Outside, but right", "Wrong"])
def test_the_state_of_the_special_case_is_lit(preset):
    made = explorers.special_case(preset)
    jobs = made.shop.rows()
    a, b, c = zip(*jobs, strict=True)
    holds = [min(a) >= max(b), min(c) >= max(b)]
    assert [label.text[0] == "✓" for label in texts(made, "[✓✗].*")] == holds
    (state,) = gold_cells(made)
    assert state.startswith("Guaranteed") == any(holds)
    assert (state == "Wrong") == (oracle.rule(jobs) > oracle.best(jobs))
    rule, best = orders_named(made, ":")
    assert lanes(made) == chart(jobs, rule) + chart(jobs, best)
    assert [oracle.span(jobs, o) for o in (rule, best)] == [oracle.rule(jobs), oracle.best(jobs)]


@few
@given(cases(3))
def test_the_gold_cells_are_the_framed_bars_of_a_longest_walk(case):
    (jobs, order), made = case, explorers.maximum_walk(*case)
    bars = sorted(framed_bars(made), key=lambda bar: (order.index(bar[0]), bar[1]))
    assert set(bars) in [chain(order, *cell) for cell in cells(*case)]
    times = [jobs[job - 1][k - 1] for job, k in bars]
    assert list(map(int, gold_cells(made))) == times and sum(times) == oracle.span(*case)


@few
@given(cases(3, jobs=(3, 4)))
def test_each_step_of_the_search_shows_its_arithmetic(case):
    jobs, made, best = case[0], explorers.search_tree(case[0]), float("inf")
    for _ in range(control(made, "Step").max):
        (node,) = boxes(made, weight=3)
        fixed = tuple(map(int, inside(made, node).replace(",", "")))
        sums = [label.text.split(": ")[1] for label in texts(made, r"Machine \d: .*")]
        results = [int(text.split()[-1]) for text in sums]
        outs = [oracle.outs(jobs, fixed, k)[-1] for k in (1, 2, 3)]
        assert results == (outs if len(fixed) == len(jobs) else oracle.bounds(jobs, fixed))
        assert [int(text.split()[0]) for text in sums] == outs
        assert [sum(map(int, text.split(" = ")[0].split(" + "))) for text in sums] == results
        bold = [label.bold for label in texts(made, r"Machine \d: .*")]
        assert bold == [result == max(results) for result in results]
        under = texts(made, r"[=≥]? ?\d+ ?[✗★]?")[-1]
        assert int(under.text.strip("=≥ ✗★")) == max(results)
        assert ("✗" in under.text) == (under.colour == RED) == (max(results) >= best)
        if len(fixed) == len(jobs):
            assert (node.fill == GOLD) == ("★" in under.text) == (max(results) < best)
            best = min(best, max(results))
        press(made, "Next")
    assert best == oracle.best(jobs)


def test_the_two_charts_of_passing_and_of_the_first_job():
    jobs, made = [(3, 3, 3, 3), (3, 1, 1, 3)], explorers.passing()
    (common,), (first,), (last,) = (orders_named(made, x) for x in ("order:", "all:", "then"))
    assert lanes(made) == chart(jobs, common) + chart(jobs, first, first, last, last)
    assert "Overtaking wins: 14 against 15." in words(made)
    jobs, made = [(1, 4, 2), (3, 1, 2), (1, 3, 1)], explorers.first_job_matters()
    assert lanes(made) == chart(jobs, (1, 2, 3)) + chart(jobs, (1, 3, 2))


@few
@given(cases(5))
def test_setups_and_work_stand_at_their_times(case):
    (jobs, order), (s, a, lag, r, b) = case, zip(*case[0], strict=True)
    shop = jl.SetupShop(list(zip(a, b, strict=True)), list(zip(s, r, strict=True)), lag)
    expected, one, two = [{}, {}, {}, {}], 0, 0
    for job in order:
        s, a, lag, r, b = jobs[job - 1]
        starts = max(two + r, one + s + a + lag)
        spans = (one + s, one + s + a), (one, one + s), (starts, starts + b), (two, two + r)
        for row, span in zip(expected, spans, strict=True):
            row[job] = span
        one, two = one + s + a, starts + b
    made = explorers.setups_and_lags(shop, order)
    assert lanes(made) == expected
    k = oracle.ks([(s + a + lag - r, lag + b) for s, a, lag, r, b in jobs], order)
    assert gold_cells(made) == [str(max(k))] * k.count(max(k))


@few
@given(cases(3, jobs=(2, 2)))
def test_the_longest_crossing_is_starred(case):
    pair, made = case[0], explorers.crossings(case[0])
    walks = [(jobs, turns) for jobs in (pair, pair[::-1]) for turns in ((2, 2), (1, 2), (1, 1))]
    lengths = [oracle.chain(jobs, *turns) for jobs, turns in walks]
    longest = [oracle.chain(jobs, *turns) == oracle.span(jobs) for jobs, turns in walks]
    assert [label.text[0] == "★" for label in texts(made, "(★ )?leaves out .*")] == longest
    taken = list(map(int, gold_cells(made)))
    assert [sum(taken[start : start + 4]) for start in range(0, 24, 4)] == lengths
