"""What the commands that analyse a list or a project share."""

import argparse
from collections.abc import Callable, Sequence
from pathlib import Path

from lambdabook.api.analysis import FORMATS, Analysis
from lambdabook.api.destinations import check_format
from lambdabook.cli.console import tell
from lambdabook.cli.lists import add_list_options
from lambdabook.cli.options import add_common, print_result
from lambdabook.cli.status import DONE, FAILED, UNRESOLVED


def add_subject(parser: argparse.ArgumentParser, formats: Sequence[str] = FORMATS) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a parts list or a project file")
    add_common(parser, outputs=", ".join(formats))
    add_list_options(parser)


def report(arguments: argparse.Namespace, analyse: Callable[[], Analysis], formats: Sequence[str] = FORMATS) -> int:
    for path in arguments.output:
        check_format(path, formats)  # before the work is done
    analysis = analyse()
    tell(analysis.warnings, arguments.lang, "warning")
    for path in arguments.output:
        analysis.save(path, arguments.lang)
    print_result(arguments, lambda: analysis.to_text(arguments.lang), lambda: analysis.to_dict(arguments.lang))
    return UNRESOLVED if not analysis.complete else DONE if analysis.passed else FAILED
