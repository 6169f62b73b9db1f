"""A term has one Russian form in all that the reports say."""

import ast
import re
from pathlib import Path

import lambdabook
from lambdabook.core.text import Text
from lambdabook.reports.model import glossary

ENGINE = Path(lambdabook.__file__).parent
# «Перечень элементов» is the name of a document, not a word for a part.
BANNED = re.compile(r"(?<!перечень )(?<!перечня )\bэлемент|\bкомпонент|\bдетал|\bэтап", re.IGNORECASE)


def messages(*packages):
    """Each Text of two literals, with its place."""
    for path in sorted(path for package in packages for path in (ENGINE / package).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Text":
                words = [one.value for one in node.args if isinstance(one, ast.Constant)]
                if len(words) == 2:
                    yield Text(*words), f"{path.relative_to(ENGINE)}:{node.lineno}"


def test_a_part_and_a_phase_have_one_name():
    found = list(messages("reports", "system", "analysis", "thermal"))
    assert len(found) > 500
    assert [place for text, place in found if BANNED.search(text.ru)] == []
    templates = (ENGINE / "reports/site/templates").glob("*.html")
    assert [path.name for path in templates if BANNED.search(path.read_text(encoding="utf-8"))] == []


def test_one_english_text_has_one_translation():
    """Endings may differ, as in «Изделия» over a list and «Изделий» over a count."""
    forms = {}
    for text, place in messages("reports"):
        stems = tuple(word[:5] for word in text.ru.lower().split())
        forms.setdefault(text.en, {}).setdefault(stems, f"{text.ru} ({place})")
    assert {en: list(found.values()) for en, found in forms.items() if len(found) > 1} == {}


def test_a_term_of_the_glossary_is_not_written_again():
    terms = {value for value in vars(glossary).values() if isinstance(value, Text)}
    assert [place for text, place in messages("reports") if text in terms and "glossary" not in place] == []
