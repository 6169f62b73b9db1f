"""How far to trust a total: what its shares rest on, and which assumptions move it most."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from lambdabook.analysis.alternatives import Swing, swings
from lambdabook.analysis.grades import STRONGEST_FIRST, weakest_grades
from lambdabook.analysis.terms import Term, terms
from lambdabook.core.text import Text
from lambdabook.handbook.masks import NONE, Mask, both, either
from lambdabook.prediction.findings import FindingKind, of_values
from lambdabook.system.assessment import Assessment
from lambdabook.system.blocks.block import Block
from lambdabook.system.summary import Remark, remarks

SHARE_KINDS: tuple[FindingKind, ...] = ("assumption", "substitute", "range", "guess")


@dataclass(frozen=True)
class Share:
    """Some lines of the equipment, each counted once."""

    failure_rate: float
    parts: int


@dataclass(frozen=True)
class Assumption:
    """Everything that was assumed about one input."""

    name: str
    remarks: list[Remark]
    share: Share
    swing: Swing | None
    """None if no other value of it could be tried."""


@dataclass(frozen=True)
class Trust:
    failure_rate: float
    shares: dict[FindingKind, Share]
    """A line may be in several."""
    grades: dict[str, Share]
    """Every evaluated line is in exactly one."""
    assumptions: list[Assumption]
    """The largest effect first."""
    remarks: list[Remark]


_known: WeakKeyDictionary[Assessment, Trust] = WeakKeyDictionary()


def trust(assessment: Assessment) -> Trust:
    if assessment not in _known:
        found, summands = remarks(assessment), terms(assessment)
        _known[assessment] = Trust(
            assessment.failure_rate,
            {kind: _share(remark for remark in found if remark.kind == kind) for kind in SHARE_KINDS},
            _grades(assessment.blocks, summands),
            _assumptions([remark for remark in found if remark.kind == "assumption"], summands),
            found,
        )
    return _known[assessment]


def _share(found: Iterable[Remark]) -> Share:
    touched: dict[Block, np.ndarray] = {}
    for remark in found:
        for block, lines in remark.lines:
            if block not in touched:
                touched[block] = np.zeros(len(block.rates), np.bool_)
            touched[block][lines] = True
    return _total(touched)


def _total(touched: dict[Block, np.ndarray]) -> Share:
    kept = [(block, lines & block.evaluated) for block, lines in touched.items()]
    return Share(
        math.fsum(float(block.contributions[lines].sum()) for block, lines in kept),
        sum(int(block.prediction.parts.quantity[lines].sum()) * block.copies for block, lines in kept),
    )


def _grades(blocks: list[Block], summands: list[Term]) -> dict[str, Share]:
    ranks = weakest_grades(blocks, summands)
    return {
        grade: _total({block: ranks[block] == rank for block in blocks}) for rank, grade in enumerate(STRONGEST_FIRST)
    }


def _assumptions(found: list[Remark], summands: list[Term]) -> list[Assumption]:
    effects: dict[str, Swing] = {}
    subjects: dict[Text, str] = {}
    for term in summands:
        assumed: dict[str, Mask] = {}
        for kind, name, message, mask in of_values(term.batch, [term.result]):
            if kind == "assumption" and (rows := both(mask, term.counted)) is not NONE:
                assumed[name], subjects[message] = either(assumed.get(name, NONE), rows), name
        for name, swing in swings(term, assumed):
            effects.setdefault(name, Swing()).add(swing)
    by_name: dict[str, list[Remark]] = {}
    for remark in found:
        by_name.setdefault(remark.name or subjects.get(remark.message, ""), []).append(remark)
    assumptions = [Assumption(name, group, _share(group), effects.get(name)) for name, group in by_name.items()]
    # An effect that is not known must not sink below those known to be nil.
    return sorted(
        assumptions, key=lambda one: (-(one.swing.size if one.swing else 1e-300), -one.share.failure_rate, one.name)
    )
