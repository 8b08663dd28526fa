// The best members of each centre's cluster by distance alone, with their score s for B = 0.
// Members come in groups: one for each centre and distance.
// The caller rewrites the 2 in *0..2 to the radius, and merges in hits.cypher.
// $network, $sources, $pure: as in search.cypher
// $diameter: D
// $limit: the number of members wanted, without the centre
UNWIND $sources AS source
MATCH (u:AligNet {alignet: $network, position: source})
CALL (u) {
  MATCH path = (u)-[:INTERACTS_WITH*0..2]-(v)
  WHERE all(r IN relationships(path) WHERE $pure OR r.alignet IS NOT NULL)
  WITH v, min(length(path)) AS d
  WITH v.position AS member, d
  ORDER BY d, member SKIP 1 LIMIT $limit
  RETURN d, collect(member) AS members
}
RETURN collect(source) AS sources, collect(members) AS members, collect(d) AS distances,
       collect((0.0 + ($diameter + 1.0 - d) / ($diameter + 1.0)) / 2) AS scores
