"""The report and Neo4j Browser, in Chromium."""

import re
import shutil
from pathlib import Path

import networkx as nx
import pytest
from playwright.sync_api import expect, sync_playwright

import alignet_neo4j
from alignet_neo4j.report import write_comparison, write_sweep
from tests.samples import small

HOSTILE = "</script><img src=x onerror=alert(1)>$x$"


@pytest.fixture
def page():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page()
        page.set_default_timeout(90_000)
        page.outside, page.faults = [], []

        def route(request):
            if request.request.url.startswith(("file:", "http://127.0.0.1:")):
                return request.continue_()
            page.outside.append(request.request.url)
            return request.abort()

        page.route("**/*", route)
        page.on("pageerror", lambda error: page.faults.append(error))
        yield page
        browser.close()


def test_the_report_works_offline_and_names_stay_text(db, server, page, tmp_path):
    inputs = small()
    hub = inputs["network1"].stack().mode()[0]
    inputs |= {
        role: inputs[role].replace(hub, HOSTILE) for role in ("network1", "similarity", "go1")
    }
    result = db.run(**inputs | {"name1": HOSTILE}, name=HOSTILE, refine=True, runs=2, effort=0.1)
    db.report(HOSTILE, tmp_path / "report.html")
    assert server.password not in (tmp_path / "report.html").read_text()
    page.goto((tmp_path / "report.html").as_uri())
    expect(page.locator("h1")).to_have_text(f"Alignment {HOSTILE}")
    expect(page.locator("#measures")).to_contain_text(f"{result.measures['ec']:.4f}")
    expect(page.locator("#measures")).to_contain_text("alignet import complexes B FILE")
    expect(page.locator("#methods")).to_contain_text("sequence weight 2.0")
    expect(page.locator("body")).to_contain_text("Alberich")
    expect(page.locator(".plots svg")).to_have_count(4)
    module = page.locator(".module").first
    assert module.locator("line.pair").count() == module.locator("circle.target").count() > 1
    expect(page.locator("#pairs tbody tr")).to_have_count(25)
    page.fill("#search", "ONERROR")
    expect(page.locator("#pairs tbody tr td:first-child")).to_have_text([HOSTILE])
    db.align(HOSTILE, "B", name="plain")
    write_comparison(db.compare(HOSTILE, "plain").to_dict(), tmp_path / "compare.html")
    write_sweep(db.sweep(HOSTILE, "B", [1], effort=0.01), HOSTILE, tmp_path / "sweep.html")
    for name in ("report", "compare", "sweep"):
        page.goto((tmp_path / f"{name}.html").as_uri())
        assert page.locator("img").count() == 0
        assert name == "report" or HOSTILE in page.locator("svg").text_content()
    assert page.outside == page.faults == []
    db.export(HOSTILE, tmp_path / "out.graphml")
    assert HOSTILE in dict(nx.read_graphml(tmp_path / "out.graphml").nodes(data="name")).values()


def test_a_report_with_little_to_show(db, page, tmp_path):
    db.import_network("A", nx.empty_graph(["a"]))
    db.import_network("B", nx.empty_graph(["b", "c"]))
    (tmp_path / "pairs").write_text("a b\n")
    db.import_alignment("bare", "A", "B", tmp_path / "pairs")
    db.report("bare", tmp_path / "report.html")
    page.goto((tmp_path / "report.html").as_uri())
    expect(page.locator("body")).to_contain_text("No interaction is conserved")
    expect(page.locator(".tiles")).to_contain_text("missing")
    assert page.faults == []


def test_browser_draws_the_alignment(example, server, page):
    with alignet_neo4j.connect() as managed:
        link = managed.browser_link()
    assert server.password not in link.url and link.alignment == "given"
    page.goto(link.url)
    page.get_by_test_id("password").fill(Path(link.password_file).read_text().strip())
    page.get_by_test_id("connect").click()
    page.get_by_text("You are connected").first.wait_for()
    page.get_by_test_id("editor-Run").click()
    aligned = page.locator("g.relationship").filter(has_text=re.compile("^ALI"))
    expect(aligned).to_have_count(5, timeout=90_000)
    files = page.evaluate_handle(
        "t => { const d = new DataTransfer(); d.items.add(new File([t], 'a.grass')); return d }",
        Path(link.style_file).read_text(),
    )
    for event in ("dragenter", "dragover", "drop"):
        page.dispatch_event("[data-testid=main]", event, {"dataTransfer": files})
    expect(page.locator('g.relationship path[fill="#DD6611"]')).to_have_count(5, timeout=90_000)
    expect(page.locator("g.node").filter(has_text="a1")).to_have_count(1)


def test_the_guide_to_browser(example, server):
    guide = Path(example.browser_link().guide_file).read_text()
    queries = re.findall(r"```cypher\n(.*?)```", guide, re.S)
    rows = [server.rows(query, alignment="given", protein="a1", limit=25) for query in queries]
    assert list(map(len, rows)) == [1, 2, 2, 4]
