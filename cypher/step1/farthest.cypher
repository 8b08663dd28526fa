// The largest distance from some proteins to the later ones of a list, all in one component.
// Between two bound nodes, Neo4j searches from both ends, and visits far less than a whole search.
// $network, $sources, $pure: as in search.cypher
// $among: the positions of the list
UNWIND $among AS position
MATCH (v:AligNet {alignet: $network, position: position})
WITH collect(v) AS ends
UNWIND [u IN ends WHERE u.position IN $sources] AS u
UNWIND [v IN ends WHERE v.position > u.position] AS v
MATCH path = shortestPath((u)-[:INTERACTS_WITH*]-(v))
WHERE all(r IN relationships(path) WHERE $pure OR r.alignet IS NOT NULL)
RETURN coalesce(max(length(path)), 0) AS distance
