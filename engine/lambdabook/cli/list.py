"""`lambdabook list`."""

import argparse
from dataclasses import asdict

from lambdabook.api.entries import list_entries
from lambdabook.cli.options import add_common, emit
from lambdabook.cli.parser import Help
from lambdabook.cli.status import DONE
from lambdabook.core.text import Text
from lambdabook.core.version import FORMAT
from lambdabook.reports.formats.text.page import Page


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "text",
        nargs="?",
        default="",
        help=Help("part of a name, class, title or part type", "часть имени, класса, названия или типа изделия"),
    )
    add_common(parser, settings=False)


def run(arguments: argparse.Namespace) -> int:
    entries = list_entries(arguments.text, handbook_dirs=arguments.handbook_dir, lang=arguments.lang)
    page = Page(arguments.lang)
    page.table(
        ([entry.name, entry.part_class or Text("method", "методика"), entry.title] for entry in entries), indent=0
    )
    if not entries:
        page.line(Text("No entry matches.", "Подходящих записей нет."))
    rows = [
        {"class" if key == "part_class" else key: value for key, value in asdict(entry).items()} for entry in entries
    ]
    emit(arguments, page.text, lambda: {"format": FORMAT, "entries": rows})
    return DONE
