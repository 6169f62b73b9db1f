"""A result's file formats, by extension."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from lambdabook.api.destinations import write_report
from lambdabook.core.errors import InputError, Place
from lambdabook.core.text import Text
from lambdabook.reports.formats.json.writer import json_text
from lambdabook.system.assessment import Assessment

Writer = Callable[[Assessment, str], bytes]
"""An assessment and a language to a file's content."""

# By name, so that a format's libraries are imported only when it is asked for.
_WRITERS = {
    ".xlsx": "reports.formats.xlsx.workbook:xlsx_file",
    ".txt": "api.outputs:text_file",
    ".json": "api.outputs:json_file",
    ".html": "reports.formats.html.page:html_file",
    ".csv": "reports.formats.csv:csv_file",
    ".docx": "reports.formats.docx.report:docx_file",
}


def text_file(assessment: Assessment, language: str) -> bytes:
    from lambdabook.reports.formats.text.result import result_text

    return result_text(assessment, language, all_lines=True).encode("utf-8", "replace")


def json_file(assessment: Assessment, language: str) -> bytes:
    from lambdabook.audit.record import recorded_json

    return json_text(recorded_json(assessment, language)).encode("utf-8", "replace")


def writer_for(path: Path) -> Writer:
    if path.suffix.lower() not in _WRITERS:
        cause = Text("the extension names no report format", "по расширению не понять формат отчёта")
        raise InputError.at(
            Place(str(path)), cause, Text("use one of {known}", "допустимы {known}").format(known=", ".join(_WRITERS))
        )
    module, _, function = _WRITERS[path.suffix.lower()].partition(":")
    writer: Writer = getattr(import_module(f"lambdabook.{module}"), function)
    return writer


def save(assessment: Assessment, path: Path, language: str) -> None:
    write_report(path, writer_for(path)(assessment, language), assessment.inputs)
