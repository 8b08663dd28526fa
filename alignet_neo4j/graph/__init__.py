"""The only code that talks to Neo4j. docs/graph.md describes what it stores."""
