"""Set up a private Python environment beside this file, then use it.

python3 start.py demo                 run any alignet command
python3 start.py test [--data DIR]    run lint, type checks and tests; options go to pytest
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def call(*command: object, cwd: "Path | None" = None, advice: "str | None" = None) -> None:
    """Run a command, and stop if it fails."""
    status = subprocess.call([str(part) for part in command], cwd=cwd)
    if status:
        sys.exit(advice or status)


def install(extras: str) -> None:
    """Install the project, unless this pyproject.toml is installed already."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()[:16]
    done = ENVIRONMENT / f"installed-{digest}"
    if any(Path(f"{done}{known}").exists() for known in (extras, "[test]")):
        return
    print(f"Installing into {ENVIRONMENT} (once, about a minute)", file=sys.stderr)
    advice = "Could not make an environment. On Debian or Ubuntu: apt install python3-venv"
    call(sys.executable, "-m", "venv", ENVIRONMENT, advice=advice)
    call(PYTHON, "-m", "pip", "install", "--quiet", "--editable", f".{extras}", cwd=ROOT)
    Path(f"{done}{extras}").touch()


def test(options: "list[str]") -> None:
    install("[test]")
    for check in (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"]):
        call(PYTHON, "-m", *check, cwd=ROOT)
    call(PYTHON, "-m", "pytest", *options, cwd=ROOT)


def main(arguments: "list[str]") -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is run by whichever Python is there
        sys.exit("alignet needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        test(arguments[1:])
    else:
        install("")
        call(PYTHON, "-m", "alignet_neo4j", *arguments)


if __name__ == "__main__":
    main(sys.argv[1:])
