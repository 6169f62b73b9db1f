"""`lambdabook explain`."""

import argparse

from lambdabook.cli.lists import add_list_file, add_list_options, evaluate_file
from lambdabook.cli.options import add_common, emit
from lambdabook.cli.parser import Help
from lambdabook.cli.status import DONE, UNRESOLVED


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_list_file(parser)
    parser.add_argument(
        "designator",
        nargs="?",
        metavar="DESIGNATOR",
        help=Help(
            "also ASSEMBLY/DESIGNATOR, #ROW, a name or an assembly; without it, the total",
            "поз. обозначение, СБОРКА/ОБОЗНАЧЕНИЕ, #СТРОКА, наименование или сборка; без него — итог",
        ),
    )
    add_common(parser)
    add_list_options(parser)


def run(arguments: argparse.Namespace) -> int:
    result = evaluate_file(arguments.file, arguments)
    explanation = result.explain(arguments.designator)
    emit(
        arguments,
        lambda: explanation.to_text(arguments.lang),
        lambda: explanation.to_dict(arguments.lang),
        result.input_files,
    )
    return DONE if explanation.complete else UNRESOLVED
