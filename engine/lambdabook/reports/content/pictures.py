"""The thermal pictures of a project's boards."""

from collections.abc import Iterator

from lambdabook.core.text import Text
from lambdabook.system.assessment import Assessment

_MAX_BOARDS = 8
_ISOTHERMS = Text("{name}: isotherms of the top face", "{name}: изотермы верхней стороны")
_EXTREMES = Text(
    ", in the coolest and the hottest of the powered phases", " в самой холодной и самой горячей из фаз под нагрузкой"
)
_HISTORY = Text("{name}: temperatures over one settled cycle", "{name}: температуры за установившийся цикл")
_MORE = Text(". Boards not shown: {count}", ". Не показано плат: {count}")


def thermal_pictures(assessment: Assessment, language: str) -> Iterator[tuple[Text, bytes]]:
    """Each PNG with its title."""
    from lambdabook.reports.commands.thermal.pictures import draw_history, draw_isotherms

    boards = {block.board: block.name for block in assessment.blocks if block.board}
    for number, (link, name) in enumerate(list(boards.items())[:_MAX_BOARDS], 1):
        powered = [field for field in link.fields if field.operation.powers.any()] or link.fields
        ordered = sorted(powered, key=lambda field: field.max_temperature)
        fields = [ordered[0], ordered[-1]] if ordered[0] is not ordered[-1] else ordered[:1]
        more = _MORE.format(count=len(boards) - number) if number == _MAX_BOARDS < len(boards) else ""
        title = Text.join("", [_ISOTHERMS.format(name=name), _EXTREMES if len(fields) > 1 else "", more])
        yield title, draw_isotherms(fields, language=language)
        if link.history:
            yield _HISTORY.format(name=name), draw_history(link.history, title=name, language=language)
