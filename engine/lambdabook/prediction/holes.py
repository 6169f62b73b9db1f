"""Why a model has no rate for a line: for what the part is, or for how it is used."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from lambdabook.expressions.compiler import Column
from lambdabook.handbook.entry import FAILURE_RATE
from lambdabook.handbook.evaluation import Evaluation
from lambdabook.handbook.masks import NO_VALUE, at_row, choose, settle


class Holes:
    """Found by evaluating the model again with the given conditions left to their defaults."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        inputs = evaluation.entry.inputs
        given = [name for name in evaluation.given if name in inputs and inputs[name].condition]
        self._stresses = [name for name in given if not inputs[name].is_text]
        self._surroundings = [name for name in given if inputs[name].is_text]

    def _without(self, names: Iterable[str]) -> Column:
        if not (dropped := set(names)):
            return NO_VALUE
        given = {name: column for name, column in self._evaluation.given.items() if name not in dropped}
        return Evaluation(self._evaluation.entry, given).value(FAILURE_RATE)

    @cached_property
    def _unstressed(self) -> Column:
        return self._without(self._stresses)

    @cached_property
    def least_substitute(self) -> Column:
        """The rate, in the model's unit, that a substitute must reach: 0 for any, and infinity where none may serve."""
        elsewhere = self._without(self._surroundings)
        for name in self._surroundings:
            elsewhere = np.fmax(elsewhere, self._without([name]))
        mildest = self._without([*self._stresses, *self._surroundings])
        least = choose(settle(np.isnan(elsewhere)), np.where(np.isnan(mildest), 0.0, np.inf), elsewhere)
        return np.where(np.isnan(self._unstressed), least, np.inf)[()]

    def overstressed(self, row: int) -> bool:
        """Whether heat or load alone leaves the row without a rate, rather than a missing or senseless value."""
        if np.isnan(at_row(self._unstressed, row)):
            return False
        evaluation, inputs = self._evaluation, self._evaluation.entry.inputs
        for name in self._stresses:
            lowest = inputs[name].range[0] if inputs[name].outside[0] == "refuse" else -np.inf
            value = at_row(evaluation.given[name], row)
            if np.isinf(value) or value < max(lowest, inputs[name].possible[0]):
                return False
        return not any(
            name in inputs and message == inputs[name].request()
            for name, message in evaluation.causes(FAILURE_RATE, row)
        )
