"""What the page's script says."""

from lambdabook.core.text import Text
from lambdabook.reports.model import glossary

WORDS = {
    "designators": glossary.DESIGNATORS,
    "name": glossary.NAME,
    "quantity": glossary.QUANTITY,
    "share": glossary.SHARE,
    "unit": glossary.PER_MILLION,
    "rate": glossary.FAILURE_RATE,
    "unresolved": glossary.STATUSES["unresolved"],
    "excluded": glossary.STATUSES["excluded"],
    "each": Text("λ of one part", "λ одного изделия"),
    "all": Text("λ of the line", "λ строки"),
    "model": glossary.MODEL,
    "choice": Text("Why this model", "Почему выбрана эта модель"),
    "calculation": glossary.CALCULATION,
    "inputs": glossary.INPUTS,
    "notices": glossary.NOTICES,
    "assumed": Text("assumed", "допущение"),
    "book": Text("The book's value: ", "По справочнику: "),
    "from": Text("From: ", "Из величин: "),
    "erratum": Text("Erratum", "Исправление"),
    "printed": Text("Printed: ", "Напечатано: "),
    "used": Text("Used: ", "Принято: "),
    "evidence": Text("Evidence: ", "Основание: "),
    "replaces": Text("overrides ", "заменяет "),
    "between": Text("Interpolated between these rows: ", "Интерполяция между этими строками: "),
    "link": Text("source", "источник"),
    "lines": Text("Lines", "Строки перечня"),
    "more": Text("Show more", "Показать ещё"),
    "found": Text("{shown} of {found} lines", "строк: {shown} из {found}"),
    "toTotal": Text("The total λ, line by line", "Итоговая λ по строкам"),
}
