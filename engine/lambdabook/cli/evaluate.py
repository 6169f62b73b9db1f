"""`lambdabook evaluate`."""

import argparse
from pathlib import Path

from lambdabook.api.outputs import writer_for
from lambdabook.cli.lists import add_list_options, evaluate_file
from lambdabook.cli.options import add_common, print_result
from lambdabook.cli.status import DONE, FAILED, UNRESOLVED


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="a parts list or a project file")
    parser.add_argument("--all", action="store_true", help="list every line, not only the largest")
    add_common(parser, outputs=".html, .xlsx, .docx, .csv, .json, .txt")
    add_list_options(parser)


def run(arguments: argparse.Namespace) -> int:
    for path in arguments.output:
        writer_for(path)  # refuse an unknown format before the work is done
    result = evaluate_file(arguments.file, arguments)
    for path in arguments.output:
        result.save(path, arguments.lang)
    print_result(
        arguments,
        lambda: result.to_text(arguments.lang, all_lines=arguments.all),
        lambda: result.to_dict(arguments.lang),
    )
    if result.passed is False:
        return FAILED
    return DONE if result.complete else UNRESOLVED
