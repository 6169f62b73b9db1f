"""What the HTML and the DOCX both say, as sections and charts."""

from functools import cached_property
from pathlib import Path

from lambdabook.core.text import Text
from lambdabook.reports.content.charts import plots as charts_plots
from lambdabook.reports.content.charts.diagram import block_diagrams
from lambdabook.reports.content.charts.temperature import rate_against_temperature
from lambdabook.reports.content.figures import Figures
from lambdabook.reports.content.sources import Basis
from lambdabook.reports.content.topics.registry import system_sections
from lambdabook.reports.content.trust_links import trust_with_lines
from lambdabook.reports.model.charts import Chart
from lambdabook.reports.model.sections import Section
from lambdabook.reports.model.voice import Voice
from lambdabook.system.assessment import Assessment
from lambdabook.system.requirements import Outcome

TITLE = Text("Reliability prediction", "Расчёт надёжности")
STRUCTURE = ("assemblies", "redundancy")
"""The sections that go with the block diagram."""
VERDICTS: dict[Outcome, Text] = {
    "missed": Text("The requirements are not met.", "Требования к надёжности не выполнены."),
    "unproven": Text(
        "The requirements are not proven: data are missing.",
        "Выполнение требований к надёжности не подтверждено: данных недостаточно.",
    ),
    "met": Text("All requirements are met.", "Все требования к надёжности выполнены."),
}
_MAX_ROWS = 200
"""Of a table of parts in a section; each row's derivations go into the HTML."""


class Document:
    def __init__(self, assessment: Assessment, language: str) -> None:
        self.assessment = assessment
        self.voice = Voice(assessment, language)
        self.figures = Figures(assessment)
        self.subject = self.voice(assessment.title or Path(assessment.file).name)
        self._system = system_sections(assessment, _MAX_ROWS)
        self._sections = {section.key: section for section in (*self._system, *trust_with_lines(self.figures))}

    def section(self, key: str) -> Section | None:
        return self._sections.get(key)

    def system(self, *but: str) -> list[Section]:
        """The equipment's sections, without those that the report puts in a place of their own."""
        return [section for section in self._system if section.key not in but]

    @cached_property
    def basis(self) -> Basis:
        return Basis(self.assessment, self._system)

    @cached_property
    def pareto(self) -> Chart | None:
        return charts_plots.pareto(self.assessment, self.voice)

    @cached_property
    def curves(self) -> list[Chart]:
        in_time = charts_plots.survival(self.figures, self.voice)
        in_heat = rate_against_temperature(self.assessment, self.voice)
        return [chart for chart in (in_time, in_heat) if chart]

    @cached_property
    def diagrams(self) -> list[Chart]:
        return block_diagrams(self.figures, self.voice)

    @property
    def outcome(self) -> Outcome | None:
        """The worst among the requirements, if there are any."""
        found = {verdict.outcome for verdict in self.assessment.verdicts}
        return next((outcome for outcome in VERDICTS if outcome in found), None)
