"""The named queries in cypher/library, and what their comments say."""

import re
from dataclasses import dataclass

from .queries import FOLDER, cypher


@dataclass(frozen=True)
class NamedQuery:
    name: str
    description: str
    text: str
    defaults: dict[str, int | None]
    """Each parameter. One with a default is a number, and the others are text."""


def library() -> dict[str, NamedQuery]:
    queries = {}
    for name in sorted(path.stem for path in (FOLDER / "library").glob("*.cypher")):
        text = cypher(f"library/{name}")
        declared = re.findall(r"^// \$(\w+)(?: = (\d+))?:", text, re.M)
        defaults = {key: int(value) if value else None for key, value in declared}
        queries[name] = NamedQuery(name, text.splitlines()[0][3:], text, defaults)
    return queries
