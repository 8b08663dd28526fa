"""Bring files and tables into the graph."""

from collections.abc import Callable, Sequence
from dataclasses import replace as with_changes
from typing import Any, TypeVar

import numpy as np

from ..errors import InputError, NotFoundError
from ..formats.options import Input, ReadOptions
from ..formats.summary import ImportSummary
from ..graph.adhoc import run_query
from ..graph.catalog import changed_meanwhile
from . import loading
from .base import Base, check_name
from .recording import record_alignment
from .staging import Staging, origin, taken
from .workspace import Workspace

_Parsed = TypeVar("_Parsed")


class Importing(Base):
    """A `source` is a path, "-" or a DataFrame. `options` are the fields of ReadOptions.

    A file is read to its end before anything is written. `force` allows the loss of
    alignments, and of relationships that users attached.
    """

    def _import(
        self,
        parse: Callable[[Workspace], _Parsed],
        put: Callable[[Staging, _Parsed], ImportSummary],
        force: bool = False,
        meant: str | None = None,
    ) -> ImportSummary:
        with self._reading() as space, space.clock.phase("read", "Reading"):
            parsed = parse(space)
        with self._changing(force) as staging:
            for key, stamp in space.catalog.used.items():
                now = staging.catalog.datasets.get(key)
                if stamp is not None and (now is None or now.stamp != stamp):
                    raise changed_meanwhile()
            summary = put(staging, parsed)
            staging.check_losses(meant)
            staging.write()
        self._warn_of(summary)
        return summary

    def import_network(
        self,
        name: str,
        source: Input = None,
        *,
        query: str | None = None,
        replace: bool = False,
        force: bool = False,
        **options: Any,
    ) -> ImportSummary:
        """`source` may also be a NetworkX graph. `query` returns two ids, and perhaps a score."""
        from ..formats.networks import read_network

        check_name(name)
        if (source is None) == (query is None):
            raise InputError("Give a file or a query, and not both.")

        def refuse_taken(space: Workspace) -> None:
            stored = next((d for d in space.catalog.all("network") if d["name"] == name), None)
            if stored and not replace:
                raise taken(stored)

        def parse(space: Workspace) -> Any:
            refuse_taken(space)
            if query is None:
                return read_network(source, ReadOptions(**options))
            table = loading.edge_table(*run_query(self._database, query, {}, False, 0))
            return read_network(table, with_changes(ReadOptions(**options), format="edges"))

        def put(staging: Staging, parsed: Any) -> ImportSummary:
            refuse_taken(staging)
            summary: ImportSummary = parsed[1]
            staging.put_network(name, parsed[0], **origin(summary))
            return summary

        return self._import(parse, put, force)

    def import_similarity(
        self, first: str, second: str, source: Input, *, replace: bool = False, **options: Any
    ) -> ImportSummary:
        """Bit scores between two networks; with the same name twice, within one."""
        from ..formats.scores import read_scores

        def parse(space: Workspace) -> Any:
            other = None if first == second else space.proteins(second)
            return read_scores(source, ReadOptions(**options), space.proteins(first), other)

        return self._import(
            parse, lambda s, read: loading.load_hits(s, first, second, read, replace)
        )

    def import_go(
        self, network: str, source: Input, *, replace: bool = False, **options: Any
    ) -> ImportSummary:
        from ..formats.annotations import read_annotations

        def parse(space: Workspace) -> Any:
            taxon = space.catalog.network(network).get("taxon")
            return read_annotations(source, ReadOptions(**options), space.proteins(network), taxon)

        return self._import(
            parse, lambda s, read: loading.load_annotations(s, network, read, replace)
        )

    def import_sequences(
        self, network: str, source: Input, *, replace: bool = False, **options: Any
    ) -> ImportSummary:
        """`align` and `cluster` then compute the bit scores that are missing."""
        from ..formats.fasta import read_sequences

        def parse(space: Workspace) -> Any:
            taxon = space.catalog.network(network).get("taxon")
            return read_sequences(source, ReadOptions(**options), space.proteins(network), taxon)

        return self._import(
            parse, lambda s, read: loading.load_sequences(s, network, read, replace)
        )

    def import_ontology(
        self, source: Input, *, replace: bool = False, **options: Any
    ) -> ImportSummary:
        """Stored annotations follow its alt_id and replaced_by, and so do later ones."""
        from ..formats.obo import read_ontology

        return self._import(
            lambda space: read_ontology(source, ReadOptions(**options)),
            lambda staging, read: loading.load_ontology(staging, *read, replace),
        )

    def import_complexes(
        self,
        network: str,
        source: Input,
        *,
        functions: Input = None,
        functions_from_go: bool = False,
        replace: bool = False,
        force: bool = False,
        **options: Any,
    ) -> ImportSummary:
        """`functions` lists FunCat or GO ids for each complex, or for each protein."""
        from ..formats.complexes import read_complexes, with_functions_of_members

        def parse(space: Workspace) -> Any:
            taxon, proteins = space.catalog.network(network).get("taxon"), space.proteins(network)
            found, summary = read_complexes(
                source, ReadOptions(**options), proteins, taxon, functions
            )
            if not functions_from_go:
                return found, summary
            if (annotations := space.annotations(network)) is None:
                raise NotFoundError(f"{network!r} has no annotations yet: `alignet import go`.")
            return with_functions_of_members(found, annotations), summary

        return self._import(
            parse, lambda s, read: loading.load_complexes(s, network, read, replace), force
        )

    def import_alignment(
        self,
        name: str,
        first: str,
        second: str,
        source: Input,
        *,
        nodes: Sequence[Input] = (),
        replace: bool = False,
        **options: Any,
    ) -> ImportSummary:
        """Another aligner's result. For SPINAL, `nodes` are the two files that it aligned."""
        from ..engine.solution import Solution
        from ..formats.alignments import read_alignment

        check_name(name)

        def parse(space: Workspace) -> Any:
            networks = [space.proteins(first), space.proteins(second)]
            return read_alignment(source, ReadOptions(**options), networks, nodes)

        def put(staging: Staging, parsed: Any) -> ImportSummary:
            summary: ImportSummary = parsed[2]
            if (stored := staging.catalog.find("alignment", name)) and not replace:
                raise taken(stored)
            sides = [(first, parsed[0]), (second, parsed[1])]
            sides.sort(key=lambda side: staging.catalog.network(side[0])["proteins"])
            (small, u), (large, v) = sides
            mate = np.full(staging.catalog.network(small)["proteins"], -1, np.int32)
            mate[u], none = v, np.zeros_like(mate)
            solution = Solution(mate, none, (none, none))
            record_alignment(staging, name, small, large, solution, None, file=summary.file)
            return summary

        return self._import(parse, put, meant=name)
