// The largest eccentricity among some proteins. It settles many small components at once.
// $network, $sources, $pure: as in search.cypher
UNWIND $sources AS source
MATCH (u:AligNet {alignet: $network, position: source})
CALL (u) {
  MATCH path = (u)-[:INTERACTS_WITH*0..]-(v)
  WHERE all(r IN relationships(path) WHERE $pure OR r.alignet IS NOT NULL)
  WITH v, min(length(path)) AS d
  RETURN max(d) AS eccentricity
}
RETURN max(eccentricity) AS eccentricity
