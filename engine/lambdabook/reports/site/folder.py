"""Writing the site into a folder, where it replaces only the files that it wrote before."""

import os
from collections.abc import Mapping
from pathlib import Path

from lambdabook.core.errors import InputError, Place
from lambdabook.core.files import read_bytes, replace_file, replacing, unwritable
from lambdabook.core.text import Text

RECORD = ".lambdabook-site"
"""Lists the site's files, one a line."""


def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    record = folder / RECORD
    earlier = set(read_bytes(record, 2**24).decode("utf-8", "replace").splitlines()) if record.is_file() else set()
    for name in files:
        if os.path.lexists(folder / name) and (name not in earlier or (folder / name).is_dir()):
            raise InputError.at(
                Place(str(folder / name)),
                Text(
                    "is not part of an earlier site and was not overwritten", "это не файл прежнего сайта, он не тронут"
                ),
                Text("choose an empty folder", "выберите пустую папку"),
            )
    try:
        folder.mkdir(parents=True, exist_ok=True)
        # Recorded first, so that an interrupted run can be repeated.
        replace_file(record, "\n".join(sorted({*earlier, *files})).encode("utf-8", "replace"))
        with replacing() as stage:
            for name, text in files.items():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                stage(folder / name, text.encode("utf-8", "replace"))
        for path in (folder / name for name in earlier - files.keys()):
            if path.suffix == ".html" and path.resolve().is_relative_to(folder.resolve()):
                path.unlink(missing_ok=True)
        replace_file(record, "\n".join(sorted(files)).encode("utf-8", "replace"))
    except OSError as error:
        raise unwritable(folder, error) from None
