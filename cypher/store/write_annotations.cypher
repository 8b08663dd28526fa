// Annotate proteins.
// $stamp, $source, $first: as in write_interactions.cypher
// $terms: term ids
// $second: for each annotation, an index into $terms
CALL () {
  UNWIND $terms AS id
  MATCH (t:AligNet {alignet: 0, id: id})
  RETURN collect(t) AS terms
}
CALL () {
  MATCH (p:AligNet {alignet: $source}) WHERE p.position >= 0
  WITH p ORDER BY p.alignet, p.position
  RETURN collect(p) AS proteins
}
UNWIND range(0, size($first) - 1) AS i
WITH proteins[$first[i]] AS u, terms[$second[i]] AS t
CREATE (u)-[:ANNOTATED_WITH {alignet: $stamp}]->(t)
