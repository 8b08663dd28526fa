"""Run HubAlign, whose program the caller supplies."""

from pathlib import Path

from alignet_neo4j import ReadOptions
from alignet_neo4j.formats.networks import read_network
from alignet_neo4j.formats.scores import read_scores

from .running import Cost, timed


def hubalign(
    program: Path, networks: list[Path], similarity: Path, folder: Path
) -> tuple[Cost, Path]:
    """It takes no self-loops, and scores only for its proteins. Preparing those is not timed."""
    linked = []
    for name, path in zip(("one", "two"), networks, strict=True):
        rows = [line.split()[:2] for line in path.read_text().splitlines()]
        rows = [row for row in rows if len(set(row)) == 2]
        (folder / name).write_text("".join(f"{a}\t{b}\n" for a, b in rows))
        linked.append(read_network(folder / name, ReadOptions())[0].proteins)
    hits, _ = read_scores(similarity, ReadOptions(), *linked)
    rows = zip(linked[0].at(hits.first), linked[1].at(hits.second), hits.bitscores, strict=True)
    (folder / "scores").write_text("".join(f"{a}\t{b}\t{score}\n" for a, b, score in rows))
    settings = ["-l", 0.1, "-a", 0.7, "-d", 10, "-b", "scores"]
    return timed(
        program.resolve(), "one", "two", *settings, cwd=folder
    ), folder / "one-two.alignment"
