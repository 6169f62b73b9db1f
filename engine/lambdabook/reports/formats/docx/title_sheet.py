"""The title sheet, with room for signatures."""

from collections.abc import Mapping

from lambdabook.core.text import Text
from lambdabook.reports.formats.docx.markup import cell, height, paragraph, row, run, table, tag
from lambdabook.reports.formats.docx.package import WIDTH

_SIGNATURE = "_" * 14
_ROLES = {
    "developer": Text("Prepared by", "Разработал"),
    "checker": Text("Checked by", "Проверил"),
    "standards_checker": Text("Standards checked by", "Нормоконтролёр"),
    "approver": Text("Approved by", "УТВЕРЖДАЮ"),
    "customer": Text("Agreed by", "СОГЛАСОВАНО"),
}
_IN_TITLE_BLOCKS = {
    "letter": Text("Design stage", "Литера"),
    "inventory_number": Text("Inventory number", "Инвентарный номер"),
    "first_use": Text("First used in", "Первичное применение"),
}


def _lines(style: str, *texts: str) -> str:
    return "".join(paragraph(style, run(text)) for text in texts)


def _band(room: float, *columns: str) -> str:
    """A strip of at least this height, so that what follows keeps its place."""
    width = WIDTH / len(columns)
    strip = row([cell(width, column) for column in columns], height(room, "atLeast"))
    return table([width] * len(columns), [strip], padding=2) + paragraph("Gap")


def russian_title(fields: Mapping[str, str], title: str) -> str:
    def signed(key: str) -> str:
        return f"{_SIGNATURE} {fields[key]}"

    stamps = (
        _lines("Contents", _ROLES[key].ru, fields[f"{key}_position"], "", signed(key), f"«___» {_SIGNATURE} 20___ г.")
        for key in ("customer", "approver")
    )
    authors = (line for key in list(_ROLES)[:3] for line in (_ROLES[key].ru, signed(key)))
    name = _lines("Title", fields["product"].upper()) + _lines("Subtitle", title, fields["designation"])
    organisation = _band(25, _lines("Subtitle", fields["organisation"]))
    return (
        organisation
        + _band(65, *stamps)
        + _band(75, name)
        + _band(70, _lines("Cell", ""), _lines("Contents", *authors))
    )


def english_title(fields: Mapping[str, str], title: str) -> str:
    facts = [f"{label}: {fields[key]}" for key, label in _IN_TITLE_BLOCKS.items() if fields[key]]
    name = _lines("Title", title) + _lines("Subtitle", fields["product"], fields["designation"], *facts)
    people = [
        (role.en, ", ".join(filter(None, [fields[key], fields.get(f"{key}_position")])), "", "")
        for key, role in _ROLES.items()
    ]
    widths, middle = (40, 65, 40, 30), tag("vAlign", val="center")
    rows = (
        row(
            (cell(width, _lines("Cell", text), middle) for width, text in zip(widths, texts, strict=True)),
            height(9, "atLeast"),
        )
        for texts in [("", "Name", "Signature", "Date"), *people]
    )
    signatures = table(widths, rows, line=0.2, padding=2) + _lines("Subtitle", "")
    return _band(60, _lines("Subtitle", fields["organisation"])) + _band(100, name) + signatures
