"""What the graph holds: its datasets, each with the stamp that marks its data.

Data under a stamp never changes. A new version of a dataset gets a new stamp.
"""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from ..errors import ConflictError, DatabaseError, NotFoundError
from .database import Database, Row
from .queries import cypher

FORMAT_VERSION = 1
TERMS = 0
"""The stamp of GO terms, which all datasets share."""

_Answer = TypeVar("_Answer")


def dataset_key(kind: str, *names: str) -> str:
    return json.dumps([kind, *names], ensure_ascii=False)


@dataclass(frozen=True)
class Dataset:
    """The properties of a dataset's node."""

    properties: Row

    def __getitem__(self, name: str) -> Any:
        return self.properties[name]

    def get(self, name: str) -> Any:
        return self.properties.get(name)

    @property
    def key(self) -> str:
        return str(self["key"])

    @property
    def kind(self) -> str:
        return str(self["kind"])

    @property
    def stamp(self) -> int:
        return int(self["alignet"])

    @property
    def networks(self) -> list[str]:
        """The networks that it belongs to. Its relationships start in the first."""
        return list(self["networks"])

    def __str__(self) -> str:
        if self.kind in ("network", "alignment"):
            return f"{self.kind} {self['name']!r}"
        what = {"similarity": "bit scores", "go": "GO annotations"}.get(self.kind, self.kind)
        owners = " and ".join(map(repr, dict.fromkeys(self.networks)))
        return f"the {what} of {owners}" if owners else f"the {what}"


class Catalog:
    """The datasets as they were at one moment."""

    def __init__(self, database: Database) -> None:
        nodes = database.read(cypher("store/catalog"))[0]["nodes"]
        graph: Row = next((node for node in nodes if node["key"] == "graph"), {})
        if graph.get("format_version", FORMAT_VERSION) > FORMAT_VERSION:
            raise DatabaseError(
                f"The graph has format version {graph['format_version']}, and this release of "
                f"alignet reads up to version {FORMAT_VERSION}. Upgrade alignet-neo4j."
            )
        self.stamp: int = graph.get("stamp", 0)
        self.leftovers: list[Row] = [node for node in nodes if node.get("kind") == "leftover"]
        self.datasets = {node["key"]: Dataset(node) for node in nodes if "alignet" in node}
        self.used: dict[str, int | None] = {}

    def all(self, kind: str) -> list[Dataset]:
        return [dataset for _, dataset in sorted(self.datasets.items()) if dataset.kind == kind]

    def find(self, kind: str, *names: str) -> Dataset | None:
        key = dataset_key(kind, *(sorted(names) if kind == "similarity" else names))
        found = self.datasets.get(key)
        self.used[key] = found.stamp if found else None
        return found

    def disturbed(self, database: Database) -> bool:
        """Whether anything may have been written since."""
        return bool(self.leftovers) or Catalog(database).stamp != self.stamp

    def depend_on_all(self) -> None:
        """For a query that finds its datasets by itself."""
        stable = (d for d in self.datasets.values() if d.kind not in ("clusters", "fc_max"))
        self.used |= {dataset.key: dataset.stamp for dataset in stable}

    def network(self, name: str) -> Dataset:
        return self._named("network", name)

    def alignment(self, name: str) -> Dataset:
        return self._named("alignment", name)

    def _named(self, kind: str, name: str) -> Dataset:
        if found := self.find(kind, name):
            return found
        known = ", ".join(repr(dataset["name"]) for dataset in self.all(kind)) or "none yet"
        raise NotFoundError(f"There is no {kind} named {name!r}. The database has: {known}.")


@contextmanager
def reading(database: Database) -> Iterator[Catalog]:
    """Read without a lock: what was read is right if its stamps are still current afterwards."""
    catalog = Catalog(database)
    yield catalog
    now = Catalog(database).datasets
    if any((now[key].stamp if key in now else None) != was for key, was in catalog.used.items()):
        raise changed_meanwhile()


def steadily(database: Database, before: Catalog, ask: Callable[[], _Answer]) -> _Answer:
    """The answer to a traversal, which a write at the same nodes can lead astray.

    If another command may have been writing, an answer counts once it comes twice in a row.
    """
    answers: list[_Answer] = []
    for attempt in range(5):
        try:
            answers.append(ask())
        except DatabaseError:
            if attempt == 4 or not before.disturbed(database):
                raise
        else:
            if answers[-2:-1] == answers[-1:] or not before.disturbed(database):
                return answers[-1]
    raise changed_meanwhile()


def changed_meanwhile() -> ConflictError:
    return ConflictError(
        "The database is busy: another command changed the data that this one was using. "
        "Run it again."
    )
