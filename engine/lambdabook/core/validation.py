"""Validation of a document against a pydantic model, with faults that name file and line."""

from collections.abc import Iterator
from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from lambdabook.core.document import Document, Key
from lambdabook.core.errors import Fault, InputError, newer_format
from lambdabook.core.library_messages import PYDANTIC, translated
from lambdabook.core.text import Text, suggest
from lambdabook.core.version import FORMAT
from lambdabook.core.yaml_reader import as_written


class Strict(BaseModel):
    """The base of every file format: an unknown key is an error."""

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True, defer_build=True, allow_inf_nan=False)


Model = TypeVar("Model", bound=BaseModel)

Scalar = Annotated[str, BeforeValidator(as_written, json_schema_input_type=str | float | bool)]
"""A number, a quantity or a word, kept as it was written."""


def as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


Scalars = Annotated[list[Scalar], BeforeValidator(as_list, json_schema_input_type=list[Scalar] | Scalar)]


class Translations(Strict):
    """Text in English, in Russian or in both."""

    en: Scalar | None = None
    ru: Scalar | None = None

    @model_validator(mode="after")
    def _has_one(self) -> "Translations":
        if not (self.en or self.ru):
            cause = Text("the text is empty", "текст пуст")
            raise ValueError(cause)
        return self


Wording = Annotated[
    Translations,
    BeforeValidator(
        lambda value: value if isinstance(value, dict) else {"en": value}, json_schema_input_type=Translations | Scalar
    ),
]


def validate(model: type[Model], document: Document) -> Model:
    """The document as a model, or an InputError with every fault in it."""
    refuse_newer_format(document)
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        raise InputError(dict.fromkeys(_fault(model, document, detail) for detail in error.errors())) from None


def refuse_newer_format(document: Document) -> None:
    version = document.data.get("format") if isinstance(document.data, dict) else None
    if isinstance(version, int) and version > FORMAT:
        raise InputError([newer_format(version).at(document.place("format"))])


def _fault(model: type[BaseModel], document: Document, detail: ErrorDetails) -> Fault:
    path = detail["loc"]
    parent = ".".join(str(step) for step in path[:-1])
    inside = Text(" in {parent}", " в {parent}").format(parent=parent) if parent else ""
    if detail["type"] == "extra_forbidden":
        fix = suggest(str(path[-1]), _keys_at(model, path[:-1]), limit=24)
        if detail["input"] is None and " " in str(path[-1]):
            fix = Text("text with a comma needs quotes inside { }", "внутри { } текст с запятой берут в кавычки")
        cause = Text("unknown key '{key}'{inside}", "неизвестный ключ «{key}»{inside}")
        return document.fault(path, cause.format(key=path[-1], inside=inside), fix)
    if detail["type"] == "missing":
        cause = Text("the key '{key}' is missing{inside}", "нет ключа «{key}»{inside}")
        return document.fault(
            path[:-1],
            cause.format(key=path[-1], inside=inside),
            Text("add '{key}:'", "добавьте «{key}:»").format(key=path[-1]),
        )
    said = detail["msg"].replace("Input should be", "expected")
    message = translated(detail.get("ctx", {}).get("error") if detail["type"] == "value_error" else said, PYDANTIC)
    if detail["type"] in ("model_type", "dict_type"):
        message = Text("expected keys with values ('key: value')", "ожидаются ключи со значениями («ключ: значение»)")
    found = as_written(detail["input"])
    if isinstance(found, str) and detail["type"] != "value_error":
        message = Text("{why}, found '{found}'", "{why}, а указано «{found}»").format(why=message, found=found[:80])
    subject = ".".join(str(step) for step in path)
    quoted = isinstance(detail["input"], str) and detail["input"].isdigit()
    fix = Text("write the number without quotes", "запишите число без кавычек") if quoted else Text("")
    return document.fault(path, Text.join(": ", [subject, message]), fix)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


def _keys_at(model: type[BaseModel], path: tuple[Key, ...]) -> list[str]:
    """The keys allowed at `path`. Steps that name no field are list indices or a mapping's own keys."""
    in_mapping = False
    for step in path:
        fields = {field.alias or name: field for name, field in model.model_fields.items()}
        if in_mapping:
            in_mapping = False
        elif isinstance(step, str) and step in fields:
            annotation = fields[step].annotation
            model = next(_models_in(annotation), model)
            in_mapping = str(annotation).startswith("dict[")
    return [field.alias or name for name, field in model.model_fields.items()]
