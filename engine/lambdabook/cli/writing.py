"""What the commands share whose result is the files that they write."""

import argparse

from lambdabook.cli.options import add_handbook_dirs, add_language
from lambdabook.cli.parser import Help


def add_writing_options(parser: argparse.ArgumentParser) -> None:
    add_handbook_dirs(parser, Help("a folder of your own entries", "папка с вашими записями"))
    parser.add_argument(
        "--format", choices=["text", "json"], default="text", help=Help("of the summary", "формат сводки")
    )
    add_language(parser)
