"""Step 1. Overlapping clusters.

Every search runs in Neo4j, from cypher/step1. The code here chooses which searches to run, and
does arithmetic on what they return.
"""
