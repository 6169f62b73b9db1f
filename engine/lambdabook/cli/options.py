"""Options that several commands share."""

import argparse
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from lambdabook.api.destinations import check_format
from lambdabook.cli.console import write_json
from lambdabook.core.errors import InputError, Place
from lambdabook.core.files import write_output
from lambdabook.core.text import Text
from lambdabook.reports.formats.json.writer import json_text


def add_common(parser: argparse.ArgumentParser, *, settings: bool = True, outputs: str = ".txt, .json") -> None:
    if settings:
        parser.add_argument(
            "--set", action="append", default=[], metavar="NAME=VALUE", help="a setting; it may carry a unit"
        )
    parser.add_argument(
        "--handbook-dir",
        action="append",
        default=[],
        type=Path,
        metavar="DIR",
        help="your own entries, over the shipped ones",
    )
    parser.add_argument("--format", choices=["text", "json"], default="text", help="of standard output")
    parser.add_argument(
        "-o", "--output", action="append", default=[], type=Path, metavar="FILE", help=f"write a file too: {outputs}"
    )
    parser.set_defaults(writes_reports=True)
    parser.add_argument("--lang", choices=["en", "ru"], default="en", help="language of the output")


def assignments(words: Iterable[str], option: str = "--set") -> dict[str, str]:
    """`name=value` words as a mapping; a later word wins."""
    values: dict[str, str] = {}
    for word in words:
        name, sign, value = word.partition("=")
        if not sign or not name.strip():
            cause = Text("'{word}' is not NAME=VALUE", "«{word}» — не ИМЯ=ЗНАЧЕНИЕ").format(word=word)
            raise InputError.at(
                Place(option),
                cause,
                Text(
                    'quote a value with spaces: "mission_time=15 y"',
                    'значение с пробелом берите в кавычки: "mission_time=15 y"',
                ),
            )
        values[name.strip()] = value.strip()
    return values


def print_result(arguments: argparse.Namespace, text: Callable[[], str], data: Callable[[], Any]) -> None:
    if arguments.format == "json":
        write_json(json_text(data()))
    else:
        sys.stdout.write(text())


def emit(
    arguments: argparse.Namespace, text: Callable[[], str], data: Callable[[], Any], inputs: Iterable[Path] = ()
) -> None:
    """Print a result that has a text and a JSON form, and write it to each `-o` file."""
    forms: dict[str, Callable[[], str]] = {".txt": text, ".json": lambda: json_text(data())}
    for path in arguments.output:
        check_format(path, forms)
    protected = list(inputs)
    for path in arguments.output:
        write_output(path, forms[path.suffix.lower()]().encode("utf-8", "replace"), protected)
    print_result(arguments, text, data)
