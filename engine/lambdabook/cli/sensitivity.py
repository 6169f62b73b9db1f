"""`lambdabook sensitivity`."""

import argparse

from lambdabook.api.analysis import sensitivity
from lambdabook.cli.analysing import add_subject, report
from lambdabook.cli.lists import evaluate_file
from lambdabook.cli.parser import Help


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_subject(parser)
    parser.add_argument(
        "--top",
        type=int,
        default=3,
        metavar="N",
        help=Help("how many of the largest lines to show (3)", "сколько строк с наибольшим вкладом показать (3)"),
    )


def run(arguments: argparse.Namespace) -> int:
    return report(arguments, sensitivity(evaluate_file(arguments.file, arguments), top=arguments.top))
