"""Start a scratch server, time processes and print tables."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from alignet_neo4j.server import ManagedServer

ALIGNET = [sys.executable, "-m", "alignet_neo4j"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def parser(description: str | None) -> argparse.ArgumentParser:
    arguments = argparse.ArgumentParser(description=description)
    arguments.add_argument("--data", type=lambda text: Path(text).resolve(), required=True)
    return arguments


@contextmanager
def scratch(start: bool = True) -> Iterator[Path]:
    """A folder, with a managed server of its own that every command then uses."""
    os.environ.pop("NEO4J_URI", None)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ALIGNET_HOME"] = str(Path(folder, "home"))
        server = ManagedServer()
        try:
            if start:
                server.start()
            yield Path(folder)
        finally:
            server.stop()


def timed(*command: object, cwd: Path | None = None) -> Cost:
    """Wall time and peak memory of a whole process, on Linux."""
    # A child inherits its parent's peak, so a small process stands between.
    measure = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True); "
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    start = time.perf_counter()
    output = subprocess.check_output(
        [sys.executable, "-Sc", measure, *map(str, command)], cwd=cwd, text=True
    )
    output, _, peak = output.rstrip().rpartition("\n")
    return Cost(time.perf_counter() - start, int(peak) / 1024, output)


def show(title: str, columns: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
    """Rows are printed as they come."""
    columns = list(columns)
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|{'---|' * len(columns)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
