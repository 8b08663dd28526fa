"""Set up a private Python environment beside this file, then use it.

python3 start.py demo                 run any alignet command
python3 start.py test [--data=DIR]    run lint, type checks and tests; options go to pytest
python3 start.py test-servers         run the integration tests on other servers
"""

import hashlib
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PROGRAMS = {
    "diamond": "diamond-aligner",
    "blastp": "ncbi-blast+",
    "chromium": "chromium",
    "git": "git",
}
"""What the tests run, and its package on Debian."""
TWO_WORKERS = ["--numprocesses=2", "--dist=loadgroup", "--no-loadscope-reorder"]
OTHER_SERVERS = [
    ["--neo4j=2026.08", "--cypher=25"],
    ["--neo4j=2026.08", "--cypher=5", "-k", "not managed_server"],  # Those start their own.
    ["--neo4j=5.26", "--routing", "-k", "not managed_server"],
]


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
    # Compiling every file is half of pip's time. Python compiles those that it needs.
    lazily = [] if os.environ.get("PYTHONDONTWRITEBYTECODE") else ["--no-compile"]
    call(PYTHON, "-m", "pip", "install", "--quiet", *lazily, "--editable", f".{extras}", cwd=ROOT)
    call(PYTHON, "-m", "compileall", "-q", ROOT / "alignet_neo4j")
    Path(f"{done}{extras}").touch()


def install_programs() -> None:
    packages = [package for program, package in PROGRAMS.items() if not shutil.which(program)]
    if not packages:
        return
    advice = f"The tests need these programs on PATH: {', '.join(PROGRAMS)}."
    if not shutil.which("apt-get"):
        sys.exit(advice)
    print(f"Installing {', '.join(packages)} with apt", file=sys.stderr)
    apt = ["sudo"] * bool(os.geteuid()) + [
        "env",
        "DEBIAN_FRONTEND=noninteractive",
        "apt-get",
        "-qq",
    ]
    subprocess.call([*apt, "update"])  # One dead source is no reason to stop.
    call(*apt, "install", "-y", "--no-install-recommends", *packages, advice=advice)


def main(arguments: "list[str]") -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is run by whichever Python is there
        sys.exit("alignet needs Python 3.11 or later.")
    if arguments[:1] not in (["test"], ["test-servers"]):
        install("")
        command = [str(PYTHON), "-m", "alignet_neo4j", *arguments]
        if os.name != "nt":
            os.execv(PYTHON, command)  # So that it hears Ctrl-C alone.
        return call(*command)
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # The tests start Python a hundred times.
    with ThreadPoolExecutor() as pool:
        installing = pool.submit(install, "[test]")
        install_programs()
        installing.result()
    pytest = [PYTHON, "-m", "pytest", *TWO_WORKERS, *arguments[1:]]
    if arguments[0] == "test-servers":
        for server in OTHER_SERVERS:
            call(*pytest, "tests/integration", *server, cwd=ROOT)
        return None
    call(PYTHON, "-m", "ruff", "check", cwd=ROOT)
    call(PYTHON, "-m", "ruff", "format", "--check", cwd=ROOT)
    with ThreadPoolExecutor() as pool:  # mypy runs while the tests wait for their servers.
        typing = pool.submit(call, PYTHON, "-m", "mypy", cwd=ROOT, advice="mypy failed: see above.")
        call(*pytest, cwd=ROOT)
        return typing.result()


if __name__ == "__main__":
    main(sys.argv[1:])
