"""The manual's commands and Python examples run, its links lead somewhere, and the schemas are current."""

import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

import lambdabook
from lambdabook.cli.main import COMMANDS

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("examples/*/README.md")])


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def page_id(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "(?:console|python)")], ids=page_id)
def test_what_a_page_shows_runs(page, cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n|\n)*)", "".join(blocks(page, "console")), re.MULTILINE):
        program, *arguments = shlex.split(command, comments=True)
        if program == "cp":
            shutil.copy(*arguments)
            continue
        assert program == "lambdabook"
        run = cli(*arguments)
        assert run.returncode == ("exits with 1" in command), (command, run.stderr)
        for line in shown.splitlines():
            assert line == "..." or " ".join(line.split()) in " ".join(run.stdout.split()), command
    for code in blocks(page, "python"):
        exec(code, {})


@pytest.mark.parametrize("page", PAGES, ids=page_id)
def test_a_page_has_no_command_that_is_not_run_and_no_dead_link(page):
    assert not [
        line for block in blocks(page, "(?:sh|bash)") for line in block.splitlines() if line.startswith("lambdabook")
    ]
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings], anchor


@pytest.mark.parametrize("page", sorted(ROOT.glob("README*.md")), ids=page_id)
def test_a_readme_starts_with_one_line_to_run_and_one_to_test(page, cli, monkeypatch):
    example, tests = blocks(page, "sh")[:2]
    for block in example, tests:
        assert block.count("\n") == 1
        # Each line makes its own environment and takes every program from it.
        create, install, run = block.split(" && ")
        assert create == "python3 -m venv .venv"
        assert install.startswith(".venv/bin/python -m pip install ")
    assert run.startswith(".venv/bin/python -m pytest")
    assert tests == blocks(ROOT / "README.md", "sh")[1], "CI runs only the line in README.md"
    program, *arguments = shlex.split(example.split(" && ")[-1])
    monkeypatch.chdir(ROOT)
    assert (program, arguments[0], cli(*arguments).returncode) == (".venv/bin/lambdabook", "evaluate", 0)


def test_the_references_name_every_command_and_export():
    commands, exports = ((ROOT / "docs" / name).read_text(encoding="utf-8") for name in ("cli.md", "api.md"))
    assert not [name for name in COMMANDS if f"`{name}" not in commands]
    assert not [
        name
        for name in lambdabook.__all__
        if getattr(lambdabook, name) and name[0] != "_" and f"`{name}" not in exports
    ]


def test_the_schemas_match_the_models():
    generated = runpy.run_path(ROOT / "schemas/generate.py")["schema_files"]()
    published = {path: path.read_text(encoding="utf-8") for path in ROOT.glob("schemas/*.json")}
    assert published == generated, "run python schemas/generate.py"
