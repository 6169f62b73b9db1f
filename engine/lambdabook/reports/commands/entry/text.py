"""An entry as terminal text, for `show`."""

import math
from collections.abc import Iterator

from lambdabook.core.text import Text
from lambdabook.expressions.text_printer import to_text
from lambdabook.handbook.definition import Constant, Definition
from lambdabook.handbook.entry import Entry
from lambdabook.handbook.formulas import Formula
from lambdabook.handbook.handbook import Handbook
from lambdabook.handbook.inputs import Input
from lambdabook.handbook.table_nodes import Row
from lambdabook.handbook.tables import Table
from lambdabook.reports.formats.text.page import Page
from lambdabook.reports.formats.text.trace import Citations, erratum_text, write_notices
from lambdabook.reports.model import glossary
from lambdabook.reports.model.voice import shorten

_POLICIES = {
    "refuse": Text("refused", "отказ"),
    "clamp": Text("clamped", "берётся граница"),
    "extrapolate": Text("extrapolated", "экстраполяция"),
}


def input_facts(subject: Input) -> Iterator[Text]:
    """An input's choices, range and defaults, in words."""
    if subject.choices:
        yield Text("one of: {choices}", "одно из: {choices}").format(choices=", ".join(subject.choices))
    for limit, policy, words in zip(
        subject.range,
        subject.outside,
        (
            Text("from {limit} (below: {policy})", "от {limit} (ниже: {policy})"),
            Text("up to {limit} (above: {policy})", "до {limit} (выше: {policy})"),
        ),
        strict=True,
    ):
        if math.isfinite(limit):
            yield words.format(limit=subject.show(limit), policy=_POLICIES[policy])
    for default in subject.defaults:
        conditions = [
            *(f"given({name})" for name in default.if_given),
            *([to_text(default.when)] if default.when else []),
        ]
        yield Text("default{when}: {value} ({why})", "по умолчанию{when}: {value} ({why})").format(
            when=Text(" if {c}", " при {c}").format(c=", ".join(conditions)) if conditions else "",
            value=to_text(default.expression) if default.expression else subject.show(default.value),
            why=default.why,
        )
    if not subject.defaults:
        yield Text("no default", "умолчания нет")


def entry_text(entry: Entry, handbook: Handbook, language: str) -> str:
    page, citations = Page(language), Citations()
    page.line(Text.join(": ", [entry.name, entry.title]))
    page.paragraph(Text.join("  ", [str(entry.place), citations.cite(entry.source) if entry.source else ""]))
    page.paragraph(Text.of(entry.document.data.get("note")))
    if rules := [rule for rule in handbook.rules.rules if rule.entry == entry.name]:
        page.heading(Text("Applies to", "Применяется к"))
    for rule in rules:
        extras = [f"priority: {rule.priority}", *(f"set {name}: {value}" for name, value in rule.sets.items())]
        page.paragraph("; ".join([rule.describe(), *extras, *(["substitute"] if rule.substitute is True else [])]))
    for title, kind in (
        (glossary.INPUTS, Input),
        (Text("Formulas", "Формулы"), Formula),
        (Text("Constants", "Постоянные"), Constant),
        (Text("Tables", "Таблицы"), Table),
    ):
        if definitions := [definition for definition in entry.definitions.values() if isinstance(definition, kind)]:
            page.heading(title)
        for definition in definitions:
            _write_definition(page, definition, citations)
    for title, texts in (
        (Text("Missing from the sources", "Чего нет в источниках"), entry.missing),
        (
            Text("Where the book makes worse look better", "Где в справочнике худшие условия дают меньшую λ"),
            entry.law_exceptions,
        ),
    ):
        if texts:
            page.heading(title)
            page.table(["-", text] for text in texts)
    write_notices(page, entry.notices)
    citations.write(page)
    return page.text()


def _write_definition(page: Page, definition: Definition, citations: Citations) -> None:
    head: Text | str = definition.name
    if isinstance(definition, Formula):
        head = f"{definition.name} = {to_text(definition.expression)}"
    elif isinstance(definition, Constant):
        head = Text("{name} = {value}").format(name=definition.name, value=definition.show(float(definition.value)))
    elif isinstance(definition, Table):
        head = f"{', '.join(column.name for column in definition.columns)} ({', '.join(definition.keys)})"
    unit = f"[{definition.unit.text}]" if definition.unit.text and not isinstance(definition, Constant) else ""
    page.paragraph(Text.join("   ", [head, unit, definition.title]))
    details: list[Text | str] = [definition.note, *map(erratum_text, definition.errata)]
    if isinstance(definition, Input):
        details += input_facts(definition)
    else:
        details.append(
            Text.join("  ", [str(definition.place), citations.cite(definition.source) if definition.source else ""])
        )
    if isinstance(definition, Formula):
        details += [Text.join(": ", [to_text(need.condition), need.message]) for need in definition.requirements]
    for detail in details:
        page.paragraph(detail, indent=6)
    if isinstance(definition, Table):
        page.table(_rows(definition, citations), indent=6)


def _rows(table: Table, citations: Citations) -> Iterator[list[Text | str]]:
    for row in table.nodes:
        if isinstance(row, Row):
            source = citations.cite(row.source) if row.source and row.source != table.source else ""
            remarks = Text.join("; ", [row.label, source, *map(erratum_text, row.errata)])
            yield [shorten(" / ".join(row.keys), 60), *(cell.text or "–" for cell in row.cells), remarks]
