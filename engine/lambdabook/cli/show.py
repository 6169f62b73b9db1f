"""`lambdabook show`."""

import argparse

from lambdabook.api.entries import describe, show
from lambdabook.cli.options import add_common, emit
from lambdabook.cli.parser import Help
from lambdabook.cli.status import DONE


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("entry", help=Help("a name from 'lambdabook list'", "имя из «lambdabook list»"))
    add_common(parser, settings=False)


def run(arguments: argparse.Namespace) -> int:
    options = {"handbook_dirs": arguments.handbook_dir, "lang": arguments.lang}
    emit(arguments, lambda: show(arguments.entry, **options), lambda: describe(arguments.entry, **options))
    return DONE
