"""The public face of an evaluation."""

import math
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lambdabook.core.errors import Fault
from lambdabook.handbook.handbook import PathLike
from lambdabook.prediction.prediction import STATUSES, UNRESOLVED, Status
from lambdabook.system.assessment import Assessment, Block
from lambdabook.system.requirements import Outcome


@dataclass(frozen=True)
class Line:
    """One line of a parts list."""

    designators: tuple[str, ...]
    name: str
    quantity: int
    status: Status
    part_class: str | None
    model: str | None
    failure_rate: float | None
    """Of one part, in 1/h."""
    reason: str | None
    """Why the line is unresolved or excluded."""
    assembly: str = ""
    copies: int = 1
    """Of the assembly; `quantity` is that in one of them."""


@dataclass(frozen=True)
class RequirementResult:
    """A requirement with its verdict."""

    name: str
    required: float
    value: float | None
    margin: float | None
    """How many times better than required; for a probability, the allowed 1 − P over the actual."""
    verdict: Outcome
    """`met`, `missed`, or `unproven` where something that the value needs is not known."""


def _line(block: Block, line: int) -> Line:
    prediction, rate = block.prediction, float(block.rates[line])
    reason = prediction.reason(line)
    return Line(
        tuple(prediction.parts.designators[line]),
        prediction.identity(line).name,
        int(prediction.parts.quantity[line]),
        STATUSES[prediction.status[line]],
        prediction.part_class(line),
        prediction.choice(line).entry or None,
        None if math.isnan(rate) else rate,
        reason.en if reason else None,
        block.name,
        block.copies,
    )


class Explanation:
    """How a part's figures, an assembly's or the total came about."""

    def __init__(self, assessment: Assessment, lines: list[tuple[Block, int]] | None) -> None:
        self._assessment = assessment
        self._lines = lines

    @property
    def complete(self) -> bool:
        """False if what is explained is, or leaves out, an unresolved line."""
        if self._lines is None:
            return self._assessment.complete
        return all(block.prediction.status[line] != UNRESOLVED for block, line in self._lines)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What `explain --format json` prints."""
        from lambdabook.reports.commands.explanation import explanation_json

        return explanation_json(self._assessment, self._lines, lang)

    def to_text(self, lang: str = "en") -> str:
        """What `explain` prints."""
        from lambdabook.reports.commands.explanation import explanation_text

        return explanation_text(self._assessment, self._lines, lang)


class Result:
    """An evaluated parts list or project. Rates are in 1/h and times in hours."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment

    @property
    def complete(self) -> bool:
        """False if an unresolved line is missing from the figures."""
        return self._assessment.complete

    @property
    def failure_rate(self) -> float:
        """The sum over all parts."""
        return self._assessment.failure_rate

    @property
    def mtbf(self) -> float | None:
        """The system's mean time to failure; None if nothing in it can fail."""
        return self._assessment.mtbf

    @property
    def reliability(self) -> float | None:
        """The probability of surviving `mission_time`, if that was given."""
        return self._assessment.reliability

    def reliability_at(self, hours: float) -> float:
        """The probability of surviving that long, from the structure."""
        if not hours >= 0:
            raise ValueError("the time cannot be negative")
        return self._assessment.reliability_at(hours)

    @property
    def passed(self) -> bool | None:
        """Whether every requirement is shown to be met; None if there are none. An incomplete result cannot pass."""
        return self._assessment.passed

    @property
    def requirements(self) -> tuple[RequirementResult, ...]:
        return tuple(
            RequirementResult(one.requirement.name, one.requirement.limit, one.value, one.margin, one.outcome)
            for one in self._assessment.verdicts
        )

    @property
    def failure_rates(self) -> NDArray[np.float64]:
        """The rate of one part of each line, NaN unless it was evaluated. Far quicker than `lines` on long lists."""
        return np.concatenate([block.rates for block in self._assessment.blocks])

    @cached_property
    def lines(self) -> tuple[Line, ...]:
        return tuple(_line(block, line) for block, line in self._assessment.lines())

    @property
    def warnings(self) -> tuple[Fault, ...]:
        return tuple(self._assessment.warnings)

    @property
    def input_files(self) -> tuple[Path, ...]:
        """The lists, project, board and overrides files that were read."""
        return tuple(self._assessment.inputs)

    def explain(self, designator: str | None = None) -> Explanation:
        """Explain a part, an assembly or a named group, or without a name the total."""
        from lambdabook.system.summary import find_lines, find_node

        if designator is not None and (node := find_node(self._assessment, designator)):
            return Explanation(self._assessment.of_node(node), None)
        return Explanation(self._assessment, None if designator is None else find_lines(self._assessment, designator))

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What `evaluate --format json` prints."""
        from lambdabook.audit.record import recorded_json

        return recorded_json(self._assessment, lang)

    def to_text(self, lang: str = "en", *, all_lines: bool = False) -> str:
        """What `evaluate` prints."""
        from lambdabook.reports.formats.text.result import result_text

        return result_text(self._assessment, lang, all_lines)

    def save(self, path: PathLike, lang: str = "en") -> None:
        """Write a report in the format that the extension names."""
        from lambdabook.api.outputs import save

        save(self._assessment, Path(path), lang)
