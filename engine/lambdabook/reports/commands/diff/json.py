"""A comparison of two handbooks as JSON data."""

from collections.abc import Sequence
from typing import Any

from lambdabook.analysis.handbook_diff import Effect, PartChange, Side
from lambdabook.core.version import FORMAT
from lambdabook.handbook.comparison.changes import Change


def diff_json(old: Side, new: Side, changes: Sequence[Change], effect: Effect | None, language: str) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "old": _side(old),
        "new": _side(new),
        "changes": [_change(change, language) for change in changes],
        **({"bom": _effect(effect)} if effect else {}),
    }


def _side(side: Side) -> dict[str, Any]:
    return {"folder": side.folder, "taken_as": side.role, "assumed": side.assumed}


def _change(change: Change, language: str) -> dict[str, Any]:
    return {
        "action": change.action,
        "kind": change.kind,
        "name": change.name,
        "rows": list(change.rows),
        "field": change.field or None,
        "old": change.old.into(language) if change.old else None,
        "new": change.new.into(language) if change.new else None,
        "entries": list(change.entries),
        "file": change.place.file if change.place else None,
        "line": change.place.line if change.place else None,
    }


def _effect(effect: Effect) -> dict[str, Any]:
    return {
        "file": effect.new.file,
        "old": {"failure_rate": effect.old.failure_rate, "complete": effect.old.complete},
        "new": {"failure_rate": effect.new.failure_rate, "complete": effect.new.complete},
        "change": effect.new.failure_rate - effect.old.failure_rate,
        "lines": [_part(part) for part in effect.parts],
    }


def _part(part: PartChange) -> dict[str, Any]:
    prediction = part.block.prediction
    return {
        "assembly": part.block.name or None,
        "designators": list(prediction.parts.designators[part.line]),
        "name": prediction.identity(part.line).name,
        "quantity": int(prediction.parts.quantity[part.line]),
        "old": part.old._asdict() if part.old else None,
        "new": part.new._asdict() if part.new else None,
        "change": part.change,
    }
