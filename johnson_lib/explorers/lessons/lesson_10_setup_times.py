"""10. Early setups and time lags, and the plain shop that has the same K's."""

from typing import Any

from ...charts.notation import signed
from ...charts.scene import GOLD, MARGIN, PAPER, Edge, Scene, job_colour
from ...charts.setup_lanes import draw_spans
from ...charts.time_scale import TimeScale, reach
from ...errors import ShopError
from ...idle_time import k_values
from ...setups_and_lags import SetupShop, Span, from_columns
from ...shop import Order, Shop
from ...support.exact import as_text
from ...support.markup import listed
from ..controls import OrderControl
from ..explorer import Explorer, checked_shop
from ..time_sliders import TimeSliders

# The five times of a job, in the order of SetupShop.rows, and the letter for each kind of span.
MEANINGS = {"S": "setup 1", "A": "machine 1", "L": "its lag", "R": "setup 2", "B": "machine 2"}
LETTERS = {
    (1, "setup"): "S",
    (1, "work"): "A",
    (1, "lag"): "L",
    (2, "setup"): "R",
    (2, "work"): "B",
}


def setups_and_lags_scene(table: Shop, letters: str, order: Order, second: Order | None) -> Scene:
    """A shop with early setups or lags, above the plain shop that has the same K's.

    `table` has a column for each of the `letters`. If machine 2 follows a `second` order there is
    no such plain shop, and the chart stands alone.
    """
    shop = from_columns(table, letters)
    makespan = shop.makespan(order, second)

    scene = Scene(height=0)  # known once the chart is drawn, since each lag has a row
    scale = TimeScale(reach(makespan), left=110, right=scene.width - 64)

    def edge_of(span: Span) -> Edge | None:
        """The time in the table that a drag of this span's right edge changes."""
        letter = LETTERS[span.machine, span.kind]
        if letter not in letters:
            return None
        column = letters.index(letter)
        time = table.rows()[span.job - 1][column]
        return Edge(table, column + 1, time, scale.pixels, scale.horizon)

    foot = draw_spans(
        scene,
        scale,
        shop.spans(order, second),
        top=10,
        lag_rows="L" in letters,
        moves=("order", "second" if second else "order"),
        edge=edge_of,
    )
    orders = f"{listed(order)} then {listed(second)}" if second else listed(order)
    scene.describe(f"Gantt chart: order {orders}; makespan {as_text(makespan)}.")
    if second:
        told = (
            f"Machine 1 runs {listed(order)}, and machine 2 runs {listed(second)}. "
            f"All is done at {as_text(makespan)}."
        )
        scene.say(foot + 18, told, lines=1, size=18, bold=True)
        scene.height = foot + 42
    else:
        first_times, second_times, k = _plain_shop(shop, order)
        first_name, second_name = _names_of_plain_times(letters)
        rows = {first_name: first_times, second_name: second_times, "K": k}
        _draw_plain_shop(scene, order, rows, top=foot + 6)
        _say_how_machine_2_spends_its_time(scene, foot + 132, shop, k)
        scene.height = foot + 152
    return scene


def _plain_shop(shop: SetupShop, order: Order) -> tuple[list[float], list[float], list[float]]:
    """The plain shop's two times and its K, at each position. Here a time may be negative."""

    def less_shift(time: float) -> float:
        return round(time - shop.shift, 12)

    rows = shop.equivalent.rows()
    return (
        [less_shift(rows[job - 1][0]) for job in order],
        [less_shift(rows[job - 1][1]) for job in order],
        [less_shift(k) for k in k_values(shop.equivalent, order)],
    )


def _names_of_plain_times(letters: str) -> tuple[str, str]:
    """The sums S + A + L − R and L + B, without the letters that this shop lacks."""
    first = " + ".join(letter for letter in "SAL" if letter in letters)
    if "R" in letters:
        first += " − R"
    second = " + ".join(letter for letter in "LB" if letter in letters)
    return first, second


def _draw_plain_shop(scene: Scene, order: Order, rows: dict[str, list[float]], top: float) -> None:
    """A table with a column for each job. The greatest K is gold."""
    left, width, height = 138, min(110, 690 / len(order)), 26
    scene.text(MARGIN, top + height / 2, "Plain shop", bold=True)
    for column, job in enumerate(order):
        place = (left + width * column, top, width, height)
        scene.cell(*place, f"job {job}", job_colour(job))
        scene.target(*place, job=job, name=str(job), moves="order")
    for row, (heading, values) in enumerate(rows.items(), 1):
        y = top + height * row
        scene.fit(MARGIN, y + height / 2, heading, width=120, size=15)
        for column, value in enumerate(values):
            fill = GOLD if heading == "K" and value == max(values) else PAPER
            scene.cell(left + width * column, y, width, height, signed(value), fill)
    scene.describe(f"K = {listed([signed(value) for value in rows['K']])}.")


def _say_how_machine_2_spends_its_time(
    scene: Scene, y: float, shop: SetupShop, k: list[float]
) -> None:
    busy = sum(setup + work for *_, setup, work in shop.rows())
    waiting = max(0, *k)
    told = (
        f"Machine 2 has {as_text(busy)} units of busy time and {as_text(waiting)} of idle time, "
        f"which makes {as_text(busy + waiting)}."
    )
    scene.conclude(y, told, size=17)


def setups_and_lags(shop: SetupShop, order: Any = None, second_order: Any = None) -> Explorer:
    """A shop with early setups or lags, with sliders for whichever of those it has.

    Given a `second_order`, machine 2 has an order of its own.
    """
    if not isinstance(shop, SetupShop):
        raise ShopError("This explorer needs a SetupShop(work, setups=..., lags=...).")
    table, letters = _times_in_use(shop)
    first, second = OrderControl(table, order), None
    if second_order is not None:
        second = OrderControl(
            table, second_order, shuffle="Shuffle machine 2", movable=False, name="second"
        )

    def draw(now: Shop) -> Scene:
        return setups_and_lags_scene(now, letters, first.order, second.order if second else None)

    return Explorer(TimeSliders(table, letters), draw, [first, second] if second else [first])


def _times_in_use(shop: SetupShop) -> tuple[Shop, str]:
    """A table of the shop's times, and its columns' letters. Setups or lags that are all 0 go."""
    columns = dict(zip(MEANINGS, zip(*shop.rows(), strict=True), strict=True))
    if not any(columns["S"] + columns["R"]):
        del columns["S"], columns["R"]
    if not any(columns["L"]):
        del columns["L"]
    rows = list(zip(*columns.values(), strict=True))
    table = Shop(rows, machines=[MEANINGS[letter] for letter in columns])
    return checked_shop(table, machines=None), "".join(columns)
