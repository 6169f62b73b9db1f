"""What the commands that analyse a list or a project share."""

import argparse
from collections.abc import Sequence

from lambdabook.api.analysis import FORMATS, Analysis
from lambdabook.cli.console import tell
from lambdabook.cli.lists import add_list_file, add_list_options
from lambdabook.cli.options import add_common, emit
from lambdabook.cli.status import DONE, FAILED, UNRESOLVED


def add_subject(parser: argparse.ArgumentParser, formats: Sequence[str] = FORMATS) -> None:
    add_list_file(parser)
    add_common(parser, outputs=formats)
    add_list_options(parser)


def report(arguments: argparse.Namespace, analysis: Analysis[object]) -> int:
    lang = arguments.lang
    tell(analysis.warnings, lang, "warning")
    emit(
        arguments,
        lambda: analysis.to_text(lang),
        lambda: analysis.to_dict(lang),
        analysis._inputs,
        lambda suffix: analysis._content(suffix, lang),
    )
    return UNRESOLVED if not analysis.complete else DONE if analysis.passed else FAILED
