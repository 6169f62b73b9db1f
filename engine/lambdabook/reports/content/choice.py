"""Why a line has its model."""

from collections.abc import Iterable, Iterator

from lambdabook.core.text import Text
from lambdabook.handbook.trace import ORIGINS
from lambdabook.prediction.prediction import Prediction
from lambdabook.prediction.settings import MODEL


def _facts(prediction: Prediction, names: Iterable[str], line: int) -> Iterator[Text]:
    """What is known of the line, with the facts from one source said together."""
    by_source: dict[Text, list[str]] = {}
    for name in dict.fromkeys(names):
        if layer := next((layer for layer in prediction.sources.layers(name) if layer.text(line)), None):
            origin = layer.origin(line)
            place = "" if origin.kind in ("name", "guess") else str(origin.place or "")
            source = Text.join(": ", [Text.join(" ", [ORIGINS[origin.kind], place]), origin.detail])
            by_source.setdefault(source, []).append(f"{name} = {layer.text(line)}")
    for source, facts in by_source.items():
        yield Text("{facts} ({source})").format(facts=", ".join(facts), source=source)


def choice_statements(prediction: Prediction, line: int) -> Iterator[Text]:
    """Why the line has its model: what the part was taken for, and the rule that claimed it."""
    choice = prediction.choice(line)
    if choice.named:
        yield from _facts(prediction, [MODEL], line)
        return
    names = ["class", "kind", "origin", "type", *(choice.claim.rule.when if choice.claim else ())]
    yield from _facts(prediction, names, line)
    if failed := prediction.failed_first(line):
        words = Text("{entry} was tried first: {reason}", "сначала выбрана {entry}: {reason}")
        yield words.format(entry=failed.batch.entry.name, reason=failed.batch.reason(failed.row))
    if choice.claim:
        rule = choice.claim.rule
        words = Text("rule at {place}, priority {priority}: {match}", "правило {place}, приоритет {priority}: {match}")
        yield Text.join(
            ". ", [words.format(place=rule.spot.place, priority=rule.priority, match=rule.describe()), rule.why]
        )
    if prediction.is_substitute(line):
        yield Text("This model is a substitute for the part's own.", "Эта модель — замена собственной модели изделия.")
