"""alignet server ..."""

import os
import sys
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, Typer

from .options import with_options
from .session import Session

if TYPE_CHECKING:
    from ..server import ManagedServer, ServerStatus

app = Typer(no_args_is_help=True, help="The Neo4j that alignet downloads and runs for you.")


def _server(session: Session) -> "ManagedServer":
    from ..server import ManagedServer

    if session.uri or os.environ.get("NEO4J_URI"):
        session.terminal.note("This is about the managed server, not that of --uri or NEO4J_URI.")
    return ManagedServer(reporter=session.terminal)


def _show(session: Session, status: "ServerStatus") -> None:
    lines = [f"Neo4j is not running. Its data is in {status.home}"]
    if status.running:
        lines = [
            f"Neo4j is running at {status.uri} (process {status.pid})",
            f"  Browser:  {status.browser}",
            f"  Username: {status.username}",
            f"  Password: in {status.password_file}",
            f"  Data:     {status.home}",
        ]
    session.show(vars(status), lines)


@app.command()
@with_options()
def start(session: Session) -> None:
    """Start it. Any command does so when it needs to."""
    _show(session, _server(session).start())


@app.command()
@with_options()
def stop(session: Session) -> None:
    """Stop it. Its data stays."""
    server = _server(session)
    server.stop()
    _show(session, server.status())


@app.command()
@with_options()
def status(session: Session) -> None:
    """Say whether it runs, and where."""
    _show(session, _server(session).status())


def _has_a_screen() -> bool:
    """Without one, Python would start a text browser in this terminal."""
    named = any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")))
    return named or sys.platform in ("darwin", "win32")


@app.command()
@with_options()
def browser(
    session: Session,
    name: Annotated[str | None, Argument(help="An alignment. Default: the newest.")] = None,
    launch: Annotated[bool, Option("--open/--no-open", help="Open a web browser.")] = True,
) -> None:
    """Open Neo4j Browser with a query that draws an alignment."""
    import webbrowser

    link = session.db.browser_link(name)
    where = f"the password in {link.password_file}" if link.password_file else "your password"
    lines = [
        f"1. Open {link.url}",
        f"2. Log in as {link.username}, with {where}",
        "3. Press the blue arrow beside the query at the top.",
        f"4. For colours and captions, drag this file onto the page: {link.style_file}",
        f"More queries: {link.guide_file}",
    ]
    session.show(vars(link), lines)
    if launch and _has_a_screen():
        webbrowser.open(link.url)
