"""Set up a private Python environment beside this file, then use it.

python3 start.py demo                 run any alignet command
python3 start.py test [--data=DIR]    run lint, type checks and tests; options go to pytest
python3 start.py test-servers         run the integration tests on other servers
"""

import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

if sys.version_info < (3, 11):  # noqa: UP036 - this file is run by whichever Python is there
    sys.exit("alignet needs Python 3.11 or later.")

from tools import environment
from tools.environment import MODULE, PYTHON, ROOT, call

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


def uses_the_managed_server(arguments: "list[str]") -> bool:
    """Only for the commands that a newcomer begins with."""
    if arguments[:1] not in (["demo"], ["run"], ["fetch"]) or os.environ.get("NEO4J_URI"):
        return False
    return not any(word.startswith(("--uri", "--help", "-h")) for word in arguments)


def run_command(arguments: "list[str]", no_bytecode: bool) -> None:
    if not environment.is_installed():
        status = None
        if not uses_the_managed_server(arguments):
            environment.install()
        elif arguments[0] == "demo":
            status = environment.install_around_the_demo(arguments)
        else:
            environment.install_with_a_head_start(compile_engine=arguments[0] == "run")
        if no_bytecode:
            environment.compile_when_idle()
        if status is not None:
            sys.exit(status)
    command = [*MODULE, "alignet_neo4j", *arguments]
    if os.name != "nt":
        os.execv(command[0], command)  # So that it hears Ctrl-C alone.
    call(*command)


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


def install_for_tests() -> None:
    if not environment.is_installed("[test]"):
        environment.install("[test]")


def main(arguments: "list[str]") -> None:
    # Without bytecode, each start of Python compiles the libraries again.
    no_bytecode = os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if arguments[:1] not in (["test"], ["test-servers"]):
        return run_command(arguments, bool(no_bytecode))
    with ThreadPoolExecutor() as pool:
        installing = pool.submit(install_for_tests)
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
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
