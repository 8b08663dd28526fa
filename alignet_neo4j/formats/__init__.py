"""Files in, tables out. Nothing here knows of Neo4j. docs/formats.md describes each format."""
