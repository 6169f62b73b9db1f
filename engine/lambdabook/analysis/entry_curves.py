"""An entry's result against temperature and against load, computed by the engine."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from lambdabook.core.text import Text
from lambdabook.core.units import convert, parse_unit
from lambdabook.handbook.checks.examples import given_values
from lambdabook.handbook.definition import Definition
from lambdabook.handbook.entry import Entry
from lambdabook.handbook.evaluation import Evaluation
from lambdabook.handbook.inputs import Input

Numbers = NDArray[np.float64]

POINTS = 61
_WINDOWS = {"temperature": ("degC", 0.0, 125.0), "load": ("", 0.1, 1.0)}
"""What is drawn where an input's range leaves an end open."""
_FAMILY = (0.24, 0.48, 0.72)
"""Where in its window the other input is held, one curve each."""
_DOUBTS = ("clamped", "extrapolated", "nearest", "warning")


class Series(NamedTuple):
    label: Text
    values: Numbers
    """NaN where the entry gives no value."""
    doubtful: NDArray[np.bool_]
    """Where a value was clamped or extrapolated, or comes with a warning."""


class Curves(NamedTuple):
    result: Definition
    subject: Input
    points: Numbers
    series: list[Series]
    held: list[tuple[Definition, float]]
    """The inputs that have no default and were taken from an example."""


def curves_of(entry: Entry) -> Iterator[Curves]:
    inputs = [entry.inputs[name] for name in _WINDOWS if name in entry.inputs]
    windows = {subject: window for subject in inputs if (window := _window(subject))}
    result = next((entry.named[name] for name in entry.results if not entry.named[name].is_text), None)
    if result is None:
        return
    for subject, (low, high) in windows.items():
        points = np.linspace(low, high, POINTS)
        others = [(other, level) for other in windows if other is not subject for level in _levels(*windows[other])]
        for given in _starting_points(entry):
            series = _family(entry, result, {**given, subject.name: points}, others)
            if series:
                if any(np.nanmin(one.values) < np.nanmax(one.values) for one in series):
                    held = [(entry.named[name], value) for name, value in given.items()]
                    yield Curves(result, subject, points, series, held)
                break


def _window(subject: Input) -> tuple[float, float] | None:
    unit_text, *usual = _WINDOWS[subject.name]
    unit = parse_unit(unit_text)
    if subject.type != "number" or subject.unit.dimension != unit.dimension:
        return None
    first, last = (convert(end, unit, subject.unit) if subject.unit.zero else end for end in usual)
    low, high = subject.range
    low = low if math.isfinite(low) else min(first, high - (last - first))
    high = high if math.isfinite(high) else max(last, low + (last - first) / 2)
    return (low, high) if low < high else None


def _starting_points(entry: Entry) -> Iterator[dict[str, float]]:
    """The defaults; failing those, what an example gives for the inputs that have none; then all that it gives."""
    yield {}
    examples = [given_values(entry, example, []) for example in entry.examples]
    for everything in (False, True):
        for given in examples:
            yield {
                name: value
                for name, value in given.items()
                if name in entry.inputs and name not in _WINDOWS and (everything or not entry.inputs[name].defaults)
            }


def _family(
    entry: Entry, result: Definition, given: dict[str, float | Numbers], others: list[tuple[Input, float]]
) -> list[Series]:
    """The curves that have any value; a single one if the other input makes no difference."""

    def curve(label: Text, extra: dict[str, float]) -> Series:
        evaluation = Evaluation(entry, given | extra)
        doubtful = np.zeros(POINTS, np.bool_)
        for _, event in evaluation.events([result.name]):
            doubtful |= event.mask & (event.kind in _DOUBTS)
        return Series(label, np.broadcast_to(evaluation.value(result.name), POINTS), doubtful)

    usual = curve(Text(""), {})
    series = [curve(Text.join(" = ", [other.name, other.show(level)]), {other.name: level}) for other, level in others]
    if all(np.array_equal(one.values, usual.values, equal_nan=True) for one in series):
        series = []
    return [one for one in series if _has_values(one)] or ([usual] if _has_values(usual) else [])


def _has_values(series: Series) -> bool:
    return bool(np.isfinite(series.values).any())


def _levels(low: float, high: float) -> list[float]:
    """The start of the window, then round numbers."""
    digits = -math.floor(math.log10((high - low) / 5))
    return [low, *(round(low + share * (high - low), digits) for share in _FAMILY)]
