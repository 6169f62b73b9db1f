"""The entry point. Each command is a module with `add_arguments(parser)` and `run(arguments)`."""

import argparse
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from lambdabook.api.destinations import check_destination
from lambdabook.cli.console import prepare_console, tell
from lambdabook.cli.status import BAD_INPUT, DONE, INTERRUPTED
from lambdabook.core.errors import InputError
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
        if not words or words[0] not in COMMANDS:
            _overview().parse_args(words)
            return BAD_INPUT
        command = import_module(f"lambdabook.cli.{words[0]}")
        parser = argparse.ArgumentParser(
            prog=f"lambdabook {words[0]}", description=COMMANDS[words[0]], allow_abbrev=False
        )
        command.add_arguments(parser)
        arguments = parser.parse_intermixed_args(words[1:])
        language = getattr(arguments, "lang", language)
        speak(language)
        for path in arguments.output if "writes_reports" in arguments else ():
            check_destination(path)
        status = int(command.run(arguments))
        sys.stdout.flush()
        return status
    except InputError as error:
        tell(error.faults, language, "error")
        return BAD_INPUT
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Keep Python from complaining at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return DONE
