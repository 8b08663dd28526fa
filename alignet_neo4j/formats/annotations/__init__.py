"""Read annotations from any of their formats."""

from dataclasses import dataclass

import numpy as np

from ...tables import Annotations, Proteins
from ..detect import ANNOTATIONS, NETWORK, choose_format, wrong_kind
from ..ids.coverage import count_unmatched, report_matches
from ..ids.id_map import with_id_map
from ..ids.resolver import Resolver, gene_names
from ..options import Input, ReadOptions
from ..reading import Reading, read_one_species
from ..summary import ImportSummary
from ..text.source import open_source
from .collector import Collector
from .gaf import read_gaf, read_gpad
from .gene2go import read_gene2go
from .lists import read_list
from .uniprot import read_uniprot

_READERS = {"gaf": read_gaf, "gpad": read_gpad, "gene2go": read_gene2go, "uniprot": read_uniprot}


@dataclass(frozen=True)
class AnnotationFile:
    annotations: Annotations
    term_names: dict[str, str]
    namespaces: dict[str, str]
    gene_names: dict[int, str]
    summary: ImportSummary


def read_annotations(
    given: Input, options: ReadOptions, proteins: Proteins, taxon: list[str] | None = None
) -> AnnotationFile:
    """`taxon` is the network's, which is preferred in a file of many species."""
    mapping = ImportSummary("", "")
    (proteins,) = with_id_map([proteins], options.id_map, mapping)
    resolver = Resolver(proteins)

    def read(reading: Reading) -> Collector:
        collector = Collector(reading)
        if reading.summary.format == "terms":
            read_list(reading, collector, resolver.knows)
        else:
            _READERS[reading.summary.format](reading, collector)
        return collector

    with open_source(given, options) as source:
        kind = choose_format(source, options, ANNOTATIONS)
        reading, found = read_one_species(source, options, kind.name, kind.published, read, taxon)
    summary = reading.summary.with_remarks_of(mapping)
    found.check_filters()
    if not found.terms:
        raise reading.nothing_left("annotations of proteins")
    distinct = set(found.terms)
    if not options.format and 2 * len(distinct & set(proteins.ids)) > len(distinct):
        raise wrong_kind(source, "pairs of proteins, not terms", NETWORK)
    matches = resolver.match(found.entities)
    report_matches(reading, [entity.id for entity in found.entities], matches, [proteins])
    owner = np.asarray(found.owner)
    count_unmatched(reading, matches, np.bincount(owner, minlength=len(matches)).tolist())
    position = np.array([match.position for match in matches], np.int32)[owner]
    kept = np.flatnonzero(position >= 0)
    annotations = Annotations.merged(position[kept], [found.terms[i] for i in kept.tolist()])
    summary.merged["repeated annotations"] = len(kept) - len(annotations.term)
    summary.counts = {
        "annotations": len(annotations.term),
        "proteins": len(np.unique(annotations.protein)),
        "terms": len(annotations.terms),
    }
    names = gene_names(found.entities, matches)
    return AnnotationFile(annotations, found.names, found.namespaces, names, summary)
