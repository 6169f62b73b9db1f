"""Recompute a saved result and name what differs."""

import json
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from lambdabook.audit.differences import Comparison
from lambdabook.audit.record import entry_record, file_digest, recognition_digest
from lambdabook.bom.parts_list import ReadOptions
from lambdabook.core.document import Document
from lambdabook.core.errors import InputError, Place
from lambdabook.core.files import read_bytes
from lambdabook.core.text import Text
from lambdabook.core.version import FORMAT, __version__
from lambdabook.handbook.handbook import Handbook, PathLike, as_paths
from lambdabook.reports.formats.text.page import Page

if TYPE_CHECKING:
    from lambdabook.audit.result_schema import Record

MAX_BYTES = 2**31
_MAX_DIFFERENCES = 50
_TOLERANCE = 1e-12
_SOLVER_TOLERANCE = 1e-7
"""For results with a thermal field, which an iterative solver gives a little differently on another machine."""

Rerun = Callable[[Path, dict[str, str], list[Path], list[Path], ReadOptions, str], dict[str, Any]]
"""A file, settings, handbook folders, overrides, reading options and a language to the JSON result."""

Kind = Literal["file", "entry", "number"]
_KINDS = {
    "file": Text("input file", "входной файл"),
    "entry": Text("handbook", "справочник"),
    "number": Text("value", "значение"),
}


@dataclass(frozen=True)
class Verification:
    _differences: tuple[tuple[Kind, Text], ...]
    _notes: tuple[Text, ...]
    input_files: tuple[Path, ...]
    """The result and the files that it records, where they are now."""

    @property
    def passed(self) -> bool:
        return not self._differences

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """What `verify --format json` prints. A difference's `kind` is `file`, `entry` or `number`."""
        return {
            "format": FORMAT,
            "passed": self.passed,
            "differences": [{"kind": kind, "message": message.into(lang)} for kind, message in self._differences],
            "notes": [note.into(lang) for note in self._notes],
        }

    def to_text(self, lang: str = "en") -> str:
        page = Page(lang)
        if self.passed:
            page.line(
                Text(
                    "Verified: files, entries and numbers all agree.",
                    "Проверено: файлы, записи справочника и числа совпадают.",
                )
            )
        else:
            page.line(Text("NOT verified. What differs:", "НЕ подтверждено. Расхождения:"))
        page.table([_KINDS[kind], message] for kind, message in self._differences)
        for note in self._notes:
            page.paragraph(note)
        return page.text()


def _read(path: Path) -> tuple[dict[str, Any], "Record"]:
    from lambdabook.audit.result_schema import Recorded
    from lambdabook.core.validation import validate

    try:
        saved = json.loads(read_bytes(path, MAX_BYTES))
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        cause = Text("is not a JSON result: {why}", "это не результат в JSON: {why}").format(
            why=getattr(error, "msg", error)
        )
        raise InputError.at(Place(str(path), getattr(error, "lineno", 0)), cause) from None
    return saved, validate(Recorded, Document(str(path), saved, {})).record


class _Finder:
    """Recorded paths as they are now. The result and its inputs may have moved together."""

    def __init__(self, result: Path, main: str) -> None:
        recorded = Path(main)
        moves = [(Path(), Path())]
        if not recorded.is_absolute():
            moves += [(Path(), folder) for folder in result.resolve().parents]
        moves += [(old, result.parent) for old in recorded.parents]
        self._move = next((move for move in moves if _exists(self._moved(recorded, *move))), moves[0])

    @staticmethod
    def _moved(path: Path, old: Path, new: Path) -> Path:
        return new / path.relative_to(old) if path.is_relative_to(old) else path

    def find(self, recorded: str) -> Path:
        return self._moved(Path(recorded), *self._move)


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except (OSError, ValueError):
        return False


def _file_differences(record: "Record", finder: _Finder) -> Iterator[Text]:
    for name, digest in record.files.items():
        try:
            if file_digest(finder.find(name)) != digest:
                yield Text("{file} has changed", "{file} изменён").format(file=finder.find(name))
        except InputError as error:
            yield Text(str(error), error.into("ru"))


