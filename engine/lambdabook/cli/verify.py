"""`lambdabook verify`."""

import argparse
from pathlib import Path

from lambdabook.api.verification import verify
from lambdabook.cli.options import add_common, emit
from lambdabook.cli.parser import Help
from lambdabook.cli.status import DONE, FAILED


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "result",
        type=Path,
        metavar="RESULT.json",
        help=Help("written by 'evaluate -o RESULT.json'", "файл, записанный командой «evaluate -o RESULT.json»"),
    )
    add_common(parser, settings=False)


def run(arguments: argparse.Namespace) -> int:
    outcome = verify(arguments.result, handbook_dirs=arguments.handbook_dir)
    emit(
        arguments, lambda: outcome.to_text(arguments.lang), lambda: outcome.to_dict(arguments.lang), outcome.input_files
    )
    return DONE if outcome.passed else FAILED
