"""What goes on the title sheet and in the title blocks: a project's `document` block, or the settings `document_*`."""

from collections.abc import Iterator

from lambdabook.core.errors import Fault
from lambdabook.core.text import Text
from lambdabook.prediction.settings import Settings

DOCUMENT = "document_"
LONGEST = {
    "product": 200,
    "designation": 60,
    "organisation": 150,
    "basis": 500,
    "developer": 40,
    "checker": 40,
    "standards_checker": 40,
    "approver": 40,
    "approver_position": 150,
    "customer": 40,
    "customer_position": 150,
    "year": 10,
    "letter": 8,
    "inventory_number": 30,
    "first_use": 60,
}
"""Each field with the most characters that its cell can show."""
DOCUMENT_NAMES = frozenset(DOCUMENT + key for key in LONGEST)


def overlong_fields(settings: Settings) -> Iterator[Fault]:
    cause = Text(
        "{name} is longer than the {limit} characters that the document has room for",
        "{name} длиннее, чем помещается в документе; предел в знаках: {limit}",
    )
    for key, limit in LONGEST.items():
        if (setting := settings.get(DOCUMENT + key)) and len(setting.text) > limit:
            yield Fault(setting.place, cause.format(name=DOCUMENT + key, limit=limit))


def document_fields(settings: Settings) -> dict[str, str]:
    """Every field on one line; empty where it is not given."""
    return {key: " ".join(one.text.split()) if (one := settings.get(DOCUMENT + key)) else "" for key in LONGEST}
