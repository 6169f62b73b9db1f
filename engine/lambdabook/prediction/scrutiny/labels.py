"""Lines as a warning names them."""

from lambdabook.bom.parts_list import PartsList
from lambdabook.core.text import Text
from lambdabook.prediction.layers import Lines

_NAMED = 5


def name_lines(parts: PartsList, lines: Lines) -> Text:
    """The first few by designator or row, and a count of the rest."""
    named = ", ".join(next(iter(parts.designators[line]), f"#{parts.rows[line]}") for line in lines[:_NAMED].tolist())
    if len(lines) <= _NAMED:
        return Text(named)
    return Text("{named} and {more} more lines", "{named} и ещё строк: {more}").format(
        named=named, more=len(lines) - _NAMED
    )
