"""What Python, its libraries and the system say, in both languages. The English is theirs, unchanged."""

import errno
import re

from lambdabook.core.text import Text

_OTHER = Text("{message}", "системное сообщение «{message}»")

_SYSTEM = {
    errno.ENOENT: "нет такого файла или папки",
    errno.EACCES: "нет прав доступа",
    errno.EPERM: "операция не разрешена",
    errno.EEXIST: "файл уже существует",
    errno.EISDIR: "это папка, а не файл",
    errno.ENOTDIR: "часть пути не является папкой",
    errno.ENOTEMPTY: "папка не пуста",
    errno.ENOSPC: "на устройстве нет места",
    errno.EDQUOT: "исчерпана дисковая квота",
    errno.EFBIG: "файл слишком велик",
    errno.EROFS: "диск доступен только для чтения",
    errno.ENAMETOOLONG: "имя слишком длинное",
    errno.ELOOP: "символические ссылки образуют цикл",
    errno.EBUSY: "файл или устройство заняты",
    errno.EIO: "ошибка ввода-вывода",
    errno.EINVAL: "недопустимое имя или параметр",
    errno.EMFILE: "открыто слишком много файлов",
    errno.ENOMEM: "не хватает памяти",
}

YAML = (
    Text("mapping values are not allowed {where}", "двоеточие здесь недопустимо"),
    Text("block sequence entries are not allowed {where}", "элемент списка «-» здесь недопустим"),
    Text("did not find expected key", "ожидался ключ"),
    Text("did not find expected node content", "ожидалось значение"),
    Text("did not find expected '-' indicator", "ожидался элемент списка «-»"),
    Text("did not find expected '{one}' or '{other}'", "ожидалось «{one}» или «{other}»"),
    Text("did not find expected <document start>", "лишний текст после конца документа"),
    Text("did not find expected alphabetic or numeric character", "ожидалась латинская буква или цифра"),
    Text("did not find expected comment or line break", "ожидался комментарий или конец строки"),
    Text("did not find expected hexdecimal number", "ожидалось шестнадцатеричное число"),
    Text("could not find expected ':'", "нет двоеточия после ключа"),
    Text("found character that cannot start any token", "с этого знака не может начинаться ключ или значение"),
    Text("found a tab character {where}", "в отступе табуляция вместо пробелов"),
    Text("found unexpected end of stream", "файл кончился раньше времени"),
    Text("found unexpected document indicator", "разделитель документов здесь недопустим"),
    Text("found unknown escape character", "неизвестный знак после обратной косой черты"),
    Text("control characters are not allowed", "управляющие символы недопустимы"),
    Text("while parsing a block mapping", "в блоке ключей"),
    Text("while parsing a block collection", "в списке"),
    Text("while parsing a flow mapping", "в фигурных скобках"),
    Text("while parsing a flow sequence", "в квадратных скобках"),
    Text("while parsing a {style} node", "при чтении значения"),
    Text("while parsing a quoted scalar", "в тексте в кавычках"),
    Text("while scanning a quoted scalar", "в тексте в кавычках"),
    Text("while scanning a plain scalar", "в тексте без кавычек"),
    Text("while scanning a block scalar", "в многострочном тексте"),
    Text("while scanning a simple key", "при чтении ключа"),
    Text("while scanning an alias", "в ссылке после «*»"),
    Text("while scanning an anchor", "в якоре после «&»"),
    Text("while scanning for the next token", "при чтении ключа или значения"),
)

PYDANTIC = (
    Text("expected a valid string", "ожидается текст"),
    Text("expected a valid list", "ожидается список"),
    Text("expected a valid tuple", "ожидается список"),
    Text("expected a valid integer{detail}", "ожидается целое число"),
    Text("expected a valid number{detail}", "ожидается число"),
    Text("expected a valid boolean{detail}", "ожидается true или false"),
    Text("expected a finite number", "ожидается конечное число"),
    Text("expected greater than or equal to {bound}", "ожидается значение не меньше {bound}"),
    Text("expected greater than {bound}", "ожидается значение больше {bound}"),
    Text("expected less than or equal to {bound}", "ожидается значение не больше {bound}"),
    Text("expected less than {bound}", "ожидается значение меньше {bound}"),
    Text(
        "{kind} should have at least {bound} item{s} after validation, not {count}",
        "число элементов должно быть не меньше {bound}, а их {count}",
    ),
    Text(
        "{kind} should have at most {bound} item{s} after validation, not {count}",
        "число элементов должно быть не больше {bound}, а их {count}",
    ),
    Text("String should have at least {bound} character{s}", "число знаков должно быть не меньше {bound}"),
    Text("String should have at most {bound} character{s}", "число знаков должно быть не больше {bound}"),
    Text("String should match pattern '{pattern}'", "текст должен соответствовать шаблону «{pattern}»"),
    Text("expected {options} or {last}", "ожидается {options} или {last}"),
    Text("expected '{word}'", "ожидается '{word}'"),
    Text("expected 1", "ожидается 1"),
)

