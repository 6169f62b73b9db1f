"""Wear-out lives of the parts in their regime, and of the unit."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from lambdabook.core.text import Text
from lambdabook.expressions.words import code_of
from lambdabook.handbook.handbook import Handbook
from lambdabook.handbook.masks import NO_VALUE, at_row, choose
from lambdabook.prediction.batches import Batch
from lambdabook.prediction.findings import Finding
from lambdabook.prediction.settings import Settings
from lambdabook.system.blocks.block import Block, PhaseRates, per_block
from lambdabook.system.blocks.methods import Computed, LineMethod, UnitMethod
from lambdabook.system.blocks.part_values import FROM_MODEL, by_batch
from lambdabook.system.blocks.ranking import Ranked, Ranking
from lambdabook.system.settings import DUTY
from lambdabook.system.studies.dose import DOSE, part_doses
from lambdabook.system.studies.worst_case import WorstCase

MIN_LIFE, GAMMA_LIFE, MEAN_LIFE = "min_life_in_use", "gamma_life_in_use", "mean_life_in_use"
SERVICE_YEARS, WEAR, LOAD_FACTOR = "service_years", "wear", "load_factor"
RATED = ("min_life", "gamma_life")
LIMIT_STATE = "limit_state"

_AT_WORST = Text("by the part's model at its worst case", "по модели изделия для наихудшего случая")


class PartLives:
    def __init__(self, block: Block) -> None:
        self._block = block
        self._worst = {batch: WorstCase(batch) for phase in block.phases for batch in phase.prediction.batches}
        own = block.main.sources.states(*RATED)
        at_worst = {name: self._rated(name, at_worst=True) for name in (*RATED, "gamma")}
        # A life that the model gives only for the regime in use holds its relief already: it gets no Кн on top.
        self._no_credit = ~own & np.logical_and.reduce([np.isnan(at_worst[name]) for name in RATED])
        in_use = {name: self._rated(name, at_worst=False) for name in at_worst}
        self._no_credit &= ~np.logical_and.reduce([np.isnan(in_use[name]) for name in RATED])
        rated = {
            name: Computed(
                np.where(own, np.nan, np.where(self._no_credit, in_use[name], column)), _AT_WORST, yields=True
            )
            for name, column in at_worst.items()
        }
        self.wear = [self._wear(phase) for phase in block.phases]
        """For each phase."""
        by_phase = dict(zip(block.phases, self.wear, strict=True))
        mean = block.over_phases(lambda phase: by_phase[phase].column(WEAR))
        rated["mean_wear"] = Computed(mean, Text("Σ share of time × w in the phase", "Σ доля времени × w в фазе"))
        dose_life = part_doses(block).lives if block.states(DOSE) else np.nan
        rated["dose_life"] = Computed(dose_life, Text("by methods/part-dose", "по methods/part-dose"))
        self.method = block.main.method("methods/part-life", rated)

    def _rated(self, name: str, *, at_worst: bool) -> NDArray[np.float64]:
        def of_batch(batch: Batch) -> object:
            if name not in batch.entry.named:
                return np.nan
            values = batch.values(name, self._worst[batch].evaluation if at_worst else None)
            return choose(batch.evaluation.work(name).refused, NO_VALUE, values)

        return by_batch(self._block.prediction, of_batch)

    def _wear(self, phase: PhaseRates) -> LineMethod:
        prediction = phase.prediction
        worst = by_batch(prediction, lambda batch: self._worst[batch].rates)
        computed = {
            "model_rate": Computed(by_batch(prediction, lambda batch: self._worst[batch].model_rates), FROM_MODEL),
            "worst_case_rate": Computed(np.where(self._no_credit, np.nan, worst), _AT_WORST),
        }
        standby = np.nan if phase.continuous else phase.model_standby_rates
        return phase.method("methods/wear-rate", phase.cycle_inputs(prediction.rates, standby) | computed)

    def worst_case(self, phase: PhaseRates, line: int) -> tuple[WorstCase, int] | None:
        """With the line's row in it."""
        position = phase.prediction.position(line)
        return (self._worst[position.batch], position.row) if position else None

    @property
    def main_wear(self) -> LineMethod:
        return self.wear[self._block.phases.index(self._block.main)]

    def reason(self, line: int) -> Text:
        """Why the line has no life."""
        for wear in self.wear:
            if np.isnan(wear.column(WEAR)[line]):
                return wear.reason(line, WEAR)
        if any(self._block.main.sources.text(name, line) for name in RATED):
            return self.method.reason(line, MIN_LIFE)
        position = self._block.prediction.position(line)
        for name in RATED:
            if (
                position
                and name in position.batch.entry.named
                and at_row(position.batch.evaluation.work(name).refused, position.row)
            ):
                return position.batch.reason(position.row, name)
        if not np.isnan(self.method.column("worst_case_life")[line]):
            return self.method.reason(line, MIN_LIFE)
        return Text("no rated life; add min_life or gamma_life", "нет наработки по ТУ; задайте min_life или gamma_life")

    def findings(self) -> Iterator[Finding]:
        known = self._block.evaluated & ~np.isnan(self.method.column(MIN_LIFE))
        yield from self.method.findings(MEAN_LIFE, known)
        for wear in self.wear:
            yield from (finding for finding in wear.findings(WEAR, known) if finding.name == LOAD_FACTOR)


@per_block
def part_lives(block: Block) -> PartLives:
    return PartLives(block)


def _interconnections(block: Block) -> NDArray[np.bool_]:
    """Hundreds of joints would swell the count of parts whose life may be spent."""
    return by_batch(block.prediction, lambda batch: batch.entry.part_class in ("board", "joint")) == 1  # type: ignore[no-any-return]


class Durability:
    """Redundancy does not lengthen a life: every channel ages, and the spares as if they worked."""

    def __init__(self, blocks: Sequence[Block], handbook: Handbook, settings: Settings) -> None:
        self._blocks = blocks
        self._handbook = handbook
        self._settings = settings
        self.parts = self.ranking(MIN_LIFE)

    def ranking(self, result: str) -> Ranking:
        return Ranking(self._blocks, lambda block: part_lives(block).method.column(result))

    @cached_property
    def criterion(self) -> UnitMethod:
        """The limit state that the settings choose."""
        return UnitMethod(self._handbook.entry("methods/limit-state"), self._settings)

    @cached_property
    def criteria(self) -> dict[str, UnitMethod]:
        entry = self.criterion.entry
        return {
            word: UnitMethod(entry, {}, {LIMIT_STATE: Computed(code_of(word), title)})
            for word, title in entry.inputs[LIMIT_STATE].choices.items()
        }

    def limit(self, criterion: UnitMethod) -> Ranked | None:
        """The part whose end is the unit's, by the criterion."""
        return self.parts.after_share(criterion.number("spent_share") or 0, _interconnections)

    @cached_property
    def limiting(self) -> Ranked | None:
        return self.limit(self.criterion)

    @cached_property
    def spacecraft_group(self) -> UnitMethod | None:
        """By the least life, as spacecraft are not repaired."""
        if not (least := self.parts.least):
            return None
        always_on = any(
            np.any(block.over_phases(lambda phase: phase.cycle.column(DUTY)) > 1 - 1e-12) for block in self._blocks
        )
        computed = {
            "min_life": Computed(least.value, Text("the least over the parts", "наименьшая по изделиям")),
            "intermittent": Computed(
                not always_on, Text("whether every part rests at times", "все ли изделия отключаются")
            ),
        }
        return UnitMethod(self._handbook.entry("methods/spacecraft-group"), {}, computed)
