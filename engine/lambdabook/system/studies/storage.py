"""Storage lives of the parts at the storage temperature."""

from collections.abc import Sequence

from lambdabook.system.blocks.block import Block, per_block
from lambdabook.system.blocks.methods import Computed, LineMethod
from lambdabook.system.blocks.part_values import FROM_MODEL, identity, model_values
from lambdabook.system.blocks.ranking import Ranking

STORAGE_LIFE, SHELF_LIFE = "storage_life", "shelf_life"


@per_block
def part_storage(block: Block) -> LineMethod:
    # Storage conditions that a standby phase states are the ones meant.
    phase = max(block.phases, key=lambda one: (one.state == "standby", one.weight))
    rated = Computed(model_values(phase.prediction, SHELF_LIFE), FROM_MODEL, yields=True)
    return phase.method("methods/part-storage-life", {SHELF_LIFE: rated, **identity(phase.prediction)})


def storage_lives(blocks: Sequence[Block]) -> Ranking:
    return Ranking(blocks, lambda block: part_storage(block).column(STORAGE_LIFE))
