"""What the commands share whose result is the files that they write."""

import argparse
from pathlib import Path

from lambdabook.cli.parser import Help


def add_writing_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--handbook-dir",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help=Help("a folder of your own entries", "папка с вашими записями"),
    )
    parser.add_argument(
        "--format", choices=["text", "json"], default="text", help=Help("of the summary", "формат сводки")
    )
    parser.add_argument(
        "--lang", choices=["en", "ru"], default="en", help=Help("language of the output", "язык вывода")
    )
