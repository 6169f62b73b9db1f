"""A skip passes on a user's machine and fails under CI."""

import os
import subprocess
import sys

import pytest

PASSING = """\
import pytest

def test_passes(): pass

@pytest.mark.xfail
def test_fails_as_expected(): assert False
"""
IN_TESTS = """\
import pytest

@pytest.mark.skip(reason="by a mark")
def test_marked(): pass

def test_body(): pytest.skip("in the body")

def test_fixture(shared): pass
"""
SKIPS = {
    "running": ({"test_some.py": IN_TESTS}, ["by a mark", "in the body", "../shared is absent"]),
    "collecting": (
        {
            "test_module.py": "import pytest\npytest.skip('a whole module', allow_module_level=True)\n",
            "folder/conftest.py": "import pytest\npytest.importorskip('no_such_package')\n",
        },
        ["a whole module", "no_such_package"],
    ),
}


@pytest.mark.parametrize("workers", ["0", "1"], ids=["alone", "xdist"])
@pytest.mark.parametrize("stage", SKIPS)
def test_a_skip_fails_only_under_ci(root, write, tmp_path, stage, workers):
    files, reasons = SKIPS[stage]
    conftest = (root / "tests/conftest.py").read_text(encoding="utf-8")
    for name, text in (files | {"conftest.py": conftest, "test_passing.py": PASSING}).items():
        write(f"clone/tests/{name}", text)

    def run(ci):
        command = [sys.executable, "-m", "pytest", "-ra", "-p", "xdist", "-n", workers]
        command += ["--disable-plugin-autoload", "--continue-on-collection-errors"]
        environment = os.environ | {"CI": ci, "PYTHONIOENCODING": "utf-8"}
        return subprocess.run(
            command, cwd=tmp_path / "clone", env=environment, capture_output=True, encoding="utf-8", check=False
        )

    at_home, under_ci = run(""), run("true")
    assert (at_home.returncode, under_ci.returncode) == (0, 1), at_home.stdout + under_ci.stdout
    assert f"1 passed, {len(reasons)} skipped, 1 xfailed" in at_home.stdout
    assert "1 passed, 1 xfailed" in under_ci.stdout
    refusals = [line for line in under_ci.stdout.splitlines() if line.startswith("no skip is allowed when CI=true")]
    for reason in reasons:
        assert reason in at_home.stdout
        assert any(reason in line for line in refusals), reason
