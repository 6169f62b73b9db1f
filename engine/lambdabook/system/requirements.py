"""Requirements, each with its verdict and margin."""

import math
from typing import TYPE_CHECKING, Literal, NamedTuple

from lambdabook.core.errors import InputError, Place
from lambdabook.core.text import Text
from lambdabook.prediction.settings import Settings
from lambdabook.system.settings import MISSION_TIME, REQUIRED, REQUIREMENT_UNITS, read_flag, read_quantity

if TYPE_CHECKING:
    from lambdabook.system.assessment import Assessment
    from lambdabook.system.blocks.ranking import Ranked

Outcome = Literal["met", "missed", "unproven"]

_AT_MOST = ("failure_rate", "derating")
_ROUNDING = 1e-9


class Requirement(NamedTuple):
    name: str
    limit: float
    """For `derating` 1, the most that any load may be over its own limit."""
    place: Place

    @property
    def at_most(self) -> bool:
        return self.name in _AT_MOST


class Verdict(NamedTuple):
    requirement: Requirement
    value: float | None
    """Over the parts that are known; infinite if nothing limits it."""
    margin: float | None
    """How many times better than required; for a probability, the allowed 1 − P over the actual."""
    outcome: Outcome
    gap: Text
    """What is not known, if anything."""
    part: "Ranked | None" = None
    """The part that decides the value."""


def read_requirements(settings: Settings, mission_time: float | None) -> list[Requirement]:
    found = []
    for name, unit in REQUIREMENT_UNITS.items():
        if not (setting := settings.get(REQUIRED + name)):
            continue
        if name == "derating":
            found += [Requirement(name, 1, setting.place)] if read_flag(setting, name) else []
            continue
        limit = read_quantity(setting, name, unit, least=1e-300, most=1 - 1e-16 if name == "reliability" else math.inf)
        if name == "reliability" and mission_time is None:
            cause = Text("a required reliability needs {name}", "для требования к вероятности нужно {name}")
            raise InputError.at(setting.place, cause.format(name=MISSION_TIME))
        found.append(Requirement(name, limit, setting.place))
    return found


def _measure(assessment: "Assessment", name: str) -> tuple[float | None, int, "Ranked | None"]:
    """The value, the number of parts that are not known, and the deciding part."""
    if name == "failure_rate":
        return assessment.failure_rate, 0, None
    if name in ("mtbf", "gamma_life"):
        return (assessment.mtbf if name == "mtbf" else assessment.gamma_life) or math.inf, 0, None
    if name == "reliability":
        return assessment.reliability, assessment.radiation.survivals.unknown_parts if assessment.radiation else 0, None
    if name == "min_life":
        ranking, part = assessment.durability.parts, assessment.durability.limiting
    elif name == "storage_life":
        ranking, part = assessment.storage, assessment.storage.least
    else:
        ranking = assessment.loads if name == "derating" else assessment.doses.margins
        part = ranking.least
    if part:
        return abs(part.value), ranking.unknown_parts, part
    return None if ranking.unknown_parts else 0 if name == "derating" else math.inf, ranking.unknown_parts, None


def _ratio(better: float, worse: float) -> float:
    return better / worse if worse else math.inf


def judge(assessment: "Assessment", requirement: Requirement) -> Verdict:
    """What is missing can only make a figure worse, so a miss stands whatever is unknown, and a pass does not."""
    value, unknown, part = _measure(assessment, requirement.name)
    margin = None
    if requirement.name == "reliability":
        margin = _ratio(1 - requirement.limit, assessment.unreliability_at(assessment.mission_time or 0))
    elif value is not None:
        margin = _ratio(requirement.limit, value) if requirement.at_most else value / requirement.limit
    unresolved = assessment.count("unresolved")[1]
    gaps = [
        Text("{count} part(s) are unresolved", "не рассчитано изделий: {count}").format(count=unresolved)
        if not assessment.complete
        else "",
        Text("not known for {count} part(s)", "нет данных для изделий: {count}").format(count=unknown)
        if unknown
        else "",
        ""
        if unresolved or assessment.count("evaluated")[1]
        else Text("no part is counted", "не учтено ни одно изделие"),
    ]
    gap = Text.join("; ", gaps)
    missed = margin is not None and margin < 1 - _ROUNDING
    return Verdict(requirement, value, margin, "missed" if missed else "unproven" if gap else "met", gap, part)
