from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from matplotlib import pyplot
from matplotlib.figure import Figure

import johnson_lib as jl
from johnson_lib.charts.axes import to_figure
from johnson_lib.charts.gantt_chart import gantt_scene
from johnson_lib.charts.scene import Scene
from johnson_lib.charts.svg import to_svg
from johnson_lib.examples import WORKED_EXAMPLE, taillard

from ..oracle import ordered_shops
from .legibility import faults

PLAN = jl.Schedule(WORKED_EXAMPLE, (5, 1, 4, 3, 2))
NAMES = ["<b>x</b>", "$5 & $6", "=1+1", r"$\frac$"]


def test_bars_are_drawn_in_time_on_the_given_axes():
    ax = Figure(figsize=(9, 3)).subplots()
    assert jl.gantt(PLAN, ax=ax) is ax
    drawn = []
    for bar in ax.patches:
        if bar.get_fill() and bar.get_facecolor()[3]:
            (left, _), (right, _) = ax.transData.inverted().transform(bar.get_window_extent())
            drawn.append((round(left, 6), round(right, 6)))
    assert sorted(drawn) == sorted(zip(PLAN.starts.flat, PLAN.ends.flat, strict=True))


def test_without_axes_a_figure_is_made_and_every_job_is_named():
    pyplot.switch_backend("agg")
    ax = jl.gantt(PLAN)
    texts = [text.get_text() for text in ax.texts]
    pyplot.close(ax.figure)
    assert [texts.count(str(job)) for job in range(1, 5)] == [2] * 4 and "47" in texts


def test_subscripts_are_lowered_in_a_formula_and_never_in_a_name():
    scene = Scene(40)
    scene.text(0, 10, "K_{j+1} < A_[2]", formula=True)
    scene.text(0, 30, "A_1")
    formula, name = ElementTree.fromstring(to_svg(scene)).findall("{*}text")
    drops = [(span.text, float(span.get("dy")) > 0) for span in formula]
    assert drops == [("K", False), ("j+1", True), (" < A", False), ("[2]", True)]
    assert name.text == "A_1"
    in_a_still = [text.get_text() for text in to_figure(scene).axes[0].texts]
    assert in_a_still == ["K", "j+1", "<", "A", "[2]", "A_1"]


def test_names_stay_text():
    plan = jl.Schedule(jl.Shop([[9, 9]] * 4, NAMES, NAMES[:2]), (1, 2, 3, 4))
    svg = ElementTree.fromstring(jl.picture(plan).svg())
    assert set(NAMES) <= {element.text for element in svg.iter()}
    assert jl.picture(plan).png().startswith(b"\x89PNG")  # a formula would fail to parse
    assert "<b>" not in jl.picture(plan)._repr_mimebundle_()[0]["text/html"]


@given(ordered_shops((1, 5), (1, 12)))
def test_labels_are_legible(case):
    assert faults(gantt_scene([jl.Schedule(*case)])[0]) == []


@pytest.mark.parametrize(
    "shop",
    [
        taillard(1, 50, 10),
        taillard(1, 500, 40),
        jl.Shop(np.ones((50_000, 2))),
        jl.Shop(
            [[1e12, 1], [0.001, 3e12]], ["A very long name " * 9] * 2, ["Its machine " * 9] * 2
        ),
    ],
    ids=repr,
)
def test_large_shops_stay_legible_and_small(shop):
    scene = gantt_scene([jl.Schedule(shop, range(1, len(shop) + 1))])[0]
    assert faults(scene) == [] and len(scene.shapes) < 5000


def test_a_chart_needs_a_schedule():
    with pytest.raises(jl.ShopError, match="Schedule"):
        jl.gantt(WORKED_EXAMPLE)


def test_the_alt_text_of_a_small_chart_gives_every_bar_and_gap():
    html = jl.picture(jl.Schedule([(3, 5), (7, 2.5), (1, 6)], (1, 2, 3)))._repr_mimebundle_()[0]
    second_machine = (
        "Machine 2: a gap of 3, job 1 from 3 to 8, a gap of 2, job 2 from 10 to 12.5, "
        "job 3 from 12.5 to 18.5."
    )
    assert second_machine in html["text/html"]
