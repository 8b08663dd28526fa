"""Read an ontology from OBO, through obonet."""

from collections.abc import Iterator

from ..tables import Ontology, Term
from .detect import ONTOLOGY, choose_format
from .options import Input, ReadOptions
from .reading import Reading, id_fault
from .summary import ImportSummary
from .text.source import open_source

MOST_LINES = 5_000_000
_LINKS = ("is_a", "part_of")

_TAGS = ("[", "id:", "name:", "namespace:", "alt_id:", "is_a:", "relationship:", "is_obsolete:")
_TAGS_USED = (*_TAGS, "replaced_by:", "format-version:", "data-version:", "default-namespace:")


def _lines(reading: Reading, at: list[int]) -> Iterator[str]:
    """The lines that matter, with a blank one before each stanza and no other."""
    yield "ontology: any\n"
    lacks_id = 0
    for at[0], text in reading.source.lines():
        text = text.strip()
        if at[0] > MOST_LINES:
            raise reading.source.error(at[0], f"the limit is {MOST_LINES:,} lines.")
        if text.startswith("["):
            if lacks_id:
                break
            lacks_id = at[0]
            yield "\n"
        elif text.startswith("id:"):
            if fault := id_fault(text[3:].strip()):
                raise reading.source.error(at[0], f"{fault}.")
            lacks_id = 0
        elif text and not text.startswith("!") and ":" not in text:
            raise reading.source.error(at[0], f"{text[:40]!r} is no `tag: value`.")
        if text.startswith(_TAGS_USED):
            yield text[:2000] + "\n"
    if lacks_id:
        raise reading.source.error(lacks_id, "this stanza has no id.")


def read_ontology(given: Input, options: ReadOptions) -> tuple[Ontology, ImportSummary]:
    import obonet

    with open_source(given, options) as source:
        choose_format(source, options, ONTOLOGY)
        reading, at = Reading(source, options, "obo", True, []), [0]
        try:
            graph = obonet.read_obo(_lines(reading, at), ignore_obsolete=False)
        except (ValueError, KeyError, AttributeError) as error:
            raise source.error(
                at[0], f"the OBO is broken at or before this line: {error}"
            ) from error
    defined = {term: data for term, data in graph.nodes(data=True) if data}
    if not defined:
        raise reading.nothing_left("terms")
    default = "".join(graph.graph.get("default-namespace", [])[:1])
    terms = [
        Term(
            term,
            data.get("name"),
            data.get("namespace", default) or None,
            data.get("is_obsolete") == "true",
            data.get("alt_id", []),
            data.get("replaced_by", []),
        )
        for term, data in sorted(defined.items())
    ]
    links = {(u, v, kind.upper()) for u, v, kind in graph.edges(keys=True) if kind in _LINKS}
    kept = sorted(link for link in links if link[1] in defined)
    summary = reading.summary
    summary.rows = len(terms)
    reading.leave_out("links to a term that the file lacks", len(links) - len(kept))
    reading.leave_out("links other than is_a and part_of", graph.number_of_edges() - len(links))
    summary.counts = {"terms": len(terms), "links": len(kept)}
    return Ontology(terms, kept, graph.graph.get("data-version")), summary
