"""The command line: thin Typer commands over the public API. Heavy libraries load on use."""

from .process import main

__all__ = ["main"]
