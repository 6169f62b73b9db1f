"""Telling a project file from a parts list."""

import json
import re
from pathlib import Path

from lambdabook.core.errors import InputError
from lambdabook.core.files import MAX_YAML_BYTES, read_bytes
from lambdabook.core.kept_files import is_file

_PROJECT_KEYS = ("assemblies", "system", "phases", "requirements")
_MENTIONED = re.compile(rb"(?:%s)[\"']?\s*:" % "|".join(_PROJECT_KEYS).encode())


def is_project(path: Path) -> bool:
    """A YAML or JSON file with a project's keys at its top. A list is not parsed unless it mentions one."""
    if path.suffix.lower() not in (".yaml", ".yml", ".json") or not is_file(path):
        return False
    try:
        content = read_bytes(path, MAX_YAML_BYTES)
    except InputError:
        return False  # the reader of lists has its own limits and says what is wrong
    if not _MENTIONED.search(content.replace(b"\0", b"")):
        return False
    try:
        data = json.loads(content)
    except (ValueError, RecursionError):
        from lambdabook.core.yaml_reader import parse_yaml

        data = parse_yaml(content, str(path)).data
    return isinstance(data, dict) and any(key in data for key in _PROJECT_KEYS)
