"""Every released function, argument, flag and JSON field still works. A release's record is never edited."""

import json
from pathlib import Path

import pytest

import lambdabook
from frozen import surface

RELEASES = {path.stem: json.loads(path.read_bytes()) for path in Path(__file__).parent.glob("release-*.json")}

pytestmark = pytest.mark.parametrize("release", RELEASES.values(), ids=RELEASES)


@pytest.fixture(scope="module")
def attributes():
    with surface.in_samples():
        return surface.attributes()


@pytest.fixture(scope="module")
def json_fields():
    with surface.in_samples():
        return surface.json_fields()


def lost(released, now):
    gone = {key: set(words.split()) - set(now.get(key, "").split()) for key, words in released.items()}
    return {key: words for key, words in gone.items() if words}


def test_names(release):
    assert set(release["names"].split()) <= {name for name in lambdabook.__all__ if hasattr(lambdabook, name)}


def test_signatures(release):
    """A new parameter needs a default, and may not move one that was given by position."""
    now = surface.signatures()
    for name, released in release["signatures"].items():
        old, new = ([*filter(None, text.split(", "))] for text in (released, now[name]))
        positional = old[: old.index("*")] if "*" in old else old
        assert new[: len(positional)] == positional, name
        assert set(old) - {"*"} <= set(new), name
        assert all("=" in added or added[0] == "*" for added in set(new) - set(old)), name


def test_attributes(release, attributes):
    assert not lost(release["attributes"], attributes)


def test_flags(release):
    now = surface.flags()
    assert not lost(release["flags"], now)
    assert not [word for name in release["flags"] for word in lost(now, release["flags"]).get(name, ()) if "!" in word]


def test_json_fields(release, json_fields):
    faults = []
    for path, released in release["json"].items():
        fields = dict(field.rsplit(":", 1) for field in json_fields.get(path, "").split())
        for name, types in (field.rsplit(":", 1) for field in released.split()):
            if name not in fields or (types and not set(fields[name]) <= set(types)):
                faults.append(f"{path}.{name}")
    assert not faults
