"""Total dose and single events: each part's margin and survival, and what they add to the structure's hazard."""

import math
import re
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from lambdabook.bom.parts_list import PartsList
from lambdabook.core.errors import BadValueError, InputError
from lambdabook.core.text import Text
from lambdabook.core.units import Unit, parse_quantity, parse_unit, split_quantity
from lambdabook.expressions.words import code_of
from lambdabook.handbook.evaluation import Evaluation
from lambdabook.handbook.trace import Origin
from lambdabook.prediction.settings import Settings
from lambdabook.prediction.sources import Overlay, Sources, Stated
from lambdabook.system.blocks.block import Block, per_block
from lambdabook.system.blocks.methods import Computed
from lambdabook.system.blocks.part_values import identity
from lambdabook.system.blocks.ranking import Ranking
from lambdabook.system.redundancy.hazards import Floats, from_probabilities
from lambdabook.system.redundancy.structure import Node
from lambdabook.system.settings import RESISTANCE

DOSE, TEST_DOSES = "dose", "test_doses"
MARGIN, BASIS, DOSE_SURVIVAL, EVENT_SURVIVAL = "margin", "basis", "dose_survival", "event_survival"
DOSE_LIFE = "dose_life"

_ENTRY = "methods/part-dose"
_CELLS_AT_ONCE = 1_000_000
_KEPT_CURVES = 8


def without_radiation_factor(name: str, parts: PartsList, settings: Settings, overlays: Sequence[Overlay]) -> Overlay:
    """A model's own factor for ionising radiation is 1 for a part whose P2 is counted."""
    sources = Sources(parts, settings, overlays)
    why = Text("the dose is counted in P2, and not again here", "доза учтена в P2 и здесь не учитывается повторно")
    lines = np.flatnonzero(sources.states(DOSE) & sources.states(*RESISTANCE))
    return {name: dict.fromkeys(lines.tolist(), Stated("1", Origin("derived", None, why)))}


def _fit(text: str, unit: Unit) -> tuple[float, float]:
    """The mean and the sample standard deviation. A unit after the last dose is that of all."""
    pieces = [piece for piece in re.split(r";|,\s|(?<=\d)\s+(?=\d)", text) if piece.strip()]
    last = split_quantity(pieces[-1] if pieces else text)[1]
    doses = [parse_quantity(piece, unit, parse_unit(last) if last else unit) for piece in pieces]
    if min(doses) <= 0 or len(set(doses)) < 2:
        raise BadValueError(
            Text("a fit needs at least two different doses above zero", "нужны хотя бы две разные дозы больше нуля"),
            Text("write them as '18; 22; 25 krad'", "запишите их как «18; 22; 25 крад»"),
        )
    return float(np.mean(doses)), float(np.std(doses, ddof=1))


def _fitted(block: Block) -> dict[str, Computed]:
    sources, unit = block.main.sources, block.prediction.handbook.entry(_ENTRY).named["dose_mean"].unit.outside
    fits = np.full((len(block.rates), 2), np.nan)
    for layer in reversed(sources.layers(TEST_DOSES)):
        codes, texts = layer.coded
        codes = np.zeros(len(fits), np.intp) if codes is None else codes
        by_text = np.full((len(texts), 2), np.nan)
        for code in (code for code, text in enumerate(texts) if text):
            try:
                by_text[code] = _fit(texts[code], unit)
            except BadValueError as error:
                raise InputError([error.at(layer.origin(int(np.argmax(codes == code))).place, TEST_DOSES)]) from None
        fits = np.where(np.isnan(by_text[codes]), fits, by_text[codes])
    mean = Text("the mean of test_doses", "среднее по test_doses")
    sigma = Text("the sample standard deviation of test_doses", "выборочное СКО по test_doses")
    return {
        "dose_mean": Computed(fits[:, 0], mean, yields=True),
        "dose_sigma": Computed(fits[:, 1], sigma, yields=True),
    }


