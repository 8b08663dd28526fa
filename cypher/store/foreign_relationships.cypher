// Relationships that users attached to nodes which are about to go.
// $stamps: the stamps of datasets whose proteins or complexes go
// $keys: the keys of datasets whose own node goes
CALL () {
  UNWIND $stamps AS stamp
  MATCH (n:AligNet {alignet: stamp}) WHERE n.position >= 0
  RETURN n
  UNION ALL
  UNWIND $keys AS key
  MATCH (n:AligNet {key: key})
  RETURN n
}
MATCH (n)-[r]-() WHERE r.alignet IS NULL
RETURN type(r) AS type, count(DISTINCT r) AS count ORDER BY type
