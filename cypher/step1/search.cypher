// A breadth-first search from each of some proteins: who lies within the radius, and how far.
// Cypher takes no parameter for a radius, so the caller rewrites the 2 in *0..2.
// Keep the form "min(length(path))": only that is planned as a pruning breadth-first search.
// $network: the `alignet` stamp of a Network node
// $sources: the `position` of each protein to search from
// $pure: true if every INTERACTS_WITH at this network is the product's, which saves a look at each
UNWIND $sources AS source
MATCH (u:AligNet {alignet: $network, position: source})
CALL (u) {
  MATCH path = (u)-[:INTERACTS_WITH*0..2]-(v)
  WHERE all(r IN relationships(path) WHERE $pure OR r.alignet IS NOT NULL)
  WITH v, min(length(path)) AS d
  RETURN collect(v.position) AS members, collect(d) AS distances
}
RETURN collect(source) AS sources, collect(members) AS members, collect(distances) AS distances