class PartDoses:
    def __init__(self, block: Block) -> None:
        self._block = block
        self._hazards: dict[bytes, Floats] = {}
        end = {"mission_share": Computed(1, Text("the end of the mission", "конец срока активного существования"))}
        self.method = block.main.method(_ENTRY, identity(block.prediction) | _fitted(block) | end)

    def rests_on(self, *bases: str) -> NDArray[np.bool_]:
        return np.isin(self.method.column(BASIS), [code_of(basis) for basis in bases])

    @cached_property
    def lives(self) -> Floats:
        """Minimum lives under the dose; NaN where the dose sets none."""
        limited = self.rests_on("exceeded", "tests", "distribution")
        return (
            np.where(limited, self.method.column(DOSE_LIFE), np.nan) if limited.any() else np.full(len(limited), np.nan)
        )

    @cached_property
    def _exposed(self) -> NDArray[np.intp]:
        weak = self.rests_on("exceeded", "tests", "distribution") | (self.method.column(EVENT_SURVIVAL) < 1)
        return np.flatnonzero(weak & self._block.evaluated)

    def hazards(self, shares: Floats) -> Floats:
        """−ln P2 and −ln P3 of one copy of the list, as two rows, at those shares of the mission."""
        # They do not depend on the rates, so every sample and every copy asks for the same ones.
        if (key := shares.tobytes()) not in self._hazards:
            if len(self._hazards) == _KEPT_CURVES:
                self._hazards.clear()
            self._hazards[key] = self._hazards_at(shares)
        return self._hazards[key]

    def _hazards_at(self, shares: Floats) -> Floats:
        lines, found = self._exposed, np.zeros((2, len(shares)))
        if not len(lines):
            return found
        step = max(1, _CELLS_AT_ONCE // len(lines))
        for start in range(0, len(shares), step):
            some = shares[start : start + step]
            given = {
                name: np.tile(np.asarray(column)[lines], len(some)) if column.ndim else column
                for name, column in self.method.evaluation.given.items()
            }
            value = Evaluation(self.method.entry, given | {"mission_share": np.repeat(some, len(lines))}).value
            events = np.asarray(value(EVENT_SURVIVAL))
            pairs = ((value(DOSE_SURVIVAL), value("dose_failure")), (events, 1 - events))
            for row, (works, fails) in enumerate(pairs):
                each = np.broadcast_to(from_probabilities(np.asarray(works), np.asarray(fails)), len(some) * len(lines))
                each = np.where(np.isnan(each), 0, each).reshape(len(some), -1)
                found[row, start : start + step] = (each * self._block.prediction.parts.quantity[lines]).sum(axis=1)
        return found


@per_block
def part_doses(block: Block) -> PartDoses:
    return PartDoses(block)


class Radiation:
    """Copies of a part are taken to fail independently."""

    def __init__(self, blocks: Sequence[Block], mission_time: float | None, *, dosed: bool) -> None:
        self._blocks = blocks
        self._mission_time = mission_time
        self.dosed = dosed
        """Whether a dose is given anywhere, and not only P3."""

    @cached_property
    def survivals(self) -> Ranking:
        """P2·P3 of each part that radiation can fail."""

        def of_block(block: Block) -> Floats:
            doses = part_doses(block)
            events = doses.method.column(EVENT_SURVIVAL)
            spared = doses.rests_on("insensitive") if self.dosed else np.True_
            both = events * (doses.method.column(DOSE_SURVIVAL) if self.dosed else 1)
            return np.where(spared & (events == 1), np.inf, both)

        return Ranking(self._blocks, of_block)

    @cached_property
    def margins(self) -> Ranking:
        def of_block(block: Block) -> Floats:
            doses = part_doses(block)
            spared = doses.rests_on("insensitive") | (doses.method.column(DOSE) == 0)
            return np.where(spared, np.inf, doses.method.column(MARGIN))

        return Ranking(self._blocks, of_block)

    def split(self, node: Node, times: Floats) -> Floats:
        """The node's own hazards from the dose and from single events, as two rows."""
        assert self._mission_time
        shares, total = times / self._mission_time, np.zeros((2, len(times)))
        for block in node.blocks:
            total += part_doses(block).hazards(shares)
        whole = node.single_event_survival
        total[1] += -math.log(whole) * shares if whole else np.where(shares > 0, np.inf, 0)
        return total

    def __call__(self, node: Node, times: Floats) -> Floats:
        return self.split(node, times).sum(axis=0)  # type: ignore[no-any-return]
