from tests.documents import blocks, run_page
from tests.harness import ROOT


def test_the_tutorial_gives_the_answers_that_it_shows(server, data, tmp_path):
    for path in (data / "proteomes").iterdir():
        (tmp_path / path.name).symlink_to(path)
    page = ROOT / "docs/tutorial.md"
    output = " ".join(run_page(page, tmp_path, server.env).split())
    quoted = [line for _, text in blocks(page, "text") for line in text.splitlines()]
    assert quoted and [line for line in quoted if " ".join(line.split()) not in output] == []
    with server.connect() as db:
        measures = db.evaluate("yeast-ecoli").measures
    assert measures["fc"] > 3 * measures["fc_random"] > 0
