"""`lambdabook uncertainty`."""

import argparse

from lambdabook.api.analysis import uncertainty
from lambdabook.cli.analysing import add_subject, report
from lambdabook.cli.lists import evaluate_file
from lambdabook.cli.parser import Help


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_subject(parser)
    parser.add_argument(
        "--samples",
        type=int,
        default=1000,
        metavar="N",
        help=Help("how many to draw (1000)", "число случайных реализаций (1000)"),
    )
    parser.add_argument(
        "--seed",
        type=int,
        default=0,
        metavar="N",
        help=Help(
            "the same seed gives the same result (0)",
            "начальное число генератора; с тем же числом результат тот же (0)",
        ),
    )
    parser.add_argument(
        "--level",
        type=float,
        default=0.9,
        metavar="P",
        help=Help("the interval's probability (0.9)", "вероятность интервала (0.9)"),
    )


def run(arguments: argparse.Namespace) -> int:
    options = {name: getattr(arguments, name) for name in ("samples", "seed", "level")}
    return report(arguments, uncertainty(evaluate_file(arguments.file, arguments), **options))
