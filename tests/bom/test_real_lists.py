"""Public parts lists against the counts of their manifests, which are model-labelled."""

import json
from collections import Counter

import pytest

from lambdabook.bom.reader import read_parts_list


@pytest.fixture(scope="module")
def real_lists(shared, shipped):
    found = [
        (facts, read_parts_list(manifest.parent / facts["file"], shipped))
        for manifest in sorted((shared / "boms").rglob("manifest.json"))
        for facts in json.loads(manifest.read_text(encoding="utf-8"))["files"]
    ]
    assert len(found) >= 22
    return found


def test_every_part_is_read(real_lists):
    assert {facts["file"]: int(parts.quantity.sum()) for facts, parts in real_lists} == {
        facts["file"]: facts["fitted_parts"] + facts["left_out"]["total"] for facts, _ in real_lists
    }


def fitted_counts(parts):
    classes = Counter()
    for index, quantity in zip(parts.identity, parts.quantity.tolist(), strict=True):
        if not (identity := parts.identities[index]).excluded:
            classes[identity.attributes["class"].value if "class" in identity.attributes else ""] += quantity
    # A bare board has a rate, but the manifests count only what is fitted on it.
    return classes.total() - classes["board"], classes["resistor"], classes["capacitor"]


def test_fitted_parts_resistors_and_capacitors(real_lists):
    assert {facts["file"]: fitted_counts(parts) for facts, parts in real_lists} == {
        facts["file"]: (facts["fitted_parts"], facts["resistors"], facts["capacitors"]) for facts, _ in real_lists
    }
