"""The parts' loads against their limits."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from lambdabook.core.text import Text
from lambdabook.handbook.masks import NO_VALUE, NONE, choose, either
from lambdabook.prediction.batches import Batch
from lambdabook.system.blocks.block import Block, PhaseRates, per_block
from lambdabook.system.blocks.methods import Computed, LineMethod
from lambdabook.system.blocks.part_values import by_batch, identity
from lambdabook.system.blocks.ranking import Ranking

LOAD, MAX_LOAD, MIN_LOAD, USE = "load", "max_load", "min_load", "use"
_ROUNDING = 1e-9


def _derived_load(batch: Batch) -> object:
    """A load that follows from given values. An assumed one would only check our own default."""
    if LOAD not in batch.entry.named:
        return np.nan
    assumed = NONE
    for _, event in batch.evaluation.events([LOAD]):
        if event.kind == "assumed":
            assumed = either(assumed, event.mask)
    return choose(assumed, NO_VALUE, batch.values(LOAD))


def _check(phase: PhaseRates) -> LineMethod:
    detail = Text("by the part's model, from given values", "по модели изделия из заданных значений")
    load = Computed(by_batch(phase.prediction, _derived_load), detail, yields=True)
    return phase.method("methods/derating", {LOAD: load, **identity(phase.prediction)})


class PartLoads:
    """Each line in the working phase in which it is nearest its limit."""

    def __init__(self, block: Block) -> None:
        self.phases = [phase for phase in block.phases if phase.state == "working"] or [block.main]
        self.methods = [_check(phase) for phase in self.phases]
        uses = np.array([method.column(USE) for method in self.methods])
        unruled = np.array([np.isnan(method.column(MAX_LOAD)) & ~method.refused(MAX_LOAD) for method in self.methods])
        uses = np.where(unruled, -np.inf, uses)
        self.worst: NDArray[np.intp] = uses.argmax(axis=0)  # NaN wins
        self.uses: NDArray[np.float64] = uses.max(axis=0)
        """Load over its limit: NaN if the load is not known, −∞ if there is no limit."""

    def method(self, line: int) -> LineMethod:
        return self.methods[int(self.worst[line])]

    def value(self, name: str, line: int) -> float:
        return float(self.method(line).column(name)[line])

    def verdict(self, line: int) -> str:
        """`within`, `light`, `over`, `unknown` or `no-limit`."""
        use = self.uses[line]
        if not np.isfinite(use):
            return "unknown" if np.isnan(use) else "no-limit"
        return "over" if exceeds(use) else "light" if self.too_light[line] else "within"

    @cached_property
    def too_light(self) -> NDArray[np.bool_]:
        light = [method.column(LOAD) < method.column(MIN_LOAD) * (1 - _ROUNDING) for method in self.methods]
        return np.logical_and.reduce(light)  # type: ignore[no-any-return]


@per_block
def part_loads(block: Block) -> PartLoads:
    return PartLoads(block)


def exceeds(use: NDArray[np.float64] | float) -> NDArray[np.bool_]:
    return np.asarray(use) > 1 + _ROUNDING


def heaviest_loads(blocks: Sequence[Block]) -> Ranking:
    """The values are negated, so that the most heavily loaded part comes first."""
    return Ranking(blocks, lambda block: -part_loads(block).uses)


def parts_over(loads: Ranking) -> int:
    """How many parts of `heaviest_loads` are over their limit."""
    return loads.parts(lambda column: exceeds(-column))
