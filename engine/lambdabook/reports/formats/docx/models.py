"""The formulas, tables and constants of the models that were used."""

import re
from collections.abc import Iterable

from lambdabook.core.text import Text
from lambdabook.expressions.syntax import Node, plain_name
from lambdabook.expressions.text_printer import to_text
from lambdabook.handbook.citations import GRADES, Source
from lambdabook.handbook.definition import Constant, Definition
from lambdabook.handbook.entry import Entry
from lambdabook.handbook.formulas import Formula
from lambdabook.handbook.tables import TableColumn
from lambdabook.reports.content.basis import Basis
from lambdabook.reports.formats.docx.tables import END, LOWER
from lambdabook.reports.formats.docx.writer import Writer
from lambdabook.reports.model.voice import Voice, has_index


def symbol_text(definition: Definition, voice: Voice) -> str:
    text = voice(definition.symbol)
    return re.sub(r"_([^/]+)", rf"{LOWER}\1{END}", text) if has_index(text) else text


def _formula(definition: Formula, entry: Entry, voice: Voice) -> str:
    def leaf(name: str) -> str:
        return symbol_text(entry.named[plain], voice) if (plain := plain_name(name)) in entry.named else name

    def written(node: Node) -> str:
        # The voice sees the entry's own words, but not the marks of indices.
        text = voice(to_text(node, lambda name: f"⟦{name}⟧")).replace(" * ", " · ")
        return re.sub(r"⟦([\w()]+)⟧", lambda match: leaf(match[1]), text)

    body = written(definition.expression)
    if not definition.variable:
        return body
    within = f"[{', '.join(map(written, definition.bounds))}]"
    return (
        f"{definition.variable} ∈ {within}: {body} = 0"
        if definition.solves
        else f"∫{within} ({body}) d{definition.variable}"
    )


def _citation(sources: Iterable[Source], basis: Basis) -> Text:
    cited = [
        Text.join(", ", [f"[{number}]" if (number := basis.number(source)) else "", source.at, GRADES[source.grade]])
        for source in sources
    ]
    return Text.join("; ", dict.fromkeys(cited))


def write_formulas(writer: Writer, basis: Basis) -> None:
    """For each model, every formula, table and constant that some line used."""
    voice = writer.voice
    head = [Text("Symbol", "Обозначение"), Text("Meaning", "Величина"), Text("Found as", "Как определяется")]
    head.append(Text("Source", "Источник"))
    for entry, definitions in basis.models.items():
        rows = [
            [symbol_text(one, voice), voice(one.title), _how(one, entry, voice), voice(_citation(sources, basis))]
            for one, sources in reversed(definitions.items())
            if one.kind != "input" or one.symbol != one.name
        ]
        if rows:
            writer.grid(entry_title(entry), [*map(voice, head)], rows, set())


def _how(definition: Definition, entry: Entry, voice: Voice) -> str:
    if isinstance(definition, Formula):
        return _formula(definition, entry, voice)
    if isinstance(definition, Constant):
        return voice(definition.show(float(definition.value)))
    if isinstance(definition, TableColumn):
        keys = ", ".join(map(plain_name, definition.table.keys))
        return voice(Text("from a table, by {keys}", "по таблице, от {keys}").format(keys=keys))
    return voice(Text("the input {name}", "исходная величина {name}").format(name=definition.name))


def entry_title(entry: Entry) -> Text:
    return Text("{title} ({name})").format(title=entry.title, name=entry.name)
