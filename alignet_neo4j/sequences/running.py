"""Run a search program so that it ends with this process, and sees no password."""

import os
import re
import shutil
import subprocess
from concurrent.futures import CancelledError
from contextlib import suppress
from contextvars import ContextVar
from pathlib import Path
from threading import Event

from ..errors import InputError
from ..runtime.aborting import on_abort

HOW_TO_GET = (
    "Install DIAMOND or BLAST+, so that `diamond` or `blastp` is on PATH: `apt install "
    "diamond-aligner`, `brew install diamond` or `conda install -c bioconda diamond`."
)
unwanted: ContextVar[Event] = ContextVar("unwanted")
"""Once that event is set, this thread's program is ended."""

_LOOK_SECONDS = 0.1


def run(folder: Path, program: str, *arguments: str) -> str:
    """Returns what it printed. Raises InputError if it fails."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith("NEO4J_")}
    environment["BLAST_USAGE_REPORT"] = "false"
    name = Path(program).name
    try:
        process = subprocess.Popen(
            [Path(shutil.which(program) or program).absolute(), *arguments],
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        )
    except OSError as error:
        raise InputError(f"Cannot run {name}: {error.strerror}. {HOW_TO_GET}") from error
    with process, on_abort(process.kill):
        try:
            output = _output_of(process).decode("utf-8", "replace")
        finally:
            process.kill()
    if process.returncode:
        last = " ".join(output.strip().splitlines()[-3:])
        raise InputError(f"{name} failed with status {process.returncode}: {last}")
    return output


def _output_of(process: "subprocess.Popen[bytes]") -> bytes:
    cancelled = unwanted.get(Event())
    while not cancelled.is_set():
        with suppress(subprocess.TimeoutExpired):
            return process.communicate(timeout=_LOOK_SECONDS)[0]
    raise CancelledError


def version_in(output: str) -> str:
    number = re.search(r"\d[\w.+]*", output)
    return number[0] if number else "unknown"
