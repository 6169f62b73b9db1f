"""JSON Schemas of the file formats, generated from their pydantic models."""

import functools
from collections.abc import Iterator
from typing import Any

from lambdabook.core.document import Document
from lambdabook.core.errors import Fault
from lambdabook.core.library_messages import JSON_SCHEMA, translated
from lambdabook.core.text import Text
from lambdabook.handbook.folders import import_model


@functools.cache
def schema_of(model: str) -> dict[str, Any]:
    """The schema of the model named `module:Class`."""
    schema: dict[str, Any] = import_model(model).model_json_schema()
    if (row := schema.get("$defs", {}).get("Row")) and "rows" in row["properties"]:
        # pydantic describes a row's long form only; Row reads the short ones itself.
        cell = {"type": ["string", "number", "boolean", "null"]}
        schema["$defs"]["Row"] = {
            "description": row.pop("description"),
            "if": {"type": "object"},
            "then": {
                "if": {"anyOf": [{"required": ["value"]}, {"required": ["rows"]}]},
                "then": row,
                "else": {"additionalProperties": {"$ref": "#/$defs/Row"}},
            },
            "else": {"items": cell},
        }
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


@functools.cache
def _validator(model: str) -> Any:
    from jsonschema import Draft202012Validator

    return Draft202012Validator(schema_of(model))


def schema_faults(model: str, document: Document) -> Iterator[Fault]:
    """What an editor that uses the published schema would flag."""
    from jsonschema.exceptions import best_match

    for error in _validator(model).iter_errors(document.data):
        detail = best_match([error])
        why = translated(detail.message, JSON_SCHEMA)
        cause = Text("does not fit the schema: {why}", "не соответствует схеме: {why}")
        yield document.fault(tuple(detail.absolute_path), cause.format(why=Text(why.en[:200], why.ru[:200])))
