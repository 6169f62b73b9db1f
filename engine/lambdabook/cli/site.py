"""`lambdabook site`."""

import argparse
from pathlib import Path

from lambdabook.api.site import write_site
from lambdabook.cli.options import print_result
from lambdabook.cli.parser import Help
from lambdabook.cli.status import DONE
from lambdabook.cli.writing import add_writing_options
from lambdabook.core.text import Text
from lambdabook.core.version import FORMAT


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", type=Path, metavar="DIR", help=Help("where to write the pages", "куда записать страницы")
    )
    add_writing_options(parser)


def run(arguments: argparse.Namespace) -> int:
    index = write_site(arguments.folder, handbook_dirs=arguments.handbook_dir, lang=arguments.lang)
    summary = Text("Wrote the site. Open {path} in a browser.\n", "Сайт записан. Откройте {path} в браузере.\n")
    print_result(
        arguments,
        lambda: summary.format(path=index).into(arguments.lang),
        lambda: {"format": FORMAT, "file": str(index)},
    )
    return DONE
