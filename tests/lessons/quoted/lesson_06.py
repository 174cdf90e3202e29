from ...oracle import makespan
from ..claims import experiment, prediction
from ..course import given
from ..figures import (
    added,
    chain,
    columns,
    delay,
    ends,
    hs,
    in_order,
    ks,
    leaves,
    span,
    triangle_sums,
)
from ..trying import do

jobs = given("06", "jobs")
a, b, c = columns(jobs)
k, h = ks(jobs), hs(jobs)
u, v = 2, 3
end = ends(jobs, [(2, 1, 3, 4), (1, 2, 3, 4), (1, 3, 2, 4)])

first = [(2, 5, 3), (6, 1, 2), (1, 6, 4)]
greatest_cells = [
    (row, column)
    for row in (1, 2, 3)
    for column in range(row, 4)
    if ks(first)[row - 1] + hs(first)[column - 1] == delay(first)
]
x, y = (7, 1, 4), (4, 2, 5)
long_b, short = (1, 9, 1), (1, 1, 1)


def race(opener, *cells):
    """The first job, and then in each order of the pair a cell, which must come to the delay."""
    pair, row = list(given("06", "x, y")), [opener]
    for shop, (u, v) in zip(([opener, *pair], [opener, *pair[::-1]]), cells, strict=True):
        row.append([ks(shop)[u - 1], hs(shop)[v - 1], delay(shop)])
    return row


FIGURES = {
    "06-03": [end[3, 3] - c[2]],
    "06-07": [(u, v), (a[:u], b[u - 1 : v], c[v - 1 :], chain(jobs, u, v))],
    "06-10": [
        (added(c), u, v),
        (span(jobs), sum(c), a[:u], b[u - 1 : v], c[: v - 1], delay(jobs)),
        b[0],
        (delay(jobs), a[:u], b[0], b[:v], c[: v - 1], k[u - 1], h[v - 1]),
    ],
    "06-12": [0],
    "06-12b": [
        (k, h),
        h,
        [(k[row], [k[row] + later for later in h[row:]]) for row in range(4)],
        delay(jobs),
    ],
    "06-15": [given("06", "x, y")],
    "06-18": [race((1, 4, 2), (1, 3), (1, 2)), race((1, 1, 2), (2, 3), (1, 2))],
    "06-23": columns(first),
    "06-25": [ks(first), hs(first), greatest_cells, delay(first)],
    "06-26": columns([x, y]),
    "06-28": [
        (span([long_b, x, y]), span([long_b, y, x])),
        (span([short, y, x]), span([short, x, y])),
    ],
}


@prediction("another chain", by_hand=[("Steps down at", "u = 1, v = 3")], shows=r"= 25\.")
def another_chain(old, _):
    a, b, c = zip(*old, strict=True)
    bars = [a[0], *b[:3], *c[2:]]
    assert leaves(old, 2, 1) > leaves(old, 1, 2)  # the break
    return sum(bars), [
        f"{old}; u = 1 and v = 3",
        "u = 1, v = 3",
        f"{sum(bars)}: {bars}; a break after job 1, as machine 2 waits for job 2",
        f"{span(old)}: from its start to its end",
        f"{sum(bars) - b[0]}: without job 1's B",
    ]


@prediction("a swap in the triangle", by_hand=[(1, 3, 2, 4)], shows="7 of the 10")
def swap_in_the_triangle(old, _):
    before, after = triangle_sums(old), triangle_sums(in_order(old, (1, 3, 2, 4)))
    same = [cell for cell in before if before[cell] == after[cell]]
    changed = [cell for cell in before if cell not in same]
    diagonal = [(u, v) for u, v in changed if u == v]
    columns = [(u, v) for u, v in before if v in (2, 3)]
    return len(changed), [
        f"jobs 2 and 3, positions 2 and 3; {len(before)} cells",
        "job 3 ahead of job 2",
        f"{len(diagonal)}: {diagonal}",
        f"{len(columns)}: the columns of H_2 and H_3; the rows of K_2 and K_3",
        f"{len(changed)}: K_2, K_3, H_2, H_3; all but {same}",
    ]


@prediction("a quicker first job", by_hand=[("B₁", 1)], shows="y before x wins")
def quicker_first_job(old, new):
    def both(jobs):
        return makespan(jobs, (1, 2, 3)), makespan(jobs, (1, 3, 2))

    (a, b, c), (x_first, y_first) = old[0], both(new)
    (tie,) = (time for time in range(b + 1) if len(set(both([(a, time, c), *old[1:]]))) == 1)
    return "y before x wins" if y_first < x_first else None, [
        f"After {old[0]}, {both(old)}; B from {b} to {new[0][1]}",
        f"B_1 to {new[0][1]}",
        "",
        f"a tie at {tie}",
        f"{y_first} to {x_first}; machine 2",
    ]


@experiment("press **Next** twice")
def press_next_the_first_swap(e):
    return "on machine 1" in do(e, "Next") and "starts on machine 3 at 22" in do(e, "Next")
