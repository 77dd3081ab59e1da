"""The examples in the README and the manual run, and their links lead somewhere."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import rccheck

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


def pages_with(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, language)], ids=lambda page: page.name
    )


@pytest.fixture
def folder(tmp_path):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    (tmp_path / "docs").mkdir()
    return tmp_path


def run(folder, *arguments):
    command = [sys.executable, "-X", "utf8", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False)


@pages_with("yaml")
def test_submissions_are_read(page, tmp_path):
    for block in blocks(page, "yaml"):
        data = yaml.safe_load(block)
        assert data
        if block.startswith("format: 1") and "members" in data and not {"rules", "values"} & set(data):
            (tmp_path / "example.yaml").write_text(block, "utf-8")
            assert rccheck.check(tmp_path / "example.yaml").errors == []


@pages_with("python")
def test_python_runs(page, folder):
    done = run(folder, "-c", "\n".join(blocks(page, "python")))
    assert done.returncode == 0, done.stderr


@pages_with("console")
def test_commands_print_what_is_shown(page, folder):
    for block in blocks(page, "console"):
        for command, shown in re.findall(
            r"^\$ rccheck (.*)\n((?:[^$].*\n|\n)*)", block.replace("\\\n", ""), re.MULTILINE
        ):
            done = run(folder, "-m", "rccheck", *shlex.split(command, comments=True))
            assert done.returncode in (0, 1, 3), (command, done.stdout, done.stderr)
            printed = " ".join((done.stdout + done.stderr).split())
            for line in shown.splitlines():
                assert " ".join(line.strip(".- ").split()) in printed, command


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []
