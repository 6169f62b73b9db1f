"""`lambdabook limit`."""

import argparse

from lambdabook.api.analysis import temperature_limit
from lambdabook.cli.analysing import add_subject, report
from lambdabook.cli.lists import evaluate_file
from lambdabook.cli.parser import Help


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_subject(parser)
    parser.epilog = Help(
        "The requirements are the project's, and those given as in --set required_mtbf=100000.",
        "Требования берутся из проекта и из значений вида --set required_mtbf=100000.",
    )
    parser.add_argument(
        "--from",
        dest="low",
        type=float,
        default=-60,
        metavar="T",
        help=Help("the coldest to try, °C (-60)", "наименьшая проверяемая температура, °C (-60)"),
    )
    parser.add_argument(
        "--to",
        dest="high",
        type=float,
        default=200,
        metavar="T",
        help=Help("the hottest to try, °C (200)", "наибольшая проверяемая температура, °C (200)"),
    )
    parser.add_argument("--step", type=float, default=5, metavar="K", help=Help("of the scan (5)", "шаг перебора (5)"))


def run(arguments: argparse.Namespace) -> int:
    options = {name: getattr(arguments, name) for name in ("low", "high", "step")}
    return report(arguments, temperature_limit(evaluate_file(arguments.file, arguments), **options))
