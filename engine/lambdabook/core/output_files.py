"""A user's output files: all are checked before any is written, and none lands on what the run rests on."""

import errno
import os
import stat
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path

from lambdabook.core.errors import InputError, Place
from lambdabook.core.files import replacing, unwritable
from lambdabook.core.text import Text

_OTHER_NAME = Text("choose another output name", "выберите другое имя")


def check_format(path: Path, formats: Collection[str]) -> str:
    """The path's extension, which must be one of `formats`."""
    if (suffix := path.suffix.lower()) not in formats:
        cause = Text("this command writes {formats}", "эта команда записывает {formats}")
        raise InputError.at(Place(str(path)), cause.format(formats=", ".join(formats)))
    return suffix


def check_outputs(paths: Iterable[Path], inputs: Iterable[Path] = ()) -> None:
    """Refuse what can be seen without writing."""
    sources = {_identity(path) for path in inputs} - {None}
    taken: dict[Path, Path] = {}
    for path in paths:
        try:
            target = Path(os.path.realpath(path))
            _check_target(path, target)
        except InputError:
            raise
        except (OSError, ValueError) as error:
            raise unwritable(path, error) from None
        if _identity(path) in sources:
            cause = Text(
                "is an input of this run and was not overwritten", "это входной файл расчёта, он не перезаписан"
            )
            raise InputError.at(Place(str(path)), cause, _OTHER_NAME)
        if taken.setdefault(target, path).suffix.lower() != path.suffix.lower() and not _is_device(path):
            cause = Text("is the same file as {other}", "это тот же файл, что и {other}")
            raise InputError.at(Place(str(path)), cause.format(other=taken[target]), _OTHER_NAME)


def write_outputs(contents: Mapping[Path, bytes], inputs: Iterable[Path] = ()) -> None:
    """If one of the files cannot be written, the others stay as they were."""
    check_outputs(contents, inputs)
    # A pipe or a device must not be replaced by a file. It cannot be taken back, so it comes after the files.
    devices = [path for path in contents if _is_device(path)]
    path = Path()
    try:
        with replacing() as stage:
            for path, content in contents.items():
                if path not in devices:
                    stage(path.resolve(), content)
            for path in devices:
                path.write_bytes(contents[path])
    except OSError as error:
        raise unwritable(Path(error.filename2 or path), error) from None


def _identity(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino


def _is_device(path: Path) -> bool:
    return path.exists() and not path.is_file() and not path.is_dir()


def _check_target(path: Path, target: Path) -> None:
    place = Place(str(path))
    if not target.parent.is_dir():
        cause = Text("cannot be written: there is no folder {folder}", "не записывается: нет папки {folder}")
        raise InputError.at(place, cause.format(folder=target.parent))
    # No report is YAML and every handbook file is, so only a link can lead a report onto one.
    if target.suffix.lower() in (".yaml", ".yml") and target.suffix != path.suffix:
        cause = Text("is a link to {file}, which was not overwritten", "это ссылка на {file}, он не перезаписан")
        raise InputError.at(place, cause.format(file=target), _OTHER_NAME)
    try:
        mode = path.stat().st_mode
    except FileNotFoundError:
        guarded = [target.parent]
    else:
        if stat.S_ISDIR(mode):
            raise InputError.at(place, Text("is a folder, not a file", "это папка, а не файл"), _OTHER_NAME)
        # Renaming would get round a read-only file's protection.
        guarded = [path, target.parent] if stat.S_ISREG(mode) else [path]
    if not all(os.access(one, os.W_OK) for one in guarded):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