JSON_SCHEMA = (
    Text("{value} is not of type {types}", "значение {value} должно иметь тип {types}"),
    Text("{value} is not one of {options}", "значение {value} не входит в {options}"),
    Text("{value} is not valid under any of the given schemas", "значение {value} не подходит ни под одну из форм"),
    Text("{key} is a required property", "нет обязательного ключа {key}"),
    Text("Additional properties are not allowed ({keys} was unexpected)", "лишний ключ {keys}"),
    Text("Additional properties are not allowed ({keys} were unexpected)", "лишние ключи {keys}"),
    Text("{value} is too short", "в {value} слишком мало элементов"),
    Text("{value} is too long", "в {value} слишком много элементов"),
    Text("{value} should be non-empty", "значение {value} не должно быть пустым"),
    Text("{value} was expected", "ожидается {value}"),
)

SYNTAX = (
    Text("invalid syntax", "синтаксическая ошибка"),
    Text("invalid syntax. Perhaps you forgot a comma?", "синтаксическая ошибка; возможно, пропущен знак или запятая"),
    Text("invalid decimal literal", "число записано неверно"),
    Text("leading zeros in decimal integer literals {detail}", "целое число не может начинаться с нуля"),
    Text("invalid character '{sign}' ({code})", "недопустимый знак «{sign}» ({code})"),
    Text("'{bracket}' was never closed", "скобка «{bracket}» не закрыта"),
    Text("unmatched '{bracket}'", "лишняя скобка «{bracket}»"),
    Text(
        "closing parenthesis '{closing}' does not match opening parenthesis '{opening}'",
        "скобка «{closing}» не соответствует скобке «{opening}»",
    ),
    Text("unterminated string literal{where}", "кавычка не закрыта"),
    Text("expected 'else' after 'if' expression", "после «if» нет «else»"),
    Text("too many nested parentheses", "слишком много вложенных скобок"),
)

PATTERNS = (
    Text("missing ), unterminated subpattern at position {at}", "не закрыта скобка в позиции {at}"),
    Text("unbalanced parenthesis at position {at}", "лишняя скобка в позиции {at}"),
    Text("unterminated character set at position {at}", "не закрыта квадратная скобка в позиции {at}"),
    Text("nothing to repeat at position {at}", "в позиции {at} нечего повторять"),
    Text("multiple repeat at position {at}", "два знака повтора подряд в позиции {at}"),
    Text("bad escape {escape} at position {at}", "недопустимое сочетание {escape} в позиции {at}"),
    Text("bad character range {range} at position {at}", "неверный диапазон знаков {range} в позиции {at}"),
    Text("unknown extension {signs} at position {at}", "неизвестная конструкция {signs} в позиции {at}"),
    Text("invalid group reference {group} at position {at}", "в позиции {at} ссылка на группу {group}, которой нет"),
    Text("look-behind requires fixed-width pattern", "для просмотра назад нужен шаблон постоянной длины"),
)

JSON = (
    Text("Expecting value", "ожидалось значение"),
    Text("Expecting '{sign}' delimiter", "ожидался знак «{sign}»"),
    Text("Expecting property name enclosed in double quotes", "ожидался ключ в двойных кавычках"),
    Text("Illegal trailing comma {where}", "лишняя запятая перед закрывающей скобкой"),
    Text("Unterminated string starting at", "кавычка не закрыта"),
    Text("Invalid control character at", "управляющий символ в тексте"),
    Text("Invalid \\escape", "неизвестный знак после обратной косой черты"),
    Text("Extra data", "лишний текст после конца данных"),
)

XML = (
    Text("mismatched tag: line {line}, column {column}", "закрыт не тот тег: строка {line}, позиция {column}"),
    Text("no element found: line {line}, column {column}", "текст оборван: строка {line}, позиция {column}"),
    Text("unclosed token: line {line}, column {column}", "тег не закончен: строка {line}, позиция {column}"),
    Text("syntax error: line {line}, column {column}", "нарушен синтаксис: строка {line}, позиция {column}"),
    Text("undefined entity: line {line}, column {column}", "неизвестная сущность: строка {line}, позиция {column}"),
    Text("duplicate attribute: line {line}, column {column}", "атрибут повторяется: строка {line}, позиция {column}"),
    Text(
        "not well-formed (invalid token): line {line}, column {column}",
        "недопустимый знак: строка {line}, позиция {column}",
    ),
    Text(
        "junk after document element: line {line}, column {column}",
        "лишний текст после конца документа: строка {line}, позиция {column}",
    ),
    Text("unknown encoding: {name}", "неизвестная кодировка: {name}"),
)

ARCHIVES = (
    Text("File is not a zip file", "архив оборван, или это не архив"),
    Text("Bad CRC-32 for file {name}", "не сходится контрольная сумма {name}"),
    Text("{module}Cannot detect file format", "формат не распознан"),
    Text("{module}Workbook is password protected", "книга защищена паролем"),
)


def translated(said: object, known: tuple[Text, ...] = ()) -> Text:
    """A library's message or error. One that is not among the `known` is quoted in a Russian phrase."""
    if isinstance(said, BaseException) and said.args and isinstance(said.args[0], Text):
        return said.args[0]  # our own words, raised through the library
    if isinstance(said, OSError) and said.errno in _SYSTEM:
        return Text(said.strerror or str(said), _SYSTEM[said.errno])
    message = str(getattr(said, "strerror", None) or said)
    for template in known:
        pattern = re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.*)", re.escape(template.en))
        if match := re.fullmatch(pattern, message, re.DOTALL):
            return Text(message, template.ru.format(**match.groupdict()))
    return _OTHER.format(message=message)
