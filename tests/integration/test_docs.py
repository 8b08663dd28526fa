import re
import shlex

import pytest
from typer.main import get_command

from alignet_neo4j.cli.app import app
from tests.documents import PAGES, blocks, run_page

RUNNABLE = [page for page in PAGES if blocks(page, "sh", "python") and page.stem != "tutorial"]


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.stem)
def test_the_examples_run(db, page, tmp_path):
    assert run_page(page, tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_commands_and_links_exist(page):
    for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8")):
        assert (page.parent / link).exists()
    lines = "".join(text for _, text in blocks(page, "console")).replace("\\\n", " ")
    for line in re.findall(r"^alignet (.*)", lines, re.M):
        command, words = get_command(app), shlex.split(line, comments=True)
        while hasattr(command, "commands"):
            command = command.commands[words.pop(0)]
        assert command.make_context("alignet", words).params
