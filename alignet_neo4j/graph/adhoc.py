"""Run the user's own Cypher."""

from typing import Any

from neo4j.graph import Node, Path, Relationship
from neo4j.spatial import Point

from .database import Database


def plain(value: Any) -> Any:
    """A value from Neo4j, made of what JSON has."""
    if isinstance(value, Node):
        return plain(dict(value))
    if isinstance(value, Relationship):
        return {"type": value.type, **plain(dict(value))}
    if isinstance(value, Path):
        steps = zip(value.relationships, value.nodes[1:], strict=True)
        return [plain(value.start_node), *(plain(part) for step in steps for part in step)]
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | Point):
        return [plain(item) for item in value]
    if isinstance(value, bytes | bytearray):
        return value.hex()
    return value if value is None or isinstance(value, str | int | float) else str(value)


def run_query(
    database: Database, text: str, parameters: dict[str, Any], write: bool, timeout: float
) -> tuple[list[str], list[list[Any]]]:
    """The columns and rows of a query. It runs once: only its author knows if a retry is safe."""
    with database.translated(), database.session(write=write) as session:
        result = session.run(database.tagged(text, timeout), parameters)
        return list(result.keys()), [[plain(value) for value in record] for record in result]
