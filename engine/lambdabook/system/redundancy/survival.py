"""P(t), the mean time to failure and the γ-percent life of a structure.

Everything is carried as the cumulative hazard H = −ln P, which loses no digits whether P is near 1 or near 0.
"""

import math

import numpy as np

from lambdabook.system.redundancy.hazards import Extra, Floats, k_of_n
from lambdabook.system.redundancy.structure import Node

_NEGLIGIBLE = 60.0
"""A hazard beyond which nothing adds to the mean time."""
_MAX_HALVINGS = 7
_LONGEST = 1e200


def hazard(node: Node, times: Floats, extra: Extra | None = None, *, random: bool = True) -> Floats:
    """−ln P of one copy of the node; without `random`, under the extra hazard alone."""
    if node.in_series and random and not extra:
        return node.failure_rate * times
    if node.kind == "standby" and random:
        from lambdabook.system.redundancy.standby import standby_hazard

        total = standby_hazard(node, times, extra)
    else:
        inner = [(hazard(child, times, extra, random=random), child.quantity) for child in node.children]
        if node.redundant:
            total = k_of_n(node.needed, inner)
        else:
            own = math.fsum(block.failure_rate for block in node.blocks) if random else 0
            total = sum((child * count for child, count in inner), own * times)
    return total + extra(node, times) if extra else total


def hazard_at(node: Node, hours: float, extra: Extra | None = None, *, random: bool = True) -> float:
    return float(hazard(node, np.array([float(hours)]), extra, random=random)[0])


def can_fail(node: Node) -> bool:
    """Whether it is certain to fail in the end."""
    if not node.redundant:
        return any(block.failure_rate for block in node.blocks) or any(map(can_fail, node.children))
    lasting = [child for child in node.children if not can_fail(child)]
    return sum(child.quantity for child in lasting) < node.needed


def _fastest(node: Node) -> float:
    """A rate that no failure in the node outruns."""
    dormant = [(one.dormant_rate or 0) * one.channels * copies for one, _, copies in node.walk()]
    return node.failure_rate + math.fsum(dormant)


def _time_of(node: Node, level: float) -> tuple[float, float]:
    """Two times between which the hazard reaches the level."""
    times = np.geomspace(level / _fastest(node) * 1e-3, _LONGEST, 240)
    index = max(1, int(np.argmax(hazard(node, times) >= level)))
    return float(times[index - 1]), float(times[index])


def mean_time(node: Node) -> float | None:
    """∫P dt of random failures; None if the node may never fail."""
    if not can_fail(node):
        return None
    return 1 / node.failure_rate if node.in_series else node.remembered("mean", lambda: _integrate(node))


def _integrate(node: Node) -> float:
    def weighted(logs: Floats) -> float:
        return float(np.exp(logs - hazard(node, np.exp(logs))).sum())

    # The trapezoid rule in ln t converges faster than any power of its step. Before `start`, P is 1.
    start, end, step = math.log(1e-7 / _fastest(node)), math.log(_time_of(node, _NEGLIGIBLE)[1]), 0.25
    logs = np.arange(start, end + step, step)
    total, estimate = weighted(logs), 0.0
    for _ in range(_MAX_HALVINGS):
        previous, estimate = estimate, step * (total + math.exp(start) / math.expm1(step))
        if abs(estimate - previous) <= 1e-10 * estimate:
            break
        step /= 2
        total += weighted(logs + step)
        logs = np.concatenate([logs, logs + step])
    return estimate


def time_to(node: Node, probability: float) -> float | None:
    """When P(t) of random failures falls to the probability; None if the node may never fail."""
    if not can_fail(node):
        return None
    level = -math.log(probability)
    return level / node.failure_rate if node.in_series else node.remembered(level, lambda: _narrow(node, level))


def _narrow(node: Node, level: float) -> float:
    low, high = _time_of(node, level)
    for _ in range(9):
        times = np.geomspace(low, high, 41)
        index = min(40, max(1, int(np.count_nonzero(hazard(node, times) < level))))
        low, high = float(times[index - 1]), float(times[index])
    return (low + high) / 2
