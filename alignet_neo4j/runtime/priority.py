"""Let a process use only the time that others leave."""

from contextlib import suppress
from pathlib import Path

import psutil

_NICEST = 19
_IDLE = getattr(psutil, "IDLE_PRIORITY_CLASS", _NICEST)  # Windows has classes.


def give_way(pid: int) -> None:
    """The process must lead a session of its own."""
    with suppress(psutil.Error):
        psutil.Process(pid).nice(_IDLE)
    # Linux may share the cores between sessions first, whatever their processes' niceness.
    with suppress(OSError):
        Path(f"/proc/{pid}/autogroup").write_text(str(_NICEST))
