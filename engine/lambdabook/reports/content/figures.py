"""The figures of the whole, each with the way down from it to single lines."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.prediction.layers import Lines
from lambdabook.prediction.prediction import STATUSES, Status
from lambdabook.reports.content.topics import structure
from lambdabook.reports.formats.text.result import show_hours, show_probability, show_rate, show_share
from lambdabook.reports.model.sections import Derivation, Figure
from lambdabook.reports.model.voice import PER_MILLION, per_million
from lambdabook.system.assessment import Assessment, Block
from lambdabook.system.redundancy.structure import Node

Selection = Sequence[tuple[Block, Lines]]

FAILURE_RATE = Text("Failure rate λ", "Интенсивность отказов λ")
MTBF = Text("Mean time to failure", "Средняя наработка до отказа")
STATUS_TITLES: dict[Status, Text] = {
    "evaluated": Text("Evaluated", "Рассчитано"),
    "unresolved": Text("Unresolved", "Не рассчитано"),
    "excluded": Text("Excluded", "Исключено"),
}
_SUM = Text("λ = Σ quantity · λ of one part, over these lines", "λ = Σ количество · λ одного изделия, по этим строкам")
_NO_CLASS = Text("Other parts", "Прочие изделия")


@dataclass(frozen=True)
class Breakdown(Derivation):
    """A derivation that leads on to other figures and to lines."""

    terms: Sequence[tuple[Text, Figure]] = ()
    lines: Selection = ()


@dataclass(frozen=True)
class LineFigure(Figure):
    """A figure that its line's own derivation explains."""

    line: tuple[Block, int] | None = None


class ClassTotal(NamedTuple):
    title: Text
    parts: int
    rate: float
    lines: Selection


def selected_rate(lines: Selection) -> float:
    return sum(float(block.contributions[chosen].sum()) for block, chosen in lines)


def selected_parts(lines: Selection) -> int:
    return sum(int(block.prediction.parts.quantity[chosen].sum()) * block.copies for block, chosen in lines)


class Figures:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment = assessment
        self._rates: dict[Node, Figure] = {}

    def having(self, status: Status, blocks: Sequence[Block] | None = None) -> Selection:
        return [
            (block, np.flatnonzero(block.prediction.status == STATUSES.index(status)))
            for block in (self.assessment.blocks if blocks is None else blocks)
        ]

    def of_lines(self, text: Text | str, subject: Text, lines: Selection) -> Figure:
        """A count, a rate or a share of some lines."""

        def derive() -> Derivation:
            rate = selected_rate(lines)
            words = Text(
                "{parts} part(s) with λ = {rate}, which is {share} of the total",
                "изделий: {parts}; λ = {rate}, то есть {share} итога",
            ).format(
                parts=selected_parts(lines), rate=show_rate(rate), share=show_share(rate, self.assessment.failure_rate)
            )
            return Breakdown(subject, [words, _SUM] if rate else [], lines=lines)

        return Figure(Text.of(text), None, derive)

    @cached_property
    def classes(self) -> list[ClassTotal]:
        """The evaluated parts by class, the largest rate first."""
        found: dict[str, dict[Block, list[int]]] = {}
        for block, line in self.assessment.lines("evaluated"):
            found.setdefault(block.prediction.part_class(line) or "", {}).setdefault(block, []).append(line)
        totals = []
        for name, by_block in found.items():
            lines = [(block, np.array(chosen, np.intp)) for block, chosen in by_block.items()]
            totals.append(ClassTotal(self.class_title(name), selected_parts(lines), selected_rate(lines), lines))
        return sorted(totals, key=lambda total: (-total.rate, total.title))

    def class_title(self, name: str) -> Text:
        known = self.assessment.handbook.classes.get(name)
        return known.title if known and known.title else Text(name) if name else _NO_CLASS

    @cached_property
    def failure_rate(self) -> Figure:
        assessment = self.assessment
        title = Text("λ = {rate}").format(rate=show_rate(assessment.failure_rate))
        terms = self._members(assessment.structure)
        derivation = Breakdown(title, [*self._gaps, _SUM], terms=terms, lines=self.having("evaluated"))
        return Figure(show_rate(assessment.failure_rate), assessment.failure_rate, lambda: derivation)

    @cached_property
    def mtbf(self) -> Figure:
        hours = self.assessment.mtbf
        return self._from_rate(show_hours(hours) if hours else "–", structure.mean_derivation(self.assessment))

    @cached_property
    def reliability(self) -> Figure:
        assessment = self.assessment
        chance = assessment.reliability_at(structure.report_time(assessment))
        derivation = structure.probability_derivation(assessment, assessment.structure)
        return self._from_rate(show_probability(chance), derivation)

    def count(self, status: Status) -> Figure:
        return self.of_lines(str(self.assessment.count(status)[1]), STATUS_TITLES[status], self.having(status))

    def node(self, node: Node) -> Figure:
        """The rate of one copy of an assembly or a group, with its P(t)."""
        if node not in self._rates:

            def derive() -> Derivation:
                rate, chance = structure.rate_derivation(node), structure.probability_derivation(self.assessment, node)
                statements = [*rate.statements, chance.title, *chance.statements]
                own = self.having("evaluated", node.blocks)
                return Breakdown(rate.title, statements, terms=self._members(node), lines=own)

            text = Text("{rate}·{unit}").format(rate=per_million(node.failure_rate), unit=PER_MILLION)
            self._rates[node] = Figure(text, node.failure_rate, derive)
        return self._rates[node]

    def _members(self, node: Node) -> list[tuple[Text, Figure]]:
        return [
            (Text("{count} × {name}").format(count=one.quantity, name=structure.node_label(one)), self.node(one))
            for one in node.children
        ]

    def _from_rate(self, text: Text | str, derivation: Derivation) -> Figure:
        terms = [(FAILURE_RATE, self.failure_rate), *self._members(self.assessment.structure)]
        whole = Breakdown(derivation.title, derivation.statements, derivation.steps, terms)
        return Figure(Text.of(text), None, lambda: replace(whole, statements=[*self._gaps, *whole.statements]))

    @property
    def _gaps(self) -> list[Text]:
        return [] if self.assessment.complete else [incomplete_statement(self.assessment)]


def incomplete_statement(assessment: Assessment) -> Text:
    lines, parts = assessment.count("unresolved")
    return Text(
        "{lines} line(s) with {parts} part(s) are unresolved and missing from every figure, "
        "so the failure rate is understated and the reliability overstated.",
        "Не рассчитано и не вошло в итог строк: {lines}, изделий: {parts}. "
        "Интенсивность отказов занижена, а показатели безотказности завышены.",
    ).format(lines=lines, parts=parts)


def reliability_title(assessment: Assessment) -> Text:
    if assessment.mission_time is None:
        return Text("Reliability over one year", "Вероятность безотказной работы за год")
    words = Text("Reliability over {hours} h", "Вероятность безотказной работы за {hours} ч")
    return words.format(hours=show_number(assessment.mission_time))


def scope_statement(assessment: Assessment) -> Text:
    """Why the totals do not follow from one another, where they do not."""
    spares = Text(
        "λ is the sum over all parts, spares included; the time to failure and the reliability allow for redundancy.",
        "λ — сумма по всем изделиям, включая резервные; наработка и вероятность рассчитаны с учётом резервирования.",
    )
    radiation = Text(
        "Radiation is counted in the reliability, but not in the mean time to failure.",
        "Радиация учтена в вероятности безотказной работы, но не в средней наработке до отказа.",
    )
    return Text.join(" ", ["" if assessment.structure.in_series else spares, radiation if assessment.radiation else ""])
