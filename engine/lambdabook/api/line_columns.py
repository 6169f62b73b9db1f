"""A result's lines, by columns."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lambdabook.prediction.prediction import EVALUATED, STATUSES
from lambdabook.system.assessment import Assessment, Block


def line_columns(assessment: Assessment, lang: str) -> dict[str, NDArray[Any]]:
    blocks = [_of_block(block, lang) for block in assessment.blocks]
    return {name: np.concatenate([columns[name] for columns in blocks]) for name in blocks[0]}


def _objects(values: Iterable[object]) -> NDArray[np.object_]:
    """Unlike np.array, it leaves tuples whole."""
    return np.fromiter(values, object)


def _of_block(block: Block, lang: str) -> dict[str, NDArray[Any]]:
    prediction, parts = block.prediction, block.prediction.parts
    size = len(block.rates)
    lines = range(size)
    reasons = np.full(size, None, object)
    for line in np.flatnonzero(prediction.status != EVALUATED).tolist():
        reasons[line] = reason.into(lang) if (reason := prediction.reason(line)) else None
    return {
        "designators": _objects(tuple(parts.designators[line]) for line in lines),
        "name": _objects(identity.name for identity in parts.identities)[parts.identity],
        "quantity": parts.quantity,
        "status": _objects(STATUSES)[prediction.status],
        "part_class": _objects(map(prediction.part_class, lines)),
        "model": _objects(prediction.choice(line).entry or None for line in lines),
        "failure_rate": block.rates,
        "contribution": np.where(block.evaluated, block.contributions, np.nan),
        "substitute": np.fromiter(map(prediction.is_substitute, lines), np.bool_, size),
        "rate_given": np.fromiter(map(prediction.rate_is_given, lines), np.bool_, size),
        "reason": reasons,
        "assembly": np.full(size, block.name, object),
        "copies": np.full(size, block.copies),
        "file": _objects(parts.place(line).file for line in lines),
        "row": parts.rows,
    }
