"""Every check of a handbook folder in one run: schema, references, sources, rules, examples, sampling."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from lambdabook.core.document import Spot
from lambdabook.core.errors import Fault, InputError, Place
from lambdabook.core.files import MAX_YAML_BYTES, read_bytes
from lambdabook.core.text import Text, suggest
from lambdabook.core.yaml_reader import read_yaml
from lambdabook.handbook.checks.examples import run_example
from lambdabook.handbook.checks.rules import rule_faults, tie_faults
from lambdabook.handbook.checks.sampling import row_reach, sampling_faults
from lambdabook.handbook.entry import Entry
from lambdabook.handbook.folders import Folder
from lambdabook.handbook.handbook import Handbook
from lambdabook.handbook.json_schema import schema_faults
from lambdabook.handbook.layers import model_of


@dataclass
class Checker:
    handbook: Handbook
    folders: list[Folder]
    """The folders under test. Entries of other folders are checked only where these change them."""
    only: str = ""
    entries: int = 0
    examples: int = 0
    faults: list[Fault] = field(default_factory=list)

    def run(self) -> None:
        paths = {f"{folder.name}/{inside}": path for folder in self.folders for inside, path in folder.files.items()}
        self.faults += self.handbook.layers.faults
        self.faults += self._schemas({fault.place.file for fault in self.faults if fault.place})
        names = [
            name
            for name in self.handbook.files.documents
            if name.startswith(self.only)
            and any(document.file in paths for document in self.handbook.files.chain(name, []))
        ]
        sound = [entry for name in names if (entry := self._entry(name))]
        self.faults += [fault for pair, fault in tie_faults(self.handbook) if pair & set(names)]
        self.faults += [fault for fault in _unreachable_rows(sound) if fault.place and fault.place.file in paths]
        self.faults += self._aliases(set(names))

    def _schemas(self, already_faulty: set[str]) -> Iterator[Fault]:
        for folder in self.folders:
            for inside, path in folder.files.items():
                file = f"{folder.name}/{inside}"
                if (model := model_of(inside)) and inside.startswith(self.only) and file not in already_faulty:
                    yield from schema_faults(model, replace(read_yaml(Path(path)), file=file))

    def _entry(self, name: str) -> Entry | None:
        """Check one entry; it is returned if it can be evaluated."""
        entry, faults = self.handbook.link(name)
        self.faults += [*faults, *rule_faults(name, self.handbook)]
        if entry.document.data.get("abstract"):
            return None
        self.entries += 1
        self.faults += self._completeness(entry)
        if faults:
            return None
        # The book's examples no longer hold for an entry that the user has changed on purpose.
        layer_of = self.handbook.layers.layer_of
        newest = max(layer_of[document.file] for document in entry.files)
        for example in entry.examples:
            if layer_of[example.document.file] or not newest:
                self.examples += 1
                self.faults += run_example(entry, example)
        self.faults += sampling_faults(entry)
        return entry

    def _completeness(self, entry: Entry) -> Iterator[Fault]:
        top = Spot.top(entry.document)
        if not entry.source:
            cause = Text("'{name}' has no source", "у «{name}» нет источника")
            fix = Text(
                "add 'source: {cite: where it was read, grade: user}'",
                "добавьте «source: {cite: где это прочитано, grade: user}»",
            )
            yield top.fault(cause.format(name=entry.name), fix)
        if not top.data.get("title"):
            cause = Text("'{name}' has no title", "у «{name}» нет названия")
            yield top.fault(cause.format(name=entry.name), Text("add 'title:'", "добавьте «title:»"))
        if not entry.examples:
            cause = Text("'{name}' has no example", "у «{name}» нет примера")
            fix = Text("add 'examples:' with 'given' and 'expect'", "добавьте «examples:» с «given» и «expect»")
            yield top.fault(cause.format(name=entry.name), fix)
        if entry.part_class and entry.part_class not in self.handbook.classes:
            cause = Text("unknown class '{name}'", "неизвестный класс «{name}»")
            yield top.at("class").fault(
                cause.format(name=entry.part_class), suggest(entry.part_class, self.handbook.classes)
            )
        for document in entry.files:
            if document is not entry.document and not document.data.get("source"):
                for definition in entry.named.values():
                    spots = [definition.written.spot, *definition.written.row_layers]
                    for spot in (spot for spot in spots if spot.document is document and definition.kind != "input"):
                        if not spot.data.get("source"):
                            cause = Text("'{name}' has no source", "у «{name}» нет источника")
                            fix = Text(
                                "add 'source:' to it or to its file",
                                "добавьте «source:» в само определение или в его файл",
                            )
                            yield spot.fault(cause.format(name=spot.key), fix)
        for example in entry.examples:
            faults: list[Fault] = []
            self.handbook.bibliography.source(example.at("source"), faults)
            yield from faults

    def _aliases(self, names: set[str]) -> Iterator[Fault]:
        owners = {name.lower(): name for name in self.handbook.names}
        for name in self.handbook.names:
            for alias in Spot.top(self.handbook.files.documents[name]).at("aliases").children():
                if (owner := owners.setdefault(alias.data.lower(), name)) != name and {owner, name} & names:
                    cause = Text(
                        "the alias '{alias}' also means '{owner}'", "псевдоним «{alias}» означает также «{owner}»"
                    )
                    yield alias.fault(
                        cause.format(alias=alias.data, owner=owner), Text("rename it", "переименуйте его")
                    )


def _unreachable_rows(entries: list[Entry]) -> Iterator[Fault]:
    """A row of a shared table is fine if any entry can reach it."""
    reached: dict[tuple[Place, str, str], bool] = {}
    for entry in entries:
        for row, key, reachable in row_reach(entry):
            identity = (row.place, row.keys[-1], key)
            reached[identity] = reached.get(identity, False) or reachable
    for (place, row_key, key), reachable in reached.items():
        if not reachable:
            cause = Text(
                "no value of '{key}' reaches the row '{row}'", "ни одно значение «{key}» не приводит к строке «{row}»"
            )
            fix = Text("widen its range, or remove the row", "расширьте его диапазон или удалите строку")
            yield Fault(place, cause.format(key=key, row=row_key), fix)


def with_excerpts(faults: list[Fault], folders: list[Folder]) -> list[Fault]:
    """The faults once each, in the order of their places, with the offending line of each."""
    paths = {f"{folder.name}/{inside}": path for folder in folders for inside, path in folder.files.items()}
    texts: dict[str, list[str]] = {}
    shown: list[Fault] = []
    for fault in sorted(dict.fromkeys(faults), key=lambda fault: fault.place or Place("")):
        file, line = fault.place or Place("")
        if file in paths and file not in texts:
            texts[file] = []
            with contextlib.suppress(InputError):
                texts[file] = read_bytes(Path(paths[file]), MAX_YAML_BYTES).decode("utf-8-sig", "replace").split("\n")
        lines = texts.get(file, [])
        shown.append(replace(fault, excerpt=lines[line - 1].strip()[:160]) if 0 < line <= len(lines) else fault)
    return shown
