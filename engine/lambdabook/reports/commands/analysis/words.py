"""Labels and figures that the reports of the analyses share."""

from collections.abc import Callable

from lambdabook.core.numbers import show_number
from lambdabook.core.text import Text
from lambdabook.reports.formats.text.page import Page
from lambdabook.reports.formats.text.result import show_probability, write_incomplete
from lambdabook.system.assessment import Assessment

FIGURES: dict[str, tuple[Text, Callable[[float], str]]] = {
    "failure_rate": (Text("λ, 1/h", "λ, 1/ч"), lambda rate: f"{rate:.3e}"),
    "mtbf": (Text("MTBF, h", "Наработка, ч"), lambda hours: show_number(hours, 4)),
    "reliability": (Text("P(t)"), show_probability),
}


def write_title(page: Page, assessment: Assessment) -> None:
    settings = [f"{name}={setting.text}" for name, setting in assessment.request.settings.items()]
    page.paragraph(", ".join([assessment.file, *settings]), 0)
    write_incomplete(page, assessment)
