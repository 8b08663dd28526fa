"""A newcomer's first commands, on a fresh clone with fresh caches, beside HubAlign."""

import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

from alignet_neo4j.runtime.parallel import cores

from .datasets import Pair, pair
from .peer import hubalign
from .running import parser, scratch, show, timed

ROOT = Path(__file__).resolve().parents[1]
AIMS = {"run": 3, "align": 12, "align --refine": 3}
DEMO_AIM = 1.3
DOWNLOAD = (
    "from alignet_neo4j import Reporter; from alignet_neo4j.server import download, release; "
    "chosen = release.chosen_release(); "
    "download.ensure_jars(chosen.jars(), chosen.folder, Reporter())"
)


class Round(NamedTuple):
    """In seconds. `first` and `again` have an entry for each job of AIMS."""

    install: float
    download: float
    demo: float
    peer: float
    first: list[float]
    again: list[float]
    stolen: float
    """The share of the cores' time that a virtual machine's host gave to others."""


def fresh_machine(folder: Path) -> Path:
    """A clone of the last commit, for which nothing is installed, downloaded or compiled."""
    subprocess.run(["git", "clone", "--quiet", ROOT, folder], check=True)
    for name in ("PYTHONPATH", "PYTHONDONTWRITEBYTECODE", "NUMBA_CACHE_DIR", "ALIGNET_WARM_UP"):
        os.environ.pop(name, None)
    os.environ.update(ALIGNET_CACHE=str(folder / ".cache"), PIP_NO_CACHE_DIR="1")
    return folder


def all_jobs(clone: Path, chosen: Pair) -> list[float]:
    """The seconds of each job of AIMS, with no pause before any."""
    alignet = clone / ".venv/bin/alignet"
    align = [alignet, "align", *chosen.names, "--name"]
    jobs = [[alignet, "run", *chosen.arguments], [*align, "plain"], [*align, "refined", "--refine"]]
    seconds = [timed(*job).seconds for job in jobs]
    for name in chosen.names:
        timed(alignet, "delete", "network", name, "--force")
    return seconds


def install_and_download(clone: Path) -> tuple[float, float]:
    install = timed(sys.executable, clone / "start.py", "--version")
    download = timed(clone / ".venv/bin/python", "-P", "-c", DOWNLOAD)
    return install.seconds, download.seconds


def newcomer(chosen: Pair) -> tuple[float, list[float], list[float]]:
    """The seconds of `demo`, of the jobs straight after it, and of those jobs again."""
    with scratch(start=False) as folder:
        clone = fresh_machine(folder / "clone")
        demo = timed(sys.executable, clone / "start.py", "demo").seconds
        return demo, all_jobs(clone, chosen), all_jobs(clone, chosen)


def one_round(chosen: Pair, program: Path) -> Round:
    began, before = time.perf_counter(), psutil.cpu_times()
    with scratch(start=False) as folder:
        install, download = install_and_download(fresh_machine(folder / "clone"))
    demo, first, again = newcomer(chosen)
    with scratch(start=False) as folder:
        peer = hubalign(program, chosen.networks, chosen.similarity, folder)[0].seconds
    stolen = (psutil.cpu_times().steal - before.steal) / (time.perf_counter() - began)
    return Round(install, download, demo, peer, first, again, stolen / cores())


def with_range(ratios: list[float], digits: int) -> str:
    middle, low, high = (f"{pick(ratios):.{digits}f}" for pick in (median, min, max))
    return f"{middle} ({low} to {high})"


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--hubalign", type=Path, required=True, help="the path of its program")
    arguments.add_argument("--rounds", type=int, default=5)
    given = arguments.parse_args()
    chosen = pair(given.data, "ce-sc")
    rounds: list[Round] = []

    def measure() -> list[str]:
        rounds.append(one := one_round(chosen, given.hubalign))
        seconds = [one.install, one.download, one.demo, one.peer, *one.first, *one.again]
        return [*(f"{value:.1f}" for value in seconds), f"{one.stolen:.0%}"]

    again = [f"{job} again" for job in AIMS]
    show(
        "Seconds in each round",
        ["Install", "Download", "demo", "HubAlign", *AIMS, *again, "Stolen"],
        (measure() for _ in range(given.rounds)),
    )
    demos = [one.demo / (one.install + one.download) for one in rounds]
    show(
        "On a fresh machine: the median, and the range",
        ["Job", "Times install and download", "Aim"],
        [["`python3 start.py demo`", with_range(demos, 2), DEMO_AIM]],
    )
    show(
        "Times faster than HubAlign, on ce-sc",
        ["Job", "Straight after `demo`", "The second time", "Aim"],
        [
            [
                f"`{job}`",
                with_range([one.peer / one.first[i] for one in rounds], 1),
                with_range([one.peer / one.again[i] for one in rounds], 1),
                aim,
            ]
            for i, (job, aim) in enumerate(AIMS.items())
        ],
    )


if __name__ == "__main__":
    main()
