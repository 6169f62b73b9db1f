"""Where a report may be written."""

import os
from collections.abc import Collection, Iterable
from pathlib import Path

from lambdabook.core.errors import InputError, Place
from lambdabook.core.files import write_output
from lambdabook.core.text import Text


def check_format(path: Path, formats: Collection[str]) -> str:
    """The path's extension, which must be one of `formats`."""
    if (suffix := path.suffix.lower()) not in formats:
        cause = Text("this command writes {formats}", "эта команда записывает {formats}")
        raise InputError.at(Place(str(path)), cause.format(formats=", ".join(formats)))
    return suffix


def check_destination(path: Path) -> None:
    """Refuse what can be seen before the work is done, so that neither it nor half of the files are wasted."""
    target = Path(os.path.realpath(path))
    if not os.path.isdir(target.parent):  # noqa: PTH112 - unlike Path.is_dir, it raises nothing
        cause = Text("cannot be written: there is no folder {folder}", "не записывается: нет папки {folder}")
        raise InputError.at(Place(str(path)), cause.format(folder=target.parent))
    # No report is YAML and every handbook file is, so only a link can lead a report onto one.
    if target.suffix.lower() in (".yaml", ".yml") and target.suffix != path.suffix:
        cause = Text("is a link to {file}, which was not overwritten", "это ссылка на {file}, он не перезаписан")
        raise InputError.at(
            Place(str(path)), cause.format(file=target), Text("choose another output name", "выберите другое имя")
        )


def write_report(path: Path, content: bytes, inputs: Iterable[Path]) -> None:
    check_destination(path)
    write_output(path, content, inputs)
