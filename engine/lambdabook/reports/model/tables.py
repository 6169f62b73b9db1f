"""What a format needs to know of a table's cells to lay them out."""

from lambdabook.reports.model.sections import Cell, Figure, Table


def is_share(cell: Cell) -> bool:
    text = str(cell.text if isinstance(cell, Figure) else cell)
    return text.endswith(" %") and text[:-2].replace(".", "").lstrip("<").isdigit()


def numeric_columns(table: Table) -> set[int]:
    def numeric(cell: Cell) -> bool:
        return isinstance(cell, Figure) or is_share(cell) or cell in ("", "?", "–")

    columns = list(zip(*table.rows, strict=False))
    return {index for index, cells in enumerate(columns) if all(map(numeric, cells)) and any(cells)}
