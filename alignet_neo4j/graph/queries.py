"""Load the queries in cypher/."""

import re
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel has the folder inside the package; a checkout has it beside.
FOLDER = _PACKAGE / "cypher" if (_PACKAGE / "cypher").is_dir() else _PACKAGE.parent / "cypher"


@cache
def cypher(name: str) -> str:
    """The text of cypher/NAME.cypher."""
    return (FOLDER / f"{name}.cypher").read_text("utf-8")


def with_radius(name: str, radius: int | None) -> str:
    """A search with another radius, or without one."""
    return cypher(name).replace("*0..2]", "*0..]" if radius is None else f"*0..{radius:d}]")


def statements(name: str) -> list[str]:
    """The statements of a script, without its comments."""
    text = re.sub(r"^//.*$", "", cypher(name), flags=re.M)
    return [statement.strip() for statement in text.split(";") if statement.strip()]
