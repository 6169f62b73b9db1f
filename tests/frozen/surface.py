"""What programs rely on: public names, signatures, attributes, flags and JSON fields.

`python tests/frozen/surface.py > tests/frozen/release-X.Y.json` records those of the installed release.
"""

import argparse
import contextlib
import inspect
import io
import json
import shlex
import shutil
import tempfile
from importlib import import_module
from pathlib import Path
from unittest import mock

import lambdabook
from lambdabook.cli.main import COMMANDS, main

ROOT = Path(__file__).parent.parent.parent
_BUILT_BY_USERS = ("Fault", "InputError", "Line", "ReadOptions", "RequirementResult", "EntrySummary", "CheckResult")
_KEYED_BY_DATA = {"inputs", "settings", "values", "files", "entries", "columns", "grades", "lacking", "definitions"}
_SHARED = {"steps", "source", "errata", "derivations"}
"""Objects of one shape wherever they stand."""
_TYPES = {bool: "b", int: "n", float: "n", str: "s", list: "l", dict: "o", type(None): ""}

_OWN = "--handbook-dir handbook"
_AGEING = "activation_energy: 0.6 eV, reference_temperature: 85 degC, reference_life: 100000 h, mission_time: 1 y"
_RANGED = "channel.csv --set temperature=40..70 --set mission_time=1000"
_PROJECTS = [f"examples/{name}/project.yaml" for name in ("satellite-unit", "stored-avionics")]
RUNS = [
    f"evaluate channel.csv {_OWN} --overrides overrides.csv --set mission_time=1000",
    f"evaluate {_RANGED} {_OWN}",
    f"evaluate project.yaml {_OWN}",
    "evaluate examples/board.csv",
    "evaluate odd.csv",
    *(f"evaluate {project}" for project in _PROJECTS),
    "evaluate heated.yaml --set mission_time=1000",
    "explain examples/board.csv",
    "explain examples/board.csv R1",
    f"explain {_PROJECTS[0]}",
    f"explain {_PROJECTS[0]} DD1",
    f"sensitivity channel.csv {_OWN}",
    "sensitivity examples/board.csv",
    f"sweep channel.csv temperature=30,40 {_OWN} --set mission_time=1000",
    "compare result.json channel.csv --handbook-dir-b handbook --set-b temperature=60",
    "compare examples/board.csv --set-b temperature=60",
    f"limit channel.csv {_OWN} --set required_mtbf=1000 --from 20 --to 40",
    f"uncertainty {_RANGED} {_OWN} --samples 10",
    f"calc film temperature=100 {_OWN}",
    "calc mil217f/resistors temperature=60 load=0.4 pi_Q=2",
    "calc eri/resistors/metal-dielectric type=С2-33Н temperature=0 load=0.01",
    "verify result.json",
    "verify edited.json",
    "list resistor",
    f"show film {_OWN}",
    "show mil217f/resistors",
    "check handbook",
    "check broken",
    "new acme/part --dir fresh",
    "diff shipped handbook --bom examples/board.csv",
    "diff handbook changed --bom channel.csv",
    "overrides odd.csv -o open.csv",
    "site pages",
    "thermal aged.yaml --compare-altitude 10km",
    "thermal board.yaml --warm-up 1s",
]


