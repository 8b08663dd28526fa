import ast
import re
import subprocess
import sys
import tomllib

import yaml

from tests.harness import ROOT

PACKAGE = ROOT / "alignet_neo4j"
LAYERS = {
    "cli": {"api", "formats", "report", "server"},
    "api": {"formats", "graph", "engine", "measures", "server", "report"},
    "engine": {"measures"},
    **{name: set() for name in ("formats", "graph", "measures", "server", "report")},
}


def imports(path, own=True):
    """The libraries that a file imports, and with `own`, the layers."""
    package = path.relative_to(PACKAGE).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level in (0, own * (len(package) + 1)):
            yield (node.module or "").split(".")[0]


def test_imports_point_one_way():
    for layer, allowed in LAYERS.items():
        used = {name for path in (PACKAGE / layer).rglob("*.py") for name in imports(path)}
        assert used & LAYERS.keys() <= allowed, layer
        assert ("neo4j" in used, "typer" in used) == (layer == "graph", layer == "cli")


def test_every_library_is_declared():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    declared = project["dependencies"] + project["optional-dependencies"]["py2neo"]
    used = {name for path in PACKAGE.rglob("*.py") for name in imports(path, own=False)}
    assert used - sys.stdlib_module_names <= {re.split("[<>=]", line)[0] for line in declared}


def test_help_loads_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "alignet_neo4j", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = set(re.findall(r"\| +(\w+)", done.stderr))
    assert "typer" in loaded and "align" in done.stdout
    assert not loaded & {"numpy", "pandas", "scipy", "numba", "neo4j", "matplotlib", "networkx"}


def test_every_query_is_commented():
    for path in (ROOT / "cypher").rglob("*.cypher"):
        text = path.read_text("utf-8")
        comments = "".join(re.findall(r"^//.*", text, re.M))
        assert text.startswith("// ")
        assert set(re.findall(r"\$\w+", text)) == set(re.findall(r"\$\w+", comments)), path


def test_the_docker_files_fit_the_project():
    services = yaml.safe_load((ROOT / "docker/compose.yaml").read_text())["services"]
    assert all(port.startswith("127.0.0.1:") for port in services["neo4j"]["ports"])
    assert services["neo4j"]["environment"]["NEO4J_dbms_usage__report_enabled"] == "false"
    assert services["alignet"]["environment"]["NEO4J_URI"] == "bolt://neo4j:7687"
    dockerfile = (ROOT / services["alignet"]["build"]["dockerfile"]).read_text()
    copied = {
        name for line in re.findall(r"^COPY (.*) \S+$", dockerfile, re.M) for name in line.split()
    }
    assert copied == {"pyproject.toml", "README.md", "LICENSE", "alignet_neo4j", "cypher"}
    assert all((ROOT / name).exists() for name in copied)
