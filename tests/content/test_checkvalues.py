"""Every table of check values says where it is from."""

import pytest
import yaml

from content.checkvalues import FOLDER, tables


@pytest.fixture(scope="module")
def works(root):
    return {
        key for path in root.glob("handbook/**/sources.yaml") for key in yaml.safe_load(path.read_bytes())["sources"]
    }


@pytest.mark.parametrize("file", sorted(path.stem for path in FOLDER.glob("*.yaml")))
def test_every_table_has_rows_and_cites_a_place_in_a_known_work(works, file):
    for name, table in tables(file).items():
        assert table["rows"] and table["source"], name
        assert set(table["source"]) <= works and all(table["source"].values()), name
