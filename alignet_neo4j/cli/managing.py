"""query, list and delete."""

import json
import re
from typing import Annotated, Any

from typer import Argument, BadParameter, Option, Typer

from . import text
from .options import Force, Out, with_options
from .session import Session

app = Typer()
delete = Typer(no_args_is_help=True, help="Delete a network or an alignment.")

_NOT_TEXT = re.compile(r'-?(0|[1-9]\d{0,17})(\.\d+)?|true|false|null|[\["{].*', re.S)


def _value(given: str) -> Any:
    """JSON where it plainly is. Ids such as 007 and 1e5 stay text."""
    try:
        return json.loads(given) if _NOT_TEXT.fullmatch(given) else given
    except (ValueError, RecursionError):
        return given


@app.command()
@with_options()
def query(
    session: Session,
    name_or_cypher: Annotated[str | None, Argument()] = None,
    param: Annotated[list[str] | None, Option(metavar="KEY=VALUE", help="A parameter.")] = None,
    write: Annotated[bool, Option("--write", help="Allow the query to write.")] = False,
    timeout: Annotated[float, Option(min=0, help="In seconds; 0 is none.")] = 60.0,
    show: Annotated[bool, Option("--show", help="Print a named query's text instead.")] = False,
    out: Out = None,
) -> None:
    """Run a named query or Cypher text. Alone, it lists the named queries."""
    from ..api import queries
    from ..api.results import records

    known = queries()
    named = known[known["name"] == name_or_cypher]
    if name_or_cypher is None:
        listing = text.table(known[["name", "parameters", "description"]])
        return session.show({"rows": records(known)}, listing)
    if show:
        if named.empty:
            raise BadParameter("--show takes the name of a query")
        return session.show({"rows": records(named)}, named["text"])
    if not all("=" in pair for pair in param or []):
        raise BadParameter("--param takes KEY=VALUE")
    given = dict(pair.split("=", 1) for pair in param or [])
    values = {key: value if len(named) else _value(value) for key, value in given.items()}
    session.check(out)
    table = session.db.query(name_or_cypher, values, write=write, timeout=timeout)
    session.save(table, out)
    if not len(table) and (numbers := [k for k, v in values.items() if isinstance(v, int | float)]):
        quoted = f"""{numbers[0]}='"{given[numbers[0]]}"'"""
        session.terminal.note(f"No rows. Ids are text: to pass a number as text, write {quoted}.")
    lines = text.table(table, 20 if out else None, exact=True) if len(table.columns) else ["Done."]
    return session.show({"rows": records(table)}, lines)


@app.command("list")
@with_options()
def list_contents(session: Session) -> None:
    """Show what the database holds."""
    from ..api.results import records

    tables = session.db.contents()
    lines = [
        line
        for title, table in tables.items()
        if len(table)
        for line in (
            f"{title.capitalize()}:",
            *text.table(table.dropna(axis="columns", how="all")),
            "",
        )
    ]
    data = {title: records(table) for title, table in tables.items()}
    session.show(data, lines[:-1] or ["The database is empty. Try `alignet demo`."])


@delete.command()
@with_options()
def network(session: Session, name: str, force: Force = False) -> None:
    """Delete a network with its bit scores, annotations, complexes and clusters."""
    session.db.delete_network(name, force=force)
    session.show({"deleted": name}, [f"Deleted network {name}."])


@delete.command()
@with_options()
def alignment(session: Session, name: str, force: Force = False) -> None:
    """Delete an alignment."""
    session.db.delete_alignment(name, force=force)
    session.show({"deleted": name}, [f"Deleted alignment {name}."])
