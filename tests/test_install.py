"""The package works away from its checkout."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig

from tests.harness import ROOT


def test_a_wheel_and_a_git_url_each_run_the_demo(db, server, tmp_path):
    def call(*command, cwd=tmp_path):
        clean = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        done = subprocess.run(command, cwd=cwd, env=clean, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    source, scripts = tmp_path / "source", tmp_path / "environment" / "bin"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    call(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, source)
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init"], ["add", "."], [*author, "commit", "--no-gpg-sign", "-m", "copy"]):
        call("git", *command, cwd=source)
    call(sys.executable, "-m", "venv", "--without-pip", scripts.parent)
    # The libraries are borrowed, which is quick. test_layout.py checks that each is declared.
    (packages,) = scripts.parent.glob("lib/python*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    pip = [scripts / "python", "-m", "pip"]
    for package in (*tmp_path.glob("*.whl"), f"git+{source.as_uri()}"):
        call(*pip, "install", "--no-deps", "--ignore-installed", package)
        where = call(scripts / "python", "-c", "import alignet_neo4j as a; print(a.__file__)")
        assert where.startswith(str(packages))
        result = json.loads(call(scripts / "alignet", "demo", "--json"))
        assert result["simulated"] and result["true_partners_found"] > result["true_partners"] / 4
        call(scripts / "alignet", "report", "demo", "--out", "report.html")
        assert "Conserved modules" in (tmp_path / "report.html").read_text()
        call(*pip, "uninstall", "--yes", "alignet-neo4j")
        server.empty()
