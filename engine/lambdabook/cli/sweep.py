"""`lambdabook sweep`."""

import argparse

from lambdabook.api.analysis import SWEEP_FORMATS, sweep
from lambdabook.cli.analysing import add_subject, report
from lambdabook.cli.lists import evaluate_file


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_subject(parser, SWEEP_FORMATS)
    parser.add_argument("setting", metavar="NAME=VALUES", help="NAME=FROM..TO, NAME=a,b,c, or NAME for all its choices")
    parser.add_argument("--points", type=int, default=11, metavar="N", help="in FROM..TO, with its ends (11)")


def run(arguments: argparse.Namespace) -> int:
    name, sign, values = arguments.setting.partition("=")
    result = evaluate_file(arguments.file, arguments)
    return report(arguments, sweep(result, name.strip(), values if sign else None, points=arguments.points))
