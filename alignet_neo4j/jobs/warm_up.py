"""Do ahead what would otherwise slow a newcomer's first real jobs."""

import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from threading import Thread

from .. import jobs
from ..runtime.priority import give_way
from ..runtime.progress import Reporter

_PACKAGES = Path(__file__).resolve().parents[2]


def warm_up(reporter: Reporter, wait: bool) -> None:
    if os.environ.get("ALIGNET_WARM_UP") == "0":
        return
    if wait:
        with reporter.task("Preparing the engine"):
            jobs.kernels.compile_parts(jobs.kernels.PARTS)
        return
    Thread(target=jobs.kernels.compile_plain).start()
    with suppress(OSError):  # Refinement is then compiled when it is needed.
        _compile_when_idle("refine")


def _compile_when_idle(part: str) -> None:
    """In a process that ends by itself, after a few seconds of a core that nothing else wants."""
    path = os.pathsep.join(filter(None, [os.environ.get("PYTHONPATH"), str(_PACKAGES)]))
    child = subprocess.Popen(
        [sys.executable, "-P", "-m", f"{__package__}.kernels", part],
        env=os.environ | {"PYTHONPATH": path},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )
    child.returncode = 0  # It is meant to outlive this object: do not warn of that.
    give_way(child.pid)
