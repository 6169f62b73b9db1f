"""`lambdabook sweep`."""

import argparse

from lambdabook.api.analysis import SWEEP_FORMATS, sweep
from lambdabook.cli.analysing import add_subject, report
from lambdabook.cli.lists import evaluate_file
from lambdabook.cli.parser import Help


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_subject(parser, SWEEP_FORMATS)
    parser.add_argument(
        "setting",
        metavar="NAME=VALUES",
        help=Help(
            "NAME=FROM..TO, NAME=a,b,c, or NAME for all its choices",
            "ИМЯ=ОТ..ДО, ИМЯ=a,b,c или только ИМЯ, чтобы перебрать все варианты",
        ),
    )
    parser.add_argument(
        "--points",
        type=int,
        default=11,
        metavar="N",
        help=Help("in FROM..TO, with its ends (11)", "число точек в ОТ..ДО вместе с границами (11)"),
    )


def run(arguments: argparse.Namespace) -> int:
    name, sign, values = arguments.setting.partition("=")
    result = evaluate_file(arguments.file, arguments)
    return report(arguments, sweep(result, name.strip(), values if sign else None, points=arguments.points))