@contextlib.contextmanager
def in_samples():
    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(Path(__file__).with_name("format-1"), Path(scratch, "run"))
        shutil.copytree(ROOT / "examples", folder / "examples")
        entry = (folder / "handbook/film.yaml").read_text(encoding="utf-8")
        saved = json.loads((folder / "result.json").read_bytes())
        for name, text in {
            "odd.csv": "Title\ndesignator,name,temprature\nR1,RES 10K 0402,\nZ1,qwzx,\nR2,DNP,\n",
            "heated.csv": "designator,name\nVT1,Transistor BC817\nC1,CAP CER 100nF X7R 50V 0603\n",
            "heated.yaml": "format: 1\nassemblies:\n  a: {bom: heated.csv, board: aged.yaml}\n",
            "aged.yaml": (folder / "board.yaml").read_text(encoding="utf-8").replace("11 km}", f"11 km, {_AGEING}}}"),
            "broken/film.yaml": "format: 1\nnovelty: 1\n",
            "changed/film.yaml": entry.replace("0.7", "0.8"),
            "edited.json": json.dumps(saved | {"mtbf": 1}),
        }.items():
            (folder / name).parent.mkdir(exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8")
        # Writing the site takes long, and adds nothing to what the command prints.
        with contextlib.chdir(folder), mock.patch("lambdabook.cli.site.write_site", return_value=Path("index.html")):
            yield


def parameters(function):
    """As they are written, with `*` before the first that takes only a keyword."""
    signature = inspect.signature(function)
    bare = [one.replace(annotation=one.empty) for one in signature.parameters.values() if one.name != "self"]
    return [*filter(None, str(inspect.Signature(bare))[1:-1].split(", "))]


def signatures():
    found = {}
    for name in lambdabook.__all__:
        subject = getattr(lambdabook, name)
        if inspect.isfunction(subject) or name in _BUILT_BY_USERS:
            found[name] = ", ".join(parameters(subject))
        for method, function in inspect.getmembers(subject, inspect.isfunction) if inspect.isclass(subject) else ():
            if not method.startswith("_"):
                found[f"{name}.{method}"] = ", ".join(parameters(function))
    return found


def outcomes():
    """One of each public type that a function returns. Call it within `in_samples`."""
    own = {"handbook_dirs": ["handbook"]}
    result = lambdabook.evaluate("project.yaml", **own)
    board = lambdabook.solve_board("board.yaml", warm_up="1 s")
    fault = lambdabook.check("broken").faults[0]
    return [
        *(result, result.lines[0], result.requirements[0], result.explain(), lambdabook.sensitivity(result)),
        *(board, board.history, next(iter(board.parts.values()))),
        *(lambdabook.calc("film", {"temperature": 100}, **own), lambdabook.check("broken")),
        *(fault, fault.place, lambdabook.InputError([fault]), lambdabook.ReadOptions()),
        *(lambdabook.diff("handbook", "changed"), lambdabook.list_entries()[0], lambdabook.verify("result.json")),
        *(lambdabook.new_entry("acme/other", "fresher"), lambdabook.write_overrides("odd.csv", "opener.csv")),
    ]


def attributes():
    inherited = {*dir(ValueError), *dir(tuple)}
    return {
        type(one).__name__: " ".join(name for name in dir(one) if name[0] != "_" and name not in inherited)
        for one in outcomes()
    }


def flags():
    """By command: each argument with how many values it takes, its choices and its default."""
    found = {}
    for command in COMMANDS:
        parser = argparse.ArgumentParser(add_help=False)
        import_module(f"lambdabook.cli.{command}").add_arguments(parser)
        words, position = [], 0
        for action in parser._actions:
            position += not action.option_strings
            shape = f"{type(action).__name__.strip('_').removesuffix('Action')}{action.nargs or ''}"
            default = "!" if action.required else f"={action.default}" if action.default else ""
            for name in action.option_strings or [f"#{position}"]:
                words += [f"{name}:{shape}{default}", *(f"{name}={choice}" for choice in action.choices or ())]
        found[command] = " ".join(words)
    return found


def _walk(value, path, found):
    if isinstance(value, list):
        for item in value:
            _walk(item, path, found)
    elif isinstance(value, dict):
        keyed = path.rpartition(".")[2] in _KEYED_BY_DATA and not path.startswith("sensitivity")
        for key, item in value.items():
            if not keyed:
                found.setdefault(path, {}).setdefault(key, set()).update(_TYPES[type(item)])
            inner = f"{path}.*" if keyed else path if key == "members" else key if key in _SHARED else f"{path}.{key}"
            _walk(item, inner, found)


def json_fields():
    """By path: each field with the JSON types that it was seen with."""
    found = {}
    for run in RUNS:
        printed = io.StringIO()
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(io.StringIO()) as errors:
            status = main([*shlex.split(run), "--format", "json"])
        assert status != 2, (run, errors.getvalue())
        _walk(json.loads(printed.getvalue()), run.split()[0], found)
    return {
        path: " ".join(f"{name}:{''.join(sorted(types))}" for name, types in fields.items())
        for path, fields in found.items()
    }


if __name__ == "__main__":
    with in_samples():
        surface = {"signatures": signatures(), "attributes": attributes(), "flags": flags(), "json": json_fields()}
    print(json.dumps({"names": " ".join(lambdabook.__all__), **surface}, indent=1))
