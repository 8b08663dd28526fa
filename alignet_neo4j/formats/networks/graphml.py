"""GraphML, through NetworkX, once the XML is known to be harmless."""

import re
import warnings
from xml.parsers import expat

from ...errors import InputError
from ..reading import Reading
from ..text.source import Source
from .attributed import read_networkx
from .builder import Builder

DEEPEST = 100
LARGEST = 300_000_000
"""Characters. NetworkX holds the whole document, at about ten times its size."""


def _checked(source: Source) -> str:
    """The text, if it is well-formed, declares no entity and names no node that it lacks."""
    parser = expat.ParserCreate()
    depth = size = 0
    nodes: set[str] = set()
    ends: dict[str, int] = {}

    def refuse(cause: str) -> InputError:
        return source.error(parser.CurrentLineNumber, cause)

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > DEEPEST:
            raise refuse(f"elements nest over {DEEPEST} deep.")
        if tag == "graph" and nodes:
            raise refuse("this is a second or nested graph. Export one flat network.")
        needed = {"node": ("id",), "edge": ("source", "target")}.get(tag, ())
        if not all(attributes.get(name) for name in needed):
            raise refuse(f"this {tag} lacks its {' or '.join(needed)}.")
        if tag == "node":
            nodes.add(attributes["id"])
        elif tag == "edge":
            ends.update((attributes[name], parser.CurrentLineNumber) for name in needed)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1

    def entity(*declaration: object) -> None:
        raise refuse("XML entities are not read, since they can expand without end.")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.EntityDeclHandler = entity
    lines = []
    try:
        for number, line in source.lines():
            lines.append(line + "\n")
            if (size := size + len(line) + 50) > LARGEST:
                raise source.error(number, "this is too large as GraphML. Give an edge list.")
            parser.Parse(lines[-1])
        parser.Parse("", True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        raise source.error(error.lineno, f"the XML is broken: {cause}.") from error
    for node in sorted(ends.keys() - nodes) if nodes else ():
        raise source.error(ends[node], f"an edge names the node {node!r}, which is not there.")
    return "".join(lines)


def read_graphml(reading: Reading, builder: Builder) -> None:
    import networkx

    # As text, an attribute that does not fit its type cannot spoil the file, nor "007" become 7.
    text = re.sub(r"""attr\.type=(["'])\w+\1""", 'attr.type="string"', _checked(reading.source))
    try:
        with warnings.catch_warnings(action="ignore"):
            graph = networkx.parse_graphml(text, force_multigraph=True)
    except (networkx.NetworkXError, SyntaxError, KeyError, ValueError, TypeError) as error:
        raise reading.source.error(0, f"this is no GraphML that can be read: {error}") from error
    read_networkx(graph, builder, all(re.fullmatch(r"n?-?\d+", node) for node in graph))
