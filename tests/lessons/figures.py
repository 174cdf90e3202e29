"""What the prose may quote, worked out with the oracle. An order is as listed unless given."""

from itertools import combinations_with_replacement

from ..oracle import makespan, optimum


def _rows(jobs, order=()):
    rows = jobs.rows() if hasattr(jobs, "rows") else jobs
    return [rows[job - 1] for job in order] if order else list(rows)


def span(jobs, order=()):
    return makespan(_rows(jobs, order), range(1, len(jobs) + 1))


def best(jobs):
    return optimum(_rows(jobs))


def delay(jobs, order=()):
    return span(jobs, order) - sum(job[-1] for job in jobs)


def changed(jobs, **times):
    rows = [list(job) for job in jobs]
    for name, time in times.items():
        rows[int(name[1:]) - 1]["ABCD".index(name[0])] = time
    return rows


def ks(jobs, order=(), machine=0):
    rows = _rows(jobs, order)
    return [
        sum(job[machine] for job in rows[: u + 1]) - sum(job[machine + 1] for job in rows[:u])
        for u in range(len(rows))
    ]


def hs(jobs, order=()):
    return ks(jobs, order, 1)


def chain(jobs, u, v):
    parts = jobs[:u], jobs[u - 1 : v], jobs[v - 1 :]
    return sum(job[machine] for machine, part in enumerate(parts) for job in part)


def outs(jobs, order, machine):
    rows = [job[:machine] for job in _rows(jobs, order)]
    return [span(rows[:count]) for count in range(1, len(rows) + 1)]


def ends(jobs, orders):
    """When each (job, machine) ends, with an order of its own on each machine."""
    found = {}
    for machine, order in enumerate(orders, 1):
        clock = 0
        for job in order:
            clock = max(clock, found.get((job, machine - 1), 0)) + jobs[job - 1][machine - 1]
            found[job, machine] = clock
    return found


def may_precede(x, y):
    return min(x[0], y[1]) <= min(y[0], x[1])


def rule_order(jobs):
    def key(number):
        a, b = jobs[number - 1]
        return (0, a, number) if a <= b else (1, -b, -number)

    return sorted(range(1, len(jobs) + 1), key=key)


def summed(jobs):
    return [(a + b, b + c) for a, b, c in jobs]


def rule(jobs):
    """The makespan of the three-machine recipe."""
    return span(jobs, rule_order(summed(jobs)))


def bound_parts(jobs, fixed):
    """For each machine: when the fixed jobs are out, the others' work, and the least left after."""
    rest = [job for number, job in enumerate(jobs, 1) if number not in fixed]
    return [
        (
            outs(jobs, fixed, k + 1)[-1],
            sum(job[k] for job in rest),
            min(sum(job[k + 1 :]) for job in rest),
        )
        for k in range(len(jobs[0]))
    ]


def bounds(jobs, fixed):
    return [sum(parts) for parts in bound_parts(jobs, fixed)]


def bound(jobs, fixed):
    return max(bounds(jobs, fixed))


def with_setups(shop, order=()):
    one = two = 0
    for s, a, lag, r, b in _rows(shop, order):
        one += s + a
        two = max(two + r, one + lag) + b
    return two


def columns(jobs):
    """The A's, the B's, and so on."""
    return list(zip(*jobs, strict=True))


def added(terms):
    """A sum as the prose writes it: its terms, and then their total."""
    return [*terms, sum(terms)]


def k_sum(jobs, u, order=()):
    """The terms of K_u: the A's, and then the B's."""
    a, b = columns(_rows(jobs, order))
    return [a[:u], b[: u - 1]]


def in_order(jobs, order):
    return [jobs[job - 1] for job in order]


def leaves(jobs, position, machine):
    """When the job in this position of the list leaves this machine."""
    return makespan([job[:machine] for job in jobs[:position]], range(1, position + 1))


def triangle_sums(jobs):
    pairs = combinations_with_replacement(range(1, len(jobs) + 1), 2)
    return {(u, v): ks(jobs)[u - 1] + hs(jobs)[v - 1] for u, v in pairs}


def rule_on_sums(jobs):
    return rule_order([(a + b, b + c) for a, b, c in jobs])
