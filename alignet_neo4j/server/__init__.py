"""The managed local Neo4j: downloaded once, and run as a process of its own."""

from .managed import ManagedServer, ServerStatus

__all__ = ["ManagedServer", "ServerStatus"]
