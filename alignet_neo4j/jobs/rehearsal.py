"""Have a new server's Java compile what a large job runs, by a job that is never stored."""

from contextlib import suppress

from ..errors import ConflictError
from ..formats.annotations import read_annotations
from ..formats.networks import read_network
from ..formats.options import ReadOptions
from ..formats.scores import read_scores
from ..model.settings import Settings
from ..model.simulation import simulate
from ..store import annotations, networks, similarity
from ..store.access import Store
from ..store.change import Change
from .methods.alignet import clustered

# Java compiles what has run some thousand times, which takes networks of about this size.
PROTEINS, INTERACTIONS, HITS = (1_500, 3_000), (4_000, 30_000), 8_000

_NAMES = "warm-up-a", "warm-up-b"


class _Rehearsed(Exception):
    """Ends a change without publishing it."""


def rehearse(store: Store) -> None:
    """Write and cluster as `run` does, unless the database is in use.

    This is a change that fails: no reader ever sees it, and if this process is killed, the next
    writer clears it.
    """
    if store.snapshot().datasets:
        return
    with suppress(_Rehearsed, ConflictError), store.changing(patience=0) as change:
        _put_simulation(change)
        clustered(change, *_NAMES, Settings().cluster_size)
        change.write_all()
        raise _Rehearsed


def _put_simulation(change: Change) -> None:
    data, options = simulate(PROTEINS, INTERACTIONS, HITS), ReadOptions()
    proteins = []
    for name, links, terms in zip(
        _NAMES, (data.network1, data.network2), (data.go1, data.go2), strict=True
    ):
        network, _ = read_network(links, options)
        networks.put(change, name, network)
        annotations.put(
            change, name, read_annotations(terms, options, network.proteins).annotations
        )
        proteins.append(network.proteins)
    similarity.put(change, *_NAMES, read_scores(data.similarity, options, *proteins)[0])
