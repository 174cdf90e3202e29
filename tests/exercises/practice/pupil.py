"""A pupil who fills in a practice sheet with no help from the library, and may make one slip."""

from ...oracle import exact

ENDS = ("front", "back")


def worked(shop, choose=min, slip_at=None, entry=None, steps=None, forgetful=False):
    """The boxes, with ties broken by `choose`.

    The box `slip_at` gets the `entry`, or else 1 too much, and the pupil carries on from that. A
    `forgetful` one never goes back for a time that was passed over. After so many `steps`, the
    pupil does the rest in their head, and writes the order.
    """
    times, boxes = [list(map(exact, job)) for job in shop.rows()], {}

    def write(name, value):
        if name == slip_at:
            value = value + 1 if entry is None else entry
        boxes[name] = value if isinstance(value, str) else f"{float(value):g}"
        return value

    table = dict(zip(shop.jobs, times, strict=True))
    if len(times[0]) == 3:
        a, b, c = zip(*times, strict=True)
        a, b, c = write("limit-A", min(a)), write("limit-B", max(b)), write("limit-C", min(c))
        write("holds", "yes" if a >= b or c >= b else "no")
        for job, (a, b, c) in enumerate(times, 1):
            table[shop.jobs[job - 1]] = [write(f"sum-{job}-1", a + b), write(f"sum-{job}-2", b + c)]
    order = _ordered(table, write, choose, forgetful)
    if steps is not None:
        for step in range(steps + 1, len(times) + 1):
            del boxes[f"time-{step}"], boxes[f"job-{step}"], boxes[f"end-{step}"]
        order = write("order", " ".join(order)).split()
    free = [0] * len(times[0])
    for position, job in enumerate(order, 1):
        clock = 0
        for k, time in enumerate(times[shop.jobs.index(job)]):
            start = write(f"in-{position}-{k + 1}", max(clock, free[k]))
            clock = free[k] = write(f"out-{position}-{k + 1}", start + time)
    makespan = write("makespan", clock)
    for k, column in enumerate(zip(*times, strict=True), 1):
        write(f"idle-{k}", makespan - sum(column))
    return boxes


def _ordered(table, write, choose, forgetful):
    ends, passed_over = {"front": [], "back": []}, set()
    for step in range(1, len(table) + 1):
        cells = {(job, k): table[job][k] for job in table for k in (0, 1)}
        seen = {cell: time for cell, time in cells.items() if cell not in passed_over} or cells
        shortest = min(seen.values())
        time = write(f"time-{step}", shortest)
        fitting = [cell for cell in seen if seen[cell] == time]
        meant, k = choose(fitting or [cell for cell in seen if seen[cell] == shortest])
        job = write(f"job-{step}", meant)
        if job != meant and time in table[job]:
            k = table[job].index(time)
        ends[write(f"end-{step}", ENDS[k])].append(job)
        if forgetful and fitting and shortest not in table[job]:
            passed_over |= {cell for cell in cells if cells[cell] < time}
        del table[job]
    return ends["front"] + ends["back"][::-1]
