"""The first screen of a report, as HTML for a notebook."""

from dataclasses import replace

from lambdabook.core.text import Text
from lambdabook.reports.content.report import Report
from lambdabook.reports.formats.html.markup import Markup
from lambdabook.reports.model.document import Item, Key, Table
from lambdabook.reports.model.figures import Figure

_SECTIONS: tuple[Key, ...] = ("result", "requirements", "trust", "unresolved", "caveats", "warnings", "contributors")
_ROWS = 10
_MORE = Text("… and {count} more", "… и ещё {count}")
_STYLE = (
    ".lambdabook :is(td,th):not(.number){text-align:left}"
    ".lambdabook :is(.incomplete,.missed,.unproven){color:#d32f2f;font-weight:bold}"
)


class _Still(Markup):
    """A notebook runs no script, so no figure opens its derivation."""

    def __init__(self, report: Report) -> None:
        self.voice = report.voice

    def button(self, inside: str, figure: Figure) -> str:
        return inside

    def item(self, item: Item, heading: Text) -> str:
        if not isinstance(item, Table):
            return super().item(item, heading)
        table, more = replace(item, ranked=True).cut(_ROWS if item.ranked or len(item.rows) > 2 * _ROWS else None)
        shown = "" if item.detail else super().item(table, heading)
        return shown + self.paragraph(_MORE.format(count=more) if shown and more else "")


def notebook_html(report: Report) -> str:
    markup = _Still(report)
    body = "".join(
        f"<h4>{markup.text(report.subject if key == 'result' else section.title)}</h4>"
        + "".join(markup.item(item, section.title) for item in section.content)
        for key, section in report.sections(*_SECTIONS).items()
    )
    # The last two classes keep a notebook from taking a user's $…$ for mathematics.
    return f'<div class="lambdabook tex2jax_ignore mathjax_ignore"><style>{_STYLE}</style>{body}</div>'
