"""The shipped folder and the user's folders, laid over each other."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from lambdabook.core.document import Document, Spot
from lambdabook.core.errors import Fault, Place
from lambdabook.core.text import Text, suggest
from lambdabook.handbook.designations import designation_key
from lambdabook.handbook.folders import Folder
from lambdabook.handbook.merging import SECTIONS

_SCHEMA = "lambdabook.handbook.schema:"
_KEEP_ONE = Text(
    "keep one of them, or pass only one of the folders", "оставьте что-то одно или укажите только одну из папок"
)


def model_of(file: str) -> str | None:
    """The pydantic model of a file in a handbook folder; recognition rules have their own loaders."""
    if file.startswith("recognition/"):
        return None
    return _SCHEMA + {"sources": "SourcesFile", "classes": "ClassesFile"}.get(PurePosixPath(file).stem, "EntryFile")


@dataclass
class Layers:
    documents: dict[str, Document] = field(default_factory=dict)
    amendments: dict[str, list[Document]] = field(default_factory=dict)
    publications: dict[str, Spot] = field(default_factory=dict)
    classes: dict[str, list[Spot]] = field(default_factory=dict)
    layer_of: dict[str, int] = field(default_factory=dict)
    """By file: 0 for the base folder, then the user's folders in turn."""
    faults: list[Fault] = field(default_factory=list)

    @classmethod
    def load(cls, folders: Sequence[Folder]) -> "Layers":
        layers = cls()
        for layer, folder in enumerate(folders):
            for inside, document in folder.load("entries", model_of, layers.faults).items():
                layers.layer_of[document.file] = layer
                layers._add(inside.rpartition(".")[0], document)
        layers._check_amendments()
        return layers

    def _clashes(self, earlier: Document, later: Document) -> bool:
        """Only a user's folder may replace something, and only what the base folder holds."""
        return self.layer_of[earlier.file] > 0 or self.layer_of[later.file] == 0

    def _add(self, name: str, document: Document) -> None:
        top = Spot.top(document)
        for spot in top.at("classes").children():
            self.classes.setdefault(spot.key, []).append(spot)
        for spot in top.at("sources").children():
            earlier = self.publications.get(spot.key)
            if earlier and earlier.data != spot.data and self._clashes(earlier.document, document):
                cause = Text(
                    "the source '{name}' is also defined at {place}", "источник «{name}» определён также в {place}"
                )
                self.faults.append(spot.fault(cause.format(name=spot.key, place=earlier.place), _KEEP_ONE))
            self.publications[spot.key] = spot
        if "classes" in document.data or "sources" in document.data:
            return
        if target := document.data.get("amends"):
            self.amendments.setdefault(target, []).append(document)
        elif name in self.documents and self._clashes(self.documents[name], document):
            cause = Text(
                "the entry '{name}' is also defined in {file}", "запись «{name}» определена также в {file}"
            ).format(name=name, file=self.documents[name].file)
            self.faults.append(Fault(Place(document.file, 1), cause, _KEEP_ONE))
        else:
            self.documents[name] = document

    def _check_amendments(self) -> None:
        aliases = {
            alias: name for name, document in self.documents.items() for alias in document.data.get("aliases", ())
        }
        for target in [target for target in self.amendments if target not in self.documents]:
            documents = self.amendments.pop(target)
            if target in aliases:
                self.amendments.setdefault(aliases[target], []).extend(documents)
            else:
                fix = suggest(target, self.documents, limit=0)
                cause = Text("unknown entry '{name}'", "неизвестная запись «{name}»")
                self.faults += [document.fault(("amends",), cause.format(name=target), fix) for document in documents]
        for target, documents in self.amendments.items():
            changes = [change for document in documents for change in _changes(document)]
            for index, (path, spot) in enumerate(changes if len(documents) > 1 else ()):
                for other_path, other in changes[:index]:
                    if other.document is not spot.document and path[: len(other_path)] == other_path[: len(path)]:
                        cause = Text(
                            "'{name}' of '{entry}' is also amended at {place}",
                            "«{name}» записи «{entry}» изменяется также в {place}",
                        ).format(name=path[0], entry=target, place=other.place)
                        self.faults.append(spot.fault(cause, _KEEP_ONE))


def _changes(document: Document) -> Iterator[tuple[tuple[str, ...], Spot]]:
    """Each definition or row that an amendment states."""

    def rows(path: tuple[str, ...], spot: Spot) -> Iterator[tuple[tuple[str, ...], Spot]]:
        if "rows" not in spot.data:
            yield path, spot
        for row in spot.at("rows").children():
            for key in row.key.split(","):
                yield from rows((*path, designation_key(key)), row)

    for section in SECTIONS:
        for spot in Spot.top(document).at(section).children():
            yield from (
                rows((spot.key,), spot) if section == "tables" and "by" not in spot.data else [((spot.key,), spot)]
            )
