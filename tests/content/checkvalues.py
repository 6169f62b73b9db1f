"""The check values in printed/, which come from the cited sources and never from this program.

A file maps names to tables. A table has `source` (the place in each work, by its key in the handbook's sources.yaml
files) and `rows`: a heading line, then cells separated by spaces. A dash is an empty cell; commas separate the names
that share a row.
"""

import functools
import json
from pathlib import Path

import yaml

FOLDER = Path(__file__).with_name("printed")


@functools.cache
def tables(file):
    """The tables of a file by name, with `rows` as mappings from heading to text, or to None for an empty cell."""
    found = yaml.load((FOLDER / f"{file}.yaml").read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    for table in found.values():
        heading, *lines = (line.split() for line in table["rows"].splitlines())
        table["rows"] = [
            {name: None if text == "-" else text for name, text in zip(heading, line, strict=True)} for line in lines
        ]
    return found


def rows(file, table):
    return tables(file)[table]["rows"]


def spread(file, table, column):
    """Each name that a column lists, with the other cells of its row."""
    return [
        (name, {heading: text for heading, text in row.items() if heading != column})
        for row in rows(file, table)
        for name in row[column].split(",")
    ]


def _typed(cells):
    def value(text):
        try:
            return json.loads(text)
        except ValueError:
            return text

    return {name: value(text) for name, text in cells if text is not None}


@functools.cache
def mil217f_cases():
    """The cases in the form that tests/conformance/mil217f.py reads."""
    cases = []
    for section, table in tables("mil217f-cases").items():
        for row in table["rows"]:
            cells, bar = list(row.items()), list(row).index("|")
            inputs, factors = _typed(cells[:bar]), _typed(cells[bar + 1 : -1])
            rate = float(row["rate"])
            cases.append({"section": section, "inputs": inputs, "factors": factors, "lambda_per_1e6h": rate})
    return cases
