"""An entry evaluated with some of its assumed values at other plausible ones."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lambdabook.analysis.alternatives import FACTOR, KELVINS, Change, change_of, choices_of
from lambdabook.analysis.terms import Floats
from lambdabook.expressions.compiler import Column
from lambdabook.expressions.syntax import Node, plain_name
from lambdabook.handbook.definition import Definition
from lambdabook.handbook.entry import Entry
from lambdabook.handbook.evaluation import Evaluation
from lambdabook.handbook.inputs import Input
from lambdabook.handbook.masks import ALL, NONE, Mask, either, without
from lambdabook.handbook.work import Work

AS_IT_IS = -1
HELD = -2
"""At the value that it has in the result, as if that had been found to be true."""

Picks = NDArray[np.intp]
"""For each row: which of the plausible values to take, or AS_IT_IS, or HELD."""


class Scenarios(Evaluation):
    """A moved default stays a default, and what follows from it moves with it: the case warms with the ambient."""

    def __init__(
        self,
        entry: Entry,
        given: Mapping[str, Column],
        ends: Mapping[str, Floats],
        size: int,
        picks: Mapping[str, Picks],
        held: Mapping[str, Floats],
    ) -> None:
        """`ends` holds the two ends of the values that were given as ranges."""
        super().__init__(entry, given)
        self._ends, self._size, self._picks, self._held = ends, size, picks, held

    def work(self, name: str) -> Work:
        if name in self._done or (subject := plain_name(name)) not in self._picks:
            return super().work(name)
        work, picks = super().work(name), self._picks[subject]
        options = np.vstack([self.options(subject, work)[0], self._held[subject], np.full(self._size, np.nan)])
        # An option that this scenario lacks must not fall on the two last rows, which the negative picks mean.
        moved = options[np.where(picks < len(options) - 2, picks, AS_IT_IS), np.arange(self._size)]
        work.value = np.where(np.isnan(moved) | np.isnan(work.value), work.value, moved)
        return work

    def options(self, name: str, work: Work) -> tuple[Floats, set[Change]]:
        """A row for each plausible value, NaN where a case has fewer; and how they were chosen."""
        definition = self.entry.named[name]
        groups: list[tuple[Mask, list[Any], Change]] = []
        if name in self._ends:
            groups.append((~np.isnan(self._ends[name][0]), list(self._ends[name]), "ends"))
        shared, defaulted = getattr(definition, "plausible", None), NONE
        for event in work.events:
            if event.kind == "assumed" and isinstance(definition, Input):
                defaulted = either(defaulted, event.mask)
                if (own := definition.defaults[event.option].plausible) is not None:
                    groups.append((event.mask, self._values(own), "plausible"))
        if shared is not None:
            groups.append((ALL, self._values(shared), "plausible"))
        elif (change := change_of(definition)) == "choices":
            groups.append((defaulted, choices_of(definition), change))
        else:
            groups.append((ALL, _around(definition, work.value), change))
        options = np.full((max(len(values) for _, values, _ in groups), self._size), np.nan)
        pending, changes = ALL, set[Change]()
        for rows, values, change in groups:
            if (rows := without(rows, ~pending)) is not NONE:
                for option, value in zip(options, values, strict=False):
                    np.copyto(option, value, where=rows)
                pending, changes = without(pending, rows), changes | {change}
        return _permitted(definition, options), changes

    def _values(self, nodes: tuple[Node, ...]) -> list[Column]:
        with np.errstate(all="ignore"):
            return [Work(self).evaluate(node, ALL) for node in nodes]


def _around(definition: Definition, now: Column) -> list[Column]:
    if change_of(definition) == "kelvins":
        return [now - KELVINS / definition.unit.scale, now + KELVINS / definition.unit.scale]
    return [now / FACTOR, now * FACTOR]


def _permitted(definition: Definition, values: Floats) -> Floats:
    """The nearest values that the model takes as they are."""
    if not isinstance(definition, Input) or definition.is_text:
        return values
    low, high = (
        possible if policy == "extrapolate" else pick(possible, limit)
        for pick, possible, limit, policy in zip(
            (max, min), definition.possible, definition.range, definition.outside, strict=True
        )
    )
    return np.clip(np.rint(values) if definition.type == "integer" else values, low, high)
