"""List and delete."""

from contextlib import suppress
from typing import TYPE_CHECKING, Any

from ..errors import ConflictError, DatabaseError
from ..graph.catalog import Catalog, Dataset
from .base import Base
from .recording import stored_alignment
from .results import Alignment, frame

if TYPE_CHECKING:
    from pandas import DataFrame


class Housekeeping(Base):
    def _clear_leftovers(self) -> Catalog:
        """Clear what a killed command left, unless a live one is writing or we may not."""
        catalog = Catalog(self._database)
        if catalog.leftovers:
            with suppress(ConflictError, DatabaseError), self._changing(patience=0) as staging:
                catalog = staging.catalog
        return catalog


def _table(datasets: list[Dataset], *names: str, **more: list[Any]) -> "DataFrame":
    return frame({name: [dataset.get(name) for dataset in datasets] for name in names} | more)


def _networks(catalog: Catalog) -> "DataFrame":
    stored = catalog.all("network")

    def counts(kind: str, key: str) -> list[int]:
        found = (catalog.find(kind, network["name"]) for network in stored)
        return [dataset[key] if dataset else 0 for dataset in found]

    return _table(
        stored,
        *("name", "proteins", "interactions"),
        annotations=counts("go", "annotations"),
        sequences=counts("sequences", "sequences"),
        complexes=counts("complexes", "complexes"),
        cluster_members=counts("clusters", "members"),
    )


class Managing(Housekeeping):
    def contents(self) -> dict[str, "DataFrame"]:
        """Tables of the `networks`, `similarity`, `ontology` and `alignments`, as of one moment."""
        catalog = self._clear_leftovers()
        tables = catalog.all("similarity")
        ends = {f"network{i + 1}": [table.networks[i] for table in tables] for i in (0, 1)}
        about = _table(tables, "pairs", "file", "program", "version", "settings")
        measures = ("pairs", "ec", "s3", "fc", "stale", "created")
        return {
            "networks": _networks(catalog),
            "similarity": frame(ends).join(about),
            "ontology": _table(catalog.all("ontology"), "terms", "links", "version", "file"),
            "alignments": _table(catalog.all("alignment"), "name", "source", "target", *measures),
        }

    def networks(self) -> "DataFrame":
        return self.contents()["networks"]

    def alignments(self) -> "DataFrame":
        return self.contents()["alignments"]

    def alignment(self, name: str) -> Alignment:
        with self._reading() as space:
            return stored_alignment(space, name)

    def delete_network(self, name: str, *, force: bool = False) -> None:
        """With all that belongs to it. Its alignments, and users' relationships, need `force`."""
        with self._changing(force) as staging:
            staging.change.retire(staging.catalog.network(name))
            staging.change.check_losses()

    def delete_alignment(self, name: str, *, force: bool = False) -> None:
        with self._changing(force) as staging:
            staging.change.retire(staging.catalog.alignment(name))
            staging.change.check_losses(name)
