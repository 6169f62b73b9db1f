"""Warnings of given values that nothing read: one for each column."""

from collections.abc import Iterator

import numpy as np

from lambdabook.core.errors import Fault
from lambdabook.core.text import Text
from lambdabook.handbook.entry import FAILURE_RATE
from lambdabook.handbook.handbook import PART_DATA
from lambdabook.prediction.layers import Lines
from lambdabook.prediction.prediction import Prediction
from lambdabook.prediction.scrutiny.labels import name_lines

_NOT_USED = Text(
    "{name} is given for {lines}, and has no effect: {model} does not use {name}",
    "{name} задано для {lines}, но ни на что не влияет: {model} не использует {name}",
)
_GIVEN_RATE = Text("a given rate", "заданная интенсивность")


def unread_warnings(prediction: Prediction, name: str, lines: Lines) -> Iterator[Fault]:
    """For the list's own column, and for the column of the overrides."""
    for layer in (layer for layer in prediction.sources.own(name) if layer.by_analyst):
        stated = layer.stated()[lines]
        own, lines = lines[stated], lines[~stated]
        if own.size:
            first = int(own[0])
            model = _GIVEN_RATE if prediction.rate_is_given(first) else Text(prediction.choice(first).entry)
            if np.ptp(prediction.batch_of_line[own]):
                model = Text("the model of each", "модель каждого из них")
            cause = _NOT_USED.format(name=name, lines=name_lines(prediction.parts, own), model=model)
            yield Fault(layer.origin(first).place, cause, _remedy(prediction, name, first))


def _remedy(prediction: Prediction, name: str, line: int) -> Text:
    """What would make the value count, as far as the entries tell."""
    handbook, position = prediction.handbook, prediction.position(line)
    assert position
    if name in handbook.own_inputs(PART_DATA):
        return Text(
            "it needs an analysis that reads it (the setting analyses), with that analysis's other inputs",
            "нужен расчёт, который его читает (настройка analyses), и прочие данные этого расчёта",
        )
    if prediction.rate_is_given(line):
        return Text(
            "a given rate is taken as it is; rate_temperature carries it to the part's temperature",
            "заданная интенсивность берётся как есть; на температуру изделия её пересчитывает rate_temperature",
        )
    entry = position.batch.entry
    for subject in (entry.inputs[one] for one in entry.inputs if one != FAILURE_RATE):
        for default in sorted(subject.defaults, key=lambda default: len(default.if_given)):
            lacking = [other for other in default.if_given if not prediction.sources.text(other, line)]
            if name in default.if_given and lacking:
                together = Text("with {others} it would give {subject}", "вместе с {others} оно задало бы {subject}")
                return together.format(others=", ".join(lacking), subject=subject.name)
    return Text("")
