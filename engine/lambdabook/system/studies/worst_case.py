"""A part's own model evaluated again at its worst permitted regime, for the load factor Кн."""

from functools import cached_property

import numpy as np

from lambdabook.expressions.compiler import Column
from lambdabook.handbook.entry import FAILURE_RATE
from lambdabook.handbook.evaluation import Evaluation
from lambdabook.handbook.masks import ALL, NO_VALUE, choose, settle
from lambdabook.handbook.work import Work
from lambdabook.prediction.batches import Batch


class WorstCase:
    def __init__(self, batch: Batch) -> None:
        self.batch = batch
        entry = batch.entry
        # A rate that the analyst gave says nothing of stress, but the part's model still does.
        given = {name: column for name, column in batch.evaluation.given.items() if name != FAILURE_RATE}
        self.in_use = batch.evaluation if len(given) == len(batch.evaluation.given) else Evaluation(entry, given)
        self.inputs: dict[str, Column] = {}
        with np.errstate(all="ignore"):
            for name, definition in entry.inputs.items():
                if definition.worst_case:
                    self.inputs[name] = Work(self.in_use).evaluate(definition.worst_case, ALL)
        worst = {
            name: choose(settle(np.isnan(column)), given.get(name, NO_VALUE), column)
            for name, column in self.inputs.items()
        }
        self.evaluation = Evaluation(entry, given | worst)
        self.factors = [name for name, definition in entry.named.items() if definition.stress]

    @property
    def model_rates(self) -> Column:
        return self.batch.values(FAILURE_RATE, self.in_use)

    @cached_property
    def rates(self) -> Column:
        """The rate in use with only its stress factors changed, which also suits a model that is a sum of terms."""
        if not (self.inputs and self.factors):
            return NO_VALUE
        stressed = {name: self.evaluation.value(name) for name in self.factors}
        rates = self.batch.values(FAILURE_RATE, Evaluation(self.batch.entry, self.in_use.given | stressed))
        return choose(self.evaluation.work(FAILURE_RATE).missing, NO_VALUE, rates)  # type: ignore[no-any-return]
