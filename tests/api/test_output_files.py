"""Outputs are checked before any is written, never land on an input, and keep their permissions."""

import os
import stat
import subprocess
import sys
from pathlib import Path

import pytest

import lambdabook

LIST = '[{"designator": "R1", "name": "RES 10K 1% 0805"}]'
ENTRY = "format: 1\namends: methods/derating\n"
BOARD = Path(__file__).parent.parent / "frozen/format-1/board.yaml"
COMMANDS = [
    "evaluate list.json",
    "explain list.json",
    "sensitivity list.json",
    "sweep list.json temperature=30,40",
    "compare list.json --set-b temperature=50",
    "limit list.json --set required_mtbf=1 --from 20 --to 30",
    "uncertainty list.json --set temperature=30..40 --samples 2",
    "verify saved.json",
    "diff shipped own --bom list.json",
]
WITHOUT_INPUTS = ["calc mil217f/resistors", "list", "show mil217f/resistors", "check own", f"thermal {BOARD}"]
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs links and modes")


@pytest.fixture(autouse=True)
def _in_a_folder(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("list.json", LIST)
    write("own/limits.yaml", ENTRY)
    write("old.txt", "old")
    write("folder.json/file", "")
    lambdabook.evaluate("list.json").save("saved.json")


def files():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


@pytest.mark.parametrize("command", COMMANDS + WITHOUT_INPUTS)
@pytest.mark.parametrize(
    ("last", "words"),
    [
        ("absent/b.json", "there is no folder"),
        ("folder.json", "is a folder"),
        ("b.pdf", "this command writes"),
        ("b" * 300 + ".json", "cannot be written"),
    ],
    ids=["no folder", "a folder", "format", "long name"],
)
def test_a_bad_last_output_stops_all(cli, command, last, words):
    before = files()
    done = cli(*command.split(), "-o", "old.txt", "-o", "new.json", "-o", last)
    assert (done.returncode, done.stdout, files()) == (2, "", before)
    assert words in done.stderr


@pytest.mark.parametrize("command", COMMANDS)
def test_an_input_as_the_last_output_stops_all(cli, command):
    before = files()
    done = cli(*command.split(), "-o", "old.txt", "-o", "list.json")
    assert (done.returncode, files()) == (2, before)
    assert "is an input of this run" in done.stderr


def test_an_input_stays_safe_after_a_change_of_folder(tmp_path, monkeypatch):
    result = lambdabook.evaluate("list.json")
    monkeypatch.chdir("own")
    for outcome in (result, lambdabook.sensitivity(result)):
        with pytest.raises(lambdabook.InputError, match="is an input of this run"):
            outcome.save(tmp_path / "list.json")


def test_a_report_that_cannot_be_made_stops_all(cli, monkeypatch):
    monkeypatch.setattr("lambdabook.reports.formats.xlsx.workbook.MAX_ROWS", 0)
    before = files()
    assert cli("evaluate", "list.json", "-o", "old.txt", "-o", "new.xlsx").returncode == 2
    assert files() == before


def test_a_disk_that_fills_on_the_second_file_leaves_both_whole(cli, monkeypatch):
    write_bytes, before = Path.write_bytes, files()

    def fill_up(path, content):
        write_bytes(path, content[:10])
        if content.startswith(b"{"):
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_up)
    done = cli("evaluate", "list.json", "-o", "old.txt", "-o", "saved.json", "--lang", "ru")
    assert (done.returncode, files()) == (2, before)
    assert "saved.json: не записывается: на устройстве нет места" in done.stderr


def test_new_writes_no_entry_where_its_schema_cannot_follow(cli):
    assert cli("new", "a", "--dir", "fresh").returncode == 0
    (schema,) = Path("fresh").glob("*.json")
    schema.unlink()
    schema.mkdir()
    assert cli("new", "b", "--dir", "fresh").returncode == 2
    assert not Path("fresh/b.yaml").exists()


@posix_only
@pytest.mark.parametrize("command", ["evaluate", "explain", "sensitivity"])
def test_a_link_does_not_lead_a_report_onto_a_handbook_file(cli, command):
    Path("report.txt").symlink_to("own/limits.yaml")
    done = cli(command, "list.json", "--handbook-dir", "own", "-o", "report.txt")
    assert (done.returncode, Path("own/limits.yaml").read_text(encoding="utf-8")) == (2, ENTRY)
    assert "is a link to" in done.stderr


@posix_only
def test_two_formats_do_not_share_a_file(cli):
    Path("link.json").symlink_to("old.txt")
    done = cli("evaluate", "list.json", "-o", "old.txt", "-o", "link.json")
    assert (done.returncode, Path("old.txt").read_bytes()) == (2, b"old")
    assert "is the same file as old.txt" in done.stderr


def test_a_write_protected_file_is_not_replaced(cli, monkeypatch):
    # Root may write anything, so the system's answer is given here.
    monkeypatch.setattr(os, "access", lambda path, mode: Path(path).name != "old.txt")
    before = files()
    done = cli("evaluate", "list.json", "-o", "new.json", "-o", "old.txt")
    assert (done.returncode, files()) == (2, before)
    assert "old.txt: cannot be written: Permission denied" in done.stderr


@posix_only
@pytest.mark.parametrize("mode", [0o600, 0o664, 0o755])
def test_a_replaced_file_keeps_its_permissions(cli, mode):
    old = Path("old.txt")
    old.chmod(mode)
    if os.geteuid() == 0:
        os.chown(old, 1234, 5678)
    before = old.stat()
    assert cli("evaluate", "list.json", "-o", old, "-o", "new.txt").returncode == 0
    after = old.stat()
    assert old.read_bytes() == Path("new.txt").read_bytes()
    assert (stat.S_IMODE(after.st_mode), after.st_uid, after.st_gid) == (mode, before.st_uid, before.st_gid)
    assert Path("new.txt").stat().st_mode == Path("list.json").stat().st_mode


def start(command, **streams):
    return subprocess.run([sys.executable, "-m", "lambdabook", *command.split()], text=True, check=False, **streams)


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
@pytest.mark.parametrize("command", ["evaluate list.json", "list --format json", "--version", "evaluate --help"])
def test_a_full_disk_on_standard_output_is_one_line(command):
    with Path("/dev/full").open("wb") as full:
        done = start(command, stdout=full, stderr=subprocess.PIPE)
        assert start(command, stdout=full, stderr=full).returncode == 2
    assert (done.returncode, done.stderr) == (2, "error: standard output cannot be written: No space left on device\n")


@posix_only
def test_a_reader_that_leaves_early_does_not_hide_a_missed_requirement():
    reader, writer = os.pipe()
    os.close(reader)
    done = start("evaluate list.json --set required_mtbf=1e15", stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, "")
