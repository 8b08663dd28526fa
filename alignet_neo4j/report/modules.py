"""Lay out the largest conserved modules: two networks side by side, with their pairs linked."""

import heapq
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np

MODULES = 4
MOST_PAIRS = 14
WIDTH = 920

_Place = tuple[float, float]


@dataclass(frozen=True)
class Drawing:
    number: int
    pairs: int
    conserved: int
    proteins: list[tuple[str, _Place, dict[str, str]]]
    """The side, the place and the attributes of each."""
    links: list[tuple[str, _Place, _Place]]
    """pair, conserved or lone, and the two ends."""


def _core(conserved: Any, merit: dict[int, float]) -> list[int]:
    """A connected part: it grows by the pair most tied to it, a sequence hit counting as a tie."""
    first = max(merit, key=lambda pair: (merit[pair] > 0, conserved.degree(pair), -pair))
    chosen: list[int] = []
    ties: dict[int, int] = defaultdict(int)
    waiting = [(0.0, first)]
    while waiting and len(chosen) < MOST_PAIRS:
        pair = heapq.heappop(waiting)[1]
        if pair not in chosen:
            chosen.append(pair)
            for other in conserved[pair]:
                ties[other] += 1
                heapq.heappush(waiting, (-min(ties[other], 2) - merit[other], other))
    return chosen


def _places(shape: Any) -> dict[int, _Place]:
    """Each pair has a height of its own, so that neither links nor names overlap."""
    layout = nx.kamada_kawai_layout(shape)
    xy = np.array(list(layout.values()))
    x = (xy[:, 0] - xy[:, 0].min()) / np.ptp(xy[:, 0]) if np.ptp(xy[:, 0]) > 1e-6 else xy[:, 0] * 0
    y = xy[:, 1].argsort(kind="stable").argsort()
    return {pair: (round(140 + 250 * x[i]), 50 + 23 * int(y[i])) for i, pair in enumerate(layout)}


def drawings(graph: Any) -> list[Drawing]:
    """`graph` is an alignment as `to_networkx` gives it."""
    conserved = nx.Graph()
    members: dict[int, dict[int, dict[str, Any]]] = defaultdict(dict)
    for u, v, data in graph.edges(data=True):
        if data.get("module", MODULES + 1) <= MODULES:
            members[data["module"]][int(u[6:])] = data
        elif data.get("is_conserved") and u.startswith("source"):
            conserved.add_edge(int(u[6:]), int(v[6:]))
    results = []
    for number, pairs in sorted(members.items()):
        merit = {pair: 1.5 * bool(data.get("bitscore")) for pair, data in pairs.items()}
        places = _places(conserved.subgraph(_core(conserved, merit)))
        at = {f"source{pair}": place for pair, place in places.items()}
        at |= {f"target{pair}": (x + WIDTH // 2 - 70, y) for pair, (x, y) in places.items()}
        links = [
            (
                "pair" if "origin" in data else "conserved" if data["is_conserved"] else "lone",
                at[u],
                at[v],
            )
            for u, v, data in graph.subgraph(at).edges(data=True)
        ]
        proteins = [(node[:6], place, graph.nodes[node]) for node, place in at.items()]
        total = sum(data["conserved"] for data in pairs.values()) // 2
        results.append(Drawing(number, len(pairs), total, proteins, sorted(links, reverse=True)))
    return results
