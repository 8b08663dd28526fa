"""Whole processes with the server up, beside HubAlign in the same run."""

import json
from pathlib import Path
from statistics import median

from .datasets import Pair, pair
from .peer import hubalign
from .running import ALIGNET, Cost, parser, scratch, show, timed

TARGETS = {"ce-sc": (3, 12, 3), "sc-hs": (10, 40, 12)}
JOBS = ("run", "align", "align --refine")
REPEATS = 3


def one_round(chosen: Pair) -> list[Cost]:
    """`run` starts from an empty database, and the others from its stored clusters."""
    align = [*ALIGNET, "align", *chosen.names, "--json", "--name"]
    costs = [timed(*ALIGNET, "run", *chosen.arguments, "--json"), timed(*align, "plain")]
    costs.append(timed(*align, "refined", "--refine"))
    for name in chosen.names:
        timed(*ALIGNET, "delete", "network", name, "--force")
    return costs


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("--hubalign", type=Path, help="the path of its program")
    given = arguments.parse_args()
    rows, phases = [], {}
    with scratch() as folder:
        first = one_round(pair(given.data, "ce-sc"))[0]
        for name, targets in TARGETS.items():
            chosen, peer = pair(given.data, name), None
            rounds = [one_round(chosen) for _ in range(REPEATS)]
            if given.hubalign:
                peer, result = hubalign(given.hubalign, chosen.networks, chosen.similarity, folder)
                ec = chosen.score(given.data, result)["ec"]
                rows.append(
                    [
                        name,
                        f"HubAlign (EC {ec:.3f})",
                        f"{peer.seconds:.1f}",
                        f"{peer.megabytes:.0f}",
                        "",
                        "",
                    ]
                )
            for job, costs, target in zip(JOBS, zip(*rounds, strict=True), targets, strict=True):
                seconds = median(cost.seconds for cost in costs)
                ratio = f"{peer.seconds / seconds:.1f}" if peer else ""
                rows.append(
                    [
                        name,
                        f"`{job}`",
                        f"{seconds:.1f}",
                        f"{costs[-1].megabytes:.0f}",
                        ratio,
                        target,
                    ]
                )
            ran, _, refined = (json.loads(cost.output)["timings"] for cost in rounds[-1])
            phases[name] = refined | ran
    show(f"Median of {REPEATS}", ["Pair", "Job", "Seconds", "MB", "Times faster", "Target"], rows)
    names = phases["ce-sc"]
    show(
        "Seconds per phase",
        ["", *names],
        ([p, *(f"{t[n]:.1f}" for n in names)] for p, t in phases.items()),
    )
    print(f"\nThe first `run` of ce-sc on a server that has just started: {first.seconds:.1f} s")


if __name__ == "__main__":
    main()
