"""Labels and figures that the reports of the analyses share."""

from collections.abc import Callable

from lambdabook.core.text import Text
from lambdabook.reports.content.totals import incomplete_statement
from lambdabook.reports.formats.text.page import Page
from lambdabook.reports.model import glossary
from lambdabook.reports.model.numbers import rounded, show_probability
from lambdabook.system.assessment import Assessment

FIGURES: dict[str, tuple[Text, Callable[[float], str]]] = {
    "failure_rate": (Text("λ, 1/h", "λ, 1/ч"), "{:.3e}".format),
    "mtbf": (glossary.MTBF_COLUMN, rounded),
    "reliability": (Text("P(t)"), show_probability),
}


def write_title(page: Page, assessment: Assessment) -> None:
    settings = [f"{name}={setting.text}" for name, setting in assessment.request.settings.items()]
    page.paragraph(", ".join([assessment.file, *settings]), 0)
    if not assessment.complete:
        page.paragraph(incomplete_statement(assessment), 0)
