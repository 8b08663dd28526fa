"""Do ahead what would otherwise slow a newcomer's first real jobs."""

import os
import subprocess
import sys
from contextlib import suppress
from functools import partial
from pathlib import Path
from threading import Thread

from ..runtime.parallel import meanwhile
from ..runtime.priority import give_way
from ..runtime.progress import Reporter
from ..store.access import Store
from .kernels import PARTS, compile_parts, compile_plain
from .rehearsal import rehearse

_PACKAGES = Path(__file__).resolve().parents[2]
_REHEARSED = "warmed-up"


def warm_up(store: Store, home: Path | None, wait: bool) -> None:
    """`home` is the managed server's, and remembers its rehearsal. Any other is left alone."""
    if os.environ.get("ALIGNET_WARM_UP") == "0":
        return
    if wait:
        with meanwhile(partial(compile_parts, PARTS)):
            _rehearse_once(store, home)
        return
    Thread(target=compile_plain).start()
    with suppress(OSError):  # Refinement is then compiled when it is needed.
        _compile_when_idle("refine")
    _rehearse_once(store, home)


def _rehearse_once(store: Store, home: Path | None) -> None:
    if home and not (home / _REHEARSED).exists():
        with store.reporter.task("Warming up, once"):
            rehearse(Store(store.database, Reporter()))
        (home / _REHEARSED).touch()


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
