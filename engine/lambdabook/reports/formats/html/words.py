"""What the page's script says."""

from lambdabook.core.text import Text
from lambdabook.reports.content.figures import FAILURE_RATE, STATUS_TITLES
from lambdabook.reports.content.sections import DESIGNATORS, NAME, QUANTITY, SHARE
from lambdabook.reports.model.voice import PER_MILLION

WORDS = {
    "designators": DESIGNATORS,
    "name": NAME,
    "quantity": QUANTITY,
    "share": SHARE,
    "unit": PER_MILLION,
    "rate": FAILURE_RATE,
    "unresolved": STATUS_TITLES["unresolved"],
    "excluded": STATUS_TITLES["excluded"],
    "each": Text("λ of one part", "λ одного изделия"),
    "all": Text("λ of the line", "λ строки"),
    "model": Text("Model", "Модель"),
    "choice": Text("Why this model", "Почему выбрана эта модель"),
    "calculation": Text("Calculation", "Расчёт"),
    "inputs": Text("Inputs", "Исходные данные"),
    "notices": Text("Notices", "Примечания"),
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
