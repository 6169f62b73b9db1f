"""`lambdabook calc`."""

import argparse

from lambdabook.api.entries import calc
from lambdabook.cli.options import add_common, assignments, emit
from lambdabook.cli.parser import Help
from lambdabook.cli.status import DONE


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("entry", help=Help("a name from 'lambdabook list'", "имя из «lambdabook list»"))
    parser.add_argument(
        "values",
        nargs="*",
        default=[],
        metavar="NAME=VALUE",
        help=Help("inputs, or factors to replace", "входные величины или заменяемые коэффициенты"),
    )
    add_common(parser)


def run(arguments: argparse.Namespace) -> int:
    inputs = assignments(arguments.set) | assignments(arguments.values, "calc")
    result = calc(arguments.entry, inputs, handbook_dirs=arguments.handbook_dir)
    emit(arguments, lambda: result.to_text(arguments.lang), lambda: result.to_dict(arguments.lang))
    return DONE
