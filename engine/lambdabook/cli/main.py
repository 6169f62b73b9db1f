"""The entry point. Each command is a module with `add_arguments(parser)` and `run(arguments)`."""

import argparse
import contextlib
import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from lambdabook.cli.console import prepare_console, tell, write_out
from lambdabook.cli.status import BAD_INPUT, INTERRUPTED
from lambdabook.core.errors import InputError
from lambdabook.core.output_files import check_format, check_outputs
from lambdabook.core.progress import speak
from lambdabook.core.version import __version__

COMMANDS = {
    "evaluate": "rates and system figures of a parts list or a project file",
    "explain": "how a part's number, or the total, came about",
    "overrides": "write a spreadsheet for your own values, prefilled with the lines that need them",
    "sensitivity": "which inputs move the rate most, for the whole and for the largest parts",
    "sweep": "the figures at each value of a setting, as a table or a plot",
    "compare": "two lists, projects, saved results or sets of settings, with the difference by part",
    "limit": "the highest ambient temperature at which the requirements hold",
    "uncertainty": "Monte Carlo intervals for inputs given as ranges",
    "calc": "evaluate one entry on its own",
    "verify": "recompute a saved JSON result and name what differs",
    "list": "list the handbook's entries",
    "show": "print an entry: its rules, inputs, formulas, tables and sources",
    "check": "validate the handbook, or a folder of entries, and run the examples",
    "new": "write a commented entry to start from",
    "diff": "what changed between two handbook folders, and what it does to a list",
    "site": "write the handbook as a static site that works offline",
    "thermal": "the temperature field of a board",
}


def _overview() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="lambdabook",
        description="Reliability prediction from a parts list, with every number traced to its source.",
        epilog="Exit status: 0 done; 1 a check, requirement or verification failed; 2 bad input; 3 unresolved lines.",
    )
    parser.add_argument("--version", action="version", version=f"lambdabook {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        commands.add_parser(name, help=summary)
    return parser


def program() -> int:
    """`main` as a process of its own, which can afford to look for cycles seldom, and not at all on the way out."""
    gc.set_threshold(200_000)
    status = main()
    gc.freeze()
    return status


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    prepare_console()
    # BLAS threads only spin on vectors this short, and make the last digits depend on the core count.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    language = "en"
    try:
        arguments = _parse(words)
        language = arguments.lang
        speak(language)
        if "output_formats" in arguments:
            # Before the work is done; the run's inputs are known, and checked, only after it.
            for path in arguments.output:
                check_format(path, arguments.output_formats)
            check_outputs(arguments.output)
        return int(arguments.run(arguments))
    except InputError as error:
        with contextlib.suppress(InputError):  # standard error may be the file that is full
            tell(error.faults, language, "error")
        return BAD_INPUT
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED


def _parse(words: list[str]) -> argparse.Namespace:
    # argparse would pass over a failure to print its help.
    printed = io.StringIO()
    try:
        with contextlib.redirect_stdout(printed):
            if not words or words[0] not in COMMANDS:
                _overview().parse_args(words)
                raise SystemExit(BAD_INPUT)
            command = import_module(f"lambdabook.cli.{words[0]}")
            parser = argparse.ArgumentParser(
                prog=f"lambdabook {words[0]}", description=COMMANDS[words[0]], allow_abbrev=False
            )
            parser.set_defaults(run=command.run)
            command.add_arguments(parser)
            return parser.parse_intermixed_args(words[1:])
    finally:
        write_out(printed.getvalue())
