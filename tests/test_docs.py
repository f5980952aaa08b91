"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
import shutil

import pytest

from psxformats.cli import app, main
from tests.support.outside import PROJECT

PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(f"```{language}\n(.*?)```", (PROJECT / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    with pytest.raises(SystemExit):
        main(["demo", "-o", str(folder)])
    return folder


@pytest.fixture
def beside_the_demo(demo, tmp_path, monkeypatch):
    shutil.copytree(demo, tmp_path / "demo")
    monkeypatch.chdir(tmp_path)


@pytest.mark.no_kernels
@pytest.mark.usefixtures("beside_the_demo")
def test_examples(run):
    commands = [
        line
        for page in ("README.md", "docs/command-line.md")
        for each in blocks(page, "sh")
        for line in each.splitlines()
    ]
    programs = [each for page in ("README.md", "docs/python.md") for each in blocks(page, "python")]
    assert len(commands) > 5
    assert len(programs) > 1
    for line in commands:
        if line.startswith("psxformats "):
            assert run(*shlex.split(line, comments=True)[1:]).status == 0, line
    for program in programs:
        exec(program, {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    links = re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_readme_leads_to_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []


def test_every_command_has_an_example(run):
    commands = [[name] for name in app.list_commands(None)]
    commands += [["schema", name] for name in app.get_command(None, "schema").commands]
    assert [words for words in commands if f"Example: psxformats {words[0]}" not in run(*words, "--help").out] == []