def _entry_differences(record: "Record", handbook: Handbook) -> Iterator[Text]:
    for name, saved in record.entries.items():
        if name not in handbook.files.documents:
            yield Text("the entry {name} is gone", "записи {name} больше нет").format(name=name)
            continue
        now = entry_record(name, handbook)
        changed = [file for file, digest in now["files"].items() if digest not in saved.files.values()]
        if changed or now["sha256"] != saved.sha256:
            files = ", ".join(changed or [file for file in saved.files if file not in now["files"]])
            yield Text("the entry {name} has changed ({files})", "запись {name} изменена ({files})").format(
                name=name, files=files
            )
    if recognition_digest(handbook) != record.recognition:
        yield Text("the recognition rules have changed", "правила распознавания изменены")


def verification(result: PathLike, handbook_dirs: Iterable[PathLike], rerun: Rerun) -> Verification:
    saved, record = _read(Path(result))
    if record.file is None:
        cause = Text(
            "was computed from columns in memory, so there is no file to repeat it from",
            "получен из данных в памяти: повторить расчёт не по чему",
        )
        raise InputError.at(Place(str(result)), cause)
    finder = _Finder(Path(result), record.file)
    folders = as_paths(handbook_dirs) or [finder.find(name) for name in record.handbook_dirs]
    notes = [Text("Recomputed from {file}.", "Пересчитано по {file}.").format(file=finder.find(record.file))]
    if record.engine != __version__:
        notes.append(
            Text("Saved by lambdabook {old}; this is {new}.", "Сохранено в lambdabook {old}; сейчас {new}.").format(
                old=record.engine, new=__version__
            )
        )
    found: list[tuple[Kind, Text]] = [("file", message) for message in _file_differences(record, finder)]
    inputs = (Path(result), *(path for path in map(finder.find, (record.file, *record.files)) if _exists(path)))
    stage: Kind = "entry"
    try:
        found += [("entry", message) for message in _entry_differences(record, Handbook.load(folders))]
        stage = "file"
        numbers = list(islice(_value_differences(saved, record, finder, folders, rerun), _MAX_DIFFERENCES + 1))
    except InputError as error:
        words = Text("the run cannot be repeated: {why}", "расчёт не повторить: {why}")
        return Verification(
            (*found, (stage, words.format(why=Text(str(error), error.into("ru"))))), tuple(notes[1:]), inputs
        )
    if len(numbers) > _MAX_DIFFERENCES:
        notes.append(
            Text("Only the first {count} values are listed.", "Показаны первые {count} значений.").format(
                count=_MAX_DIFFERENCES
            )
        )
    found += [("number", message) for message in numbers[:_MAX_DIFFERENCES]]
    return Verification(tuple(found), tuple(notes), inputs)


def _value_differences(
    saved: dict[str, Any], record: "Record", finder: _Finder, folders: list[Path], rerun: Rerun
) -> Iterator[Text]:
    assert record.file
    fresh = rerun(
        finder.find(record.file),
        record.settings,
        folders,
        [finder.find(name) for name in record.overrides],
        ReadOptions(**record.reading.model_dump(include=set(type(record.reading).model_fields))),
        record.language,
    )
    moves = [(finder.find(name), name) for name in record.files] + list(
        zip(folders, record.handbook_dirs, strict=False)
    )

    def as_saved(text: str) -> str:
        for now, then in moves:
            text = text.replace(str(now), then).replace(now.as_posix(), then)
        return text

    comparison = Comparison(
        _SOLVER_TOLERANCE if "thermal" in fresh else _TOLERANCE, as_saved, record.engine == __version__
    )
    # The record was compared by its hashes; remarks are regrouped from one version to the next.
    passed_over = (
        {"record"} if comparison.same_engine else {"record", "remarks", "trust", "warnings", "notices", "lists"}
    )
    old, new = ({key: data[key] for key in data if key not in passed_over} for data in (saved, fresh))
    yield from comparison.differences(old, new)
    for kind in ("files", "entries") if comparison.same_engine else ():
        if unrecorded := {as_saved(name) for name in fresh["record"][kind]} - saved["record"][kind].keys():
            yield Text("used but not recorded: {names}", "использовано, но не записано: {names}").format(
                names=", ".join(sorted(unrecorded))
            )
