"""The package works away from its checkout."""

import json
import os
import shutil
import subprocess
import sys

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
    call(sys.executable, "-m", "venv", scripts.parent)
    for package in (*tmp_path.glob("*.whl"), f"git+{source.as_uri()}"):
        call(scripts / "pip", "install", "--no-compile", package)
        result = json.loads(call(scripts / "alignet", "demo", "--json"))
        assert result["simulated"] and result["true_partners_found"] > result["true_partners"] / 4
        call(scripts / "alignet", "report", "demo", "--out", "report.html")
        assert "Conserved modules" in (tmp_path / "report.html").read_text()
        call(scripts / "pip", "uninstall", "--yes", "alignet-neo4j")
        server.empty()
