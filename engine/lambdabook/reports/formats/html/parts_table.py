"""The table of all lines. The script searches and sorts its rows; without a script they are all there."""

from html import escape

from lambdabook.core.text import Text
from lambdabook.reports.formats.html.markup import Markup
from lambdabook.reports.model import glossary
from lambdabook.reports.model.document import Row, Table, cell_text
from lambdabook.reports.model.numbers import per_million, show_share, with_powers
from lambdabook.system.assessment import Assessment

_SORTS = ("designators", "name", "model", "quantity", "rate", "contribution", "share")
_FIRST_NUMBER = 3
_STYLES = {glossary.STATUSES[status]: f' class="{status}"' for status in ("unresolved", "excluded")}


def _row(markup: Markup, row: Row) -> str:
    called, name, model, *numbers = map(cell_text, row)
    start = f"<td><button>{markup.text(called)}</button><td>{markup.text(name)}"
    rest = with_powers(escape("\t".join(map(str, numbers)))).replace("\t", "<td>")
    return f"<tr{_STYLES.get(Text.of(model), '')}>{start}<td>{markup.text(model).replace('/', '/<wbr>')}<td>{rest}"


def parts_table(markup: Markup, table: Table, assessment: Assessment) -> str:
    """Row `n` is line `n` of the page's data."""
    head = "".join(
        f'<th class="{"number" * (at >= _FIRST_NUMBER)}" data-title="{markup.text(title)}">'
        f'<button data-sort="{key}">{markup.text(title)}</button></th>'
        for at, (key, title) in enumerate(zip(_SORTS, table.head, strict=True))
    )
    total, parts = assessment.failure_rate, assessment.count("evaluated")[1]
    rows = "\n".join(_row(markup, row) for row in table.rows)
    search = markup.text(Text("Search by designator, name or model", "Поиск по обозначению, наименованию, модели"))
    name = markup.text(Text("Total of the evaluated lines", "Итого по рассчитанным строкам"))
    foot = (
        f'<tr><th colspan="3">{name}<td>{parts}<td><td>{with_powers(per_million(total))}<td>{show_share(total, total)}'
    )
    return (
        f'<div class="tools"><input id="search" type="search" placeholder="{search}" aria-label="{search}">'
        '<span id="found" role="status"></span></div><div class="scroll">'
        f'<table id="lines"><thead><tr>{head}</tr></thead><tbody>{rows}</tbody><tfoot>{foot}</tfoot></table></div>'
        '<p class="tools"><button id="more" class="action" hidden></button></p>'
    )
