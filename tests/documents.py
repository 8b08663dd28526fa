"""The docs' examples. Blocks of `sh` and `python` are run; those of `console` are only parsed."""

import os
import re
import subprocess
import sys
from pathlib import Path

from tests.harness import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page, *kinds):
    return re.findall(rf"^```({'|'.join(kinds)})\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def run_page(page, folder, env=None):
    """Its commands first, then its Python as one script. Returns what they print."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    env = os.environ | {"PATH": path} | (env or {})
    output = ""
    for kind, program in (("sh", ["bash", "-ec"]), ("python", [sys.executable, "-c"])):
        script = "".join(text for _, text in blocks(page, kind))
        done = subprocess.run(
            [*program, script], cwd=folder, env=env, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        output += done.stdout
    return output
