"""The table of all lines. The script searches and sorts its rows; without a script they are all there."""

from lambdabook.core.text import Text
from lambdabook.prediction.prediction import EVALUATED, STATUSES
from lambdabook.reports.content.figures import STATUS_TITLES
from lambdabook.reports.content.sections import DESIGNATORS, NAME, QUANTITY, SHARE
from lambdabook.reports.formats.html.markup import Markup
from lambdabook.reports.formats.text.result import model_label, show_share
from lambdabook.reports.model.voice import PER_MILLION, per_million
from lambdabook.system.assessment import Assessment, Block
from lambdabook.system.summary import label

_COLUMNS = {
    "designators": DESIGNATORS,
    "name": NAME,
    "model": Text("Model", "Модель"),
    "quantity": QUANTITY,
    "rate": Text("λ each, {unit}", "λ одного, {unit}").format(unit=PER_MILLION),
    "contribution": Text("λ of all, {unit}", "λ всех, {unit}").format(unit=PER_MILLION),
    "share": SHARE,
}
_FIRST_NUMBER = 3


def _row(markup: Markup, total: float, block: Block, line: int) -> str:
    prediction = block.prediction
    start = f"<td><button>{markup.text(label(block, line))}</button><td>{markup.text(prediction.identity(line).name)}"
    quantity = prediction.parts.quantity[line] * block.copies
    if prediction.status[line] != EVALUATED:
        status = STATUSES[prediction.status[line]]
        return f'<tr class="{status}">{start}<td>{markup.text(STATUS_TITLES[status])}<td>{quantity}<td>–<td>–<td>–'
    part = float(block.contributions[line])
    numbers = (
        f"<td>{quantity}<td>{per_million(float(block.rates[line]))}<td>{per_million(part)}<td>{show_share(part, total)}"
    )
    return f"<tr>{start}<td>{markup.text(model_label(block, line)).replace('/', '/<wbr>')}{numbers}"


def parts_table(markup: Markup, assessment: Assessment) -> str:
    """Row `n` is line `n` of the page's data."""
    head = "".join(
        f'<th class="{"number" * (at >= _FIRST_NUMBER)}"><button data-sort="{key}">{markup.text(title)}</button></th>'
        for at, (key, title) in enumerate(_COLUMNS.items())
    )
    total, parts = assessment.failure_rate, assessment.count("evaluated")[1]
    rows = "\n".join(_row(markup, total, block, line) for block, line in assessment.lines())
    search = markup.text(Text("Search by designator, name or model", "Поиск по обозначению, наименованию, модели"))
    name = markup.text(Text("Total of the evaluated lines", "Итого по рассчитанным строкам"))
    foot = f'<tr><th colspan="3">{name}<td>{parts}<td><td>{per_million(total)}<td>{show_share(total, total)}'
    return (
        f'<div class="tools"><input id="search" type="search" placeholder="{search}" aria-label="{search}">'
        '<span id="found" role="status"></span></div><div class="scroll">'
        f'<table id="lines"><thead><tr>{head}</tr></thead><tbody>{rows}</tbody><tfoot>{foot}</tfoot></table></div>'
        '<p class="tools"><button id="more" class="action" hidden></button></p>'
    )
