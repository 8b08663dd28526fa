// Create bit scores.
// $stamp, $source, $first, $second: as in write_interactions.cypher
// $target: the stamp of the network that they end in
// $bitscores: the score of each
CALL () {
  MATCH (p:AligNet {alignet: $source}) WHERE p.position >= 0
  WITH p ORDER BY p.alignet, p.position
  RETURN collect(p) AS sources
}
CALL () {
  MATCH (p:AligNet {alignet: $target}) WHERE p.position >= 0
  WITH p ORDER BY p.alignet, p.position
  RETURN collect(p) AS targets
}
UNWIND range(0, size($first) - 1) AS i
WITH i, sources[$first[i]] AS u, targets[$second[i]] AS v
CREATE (u)-[:SIMILAR_TO {alignet: $stamp, bitscore: $bitscores[i]}]->(v)
