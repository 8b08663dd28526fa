"""The package works away from its checkout."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tomllib

import pytest
from packaging.requirements import Requirement

from alignet_neo4j.server import ManagedServer
from tests.harness import ROOT
from tools.environment import FOR_COMPILING, FOR_THE_DEMO, FOR_THE_SERVER, declared


def copy_of_the_source(folder, *left_out):
    return shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", *left_out))


def environment_that_borrows(folder):
    """It has this one's libraries, which is quick. test_layout.py checks that each is declared."""
    subprocess.check_call([sys.executable, "-m", "venv", "--without-pip", folder])
    (packages,) = folder.glob("lib/python*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return packages


def python_with_only(installed, code):
    """Returns what the code printed."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    later = set(project["dependencies"]) - set(declared(installed))
    absent = [Requirement(line).name.replace("scikit-learn", "sklearn") for line in later]
    assert "matplotlib" in absent
    hidden = f"import sys; sys.modules.update(dict.fromkeys({absent}))"
    return subprocess.check_output([sys.executable, "-c", f"{hidden}; {code}"], cwd=ROOT)


def test_a_users_own_modules_do_not_hide_the_libraries(db, tmp_path):
    for name in ("neo4j", "random", "typer"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('The user wrote this.')")
    own_python = "import start, sys; start.MODULE[0] = sys.executable"
    installed = f"{own_python}; start.environment.is_installed = lambda: True"
    command = [sys.executable, "-P", "-c", f"{installed}; start.main(['list', '--json'])"]
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    output = subprocess.check_output(command, cwd=tmp_path, env=environment)
    assert json.loads(output)["networks"] == []


@pytest.mark.parametrize(
    ("module", "installed"),
    [
        ("server.__main__, alignet_neo4j.server.launching", FOR_THE_SERVER),
        ("jobs.kernels", FOR_THE_SERVER | FOR_COMPILING),
    ],
    ids=["server", "kernels"],
)
def test_a_head_start_needs_only_what_is_installed_by_then(module, installed):
    assert python_with_only(installed, f"import alignet_neo4j.{module}; print(1)") == b"1\n"


def test_the_demo_needs_only_what_is_installed_by_then(db):
    demo = "sys.argv[1:] = ['demo', '--json', '--refine', '--effort=0.01']"
    code = f"{demo}; import alignet_neo4j.cli; alignet_neo4j.cli.main()"
    assert json.loads(python_with_only(FOR_THE_SERVER | FOR_THE_DEMO, code))["simulated"]


def test_one_command_installs_and_runs_the_demo(tmp_path):
    source, server = copy_of_the_source(tmp_path / "source"), ManagedServer(tmp_path / "home")
    environment = os.environ | {"ALIGNET_HOME": str(server.home)}
    environment_that_borrows(source / ".venv")
    environment.pop("PYTHONDONTWRITEBYTECODE", None)

    def start(*arguments):
        command = [sys.executable, source / "start.py", *arguments]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done

    try:
        result = json.loads(start("demo", "--json").stdout)
        assert result["true_partners_found"] > result["true_partners"] / 4
        assert server.status().running
        assert (source / ".venv/bin/alignet").exists()
        again = start("list", "--json")
        assert "Installing" not in again.stderr and len(json.loads(again.stdout)["alignments"]) == 2
    finally:
        server.stop()


def test_a_wheel_runs_the_demo_and_a_git_url_installs_the_same(db, tmp_path):
    def call(*command, cwd=tmp_path):
        clean = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        done = subprocess.run(command, cwd=cwd, env=clean, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def installed_from(package):
        """The files, with their checksums."""
        call(*pip, "install", "--no-deps", "--no-compile", "--ignore-installed", package)
        (record,) = packages.glob("alignet_neo4j-*/RECORD")
        return [line for line in record.read_text().splitlines() if "direct_url" not in line]

    source = copy_of_the_source(tmp_path / "source", "__pycache__")
    call(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, source)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "copy"]):
        call("git", *command, cwd=source)
    packages = environment_that_borrows(tmp_path / "environment")
    scripts = tmp_path / "environment" / "bin"
    pip = [scripts / "python", "-m", "pip"]

    from_git = installed_from(f"git+{source.as_uri()}")
    call(*pip, "uninstall", "--yes", "alignet-neo4j")
    assert installed_from(*tmp_path.glob("*.whl")) == from_git
    where = call(scripts / "python", "-c", "import alignet_neo4j as a; print(a.__file__)")
    assert where.startswith(str(packages))
    result = json.loads(call(scripts / "alignet", "demo", "--json"))
    assert result["simulated"] and result["true_partners_found"] > result["true_partners"] / 4
    call(scripts / "alignet", "report", "demo", "--out", "report.html")
    assert "Conserved modules" in (tmp_path / "report.html").read_text()
